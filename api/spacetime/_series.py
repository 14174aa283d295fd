"""The inputs and outputs that the trend, STAR and congruent models share."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from ...core.arrays import Floats
from ...core.journal import Journal
from ...core.messages import Message, msg
from ...core.spacetime.pooled import PooledFit
from ...core.spacetime.space import Space
from ...core.spacetime.trend import SpaceTimeTrend
from ...core.tables.panels import LongTable, Panel, read_panel
from ..columns import Column
from ..maps.styles import Look, diverging, sequential
from ..regressions._outputs import coefficient_table
from ..result import Output
from ._outputs import long_layer, note_dates

BY_TESTS = -1
RANGES: dict[str, Any] = {
    "trend_degree": (BY_TESTS, 6),
    "max_degree": (0, 6),
    "season_length": (0, 60),
    "space_order": (BY_TESTS, 10),
    "max_space_order": (0, 10),
    "time_lags": (BY_TESTS, 24),
    "max_time_lags": (1, 24),
}


def read_series(
    source: LongTable, journal: Journal, fields: Sequence[str], fewest_periods: int
) -> tuple[Panel, Space]:
    """An unbroken panel, and its units' neighbours and, if they have any, positions."""
    placed = source.is_placed
    panel = read_panel(
        source, journal, fields, geometry=placed, consecutive=True, fewest_periods=fewest_periods
    )
    note_dates(panel.periods, journal)
    return panel, Space(panel.weights, panel.shapes.planar if placed else None)


def given(order: int) -> int | None:
    return None if order == BY_TESTS else order


def trend_columns(trend: SpaceTimeTrend) -> list[Column]:
    return [
        Column("trend", trend.trend, msg("Trend")),
        Column("season", trend.season, msg("Seasonal effect")),
        Column("remainder", trend.remainder, msg("Remainder")),
    ]


def fit_layer(
    panel: Panel, values: Floats, fit: PooledFit, title: Message, first: Sequence[Column]
) -> Output:
    """`first`, then fitted values and residuals, which the first periods lack."""
    residuals = np.full(values.shape, np.nan)
    residuals[-len(fit.residuals) :] = fit.residuals
    fitted = Column("fitted", values - residuals, msg("Fitted value"))
    styles = [
        sequential(fitted.alias, "fitted", fitted.values),
        diverging(msg("Residual"), "residual", residuals),
    ]
    columns = [*first, fitted, Column("residual", residuals, msg("Residual"))]
    return long_layer(panel, columns, Look(title, styles))


def coefficients(fit: PooledFit, *more: Column, robust: bool = True) -> Output:
    """The table of every regression, with `robust` two further columns, and then `more`."""
    table, sturdy = coefficient_table(fit.table()), fit.table(robust=True)
    extra = [Column("robust_se", sturdy.std_errors), Column("robust_p", sturdy.p_values)]
    return replace(table, columns=[*table.columns, *(extra if robust else ()), *more])
