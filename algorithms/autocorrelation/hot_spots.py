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
            "Use it to find areas where values are unusually high or low. Raw counts mostly show "
            "where people live, and rates of small populations swing by chance: for either, give "
            "the count and a population field."
        ),
        adds=msg(
            "A copy of the layer with the class (gi_class), the confidence level (gi_bin), the "
            "z-score and p-values, and a report. The layer's Styles menu also has maps of "
            "confidence levels and significance."
        ),
        reading=msg(
            "Red is a hot spot: values around the feature are higher than chance would give. Blue "
            "is a cold spot. A pattern on white is weaker evidence. Each feature is tested against "
            "a map with no pattern at all, so a broad trend gives spots too; the report says when "
            "it does."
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
            inference.population(),
            inference.alternative(
                msg("Hot spots only (upper tail)"), msg("Cold spots only (lower tail)")
            ),
            p.layer_output(msg("Hot spots")),
            p.report(),
            *inference.significance_outputs(),
        ]
