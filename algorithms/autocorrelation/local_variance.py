"""Local spatial heteroscedasticity."""

from __future__ import annotations

from typing import Any

from ...core.messages import msg
from .. import parameters as p
from ..base import Algorithm, Help
from . import inference


class LocalVariance(Algorithm):
    ID = "localvariance"
    TITLE = msg("Local variance (LOSH)")
    TAGS = ("LOSH", "heteroscedasticity", "heteroskedasticity", "variance", "Ord", "Getis")
    HELP = Help(
        when=msg(
            "Use it to find where values change sharply from one feature to the next, such as a "
            "mixed district or the edge of a cluster."
        ),
        adds=msg(
            "A copy of the layer with the local variance (losh), its p-values and class "
            "(losh_class), and a report."
        ),
        reading=msg(
            "A value of 1 is the map's average, and 3 is three times that variance. Orange marks "
            "unusually uneven surroundings, and purple unusually even ones."
        ),
    )

    def declare(self) -> list[Any]:
        alpha, correction, *draws = inference.inference_parameters(source=False)
        tests = (msg("Permutations"), msg("Chi-square approximation"))
        return [
            p.source(),
            p.field("FIELD", msg("Field to analyse")),
            p.weights(),
            p.advanced(p.id_field()),
            alpha,
            correction,
            p.advanced(p.choice("INFERENCE", msg("Source of the p-values"), tests)),
            *draws,
            inference.alternative(msg("Unusually uneven"), msg("Unusually even")),
            p.layer_output(msg("Local variance (LOSH)")),
            p.report(),
            *inference.significance_outputs(),
        ]
