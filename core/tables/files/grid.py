"""A file's cells as text, before anything is known of its layout."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

import numpy as np

from ...arrays import Bools, Ints
from ...messages import InputError, Message, msg

MAX_BYTES = 500_000_000
MAX_CELLS = 100_000_000


@dataclass(frozen=True, eq=False)
class Grid:
    """`cells` holds "" for a blank. Row 0 is the file's first, whatever it holds.

    `ids` are the rows' feature ids in QGIS, and `lengths` their numbers of cells in a text file.
    """

    file: str
    cells: np.ndarray
    ids: Ints
    lengths: Ints | None = None

    @classmethod
    def of(cls, path: Path, rows: list[list[str]], is_text: bool) -> Grid:
        lengths = np.fromiter(map(len, rows), int, len(rows))
        width = int(lengths.max(initial=0))
        if len(rows) * width > MAX_CELLS:
            raise InputError(
                msg(
                    "“{file}” is {rows} × {columns} (rows × columns), and the limit on its cells "
                    "is {limit}. Keep only the part that you need, or convert it to a GeoPackage.",
                    file=path.name,
                    rows=len(rows),
                    columns=width,
                    limit=MAX_CELLS,
                )
            )
        for row in np.flatnonzero(lengths < width):
            rows[row] = rows[row] + [""] * (width - lengths[row])
        cells = np.array(rows, dtype=object).reshape(len(rows), width)
        if is_text:
            return cls(path.name, cells, np.cumsum(lengths > 0) - 1, lengths)
        return cls(path.name, cells, np.arange(1, len(rows) + 1))

    @property
    def width(self) -> int:
        return int(self.cells.shape[1])

    @cached_property
    def filled(self) -> Bools:
        return self.cells.astype(bool)

    @cached_property
    def counts(self) -> Ints:
        """The filled cells of each row."""
        return np.asarray(self.filled.sum(axis=1))

    def row(self, row: int) -> list[str]:
        return [" ".join(cell.split()) for cell in self.cells[row]]

    def shown(self, row: int) -> str:
        return " | ".join(filter(None, self.row(row)))


def check_size(path: Path, size: int) -> None:
    if size > MAX_BYTES:
        raise InputError(
            msg(
                "“{file}” holds {size} MB, and the limit for a text table or a workbook is {limit} "
                "MB. Keep only the part that you need, or convert it to a GeoPackage.",
                file=path.name,
                size=-(-size // 10**6),
                limit=MAX_BYTES // 10**6,
            )
        )


def no_table(file: str) -> InputError:
    return InputError(msg("“{file}” has no rows of data. Download or save it again.", file=file))


def bad_row(file: str, row: int, problem: Message) -> InputError:
    where = {"file": file, "line": int(row) + 1}
    return InputError(msg("“{file}”, line {line:d}: {problem}", problem=problem, **where))
