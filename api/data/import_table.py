"""Import a table."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path

import numpy as np

from ...core.journal import Journal
from ...core.messages import InputError, examples, msg
from ...core.tables.codes import NoData
from ...core.tables.dataset import Dataset
from ...core.tables.files import read_table
from ...core.tables.importing import Join, join, typed_column
from ...core.tables.names import free_name
from ...reports.data.import_table import import_report
from .._tool import tool
from ..columns import Column
from ..maps.styles import Look, sequential
from ..result import Output, Result

_MOST_STYLES = 6


@tool(names_places=False, header_row=(0, 1_000_000))
def import_table(
    journal: Journal,
    file: str,
    *,
    units: Dataset | None = None,
    units_id_field: str = "",
    id_field: str = "",
    sheet: str = "",
    encoding: str = "",
    header_row: int = 0,
    no_data: str = "",
) -> Result:
    """Read a text table or a workbook into typed fields, and join it to the map `units`."""
    if units is not None and not units_id_field:
        raise InputError(msg("“{setting}” is required.", setting=journal.setting("units_id_field")))
    journal.warn_if_unused("units_id_field", units is not None)
    table = read_table(
        Path(file), journal, sheet=sheet, encoding=encoding.strip(), header_row=header_row
    ).dataset.for_run(journal, NoData.of(no_data))
    found = None if units is None else join(table, id_field, units, units_id_field, journal)
    key = found.id_field if found else id_field and table.field(id_field).name
    columns = []
    for name in table.field_names:
        columns.append(Column(name, typed_column(table, name, name == key, journal)))
        journal.progress(0.5 + 0.5 * len(columns) / len(table.fields))

    if units is None or found is None:
        output, unmatched = Output(Dataset.blank(len(table)), columns, Look(table.name)), 0
    else:
        output = _on_map(table, columns, units, units_id_field, found, journal)
        unmatched = len(found.left_rows) + len(found.left_units)
    arrays = {column.name: column.array for column in columns}
    return Result(
        {"output": output},
        lambda: import_report(table, arrays, units, units_id_field, found),
        {"n_unmatched": unmatched},
    )


def _on_map(
    table: Dataset,
    columns: list[Column],
    units: Dataset,
    units_id_field: str,
    found: Join,
    journal: Journal,
) -> Output:
    """The table's fields keep their names, so that a later step never takes the map's old one."""
    rows, joined = found.match.rows, []
    keys = {name.lower() for name in ("fid", units_id_field)}
    for column in columns:
        if not (column.name == found.id_field and column.name.lower() in keys):
            values = column.array[rows]
            values[rows < 0] = np.ma.masked
            joined.append(replace(column, values=values))
    added = {column.name.lower() for column in joined} - keys
    fields = list(units.fields)
    renamed: list[str] = []
    for at, field in enumerate(fields):
        if field.name.lower() in added:
            renamed.append(free_name(field.name, [*units.field_names, *added, *renamed]))
            fields[at] = replace(field, name=renamed[-1])
    if renamed:
        journal.note(
            msg(
                "The map had fields named like the table's. Its own are now called: {names}.",
                names=examples(renamed),
            )
        )
    measures = [c for c in joined if c.array.dtype.kind in "fi" and c.name != found.id_field]
    styles = [
        sequential(c.name, c.name, np.ma.filled(c.array.astype(float), np.nan))
        for c in measures[::-1][:_MOST_STYLES]
    ]
    title = f"{table.name}: {measures[-1].name}" if measures else table.name
    return Output(replace(units, fields=tuple(fields)), joined, Look(title, styles))
