"""Wide to long."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...core.journal import Journal
from ...core.messages import msg
from ...core.spacetime.wide import find_periods
from ...core.tables.dataset import Dataset
from ...core.tables.panels.wide import other_fields, read_variables, warn_of_lost_letters
from ...reports.spacetime.wide_to_long import reshaping_report
from .._tool import Fields, tool
from ..columns import Column
from ..maps.styles import Look, sequential
from ..result import Output, Result
from ._outputs import (
    PERIOD_FIELDS,
    date_columns,
    note_dates,
    period_column,
)


@tool(names_places=False)
def wide_to_long(
    journal: Journal,
    input: Dataset,
    *,
    id_field: str = "",
    fields: Fields = (),
    value_name: str = "value",
    keep_geometry: bool = True,
) -> Result:
    """Turn a field per period into a row per period: unit after unit, each in time order."""
    if id_field:
        input.ids(id_field)
    names = fields or [name for name in input.field_names if name != id_field]
    wide = find_periods(names, all_hold_periods=bool(fields))
    journal.tell(wide.warnings, wide.notes)
    table = input.only(other_fields(input, wide))
    taken = [*table.field_names, "unit_id", "period", *PERIOD_FIELDS]
    variables = read_variables(input, wide, id_field, value_name, taken, journal)
    warn_of_lost_letters(table, list(variables), journal)
    note_dates(wide.periods, journal)

    if id_field and input.field(id_field) not in table.fields:  # It is a frame's index.
        table = replace(table, fields=(input.field(id_field), *table.fields))
    if not keep_geometry:
        table = replace(table, geometry=None)
    unit, period = np.divmod(np.arange(len(table) * len(wide.periods)), len(wide.periods))
    columns = [
        *([] if id_field else [Column("unit_id", unit + 1, msg("Unit id"))]),
        period_column(wide.periods, period),
        *(Column(name, values[period, unit]) for name, values in variables.items()),
        *date_columns(wide.periods, period),
    ]
    styles = [sequential(name, name, x) for name, x in variables.items() if x.dtype.kind == "f"]
    output = Output(table.take(unit), columns, Look(msg("Long table"), styles, PERIOD_FIELDS))
    numbers = {"n_periods": len(wide.periods)}
    return Result({"output": output}, lambda: reshaping_report(wide, variables), numbers)
