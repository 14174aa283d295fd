"""Space-time trend and seasons."""

from __future__ import annotations

from ...core.journal import Journal
from ...core.messages import msg
from ...core.spacetime import trend
from ...core.spacetime.panel import Gaps
from ...core.tables.dataset import Dataset
from ...core.tables.panels import LongTable
from ...core.weights.matrix import Weights
from ...reports.spacetime.trend import trend_report
from .._tool import tool
from ..maps.styles import Look, diverging, sequential
from ..result import Result
from . import _series as series
from ._choices import OnGaps
from ._outputs import long_layer


@tool(**series.RANGES)
def space_time_trend(
    journal: Journal,
    input: Dataset,
    id_field: str,
    time_field: str,
    field: str,
    *,
    trend_degree: int = series.BY_TESTS,
    season_length: int = 0,
    units: Dataset | None = None,
    units_id_field: str = "",
    weights: Weights | None = None,
    gaps: OnGaps = OnGaps.REFUSE,
    max_degree: int = 3,
    alpha: float = 0.05,
    classical_tests: bool = False,
) -> Result:
    """Split a field into a trend in space and time, seasons and a remainder."""
    source = LongTable(input, id_field, time_field, units, units_id_field, weights, Gaps[gaps.name])
    panel, space = series.read_series(source, journal, [field], fewest_periods=3)
    settings = trend.TrendSettings(
        series.given(trend_degree),
        season_length,
        max_degree,
        alpha,
        not classical_tests,
        panel.periods.per_year,
    )
    result = trend.space_time_trend(panel[field], space, settings, field, journal.progress)
    journal.tell([*result.warnings, *trend.classical_error_warnings(result)], result.notes)

    title = msg("Trend of {field}", field=field)
    styles = [
        sequential(title, "trend", result.trend),
        diverging(msg("Remainder"), "remainder", result.remainder),
    ]
    outputs = {
        "output": long_layer(panel, series.trend_columns(result), Look(title, styles)),
        "coefficients": series.coefficients(result.fit, robust=False),
    }
    numbers = {"degree_used": result.degree, "r_squared": result.fit.r_squared}
    return Result(outputs, lambda: trend_report(result, panel.periods), numbers, details=result)
