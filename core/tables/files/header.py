"""Which rows name a grid's columns, and what they call them."""

from __future__ import annotations

import re
from dataclasses import dataclass

import numpy as np

from ...arrays import Bools, Ints
from ..ids import loose_id
from ..marks import is_missing
from ..numbers import is_number
from .grid import Grid

_SAMPLE = 300
_MOST_ROWS = 6
_NUMBER_LIKE = re.compile(r"[(<>~≈$€£+−–-]* ?[.,]?\d[\d\s.,'’]*(?:[eE][+-]?\d+)?.{0,5}")
_YEAR = re.compile(r"(?<![\d.,])(?:\d\d\.)?(?:1[89]|20)\d\d(?:\d\)|(?![\d,]))")
_BARE_YEAR = re.compile(r"(?:1[89]|20)\d\d")
_BRACKETED = re.compile(r"[\[(].*[\])]|%")


@dataclass(frozen=True, eq=False)
class Header:
    """`rows` gave the `names`, and `units` are rows below them that hold no data.

    `numeric` marks the columns that are mostly numbers.
    """

    names: list[str]
    rows: list[int]
    units: list[int]
    first_data_row: int
    numeric: Bools


def find_header(grid: Grid, rows: Ints, chosen: int | None) -> Header:
    """`rows` are those that hold anything. `chosen` is the user's own first row of the header."""
    top = _first_full_row(grid, rows[:_SAMPLE]) if chosen is None else chosen
    below = rows[rows > top]
    numeric = _numeric_columns(grid, below[:_SAMPLE])
    if chosen is None and _is_data(grid, top, below, numeric):
        return Header([""] * grid.width, [], [], top, numeric)
    named = [top]
    units: list[int] = []
    for row in below[: min(_MOST_ROWS, len(below) - 1)].tolist():
        role = _role(grid.row(row), [grid.row(above) for above in named], numeric)
        if role is None or _has_years_below(grid, row, below):
            break
        (named if role == "names" else units).append(row)
    if chosen is None:
        named = _with_groups(grid, named)
    names, used = _names([grid.row(row) for row in named])
    return Header(names, named[-used:], units, max(named + units) + 1, numeric)


def _first_full_row(grid: Grid, rows: Ints) -> int:
    """Titles and notes fill a cell or two. A header may leave out a corner, or flags' columns."""
    fullest = grid.counts[rows].max()
    for at, row in enumerate(rows.tolist()):
        count = grid.counts[row]
        is_alone = row + 1 < len(grid.counts) and not grid.counts[row + 1]
        is_remark = is_alone or grid.row(row)[0].startswith("#") or grid.row(row)[0].endswith(":")
        is_corner = not grid.filled[row, 0] and not is_alone
        if is_alone and count < 4 and _starts_table(grid, rows[at + 1 : at + 3], fullest):
            continue  # A title whose commas happen to fill a narrow table.
        if count == fullest or (2 * count + is_corner > fullest and not (is_remark and count < 4)):
            return int(row)
    return int(rows[0])


def _starts_table(grid: Grid, rows: Ints, fullest: int) -> bool:
    """True for a full row of words with numbers right under it."""
    if len(rows) < 2 or rows[1] - rows[0] > 1 or grid.counts[rows[0]] < fullest:
        return False
    return all(map(_is_word, filter(None, grid.row(rows[0])))) and any(
        map(is_number, grid.row(rows[1]))
    )


def _numeric_columns(grid: Grid, rows: Ints) -> Bools:
    numeric = np.zeros(grid.width, dtype=bool)
    for place, column in enumerate(grid.cells[rows].T):
        texts = [cell.strip() for cell in column if cell][:40]
        numbers = sum(map(is_number_like, texts))
        numeric[place] = numbers > 0 and numbers >= sum(map(_is_word, texts))
    return numeric


def is_number_like(text: str) -> bool:
    return bool(_NUMBER_LIKE.fullmatch(text))


def _is_word(text: str) -> bool:
    return any(map(str.isalpha, text)) and not _NUMBER_LIKE.fullmatch(text) and not is_missing(text)


