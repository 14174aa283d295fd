"""Writing results of a `Panel`: by unit and period for the temporal controller, or by unit."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import Any

import numpy as np
from qgis.core import QgsFeature, QgsFields, QgsGeometry

from ...core.arrays import Ints
from ...core.messages import msg
from ...core.spacetime.periods import Periods
from ...api.columns import Column
from ...api.maps.styles import Look
from ...core.tables.dataset import Table
from .panel import Panel
from ..run import Run

PERIOD_FIELDS = ("t_start", "t_end")


def write_long(
    run: Run, panel: Panel, columns: Sequence[Column], look: Look, name: str = "OUTPUT"
) -> None:
    """A copy of the long table with its units' geometry, T × n `columns`, and dates."""
    if not run.outputs.wants(name):
        return
    table, units = panel.table, panel.all_units
    if units.is_map:
        shapes = [*(feature.geometry() for feature in units.table.features), QgsGeometry()]
        features = [QgsFeature(feature) for feature in table.features]
        for feature, unit in zip(features, units.of_row.tolist()):
            feature.setGeometry(shapes[unit])
        table = Table(table.name, table.fields, features, units.table.wkb_type, units.table.crs)
    islands = np.flatnonzero(np.isin(units.of_row, panel.units.islands))
    filled = panel.rows >= 0
    added = [
        replace(c, values=np.ravel(c.values)[filled.ravel()]).spread(
            len(table), panel.rows[filled], islands
        )
        for c in columns
    ]
    dates = date_columns(run, panel.all_periods, panel.period_of_row)
    run.write_layer(table, [*added, *dates], replace(look, period=PERIOD_FIELDS), name)


def write_periods(
    run: Run, panel: Panel, periods: Periods, columns: Sequence[Column], look: Look, name: str
) -> None:
    """New rows for every unit in `periods`, such as forecasts. Columns are len(periods) × n."""
    if not run.outputs.wants(name):
        return
    units = _bare_units(run, panel).take(np.tile(panel.units.rows, len(periods)))
    period_of_row = np.repeat(np.arange(len(periods)), len(panel.ids))
    added = [
        period_column(periods, period_of_row),
        *map(_flat, columns),
        *date_columns(run, periods, period_of_row),
    ]
    run.write_layer(units, added, replace(look, period=PERIOD_FIELDS), name)


def write_units(run: Run, panel: Panel, columns: Sequence[Column], look: Look, name: str) -> None:
    """A feature per unit, with `columns` of length n: a copy of the map, if one was given."""
    if run.outputs.wants(name):
        table = panel.all_units.table if panel.all_units.is_map else _bare_units(run, panel)
        run.write_layer(replace(panel.units, table=table), columns, look, name)


def period_column(periods: Periods, period_of_row: Ints) -> Column:
    """Years and plain numbers are stored as integers, so that they sort by time."""
    values = periods.numbers if periods.unit in ("year", "index") else periods.labels
    return Column("period", values[period_of_row], msg("Period"))


def date_columns(run: Run, periods: Periods, period_of_row: Ints) -> list[Column]:
    if periods.unit == "index":
        run.journal.note(
            msg(
                "The periods are plain numbers, so for the temporal controller each is one day, "
                "starting on 2000-01-01."
            )
        )
    aliases = (msg("Start of the period"), msg("End of the period (exclusive)"))
    # The added NaT is for rows without a period, which point at −1.
    return [
        Column(name, np.append(moments, np.array("NaT", moments.dtype))[period_of_row], alias)
        for name, moments, alias in zip(PERIOD_FIELDS, (periods.starts, periods.ends), aliases)
    ]


def only_fields(table: Table, names: Iterable[str]) -> Table:
    """The same features with fewer fields."""
    indices = [table.find_field(name) for name in names]
    fields = QgsFields()
    for index in indices:
        fields.append(table.fields[index])
    features = [QgsFeature(feature) for feature in table.features]
    for feature in features:
        cells: list[Any] = feature.attributes()
        feature.setFields(fields, False)
        feature.setAttributes([cells[index] for index in indices])
    return replace(table, fields=fields, features=features)


def _bare_units(run: Run, panel: Panel) -> Table:
    field = run.text("UNITS_ID_FIELD") if panel.all_units.is_map else ""
    return only_fields(panel.all_units.table, [field or run.text("ID_FIELD")])


def _flat(column: Column) -> Column:
    return replace(column, values=np.asarray(column.values).ravel())
