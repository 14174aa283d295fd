"""The cross-product that every global statistic is a case of, and its exact null distribution.

With centred values z, the statistic is Σ w_ij (u_i + u_j + k z_i z_j). Moran's I has u = 0 and
k = 1; Geary's C has u = z² and k = −2; G and gamma have u = mean × z and k = 1.

The weights and the values each split into a constant, effects of single features, and a rest that
belongs to pairs. Relabelling the features never mixes these parts, so Mantel's variance is a sum
of two products of squares. Unlike the textbook E[Γ²] − E[Γ]², it loses no digits to a large mean.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy import sparse

from ..arrays import Floats, Sparse
from ..messages import InputError, msg

_ROUNDING = 1e-11  # A part this much smaller than the whole is rounding error.


@dataclass(frozen=True, eq=False)
class WeightSums:
    """All that the moments need of the weights. S0, S1 and S2 are Cliff and Ord's.

    `totals` holds each feature's row sum plus column sum.
    """

    s0: float
    s1: float
    totals: Floats

    @property
    def n(self) -> int:
        return len(self.totals)

    @property
    def s2(self) -> float:
        return float(self.totals @ self.totals)

    @cached_property
    def degrees(self) -> Floats:
        """The totals less their mean."""
        even = np.ptp(self.totals) <= _ROUNDING * self.totals.max()
        return np.zeros(self.n) if even else self.totals - self.totals.mean()

    @cached_property
    def pair_squares(self) -> float:
        """The sum of squares of the symmetrised weights' rest."""
        n, whole = self.n, self.s1 / 2
        rest = whole - self.s0**2 / (n * (n - 1)) - self.degrees @ self.degrees / (2 * (n - 2))
        return float(rest) if rest > _ROUNDING * whole else 0.0


@dataclass(frozen=True, eq=False)
class ScaledMatrix:
    """The weights `unit` × `matrix`."""

    matrix: Sparse
    unit: float

    @classmethod
    def of(cls, matrix: Sparse) -> ScaledMatrix:
        """With a largest weight of one, since the squares of a steep decay would underflow."""
        if not matrix.nnz:
            raise InputError(msg("No feature has a neighbour under these weights."))
        unit = float(matrix.data.max())
        return cls(matrix / unit, unit)

    @cached_property
    def pairs(self) -> Sparse:
        """w_ij + w_ji for i < j, which halves the work of a quadratic form."""
        return sparse.triu(self.matrix, format="csr") + sparse.tril(self.matrix, format="csr").T

    @cached_property
    def sums(self) -> WeightSums:
        ones, pairs = np.ones(self.matrix.shape[0]), self.pairs
        return WeightSums(pairs.data.sum(), pairs.data @ pairs.data, pairs @ ones + pairs.T @ ones)

    def quadratic(self, z: Floats) -> Floats:
        """z'Wz, for a vector or for each column of a matrix."""
        return np.einsum("i...,i...->...", z, self.pairs @ z)


@dataclass(frozen=True, eq=False)
class CrossProduct:
    """u = `linear` × z + `square` × z² and k = `product`, for z of mean 0 and mean square 1."""

    sums: WeightSums
    linear: float = 0.0
    square: float = 0.0
    product: float = 1.0

    def excess(self, z: Floats, quadratic: Floats) -> Floats:
        """The statistic less its expectation, for each column of z; `quadratic` is z'Wz."""
        sums = self.sums
        excess = self.product * (quadratic + sums.s0 / (sums.n - 1))
        if self.linear:
            excess = excess + self.linear * (sums.degrees @ z)
        if self.square:
            excess = excess + self.square * (sums.degrees @ z**2)
        return excess

    def variance(self, z: Floats) -> float:
        """Over all arrangements of the values on the features."""
        n, spread = self.sums.n, z**2 - 1
        single = self.linear * z + (self.square - self.product / (n - 2)) * spread
        single_squares = single @ single if np.abs(single).max() > _ROUNDING else 0.0
        rest = n**2 - n - n / (n - 1) - (spread @ spread) * n / (n - 2)
        pair_squares = self.product**2 * rest if rest > _ROUNDING * n**2 else 0.0
        return float(
            (self.sums.degrees @ self.sums.degrees) * single_squares / (n - 1)
            + 2 * self.sums.pair_squares * pair_squares / (n * (n - 3))
        )
