"""GWR's moving windows, as kernel-weighted sums.

Features that lie together share most of their windows. So they are taken a tile at a time, and
a tile's sums are one product of a small dense block of weights with its neighbours' values.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from enum import IntEnum

import numpy as np
from scipy.spatial import cKDTree
from scipy.spatial.distance import cdist

from ...arrays import Floats, Ints
from ...geometry import Shapes

_TILE = 96
_CHUNK = 1024  # Neighbours per block of weights, which then stays in the processor's cache.
_FEW_NEIGHBOURS = 64  # Up to here the tree finds the k-th distance faster than a partition.
_WIDER = 1.0000001  # As in GWR4 and mgwr: the k-th neighbour lies just inside the window.
_POINT_RADIUS = 1e-60  # Stands in for zero: such a window holds just the coincident features.


class Kernel(IntEnum):
    """With z = distance / bandwidth: (1 − z²)² up to z = 1, exp(−z²/2) and exp(−z)."""

    BISQUARE = 0
    GAUSSIAN = 1
    EXPONENTIAL = 2


# The z past which a weight is zero, or below 1e-20.
_REACH = {Kernel.BISQUARE: 1.0, Kernel.GAUSSIAN: 9.6, Kernel.EXPONENTIAL: 46.1}


@dataclass(frozen=True, eq=False)
class Tile:
    """Features within `spread` of `centre`, in a straight line."""

    rows: Ints
    centre: Floats
    spread: float


class Windows:
    """The windows around the features' centroids. Radii are in metres.

    On an ellipsoid, a distance is the arc that the straight line spans at the mean radius.
    That differs from the geodesic by about 1e-5 at 1000 km, and is a hundred times as fast.

    With `known`, only that many features lie in the windows, and the rest are their centres.
    """

    def __init__(self, shapes: Shapes, kernel: Kernel, known: int | None = None) -> None:
        self.kernel = kernel
        self.points, self.centres = shapes.points[:known], shapes.points[known:]
        geod = shapes.geod
        self._diameter = None if geod is None else 2 * (2 * geod.a + geod.b) / 3
        self._tree = cKDTree(self.points)
        self.tiles = list(self._split(np.arange(len(self.centres))))

    @property
    def extent(self) -> float:
        """The diagonal of the bounding box, which no distance exceeds."""
        return float(self._arc(np.linalg.norm(np.ptp(self.points, axis=0))))

    def radii(self, tile: Tile, bandwidth: float, adaptive: bool) -> Floats:
        """An adaptive window reaches the k-th nearest feature, counting the feature itself."""
        if not adaptive:
            return np.full(len(tile.rows), float(bandwidth))
        return self._arc(self._kth_chord(tile, int(bandwidth))) * _WIDER

    def typical_radius(self, count: int) -> float:
        """The median distance to the `count`-th nearest feature, judged at the tiles' centres."""
        centres = np.array([tile.centre for tile in self.tiles])
        return float(np.median(self._arc(self._tree.query(centres, [count])[0])))

    def typical_count(self, radius: float) -> float:
        """The median number of features within `radius`, judged at the tiles' centres."""
        centres = np.array([tile.centre for tile in self.tiles])
        return float(np.median(self._tree.query_ball_point(centres, radius, return_length=True)))

    def sums(
        self, tile: Tile, radii: Floats, values: Callable[[Ints], Floats], squared: bool = False
    ) -> Floats:
        """Σ_j w_ij v_j for each feature i of the tile; with `squared`, Σ_j w_ij² v_j below it.

        `values` gives the rows of v that are asked for.
        """
        near = self._around(tile, _REACH[self.kernel] * radii.max() + tile.spread)
        scale = np.maximum(radii, _POINT_RADIUS)[:, None] ** -2.0
        total = np.zeros(1)
        for start in range(0, max(len(near), 1), _CHUNK):
            chunk = near[start : start + _CHUNK]
            weights = self._weights(tile.rows, chunk, scale)
            weights, block = np.vstack([weights, weights**2]) if squared else weights, values(chunk)
            total = total + weights.astype(block.dtype, copy=False) @ block
        return total

    def _weights(self, rows: Ints, columns: Ints, scale: Floats) -> Floats:
        if self._diameter is None:
            block = cdist(self.centres[rows], self.points[columns], "sqeuclidean")
        else:
            block = self._arc(cdist(self.centres[rows], self.points[columns])) ** 2
        block *= scale
        # The cap also keeps exp away from subnormal numbers, which are very slow.
        np.minimum(block, (2 if self.kernel else 1) * _REACH[self.kernel] ** 2, out=block)
        if self.kernel == Kernel.BISQUARE:
            block -= 1
            return np.square(block, out=block)
        if self.kernel == Kernel.GAUSSIAN:
            block *= -0.5
        else:
            np.negative(np.sqrt(block, out=block), out=block)
        return np.exp(block, out=block)

    def _kth_chord(self, tile: Tile, k: int) -> Floats:
        own = self.centres[tile.rows]
        if k <= _FEW_NEIGHBOURS:
            return self._tree.query(own, [k])[0][:, 0]
        # By the triangle inequality, every feature's k-th neighbour lies in a ring around the
        # tile's centre, and all that the ring encloses is nearer.
        middle = self._tree.query(tile.centre, [k])[0][0]
        margin = 2 * tile.spread + 1e-9 * middle
        near = self.points[self._around(tile, middle + margin)]
        ring = near[cdist([tile.centre], near)[0] >= middle - margin]
        rank = k - 1 - (len(near) - len(ring))
        block = cdist(own, ring, "sqeuclidean")
        block.partition(rank, axis=1)
        return np.sqrt(block[:, rank])

    def _around(self, tile: Tile, distance: float) -> Ints:
        distance = distance * _WIDER + _POINT_RADIUS
        corners = np.maximum(tile.centre - self._tree.mins, self._tree.maxes - tile.centre)
        if distance >= np.linalg.norm(corners):
            return np.arange(len(self.points))
        return np.array(self._tree.query_ball_point(tile.centre, distance), dtype=np.intp)

    def _arc(self, chord: Floats | np.floating) -> Floats:
        if self._diameter is None:
            return np.asarray(chord)
        return self._diameter * np.arcsin(np.minimum(chord / self._diameter, 1))

    def _split(self, rows: Ints) -> Iterator[Tile]:
        points = self.centres[rows]
        if len(rows) <= _TILE:
            centre = (points.min(axis=0) + points.max(axis=0)) / 2
            yield Tile(rows, centre, float(cdist([centre], points).max()))
            return
        order = np.argsort(points[:, np.ptp(points, axis=0).argmax()], kind="stable")
        for half in np.array_split(rows[order], 2):
            yield from self._split(half)
