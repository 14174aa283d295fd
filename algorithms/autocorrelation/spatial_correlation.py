"""Lee's L."""

from __future__ import annotations

from typing import Any

from ...core.messages import msg
from .. import parameters as p
from ..base import Algorithm, Help
from . import inference


class SpatialCorrelation(Algorithm):
    ID = "spatialcorrelation"
    TITLE = msg("Spatial correlation (Lee's L)")
    TAGS = ("Lee", "bivariate", "correlation", "Pearson", "co-location")
    HELP = Help(
        when=msg("Use it to see whether two fields are high and low in the same parts of the map."),
        adds=msg(
            "Lee's L for the whole map, a copy of the layer with local L (lee_l), its p-values and "
            "class (lee_class), and a report."
        ),
        reading=msg(
            "L is near 1 when the fields are correlated and form the same broad patches, and "
            "negative when one is high where the other is low. The map marks features whose "
            "neighbours stand out in both fields. Neither shows that one field affects the other."
        ),
    )

    def declare(self) -> list[Any]:
        return [
            p.source(),
            p.field("FIELD", msg("Field to analyse")),
            p.field("SECOND_FIELD", msg("Second field")),
            *p.weights_options(),
            *inference.inference_parameters(source=False),
            p.layer_output(msg("Spatial correlation (Lee's L)")),
            p.report(),
            p.number_output("LEE_L", msg("Lee's L")),
            p.number_output("LEE_P", msg("p-value (two-sided)")),
            *inference.significance_outputs(),
        ]
