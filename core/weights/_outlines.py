"""Shapes as contiguity sees them: in the layer's own coordinates, with a ruler for metres.

Nothing is reprojected, because that would bend a long edge away from the vertices that lie on it.
"""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property

import numpy as np
import pandas as pd
import shapely

from ..arrays import Floats, Ints
from ..geometry import Shapes
from ..progress import Progress
from ._sparse import BLOCK_LINKS

_ROUNDING = 1e-13  # Of the largest coordinate: what 15 digits of text and a rotation leave.
_HAIRLINE = 0.02  # Of the median feature's width.


class Outlines:
    """`geometries` are the shapes, then a copy 360° east of those that reach 180° west.

    `rows` gives the feature of each. `tolerance` is in metres; `noise`, `hairline` and
    `reach` (which covers the tolerance everywhere) are in the layer's units.
    """

    def __init__(self, shapes: Shapes, tolerance: float = 0) -> None:
        self.shapes, self.tolerance = shapes, tolerance
        self.geometries, self.rows = shapes.geometries, np.arange(len(shapes))
        self.bounds = shapely.bounds(self.geometries)
        self.noise = _ROUNDING * float(np.abs(self.bounds).max())
        sides = self.bounds[:, 2:] - self.bounds[:, :2]
        widths = sides.min(axis=1) if shapes.dimension == 2 else sides.max(axis=1)
        self.hairline = _HAIRLINE * float(np.median(widths))
        self.reach = self.noise + (self.in_units(tolerance) if tolerance else 0)
        if shapes.is_geographic:
            self._wrap()

    def _wrap(self) -> None:
        beyond = self.bounds[:, 0] + 360 <= self.bounds[:, 2].max() + self.reach + self.hairline
        copies = shapely.transform(self.geometries[beyond], lambda xy: xy + np.array([360, 0]))
        self.geometries = np.concatenate([self.geometries, copies])
        self.bounds = np.vstack([self.bounds, shapely.bounds(copies)])
        self.rows = np.concatenate([self.rows, np.flatnonzero(beyond)])

    def __len__(self) -> int:
        return len(self.geometries)

    @cached_property
    def tree(self) -> shapely.STRtree:
        return shapely.STRtree(self.geometries)

    @cached_property
    def unit(self) -> float:
        """Roughly the metres in one of the layer's units."""
        if self.shapes.geod is None:
            return self.shapes.metres_per_unit
        _ = self.shapes.degrees  # Refuses coordinates that do not fit the system.
        return float(self.scale(np.median(self.shapes.centroids, axis=0, keepdims=True)).max())

    def in_units(self, metres: float) -> float:
        """A length in the layer's units that is nowhere shorter than `metres`."""
        if self.shapes.geod is None:
            return metres / self.unit
        outermost = self.shapes.geometries[
            [*self.bounds[: len(self.shapes)].argmin(0), *self.bounds[: len(self.shapes)].argmax(0)]
        ]
        scale = self.scale(shapely.get_coordinates(outermost))
        # The margin is for projections whose scale is smallest in the middle of the layer.
        return float(1.5 * metres / np.fmin.reduce(scale, axis=None, initial=self.unit))

    def scale(self, xy: Floats) -> Floats:
        """Metres per unit along x and along y, at each point."""
        if self.shapes.geod is None:
            return np.full(xy.shape, self.shapes.metres_per_unit)
        step = 1e-4 if self.shapes.is_geographic else 10.0
        inwards = np.where(xy > 0, -step, step)
        scale = np.column_stack([self.metres(xy, xy + inwards * axis) for axis in np.eye(2)]) / step
        # At a pole a degree of longitude has no length.
        return np.maximum(scale, 0.01 * scale.max(axis=1, keepdims=True))

    def metres(self, start: Floats, end: Floats) -> Floats:
        shapes = self.shapes
        if not len(start) or shapes.geod is None:
            return np.hypot(*(end - start).T) * shapes.metres_per_unit
        return np.asarray(
            shapes.geod.inv(*shapes.to_degrees(start).T, *shapes.to_degrees(end).T)[2]
        )


def vertex_numbers(xy: Floats) -> Ints:
    """The same number for equal coordinates."""
    # Adding zero turns −0.0 into 0.0.
    return pd.factorize(np.ascontiguousarray(xy + 0.0).view(complex).ravel())[0]


def nearby_boxes(bounds: Floats, reach: float, progress: Progress) -> Iterator[tuple[Ints, Ints]]:
    """Batches of the pairs i < j whose boxes come within `reach` of each other."""
    margin = np.array([-0.5, -0.5, 0.5, 0.5]) * reach
    diagonals = shapely.linestrings((bounds + margin).reshape(-1, 2, 2))
    progress(0)
    tree = shapely.STRtree(diagonals)
    progress(0)
    # Queries from one neighbourhood at a time keep the tree's branches in the cache.
    strips = np.argsort(np.argsort(bounds[:, 0])) // (4 * int(np.sqrt(len(bounds))) + 1)
    order = np.lexsort((bounds[:, 1], strips))
    start, step = 0, 64
    while start < len(order):
        progress(start / len(order))
        batch = order[start : start + step]
        asked, second = tree.query(diagonals[batch])
        first = batch[asked]
        yield first[first < second], second[first < second]
        start += step
        step = int(np.clip(step * BLOCK_LINKS // (len(asked) + 1), 1, min(4 * step, 4096)))
