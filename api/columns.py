"""The fields that a tool adds."""

from __future__ import annotations

import datetime
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np
import pandas as pd

from ..core.arrays import Ints
from ..core.messages import Message
from ..i18n import tr


@dataclass(frozen=True, eq=False)
class Column:
    """A result field: floats, integers, text, or `datetime64`. NaN, NaT and None are NULL.

    With `is_class`, rows that took no part hold `NODATA` or `ISLAND` instead of NULL.
    """

    name: str
    values: Any
    alias: Message | str = ""
    is_class: bool = False

    @cached_property
    def array(self) -> np.ma.MaskedArray:
        """The values as floats, integers, `datetime64` or objects, masked where they are NULL."""
        values = self.values
        if isinstance(values, np.ma.MaskedArray):
            return values
        if not isinstance(values, np.ndarray):
            values = np.array(list(values), dtype=object)
        if values.dtype.kind in "OUS":
            return _settled(values.astype(object))
        if values.dtype.kind == "M":
            days = values.astype("datetime64[D]")
            whole_days = ((days == values) | np.isnat(values)).all()
            moments = days if whole_days else values.astype("datetime64[s]")
            return np.ma.array(moments, mask=np.isnat(values))
        if values.dtype.kind == "f":
            return np.ma.array(values.astype(float, copy=False), mask=~np.isfinite(values))
        return np.ma.array(values.astype(np.int64, copy=False))

    def spread(self, size: int, rows: Ints, islands: Ints) -> Column:
        """This column for a table of `size` rows, of which it describes `rows`."""
        if self.is_class:
            values = np.ma.array(np.full(size, "NODATA", dtype=object))
            values[islands] = "ISLAND"
        else:
            values = np.ma.array(np.zeros(size, self.array.dtype), mask=True)
        values[rows] = self.array
        return replace(self, values=values)


def _settled(values: np.ndarray) -> np.ma.MaskedArray:
    """Objects as the one type that holds them all."""
    kinds = set(map(type, values))
    if not kinds <= {str, int, float, type(None)}:
        values = np.array([_plain(value) for value in values], dtype=object)
    gaps = pd.isna(values)
    kinds = set(map(type, values[~gaps]))
    if kinds == {int}:
        return np.ma.array(np.where(gaps, 0, values).astype(np.int64), mask=gaps)
    if kinds <= {int, float}:
        return np.ma.masked_invalid(np.where(gaps, np.nan, values).astype(float))
    if kinds and all(issubclass(kind, datetime.date) for kind in kinds):
        unit = "datetime64[D]" if kinds == {datetime.date} else "datetime64[s]"
        return np.ma.array(np.where(gaps, np.array(None), values).astype(unit), mask=gaps)
    return np.ma.array(values, mask=gaps)


def _plain(value: Any) -> Any:
    if isinstance(value, np.generic):
        value = value.item()
    if isinstance(value, Message):
        return tr(value)
    return int(value) if isinstance(value, bool) else value
