"""Space-time autoregression."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...core.messages import msg
from ...core.progress import part
from .. import parameters as p
from ..base import Algorithm, Help
from . import model_parameters as m
from .parameters import long_table, panel_options

if TYPE_CHECKING:
    from ..run import Run


class SpaceTimeAutoregression(Algorithm):
    ID = "star"
    TITLE = msg("Space-time autoregression and forecast (STAR)")
    TAGS = ("forecast", "prediction", "STARMA", "diffusion", "time series")
    HELP = Help(
        when=msg(
            "Use it to learn how a unit's value depends on its own past and on its neighbours' "
            "past, and to forecast every unit a few periods ahead."
        ),
        adds=msg(
            "A copy of the table with fitted values and residuals, and a layer of forecasts with "
            "intervals, both ready for the temporal controller; the coefficients; and a report."
        ),
        reading=msg(
            "The model describes departures from the trend and seasons. L0_t1 is the unit's own "
            "previous period, L1_t1 its neighbours' previous period, and so on. Before you use a "
            "forecast, see in the report how it did on the last known periods."
        ),
    )

    def declare(self) -> list[Any]:
        order, lags = (
            msg("Spatial order (−1: chosen by tests)"),
            msg("Time lags (−1: chosen by tests)"),
        )
        return [
            *long_table(),
            p.field("FIELD", msg("Field to analyse")),
            m.trend_degree(),
            m.season_length(),
            p.explained(
                p.integer("SPACE_ORDER", order, m.BY_TESTS, m.BY_TESTS, m.MAX_SPACE_ORDER),
                msg("0 is the unit alone, 1 adds its neighbours, and 2 their neighbours."),
            ),
            p.explained(
                p.integer("TIME_LAGS", lags, m.BY_TESTS, m.BY_TESTS, m.MAX_TIME_LAGS),
                msg("How many earlier periods enter the model."),
            ),
            p.integer("HORIZON", msg("Periods to forecast"), 3, 0, 120),
            *panel_options(standardise=False),
            p.advanced(p.number("LEVEL", msg("Level of the forecast intervals"), 0.95, 0.5, 0.999)),
            m.max_degree(),
            *map(p.advanced, m.max_orders()),
            *m.test_options(),
            p.seed(),
            p.layer_output(msg("STAR model")),
            p.table_output("FORECASTS", msg("Forecasts"), by_default=True),
            p.table_output("COEFFICIENTS", msg("Coefficients")),
            p.report(),
            m.degree_used(),
            p.number_output("SPACE_ORDER_USED", msg("Spatial order used")),
            p.number_output("TIME_LAGS_USED", msg("Time lags used")),
            p.number_output("SPECTRAL_RADIUS", msg("Spectral radius (stationary below 1)")),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        from ...core.spacetime.forecast import forecast_star
        from ...core.spacetime.star import fit_star, star_warnings
        from ...core.spacetime.star_bias import correct_bias
        from ...core.spacetime.trend import space_time_trend
        from ...reports.spacetime.star import star_report
        from ..running import spacetime

        field, horizon, seed = run.text("FIELD"), run.integer("HORIZON"), run.integer("SEED")
        panel, space = spacetime.read_series(run, [field], fewest_periods=4)
        settings = spacetime.trend_settings(run, panel)
        trend = space_time_trend(panel[field], space, settings, field, part(run.progress, 0, 0.15))
        run.journal.tell(trend.warnings, trend.notes)
        orders = spacetime.star_settings(run)
        star = fit_star(trend.remainder, space, orders, field, part(run.progress, 0.15, 0.3))
        corrected = correct_bias(trend, star, seed, part(run.progress, 0.3, 0.5))
        run.journal.tell([*star_warnings(star), *corrected.warnings], star.notes)
        forecast = None
        if horizon:
            level = run.number("LEVEL")
            forecast = forecast_star(trend, star, horizon, level, seed, part(run.progress, 0.5, 1))
            run.journal.tell(forecast.warnings)
            spacetime.write_forecasts(run, panel, forecast, field)

        title = msg("STAR model of {field}", field=field)
        parts = spacetime.trend_columns(trend)
        spacetime.write_fit(run, panel, panel[field], star.fit, title, parts)
        columns = spacetime.coefficient_columns(star.fit)
        run.write_table("COEFFICIENTS", {**columns, "corrected": corrected.estimates})
        run.write_report(
            lambda: star_report(trend, star, corrected, forecast, panel.periods, panel.ids)
        )
        return {
            "DEGREE_USED": trend.degree,
            "SPACE_ORDER_USED": star.space_order,
            "TIME_LAGS_USED": star.time_lags,
            "SPECTRAL_RADIUS": star.radius,
        }
