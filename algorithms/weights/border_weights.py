"""Shared-border weights."""

from __future__ import annotations

from typing import Any

from ...core.messages import msg
from .. import parameters as p
from ..base import Algorithm, Help
from . import parameters as shared


class BorderWeights(Algorithm):
    ID = "borderweights"
    TITLE = msg("Shared-border weights")
    TAGS = ("weights", "neighbours", "border", "boundary", "length", "Cliff", "Ord")
    HELP = Help(
        when=msg(
            "Use it when a neighbour with a long common border should count for more than one "
            "that barely touches."
        ),
        adds=shared.BUILDER_OUTPUTS,
        reading=msg(
            "The weight is b^α / d^β, where b is the length of the common border and d the "
            "distance between the centroids, both in metres. Polygons that meet only at a point "
            "are not neighbours."
        ),
    )

    def declare(self) -> list[Any]:
        return [
            p.source(needs_geometry=True),
            p.id_field(),
            p.number("BORDER_EXPONENT", msg("Exponent of the border length (α)"), 1, 0, 100),
            p.number("DISTANCE_EXPONENT", msg("Exponent of the distance (β)"), 0, 0, 100),
            p.advanced(shared.tolerance()),
            *shared.builder_outputs(),
        ]
