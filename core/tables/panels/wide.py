"""Reading the period fields of a wide table."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
import pandas as pd

from ...journal import Journal
from ...limits import MAX_FEATURES
from ...messages import InputError, examples, msg, plural
from ...spacetime.wide import WideFields
from ..dataset import Dataset
from ..names import free_name

_FEWEST_SUMMED = 3


def read_variables(
    table: Dataset,
    wide: WideFields,
    id_field: str,
    value_name: str,
    taken: Sequence[str],
    journal: Journal,
) -> dict[str, np.ndarray]:
    """A T × n array per variable, under a name that is not `taken`."""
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
    variables: dict[str, np.ndarray] = {}
    for stem, fields in wide.variables.items():
        name = free_name(stem or value_name.strip() or "value", [*taken, *variables])
        variables[name] = _stacked(table, fields, name)
        blank = int(pd.isna(variables[name][[field is not None for field in fields]]).sum())
        if blank:
            journal.warn(
                plural(
                    "{n} value of “{field}” is missing, and is NULL in the long table.",
                    "{n} values of “{field}” are missing, and are NULL in the long table.",
                    blank,
                    field=name,
                )
            )
        _warn_of_total(table, id_field, variables[name], journal)
        journal.progress(len(variables) / len(wide.variables))
    return variables


def _warn_of_total(table: Dataset, id_field: str, values: np.ndarray, journal: Journal) -> None:
    """Spreadsheets often end in a row of sums, which would pass for a huge unit."""
    if values.dtype.kind != "f":
        return
    known = np.nan_to_num(values)
    halves = known.sum(axis=1, keepdims=True) / 2
    rows = np.flatnonzero(np.isclose(known, halves, rtol=1e-3, atol=0).all(axis=0))
    if len(rows) and (np.count_nonzero(known, axis=1) > _FEWEST_SUMMED).any():
        journal.warn(
            msg(
                "One row holds the sum of all the others: {rows}. If it is a total and not a "
                "unit, filter it out.",
                rows=table.name_rows(rows, id_field),
            )
        )


def _stacked(table: Dataset, fields: Sequence[str | None], name: str) -> np.ndarray:
    """All the periods together decide whether it is numbers, and what a comma means in them."""
    given = [field for field in fields if field]
    table = table.as_one(given, name)
    holds_numbers = table.field(given[0]).holds_numbers
    blank = np.full(len(table), np.nan if holds_numbers else None)
    return np.array([table.variable(field) if field else blank for field in fields])


def other_fields(table: Dataset, wide: WideFields) -> list[str]:
    used = {table.field(f).name for fields in wide.variables.values() for f in fields if f}
    return [name for name in table.field_names if name not in used]


def warn_of_lost_letters(table: Dataset, variables: Sequence[str], journal: Journal) -> None:
    """The numbers are still right, so this need not stop the run."""
    garbled = [name for name in variables if "\ufffd" in name] + [
        field.name
        for field in table.fields
        if any(isinstance(cell, str) and "\ufffd" in cell for cell in [field.name, *field.cells])
    ]
    if garbled:
        journal.warn(
            msg(
                "The table was opened with the wrong encoding, so some letters are lost in these "
                "fields: {fields}. The numbers are not affected. To keep the letters, add the file "
                "to the project and set its encoding in Layer Properties › Source (often "
                "Windows-1250 or Windows-1251).",
                fields=examples(garbled),
            )
        )
