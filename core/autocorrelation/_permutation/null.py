"""Each feature's observed sum, and the values that its neighbours are drawn from."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...arrays import Bools, Floats, Ints, Sparse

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
        return cls(own, pool, weights, starts, counts, equal, squared, observed, tolerance)

    @property
    def n(self) -> int:
        return len(self.pool)

    def terms(self, values: Floats, own: Floats | float) -> Floats:
        """f(v): what a neighbour's value adds to the sum, before weighting."""
        return (values - own) ** 2 if self.squared else values

    def sorted_weights(self, features: Ints, width: int) -> Floats:
        """A row of `width` weights per feature, largest first and padded with zeros."""
        rows = np.zeros((len(features), width))
        step = max(2**20 // width, 1)
        for first in range(0, len(features), step):
            some = features[first : first + step, None]
            cells = self.weights.take(self.starts[some] + np.arange(width), mode="clip")
            cells[np.arange(width) >= self.counts[some]] = 0
            rows[first : first + step] = np.sort(cells, axis=1)[:, ::-1]
        return rows
