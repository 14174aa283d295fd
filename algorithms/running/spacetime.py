"""Reading the inputs of the trend, STAR and congruent models, and writing what they share."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ...core.arrays import Floats
from ...core.messages import Message, msg
from ...core.spacetime.congruent import CongruentModel
from ...core.spacetime.forecast import Forecast
from ...core.spacetime.pooled import PooledFit
from ...core.spacetime.space import Space
from ...core.spacetime.star import StarSettings
from ...core.spacetime.trend import SpaceTimeTrend, TrendSettings
from ...api.columns import Column
from ...api.maps.styles import Look, diverging, sequential
from ..spacetime.model_parameters import BY_TESTS
from .panel import Panel, read_panel
from .panel_outputs import write_long, write_periods
from ..run import Run


def read_series(run: Run, fields: Sequence[str], fewest_periods: int) -> tuple[Panel, Space]:
    """An unbroken panel, and its units' neighbours and, if they have any, positions."""
    units = run.optional_table("UNITS")
    placed = (run.table() if units is None else units).is_spatial
    panel = read_panel(
        run, fields, geometry=placed, consecutive=True, fewest_periods=fewest_periods
    )
    return panel, Space(panel.weights, panel.shapes.planar if placed else None)


def trend_settings(run: Run, panel: Panel) -> TrendSettings:
    return TrendSettings(
        _given(run, "TREND_DEGREE"),
        run.integer("SEASON_LENGTH"),
        run.integer("MAX_DEGREE"),
        run.number("ALPHA"),
        not run.flag("CLASSICAL_TESTS"),
        panel.periods.per_year,
    )


def star_settings(run: Run) -> StarSettings:
    return StarSettings(
        _given(run, "SPACE_ORDER"),
        _given(run, "TIME_LAGS"),
        run.integer("MAX_SPACE_ORDER"),
        run.integer("MAX_TIME_LAGS"),
        run.number("ALPHA"),
        not run.flag("CLASSICAL_TESTS"),
    )


def _given(run: Run, name: str) -> int | None:
    return run.integer(name) if run.declares(name) and run.integer(name) != BY_TESTS else None


def trend_columns(trend: SpaceTimeTrend) -> list[Column]:
    return [
        Column("trend", trend.trend, msg("Trend")),
        Column("season", trend.season, msg("Seasonal effect")),
        Column("remainder", trend.remainder, msg("Remainder")),
    ]


def write_fit(
    run: Run, panel: Panel, values: Floats, fit: PooledFit, title: Message, first: Sequence[Column]
) -> None:
    """`OUTPUT`: `first`, then fitted values and residuals, which the first periods lack."""
    residuals = np.full(values.shape, np.nan)
    residuals[-len(fit.residuals) :] = fit.residuals
    fitted = Column("fitted", values - residuals, msg("Fitted value"))
    styles = [
        sequential(fitted.alias, "fitted", fitted.values),
        diverging(msg("Residual"), "residual", residuals),
    ]
    columns = [*first, fitted, Column("residual", residuals, msg("Residual"))]
    write_long(run, panel, columns, Look(title, styles))


def write_forecasts(run: Run, panel: Panel, forecast: Forecast, field: str) -> None:
    level = 100 * forecast.level
    columns = [
        Column("forecast", forecast.values, msg("Forecast")),
        Column("fc_se", forecast.errors, msg("Standard error of the forecast")),
        Column("fc_lower", forecast.lower, msg("Lower limit ({level:g}%)", level=level)),
        Column("fc_upper", forecast.upper, msg("Upper limit ({level:g}%)", level=level)),
    ]
    styles = [sequential(column.alias, column.name, column.values) for column in columns[:2]]
    look = Look(msg("Forecast of {field}", field=field), styles)
    periods = panel.periods.following(len(forecast.values))
    write_periods(run, panel, periods, columns, look, "FORECASTS")


def coefficient_columns(fit: PooledFit, robust: bool = True) -> dict[str, Any]:
    """The columns of `COEFFICIENTS`, and with `robust` two more."""
    columns = {
        "term": list(fit.terms),
        "estimate": fit.estimates,
        "std_error": fit.errors(),
        "statistic": fit.estimates / fit.errors(),
        "p_value": fit.p_values(),
    }
    extra = {"robust_se": fit.errors(True), "robust_p": fit.p_values(True)}
    return {**columns, **extra} if robust else columns


def write_stages(run: Run, model: CongruentModel) -> None:
    """`STAGES`: every fit in one table. Robust errors are NULL where they would not hold."""
    tables = [
        {"model": [code] * len(fit.terms), **coefficient_columns(fit, dynamic)}
        for code, (fit, dynamic) in model.stages.items()
    ]
    columns = {
        key: [cell for table in tables for cell in table.get(key, [None] * len(table["term"]))]
        for key in max(tables, key=len)
    }
    run.write_table("STAGES", columns)
