"""Shapes as matplotlib draws them."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np
import shapely
from matplotlib.path import Path

from ..core.arrays import Floats
from ..core.geometry import Shapes

MAP = "map"
"""The `gid` of a figure that is a map."""

MOST_OUTLINED = 20_000  # Beyond this a shape is about a pixel, and a dot draws faster.
_MOST_VERTICES = 400_000

Flatten = Callable[[Floats], Floats]


def flattener(shapes: Shapes) -> Flatten:
    """A function from the layer's coordinates to ones in which shapes keep their proportions."""
    if not shapes.is_geographic:
        return lambda xy: xy
    longitude, latitude = np.radians(shapes.centroids).T
    middle = np.degrees(np.angle(np.exp(1j * longitude).mean()))
    squeeze = max(float(np.cos(np.median(latitude))), 0.1)
    if np.abs((shapes.centroids[:, 0] - middle + 180) % 360 - 180).max() > 90:
        return lambda xy: xy * (squeeze, 1)
    # Longitudes are taken from the layer's middle, which keeps it whole across the 180° meridian.
    return lambda xy: np.column_stack([((xy[:, 0] - middle + 180) % 360 - 180) * squeeze, xy[:, 1]])


def outlines(shapes: Shapes, flatten: Flatten) -> list[Path]:
    """A path for each polygon or line, with no more detail than a page shows."""
    geometries = shapes.geometries
    if shapely.get_num_coordinates(geometries).sum() > _MOST_VERTICES:
        extent = np.ptp(shapely.total_bounds(geometries).reshape(2, 2), axis=0).max()
        geometries = shapely.simplify(geometries, extent / 4000)
    # Normal form winds holes against their shells, which is what leaves them unfilled.
    lines, owner = shapely.get_parts(shapely.normalize(geometries), return_index=True)
    if shapes.dimension == 2:
        lines, part = shapely.get_rings(lines, return_index=True)
        owner = owner[part]
    xy, line = shapely.get_coordinates(lines, return_index=True)
    codes = np.where(np.diff(line, prepend=-1) > 0, Path.MOVETO, Path.LINETO).astype(Path.code_type)
    cuts = np.searchsorted(owner[line], np.arange(1, len(shapes)))
    return [Path(*each) for each in zip(np.split(flatten(xy), cuts), np.split(codes, cuts))]


def edge_width(count: int) -> float:
    return 0.3 if count < 200 else 0.15 if count < 3000 else 0