def _is_data(grid: Grid, top: int, below: Ints, numeric: Bools) -> bool:
    """Numbers can head columns as periods, as a count from 1, or as the ids of a square matrix."""
    cells = grid.row(top)
    over_numbers = [cell for cell, holds in zip(cells, numeric) if holds and cell]
    numbers = [
        loose_id(cell) for cell in over_numbers if is_number(cell) and not _YEAR.search(cell)
    ]
    if not numbers or not cells[0] or any(map(_is_word, over_numbers)):
        return False
    if len(numbers) < 2 or len(set(numbers)) < len(numbers):
        return True
    ids = {loose_id(cell) for cell in grid.cells[below[:20_000], 0]}
    return not (_counts_up(numbers) or 2 * len(ids.intersection(numbers)) > len(numbers))


def _counts_up(cells: list[str]) -> bool:
    return cells == [str(number) for number in range(1, len(cells) + 1)]


def _role(cells: list[str], above: list[list[str]], numeric: Bools) -> str | None:
    """Whether a row under the header holds more "names", or "units". None is a row of data."""
    filled = list(filter(None, cells))
    values = [cell for cell, holds in zip(cells, numeric) if holds and cell]
    labels = [cell for cell, holds in zip(cells, numeric) if not holds and cell]
    if (len(filled) > 5 and _counts_up(filled)) or (filled[:1] == ["А"] and _counts_up(filled[1:])):
        return "units"  # Yearbooks number their columns.
    if above[0][0] == "TIME" and not values:
        return "names"  # Eurostat heads the periods in one row, and the places in the next.
    periods = [cell for cell in values if _YEAR.search(cell) and not _is_word(cell)]
    if not values or any(_NUMBER_LIKE.fullmatch(c) for c in values if c not in periods):
        return None
    names = [name for name, holds in zip(_names(above)[0], numeric) if holds]
    is_named = all(names) and len(set(names)) == len(names)
    if periods:
        is_open = not labels and not cells[0] if is_named else not labels or len(periods) > 1
        return "names" if is_open else None
    words = sum(map(_is_word, values))
    if labels and (words < len(values) or (words < 2 and above[0][0] != "GEO_ID")):
        return "units" if all(map(_BRACKETED.fullmatch, values)) and not cells[0] else None
    return "units" if is_named or not words or all(map(_BRACKETED.fullmatch, values)) else "names"


def _has_years_below(grid: Grid, row: int, rows: Ints) -> bool:
    """A year that tops a column of years, as of building, is a value and no period's name."""
    columns = grid.cells[rows[rows >= row][:8]].T
    return any(len(c) > 2 and all(_BARE_YEAR.fullmatch(cell) for cell in c) for c in columns)


def _with_groups(grid: Grid, named: list[int]) -> list[int]:
    """Rows just above may hold names that span columns. A title starts in the first column."""
    start = grid.filled[named[0] :][:_SAMPLE].any(axis=0).argmax()
    while named[0] and len(named) < _MOST_ROWS and grid.filled[named[0] - 1, start + 1 :].any():
        named = [named[0] - 1, *named]
    return named


def _names(rows: list[list[str]]) -> tuple[list[str], int]:
    """The lowest names if they tell the columns apart, else all joined; and the rows used."""
    lowest = [next(filter(None, reversed(column)), "") for column in zip(*rows)]
    given = list(filter(None, lowest))
    # A year among merged cells is needed even where the names below it differ.
    is_dated = any(_YEAR.match(cell) and len(cell) < 12 for row in rows[:-1] for cell in row[1:])
    if len(rows) == 1 or (len(set(given)) == len(given) and not is_dated):
        upper = (
            at for at, row in enumerate(rows) if any(c and c == n for c, n in zip(row, lowest))
        )
        return lowest, len(rows) - next(upper, len(rows) - 1)
    spread = [list(row) for row in rows]
    for place in range(1, len(lowest)):
        for level, row in enumerate(spread[:-1]):
            if rows[level][place]:
                break  # A new group starts, so nothing below it carries over from the left.
            if any(lower[place] for lower in rows[level + 1 :]):
                row[place] = row[place - 1]
    joined = [" ".join(dict.fromkeys(filter(None, column))) for column in zip(*spread)]
    return [
        low if rows[0][0] == "TIME" and "TIME" in n else n for n, low in zip(joined, lowest)
    ], len(rows)
