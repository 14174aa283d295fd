"""Reading the period fields of a wide table, and writing them as rows."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np
import pandas as pd
from qgis.core import QgsWkbTypes

from ...core.arrays import Floats
from ...core.limits import MAX_FEATURES
from ...core.messages import InputError, examples, msg, plural
from ...core.spacetime.wide import WideFields
from ...core.tables.names import free_name
from ...core.tables.numbers import NotANumber, is_missing, is_number, parse_numbers
from ...api.columns import Column
from ...api.maps.styles import Look, sequential
from ...core.tables.dataset import Table
from .panel_outputs import PERIOD_FIELDS, date_columns, only_fields, period_column
from ..run import Run

_FEWEST_SUMMED = 3


def read_variables(run: Run, wide: WideFields) -> dict[str, np.ndarray]:
    """A T × n array per variable, under the name that it gets in the output."""
    table = run.table()
    if len(table) * len(wide.periods) > MAX_FEATURES:
        raise InputError(
            msg(
                "The long table would be {units} × {periods} (units × periods), and the limit on "
                "its rows is {limit}. Select fewer fields or features.",
                units=len(table),
                periods=len(wide.periods),
                limit=MAX_FEATURES,
            )
        )
    taken = [*_other_fields(table, wide), "unit_id", "period", *PERIOD_FIELDS]
    variables: dict[str, np.ndarray] = {}
    for stem, fields in wide.variables.items():
        name = free_name(stem or run.text("VALUE_NAME").strip() or "value", [*taken, *variables])
        variables[name] = _stacked(table, fields, name)
        blank = int(pd.isna(variables[name][[field is not None for field in fields]]).sum())
        if blank:
            run.journal.warn(
                plural(
                    "{n} value of “{field}” is missing, and is NULL in the long table.",
                    "{n} values of “{field}” are missing, and are NULL in the long table.",
                    blank,
                    field=name,
                )
            )
        _warn_of_total(run, variables[name])
        run.progress(len(variables) / len(wide.variables))
    return variables


def _warn_of_total(run: Run, values: np.ndarray) -> None:
    """Spreadsheets often end in a row of sums, which would pass for a huge unit."""
    if values.dtype.kind != "f":
        return
    known = np.nan_to_num(values)
    halves = known.sum(axis=1, keepdims=True) / 2
    rows = np.flatnonzero(np.isclose(known, halves, rtol=1e-3, atol=0).all(axis=0))
    if len(rows) and (np.count_nonzero(known, axis=1) > _FEWEST_SUMMED).any():
        run.journal.warn(
            msg(
                "One row holds the sum of all the others: {rows}. If it is a total and not a "
                "unit, filter it out.",
                rows=run.table().name_rows(rows, run.text("ID_FIELD")),
            )
        )


def _stacked(table: Table, fields: Sequence[str | None], name: str) -> np.ndarray:
    """All the periods together decide whether it is numbers, and what a comma means in them."""
    cells = np.full((len(fields), len(table)), None, dtype=object)
    numeric = {}
    for place, field in enumerate(fields):
        if field is None:
            continue
        labels = table.labels(field)
        if table.fields[table.find_field(field)].isNumeric():
            numeric[place] = table.numbers(field)
        else:
            cells[place] = labels
    texts = [text for text in pd.unique(cells.ravel()) if text]
    present = [text for text in texts if not is_missing(text)]
    if present and not numeric and 2 * sum(map(is_number, present)) <= len(present):
        return cells
    try:
        parsed = parse_numbers(texts, name)
    except NotANumber as error:
        place, row = np.argwhere(cells == error.text)[0]
        raise table.error_at([row], NotANumber(error.text, str(fields[place])).message) from None
    values: Floats = np.array([[parsed.get(text, np.nan) for text in row] for row in cells])
    for place in np.flatnonzero(np.isinf(values).any(axis=1)):
        table.numbers(str(fields[place]))  # Refuses infinity, and says where it is.
    for place, column in numeric.items():
        values[place] = column
    return values


def write_reshaped(run: Run, wide: WideFields, variables: Mapping[str, np.ndarray]) -> None:
    """Unit after unit, each with its periods in time order."""
    table = only_fields(run.table(), _other_fields(run.table(), wide))
    _warn_of_lost_letters(run, table, list(variables))
    if not run.flag("KEEP_GEOMETRY"):
        for feature in table.features:
            feature.clearGeometry()
        table = replace(table, wkb_type=QgsWkbTypes.Type.NoGeometry)
    unit, period = np.divmod(np.arange(len(table) * len(wide.periods)), len(wide.periods))
    columns = [
        *([] if run.text("ID_FIELD") else [Column("unit_id", unit + 1, msg("Unit id"))]),
        period_column(wide.periods, period),
        *(Column(name, values[period, unit]) for name, values in variables.items()),
        *date_columns(run, wide.periods, period),
    ]
    styles = [sequential(name, name, x) for name, x in variables.items() if x.dtype.kind == "f"]
    run.write_layer(table.take(unit), columns, Look(msg("Long table"), styles, PERIOD_FIELDS))


def _other_fields(table: Table, wide: WideFields) -> list[str]:
    used = {table.find_field(f) for fields in wide.variables.values() for f in fields if f}
    return [name for index, name in enumerate(table.fields.names()) if index not in used]


def _warn_of_lost_letters(run: Run, table: Table, variables: Sequence[str]) -> None:
    """The numbers are still right, so this need not stop the run."""
    garbled = [name for name in variables if "\ufffd" in name] + [
        name
        for name in table.fields.names()
        if any(isinstance(cell, str) and "\ufffd" in cell for cell in [name, *table.cells(name)])
    ]
    if garbled:
        run.journal.warn(
            msg(
                "The table was opened with the wrong encoding, so some letters are lost in these "
                "fields: {fields}. The numbers are not affected. To keep the letters, add the file "
                "to the project and set its encoding in Layer Properties › Source (often "
                "Windows-1250 or Windows-1251).",
                fields=examples(garbled),
            )
        )
