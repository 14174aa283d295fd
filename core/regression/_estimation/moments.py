"""Kelejian and Prucha's instrumental variables and generalised moments."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from numpy.polynomial import Polynomial
from scipy import sparse

from ...arrays import Floats
from .._products import product
from .instruments import (
    endogenous_places,
    first_stage,
    instrument_basis,
    over_identification,
    weak_warnings,
)
from .least_squares import least_squares, sandwich
from .own_rho import lowest
from .problem import Problem
from .solution import Solution, at_bound, check_inside

_PROBE_CELLS = 1_000_000


def method_of_moments(problem: Problem, robust: bool) -> Solution:
    if problem.stack.periods > 1 or problem.stack.time_effects:
        raise ValueError("IV/GMM takes a cross-section")
    instruments = instrument_basis(problem) if endogenous_places(problem) else None
    explanatory = problem.explanatory
    coefficients, bread, projected = least_squares(
        problem.y, explanatory, problem.model, instruments
    )
    errors = problem.y - explanatory @ coefficients
    if problem.model.has_lambda:
        solution = (_heteroskedastic if robust else _homoskedastic)(problem, errors, instruments)
    else:
        variance = errors @ errors / (problem.size - len(coefficients))
        covariance = sandwich(bread, projected, errors) if robust else variance * bread
        solution = Solution(coefficients, 0.0, covariance, variance)
    low, high = problem.process.bounds
    low = lowest(problem) if problem.rho_count > 1 else low
    check_inside(problem, solution.coefficients[problem.width :], solution.lambda_, (low, high))
    if instruments is None:
        return solution
    tests = first_stage(problem, instruments, robust)
    solution = replace(solution, warnings=weak_warnings(problem, tests))
    if not problem.instruments:
        return solution
    agreement = over_identification(problem, solution.lambda_, instruments, robust)
    return replace(solution, instrument_tests=(*tests, agreement))


def _filtered_fit(
    problem: Problem, lambda_: float, instruments: Floats | None
) -> tuple[Floats, Floats, Floats]:
    y, explanatory = (problem.filtered(lambda_, v) for v in (problem.y, problem.explanatory))
    return least_squares(y, explanatory, problem.model, instruments)


def _homoskedastic(problem: Problem, first: Floats, instruments: Floats | None) -> Solution:
    """Kelejian and Prucha (1998, 1999), with their (2010) variance of λ for normal errors."""
    unit = problem.process.bounds[1]  # So that the moments' weights do not follow W's scale.
    once = unit * problem.lag(first)
    errors = np.column_stack([first, -problem.lag(first)])
    lagged = np.column_stack([once, -problem.lag(once)])
    pairs = ((errors, errors), (lagged, lagged), (errors, lagged))
    moments = np.array([_quadratic(left.T @ right) for left, right in pairs])
    expected = np.array([1, unit**2 * (problem.process.matrix.data**2).sum() / problem.size, 0])
    weights = np.eye(3) - np.outer(expected, expected) / (expected @ expected)
    lambda_ = _minimise(problem, moments, weights)
    coefficients, bread, projected = _filtered_fit(problem, lambda_, instruments)
    # As in R, σ² comes from the first step's residuals unless there are instruments.
    remainder = first if instruments is None else problem.y - problem.explanatory @ coefficients
    final = problem.filtered(lambda_, remainder)
    variance = final @ final / problem.size
    # To first order, the error in λ is ε′Aε + a′ε, where A mixes the moments' three matrices.
    slope = -moments @ [0, 1, 2 * lambda_]
    mix = weights @ slope / (slope @ weights @ slope)

    def form(values: Floats) -> Floats:
        lag = unit * problem.lag(values)
        back = unit * problem.lag(mix[1] * lag + mix[2] / 2 * values, transposed=True)
        return mix[0] * values + mix[2] / 2 * lag + back

    probes = problem.process.probes(max(_PROBE_CELLS // problem.size, 8))
    own = 2 * variance**2 * sum((form(block) ** 2).sum() for block in probes)
    linear = np.zeros(problem.size)
    if instruments is not None:
        # The moments depend on the first step's error only through endogenous terms.
        _, first_bread, first_projected = _filtered_fit(problem, 0.0, instruments)
        slopes = -2 * problem.filtered(lambda_, problem.explanatory).T @ form(final)
        linear = problem.process.solve(lambda_, first_projected @ first_bread @ slopes, True)
    cross = variance * bread @ (projected.T @ linear)
    own += variance * linear @ linear
    covariance = np.block([[variance * bread, cross[:, None]], [cross, own]])
    return Solution(coefficients, lambda_, covariance, variance)


def _heteroskedastic(problem: Problem, first: Floats, instruments: Floats | None) -> Solution:
    """Arraiz, Drukker, Kelejian and Prucha (2010), with the moments ε′Aε for two matrices A."""
    matrices = _moment_matrices(problem)

    def moments(remainder: Floats) -> Floats:
        errors = np.column_stack([remainder, -problem.lag(remainder)])
        return np.array([_quadratic(errors.T @ (matrix @ errors)) for matrix in matrices])

    def variances(remainder: Floats, lambda_: float) -> tuple[Floats, Floats, Floats]:
        """The covariance of the moments, that of the coefficients, and the one between them."""
        _, bread, projected = _filtered_fit(problem, lambda_, instruments)
        errors = problem.filtered(lambda_, remainder)
        squares = errors**2
        psi = np.array(
            [[2 * squares @ (a.multiply(b) @ squares) for a in matrices] for b in matrices]
        )
        own = sandwich(bread, projected, errors)
        # The moments depend on the coefficients' error only through endogenous terms.
        slopes = np.zeros((len(own), 2))
        if instruments is not None:
            sides = np.column_stack([matrix @ errors for matrix in matrices])
            slopes = -2 * problem.filtered(lambda_, problem.explanatory).T @ sides
        return psi + slopes.T @ own @ slopes, own, own @ slopes

    initial = _minimise(problem, moments(first), np.eye(2))
    coefficients = _filtered_fit(problem, initial, instruments)[0]
    remainder = problem.y - problem.explanatory @ coefficients
    final = moments(remainder)
    lambda_ = _minimise(problem, final, np.linalg.pinv(variances(remainder, initial)[0]))
    psi, own, between = variances(remainder, lambda_)
    slope = -final @ [0, 1, 2 * lambda_]
    weighted = np.linalg.pinv(psi) @ slope
    cross = between @ weighted / (slope @ weighted)
    covariance = np.block([[own, cross[:, None]], [cross, 1 / (slope @ weighted)]])
    errors = problem.filtered(lambda_, remainder)
    return Solution(coefficients, lambda_, covariance, errors @ errors / problem.size)


def _moment_matrices(problem: Problem) -> list[sparse.csr_matrix]:
    """W′W without its diagonal, and W made symmetric."""
    matrix = problem.process.matrix * problem.process.bounds[1]
    square = product(matrix.T, matrix)
    return [square - sparse.diags(square.diagonal()), (matrix + matrix.T) / 2]


def _quadratic(form: Floats) -> list[float]:
    """The coefficients of (1, λ) form (1, λ)′ in rising powers of λ."""
    return [form[0, 0], form[0, 1] + form[1, 0], form[1, 1]]


def _minimise(problem: Problem, moments: Floats, weights: Floats) -> float:
    """The objective is a quartic in λ, so its minima are roots of a cubic."""
    low, high = problem.process.bounds
    moments = moments * high ** np.arange(3)
    form = np.fliplr(moments.T @ weights @ moments)
    quartic = Polynomial([form.trace(2 - power) for power in range(5)])
    roots = quartic.deriv().roots()
    minima = [r.real for r in roots if abs(r.imag) < 1e-9 and quartic.deriv(2)(r.real) > 0]
    inside = [root for root in minima if low < root * high < high]
    if not inside:
        raise at_bound(problem, "λ", high * min(minima, key=abs, default=1), (low, high))
    return float(high * min(inside, key=quartic))
