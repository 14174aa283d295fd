"""What reading and writing a GeoPackage with Python's own SQLite have in common."""

from __future__ import annotations

import sqlite3
from collections.abc import Iterator, Sequence
from contextlib import closing, contextmanager
from pathlib import Path
from typing import Any


def quoted(name: str) -> str:
    """A name in SQL, where it cannot be a parameter. PostgreSQL quotes the same way."""
    return '"' + name.replace('"', '""') + '"'


@contextmanager
def reading(path: Path | str) -> Iterator[sqlite3.Connection]:
    """Opened by its path, since a `file:` address cannot name a Windows share."""
    if not Path(path).is_file():  # SQLite would create it.
        raise sqlite3.OperationalError(f"no file {path}")
    with closing(sqlite3.connect(path, isolation_level=None)) as database:
        database.execute("PRAGMA query_only = 1")
        yield database


def insert(
    database: sqlite3.Connection,
    table: str,
    columns: Sequence[Sequence[Any]],
    names: Sequence[str] = (),
) -> None:
    """Many rows to a statement, which saves a third of the time. Old builds bind 999 values."""
    width, size = len(columns), len(columns[0])
    cells: list[Any] = [None] * (width * size)
    for place, column in enumerate(columns):
        cells[place::width] = column
    into = quoted(table) + (f" ({', '.join(map(quoted, names))})" if names else "")
    row, step = f"({', '.join('?' * width)})", max(999 // width, 1) * width
    whole = len(cells) - len(cells) % step
    for first, last, length in ((0, whole, step), (whole, len(cells), width)):
        values = ", ".join([row] * (length // width))
        database.executemany(
            f"INSERT INTO {into} VALUES {values}",  # nosec B608
            (cells[start : start + length] for start in range(first, last, length)),
        )
