"""Weights from a triangulation."""

from __future__ import annotations

from typing import Any

from ...core.messages import msg
from .. import parameters as p
from ..base import Algorithm, Help
from . import parameters as shared


class GraphWeights(Algorithm):
    ID = "graphweights"
    TITLE = msg("Graph weights (Delaunay, Gabriel)")
    TAGS = ("weights", "neighbours", "triangulation", "Delaunay", "Gabriel", "relative", "points")
    HELP = Help(
        when=msg(
            "Use it for unevenly spread points, when no single distance or number of neighbours "
            "fits. Polygons and lines count as their centroids."
        ),
        adds=shared.BUILDER_OUTPUTS,
        reading=msg(
            "Delaunay gives about six neighbours each, with some long links at the edge of the "
            "map. Gabriel keeps about four of them, and relative neighbourhood two or three. All "
            "links are mutual, and there are no islands."
        ),
    )

    def declare(self) -> list[Any]:
        graphs = (
            msg("Delaunay triangulation"),
            msg("Gabriel graph"),
            msg("Relative neighbourhood graph"),
        )
        return [
            p.source(needs_geometry=True),
            p.id_field(),
            p.choice("GRAPH", msg("Graph"), graphs),
            *shared.builder_outputs(),
        ]
