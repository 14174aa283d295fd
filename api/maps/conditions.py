"""Which features a legend entry is for, in a form that both QGIS and a report's map can apply."""

from __future__ import annotations

import operator
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...core.arrays import Bools

_COMPARISONS: dict[str, Callable[[Any, Any], Any]] = {
    "=": operator.eq,
    "<>": operator.ne,
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
}

Columns = Mapping[str, np.ma.MaskedArray]


class Condition:
    """Conditions combine with `&` and `|`."""

    def __and__(self, other: Condition) -> Condition:
        return _Pair(self, "AND", other)

    def __or__(self, other: Condition) -> Condition:
        return _Pair(self, "OR", other)

    def expression(self, column: Callable[[str], str], value: Callable[[Any], str]) -> str:
        """In QGIS's language, given its ways to quote a column and a value."""
        raise NotImplementedError

    def holds(self, columns: Columns) -> Bools:
        raise NotImplementedError


@dataclass(frozen=True)
class Where(Condition):
    """A field, or its `absolute` value, against a value. As in SQL, NULL meets no comparison."""

    field: str
    comparison: str
    value: str | float
    absolute: bool = False

    def expression(self, column: Callable[[str], str], value: Callable[[Any], str]) -> str:
        side = f"abs({column(self.field)})" if self.absolute else column(self.field)
        return f"{side} {self.comparison} {value(self.value)}"

    def holds(self, columns: Columns) -> Bools:
        values = columns[self.field]
        known = ~np.ma.getmaskarray(values)
        present = np.abs(values.data[known]) if self.absolute else values.data[known]
        met = np.zeros(len(values), dtype=bool)
        met[known] = _COMPARISONS[self.comparison](present, self.value) if known.any() else []
        return met


@dataclass(frozen=True)
class Null(Condition):
    """The field is NULL; or, with `is_null=False`, it has a value."""

    field: str
    is_null: bool = True

    def expression(self, column: Callable[[str], str], value: Callable[[Any], str]) -> str:
        return f"{column(self.field)} IS {'NULL' if self.is_null else 'NOT NULL'}"

    def holds(self, columns: Columns) -> Bools:
        return np.asarray(np.ma.getmaskarray(columns[self.field]) == self.is_null)


@dataclass(frozen=True)
class _Pair(Condition):
    first: Condition
    word: str
    second: Condition

    def expression(self, column: Callable[[str], str], value: Callable[[Any], str]) -> str:
        sides = (side.expression(column, value) for side in (self.first, self.second))
        joined = f" {self.word} ".join(sides)
        return f"({joined})" if self.word == "OR" else joined

    def holds(self, columns: Columns) -> Bools:
        first, second = self.first.holds(columns), self.second.holds(columns)
        return first | second if self.word == "OR" else first & second
