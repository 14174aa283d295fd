"""Maximum likelihood, concentrated down to ρ and λ."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from scipy import linalg

from ...arrays import Floats
from ...messages import Message, msg
from ..models import FitError
from . import own_rho as _own_rho
from .information import likelihood_covariance, robust_covariance
from .newton import Summit, climb
from .problem import Problem
from .solution import Solution, check_inside
from .triangle import triangle_of

_GRID = 61
_MAX_STARTS = 8
_RIVAL = 1.92  # Half the 95% point of χ²(1).

_Derivatives = Callable[[float], "tuple[float, float, float]"]


class _Surface:
    """The log-likelihood in (ρ…, λ). One QR reduces any number of rows to a few."""

    def __init__(self, problem: Problem, rhos: int) -> None:
        self.problem, self.rhos, self.width = problem, rhos, problem.width
        lags = problem.lags.sum(axis=1, keepdims=True) if rhos == 1 else problem.lags[:, :rhos]
        data = np.column_stack([problem.columns, lags, problem.y])
        count = data.shape[1]
        if problem.model.has_lambda:
            data = np.column_stack([data, problem.lag(data)])
        triangle = triangle_of(data)
        self.plain = triangle[:, :count]
        self.lagged = triangle[:, count:] if problem.model.has_lambda else 0 * self.plain
        # Orthonormal columns keep the Hessian's digits when the variables are nearly collinear.
        self.basis = np.linalg.inv(triangle[: self.width, : self.width])
        for part in (self.plain, self.lagged):
            part[:, : self.width] = part[:, : self.width] @ self.basis

    def split(self, point: Floats) -> tuple[Floats, float]:
        return point[: self.rhos], float(point[-1]) if self.problem.model.has_lambda else 0.0

    def slopes(self, point: Floats) -> Floats:
        rhos, lambda_ = self.split(point)
        data = self.plain - lambda_ * self.lagged
        target = data[:, self.width :] @ np.append(-rhos, 1)
        return np.linalg.lstsq(data[:, : self.width], target, rcond=None)[0]

    def __call__(self, derivatives: _Derivatives, point: Floats) -> tuple[float, Floats, Floats]:
        value, gradient, hessian = self._least_squares(point)
        stack, shared = self.problem.stack, 0 if self.rhos < 2 else self.rhos
        if shared:
            own = _own_rho.log_determinant(self.problem, point[:shared])
            value += own[0]
            gradient[:shared] += own[1]
            hessian[:shared, :shared] += own[2]
        for index, rho in list(enumerate(point))[shared:]:
            terms = np.array(derivatives(float(rho)))
            if stack.reduced:
                terms += -np.log1p(-rho), 1 / (1 - rho), 1 / (1 - rho) ** 2
            value += stack.effective_periods * terms[0]
            gradient[index] += stack.effective_periods * terms[1]
            hessian[index, index] += stack.effective_periods * terms[2]
        return value, gradient, hessian

    def _least_squares(self, point: Floats) -> tuple[float, Floats, Floats]:
        """−(N/2) log ε′ε and its derivatives, with β at its best for each point."""
        rhos, lambda_ = self.split(point)
        data = self.plain - lambda_ * self.lagged
        combination = np.concatenate([-self.slopes(point), -rhos, [1]])
        errors = data @ combination
        jacobian = -np.column_stack([data[:, :-1], self.lagged @ combination])
        second = jacobian.T @ jacobian
        second[-1, :-1] = second[:-1, -1] = second[-1, :-1] + errors @ self.lagged[:, :-1]
        inner, outer = slice(self.width), slice(self.width, self.width + len(point))
        absorbed = second[outer, inner] @ np.linalg.solve(
            second[inner, inner], second[inner, outer]
        )
        squares, size = errors @ errors, self.problem.size
        first = errors @ jacobian[:, outer] / squares
        hessian = 2 * np.outer(first, first) - (second[outer, outer] - absorbed) / squares
        return -size / 2 * np.log(squares), -size * first, size * hessian

    def starts(self) -> list[Floats]:
        """The peaks on a grid over the whole feasible range, highest first."""
        problem, model = self.problem, self.problem.model
        rhos, rho_terms = self._axis(3 * _GRID if model.has_rho else 0)
        lambdas, lambda_terms = self._axis(_GRID if model.has_lambda else 0)
        heights = np.add.outer(lambda_terms, rho_terms)
        combinations = np.array([-rhos, np.ones(len(rhos))])[1 - self.rhos :]
        for row, lambda_ in zip(heights, lambdas):
            triangle = linalg.qr(self.plain - lambda_ * self.lagged, mode="r", check_finite=False)
            left = triangle[0][self.width : self.plain.shape[1], self.width :] @ combinations
            row -= problem.size / 2 * np.log((left**2).sum(axis=0))
        around = sliding_window_view(np.pad(heights, 1, constant_values=-np.inf), (3, 3))
        peaks = np.argwhere(heights >= around.max(axis=(2, 3)))
        peaks = peaks[np.argsort(-heights[tuple(peaks.T)])][:_MAX_STARTS]
        used = [model.has_rho, model.has_lambda]
        return [np.array([rhos[column], lambdas[row]])[used] for row, column in peaks]

    def _axis(self, count: int) -> tuple[Floats, Floats]:
        if not count:
            return np.zeros(1), np.zeros(1)
        low, high = self.problem.process.bounds
        values = low + (high - low) * np.sin(np.pi / 2 * (np.arange(count) + 0.5) / count) ** 2
        terms = self.problem.process.log_determinant.sketch(values)
        if self.problem.stack.reduced:
            terms = terms - np.log1p(-values)
        return values, self.problem.stack.effective_periods * terms


def maximum_likelihood(problem: Problem, robust: bool = False) -> Solution:
    if robust and (problem.stack.periods > 1 or problem.stack.time_effects):
        raise ValueError("robust errors take a cross-section")
    surface = _Surface(problem, int(problem.model.has_rho))
    best, *others = _summits(surface)
    low, high = problem.process.bounds
    if problem.rho_count > 1:
        surface, others = _Surface(problem, problem.rho_count), []
        low = _own_rho.lowest(problem)
        start = np.append(np.full(problem.rho_count, best.point[0]), best.point[1:])
        exact = partial(surface, problem.process.log_determinant.derivatives)
        best = climb(exact, start, np.full(len(start), low), np.full(len(start), high))
    rhos, lambda_ = surface.split(best.point)
    check_inside(problem, rhos, lambda_, (low, high))
    if not best.converged:
        raise FitError(
            msg(
                "The fit of {model} did not converge: the likelihood has no clear peak. Choose a "
                "model with fewer spatial terms, or other weights.",
                model=problem.model.name,
            )
        )
    coefficients = np.append(surface.basis @ surface.slopes(best.point), rhos)
    remainder = problem.y - problem.explanatory @ coefficients
    errors = problem.filtered(lambda_, remainder)
    variance = errors @ errors / problem.size
    covariance = likelihood_covariance(problem, problem.model, rhos, lambda_, remainder, variance)
    plain = covariance if robust else None
    if robust:
        covariance = robust_covariance(problem, rhos, lambda_, remainder, covariance)
    # The search interpolates the log-determinant; the reported likelihood uses its exact value.
    service = problem.process.log_determinant
    height = (
        surface(lambda rho: (service(rho), 0.0, 0.0), best.point)[0]
        if len(rhos) < 2
        else best.value
    )
    constant = problem.size / 2 * (np.log(2 * np.pi * problem.scale**2 / problem.size) + 1)
    warnings = [_rival(other) for other in others[:1] if best.value - other.value < _RIVAL]
    return Solution(
        coefficients,
        lambda_,
        covariance,
        variance,
        height - constant,
        warnings=tuple(warnings),
        plain_covariance=plain,
    )


def _summits(surface: _Surface) -> list[Summit]:
    """The distinct local maxima, highest first: found on the sketch, then made exact."""
    process, model = surface.problem.process, surface.problem.model
    service = process.log_determinant
    low, high = (np.full(model.has_rho + model.has_lambda, bound) for bound in process.bounds)

    def from_each(starts: list[Floats], derivatives: _Derivatives) -> list[Summit]:
        found = [climb(partial(surface, derivatives), start, low, high) for start in starts]
        distinct: list[Summit] = []
        for summit in sorted(found, key=lambda summit: -summit.value):
            if all((abs(summit.point - other.point) > 0.01 * high).any() for other in distinct):
                distinct.append(summit)
        return distinct

    summits = from_each(surface.starts(), service.sketch_derivatives)
    if service.uses_eigenvalues:
        return summits
    # The sketch's error grows as √n, so a peak this far below the best cannot overtake it.
    margin = 10 * surface.problem.stack.effective_periods * np.sqrt(process.n)
    close = [summit.point for summit in summits if summit.value > summits[0].value - margin]
    return from_each(close, service.derivatives)


def _rival(summit: Summit) -> Message:
    return msg(
        "The likelihood has a second peak that fits almost as well, with the spatial parameters "
        "at {values:.2f}. The data do not decide between the two, so the impacts are less certain "
        "than their intervals say. Prefer a simpler model.",
        values=summit.point.tolist(),
    )
