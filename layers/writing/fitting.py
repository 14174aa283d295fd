"""Fields made to fit their cells and the output's format, so that none of them stops a run."""

from __future__ import annotations

import datetime
import json
import math
from collections.abc import Iterable
from typing import Any

from qgis.core import Qgis, QgsField, QgsFieldConstraints
from qgis.PyQt.QtCore import QDate, QDateTime, Qt

from ...core.journal import Journal
from ...core.messages import examples, msg
from ...core.tables.field import as_label
from ..values import cell_type, from_qt, new_field, type_code

MEMORY, POSTGRES = "memory", "postgres"
SHAPEFILE = (".shp", ".dbf")
_HOLD_BYTES = (MEMORY, POSTGRES, ".gpkg", ".sqlite", ".fgb")
_SHAPEFILE_TEXT_BYTES = 254
_INT32 = 2
# What else than its own type a field can hold. Qt keeps the years that Python lacks.
_ALSO: dict[type | None, set[type]] = {
    float: {int},
    int: {bool},
    datetime.date: {QDate},
    datetime.datetime: {QDateTime},
}


class Fitter:
    """`form` is a file's suffix, or a provider's name."""

    def __init__(self, form: str) -> None:
        self._form = form
        self._as_text: list[str] = []
        self._left_out: list[str] = []
        self._cut: list[str] = []

    def fit(self, field: QgsField, cells: list[Any]) -> tuple[QgsField, list[Any]] | None:
        """None for a field that has to be left out."""
        field, kind = QgsField(field), cell_type(field)
        field.setConstraints(QgsFieldConstraints())
        found = set(map(type, cells)) - {type(None)}
        if kind is bytes and self._form not in _HOLD_BYTES:
            self._left_out.append(field.name())
            return None
        if kind in (None, int, bool) and found and found <= {int, float, bool}:
            field, kind = _number_field(field, cells, found)
        if not self._holds(kind, found, cells):
            if kind is not str and found - {str}:
                self._as_text.append(field.name())
            field, kind = _retyped(field, "O"), str
            cells = [None if cell is None else _text(cell) for cell in cells]
        if kind is str:
            return self._fit_text(field, cells)
        if kind is float:
            # QGIS rounds to a field's precision, which its source need not have kept to.
            field.setLength(0)
            field.setPrecision(0)
            if self._form in SHAPEFILE:
                _widen(field, cells)
        return field, cells

    def _holds(self, kind: type | None, found: set[type], cells: list[Any]) -> bool:
        if kind is None or not found <= {kind, *_ALSO.get(kind, ())}:
            return False
        if kind is float and self._form in SHAPEFILE:
            return max(_sizes(cells)) < 1e200
        # A GeoPackage has no times of day, and QGIS may cut the bytes that it sends to PostGIS.
        if (kind, self._form) in ((datetime.time, ".gpkg"), (bytes, POSTGRES)):
            return False
        if kind not in (datetime.time, datetime.datetime) or self._form in (MEMORY, ".gpkg"):
            return True
        # Older writers drop zones and fractions of a second, and most formats do so always.
        if Qgis.QGIS_VERSION_INT >= 34000 and self._form in (".geojson", ".csv", ".fgb"):
            return True
        timed = (datetime.time, datetime.datetime)
        return not any(isinstance(c, timed) and (c.tzinfo or c.microsecond) for c in cells)

    def _fit_text(self, field: QgsField, cells: list[Any]) -> tuple[QgsField, list[Any]]:
        if self._form in SHAPEFILE:
            room = _SHAPEFILE_TEXT_BYTES
            fitting = [c and c.encode()[:room].decode(errors="ignore") for c in cells]
            if fitting != cells:
                self._cut.append(field.name())
            cells = fitting
        elif self._form == POSTGRES:  # Its text cannot hold a NUL.
            cells = [c and c.replace("\0", "") for c in cells]
        if 0 < field.length() < max(map(len, filter(None, cells)), default=0):
            field.setLength(0)
        return field, cells

    def tell(self, journal: Journal) -> None:
        if self._as_text:
            journal.note(
                msg(
                    "The output has no field type for the values of these fields, and holds them "
                    "as text: {fields}.",
                    fields=examples(self._as_text),
                )
            )
        if self._left_out:
            journal.note(
                msg(
                    "These fields hold binary data, which the output's format cannot store, and "
                    "were left out: {fields}. A GeoPackage keeps them.",
                    fields=examples(self._left_out),
                )
            )
        if self._cut:
            journal.warn(
                msg(
                    "A shapefile holds 254 bytes of text, so longer values were cut in these "
                    "fields: {fields}. A GeoPackage keeps them whole.",
                    fields=examples(self._cut),
                )
            )


def _retyped(field: QgsField, kind: str) -> QgsField:
    other = new_field(field.name(), kind)
    other.setAlias(field.alias())
    other.setComment(field.comment())
    return other


def _number_field(
    field: QgsField, cells: list[Any], found: set[type]
) -> tuple[QgsField, type | None]:
    """SQLite, virtual layers and expressions do not keep to the type that they declare."""
    kind = cell_type(field)
    if float in found:
        return _retyped(field, "f"), float
    if kind is bool and found == {bool}:
        return field, kind
    is_narrow = type_code(field.type()) == _INT32
    if kind is not int or (is_narrow and max(map(abs, filter(None, cells)), default=0) >= 2**31):
        return _retyped(field, "i"), int
    return field, kind


def _text(cell: Any) -> str | None:
    if isinstance(cell, str):
        return cell
    if isinstance(cell, (list, dict)):
        return json.dumps(cell, ensure_ascii=False, default=_in_json)
    if isinstance(cell, (datetime.datetime, datetime.time)):
        return iso(cell, "milliseconds" if cell.microsecond else "seconds")
    if isinstance(cell, (QDate, QDateTime)):
        return str(cell.toString(Qt.DateFormat.ISODate))
    if isinstance(cell, bytes):
        return cell.hex()
    if isinstance(cell, float) and abs(cell) >= 1e16:
        return repr(cell)
    return str(cell.asWkt()) if hasattr(cell, "asWkt") else as_label(cell)


def _in_json(part: Any) -> str | None:
    return _text(from_qt(part))


def iso(moment: datetime.datetime | datetime.time, precision: str) -> str:
    return moment.isoformat(timespec=precision).replace("+00:00", "Z")


def _sizes(cells: Iterable[Any]) -> list[float]:
    return [abs(cell) for cell in cells if cell and math.isfinite(cell)] or [1.0]


def _widen(field: QgsField, cells: list[Any]) -> None:
    """A shapefile stores numbers as fixed-point text, where a p of 1e-20 would become 0."""
    sizes = _sizes(cells)
    whole = max(math.floor(math.log10(max(sizes))), 0) + 3
    decimals = min(max(16 - math.floor(math.log10(min(sizes))), 1), 250 - whole)
    field.setLength(whole + decimals)
    field.setPrecision(decimals)
