"""The nesting model's likelihood and information when W has parameters of its own."""

from __future__ import annotations

from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from ...arrays import Floats
from ...progress import Progress
from .._estimation.information import inverse_cross_product
from .._estimation.triangle import triangle_of
from ..models import Model
from ..regressors import Regressors
from ._multiplier import Multiplier, powers_for, probes
from .families import Family

_STEP = 1e-5


@dataclass(frozen=True, eq=False)
class _Stage:
    """One W. `data` is [1, X, WX, Wy, y]; `plain` and `lagged` stand for it and its lag."""

    multiplier: Multiplier
    data: Floats
    plain: Floats
    lagged: Floats


class Likelihood:
    """A point holds the model's ρ and λ, where it has them, and then the family's parameters.

    The variables are centred and scaled inside, and results are in the user's units.
    """

    def __init__(
        self, y: Floats, regressors: Regressors, model: Model, family: Family, progress: Progress
    ) -> None:
        self.model, self.family, self.n = model, family, len(y)
        self.spatial = model.has_rho + model.has_lambda
        own = regressors.without_lags()
        raw = np.column_stack([own.columns, y])
        self._lagged = [*(own.terms.index(of) for of in regressors.lag_of.values()), len(own.terms)]
        self._means, self._scales = raw.mean(axis=0), raw.std(axis=0)
        self._scaled = (raw - self._means) / self._scales
        self._block, self._progress, self._ticks = probes(self.n), progress, 0
        self.powers = powers_for(0.7)
        self._staged = lru_cache(3)(self._stage)

    def __call__(self, point: Floats) -> float:
        """With β and σ² at their best."""
        rho, lambda_, stage = self._split(point)
        squares = self._least_squares(point)[1]
        logs = sum(map(stage.multiplier.log_determinant, (rho, lambda_)))
        return self._gaussian(squares) + logs

    def rough(self, point: Floats) -> float:
        """With only the first term of each log-determinant, which costs next to nothing."""
        rho, lambda_, stage = self._split(point)
        logs = -(rho**2 + lambda_**2) / 2 * stage.multiplier.trace_of_square
        return self._gaussian(self._least_squares(point)[1]) + logs

    def of_ols(self) -> float:
        return self._gaussian(triangle_of(self._scaled)[-1, -1] ** 2)

    def estimates(self, point: Floats) -> tuple[Floats, Floats]:
        """The intercept, β, θ and then `point`, with their covariance."""
        slopes, squares = self._least_squares(point)
        scaled = np.concatenate([slopes, point])
        variables = [*range(len(self._means) - 1), *self._lagged[:-1]]
        units = np.append(self._scales[-1] / self._scales[variables], np.ones(len(point)))
        transform = np.diag(np.append(self._scales[-1], units))
        means = np.append(self._means[variables], self._means[-1:] * self.model.has_rho)
        transform[0, 1 : len(means) + 1] = -means * units[: len(means)]
        values = transform @ scaled
        values[0] += self._means[-1]
        return values, transform @ self._covariance(point, slopes, squares / self.n) @ transform.T

    def _gaussian(self, squares: float) -> float:
        return float(
            -self.n / 2 * (np.log(2 * np.pi * squares / self.n * self._scales[-1] ** 2) + 1)
        )

    def _split(self, point: Floats) -> tuple[float, float, _Stage]:
        rho = float(point[0]) if self.model.has_rho else 0.0
        lambda_ = float(point[self.spatial - 1]) if self.model.has_lambda else 0.0
        return rho, lambda_, self._staged(tuple(point[self.spatial :]), self.powers)

    def _tick(self) -> None:
        self._ticks += 1
        self._progress(self._ticks / (self._ticks + 1000))

    def _stage(self, parameters: tuple[float, ...], powers: int) -> _Stage:
        self._tick()
        matrix, sources = self.family.matrix(np.array(parameters)), self._lagged
        # An island's lag is zero in the user's units, which is not zero in ours.
        zeros = np.outer(np.diff(matrix.indptr) == 0, -(self._means / self._scales)[sources])
        lags = matrix @ self._scaled[:, sources] + zeros
        data = np.column_stack([np.ones(self.n), self._scaled[:, :-1], lags, self._scaled[:, -1]])
        if self.model.has_lambda:
            plain, lagged = np.hsplit(triangle_of(data, matrix @ data), 2)
        else:
            plain = lagged = triangle_of(data)
        return _Stage(Multiplier(matrix, self._block, powers, self._tick), data, plain, lagged)

    def _least_squares(self, point: Floats) -> tuple[Floats, float]:
        rho, lambda_, stage = self._split(point)
        data = stage.plain - lambda_ * stage.lagged
        target = data[:, -1] - rho * data[:, -2]
        slopes = np.linalg.lstsq(data[:, :-2], target, rcond=None)[0]
        return slopes, float(((target - data[:, :-2] @ slopes) ** 2).sum())

    def _covariance(self, point: Floats, slopes: Floats, variance: float) -> Floats:
        """With A = I − ρW and B = I − λW, a parameter moves −ε by m + Hε.

        Here m = B(−dA·E(y) + dW·Xθ) and H = −dB·B⁻¹ − B·dA·A⁻¹B⁻¹. With σ² eliminated, the
        information is m′m/σ² + tr HH + tr H′H − 2(tr H)²/n.
        """
        rho, lambda_, stage = self._split(point)
        matrix, solve, data = stage.multiplier.matrix, stage.multiplier.solve, stage.data
        own, block = point[self.spatial :], self._block
        # Each parameter's change of W, and its multiples that are −dA and −dB.
        changes = [(matrix, 1.0, 0.0)] * self.model.has_rho + [
            (matrix, 0.0, 1.0)
        ] * self.model.has_lambda
        for step in _STEP * np.eye(len(own)):
            change = (self.family.matrix(own + step) - self.family.matrix(own - step)) / (2 * _STEP)
            changes.append((change, rho, lambda_))

        noise = solve(rho, data[:, -1] - rho * data[:, -2] - data[:, :-2] @ slopes)
        thetas = slopes[len(self._means) :]
        lagged = rho * (data[:, -1] - noise) + self._scaled[:, self._lagged[:-1]] @ thetas
        means = np.column_stack(
            [data[:, :-2]]
            + [data[:, -2] - matrix @ noise] * self.model.has_rho
            + [np.zeros(self.n)] * self.model.has_lambda
            + [change @ lagged for change, _, _ in changes[self.spatial :]]
        )
        triangle = triangle_of(means - lambda_ * (matrix @ means)) / np.sqrt(variance)

        errors = solve(lambda_, block)
        outcomes, filtered = solve(rho, errors), block - lambda_ * (matrix.T @ block)
        both = np.empty((len(changes), block.size))
        for row, (change, of_a, of_b) in zip(both, changes):
            self._tick()
            lag = of_a * (change @ outcomes)
            forward = of_b * (change @ errors) + lag - lambda_ * (matrix @ lag)
            backward = of_b * (change.T @ block) + of_a * solve(rho, change.T @ filtered, True)
            row[:] = (forward + solve(lambda_, backward, True)).ravel()
            row -= row @ block.ravel() / self.n * block.ravel()
        root = np.column_stack(
            [np.zeros((len(changes), len(slopes))), triangle_of(both.T) / 2**0.5]
        )
        return inverse_cross_product(np.vstack([triangle, root]), self.model)
