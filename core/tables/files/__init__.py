"""Text tables and workbooks, as offices publish them and people save them, into a `Dataset`.

This package finds where the table is. What each cell means is left to `Field`.
"""

from __future__ import annotations

from pathlib import Path
from typing import NamedTuple

import pandas as pd

from ...journal import Journal
from ...messages import InputError, msg
from ..dataset import Dataset
from ..diagnosis import cannot_read
from ..field import Field
from ..file_types import TEXT_SUFFIXES, WORKBOOK_SUFFIXES, is_table_file
from .grid import check_size
from .layout import find_table
from .text import decimal_mark, read_text
from .workbooks import read_workbook, typed_cells


class TableFile(NamedTuple):
    """`places` says in which of the file's `width` columns each field stands."""

    dataset: Dataset
    places: dict[str, int]
    width: int


def read_table(
    path: Path, journal: Journal, *, sheet: str = "", encoding: str = "", header_row: int = 0
) -> TableFile:
    """Whatever is not given is found, and told to the journal. `header_row` counts from 1."""
    if not is_table_file(path):
        raise InputError(
            msg(
                "“{file}” is not a text table or a workbook. Choose a file of one of these types: "
                "{types}.",
                file=path.name,
                types=TEXT_SUFFIXES + WORKBOOK_SUFFIXES,
            )
        )
    is_workbook = path.suffix.lower() in WORKBOOK_SUFFIXES
    try:
        check_size(path, path.stat().st_size)
        grid = (
            read_workbook(path, journal, sheet)
            if is_workbook
            else read_text(path, journal, encoding)
        )
    except OSError as error:
        raise cannot_read(path, error) from error
    rows, places = find_table(grid, journal, header_row)
    fields, decimal = [], "" if is_workbook else decimal_mark(grid.cells[rows[:300]])
    for name, place in places.items():
        cells = grid.cells[rows, place]
        cells[~grid.filled[rows, place]] = None
        fields += _unpacked(
            Field.of(name, typed_cells(cells) if is_workbook else cells, None, decimal)
        )
    return TableFile(
        Dataset(path.stem, pd.Index(grid.ids[rows]), tuple(fields)), places, grid.width
    )


def _unpacked(field: Field) -> list[Field]:
    r"""Eurostat packs its dimensions into one column, headed `freq,unit,geo\TIME_PERIOD`."""
    packed, _, across = field.name.rpartition("\\")
    if not packed or across.lower() not in ("time", "time_period"):
        return [field]
    names = packed.split(",")
    parts = pd.Series(field.cells, dtype=object).fillna("").astype(str).str.split(",", expand=True)
    if parts.shape[1] != len(names) or parts.isna().any(axis=None):
        return [field]
    return [Field.of(name, parts[at].to_numpy(dtype=object)) for at, name in enumerate(names)]
