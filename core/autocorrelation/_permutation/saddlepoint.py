"""A tail approximation for features that no draw matched, when the draws had to be capped.

Give each of the other n − 1 values one of the feature's weights (or none) at random, and
condition on each weight being used as often as it occurs: that is sampling without replacement.
Skovgaard's (1987) double saddlepoint approximates the conditional tail, here in the r* form. It
uses the data's own distribution, so it allows for skewness, outliers and ties.
"""

from __future__ import annotations

import numpy as np
from scipy.special import log_ndtr

from ...arrays import Floats, Ints
from ...progress import Progress
from .null import Null, weight_spread

_CLASSES = 16
_SINGLE_CLASSES = 5
_BIN_GROWTH = 1.35
_EVEN_BINS = 24
_BATCH_CELLS = 2**17
_STEPS = 60
_CONVERGED = 1e-6


def approximate_tails(null: Null, features: Ints, signs: Floats, progress: Progress) -> Floats:
    """P(sign·T ≥ sign·observed) for each feature."""
    tails = np.ones(len(features))
    bins = _Bins(null)
    kinds = np.where(null.equal[features], 1, np.minimum(null.counts[features], _CLASSES))
    kinds = 2 * kinds + (null.counts[features] == null.n - 1)
    done = 0
    for kind in np.unique(kinds):
        rows = np.flatnonzero(kinds == kind)
        batch = max(_BATCH_CELLS // (bins.count * (kind // 2 + 1)), 1)
        for first in range(0, len(rows), batch):
            some = rows[first : first + batch]
            tails[some] = _batch(null, bins, features[some], signs[some], kind // 2)
            done += len(some)
            progress(done / len(features))
    return tails


class _Bins:
    """The pool in bins that shrink to single values at both ends, and for Geary at one's own."""

    def __init__(self, null: Null) -> None:
        self._null, n = null, null.n
        ray = np.unique(np.round(_BIN_GROWTH ** np.arange(np.log(n) / np.log(_BIN_GROWTH))))
        ray = ray[ray <= n / 8].astype(int)
        even = np.linspace(0, n, _EVEN_BINS + 1).astype(int)
        edges = np.concatenate([ray, n - ray, even[:-1]])
        # Tied values stay in one bin, which makes the bins exact for counts and 0/1 data.
        self._fixed = np.append(np.unique(np.searchsorted(null.pool, null.pool[edges])), n)
        self._around = np.concatenate([-ray, [0], ray]) if null.squared else np.empty(0, dtype=int)
        self.count = len(self._fixed) + len(self._around) + 1
        self._sums = [_sums_from_middle(null.pool**power) for power in (1, 2)]
        gaps = np.diff(null.pool)
        gap = gaps[gaps > 0].min()
        self.least_gap = gap**2 if null.squared else gap

    def of(self, features: Ints) -> tuple[Floats, Floats]:
        """Each bin's size without the feature itself, and its mean f(v)."""
        null, own = self._null, self._null.own[features, None]
        position = np.searchsorted(null.pool, own)
        fixed = np.broadcast_to(self._fixed, (len(features), len(self._fixed)))
        edges = np.hstack([fixed, position, position + 1, position + self._around])
        edges = np.sort(np.clip(edges, 0, null.n), axis=1)
        sizes = np.diff(edges, axis=1)
        means, squares = (np.diff(s[edges], axis=1) / np.maximum(sizes, 1) for s in self._sums)
        terms = np.maximum(squares - 2 * own * means + own**2, 0) if null.squared else means
        return np.where(edges[:, :-1] == position, 0.0, sizes), terms


def _sums_from_middle(values: Floats) -> Floats:
    """Running sums that start at the median, so that an outlier costs the others no digits."""
    middle = len(values) // 2
    below = -np.cumsum(values[:middle][::-1])[::-1]
    return np.concatenate([below, [0], np.cumsum(values[middle:])])


def _classes(null: Null, features: Ints, count: int) -> tuple[Floats, Floats]:
    """Sizes and mean weights of `count` classes of neighbours, and then of the non-neighbours.

    Each of the largest weights is a class of its own, and the classes grow as the weights fall.
    """
    neighbours = null.counts[features, None]
    if count == 1:
        sizes, weights = neighbours.astype(float), np.ones(neighbours.shape)
    else:
        steps = np.arange(count + 1)
        growth = np.maximum(steps - _SINGLE_CLASSES, 0) / (_CLASSES - _SINGLE_CLASSES)
        edges = steps + np.round((neighbours - count + 1.0) ** growth).astype(int) - 1
        rows = null.sorted_weights(features, int(neighbours.max()))
        running = np.hstack([np.zeros((len(rows), 1)), np.cumsum(rows, axis=1)])
        sizes = np.diff(edges, axis=1).astype(float)
        weights = np.diff(np.take_along_axis(running, edges, axis=1), axis=1) / sizes
    if neighbours[0, 0] == null.n - 1:
        return sizes, weights
    return np.hstack([sizes, null.n - 1 - neighbours]), np.hstack([weights, 0 * neighbours])


def _batch(null: Null, bins: _Bins, features: Ints, signs: Floats, classes: int) -> Floats:
    masses, terms = bins.of(features)
    sizes, weights = _classes(null, features, classes)
    # Half a step back, so that on counts and 0/1 data the ties are in the tail.
    half_step = bins.least_gap * weights[:, classes - 1] / 2
    bars = signs * null.observed[features] - np.maximum(half_step, null.tolerance[features])
    terms = terms * signs[:, None]
    means = (masses * terms).sum(axis=1) / (null.n - 1)
    terms = np.where(masses > 0, terms - means[:, None], 0)
    bars = bars - means * (sizes * weights).sum(axis=1)
    # Binning loses a little variance. Each side is measured in its own standard deviations, so
    # that the tail does not come out too thin.
    spread = weight_spread((sizes * weights).sum(1), (sizes * weights**2).sum(1), null.n - 1)
    binned = np.sqrt((masses * terms**2).sum(axis=1) * spread / (null.n - 2))
    bars = bars / np.sqrt(null.moments[1][features])
    weights = weights[:, :-1] - weights[:, -1:]
    return _tail(masses, terms / binned[:, None], sizes[:, :-1], weights, bars)


def _tail(masses: Floats, terms: Floats, sizes: Floats, weights: Floats, bars: Floats) -> Floats:
    """Minimises K(θ, λ) − θ·bar − λ·sizes by damped Newton steps.

    K = Σ_bins mass · log(1 + Σ_classes exp(θ·weight·term + λ)); the last class is the baseline.
    """
    total = masses.sum(axis=1, keepdims=True)
    point = np.hstack([0 * total, np.log(sizes / (total - sizes.sum(axis=1, keepdims=True)))])
    problem = (masses, terms, weights, np.hstack([bars[:, None], sizes]))
    value, slope, curvature = _evaluate(point, *problem)
    start, log_det_start = value.copy(), np.linalg.slogdet(curvature[:, 1:, 1:])[1]
    ridge = 1e-12 * np.eye(point.shape[1])
    active, stride = np.flatnonzero(bars > 0), np.ones(len(bars))
    for _ in range(_STEPS):
        step = np.linalg.solve(curvature[active] + ridge, slope[active, :, None])[..., 0]
        going = np.abs((step * slope[active]).sum(axis=1)) > _CONVERGED
        active, step = active[going], step[going]
        if not len(active):
            break
        trial = point[active] - stride[active, None] * step
        found = _evaluate(trial, *(array[active] for array in problem))
        better = found[0] < value[active]
        for kept, new in zip((point, value, slope, curvature), (trial, *found)):
            kept[active[better]] = new[better]
        stride[active] = np.where(better, np.minimum(2 * stride[active], 1), stride[active] / 4)

    # Chernoff's bound stands in at the edge of what is possible, where no saddlepoint exists.
    bound = value - start
    with np.errstate(divide="ignore", invalid="ignore"):
        root = np.sqrt(-2 * bound)
        log_u = np.log(point[:, 0]) + (np.linalg.slogdet(curvature)[1] - log_det_start) / 2
        log_tail = log_ndtr(-root - (log_u - np.log(root)) / root)
    log_tail[active] = np.nan
    return np.exp(np.fmin(log_tail, bound))


def _evaluate(
    point: Floats, masses: Floats, terms: Floats, weights: Floats, targets: Floats
) -> tuple[Floats, Floats, Floats]:
    """The function, its gradient and its Hessian."""
    scores = weights[:, :, None] * terms[:, None, :]
    shares = point[:, :1, None] * scores + point[:, 1:, None]
    top = np.maximum(shares.max(axis=1), 0)
    shares = np.exp(np.maximum(shares - top[:, None], -300))
    norm = shares.sum(axis=1) + np.exp(-np.minimum(top, 300))
    shares /= norm[:, None]
    value = (masses * (top + np.log(norm))).sum(axis=1) - (point * targets).sum(axis=1)
    scored = shares * scores
    means = np.concatenate([scored.sum(axis=1, keepdims=True), shares], axis=1)
    weighted = means * masses[:, None]
    expected = weighted.sum(axis=2)
    curvature = -weighted @ means.transpose(0, 2, 1)
    cross = np.einsum("fcb,fb->fc", scored, masses)
    curvature[:, 0, 0] += np.einsum("fcb,fcb,fb->f", scored, scores, masses)
    curvature[:, 0, 1:] += cross
    curvature[:, 1:, 0] += cross
    diagonal = np.arange(1, point.shape[1])
    curvature[:, diagonal, diagonal] += expected[:, 1:]
    return value, expected - targets, curvature
