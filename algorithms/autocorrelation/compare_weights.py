"""Comparing weights files."""

from __future__ import annotations

from typing import Any

from ...core.messages import msg
from .. import parameters as p
from ..base import Algorithm, Help
from . import inference

_MODELS = ("SAR", "SEM", "SDM", "SDEM", "SLX")


class CompareWeights(Algorithm):
    ID = "compareweights"
    TITLE = msg("Compare weights")
    TAGS = ("sensitivity", "robustness", "Bayesian", "posterior probability", "W", "matrix")
    HELP = Help(
        when=msg(
            "Use it to check whether your result depends on the choice of weights. Add "
            "explanatory fields to learn which weights suit a regression of the field best."
        ),
        adds=msg(
            "A copy of the layer with the local Moran class under each file (cw_1, cw_2, …) and "
            "the class that survives them all (cw_class), a table with a row for each file, and "
            "a report."
        ),
        reading=msg(
            "Red and blue clusters hold under every file; yellow ones depend on the choice. A "
            "larger Moran's I does not make weights better, since sparse weights tend to give "
            "larger values. The posterior probability does rank them, but only among the files "
            "given and for that regression."
        ),
    )

    def declare(self) -> list[Any]:
        explanatory = p.field(
            "EXPLANATORY",
            msg("Explanatory fields, to compare a regression"),
            multiple=True,
            optional=True,
        )
        return [
            p.source(),
            p.field("FIELD", msg("Field to analyse")),
            p.files("WEIGHTS_FILES", msg("Weights files (two or more)")),
            explanatory,
            p.choice("SPATIAL_MODEL", msg("Model of that regression"), _MODELS),
            p.advanced(p.id_field()),
            p.standardise(),
            *inference.inference_parameters(),
            p.layer_output(msg("Stability of clusters")),
            p.table_output("COMPARISON", msg("Comparison of weights")),
            p.report(),
            p.number_output("N_STABLE", msg("Features in a cluster under all weights")),
            p.text_output("BEST_WEIGHTS", msg("Most probable weights file")),
        ]
