"""The weights that are used when the user gives none."""

from __future__ import annotations

from ..geometry import Shapes
from ..progress import Progress, silent
from .contiguity import contiguity_weights
from .distance import distance_weights
from .matrix import Weights

DEFAULT_NEIGHBOURS = 8


def default_weights(shapes: Shapes, progress: Progress = silent) -> Weights:
    """Queen contiguity for polygons, and eight nearest neighbours otherwise."""
    if shapes.dimension == 2:
        return contiguity_weights(shapes, progress=progress).weights
    k = min(DEFAULT_NEIGHBOURS, len(shapes) - 1)
    return distance_weights(shapes, k=k, progress=progress).weights
