"""Cells between Qt's types and Python's, and the fields that hold them."""

from __future__ import annotations

import datetime
import math
from collections.abc import Sequence
from typing import Any

import numpy as np
from qgis.core import NULL, Qgis, QgsField
from qgis.PyQt import QtCore
from qgis.PyQt.QtCore import QByteArray, QDate, QDateTime, Qt, QTime

from ..api.columns import Column
from ..i18n import tr

_NULLS = (type(None), type(NULL))
_SHARED = {str, float, int, bool, type(None)}
# A field's type by its name in QMetaType (QGIS 3.38 on) and in QVariant (before).
_TYPES = {
    "f": ("Double", "Double"),
    "i": ("LongLong", "LongLong"),
    "O": ("QString", "String"),
    "D": ("QDate", "Date"),
    "M": ("QDateTime", "DateTime"),
}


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


def qt_cells(cells: np.ndarray) -> list[Any]:
    """Python's and Qt's own values: QGIS silently drops a feature that holds a numpy scalar."""
    values = list(cells.tolist())
    is_shared = cells.dtype.kind in "fiub" or set(map(type, values)) <= _SHARED
    return values if is_shared else [_to_qt(value) for value in values]


def stored_column(column: Column, name: str) -> tuple[QgsField, list[Any]]:
    """A field called `name` that fits the column, and the values to store in it."""
    kind = column.array.dtype
    meta_type, variant_type = _TYPES["D" if kind == "datetime64[D]" else kind.kind]
    if Qgis.QGIS_VERSION_INT >= 33800:
        field = QgsField(name, getattr(QtCore.QMetaType.Type, meta_type))
    else:
        field = QgsField(name, getattr(QtCore.QVariant.Type, variant_type))
    field.setAlias(tr(column.alias))
    return field, qt_cells(column.array)


def widen_for_shapefile(field: QgsField, values: list[Any]) -> None:
    """A shapefile stores numbers as fixed-point text, where a p of 1e-20 would become 0."""
    sizes = [abs(v) for v in values if type(v) is float and v and math.isfinite(v)] or [1.0]
    whole = max(math.floor(math.log10(max(sizes))), 0) + 3
    decimals = min(max(16 - math.floor(math.log10(min(sizes))), 1), max(250 - whole, 1))
    field.setLength(min(whole + decimals, 254))
    field.setPrecision(decimals)
