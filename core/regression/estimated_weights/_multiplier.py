"""log|I − ρW| and (I − ρW)⁻¹ for a matrix that changes at every step of a search.

Links of trade or likeness run all over the map, so a sparse factorisation of a large mix fills
up to a dense one. Power series need only products with W, whatever its pattern.
"""

from __future__ import annotations

from collections.abc import Callable
from functools import cached_property, lru_cache

import numpy as np

from ...arrays import Floats, Sparse
from ..log_determinant import EIGENVALUE_LIMIT
from ..log_determinant._factorisation import DenseFactor

_FEWEST_PROBES = 16
_PROBE_CELLS = 200_000
_FEWEST_POWERS, _MOST_POWERS = 10, 400


def is_exact(size: int) -> bool:
    return size <= EIGENVALUE_LIMIT


def probes(size: int) -> Floats:
    """Z with ZZᵀ = I: exactly for a small matrix, and otherwise on average."""
    if is_exact(size):
        return np.eye(size)
    count = max(_PROBE_CELLS // size, _FEWEST_PROBES)
    block = np.random.default_rng(0).choice([-1.0, 1.0], (size, count))
    # The constant vector, on which the multiplier is largest, is treated exactly.
    return np.column_stack([(block - block.mean(axis=0)) / count**0.5, np.full(size, size**-0.5)])


def powers_for(rho: float) -> int:
    """As many as bring ρ^k under 0.002."""
    needed = np.log(2e-3) / np.log(np.clip(abs(rho), 0.1, 0.999))
    return int(np.clip(np.ceil(needed), _FEWEST_POWERS, _MOST_POWERS))


class Multiplier:
    """Of a `matrix` whose rows sum to one or to zero, for |ρ| < 1."""

    def __init__(
        self, matrix: Sparse, block: Floats, powers: int, tick: Callable[[], None]
    ) -> None:
        self.matrix, self._block, self._powers, self._tick = matrix, block, powers, tick
        self._factor = lru_cache(2)(lambda rho: DenseFactor((-rho * matrix).toarray(order="F")))

    def log_determinant(self, rho: float) -> float:
        if not rho:
            return 0.0
        if is_exact(self.matrix.shape[0]):
            return self._factor(rho).log_determinant()
        orders = np.arange(2, self._powers + 1)
        return float(-(rho**orders / orders) @ self._traces)

    def solve(self, rho: float, values: Floats, transposed: bool = False) -> Floats:
        if not rho:
            return values
        if is_exact(self.matrix.shape[0]):
            return self._factor(rho).solve(values, transposed)
        step = rho * (self.matrix.T.tocsr() if transposed else self.matrix)
        total = values
        for _ in range(powers_for(rho)):
            self._tick()
            total = values + step @ total
        return total

    @cached_property
    def trace_of_square(self) -> float:
        return float(self.matrix.multiply(self.matrix.T).sum())

    @cached_property
    def _traces(self) -> Floats:
        """tr W², which is exact, and estimates of tr W³, tr W⁴ and so on (Barry and Pace 1999)."""
        traces, power = [self.trace_of_square], self._block
        for order in range(1, self._powers + 1):
            self._tick()
            power = self.matrix @ power
            if order > 2:
                traces.append(np.vdot(self._block, power))
        return np.array(traces)
