"""One column of a dataset, and the one place where its cells get their meaning."""

from __future__ import annotations

import datetime
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np
import pandas as pd

from ..arrays import Floats, Ints, Texts
from ..journal import Journal
from ..messages import InputError
from .codes import NoData
from .numbers import NotANumber
from .reading import Distinct, LabelReading, NumberReading, read_labels, read_numbers, read_plain


@dataclass(frozen=True, eq=False)
class Field:
    """`load` gives the cells, at their first use: numbers, or Python objects with None for NULL.

    `storage` is the reader's own description of the column, by which it is written back as it was.
    `decimal` is the decimal mark of the rest of its file, for a column that does not show its own.
    `part_of` holds the whole column and this one's rows in it: the whole decides what cells mean.
    `is_categorical` is the source's word that even numbers in it name categories.
    """

    name: str
    load: Callable[[], np.ndarray]
    storage: Any = None
    decimal: str = ""
    no_data: NoData = NoData()  # noqa: RUF009 (it is frozen)
    part_of: tuple[Field, Ints] | None = None
    is_categorical: bool = False

    @classmethod
    def of(cls, name: str, cells: np.ndarray, storage: Any = None, decimal: str = "") -> Field:
        return cls(name, lambda: cells, storage, decimal)

    def take(self, rows: Ints) -> Field:
        whole = (self, rows) if self.part_of is None else (self._whole, self.part_of[1][rows])
        return replace(self, load=lambda: self.cells[rows], part_of=whole)

    def with_no_data(self, no_data: NoData) -> Field:
        if no_data == self.no_data:
            return self
        whole = self.part_of and (self._whole.with_no_data(no_data), self.part_of[1])
        return replace(self, load=lambda: self.cells, no_data=no_data, part_of=whole)

    @cached_property
    def cells(self) -> np.ndarray:
        return self.load()

    @cached_property
    def is_numeric(self) -> bool:
        """True when no cell is text or the like. SQLite lets a number column hold text."""
        if self.cells.dtype.kind != "O":
            return self.cells.dtype.kind in "fiub"
        return self._kinds <= {float, int, bool, type(None)}

    @cached_property
    def texts(self) -> Texts:
        """As written, but trimmed and with None for blanks; 7.0 is "7", and dates are ISO."""
        texts = [
            (c.strip() or None) if type(c) is str else str(c) if type(c) is int else as_label(c)
            for c in self.cells.tolist()
        ]
        return np.array(texts, dtype=object)

    @cached_property
    def labels(self) -> Texts:
        """`texts` as categories, groups or areas: None also for missing marks and no-data codes."""
        return self._own(self._whole._labels.values)

    @cached_property
    def numbers(self) -> Floats:
        """NaN for missing values. Text is read as users write numbers, or raises `NotANumber`."""
        reading = self._whole._numbers
        if reading.unreadable is not None and (bad := self._own(reading.unreadable)).any():
            raise NotANumber(self.texts[bad.argmax()], self.name)
        if reading.refusal:
            raise InputError(reading.refusal)
        return self._own(reading.values)

    @property
    def holds_numbers(self) -> bool:
        """Text that is mostly numbers counts, so that a typo is an error and not many dummies."""
        return not self.is_categorical and self._whole._numbers.mostly_numbers

    def tell(self, journal: Journal, *, as_numbers: bool) -> None:
        """Count and name what was recognised in the whole column."""
        whole = self._whole
        (whole._numbers if as_numbers else whole._labels).found.tell(journal, whole.name)

    @property
    def _whole(self) -> Field:
        return self if self.part_of is None else self.part_of[0]

    def _own(self, values: np.ndarray) -> np.ndarray:
        return values if self.part_of is None else values[self.part_of[1]]

    @cached_property
    def _numbers(self) -> NumberReading:
        if plain := read_plain(self.cells, self.is_numeric, self.no_data, self.decimal):
            return plain
        typed = None
        if any(issubclass(kind, (int, float)) for kind in self._kinds):
            typed = np.array([c if isinstance(c, (int, float)) else np.nan for c in self.cells])
        return read_numbers(self.distinct, typed, self.name, self.no_data, self.decimal)

    @cached_property
    def _labels(self) -> LabelReading:
        return read_labels(self.distinct, self.no_data, lambda: self._numbers)

    @cached_property
    def _kinds(self) -> set[type]:
        return set(map(type, self.cells))

    @cached_property
    def distinct(self) -> Distinct:
        return Distinct(self.texts, *pd.factorize(self.texts))


def as_one(fields: Sequence[Field], name: str) -> list[Field]:
    """The same fields, read as parts of one column called `name`."""

    def stacked() -> np.ndarray:
        kind = float if all(field.is_numeric for field in fields) else object
        return np.concatenate([field.cells.astype(kind) for field in fields])

    whole = Field(name, stacked, None, fields[0].decimal, fields[0].no_data)
    size = len(fields[0].cells)
    return [
        replace(field, part_of=(whole, np.arange(at * size, (at + 1) * size)))
        for at, field in enumerate(fields)
    ]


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
