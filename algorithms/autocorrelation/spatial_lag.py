"""Spatial lag."""

from __future__ import annotations

from typing import Any

from ...core.messages import msg
from .. import parameters as p
from ..base import Algorithm, Help


class SpatialLag(Algorithm):
    ID = "spatiallag"
    TITLE = msg("Spatial lag (neighbours' average)")
    TAGS = ("lag", "neighbours", "smoothing", "WX")
    HELP = Help(
        when=msg(
            "Use it to compare each feature with its surroundings, to smooth a noisy map, or to "
            "prepare a variable for another model."
        ),
        adds=msg(
            "A copy of the layer with a field W_<field> for each chosen field, mapped for the "
            "first one, and a report."
        ),
        reading=msg(
            "When rows sum to one, the lag is the weighted average of the neighbours' values; "
            "otherwise it is their weighted sum. Order 2 means the neighbours' neighbours. A "
            "feature without neighbours gets no value."
        ),
    )

    def declare(self) -> list[Any]:
        return [
            p.source(),
            p.field("FIELDS", msg("Fields to analyse"), multiple=True),
            *p.weights_options(),
            p.integer("ORDER", msg("Neighbour order"), 1, 1, 100),
            p.layer_output(msg("Spatial lag")),
            p.report(),
        ]
