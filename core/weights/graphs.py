"""The Delaunay triangulation, and its Gabriel and relative neighbourhood subgraphs.

libpysal triangulates with the same Qhull, but filters the edges in Python loops, the last of which
compares every edge with every point.
"""

from __future__ import annotations

from enum import IntEnum

import numpy as np
from scipy.spatial import Delaunay, cKDTree

from ..arrays import Bools, Floats, Ints
from ..geometry import Shapes
from ..messages import msg, plural
from ..progress import Progress, part, silent
from ._sparse import mutual, spread_places
from .built import Built
from .matrix import Weights
from .recipe import Recipe

_TIE = 1e-7  # Of a length: more than the rounding of a fine grid's coordinates.
_BLOCK_CELLS = 1_000_000


class Graph(IntEnum):
    DELAUNAY = 0
    GABRIEL = 1
    RELATIVE_NEIGHBOURHOOD = 2


def graph_weights(
    shapes: Shapes, graph: Graph = Graph.DELAUNAY, progress: Progress = silent
) -> Built:
    """Binary and symmetric. Features in one place are neighbours, and share that place's."""
    # Sorted places, so that the row order cannot settle a tie.
    places, place = np.unique(shapes.planar, axis=0, return_inverse=True)
    places = places - places.mean(axis=0)
    edges, vertex = _triangulation(places)
    progress(0.4)
    if graph != Graph.DELAUNAY:
        edges = edges[_unblocked(places, edges, np.unique(vertex), graph, part(progress, 0.4, 1))]
    vertices, place = np.unique(vertex[place.ravel()], return_inverse=True)
    matrix = spread_places(mutual(len(places), *edges.T)[vertices][:, vertices], place)
    shared = int((np.bincount(place)[place] > 1).sum())
    warning = plural(
        "{n} feature shares its place with another. Such features are neighbours of each other, "
        "and have the same other neighbours.",
        "{n} features share their place with another. Such features are neighbours of each other, "
        "and have the same other neighbours.",
        shared,
    )
    hull = msg(
        "A triangulation also links distant features along the edge of the map. The Gabriel graph "
        "leaves most such links out."
    )
    weights = Weights(matrix, recipe=Recipe("graph", {"graph": Graph(graph).name.lower()}))
    return Built(weights, (warning,) if shared else (), (hull,) if graph == Graph.DELAUNAY else ())


def _triangulation(places: Floats) -> tuple[Ints, Ints]:
    """Each edge once, and the vertex that stands for each place: Qhull merges very close ones."""
    vertex = np.arange(len(places))
    _, extents, axes = np.linalg.svd(places, full_matrices=False)
    if len(places) < 3 or extents[1] <= _TIE * extents[0]:
        chain = np.argsort(places @ axes[0])
        return np.column_stack([chain[:-1], chain[1:]]), vertex
    mesh = Delaunay(places)
    merged = mesh.coplanar[mesh.coplanar[:, 0] < len(places)]
    vertex[merged[:, 0]] = merged[:, 2]
    starts, second = mesh.vertex_neighbor_vertices
    first = np.repeat(np.arange(len(places)), np.diff(starts))
    return np.column_stack([first, second])[first < second], vertex


def _unblocked(
    places: Floats, edges: Ints, vertices: Ints, graph: Graph, progress: Progress
) -> Bools:
    """No third point lies in or on the edge's circle (Gabriel), or inside its lune.

    The search widens from the edge's middle until it meets such a point, or has left the shape.
    """
    tree, ends = cKDTree(places[vertices]), places[edges]
    middles, lengths = ends.mean(axis=1), np.hypot(*(ends[:, 0] - ends[:, 1]).T)
    reach = lengths * (0.5 if graph == Graph.GABRIEL else np.sqrt(0.75)) * (1 + _TIE)
    free, pending, count = np.ones(len(edges), dtype=bool), np.arange(len(edges)), 4
    while len(pending):
        count, unsettled = min(count, tree.n), []
        step = max(_BLOCK_CELLS // count, 1)
        for start in range(0, len(pending), step):
            progress(1 - len(pending) / len(edges))
            some = pending[start : start + step]
            distances, found = tree.query(middles[some], count)
            found = vertices[found]
            inside = distances <= reach[some, None]
            blocks = inside & (found != edges[some, :1]) & (found != edges[some, 1:])
            if graph == Graph.RELATIVE_NEIGHBOURHOOD:
                for end in (ends[some, :1], ends[some, 1:]):
                    apart = np.linalg.norm(places[found] - end, axis=2)
                    blocks &= apart < lengths[some, None] * (1 - _TIE)
            free[some] = ~blocks.any(axis=1)
            unsettled.append(some[free[some] & inside[:, -1] & (count < tree.n)])
        pending, count = np.concatenate(unsettled), 4 * count
    return free
