"""What reading and writing a GeoPackage with Python's own SQLite have in common."""

from __future__ import annotations

import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path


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
