"""The weights that are used when the user gives none."""

from __future__ import annotations

import numpy as np
import shapely
from scipy import sparse
from scipy.spatial import cKDTree

from ..geometry import Shapes
from ..progress import Progress, silent
from .matrix import Weights
from .recipe import Recipe

DEFAULT_NEIGHBOURS = 8


def default_weights(shapes: Shapes, progress: Progress = silent) -> Weights:
    """Queen contiguity for polygons, and eight nearest neighbours otherwise."""
    n = len(shapes)
    if shapes.dimension == 2:
        first, second = shapely.STRtree(shapes.geometries).query(shapes.geometries, "intersects")
        recipe = Recipe("contiguity", {"rule": "queen"})
    else:
        k = min(DEFAULT_NEIGHBOURS, n - 1)
        second = cKDTree(shapes.points).query(shapes.points, k + 1)[1].ravel()
        first = np.repeat(np.arange(n), k + 1)
        recipe = Recipe("nearest", {"k": k})
    progress(1)
    return Weights(sparse.csr_matrix((np.ones(len(first)), (first, second)), (n, n)), recipe=recipe)
