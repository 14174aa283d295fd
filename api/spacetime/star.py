"""Space-time autoregression."""

from __future__ import annotations

from ...core.journal import Journal
from ...core.messages import msg
from ...core.progress import part
from ...core.spacetime.forecast import Forecast, forecast_star
from ...core.spacetime.panel import Gaps
from ...core.spacetime.star import StarSettings, fit_star, star_warnings
from ...core.spacetime.star_bias import correct_bias
from ...core.spacetime.trend import TrendSettings, space_time_trend
from ...core.tables.dataset import Dataset
from ...core.tables.panels import LongTable, Panel
from ...core.weights.matrix import Weights
from ...reports.spacetime.star import star_report
from .._tool import DEFAULT_SEED, tool
from ..columns import Column
from ..maps.styles import Look, sequential
from ..result import Output, Result
from . import _series as series
from ._choices import OnGaps
from ._outputs import period_layer


@tool(**series.RANGES, horizon=(0, 120), level=(0.5, 0.999))
def star(
    journal: Journal,
    input: Dataset,
    id_field: str,
    time_field: str,
    field: str,
    *,
    trend_degree: int = series.BY_TESTS,
    season_length: int = 0,
    space_order: int = series.BY_TESTS,
    time_lags: int = series.BY_TESTS,
    horizon: int = 3,
    units: Dataset | None = None,
    units_id_field: str = "",
    weights: Weights | None = None,
    gaps: OnGaps = OnGaps.REFUSE,
    level: float = 0.95,
    max_degree: int = 3,
    max_space_order: int = 2,
    max_time_lags: int = 3,
    alpha: float = 0.05,
    classical_tests: bool = False,
    seed: int = DEFAULT_SEED,
) -> Result:
    """Explain a field by its own and its neighbours' past, and forecast every unit."""
    source = LongTable(input, id_field, time_field, units, units_id_field, weights, Gaps[gaps.name])
    panel, space = series.read_series(source, journal, [field], fewest_periods=4)
    robust, progress = not classical_tests, journal.progress
    settings = TrendSettings(
        series.given(trend_degree), season_length, max_degree, alpha, robust, panel.periods.per_year
    )
    trend = space_time_trend(panel[field], space, settings, field, part(progress, 0, 0.15))
    journal.tell(trend.warnings, trend.notes)
    orders = StarSettings(
        series.given(space_order),
        series.given(time_lags),
        max_space_order,
        max_time_lags,
        alpha,
        robust,
        season_length,
    )
    model = fit_star(trend.remainder, space, orders, field, part(progress, 0.15, 0.3))
    corrected = correct_bias(trend, model, seed, part(progress, 0.3, 0.5))
    journal.tell([*star_warnings(model), *corrected.warnings], model.notes)
    forecast = None
    if horizon:
        forecast = forecast_star(trend, model, horizon, level, seed, part(progress, 0.5, 1))
        journal.tell(forecast.warnings)

    title, parts = msg("STAR model of {field}", field=field), series.trend_columns(trend)
    return Result(
        {
            "forecasts": lambda: _forecasts(panel, forecast, field) if forecast else None,
            "output": series.fit_layer(panel, panel[field], model.fit, title, parts),
            "coefficients": series.coefficients(
                model.fit, Column("corrected", corrected.estimates)
            ),
        },
        lambda: star_report(trend, model, corrected, forecast, panel.periods, panel.names),
        {
            "degree_used": trend.degree,
            "space_order_used": model.space_order,
            "time_lags_used": model.time_lags,
            "spectral_radius": model.radius,
        },
        details=model,
    )


def _forecasts(panel: Panel, forecast: Forecast, field: str) -> Output:
    level = 100 * forecast.level
    columns = [
        Column("forecast", forecast.values, msg("Forecast")),
        Column("fc_se", forecast.errors, msg("Standard error of the forecast")),
        Column("fc_lower", forecast.lower, msg("Lower limit ({level:g}%)", level=level)),
        Column("fc_upper", forecast.upper, msg("Upper limit ({level:g}%)", level=level)),
    ]
    styles = [sequential(column.alias, column.name, column.values) for column in columns[:2]]
    look = Look(msg("Forecast of {field}", field=field), styles)
    return period_layer(panel, panel.periods.following(len(forecast.values)), columns, look)
