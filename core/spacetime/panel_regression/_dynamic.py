"""Last period's y among the terms, and the correction of the bias that unit effects then cause.

Demeaning ties y_(t−1) to the errors, so the score Z′ε has the mean σ²c, not zero. Yu, de Jong and
Lee take one step against c's limit for long panels. Here c is exact for the panel's own length,
and Z′ε = σ²c is solved, which also holds with few periods and many units.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from scipy import optimize

from ...arrays import Floats
from ...messages import InputError, msg
from ...regression.fit import Fit
from ...regression.models import FitError, Model
from ..dynamics import Dynamic, eigenvalues, responses
from ..panel_fit import Effects, PanelFit
from ._clustered import score_by_unit
from ._data import PanelData
from ._fitting import clustered
from ._fixed_effects import effects_of, fixed_effects

FEWEST_PERIODS = 4
_STEP = 1e-6


def with_time_lags(
    data: PanelData, model: Model, effects: Effects, dynamic: Dynamic
) -> tuple[PanelData, tuple[str, ...]]:
    """The data from the second period on, and the names of the terms for τ and η."""
    if model not in (Model.SAR, Model.SDM) or not effects.fixes_units:
        raise InputError(
            msg(
                "A dynamic model must be SAR or SDM, with unit fixed effects or with unit and "
                "time fixed effects. Choose those, or turn off “Dependence on the period before”."
            )
        )
    if data.periods < FEWEST_PERIODS:
        raise InputError(
            msg(
                "Too few periods for a dynamic model: there are {count}, and it needs at least "
                "{needed}. Add periods, or turn off “Dependence on the period before”.",
                count=data.periods,
                needed=FEWEST_PERIODS,
            )
        )
    before, later = data.y[:-1].ravel(), data.with_values(data.y[1:], data.x[1:])
    count = 1 if dynamic == Dynamic.OWN else 2
    lags = np.column_stack([before, data.process.lag(before)])[:, :count]
    regressors = later.regressors.with_controls(lags, ["tau", "eta"][:count])
    return replace(later, regressors=regressors), regressors.terms[-count:]


class _Score:
    """In the problem's scaled coefficients. `places` are those of τ, perhaps η, and ρ."""

    def __init__(self, fit: Fit, time_lags: tuple[str, ...]) -> None:
        self.problem = problem = fit._problem
        self.places = [fit.terms.index(term) for term in (*time_lags, "rho")]
        self.kinds = [*range(len(time_lags)), 2]
        self.scales = problem.transform.diagonal()[self.places]
        self.periods = problem.stack.periods
        data = np.column_stack([problem.explanatory, problem.y])
        self.products = data.T @ data
        self.values, self.counts = eigenvalues(problem.process)
        if problem.stack.reduced:
            self.values, self.counts = np.append(self.values, 1), np.append(self.counts, -1)

    def sums(self, point: Floats) -> np.ndarray:
        """Each of those terms' response to a lasting error: term × period × eigenvalue."""
        parameters = np.zeros(3)
        parameters[self.kinds] = point[self.places] * self.scales
        tau, eta, rho = parameters
        now = responses(tau, eta, rho, self.values, self.periods).cumsum(axis=0)
        before = np.vstack([0 * now[0], now[:-1]])
        every = np.array([before, before * self.values, now * self.values])
        return np.asarray(every[self.kinds] * self.scales[:, None, None])

    def centre(self, point: Floats) -> Floats:
        """c: for a term that is L·ε, tr(QL), where Q removes the unit means."""
        sums, centre = self.sums(point), np.zeros(len(point))
        traces = self.periods * sums[:, 0] - sums.sum(axis=1) / self.periods
        centre[self.places] = (traces @ self.counts).real
        # The same trace as in the likelihood, which is exact also for a large matrix.
        rho, process = point[-1], self.problem.process
        rough = (self.values / (1 - rho * self.values) @ self.counts).real
        exact = -process.log_determinant.derivatives(rho)[1]
        exact -= self.problem.stack.reduced / (1 - rho)
        centre[-1] += (self.periods - 1) * (exact - rough)
        return centre

    def variance(self, point: Floats) -> float:
        mix = np.append(-point, 1)
        return float(mix @ self.products @ mix / self.problem.size)

    def __call__(self, point: Floats) -> Floats:
        point = np.append(point[:-1], np.clip(point[-1], *0.999 * np.array(self.bounds)))
        plain = self.products[:-1] @ np.append(-point, 1)
        return plain - self.variance(point) * self.centre(point)

    @property
    def bounds(self) -> tuple[float, float]:
        return self.problem.process.bounds

    def steepness(self, point: Floats) -> Floats:
        steps = _STEP * np.eye(len(point))
        return np.array([self(point - step) - self(point + step) for step in steps]).T / (2 * _STEP)

    def pairs(self, sums: np.ndarray, counts: np.ndarray) -> Floats:
        """tr(QLQM) for each two terms."""
        first, whole = sums[:, 0], sums.sum(axis=1) / self.periods
        crossed = np.einsum("atw,btw->ab", sums * counts, sums[:, ::-1])
        traces = self.periods * (first * counts) @ first.T + (whole * counts) @ whole.T
        block = np.zeros((len(self.products) - 1,) * 2)
        block[np.ix_(self.places, self.places)] = (traces - 2 * crossed / self.periods).real
        return block

    def spread(self, point: Floats, errors: Floats, robust: bool) -> Floats:
        """The score's variance. Clustering leaves out the part that links different units."""
        sums, centre, variance = self.sums(point), self.centre(point), self.variance(point)
        pairs, size = self.pairs(sums, self.counts), self.problem.size
        if not robust:
            quadratic = pairs - 2 * np.outer(centre, centre) / size
            return variance * self.products[:-1, :-1] + variance**2 * quadratic
        units = self.counts.sum(keepdims=True)
        own = self.pairs((sums @ self.counts)[..., None] / units, units)
        unit = np.arange(len(errors)) % self.problem.process.n
        by_unit = score_by_unit(self.problem.explanatory, errors, unit, centre / size)
        return by_unit + variance**2 * (pairs - own)


