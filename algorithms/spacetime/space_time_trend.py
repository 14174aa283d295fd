"""Space-time trend and seasons."""

from __future__ import annotations

from typing import Any

from ...core.messages import msg
from .. import parameters as p
from ..base import Algorithm, Help
from . import model_parameters as m
from .parameters import long_table, panel_options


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
