"""A workbook's sheet into a grid."""

from __future__ import annotations

import datetime
import re
import unicodedata
import zipfile
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from ...journal import Journal
from ...messages import InputError, examples, msg
from .grid import Grid, check_size, no_table

Sheets = dict[str, list[list[str]]]
"""The rows of each sheet, as text."""

_NUMBER = re.compile(r"-?(?:0|[1-9]\d{0,14})(\.\d+)?([eE][+-]?\d{1,3})?", re.ASCII)
_DATE = re.compile(r"\d{4}([/-])\d\d\1\d\d(?: \d\d:\d\d:\d\d)?", re.ASCII)
_FEWEST_NUMBERS = 0.2  # Of the fullest sheet's; a sheet with fewer is a cover or notes.


def sheets_by_pandas(path: Path) -> Sheets:
    try:
        frames = pd.read_excel(path, sheet_name=None, header=None, dtype=object, na_filter=False)
    except ImportError as error:
        raise InputError(
            msg(
                "Outside QGIS, reading “{file}” needs another Python library ({reason}).",
                file=path.name,
                reason=str(error),
            )
        ) from None
    except (ValueError, LookupError, SyntaxError, zipfile.BadZipFile):
        raise damaged_workbook(path) from None
    return {
        str(name): [["" if pd.isna(c) else str(c) for c in row] for row in frame.to_numpy()]
        for name, frame in frames.items()
    }


_readers: list[Callable[[Path], Sheets]] = [sheets_by_pandas]


def prefer_reader(reader: Callable[[Path], Sheets]) -> None:
    """QGIS brings GDAL, and often none of the libraries that pandas reads workbooks with."""
    _readers.insert(0, reader)


def damaged_workbook(path: Path) -> InputError:
    return InputError(
        msg(
            "“{file}” cannot be opened as a workbook. It may be damaged or locked by a password. "
            "Open it in a spreadsheet program, and save it as .xlsx or .csv.",
            file=path.name,
        )
    )


def read_workbook(path: Path, journal: Journal, sheet: str = "") -> Grid:
    """`sheet` is a name or a number from 1. Without it, the first that holds a table is read."""
    with suppress(zipfile.BadZipFile), zipfile.ZipFile(path) as archive:
        check_size(path, sum(part.file_size for part in archive.infolist()))
    sheets = _readers[0](path)
    if not sheets:
        raise no_table(path.name)
    name = _named(path, sheets, sheet) if sheet else _first_table(path, sheets, journal)
    journal.note(msg("The sheet “{sheet}” of “{file}” was read.", sheet=name, file=path.name))
    rows = [[unicodedata.normalize("NFC", cell).strip() for cell in row] for row in sheets[name]]
    return Grid.of(path, rows, is_text=False)


def _named(path: Path, sheets: Sheets, wanted: str) -> str:
    known = {str(number): name for number, name in enumerate(sheets, 1)}
    known.update({name.strip().casefold(): name for name in sheets})
    if (name := known.get(wanted.strip().casefold())) is None:
        raise InputError(
            msg(
                "“{file}” has no sheet “{sheet}”. Choose one of these: {sheets}.",
                file=path.name,
                sheet=wanted,
                sheets=examples(sheets, limit=15),
            )
        )
    return name


def _first_table(path: Path, sheets: Sheets, journal: Journal) -> str:
    sizes = {
        name: sum(
            bool(_NUMBER.fullmatch(cell)) or 0.01 for row in rows[:500] for cell in row if cell
        )
        for name, rows in sheets.items()
    }
    first, *others = (n for n in sizes if sizes[n] >= _FEWEST_NUMBERS * max(sizes.values()))
    if others:
        journal.warn(
            msg(
                "“{file}” has more sheets with data, which were not read: {sheets}. To read one "
                "of them, name it in “Import a table”.",
                file=path.name,
                sheets=examples(others),
            )
        )
    return first


def typed_cells(cells: np.ndarray) -> np.ndarray:
    """A column's numbers and dates as such again."""
    values = {text: _value(text) for text in set(cells) if text}
    return np.array([values.get(text) for text in cells], dtype=object)


def _value(text: str) -> Any:
    if number := _NUMBER.fullmatch(text):
        return float(text) if number[1] or number[2] else int(text)
    with suppress(ValueError):
        if _DATE.fullmatch(text):
            moment = datetime.datetime.fromisoformat(text.replace("/", "-"))
            return moment if moment.time() != datetime.time() else moment.date()
    return text