def dynamic_fits(
    data: PanelData, time_lags: tuple[str, ...], model: Model, effects: Effects, correct: bool
) -> tuple[tuple[PanelFit, PanelFit], Fit]:
    """With plain and with clustered standard errors; and the uncorrected fit behind them."""
    fit, stacked = fixed_effects(data, model, effects, correct)
    fit = replace(fit, time_lags=time_lags)
    if not correct:
        biased = msg(
            "The bias correction is off. Unit effects then make τ too low, the more so the fewer "
            "periods there are, and that distorts the long-run impacts."
        )
        fit = replace(fit, warnings=(*stacked.warnings, biased))
        return (fit, clustered(fit, stacked)), stacked
    score, problem = _Score(stacked, time_lags), stacked._problem
    point = _root(score, stacked._solution.coefficients)
    errors = problem.y - problem.explanatory @ point
    bread = problem.transform @ np.linalg.inv(score.steepness(point))
    covariance, sturdy = (
        bread @ score.spread(point, errors, robust) @ bread.T for robust in (False, True)
    )
    fit = replace(
        fit,
        estimates=problem.transform @ point,
        std_errors=np.sqrt(covariance.diagonal()),
        covariance=covariance,
        residuals=problem.scale * errors.reshape(data.y.shape),
        sigma2=score.variance(point) * problem.scale**2,
        log_likelihood=np.nan,
    )
    unit_effects, time_effects = effects_of(data, fit, effects)
    fit = replace(fit, unit_effects=unit_effects, time_effects=time_effects)
    return (fit, fit.clustered(sturdy)), stacked


def _root(score: _Score, start: Floats) -> Floats:
    """The root next to the uncorrected estimate. A second one lies beyond it, and is no peak."""
    found = optimize.root(score, start, jac=lambda point: -score.steepness(point))
    low, high = score.bounds
    errors = np.sqrt(score.variance(start) * score.products.diagonal()[:-1])
    solved = (np.abs(found.fun) < 1e-4 * errors).all() and low < found.x[-1] / 0.999 < high
    if not (solved and (np.linalg.eigvals(score.steepness(found.x)).real > 0).all()):
        raise FitError(
            msg(
                "The bias of the dynamic model cannot be corrected: “{field}” is so persistent "
                "that these periods are too few to tell its past from the unit effects. Add "
                "periods or time effects, or explain its change from period to period instead.",
                field=score.problem.name,
            )
        )
    return np.asarray(found.x)
