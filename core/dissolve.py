"""Merging the shapes of features into one shape for each group."""

from __future__ import annotations

import numpy as np
import shapely

from .arrays import Ints
from .progress import Progress, silent


def dissolve(
    geometries: np.ndarray, codes: Ints, count: int, progress: Progress = silent
) -> np.ndarray:
    """The union of each of `count` groups, or None for a group without any shape.

    Invalid polygons are mended first. Only parts of the layer's highest dimension are kept,
    since mending can leave stray lines, which a polygon layer cannot hold.
    """
    dimension = shapely.get_dimensions(geometries).max()
    order = np.argsort(codes, kind="stable")
    members = np.split(geometries[order], np.searchsorted(codes[order], np.arange(1, count)))
    merged = np.full(count, None, dtype=object)
    for group, shapes in enumerate(members):
        progress(group / count)
        parts = shapely.get_parts(shapely.make_valid(shapes))
        parts = parts[shapely.get_dimensions(parts) == dimension]
        if len(parts):
            merged[group] = shapely.union_all(parts)
    return merged
