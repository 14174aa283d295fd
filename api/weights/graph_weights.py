"""Weights from a triangulation."""

from __future__ import annotations

from ...core.journal import Journal
from ...core.tables.dataset import Dataset
from ...core.weights import graphs
from ...core.weights.graphs import Graph
from .._tool import tool
from ..result import Result
from . import _building as building


@tool()
def graph_weights(
    journal: Journal,
    input: Dataset,
    *,
    id_field: str = "",
    graph: Graph = Graph.DELAUNAY,
    attach_islands: bool = False,
) -> Result:
    """Link each point or centroid to its natural neighbours, with no distance or count to set."""
    sample = building.features(input, id_field, journal)
    built = graphs.graph_weights(sample.shapes, graph, journal.progress)
    return building.finish(journal, sample, built, attach=attach_islands)
