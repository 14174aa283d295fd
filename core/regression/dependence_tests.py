"""Tests for spatial dependence that a model has left out, and for restrictions on what it has."""

from __future__ import annotations

import math
from collections.abc import Mapping

import numpy as np
from scipy import special

from ..arrays import Floats
from ._estimation.information import likelihood_covariance
from ._estimation.instruments import instrument_basis
from ._estimation.least_squares import least_squares
from .fit import Fit
from .inference import Estimates, Test, wald_test
from .models import Estimator, FitError, Model


def residual_moran(fit: Fit) -> float:
    """Moran's I of the residuals."""
    errors = fit.residuals / np.abs(fit.residuals).max()
    return float(errors @ fit.process.lag(errors) / (errors @ errors) / fit.process.row_sums.mean())


def remaining_dependence(fit: Fit) -> list[Test]:
    """What can be tested after this fit. With both ρ and λ, nothing is left to add.

    After least squares: `moran_residuals`, `lm_error`, `lm_lag`, their `robust_` forms and
    `lm_sarma`. After maximum likelihood: `lm_error_after_sar` or `lm_lag_after_sem`. After
    instrumental variables: `anselin_kelejian`.
    """
    model = fit.model
    if model.has_rho and model.has_lambda:
        return []
    if fit.estimator == Estimator.GMM:
        # Weights that depend on the errors would make any such test reject.
        testable = not model.has_lambda and fit.instruments.matrix is None
        return [_anselin_kelejian(fit)] if testable else []
    if not (model.has_rho or model.has_lambda):
        return [_moran_test(fit), *_lagrange_multipliers(fit)]
    return [_score_test(fit)]


def common_factor_wald(estimates: Estimates, covariance: Floats, lag_of: Mapping[str, str]) -> Test:
    """θ = −ρβ for each lagged variable, which turns SDM into SEM."""
    at = {term: index for index, term in enumerate(estimates.terms)}
    triples = [(at[lag], at[of], at["rho"]) for lag, of in lag_of.items() if of in at]
    return _common_factor(estimates.estimates, covariance, triples)


def common_factor(fit: Fit) -> Test:
    """`common_factor_wald` for a fit, in each of its regimes."""
    rhos = fit.positions("rho")
    triples = [
        (theta, beta, rhos[regime % len(rhos)])
        for lag, of in fit.regressors.lag_of.items()
        if lag not in fit.regressors.controls
        for regime, (theta, beta) in enumerate(zip(fit.positions(lag), fit.positions(of)))
    ]
    return _common_factor(fit.estimates, fit.covariance, triples)


def nests_error_model(fit: Fit) -> bool:
    """Whether SEM is a restriction of this SDM: the lag of each of SEM's columns is in it."""
    problem = fit._problem
    lagged = [index for lag in fit.regressors.lag_of for index in fit.positions(lag)]
    lags = problem.lag(np.delete(problem.columns, lagged, axis=1))
    basis = np.linalg.qr(problem.columns)[0]
    left = np.linalg.norm(lags - basis @ (basis.T @ lags), axis=0)
    return bool((left <= 1e-6 * np.linalg.norm(lags, axis=0)).all())


def _common_factor(values: Floats, covariance: Floats, triples: list[tuple[int, int, int]]) -> Test:
    gaps, slopes = np.zeros(len(triples)), np.zeros((len(triples), len(values)))
    for row, (theta, beta, rho) in enumerate(triples):
        gaps[row] = values[theta] + values[rho] * values[beta]
        slopes[row, [theta, beta, rho]] = 1, values[rho], values[beta]
    return wald_test("wald_common_factor", gaps, slopes @ np.nan_to_num(covariance) @ slopes.T)


def _errors(fit: Fit) -> tuple[Floats, float]:
    """The residuals on the problem's scale, and their variance by maximum likelihood."""
    errors = fit.residuals / fit._problem.scale
    return errors, float(errors @ errors / fit.n)


