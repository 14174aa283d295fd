"""One geometry for each group of features."""

from __future__ import annotations

import numpy as np
import shapely

from ..arrays import Ints
from ..progress import Progress, silent


def dissolve(geometries: np.ndarray, codes: Ints, progress: Progress = silent) -> np.ndarray:
    """The union for each code from 0 up, of the layer's highest dimension; None for no shapes."""
    dimension = shapely.get_dimensions(geometries).max()
    groups = np.split(geometries[np.argsort(codes)], np.cumsum(np.bincount(codes))[:-1])
    dissolved = np.full(len(groups), None, dtype=object)
    for index, members in enumerate(groups):
        progress(index / len(groups))
        # Mending an invalid polygon can leave stray lines, which a polygon layer cannot hold.
        parts = shapely.get_parts(shapely.make_valid(members))
        parts = parts[shapely.get_dimensions(parts) == dimension]
        if len(parts):
            dissolved[index] = shapely.union_all(parts)
    return dissolved
