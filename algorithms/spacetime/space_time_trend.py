"""Space-time trend and seasons."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...core.messages import msg
from .. import parameters as p
from ..base import Algorithm, Help
from . import model_parameters as m
from .parameters import long_table, panel_options

if TYPE_CHECKING:
    from ..run import Run


class SpaceTimeTrend(Algorithm):
    ID = "spacetimetrend"
    TITLE = msg("Space-time trend and seasons")
    TAGS = ("trend surface", "seasonality", "decomposition", "detrend", "time series")
    HELP = Help(
        when=msg(
            "Use it to see how a variable drifts across the map and over time, how it swings with "
            "the seasons, and which units depart from both."
        ),
        adds=msg(
            "A copy of the table with the fields trend, season and remainder, ready for the "
            "temporal controller; the coefficients; and a report."
        ),
        reading=msg(
            "The three fields add up to the variable. A positive remainder means that a unit is "
            "higher than its position and the date would suggest. The trend describes the "
            "observed periods; for forecasts use “Space-time autoregression”."
        ),
    )

    def declare(self) -> list[Any]:
        return [
            *long_table(),
            p.field("FIELD", msg("Field to analyse")),
            m.trend_degree(),
            m.season_length(),
            *panel_options(standardise=False),
            m.max_degree(),
            *m.test_options(),
            p.layer_output(msg("Space-time trend")),
            p.table_output("COEFFICIENTS", msg("Coefficients")),
            p.report(),
            m.degree_used(),
            p.number_output("R_SQUARED", msg("Share of variance explained (R²)")),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        from ...core.spacetime.trend import classical_error_warnings, space_time_trend
        from ...api.maps.styles import Look, diverging, sequential
        from ...reports.spacetime.trend import trend_report
        from ..running import spacetime
        from ..running.panel_outputs import write_long

        field = run.text("FIELD")
        panel, space = spacetime.read_series(run, [field], fewest_periods=3)
        settings = spacetime.trend_settings(run, panel)
        result = space_time_trend(panel[field], space, settings, field, run.progress)
        run.journal.tell([*result.warnings, *classical_error_warnings(result)], result.notes)

        title = msg("Trend of {field}", field=field)
        styles = [
            sequential(title, "trend", result.trend),
            diverging(msg("Remainder"), "remainder", result.remainder),
        ]
        write_long(run, panel, spacetime.trend_columns(result), Look(title, styles))
        run.write_table("COEFFICIENTS", spacetime.coefficient_columns(result.fit, robust=False))
        run.write_report(lambda: trend_report(result, panel.periods))
        return {"DEGREE_USED": result.degree, "R_SQUARED": result.fit.r_squared}
