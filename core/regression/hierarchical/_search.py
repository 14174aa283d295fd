"""Maximising the hierarchical likelihood, and its curvature at the maximum."""

from __future__ import annotations

import itertools
import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from scipy import ndimage

from ...arrays import Floats
from ...messages import msg
from .._estimation.newton import AT_BOUND, climb
from ..models import FitError
from ..process import SpatialProcess
from ._likelihood import LAMBDA, RHO, SPREAD, Likelihood

# The restricted likelihood stays finite as λ reaches 1, where the intercept is lost.
_LAMBDA_SHARE = 0.99
_MAX_SPREAD = 22.0
_STEP = 1e-3
_SPREADS = (0.01, 0.05, 0.2, 0.45, 0.9, 1.5, 2.2, 3.0, 4.0, 5.0, 6.5, 9.0)
_SHARES = np.array([-0.998, -0.85, -0.55, -0.25, 0, 0.3, 0.6, 0.85, 0.998])
_ADJACENT = ndimage.generate_binary_structure(2, 1)
_MOST_STARTS = 4
_OUT_OF_REACH = 10.0
_NO_GAIN = 1e-6
_FLAT = 1e-3


@dataclass(frozen=True, eq=False)
class Optimum:
    """`free` are the places in `point` that were estimated; the others are zero."""

    point: Floats
    value: float
    free: tuple[int, ...]


