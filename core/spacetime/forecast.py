"""Forecasts from a trend and a STAR model, their intervals, and a check on held-back periods."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy import stats

from ..arrays import Floats
from ..limits import check_design_size
from ..messages import InputError, Message, msg
from ..progress import Progress, part, silent
from .star import Star, fit_star
from .star._bootstrap import DRAWS, replications
from .star._stationarity import next_period
from .trend import SpaceTimeTrend, space_time_trend

_COVERAGE_SHORTFALL = 0.1


@dataclass(frozen=True, eq=False)
class Backtest:
    """The same model, fitted without the last periods and asked for them. One entry per step.

    The errors are root mean squares over units; `no_change_errors` repeat the last known value.
    """

    coverage: Floats
    errors: Floats
    no_change_errors: Floats


@dataclass(frozen=True, eq=False)
class Forecast:
    """Steps ahead × units. Each interval is meant to hold its value with probability `level`."""

    values: Floats
    errors: Floats
    lower: Floats
    upper: Floats
    level: float
    backtest: Backtest | None = None
    warnings: tuple[Message, ...] = ()


def forecast_star(
    trend: SpaceTimeTrend,
    star: Star,
    horizon: int,
    level: float = 0.95,
    seed: int = 0,
    progress: Progress = silent,
) -> Forecast:
    """`star` is the model of `trend.remainder`. Degree and orders are taken as known."""
    if horizon > len(trend.values):
        raise InputError(
            msg(
                "A forecast cannot reach further ahead than the series is long. Set the horizon "
                "to {count} or less.",
                count=len(trend.values),
            )
        )
    forecast = _forecast(trend, star, horizon, level, seed, part(progress, 0, 0.5))
    backtest = _backtest(trend, star, horizon, level, seed, part(progress, 0.5, 1))
    return replace(forecast, backtest=backtest, warnings=_warnings(trend, forecast, backtest))


def _forecast(
    trend: SpaceTimeTrend, star: Star, horizon: int, level: float, seed: int, progress: Progress
) -> Forecast:
    check_design_size(trend.values.size, star.time_lags + 2)
    ahead = _project(star, star.fit.estimates, trend.remainder, horizon)
    with np.errstate(over="ignore", invalid="ignore"):
        variances = _shock_variances(star, horizon, part(progress, 0, 0.2))
        variances += _estimation_variances(trend, star, horizon, seed, part(progress, 0.2, 1))
    if not np.isfinite(variances).all():
        raise InputError(
            msg(
                "The model of “{field}” is explosive, so it gives no forecast. Analyse "
                "logarithms, or set the horizon to 0.",
                field=trend.name,
            )
        )
    values, errors = trend.extrapolate(horizon) + ahead, np.sqrt(variances)
    # Each unit's variance rests on its own residuals, one per period.
    margins = stats.t.isf((1 - level) / 2, len(star.fit.residuals)) * errors
    return Forecast(values, errors, values - margins, values + margins, level)


def _project(star: Star, estimates: Floats, past: Floats, horizon: int) -> Floats:
    """The remainder's expected path, under `estimates` in place of the model's own."""
    coefficients = star.arranged(estimates)
    path = list(past[-max(star.time_lags, 1) :])
    for _ in range(horizon):
        path.append(estimates[0] + next_period(coefficients, star.space, path))
    return np.array(path[-horizon:])


def _shock_variances(star: Star, horizon: int, progress: Progress) -> Floats:
    """What future shocks add. Each period's map of residuals is sent through the model whole,
    which keeps their correlation and unequal sizes without an n × n covariance matrix."""
    shocks = np.ascontiguousarray(star.fit.residuals.T)
    responses = [np.zeros_like(shocks)] * star.time_lags + [shocks]
    squares = []
    for step in range(horizon):
        squares.append(np.square(responses[-1]).mean(axis=1))
        responses = [*responses[1:], next_period(star.coefficients, star.space, responses)]
        progress(step / horizon)
    return np.cumsum(squares, axis=0) * shocks.size / star.fit.df


def _estimation_variances(
    trend: SpaceTimeTrend, star: Star, horizon: int, seed: int, progress: Progress
) -> Floats:
    """What estimating the trend, the seasons and the coefficients adds."""
    squares = np.zeros((horizon, trend.values.shape[1]))
    for draw in replications(trend, star, horizon, seed, progress):
        estimated = draw.trend_error + _project(star, draw.estimates, draw.remainder, horizon)
        squares += np.square(estimated - _project(star, star.fit.estimates, draw.path, horizon))
    return squares / DRAWS


def _backtest(
    trend: SpaceTimeTrend, star: Star, horizon: int, level: float, seed: int, progress: Progress
) -> Backtest | None:
    steps = min(horizon, len(trend.values) // 3)
    known, held = trend.values[:-steps], trend.values[-steps:]
    orders = replace(
        star.settings,
        space_order=star.space_order,
        time_lags=star.short_lags,
        seasonal_lags=star.seasonal_lags,
    )
    try:
        settings = replace(trend.settings, degree=trend.degree)
        early = space_time_trend(known, star.space, settings, trend.name, part(progress, 0, 0.1))
        model = fit_star(early.remainder, star.space, orders, trend.name, part(progress, 0.1, 0.2))
        forecast = _forecast(early, model, steps, level, seed, part(progress, 0.2, 1))
    except InputError:
        return None
    return Backtest(
        ((forecast.lower <= held) & (held <= forecast.upper)).mean(axis=1),
        np.sqrt(np.square(forecast.values - held).mean(axis=1)),
        np.sqrt(np.square(known[-1] - held).mean(axis=1)),
    )


def _warnings(
    trend: SpaceTimeTrend, forecast: Forecast, backtest: Backtest | None
) -> tuple[Message, ...]:
    warnings = []
    if backtest is None:
        warnings.append(
            msg(
                "The series is too short to try the forecasts on past periods, so they are "
                "untested."
            )
        )
    elif backtest.coverage.mean() < forecast.level - _COVERAGE_SHORTFALL:
        warnings.append(
            msg(
                "Tried on the last periods, the {level:.0%} intervals held only {share:.0%} of "
                "the real values. Take them as too narrow, and try another trend degree or "
                "seasons.",
                level=forecast.level,
                share=float(backtest.coverage.mean()),
            )
        )
    if backtest is not None and backtest.errors.mean() > backtest.no_change_errors.mean():
        warnings.append(
            msg(
                "Tried on the last periods, the forecasts missed by more than repeating the last "
                "known value would have. Try another trend degree or seasons."
            )
        )
    if trend.values.min() >= 0 > forecast.values.min():
        warnings.append(
            msg(
                "Some forecasts are negative, although “{field}” never is. Analyse its logarithm "
                "to keep them above zero.",
                field=trend.name,
            )
        )
    return tuple(warnings)