def _weights_traces(fit: Fit) -> tuple[float, float]:
    """tr W and tr(W² + W′W), over all periods. The first is not zero in a reduced stack."""
    stack = fit._problem.stack
    traces = fit.process.traces([0.0], stack.reduced)
    both = traces.product + traces.cross
    return stack.effective_periods * traces.single[0], stack.effective_periods * both[0, 0]


def _moran_test(fit: Fit) -> Test:
    """Cliff and Ord's moments for regression residuals. The statistic is the z-score."""
    problem, (errors, _) = fit._problem, _errors(fit)
    trace, squares = _weights_traces(fit)
    basis = np.linalg.qr(problem.columns)[0] if problem.width else problem.columns
    lagged = (problem.lag(basis) + problem.lag(basis, transposed=True)) / 2
    inner, df = basis.T @ lagged, fit.n - problem.width
    mean = (trace - inner.trace()) / df
    second = squares - 4 * (lagged**2).sum() + 2 * (inner**2).sum()
    variance = (second + (mean * df) ** 2) / (df * (df + 2)) - mean**2
    z = math.nan
    if variance > 1e-10 * squares / df**2:
        z = (errors @ problem.lag(errors) / (errors @ errors) - mean) / math.sqrt(variance)
    return Test("moran_residuals", float(z), math.nan, float(2 * special.ndtr(-abs(z))))


def _lagrange_multipliers(fit: Fit) -> list[Test]:
    problem, (errors, variance) = fit._problem, _errors(fit)
    trace, squares = _weights_traces(fit)
    squares -= 2 * trace**2 / fit.n
    lag_y, lag_errors = problem.lags[:, 0], problem.lag(errors)
    lag_fitted = lag_y - lag_errors
    left = lag_fitted - problem.columns @ least_squares(lag_fitted, problem.columns, fit.model)[0]
    extra = left @ left / variance
    error, lag = (errors @ values / variance - trace for values in (lag_errors, lag_y))
    # When the fitted values' lag is nothing new, a lag and an error process look the same.
    apart = extra if extra > 1e-9 * squares else math.nan
    share = squares / (squares + extra)
    robust_lag = (lag - error) ** 2 / apart
    return [
        Test.chi_squared("lm_error", error**2 / squares, 1),
        Test.chi_squared("lm_lag", lag**2 / (squares + extra), 1),
        Test.chi_squared("robust_lm_error", (error - share * lag) ** 2 / (share * apart), 1),
        Test.chi_squared("robust_lm_lag", robust_lag, 1),
        Test.chi_squared("lm_sarma", robust_lag + error**2 / squares, 2),
    ]


def _score_test(fit: Fit) -> Test:
    """That the one of ρ and λ which the model lacks is zero."""
    problem, solution, (errors, variance) = fit._problem, fit._solution, _errors(fit)
    remainder = problem.y - problem.explanatory @ solution.coefficients
    if fit.model.has_rho:
        name, place, rhos = "lm_error_after_sar", -1, solution.coefficients[problem.width :]
        direction = problem.lag(errors)
    else:
        name, place, rhos = "lm_lag_after_sem", -2, np.zeros(1)
        direction = problem.filtered(solution.lambda_, problem.lags[:, 0])
    score = errors @ direction / variance - _weights_traces(fit)[0]
    try:
        covariance = likelihood_covariance(
            problem, Model.SAC, rhos, solution.lambda_, remainder, variance
        )
    except FitError:
        return Test.chi_squared(name, math.nan, 1)
    return Test.chi_squared(name, score**2 * covariance[place, place], 1)


def _anselin_kelejian(fit: Fit) -> Test:
    problem, (errors, variance) = fit._problem, _errors(fit)
    bread = least_squares(problem.y, problem.explanatory, fit.model, instrument_basis(problem))[1]
    lagged = problem.lag(errors)
    slopes = errors @ problem.lag(problem.explanatory)
    spread = _weights_traces(fit)[1] + 4 * slopes @ bread @ slopes / variance
    return Test.chi_squared("anselin_kelejian", (errors @ lagged / variance) ** 2 / spread, 1)
