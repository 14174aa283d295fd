"""Hot spots by Getis and Ord's statistics."""

from __future__ import annotations

from typing import Any

from ...core.messages import msg
from .. import parameters as p
from ..base import Algorithm, Help
from . import inference


class HotSpotAnalysis(Algorithm):
    ID = "hotspots"
    TITLE = msg("Hot spots (Getis–Ord Gi*)")
    TAGS = ("hot spot", "cold spot", "Getis", "Ord", "Gi*", "cluster")
    HELP = Help(
        when=msg(
            "Use it to find areas where values are unusually high or low. Analyse a rate or a "
            "density: raw counts mostly show where people live."
        ),
        adds=msg(
            "A copy of the layer with the class (gi_class), the confidence level (gi_bin), the "
            "z-score and p-values, and a report. The layer's Styles menu also has maps of "
            "confidence levels and significance."
        ),
        reading=msg(
            "Red is a hot spot: values around the feature are higher than chance would give. Blue "
            "is a cold spot. The default correction is strict, so what it shows is very unlikely "
            "to be chance; the report says what the others would show."
        ),
    )

    def declare(self) -> list[Any]:
        statistics = (msg("Gi* (the feature and its neighbours)"), msg("Gi (the neighbours only)"))
        return [
            p.source(),
            p.field("FIELD", msg("Field to analyse")),
            *p.weights_options(),
            *inference.inference_parameters(),
            p.advanced(p.choice("STATISTIC", msg("Getis–Ord statistic"), statistics)),
            p.layer_output(msg("Hot spots")),
            p.report(),
            *inference.significance_outputs(),
        ]
