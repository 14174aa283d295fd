"""Regression for counts: Poisson, negative binomial, and Poisson with a spatial effect."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from enum import IntEnum
from functools import cached_property

import numpy as np
from scipy import optimize, special, stats

from ...arrays import Bools, Floats, Sparse
from ...checks import check_variable
from ...messages import InputError, Message, examples, msg
from ...progress import Progress, silent
from ...tables.design import Design
from ...tables.unknown import Prediction
from ..inference import Estimates, Test
from ._car import Graph, fit_car
from ._shared import (
    FEW_EVENTS,
    LEVEL,
    Basis,
    Likelihood,
    Unbounded,
    check_size,
    few_events,
    maximise,
    residual_moran,
    row_variances,
    separating_terms,
)
from .wording import clustered_residuals

MAX_AREAS = 500_000
LIKELY = 0.95

_ALONE = 1e-10
_Z = float(special.ndtri(0.975))


class CountModel(IntEnum):
    POISSON_CAR = 0
    POISSON = 1
    NEGATIVE_BINOMIAL = 2


@dataclass(frozen=True, eq=False)
class Rates:
    """One model's log risks with their `variances`. A count's variance is μ + μ²/`theta`.

    `at_fit` are the variances if the spatial effect's precision were known.
    """

    coefficients: Estimates
    log_risks: Floats
    variances: Floats
    at_fit: Floats
    theta: float = math.inf


@dataclass(frozen=True, eq=False)
class CountFit:
    """`counts` is NaN in the rows to predict. `models` holds the plain ones too, to compare.

    `precision` is τ: infinite where the spatial effect vanishes, and NaN without one.
    """

    model: CountModel
    counts: Floats
    exposure: Floats
    models: Mapping[CountModel, Rates]
    precision: float
    dispersion: float
    ols_error: float
    tests: tuple[Test, ...]
    islands: Bools
    warnings: tuple[Message, ...]
    notes: tuple[Message, ...]

    @property
    def rates(self) -> Rates:
        return self.models[self.model]

    @property
    def known(self) -> Bools:
        return ~np.isnan(self.counts)

    @property
    def overall_rate(self) -> float:
        return float(np.nansum(self.counts) / self.exposure[self.known].sum())

    @property
    def risks(self) -> Floats:
        return _exp(self.rates.log_risks)

    @property
    def fitted(self) -> Floats:
        return self.exposure * self.risks

    @property
    def risk_limits(self) -> tuple[Floats, Floats]:
        reach = _Z * np.sqrt(self.rates.variances)
        return _exp(self.rates.log_risks - reach), _exp(self.rates.log_risks + reach)

    @property
    def exceedance(self) -> Floats:
        """The probability that the risk is above the overall rate."""
        gaps = self.rates.log_risks - math.log(self.overall_rate)
        return np.asarray(special.ndtr(gaps / np.sqrt(self.rates.variances)))

    def rate_ratios(self, steps: Floats | float = 1.0) -> Floats:
        """For each term, a row of the ratio and its 95% limits when it is `steps` higher."""
        found = self.rates.coefficients
        with np.errstate(over="ignore"):
            return np.asarray(np.exp(np.vstack([found.estimates, found.intervals().T]) * steps).T)

    @cached_property
    def prediction(self) -> Prediction:
        """The limits are whole numbers, so they hold a missing count with at least 95%."""
        values, spreads = self.fitted[~self.known], np.sqrt(self.rates.variances[~self.known])
        limits = (_quantile(share, values, spreads, self.rates.theta) for share in (0.025, 0.975))
        return Prediction(values, *limits)

    def error(self, model: CountModel) -> float:
        """The root mean square error of `left_out`."""
        return math.sqrt(np.nanmean((self.counts[self.known] - self.left_out(model)) ** 2))

    def left_out(self, model: CountModel) -> Floats:
        """Each known count as predicted from all the others, by one Newton step from the fit.

        NaN for a row that alone decides a coefficient.
        """
        rates, rows = self.models[model], self.known
        means, variances = self.exposure[rows] * _exp(rates.log_risks[rows]), rates.at_fit[rows]
        damping = 1 + means / rates.theta
        rest = 1 - variances * means / damping
        rest[rest < _ALONE] = np.nan
        shifts = variances * (self.counts[rows] - means) / damping / rest
        return means * _exp(-shifts)


def check_areas(count: int, links: float = 0) -> None:
    check_size(count, MAX_AREAS, links)


def fit_counts(
    counts: Floats,
    exposure: Floats,
    design: Design,
    weights: Sparse | None,
    model: CountModel,
    name: str = "y",
    progress: Progress = silent,
) -> CountFit:
    """`exposure` is positive. The plain models use `weights`, if given, to test their residuals."""
    known, spatial = ~np.isnan(counts), model == CountModel.POISSON_CAR
    if spatial and weights is not None:
        check_areas(len(counts), weights.nnz)
    basis, y = Basis.of(design, known, name), counts[known]
    check_variable(y, name)
    # In units of the overall rate, so that zero coefficients are a good start.
    level = math.log(y.sum() / exposure[known].sum())
    matrix, expected = basis.matrix[known], exposure[known] * math.exp(level)
    shift = np.linalg.solve(basis.back, level * np.eye(len(basis.terms))[0])

    def plain(values: Floats, theta: float) -> Rates:
        means = expected * _exp(matrix @ values)
        covariance = np.linalg.inv(matrix.T @ (matrix * (means / (1 + means / theta))[:, None]))
        variances = row_variances(basis.matrix, covariance)
        estimates = basis.estimates(values + shift, covariance)
        return Rates(estimates, basis.matrix @ values + level, variances, variances, theta)

    poisson = _poisson_fit(y, expected, basis, design, known, name)
    binomial, theta, gain = _negative_binomial(y, expected, matrix, poisson, progress)
    models = {
        CountModel.POISSON: plain(poisson, math.inf),
        CountModel.NEGATIVE_BINOMIAL: plain(binomial, theta),
    }
    precision, islands, graph = math.nan, np.zeros(len(counts), dtype=bool), None
    if spatial:
        graph = Graph(weights, known)
        sizes = np.where(known, exposure * math.exp(level), 0)
        car = fit_car(
            np.nan_to_num(counts), sizes, basis.matrix, graph, poisson, 1 / theta, progress
        )
        estimates = basis.estimates(car.values + shift, car.covariance)
        # The mode overstates the intercept, by an amount that does not shrink as the map grows.
        estimates.std_errors[0] = math.hypot(estimates.std_errors[0], basis.back[0] @ car.skew)
        log_risks = basis.matrix @ car.values + car.effects + level
        models[model] = Rates(estimates, log_risks, car.mean_squares, car.variances)
        precision, islands = math.inf if car.vanishes else car.precision, graph.islands

    def residuals(of: CountModel) -> Floats:
        means = (exposure * _exp(models[of].log_risks))[known]
        return np.asarray((y - means) / np.sqrt(means + means**2 / models[of].theta))

    links = None if weights is None else weights[known][:, known]
    p_value = special.chdtrc(1, 2 * gain) / 2 if gain else 1.0
    tests = [Test("overdispersion", 2 * gain, 1, float(p_value))]
    if spatial:
        tests += residual_moran("moran_poisson", residuals(CountModel.POISSON), links)
    tests += residual_moran("moran_residuals", residuals(model), links)
    dispersion = float((residuals(CountModel.POISSON) ** 2).sum() / (len(y) - matrix.shape[1]))
    warnings = [*_misfit_warnings(model, tests, dispersion), *_thin_warnings(y, design, graph)]
    notes = tuple(_notes(model, precision, theta, graph))
    found = precision, dispersion, _ols_error(y, exposure[known], matrix), tuple(tests), islands
    return CountFit(model, counts, exposure, models, *found, tuple(warnings), notes)


def _exp(values: Floats) -> Floats:
    return np.exp(np.clip(values, -300, 300))


def _likelihood(y: Floats, expected: Floats, theta: float = math.inf) -> Likelihood:
    """Without the terms that the coefficients do not enter."""

    def at(predictor: Floats) -> tuple[float, Floats, Floats]:
        means = expected * _exp(predictor)
        if math.isinf(theta):
            return float(y @ predictor - means.sum()), y - means, means
        damping = 1 + means / theta
        height = y @ predictor - (y + theta) @ np.log1p(means / theta)
        return float(height), (y - means) / damping, means / damping * (1 + y / theta) / damping

    return at


def _poisson_fit(
    y: Floats, expected: Floats, basis: Basis, design: Design, known: Bools, name: str
) -> Floats:
    likelihood = _likelihood(y, expected)
    try:
        return maximise(basis.matrix[known], likelihood)
    except Unbounded as error:
        terms = separating_terms(design, known, likelihood, (basis.back @ error.direction)[1:])
        raise InputError(
            msg(
                "“{field}” is zero in every row that is singled out by {terms}, so no rate ratio "
                "can be estimated (perfect separation). Merge that category with another, or leave "
                "the variable out.",
                field=name,
                terms=examples(terms),
            )
        ) from None


def _negative_binomial(
    y: Floats, expected: Floats, matrix: Floats, poisson: Floats, progress: Progress
) -> tuple[Floats, float, float]:
    """The coefficients, θ, and the gain in log-likelihood over the Poisson model."""
    values = poisson

    def slope(log_theta: float) -> float:
        nonlocal values
        progress(0)
        theta = math.exp(log_theta)
        values = maximise(matrix, _likelihood(y, expected, theta), values)
        means = expected * _exp(matrix @ values)
        steps = special.digamma(y + theta) - special.digamma(theta) - np.log1p(means / theta)
        return float(theta * (steps + (means - y) / (means + theta)).sum())

    high = math.log(1e3 * max(y.mean(), 1))
    if slope(high) >= 0:
        return poisson, math.inf, 0.0
    while slope(high - 2) < 0:  # Any count above zero turns the slope as θ nears zero.
        high -= 2
    theta = math.exp(optimize.brentq(slope, high - 2, high, xtol=1e-9))
    means = expected * _exp(matrix @ values)
    wide = stats.nbinom.logpmf(y, theta, theta / (theta + means)).sum()
    narrow = stats.poisson.logpmf(y, expected * _exp(matrix @ poisson)).sum()
    return values, theta, max(float(wide - narrow), 0.0)


def _ols_error(y: Floats, exposure: Floats, matrix: Floats) -> float:
    """In counts, of least squares on the rates with each row left out. `matrix` is orthogonal."""
    errors = y - exposure * (matrix @ (matrix.T @ (y / exposure))) / len(y)
    rest = 1 - (matrix**2).sum(axis=1) / len(y)
    return math.sqrt(np.mean((errors / rest)[rest > _ALONE] ** 2))


def _quantile(share: float, medians: Floats, spreads: Floats, theta: float) -> Floats:
    """Of a count whose mean is lognormal, by bisection.

    A Poisson count is at most k when a gamma variable of shape k + 1 exceeds its mean. The
    quadrature runs over the narrower of the two, so that its integrand is smooth.
    """
    nodes, masses = np.polynomial.hermite_e.hermegauss(15)
    masses, logs, spreads = masses / masses.sum(), np.log(medians)[:, None], spreads[:, None]
    means, levels = _exp(logs + spreads * nodes), special.ndtr(nodes)

    def at_most(count: Floats) -> Floats:
        shape = count[:, None] + 1
        if math.isfinite(theta):
            return np.asarray(special.betainc(theta, shape, theta / (theta + means)) @ masses)
        found = special.gammaincc(shape, means)
        wide = (spreads**2 * shape > 1)[:, 0]
        gammas = np.log(special.gammaincinv(shape[wide], levels))
        found[wide] = special.ndtr((gammas - logs[wide]) / spreads[wide])
        return np.asarray(found @ masses)

    low = np.full(len(medians), -1.0)
    high = np.ceil(medians * _exp(3 * spreads[:, 0]) * (4 + 50 / theta) + 10).clip(max=1e15)
    while (high - low > 1).any():
        middle = np.ceil((low + high) / 2)
        enough = at_most(middle) >= share
        low, high = np.where(enough, low, middle), np.where(enough, middle, high)
        low = np.minimum(low, high - 1)
    return high


def _misfit_warnings(model: CountModel, tests: list[Test], dispersion: float) -> Iterator[Message]:
    failed = {test.name: test.p_value for test in tests if test.p_value < LEVEL}
    if model == CountModel.POISSON and "overdispersion" in failed:
        yield msg(
            "The counts vary {ratio:.1f} times as much as the Poisson model allows (p {p:p}), so "
            "its intervals are too narrow and its p-values too small. Choose the spatial model or "
            "the negative binomial.",
            ratio=dispersion,
            p=failed["overdispersion"],
        )
    if model != CountModel.POISSON_CAR and "moran_residuals" in failed:
        yield clustered_residuals(failed["moran_residuals"])


def _thin_warnings(y: Floats, design: Design, graph: Graph | None) -> Iterator[Message]:
    if y.sum() < FEW_EVENTS * (len(design.terms) + 1):
        yield few_events(int(y.sum()))
    if graph is not None and graph.components > 1:
        yield msg(
            "The map falls into separate parts ({count}). The spatial effect averages zero in "
            "each, so it cannot raise or lower a whole part. If they may differ, add a text field "
            "that names the part as an explanatory variable, or use weights that link them.",
            count=graph.components,
        )


def _notes(
    model: CountModel, precision: float, theta: float, graph: Graph | None
) -> Iterator[Message]:
    if graph is not None and not graph.was_symmetric:
        yield msg("The spatial effect needs mutual neighbours, so one-way links count both ways.")
    if math.isinf(precision) or (model == CountModel.NEGATIVE_BINOMIAL and math.isinf(theta)):
        yield msg("This model found nothing to add to Poisson regression, and has its estimates.")
