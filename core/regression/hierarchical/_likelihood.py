"""The restricted likelihood of y = ρWy + Xβ + Δθ + ε, θ = λMθ + u.

With γ = σ²_u/σ², Q = (I − λM)ᵀ(I − λM) and N the groups' sizes, the errors have covariance
σ²V = σ²(I + γΔQ⁻¹Δᵀ). Then |V| = |Q + γN|/|Q|, and for columns Z with group means Z̄,
ZᵀV⁻¹Z is their products within groups plus Z̄ᵀN(Q + γN)⁻¹QZ̄. So the units are read once, and
all else is the size of the groups.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from scipy import linalg, sparse

from ...arrays import Floats, Ints
from ..log_determinant._factorisation import DenseFactor, SparseFactor, is_dense
from ..process import SpatialProcess

RHO, LAMBDA, SPREAD = range(3)
"""Places in a point. γ goes with sinh²(spread), which is smooth at zero and a log scale far off."""

_BLOCK_CELLS = 2_000_000


@dataclass(frozen=True, eq=False)
class Grouped:
    """The columns [basis of (1, X), Wy, y], the last two as what least squares on X leaves.

    `to_terms` and `shift` turn coefficients on the basis back into the model's own.
    """

    columns: Floats
    codes: Ints
    sizes: Floats
    means: Floats
    within: Floats
    to_terms: Floats
    shift: Floats

    @classmethod
    def of(cls, x: Floats, lag: Floats, y: Floats, codes: Ints) -> Grouped:
        columns = np.column_stack([x, lag, y])
        centre = columns.mean(axis=0)
        columns -= centre
        n, k = x.shape
        basis, triangle = np.linalg.qr(np.column_stack([np.ones(n), columns[:, :k]]))
        explained = basis.T @ columns[:, k:]
        columns = np.column_stack([basis, columns[:, k:] - basis @ explained])
        to_terms = linalg.solve_triangular(triangle, np.eye(k + 1))
        to_terms[0] -= centre[:k] @ to_terms[1:]
        shift = to_terms @ explained
        shift[0] += centre[k:]
        sizes = np.bincount(codes).astype(float)
        means = np.column_stack([np.bincount(codes, column) / sizes for column in columns.T])
        deviations = columns - means[codes]
        return cls(columns, codes, sizes, means, deviations.T @ deviations, to_terms, shift)


class GroupSystem:
    """Q + γN, factorised."""

    def __init__(self, process: SpatialProcess | None, lambda_: float, diagonal: Floats) -> None:
        self._size = len(diagonal)
        self._diagonal = 1 + diagonal
        self._factor: DenseFactor | SparseFactor | None = None
        self.log_determinant = float(np.log1p(diagonal).sum())
        if process is None or not lambda_:
            return
        self._filter = sparse.identity(self._size, format="csr") - lambda_ * process.matrix
        if is_dense(process.matrix):
            self._filter = self._filter.toarray()
            self._factor = DenseFactor(self._filter.T @ self._filter + np.diag(diagonal - 1))
        else:
            system = self._filter.T @ self._filter + sparse.diags(diagonal)
            self._factor = SparseFactor(system.tocsc(), None, pivoting=False)
        self.log_determinant = self._factor.log_determinant() - 2 * process.log_determinant(lambda_)

    def solve(self, values: Floats) -> Floats:
        if self._factor is None:
            return (values.T / self._diagonal).T
        return self._factor.solve(values)

    def damped(self, values: Floats) -> Floats:
        """(Q + γN)⁻¹Q times `values`: the part of group means that the effects leave."""
        if self._factor is None:
            return self.solve(values)
        return self.solve(self._filter.T @ (self._filter @ values))

    def contrast_variances(self, checkpoint: Callable[[], None]) -> Floats:
        """The variances of v − mean(v), for a v with covariance (Q + γN)⁻¹."""
        size, diagonal = self._size, 1 / self._diagonal
        if self._factor is not None:
            width = max(_BLOCK_CELLS // size, 1)
            for start in range(0, size, width):
                checkpoint()
                block = self.solve(np.eye(size, min(width, size - start), -start))
                diagonal[start : start + width] = block.diagonal(-start)
        row_means = self.solve(np.ones(size)) / size
        return diagonal - 2 * row_means + row_means.mean()


@dataclass(frozen=True, eq=False)
class Generalised:
    """Generalised least squares of Wy and y on the basis, at one λ and γ."""

    ratio: float
    inverse: Floats
    slopes: Floats
    remainder: Floats
    log_determinants: float

    def squares(self, rho: Floats | float) -> Floats:
        return self.remainder[1, 1] - rho * (2 * self.remainder[0, 1] - rho * self.remainder[0, 0])


class Likelihood:
    """A function of the point (ρ, λ, spread), with β integrated and σ² concentrated out."""

    def __init__(
        self, data: Grouped, groups: SpatialProcess | None, checkpoint: Callable[[], None]
    ) -> None:
        self.data, self.groups, self.checkpoint = data, groups, checkpoint
        self.freedom = len(data.codes) - len(data.to_terms)
        self._known: dict[tuple[float, float], Generalised] = {}

    def system(self, point: Floats) -> GroupSystem:
        return GroupSystem(self.groups, point[LAMBDA], self._ratio(point) * self.data.sizes)

    def generalised(self, point: Floats) -> Generalised:
        key = (float(point[LAMBDA]), float(point[SPREAD]))
        if key not in self._known:
            self.checkpoint()
            if len(self._known) * self.data.within.size > 10 * _BLOCK_CELLS:
                self._known.clear()
            self._known[key] = self._generalised(point)
        return self._known[key]

    def variance(self, point: Floats) -> float:
        return float(self.generalised(point).squares(point[RHO])) / self.freedom

    def without_jacobian(self, point: Floats, rho: Floats | None = None) -> Floats:
        """The log-likelihood less log|I − ρW|; for a whole array of `rho`, if one is given."""
        fit = self.generalised(point)
        variance = fit.squares(point[RHO] if rho is None else rho) / self.freedom
        return -(fit.log_determinants + self.freedom * (1 + np.log(2 * np.pi * variance))) / 2

    def combination(self, point: Floats) -> Floats:
        """What the columns are multiplied by to give y − ρWy − Xβ."""
        filtered = np.array([-point[RHO], 1])
        return np.r_[-self.generalised(point).slopes @ filtered, filtered]

    def effects(self, point: Floats) -> Floats:
        """The best linear unbiased predictions of θ."""
        means = self.data.means @ self.combination(point)
        return self.system(point).solve(self._ratio(point) * self.data.sizes * means)

    def _ratio(self, point: Floats) -> float:
        """γ. Near a bound of λ, one pattern of effects gets a huge variance unless γ shrinks.

        Dividing that growth out straightens a narrow ridge on which the search would stall. At
        the upper bound of standardised rows that pattern is a constant, which the intercept takes.
        """
        growth = 1.0
        if self.groups is not None:
            bounds = self.groups.bounds[: 1 if self.groups.is_row_standardised else 2]
            growth += sum((1 - point[LAMBDA] / bound) ** -2 - 1 for bound in bounds) / self.groups.n
        return math.sinh(point[SPREAD]) ** 2 / float(self.data.sizes.mean() * growth)

    def _generalised(self, point: Floats) -> Generalised:
        data, system = self.data, self.system(point)
        products = data.within + (data.means.T * data.sizes) @ system.damped(data.means)
        products = (products + products.T) / 2
        inverse = np.linalg.inv(products[:-2, :-2])
        slopes = inverse @ products[:-2, -2:]
        # The last term undoes the change of basis, so that the value is the one that nlme prints.
        log_determinants = (
            system.log_determinant
            + np.linalg.slogdet(products[:-2, :-2])[1]
            - 2 * np.log(np.abs(data.to_terms.diagonal())).sum()
        )
        remainder = products[-2:, -2:] - products[-2:, :-2] @ slopes
        return Generalised(self._ratio(point), inverse, slopes, remainder, float(log_determinants))
