"""The likelihood of a panel with random unit effects, in ρ or λ and the effects' variance.

With B = I − λW, e = y − ρWy − Xβ, its unit means ē, and s = Tσ²_μ/σ², the sum of squares is
|B(e − ē)|² + T (Bē)′(I + sBB′)⁻¹(Bē), and the Jacobian is |I − ρW|^T |B|^T / √|I + sBB′|.
The search runs over a with s = sinh²a, so that no variance of the effects is no boundary.
"""

from __future__ import annotations

import math
from functools import cached_property
from itertools import product

import numpy as np
from scipy import sparse
from scipy.ndimage import maximum_filter

from ...arrays import Floats, Sparse
from ...messages import msg
from ...regression._estimation.newton import Summit, climb
from ...regression._estimation.problem import Problem
from ...regression._estimation.solution import check_inside
from ...regression._estimation.triangle import triangle_of
from ...regression.log_determinant._factorisation import DenseFactor, SparseFactor, is_dense
from ...regression.models import FitError

_LARGEST = 16.0  # Of a: the effects' standard deviation is then millions of times the errors'.
_GRID = 40
_MAX_STARTS = 3
_STEP = 2e-4


class RandomLikelihood:
    """Of a pooled `problem`. A point is (a), or (a, ρ) or (a, λ)."""

    def __init__(self, problem: Problem) -> None:
        self.problem, self.process = problem, problem.process
        self.periods, self.width = problem.stack.periods, problem.width
        self.spatial = problem.model.has_rho or problem.model.has_lambda
        data = np.column_stack([problem.explanatory, problem.y])
        blocks = data.reshape(self.periods, self.process.n, -1)
        means = blocks.mean(axis=0)
        self._means = math.sqrt(self.periods) * self._beside_lag(means)
        self._between = triangle_of(self._means)
        self._within = triangle_of(self._beside_lag((blocks - means).reshape(data.shape)))

    def _beside_lag(self, values: Floats) -> Floats:
        if self.problem.model.has_lambda:
            return np.hstack([values, self.process.lag(values)])
        return values

    def _filtered(self, values: Floats, lambda_: float) -> Floats:
        if not self.problem.model.has_lambda:
            return values
        plain, lagged = np.hsplit(values, 2)
        return plain - lambda_ * lagged

    @cached_property
    def _products(self) -> tuple[Sparse, Sparse]:
        """W + W′ and WW′, of which BB′ is made; dense where that is the faster form."""
        matrix = self.process.matrix
        if not is_dense(matrix) and not is_dense(square := matrix @ matrix.T):
            return matrix + matrix.T, square
        matrix = matrix.toarray()
        return matrix + matrix.T, matrix @ matrix.T

    def between_factor(self, point: Floats) -> DenseFactor | SparseFactor:
        """Of I + sBB′, in an error model."""
        self.process.log_determinant.checkpoint()
        share, (both, square) = math.sinh(point[0]) ** 2, self._products
        spread = share * point[1] * (point[1] * square - both)
        if not sparse.issparse(spread):
            return DenseFactor(spread + share * np.eye(len(spread)))
        system = spread + (1 + share) * sparse.identity(self.process.n)
        return SparseFactor(system.tocsc(), None, pivoting=False)

    def whitened(self, point: Floats, exact: bool = True) -> tuple[Floats, float]:
        """The triangle of the whitened [X, Wy, y], and log|I + sBB′|.

        Unless `exact`, BB′ counts as I there, which is close enough to choose where to start.
        """
        lambda_ = point[-1] if self.problem.model.has_lambda else 0.0
        if lambda_ and exact:
            factor, means = self.between_factor(point), self._filtered(self._means, lambda_)
            basis, triangle = np.linalg.qr(means)
            between = np.linalg.cholesky(basis.T @ factor.solve(basis)).T @ triangle
            volume = factor.log_determinant()
        else:
            between = self._filtered(self._between, lambda_) / math.cosh(point[0])
            volume = 2 * self.process.n * math.log(math.cosh(point[0]))
        stacked = np.vstack([self._filtered(self._within, lambda_), between])
        return np.asarray(np.linalg.qr(stacked, mode="r")), volume

    def squares(self, triangle: Floats, rho: Floats | float) -> Floats:
        """At the best β, for one ρ or an array of them. A model without ρ ignores it."""
        left = triangle[self.width :, self.width :]
        if self.problem.model.has_rho:
            return ((left[:, 1] - np.multiply.outer(rho, left[:, 0])) ** 2).sum(axis=-1)
        return (left**2).sum()

    def _concentrated(self, triangle: Floats, volume: float, rho: Floats | float) -> Floats:
        size = self.problem.size
        variance = self.squares(triangle, rho) / size * self.problem.scale**2
        return -size / 2 * (np.log(2 * np.pi * variance) + 1) - volume / 2

    def _without_jacobian(self, point: Floats, exact: bool = True) -> float:
        return float(self._concentrated(*self.whitened(point, exact), point[-1]))

    def __call__(self, point: Floats) -> tuple[float, Floats, Floats]:
        """The value, the gradient and the Hessian, the last two by central differences."""
        steps = _STEP * np.array([1, self.process.bounds[1] if self.spatial else 1])[: len(point)]
        value, shifts = self._without_jacobian(point), np.diag(steps)
        up = np.array([self._without_jacobian(point + shift) for shift in shifts]) - value
        down = np.array([self._without_jacobian(point - shift) for shift in shifts]) - value
        gradient, hessian = (up - down) / (2 * steps), np.diag((up + down) / steps**2)
        if self.spatial:
            both = sum(self._without_jacobian(point + s * steps) - value for s in (1, -1))
            hessian[0, 1] = hessian[1, 0] = (both - (up + down).sum()) / (2 * steps.prod())
            jacobian = self.process.log_determinant.derivatives(float(point[1]))
            value += self.periods * jacobian[0]
            gradient[1] += self.periods * jacobian[1]
            hessian[1, 1] += self.periods * jacobian[2]
        return value, gradient, hessian

    def _starts(self) -> list[Floats]:
        """The peaks on a grid, since this likelihood is known to have two at times."""
        shares = (np.arange(_GRID) + 0.5) / _GRID
        axes = [_LARGEST * shares**2]
        jacobians: Floats = np.zeros(1)
        if self.spatial:
            low, high = self.process.bounds
            axes.append(low + (high - low) * np.sin(np.pi / 2 * shares[1::2]) ** 2)
            jacobians = self.periods * self.process.log_determinant.sketch(axes[1])
        points = np.array(list(product(*axes))).reshape(_GRID, len(jacobians), -1)
        if self.problem.model.has_rho:
            rows = [self._concentrated(*self.whitened(row[0]), axes[1]) for row in points]
        else:
            rows = [np.array([self._without_jacobian(at, False) for at in row]) for row in points]
        heights = np.array(rows) + jacobians
        peaks = heights >= maximum_filter(heights, size=3)
        return list(points[peaks][np.argsort(-heights[peaks])][:_MAX_STARTS])

    def maximum(self) -> Summit:
        ranges = [(-_LARGEST, _LARGEST), *([self.process.bounds] if self.spatial else [])]
        low, high = np.array(ranges).T
        best = max((climb(self, at, low, high) for at in self._starts()), key=lambda s: s.value)
        model = self.problem.model
        if self.spatial:
            lambda_ = best.point[1] * model.has_lambda
            check_inside(self.problem, best.point[1:][: model.has_rho], lambda_, (low[1], high[1]))
        if not best.converged or abs(best.point[0]) > 0.99 * _LARGEST:
            raise FitError(
                msg(
                    "Random effects cannot be estimated here: next to nothing in “{field}” is "
                    "left to vary over time, or the likelihood has no clear peak. Choose fixed "
                    "effects or the pooled model.",
                    field=self.problem.name,
                )
            )
        return best