class Search:
    """Fits the model and its restrictions, each of them once."""

    def __init__(self, likelihood: Likelihood, units: SpatialProcess | None) -> None:
        self.likelihood, self._units = likelihood, units
        groups = likelihood.groups
        self._lambda_bounds = np.array((-1, 1) if groups is None else groups.bounds)
        rho_bounds = (-1, 1) if units is None else units.bounds
        bounds = [rho_bounds, self._lambda_bounds * _LAMBDA_SHARE, (-_MAX_SPREAD, _MAX_SPREAD)]
        self._low, self._high = np.array(bounds).T
        self._optima: dict[tuple[int, ...], Optimum] = {}

    def best(self, free: tuple[int, ...]) -> Optimum:
        """The maximum over the places `free`, less any that the data say nothing about."""
        if free not in self._optima:
            self._optima[free] = self._best(free)
        return self._optima[free]

    def at_edge(self, point: Floats) -> np.ndarray:
        return (point <= self._low * (1 - AT_BOUND)) | (point >= self._high * (1 - AT_BOUND))

    def covariance(self, optimum: Optimum) -> Floats:
        """The inverse observed information; zero for what is fixed or lies at an edge."""
        inner = self._inner(optimum)
        covariance = np.zeros((3, 3))
        if inner:
            information = -self._derivatives(optimum.point, inner)[2]
            if np.linalg.eigvalsh(information).min() <= 0:
                raise _no_maximum()
            covariance[np.ix_(inner, inner)] = np.linalg.inv(information)
        return covariance

    def slopes(self, function: Callable[[Floats], Floats], optimum: Optimum) -> Floats:
        """The derivatives of a vector by the three parameters, as columns."""
        point = optimum.point
        slopes = np.zeros((len(function(point)), 3))
        for place in self._inner(optimum):
            step = np.diag(self._steps(point))[place]
            slopes[:, place] = (function(point + step) - function(point - step)) / (2 * step[place])
        return slopes

    def _inner(self, optimum: Optimum) -> list[int]:
        return [place for place in optimum.free if not self.at_edge(optimum.point)[place]]

    def _best(self, free: tuple[int, ...]) -> Optimum:
        if not free:
            return Optimum(np.zeros(3), float(self.likelihood.without_jacobian(np.zeros(3))), ())
        # Without λ, or else without the group effects, the model may be just as likely.
        doubtful = LAMBDA if LAMBDA in free else SPREAD if SPREAD in free else None
        summits = [self._climb(start, free) for start in self._starts(free)]
        if doubtful is not None:
            simpler = self.best(tuple(place for place in free if place != doubtful))
            if doubtful == LAMBDA and SPREAD in simpler.free:
                summits.append(self._climb(simpler.point, free))
            gain = max((top.value for top in summits if top), default=math.inf) - simpler.value
            if gain < _NO_GAIN and (SPREAD not in simpler.free or self._is_flat(simpler)):
                return simpler
        reached = [top for top in summits if top]
        if not reached:
            raise _no_maximum()
        return max(reached, key=lambda top: top.value)

    def _is_flat(self, optimum: Optimum) -> bool:
        """Whether λ changes nothing, as when every group is every other's neighbour."""
        information = -self._derivatives(optimum.point, [LAMBDA, SPREAD])[2]
        left = information[0, 0] - information[0, 1] ** 2 / information[1, 1]
        return bool(left * self._high[LAMBDA] ** 2 < _FLAT)

    def _starts(self, free: tuple[int, ...]) -> list[Floats]:
        """The highest peaks on a grid. With few groups, the likelihood often has several."""
        rhos, jacobians = np.zeros(1), np.zeros(1)
        if self._units is not None and RHO in free:
            rhos = self._between(RHO, np.linspace(-0.99, 0.99, 199))
            jacobians = self._units.log_determinant.sketch(rhos)
        lambdas = self._between(LAMBDA, _SHARES) if LAMBDA in free else np.zeros(1)
        spreads = _SPREADS if SPREAD in free else [0.0]
        grid = np.array([[[0, lambda_, spread] for spread in spreads] for lambda_ in lambdas])
        heights = np.empty(grid.shape[:2])
        for cell in np.ndindex(*heights.shape):
            values = self.likelihood.without_jacobian(grid[cell], rhos) + jacobians
            heights[cell], grid[cell][RHO] = values.max(), rhos[values.argmax()]
        peaks = heights == ndimage.maximum_filter(heights, footprint=_ADJACENT, mode="nearest")
        peaks &= heights > heights.max() - _OUT_OF_REACH
        return list(grid[peaks][np.argsort(-heights[peaks])][:_MOST_STARTS])

    def _between(self, place: int, shares: Floats) -> Floats:
        return shares * np.where(shares < 0, -self._low[place], self._high[place])

    def _climb(self, start: Floats, free: tuple[int, ...]) -> Optimum | None:
        """λ is climbed as the sine of an angle, which makes its edges ordinary maxima."""
        places, is_lambda = list(free), np.equal(free, LAMBDA)
        middle = (self._high[LAMBDA] + self._low[LAMBDA]) / 2
        half = self._high[LAMBDA] - middle

        def placed(values: Floats) -> Floats:
            point = np.zeros(3)
            point[places] = np.where(is_lambda, middle + half * np.sin(values), values)
            return point

        def objective(values: Floats) -> tuple[float, Floats, Floats]:
            value, gradient, hessian = self._derivatives(placed(values), places)
            slope = np.where(is_lambda, half * np.cos(values), 1)
            bend = np.diag(is_lambda * -half * np.sin(values) * gradient)
            return value, gradient * slope, hessian * np.outer(slope, slope) + bend

        low = np.where(is_lambda, -np.pi, self._low[places])
        high = np.where(is_lambda, np.pi, self._high[places])
        angle = np.arcsin((start[LAMBDA] - middle) / half)
        summit = climb(objective, np.where(is_lambda, angle, start[places]), low, high)
        return Optimum(placed(summit.point), summit.value, free) if summit.converged else None

    def _steps(self, point: Floats) -> Floats:
        """Small against the distance over which the likelihood bends in each parameter."""
        fit = self.likelihood.generalised(point)
        width = math.sqrt(fit.squares(point[RHO]) / (fit.remainder[0, 0] or 1))
        room = np.abs(self._lambda_bounds - point[LAMBDA]).min()
        spread = np.clip(10 * abs(point[SPREAD]), 0.02, 1)
        return _STEP * np.array([width, min(10 * room, self._lambda_bounds[1]), spread])

    def _derivatives(self, point: Floats, places: list[int]) -> tuple[float, Floats, Floats]:
        """By central differences, but for log|I − ρW|, which is the costly part."""
        function = self.likelihood.without_jacobian
        sizes = self._steps(point)[places]
        steps = np.eye(3)[places] * sizes[:, None]
        value = float(function(point))
        up, down = (np.array([function(point + sign * step) for step in steps]) for sign in (1, -1))
        bends = up + down - 2 * value
        hessian = np.diag(bends)
        for a, b in itertools.combinations(range(len(places)), 2):
            both = steps[a] + steps[b]
            bend = function(point + both) + function(point - both) - 2 * value
            hessian[a, b] = hessian[b, a] = (bend - bends[a] - bends[b]) / 2
        gradient, hessian = (up - down) / (2 * sizes), hessian / np.outer(sizes, sizes)
        if self._units is not None:
            jacobian, first, second = self._units.log_determinant.derivatives(float(point[RHO]))
            value += jacobian
            if RHO in places:
                gradient[0] += first
                hessian[0, 0] += second
        return value, gradient, hessian


def _no_maximum() -> FitError:
    return FitError(
        msg(
            "The likelihood of this hierarchical model has no clear maximum, so the data cannot "
            "tell its parameters apart. Choose a simpler model, or other weights."
        )
    )
