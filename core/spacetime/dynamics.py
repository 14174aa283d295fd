"""How a change works through y_t = τy_(t−1) + ρWy_t + ηWy_(t−1) + X_tβ + WX_tθ over time.

Every matrix here is a function of W, so its trace is a sum over W's eigenvalues ω.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from enum import IntEnum

import numpy as np
from scipy import special

from ..arrays import Floats
from ..regression.impacts import Impacts, impacts_of
from ..regression.inference import Estimates, Test
from ..regression.process import SpatialProcess
from ..tables.transforms import Forms
from .panel_fit import PanelFit

_LEVEL = 0.05
_STEP = 1e-5
_HORIZONS = (10, 60)
_LEFT_AT_HORIZON = 0.03
_MOST_LINKS = 20_000_000


class Dynamic(IntEnum):
    NO = 0
    OWN_AND_NEIGHBOURS = 1
    OWN = 2


@dataclass(frozen=True, eq=False)
class Dynamics:
    """`root` is the share of a shock that is left after a period, where it fades most slowly.

    `direct` and `total` have a row for each period from a lasting change on, and a column for each
    row of the impacts. They and `long_run` are None unless the process is stable.
    """

    root: float
    stability: Test
    long_run: Impacts | None = None
    direct: Floats | None = None
    total: Floats | None = None


@dataclass(frozen=True, eq=False)
class Ratios(Estimates):
    """Estimates that share an uncertain denominator, with Fieller's intervals and tests.

    `doubt` is the denominator's relative variance, and `ties` are the estimates' covariances with
    its logarithm. Symmetric intervals would end too early on the side away from zero.
    """

    doubt: float
    ties: Floats

    @property
    def statistics(self) -> Floats:
        value = self.estimates
        variance = self.std_errors**2 + 2 * value * self.ties + value**2 * self.doubt
        return value / np.sqrt(np.where(variance > 0, variance, np.nan))

    def intervals(self, level: float = 0.95) -> Floats:
        square = _quantile(self.degrees_of_freedom, level) ** 2
        room = 1 - square * self.doubt
        if room <= 0:
            return np.tile([-np.inf, np.inf], (len(self.terms), 1))
        shift = square * self.ties / room
        reach = np.sqrt(shift**2 + square * self.std_errors**2 / room)
        return (self.estimates - shift)[:, None] + np.outer(reach, [-1, 1])


def _quantile(df: Floats | float, level: float) -> float:
    return float(Estimates(("",), np.zeros(1), np.ones(1), np.min(df)).intervals(level)[0, 1])


def eigenvalues(process: SpatialProcess) -> tuple[np.ndarray, np.ndarray]:
    """With their multiplicities. A large matrix's sketch is made exact for W's first powers."""
    spectrum = process.log_determinant.spectrum
    if process.is_exact:
        return spectrum.values, spectrum.counts
    matrix = process.matrix / spectrum.highest
    traces, power = [process.n, 0.0, matrix.multiply(matrix.T).sum()], matrix
    while len(traces) < 7 and power.nnz * matrix.nnz / process.n < _MOST_LINKS:
        previous, power = power, power @ matrix
        traces += [power.multiply(previous.T).sum(), power.multiply(power.T).sum()]
    powers = np.vander(spectrum.values / spectrum.highest, len(traces), increasing=True)
    weighted = powers.T * spectrum.counts
    factors = np.linalg.lstsq(weighted @ powers, traces - weighted.sum(axis=1), rcond=None)[0]
    return spectrum.values, spectrum.counts * (1 + powers @ factors)


def responses(tau: float, eta: float, rho: float, values: np.ndarray, periods: int) -> np.ndarray:
    """What is left of a shock after 0, 1, … periods (rows), for each eigenvalue."""
    spread = 1 / (1 - rho * values)
    return np.asarray(spread * ((tau + eta * values) * spread) ** np.arange(periods)[:, None])


def dynamics_of(fit: PanelFit, forms: Forms) -> Dynamics:
    picks = np.zeros((3, len(fit.terms)))
    for row, term in (*enumerate(fit.time_lags), (2, "rho")):
        picks[row, fit.terms.index(term)] = 1
    tau, eta, rho = picks @ fit.estimates
    ends = 1 / np.array(fit.process.bounds)
    root = float(np.abs((tau + eta * ends) / (1 - rho * ends)).max())
    # |τ + ηω| < 1 − ρω is four linear conditions, and the test is of the most doubtful.
    sums = np.array([[sign, sign * end, end] for end in ends for sign in (1, -1)]) @ picks
    errors = np.sqrt(((sums @ fit.covariance) * sums).sum(axis=1))
    statistic = float(((sums @ fit.estimates - 1) / errors).max())
    # Doubled, so that a rejection means a 95% interval below one, and a bounded long run.
    p_value = 2 * special.stdtr(min(np.min(fit.degrees_of_freedom), 1e9), min(statistic, 0))
    test = Test("stability", statistic, np.nan, float(p_value))
    if statistic >= 0:
        return Dynamics(root, test)
    horizon = np.log(_LEFT_AT_HORIZON) / np.log(max(root, 0.1))
    paths = _paths(fit, forms, (tau, eta, rho), int(np.clip(horizon, *_HORIZONS)) + 1)
    long_run = _long_run(fit, forms, picks)
    if test.p_value < _LEVEL:
        # 1 − τ − (ρ + η)ω at the highest ω divides the total impact.
        left = 1 - sums[2] @ fit.estimates
        shift = -_STEP * fit.covariance @ sums[2] / errors[2]
        moved = _long_run(replace(fit, estimates=fit.estimates + shift), forms, picks)

        def ratios(here: Estimates, there: Estimates) -> Ratios:
            ties = (there.estimates - here.estimates) / _STEP * errors[2] / left
            return Ratios(**vars(here), doubt=(errors[2] / left) ** 2, ties=ties)

        long_run = replace(
            long_run,
            indirect=ratios(long_run.indirect, moved.indirect),
            total=ratios(long_run.total, moved.total),
        )
    return Dynamics(root, test, long_run, *paths)


def _long_run(fit: PanelFit, forms: Forms, picks: Floats) -> Impacts:
    """The steady state is a static model, with β, θ and ρ + η each divided by 1 − τ."""
    kept = 1 - picks[0] @ fit.estimates
    mix = (np.eye(len(fit.terms)) + np.outer(picks[2], picks[1])) / kept
    estimates = mix @ fit.estimates
    slopes = mix + np.outer(estimates, picks[0]) / kept
    covariance = slopes @ fit.covariance @ slopes.T
    steady = Estimates(fit.terms, estimates, np.sqrt(covariance.diagonal()), fit.degrees_of_freedom)
    return impacts_of(steady, covariance, fit.regressors, fit.process, forms)


def _paths(
    fit: PanelFit, forms: Forms, parameters: tuple[float, float, float], periods: int
) -> tuple[Floats, Floats]:
    process, (tau, eta, rho) = fit.process, parameters
    values, counts = eigenvalues(process)
    left = responses(tau, eta, rho, values, periods) * counts / process.n
    direct = np.column_stack([left.sum(axis=1), left @ values]).real.cumsum(axis=0)
    pushes = np.column_stack([np.ones(process.n), process.row_sums])
    level, total = np.zeros_like(pushes), []
    for _ in range(periods):
        level = process.solve(rho, tau * level + eta * process.lag(level) + pushes)
        total.append(level.mean(axis=0))
    slopes = _slopes(fit, forms)
    return direct @ slopes, np.array(total) @ slopes


def _slopes(fit: PanelFit, forms: Forms) -> Floats:
    """β and θ (rows) of each variable, with those of its square at its mean."""
    lags = {of: term for term, of in fit.regressors.lag_of.items()}

    def pair(term: str) -> Floats:
        return np.array(
            [fit[name] if name in fit.terms else 0.0 for name in (term, lags.get(term, ""))]
        )

    slopes = {name: pair(name) for name in fit.regressors.variables if name not in forms.squares}
    for name, form in forms.terms.items():
        if form.square:
            slopes[name] += form.square.slope(form.mean) * pair(form.square.term)
    return np.reshape(list(slopes.values()), (-1, 2)).T
