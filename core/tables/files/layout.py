"""Where the data lies in a grid: under titles and a header, above totals and notes."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import pandas as pd

from ...arrays import Bools, Ints
from ...journal import Journal
from ...messages import Message, examples, msg
from ..ids import without_footnote
from ..names import free_name
from ..numbers import is_number
from .grid import Grid, bad_row, no_table
from .header import Header, find_header, is_number_like

_MOST_NOTES = 200
_NOTE = re.compile(r".*:.*|[#*¹²³⁴].*|\(?\w{1,2}\).*|[\W_]+|(?:\S+ ){4}.*")
_FOOTNOTE = re.compile(r"\d\d?\)|[*¹²³⁴]")
_TOTAL = re.compile(
    r"(?:(?:grand )?totals?|sum|suma|razem|ogółem|łącznie|всего|итого(?: по .*)?):?"
)
_COUNTRY = re.compile(r"(?:polska|poland|российская федерация|россия|united states)\W*\d?\)?")


def find_table(grid: Grid, journal: Journal, header_row: int) -> tuple[Ints, dict[str, int]]:
    """The rows of data, and the place of each field."""
    rows = np.flatnonzero(grid.counts)
    if header_row and header_row - 1 not in rows:
        problem = msg("This row is empty, so it cannot be the header. Choose another.")
        raise bad_row(grid.file, header_row - 1, problem)
    if len(rows) < 2:
        raise no_table(grid.file)
    header = find_header(grid, rows, header_row - 1 if header_row else None)
    above = rows[rows < header.first_data_row]
    rows = rows[len(above) :]
    titles = [row for row in above if row not in header.rows + header.units]
    notes = _notes(grid, rows, header.numeric)
    rows = rows[: len(rows) - len(notes)]
    headings = _headings(grid, rows, header)
    rows = np.setdiff1d(rows, headings, assume_unique=True)
    if not len(rows):
        raise no_table(grid.file)
    totals = _totals(grid, rows, header.numeric)
    rows = np.setdiff1d(rows, totals, assume_unique=True)

    for what, skipped in (
        (msg("above the header"), titles),
        (msg("as units or descriptions"), header.units),
        (msg("as headings inside the table"), headings),
        (msg("as notes below the table"), notes),
    ):
        if len(skipped):
            journal.note(_skipped(grid, what, skipped))
    if totals:
        journal.warn(_skipped(grid, msg("as totals"), totals))
    _check_lengths(grid, rows, header, journal)
    header = _without_footnote_marks(grid, rows, header, notes)
    return rows, _places(grid, rows, header, journal)


def _skipped(grid: Grid, what: Message, rows: Sequence[int] | Ints) -> Message:
    return msg(
        "Skipped in “{file}” {what}: {texts} (line {lines}).",
        file=grid.file,
        what=what,
        texts=[f"“{text}”" for text in examples(map(grid.shown, rows[:3]))],
        lines=examples(row + 1 for row in rows),
    )


def _notes(grid: Grid, rows: Ints, numeric: Bools) -> Ints:
    """The last rows without numbers, from the first that cannot be a unit without values."""
    start, fullest = len(rows), grid.counts[rows].max(initial=0)
    has_data_below = False
    for at in range(len(rows) - 1, max(len(rows) - _MOST_NOTES, 0), -1):
        cells, count = grid.row(rows[at]), grid.counts[rows[at]]
        if fullest < 2 or count > 2 or any(map(is_number, cells)):
            break
        first = int(grid.filled[rows[at]].argmax())
        is_apart = rows[at] - rows[at - 1] > 1 and count < fullest
        is_short = grid.lengths is not None and grid.lengths[rows[at]] == 1
        is_prose = count == 1 and (numeric[first] or is_short or _NOTE.fullmatch(cells[first]))
        if cells[first].endswith(":") or (not has_data_below and (is_apart or is_prose)):
            start, has_data_below = at, False
        elif count == fullest and not _NOTE.fullmatch(cells[first]):
            # Two words fill a narrow table, and so does a number with a flag.
            has_data_below |= not numeric.any() or any(map(is_number_like, cells[first + 1 :]))
    return rows[start:]


def _without_footnote_marks(grid: Grid, rows: Ints, header: Header, notes: Ints) -> Header:
    """In a table with footnotes, `Omsk2)` is Omsk. Marks on numbers are left to `Field`."""
    if not any(_FOOTNOTE.match(grid.shown(row)) for row in notes):
        return header
    for place in np.flatnonzero(~header.numeric):
        grid.cells[rows, place] = [without_footnote(cell) for cell in grid.cells[rows, place]]
    return replace(header, names=list(map(without_footnote, header.names)))


def _headings(grid: Grid, rows: Ints, header: Header) -> list[int]:
    """Rows such as “of which:”, and the header again where files were pasted together."""
    found = [row for row in rows[grid.counts[rows] == 1] if re.search(r"\w:$", grid.shown(row))]
    if header.rows:
        top = grid.cells[header.rows[-1]]
        first = int(grid.filled[header.rows[-1]].argmax())
        alike = rows[grid.cells[rows, first] == top[first]]
        found += alike[(grid.cells[alike] == top).all(axis=1)].tolist()
    return sorted(found)


def _totals(grid: Grid, rows: Ints, numeric: Bools) -> list[int]:
    """A first or last row that is called a total. A country must also add up, or have code 0."""
    found = []
    for row in (rows[0], rows[-1]) if len(rows) > 2 else ():
        cells = [cell.casefold() for cell in grid.row(row)]
        labels = [at for at, cell in enumerate(cells) if cell and not is_number(cell)]
        if not labels:
            is_total = not cells[0] and _adds_up(grid, row, rows, numeric)
        elif _COUNTRY.fullmatch(cells[labels[0]]):
            is_total = bool(re.fullmatch("00+", cells[0])) or _adds_up(grid, row, rows, numeric)
        else:
            is_total = bool(_TOTAL.fullmatch(cells[labels[0]]))
        # A label that repeats is a category.
        if is_total and all(
            (grid.cells[rows, at] == grid.cells[row, at]).sum() == 1 for at in labels[:1]
        ):
            found.append(int(row))
    return found


def _adds_up(grid: Grid, row: int, rows: Ints, numeric: Bools) -> bool:
    """True when the row is the sum of the others in most of the columns that it fills."""
    agree = []
    for place in np.flatnonzero(numeric & grid.filled[row])[-20:]:
        texts = pd.Series(grid.cells[rows, place], dtype=object).str.replace(",", ".", regex=False)
        values = pd.to_numeric(texts.str.replace(r"\s", "", regex=True), errors="coerce")
        own = values[np.searchsorted(rows, row)]
        agree.append(bool(own) and np.isclose(2 * own, values.sum(), rtol=1e-4, atol=0))
    return len(rows) > 3 and 2 * sum(agree) >= len(agree) > 0


def _check_lengths(grid: Grid, rows: Ints, header: Header, journal: Journal) -> None:
    """A separator too many or too few moves a row's values into other columns."""
    if grid.lengths is None:
        return
    lengths = grid.lengths[rows]
    expected = grid.lengths[header.rows or rows[:1]].max()
    named = max((at + 1 for at, name in enumerate(header.names) if name), default=expected)
    longer = rows[lengths > expected]
    longer = longer[grid.filled[longer, named:].any(axis=1)]
    if len(longer):
        problem = msg(
            "It has more cells ({found}) than the header ({count}). Put quotation marks around "
            "values that hold the separator, or name the extra column.",
            found=int(grid.lengths[longer[0]]),
            count=int(expected),
        )
        raise bad_row(grid.file, longer[0], problem)
    if (lengths < named).any():
        journal.warn(
            msg(
                "Some lines of “{file}” have fewer cells than the header: {lines}. Their last "
                "fields were left empty. Check that the file is not cut off.",
                file=grid.file,
                lines=examples(rows[lengths < named] + 1),
            )
        )


def _places(grid: Grid, rows: Ints, header: Header, journal: Journal) -> dict[str, int]:
    places: dict[str, int] = {}
    renamed = []
    for place in np.flatnonzero(
        grid.filled[rows].any(axis=0) | np.array(header.names, object).astype(bool)
    ):
        name = header.names[place] or f"field_{place + 1}"
        if name in places:
            name = free_name(name, [*places, *header.names])
            renamed.append(name)
        places[name] = int(place)
    if renamed:
        journal.warn(
            msg(
                "Some columns of “{file}” repeat an earlier name, and are now called: {names}.",
                file=grid.file,
                names=examples(renamed),
            )
        )
    if not header.rows:
        journal.warn(
            msg(
                "“{file}” seems to have no header, so its fields are called field_1, field_2 and "
                "so on. If it has one, give its row in “Import a table”.",
                file=grid.file,
            )
        )
    elif len(header.rows) > 1:
        journal.note(
            msg(
                "The header of “{file}” takes several rows, which gave these names: {names}.",
                file=grid.file,
                names=examples(places, limit=8),
            )
        )
    return places
