"""Result columns, and how they become QGIS fields and values."""

from __future__ import annotations

import datetime
import math
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from qgis.core import Qgis, QgsField
from qgis.PyQt import QtCore

from ..core.arrays import Ints
from ..core.messages import Message
from ..i18n import tr

# A field's type by its name in QMetaType (QGIS 3.38 on) and in QVariant (before).
_TYPES = {
    float: ("Double", "Double"),
    int: ("LongLong", "LongLong"),
    str: ("QString", "String"),
    datetime.date: ("QDate", "Date"),
    datetime.datetime: ("QDateTime", "DateTime"),
}


class _Plain(list):
    """Values that QGIS can store as they are."""


@dataclass(frozen=True, eq=False)
class Column:
    """A result field: floats, integers, text, or `datetime64`. NaN, NaT and None are NULL.

    With `is_class`, rows that took no part hold `NODATA` or `ISLAND` instead of NULL.
    """

    name: str
    values: Any
    alias: Message | str = ""
    is_class: bool = False

    def spread(self, size: int, rows: Ints, islands: Ints) -> Column:
        """This column for a table of `size` rows, of which it describes `rows`."""
        values = np.full(size, "NODATA" if self.is_class else None, dtype=object)
        if self.is_class:
            values[islands] = "ISLAND"
        values[rows] = self._plain()
        return replace(self, values=_Plain(values.tolist()))

    def _plain(self) -> list[Any]:
        """Python values: QGIS silently drops a feature that holds a numpy scalar."""
        values = self.values
        if isinstance(values, _Plain):
            return values
        if not isinstance(values, np.ndarray):
            values = np.array(list(values), dtype=object)
        if values.dtype.kind == "M":
            days = values.astype("datetime64[D]")
            whole_days = ((days == values) | np.isnat(values)).all()
            return list((days if whole_days else values.astype("datetime64[s]")).tolist())
        if values.dtype.kind == "b":
            values = values.astype(int)
        if values.dtype.kind == "O" and not set(map(type, values)) <= {str, int, type(None)}:
            return [_plain_value(value) for value in values]
        if values.dtype.kind == "f" and not np.isfinite(values).all():
            values = np.where(np.isfinite(values), values, np.array(None))
        return list(values.tolist())

    def prepared(self, name: str, for_shapefile: bool) -> tuple[QgsField, list[Any]]:
        """The field, under `name`, and the values to store in it."""
        values = self._plain()
        kinds = set(map(type, values)) - {type(None)}
        kind = next((k for k in (str, float, *_TYPES) if k in kinds), float)
        field = _field(name, kind)
        field.setAlias(tr(self.alias))
        if kind is float and for_shapefile:
            widen_for_shapefile(field, values)
        elif kind is datetime.date:
            values = [value and QtCore.QDate(value) for value in values]
        elif kind is datetime.datetime:
            values = [value and QtCore.QDateTime(value) for value in values]
        return field, values


def _plain_value(value: Any) -> Any:
    if type(value) is float:
        return value if math.isfinite(value) else None
    if isinstance(value, np.generic):
        return _plain_value(value.item())
    if isinstance(value, Message):
        return tr(value)
    return int(value) if isinstance(value, bool) else value


def _field(name: str, kind: type) -> QgsField:
    meta_type, variant_type = _TYPES[kind]
    if Qgis.QGIS_VERSION_INT >= 33800:
        return QgsField(name, getattr(QtCore.QMetaType.Type, meta_type))
    return QgsField(name, getattr(QtCore.QVariant.Type, variant_type))


def widen_for_shapefile(field: QgsField, values: list[Any]) -> None:
    """A shapefile stores numbers as fixed-point text, where a p of 1e-20 would become 0."""
    sizes = [abs(value) for value in values if value and math.isfinite(value)] or [1.0]
    whole = max(math.floor(math.log10(max(sizes))), 0) + 3
    decimals = min(max(16 - math.floor(math.log10(min(sizes))), 1), max(250 - whole, 1))
    field.setLength(min(whole + decimals, 254))
    field.setPrecision(decimals)
