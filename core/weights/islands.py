"""Giving neighbours to features that have none."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..geometry import Shapes
from ..messages import plural
from ._sparse import directed, entries, origins, row_extremes
from .built import Built
from .matrix import Weights
from .neighbours import nearest_links
from .recipe import Recipe


def attach_islands(weights: Weights, shapes: Shapes) -> Built:
    """Link each island and the feature with the nearest centroid, both ways.

    The new link weighs as much as that feature's weakest one, so it never dominates its row.
    """
    islands = np.flatnonzero(weights.islands)
    if not len(islands):
        return Built(weights)
    matrix = weights.matrix
    nearest = nearest_links(shapes, 1)[islands]
    first, second = islands[origins(nearest)], nearest.indices
    weakest = row_extremes(matrix, matrix.data, np.minimum)
    weakest[islands] = matrix.data.min() if matrix.nnz else 1
    added = directed(weights.n, first, second, weakest[second])
    added = added.maximum(added.T).tocsr()
    added.data[entries(matrix, origins(added), added.indices) > 0] = 0
    recipe = Recipe("attached", {"islands": len(islands)}, parents=(weights.recipe,))
    note = plural(
        "{n} feature had no neighbours and was linked to its nearest feature.",
        "{n} features had no neighbours and were linked to their nearest features.",
        len(islands),
    )
    return Built(replace(weights, matrix=matrix + added, recipe=recipe), notes=(note,))
