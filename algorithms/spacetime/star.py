"""Space-time autoregression."""

from __future__ import annotations

from typing import Any

from ...core.messages import msg
from .. import parameters as p
from ..base import Algorithm, Help
from . import model_parameters as m
from .parameters import long_table, panel_options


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
