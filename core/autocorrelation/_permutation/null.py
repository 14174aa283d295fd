"""Each feature's observed sum, and the values that its neighbours are drawn from."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...arrays import Bools, Floats, Ints, Sparse
from ...progress import Progress, silent

_SAME_WEIGHT = 1e-9
_SAME_SUM = 1e-11


@dataclass(frozen=True, eq=False)
class Null:
    """The null hypothesis of every feature, in a form that does not depend on the row order.

    Values are measured from the median, and `pool` holds them sorted. Each row of weights is
    scaled to a largest weight of 1. A sum within `tolerance` of the observed one is a tie.
    """

    own: Floats
    pool: Floats
    weights: Floats
    neighbours: Ints
    starts: Ints
    counts: Ints
    equal: Bools
    squared: bool
    observed: Floats
    tolerance: Floats

    @classmethod
    def of(cls, values: Floats, matrix: Sparse, squared: bool = False) -> Null:
        pool = np.sort(values)
        median = pool[len(pool) // 2]
        own, pool = values - median, pool - median
        starts, counts = matrix.indptr[:-1], np.diff(matrix.indptr)
        weights = matrix.data / np.repeat(np.maximum.reduceat(matrix.data, starts), counts)
        equal = np.minimum.reduceat(weights, starts) > 1 - _SAME_WEIGHT
        weights[np.repeat(equal, counts)] = 1

        def total(terms: Floats) -> Floats:
            return np.add.reduceat(weights * terms, starts)

        around, mass = own[matrix.indices], np.add.reduceat(weights, starts)
        typical = np.median(np.abs(pool[pool != 0]))
        # Sums that are equal on paper differ by the rounding of the arithmetic, and by that of
        # the values themselves: 1e9 + 0.1 is stored only to 1e-7.
        stored = 2 * np.finfo(float).eps * abs(median)
        if squared:
            gaps = np.abs(around - np.repeat(own, counts))
            observed = total(gaps**2)
            size = total(around**2) + mass * (own**2 + typical**2)
            tolerance = _SAME_SUM * size + 4 * stored * np.sqrt(observed * mass)
        else:
            observed = total(around)
            tolerance = _SAME_SUM * (total(np.abs(around)) + mass * typical) + stored * mass
        links = weights, matrix.indices, starts, counts
        return cls(own, pool, *links, equal, squared, observed, tolerance)

    @property
    def n(self) -> int:
        return len(self.pool)

    def terms(self, values: Floats, own: Floats | float) -> Floats:
        """f(v): what a neighbour's value adds to the sum, before weighting."""
        return (values - own) ** 2 if self.squared else values

    @cached_property
    def moments(self) -> tuple[Floats, Floats]:
        """Each sum's mean and variance over the arrangements of the other n − 1 values."""
        n, own, squares = self.n, self.own, self.own**2
        m1, m2 = ((power.sum() - power) / (n - 1) for power in (own, squares))
        mean, variance = m1, m2 - m1**2
        if self.squared:
            m3, m4 = ((power.sum() - power) / (n - 1) for power in (squares * own, squares**2))
            mean = m2 - 2 * own * m1 + squares
            variance = m4 - m2**2 - 4 * own * (m3 - m1 * m2) + 4 * squares * variance
        # Taking an outlier out of the totals leaves no digits, so the extremes are done directly.
        for end, others in ((self.pool[0], self.pool[1:]), (self.pool[-1], self.pool[:-1])):
            terms = self.terms(others, end)
            mean[own == end] = terms.mean()
            variance[own == end] = terms.var() if np.ptp(terms) else 0
        total, second = (np.add.reduceat(self.weights**k, self.starts) for k in (1, 2))
        return total * mean, variance * weight_spread(total, second, n - 1) * (n - 1) / (n - 2)

    def sorted_weights(self, features: Ints, width: int, progress: Progress = silent) -> Floats:
        """A row of `width` weights per feature, largest first and padded with zeros."""
        rows = np.zeros((len(features), width))
        step = max(2**20 // width, 1)
        for first in range(0, len(features), step):
            progress(first / len(features))
            some = features[first : first + step, None]
            cells = self.weights.take(self.starts[some] + np.arange(width), mode="clip")
            cells[np.arange(width) >= self.counts[some]] = 0
            rows[first : first + step] = np.sort(cells, axis=1)[:, ::-1]
        return rows


def weight_spread(total: Floats, squares: Floats, slots: int) -> Floats:
    """Σ(w − w̄)² over `slots` weights, zeros included; exactly 0 when they are all equal."""
    spread = squares - total**2 / slots
    return np.where(spread > _SAME_SUM * squares, spread, 0.0)
