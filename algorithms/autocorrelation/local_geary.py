"""Local Geary's c."""

from __future__ import annotations

from typing import Any

from ...core.messages import msg
from .. import parameters as p
from ..base import Algorithm, Help
from . import inference


class LocalGearyClusters(Algorithm):
    ID = "localgeary"
    TITLE = msg("Local Geary clusters")
    TAGS = ("LISA", "Geary", "cluster", "similarity")
    HELP = Help(
        when=msg(
            "Use it to find features whose values are unusually close to their neighbours', or "
            "unusually far from them. Unlike local Moran's I, it also finds uniform areas of "
            "middling values."
        ),
        adds=msg(
            "A copy of the layer with the cluster class (lc_class), local Geary's c (lc_c), its "
            "z-score and p-values, and a report. The layer's Styles menu also has a significance "
            "map."
        ),
        reading=msg(
            "A small c means that the neighbours are like the feature: red where all are high, "
            "blue where all are low, and orange near the mean. Purple marks a sharp contrast "
            "with the neighbours. A pattern on white is weaker evidence. Each feature is tested "
            "against a map with no pattern at all, so a broad trend gives clusters too."
        ),
    )

    def declare(self) -> list[Any]:
        return [
            p.source(),
            p.field("FIELD", msg("Field to analyse")),
            *p.weights_options(),
            *inference.inference_parameters(),
            inference.alternative(
                msg("Contrasts only (upper tail)"), msg("Likeness only (lower tail)")
            ),
            p.layer_output(msg("Local Geary clusters")),
            p.report(),
            *inference.significance_outputs(),
        ]
