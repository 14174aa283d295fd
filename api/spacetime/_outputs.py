"""The results of a `Panel`: by unit and period for the temporal controller, or by unit."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...core.arrays import Ints
from ...core.journal import Journal
from ...core.messages import msg
from ...core.spacetime.periods import Periods
from ...core.tables.dataset import Dataset
from ...core.tables.panels import Panel
from ..columns import Column
from ..maps.styles import Look
from ..result import Output

PERIOD_FIELDS = ("t_start", "t_end")


def long_layer(panel: Panel, columns: Sequence[Column], look: Look) -> Output:
    """A copy of the long table with its units' geometry, T × n `columns`, and dates."""
    table, units = panel.table, panel.all_units
    if units.is_map and units.table.geometry is not None:
        table = replace(table, geometry=units.table.geometry.take(units.of_row))
    islands = np.flatnonzero(np.isin(units.of_row, panel.units.islands))
    filled = panel.rows >= 0
    added = [
        replace(c, values=np.ravel(c.values)[filled.ravel()]).spread(
            len(table), panel.rows[filled], islands
        )
        for c in columns
    ]
    dates = date_columns(panel.all_periods, panel.period_of_row)
    return Output(table, [*added, *dates], replace(look, period=PERIOD_FIELDS))


def period_layer(panel: Panel, periods: Periods, columns: Sequence[Column], look: Look) -> Output:
    """New rows for every unit in `periods`, such as forecasts. Columns are len(periods) × n."""
    units = _bare_units(panel).take(np.tile(panel.units.rows, len(periods)))
    period_of_row = np.repeat(np.arange(len(periods)), len(panel.ids))
    added = [
        period_column(periods, period_of_row),
        *(replace(column, values=np.ravel(column.values)) for column in columns),
        *date_columns(periods, period_of_row),
    ]
    return Output(units, added, replace(look, period=PERIOD_FIELDS))


def unit_layer(panel: Panel, columns: Sequence[Column], look: Look) -> Output:
    """A feature per unit, with `columns` of length n: a copy of the map, if one was given."""
    table = panel.all_units.table if panel.all_units.is_map else _bare_units(panel)
    return Output.layer(replace(panel.units, table=table), columns, look)


def period_column(periods: Periods, period_of_row: Ints) -> Column:
    """Years and plain numbers are stored as integers, so that they sort by time."""
    values = periods.numbers if periods.unit in ("year", "index") else periods.labels
    return Column("period", values[period_of_row], msg("Period"))


def date_columns(periods: Periods, period_of_row: Ints) -> list[Column]:
    aliases = (msg("Start of the period"), msg("End of the period (exclusive)"))
    # The added NaT is for rows without a period, which point at −1.
    return [
        Column(name, np.append(moments, np.array("NaT", moments.dtype))[period_of_row], alias)
        for name, moments, alias in zip(PERIOD_FIELDS, (periods.starts, periods.ends), aliases)
    ]


def note_dates(periods: Periods, journal: Journal) -> None:
    if periods.unit == "index":
        journal.note(
            msg(
                "The periods are plain numbers, so for the temporal controller each is one day, "
                "starting on 2000-01-01."
            )
        )


def _bare_units(panel: Panel) -> Dataset:
    return panel.all_units.table.only([panel.all_units.id_field])
