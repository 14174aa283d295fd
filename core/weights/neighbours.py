"""Finding neighbours by distance. Ties are all kept, so the row order never matters."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np
import scipy
from scipy.spatial import cKDTree

from ..arrays import Floats, Ints, Sparse
from ..geometry import Shapes
from ..libraries import release
from ..limits import MAX_LINKS, check_links
from ..messages import InputError, msg
from ..progress import Progress, part, silent
from ._sparse import BLOCK_LINKS, directed, origins, row_extremes, spread_places, windows

MAX_TIED_LINKS = 10_000_000
_TIE = 1e-9  # Distances that differ by a smaller share are equal.
_ROUNDING = 1e-13  # Of the largest coordinate.
_PROBES = 2000
_ALL_CORES = {"workers" if release(scipy.__version__) >= (1, 6) else "n_jobs": -1}
_COUNTED_EXACTLY = 30_000  # Features. Past that, an exact count would delay the refusal.


def link_distances(shapes: Shapes, links: Sparse, progress: Progress = silent) -> Floats:
    """Metres along each stored entry of `links`; exactly zero within rounding."""
    return _measure(shapes, origins(links), links.indices, progress)


def nearest_distances(shapes: Shapes) -> Floats:
    """Metres from each feature to the nearest other one; zero where two coincide."""
    _, one, place, crowds = np.unique(
        shapes.points, axis=0, return_index=True, return_inverse=True, return_counts=True
    )
    if len(one) == 1:
        return np.zeros(len(shapes))
    places = shapes.take(one)
    links = nearest_links(places, 1)
    nearest = row_extremes(links, _measure(shapes, one[origins(links)], one[links.indices]))
    return np.where(crowds > 1, 0, nearest)[place.ravel()]


def pairs_within(
    shapes: Shapes, distance: float, progress: Progress = silent
) -> tuple[Ints, Ints, Floats]:
    """Each pair i < j at most `distance` metres apart, and its distance. Checks the link limit."""
    tree = cKDTree(shapes.points)
    reach = _widened(distance, _noise(shapes.points))
    _check_band(tree, reach)
    progress(0.2)
    first, second = tree.query_pairs(reach, output_type="ndarray").astype(np.int32).T
    metres = _measure(shapes, first, second, part(progress, 0.5, 1))
    within = metres <= reach
    return first[within], second[within], metres[within]


def nearest_links(shapes: Shapes, k: int, progress: Progress = silent) -> Sparse:
    """Boolean links from each feature to its `k` nearest, and to all that tie with the last."""
    if shapes.geod is None:
        return nearest_among(shapes.points, k, progress=progress)
    # No geodesic is longer than the arc over its chord on the ellipsoid's tightest curve.
    diameter = 2 * shapes.geod.b**2 / shapes.geod.a

    def longest(chords: Floats) -> Floats:
        arcs = diameter * np.arcsin(np.minimum(chords / diameter, 1))
        return np.where(chords < 0.9 * diameter, arcs, 2 * diameter)

    return _Search(shapes.points, k, 2, longest, shapes.distances).links(progress)


def nearest_among(points: Floats, k: int, power: float = 2, progress: Progress = silent) -> Sparse:
    """As `nearest_links`, for the rows of `points` under the Minkowski distance of that power."""
    return _Search(points, k, power).links(progress)


def check_neighbour_count(k: int, size: int) -> None:
    if not 0 < k < size:
        raise InputError(
            msg(
                "The number of neighbours ({k}) must be less than the number of features "
                "({count}). Ask for fewer neighbours.",
                k=k,
                count=size,
            )
        )
    check_links(size * k)


def check_ties(links: int, asked: int, crowd: int) -> None:
    if links - asked > MAX_TIED_LINKS:
        raise InputError(
            msg(
                "Too many features are equally near: as many as {crowd} have the same place or "
                "the same values. Keeping all ties would add {count} links, and the limit is "
                "{limit}. Merge such features first, for example with “Aggregate”.",
                crowd=crowd,
                count=links - asked,
                limit=MAX_TIED_LINKS,
            )
        )
    check_links(links)


class _Search:
    """Searches among distinct places, because a KD-tree cannot split coincident points.

    Where the tree's distance is only a lower bound, `longest` bounds the true one from above,
    and `exact` measures it for pairs of features.
    """

    def __init__(
        self,
        points: Floats,
        k: int,
        power: float,
        longest: Callable[[Floats], Floats] | None = None,
        exact: Callable[[Ints, Ints], Floats] | None = None,
    ) -> None:
        check_neighbour_count(k, len(points))
        self.k, self.power, self.longest, self.exact = k, power, longest, exact
        order = np.lexsort(points.T)
        fresh = np.r_[True, np.diff(points[order], axis=0).any(axis=1)]
        self.place = np.empty(len(points), dtype=int)
        self.place[order] = np.cumsum(fresh) - 1
        self.feature, self.crowds = order[fresh], np.bincount(self.place)
        self.tree = cKDTree(points[self.feature], balanced_tree=False)
        self.noise = _noise(points)

    def links(self, progress: Progress) -> Sparse:
        size, found, total = len(self.crowds), [], -len(self.place)
        pending, width, start = self.tree.indices, self.k + 2, 0.0
        while len(pending):
            width, unsettled = min(width, size), []
            step = max(BLOCK_LINKS // 4 // width, 1)
            for window in windows(len(pending), step, part(progress, start, 0.9)):
                first, second, again = self._ask(pending[window], width)
                found.append((first.astype(np.int32), second.astype(np.int32)))
                unsettled.append(again)
                total += int(self.crowds[first] @ self.crowds[second])
                check_ties(total, self.k * len(self.place), int(self.crowds.max()))
            pending, width, start = np.concatenate(unsettled), 2 * width, 0.9
        first, second = map(np.concatenate, zip(*found))
        apart = first != second
        return spread_places(directed(size, first[apart], second[apart]), self.place)

    def _ask(self, asked: Ints, width: int) -> tuple[Ints, Ints, Ints]:
        """Links from the places for which `width` candidates were enough, and the other places."""
        distances, near = self.tree.query(
            self.tree.data[asked], list(range(1, width + 1)), p=self.power, **_ALL_CORES
        )
        radius = self._radius(distances, near)
        bound = radius if self.longest is None else self.longest(radius)
        settled = (distances[:, -1] > bound[:, 0]) | (width == len(self.crowds))
        inside = (distances <= bound) & settled[:, None]
        if self.exact is not None:
            doubtful = np.flatnonzero((self.crowds[near] * inside).sum(axis=1) > self.k + 1)
            ends = np.repeat(asked[doubtful], width), near[doubtful].ravel()
            true = self.exact(*(self.feature[end] for end in ends)).reshape(-1, width)
            order = np.argsort(true, axis=1)
            ranked = (np.take_along_axis(a, order, 1) for a in (true, near[doubtful]))
            inside[doubtful] = true <= self._radius(*ranked)
        return np.repeat(asked, inside.sum(axis=1)), near[inside], asked[~settled]

    def _radius(self, distances: Floats, near: Ints) -> Floats:
        """The distance at which k features besides the asking one are reached, as a column."""
        last = (np.cumsum(self.crowds[near], axis=1) > self.k).argmax(axis=1)
        return _widened(np.take_along_axis(distances, last[:, None], 1), self.noise)


def _noise(points: Floats) -> float:
    return _ROUNDING * float(np.abs(points).max())


def _widened(distance: Floats | float, noise: float) -> Floats:
    return np.asarray(distance) * (1 + _TIE) + noise


def _measure(shapes: Shapes, first: Ints, second: Ints, progress: Progress = silent) -> Floats:
    metres = np.empty(len(first))
    for window in windows(len(first), BLOCK_LINKS // 4, progress):
        metres[window] = shapes.distances(first[window], second[window])
    metres[metres <= _noise(shapes.points)] = 0
    return metres


def _check_band(tree: cKDTree, reach: Floats) -> None:
    if tree.n * (tree.n - 1) <= MAX_LINKS:
        return
    probes = cKDTree(tree.data[np.random.default_rng(0).integers(tree.n, size=_PROBES)])
    estimate = (probes.count_neighbors(tree, float(reach)) / _PROBES - 1) * tree.n
    # When nearly all pairs are linked, the tree counts whole branches at once.
    if 2 * MAX_LINKS < estimate < 0.99 * tree.n**2 and tree.n > _COUNTED_EXACTLY:
        check_links(int(float(f"{estimate:.2g}")))
    if estimate > MAX_LINKS / 4:
        check_links(int(tree.count_neighbors(tree, float(reach))) - tree.n)
