"""Contiguity weights."""

from __future__ import annotations

from typing import Any

from ...core.messages import msg
from .. import parameters as p
from ..base import Algorithm, Help
from . import parameters as shared


class ContiguityWeights(Algorithm):
    ID = "contiguityweights"
    TITLE = msg("Contiguity weights (queen, rook)")
    TAGS = ("weights", "neighbours", "queen", "rook", "adjacency", "voronoi", "gal")
    HELP = Help(
        when=msg(
            "Use it to make neighbours of regions that touch. It is the usual choice for "
            "administrative units. Lines are neighbours when they touch, and points when their "
            "Voronoi cells do."
        ),
        adds=shared.BUILDER_OUTPUTS,
        reading=msg(
            "Queen needs one common point, rook a common stretch of border. Order 2 means the "
            "neighbours' neighbours. Check the report for islands: unexpected ones usually come "
            "from gaps in the borders, which a snapping tolerance closes."
        ),
    )

    def declare(self) -> list[Any]:
        rules = (msg("Queen: a common point is enough"), msg("Rook: a common border is needed"))
        return [
            p.source(needs_geometry=True),
            p.id_field(),
            p.choice("RULE", msg("Contiguity rule"), rules),
            p.integer("ORDER", msg("Neighbour order"), 1, 1, 100),
            p.flag("INCLUDE_LOWER", msg("Include the lower orders")),
            p.advanced(shared.tolerance()),
            *shared.builder_outputs(),
        ]
