"""Cells between Qt's types and Python's, and the fields that hold them."""

from __future__ import annotations

import datetime
from collections.abc import Sequence
from typing import Any

import numpy as np
import qgis.core
from qgis.core import NULL, Qgis, QgsField
from qgis.PyQt import QtCore
from qgis.PyQt.QtCore import QByteArray, QDate, QDateTime, Qt, QTime

from ..api.columns import Column
from ..i18n import tr

# From QGIS 3.38, a cell that a database has yet to fill has a type of its own.
_NULLS = (type(None), type(NULL), getattr(qgis.core, "QgsUnsetAttributeValue", type(None)))
_SHARED = {str, float, int, bool, type(None)}
# A field's type by its name in QMetaType (QGIS 3.38 on) and in QVariant (before).
_TYPES = {
    "f": ("Double", "Double"),
    "i": ("LongLong", "LongLong"),
    "O": ("QString", "String"),
    "D": ("QDate", "Date"),
    "M": ("QDateTime", "DateTime"),
}
# What `from_qt` makes of a field's cells, by the number that both give to its type.
_CELLS: dict[int, type] = {
    1: bool,
    **dict.fromkeys((2, 3, 4, 5), int),
    6: float,
    10: str,
    12: bytes,
    14: datetime.date,
    15: datetime.time,
    16: datetime.datetime,
}


def type_code(member: Any) -> int:
    """The number of an enum's member, which is an integer only in older builds."""
    return int(getattr(member, "value", member))


def cell_type(field: QgsField) -> type | None:
    """None for lists, JSON, geometries, and a field whose type the provider does not know."""
    return _CELLS.get(type_code(field.type()))


def from_qt(cell: Any) -> Any:
    if isinstance(cell, _NULLS):
        return None
    if isinstance(cell, QByteArray):
        return None if cell.isNull() else cell.data()
    if not isinstance(cell, (QDate, QDateTime, QTime)):
        return cell
    if not cell.isValid():
        return None
    if isinstance(cell, QTime):
        return cell.toPyTime()
    if not 1 <= (cell if isinstance(cell, QDate) else cell.date()).year() <= 9999:
        return cell  # Python has no such date.
    if isinstance(cell, QDate):
        return cell.toPyDate()
    if cell.timeSpec() == Qt.TimeSpec.LocalTime:
        return cell.toPyDateTime()
    zone = datetime.timezone(datetime.timedelta(seconds=cell.offsetFromUtc()))
    return cell.toPyDateTime().replace(tzinfo=zone)


def plain_cells(cells: Sequence[Any]) -> np.ndarray:
    plain = np.empty(len(cells), dtype=object)
    if set(map(type, cells)) <= _SHARED:
        plain[:] = cells
    else:
        for row, cell in enumerate(cells):  # One by one, or numpy would unpack a list.
            plain[row] = from_qt(cell)
    return plain


def _to_qt(cell: Any) -> Any:
    if isinstance(cell, datetime.datetime):
        moment, offset = QDateTime(cell.replace(tzinfo=None)), cell.utcoffset()
        if offset is not None:
            moment.setOffsetFromUtc(int(offset.total_seconds()))
        return moment
    for kind, convert in ((datetime.date, QDate), (datetime.time, QTime), (bytes, QByteArray)):
        if isinstance(cell, kind):
            return convert(cell)
    return cell


def qt_cells(cells: list[Any]) -> list[Any]:
    return cells if set(map(type, cells)) <= _SHARED else [_to_qt(cell) for cell in cells]


def new_field(name: str, kind: str) -> QgsField:
    """`kind` is numpy's letter for the type, or "D" for dates."""
    meta_type, variant_type = _TYPES[kind]
    if Qgis.QGIS_VERSION_INT >= 33800:
        return QgsField(name, getattr(QtCore.QMetaType.Type, meta_type))
    return QgsField(name, getattr(QtCore.QVariant.Type, variant_type))


def column_field(column: Column) -> QgsField:
    kind = column.array.dtype
    field = new_field(column.name, "D" if kind == "datetime64[D]" else kind.kind)
    field.setAlias(tr(column.alias))
    return field
