"""One column of a dataset, and the one place where its cells get their meaning."""

from __future__ import annotations

import datetime
import re
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from ..arrays import Floats, Ints, Texts
from .numbers import is_missing, looks_like_number, parse_numbers

_NOT_PLAIN = re.compile(r"[^0-9.eE+-]")


@dataclass(frozen=True, eq=False)
class Field:
    """`load` gives the cells, at their first use: numbers, or Python objects with None for NULL.

    `storage` is the reader's own description of the column, by which it is written back as it was.
    """

    name: str
    load: Callable[[], np.ndarray]
    storage: Any = None

    @classmethod
    def of(cls, name: str, cells: np.ndarray, storage: Any = None) -> Field:
        return cls(name, lambda: cells, storage)

    def take(self, rows: Ints) -> Field:
        return replace(self, load=lambda: self.cells[rows])

    @cached_property
    def cells(self) -> np.ndarray:
        return self.load()

    @cached_property
    def is_numeric(self) -> bool:
        """True when no cell is text or the like. SQLite lets a number column hold text."""
        if self.cells.dtype.kind != "O":
            return self.cells.dtype.kind in "fiub"
        return set(map(type, self.cells)) <= {float, int, bool, type(None)}

    @cached_property
    def labels(self) -> Texts:
        """Trimmed text, with None for blanks; 7.0 is "7", and dates are ISO."""
        return np.array([as_label(cell) for cell in self.cells.tolist()], dtype=object)

    @cached_property
    def numbers(self) -> Floats:
        """NaN for missing values. Text is read as users write numbers, or raises `NotANumber`."""
        if self._plain_numbers is not None:
            return self._plain_numbers
        texts = [text or "" for text in self.labels]
        parsed = parse_numbers(dict.fromkeys(texts), self.name)
        return np.array([parsed[text] for text in texts])

    @cached_property
    def holds_numbers(self) -> bool:
        """Text that is mostly numbers counts, so that a typo is an error and not many dummies."""
        if self._plain_numbers is not None:
            return True
        texts = [text for text in set(self.labels) if text and not is_missing(text)]
        return 2 * sum(map(looks_like_number, texts)) > len(texts) or not texts

    @cached_property
    def _plain_numbers(self) -> Floats | None:
        """The quick way, for numbers and for text that is nothing but numbers with points."""
        if self.is_numeric:
            return self.cells.astype(float)
        with suppress(TypeError, ValueError):
            texts = ["" if cell is None else cell for cell in self.cells]
            if not _NOT_PLAIN.search("".join(texts)):
                return np.array([float(text or "nan") for text in texts])
        return None


def as_label(cell: Any) -> str | None:
    if isinstance(cell, str):
        return cell.strip() or None
    if cell is None:
        return None
    if isinstance(cell, float):
        return None if cell != cell else str(int(cell)) if cell.is_integer() else repr(cell)
    if isinstance(cell, int):
        return str(int(cell))
    if isinstance(cell, (datetime.datetime, datetime.time)):
        return cell.isoformat(timespec="seconds").replace("+00:00", "Z")
    return str(cell)
