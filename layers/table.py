"""A feature source, read once and handed out as arrays."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

import numpy as np
import shapely
from qgis.core import (
    NULL,
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureRequest,
    QgsFeatureSource,
    QgsFields,
    QgsGeometry,
    QgsProcessingFeatureSource,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QDate, QDateTime, Qt, QTime

from ..core.arrays import Bools, Floats, Ints, Texts
from ..core.geometry import Shapes
from ..core.messages import InputError, Message, examples, msg
from ..core.progress import Progress, silent
from ..core.tables.ids import check_unique
from ..core.tables.numbers import NotANumber, is_missing, looks_like_number, parse_numbers
from .bulk import without_collection
from .diagnosis import check_decoded, missing_field

_NULLS = (type(None), type(NULL))
_BATCH = 2000
_NOT_PLAIN = re.compile(r"[^0-9.eE+-]")


@dataclass(frozen=True, eq=False)
class Table:
    """The features of a layer. Rows are positions in `features`."""

    name: str
    fields: QgsFields
    features: list[QgsFeature]
    wkb_type: Any
    crs: QgsCoordinateReferenceSystem
    progress: Progress = field(default=silent, repr=False)
    _cells: dict[int, list[Any]] = field(default_factory=dict, init=False, repr=False)

    @classmethod
    def read(
        cls, source: QgsProcessingFeatureSource, progress: Progress, only: Sequence[str] = ()
    ) -> Table:
        """`only` names the fields to keep, for a large table that is never copied to an output."""
        table, request = cls.like(source), QgsFeatureRequest()
        indices = [table.find_field(name) for name in only if name]
        if indices and min(indices) >= 0:
            request.setFlags(QgsFeatureRequest.Flag.NoGeometry).setSubsetOfAttributes(indices)
        unchecked = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
        return table.filled(source.getFeatures(request, unchecked), source.featureCount(), progress)

    @classmethod
    def like(cls, source: QgsFeatureSource) -> Table:
        """An empty table with the source's name, fields, geometry type and coordinate system."""
        return cls(source.sourceName(), source.fields(), [], source.wkbType(), source.sourceCrs())

    @without_collection()
    def filled(self, features: Iterable[QgsFeature], expected: int, progress: Progress) -> Table:
        kept: list[QgsFeature] = []
        for count, feature in enumerate(features):
            if count % _BATCH == 0:
                progress(min(count / max(expected, 1), 1))
            # Spreadsheets keep blank rows, which are no features.
            if feature.hasGeometry() or any(map(_text, feature.attributes())):
                kept.append(feature)
        if not kept:
            raise InputError(
                msg(
                    "“{layer}” has no features. Check its filter and its selection and, for a "
                    "text file, that its encoding is not UTF-16.",
                    layer=self.name,
                )
            )
        kind = _settled_type(self.wkb_type, kept)
        return replace(self, features=kept, wkb_type=kind, progress=progress)

    def _batches(self) -> Iterator[list[QgsFeature]]:
        """The features, with a chance to cancel between batches."""
        for start in range(0, len(self), _BATCH):
            self.progress(1)
            yield self.features[start : start + _BATCH]

    def __len__(self) -> int:
        return len(self.features)

    def take(self, rows: Iterable[int]) -> Table:
        return replace(self, features=[self.features[row] for row in rows])

    def find_field(self, name: str) -> int:
        """The field's index, or −1. Letter case and outer spaces count only in a tie."""
        names = self.fields.names()
        if name in names:
            return int(names.index(name))
        loose = [other.strip().casefold() for other in names]
        wanted = name.strip().casefold()
        return loose.index(wanted) if loose.count(wanted) == 1 else -1

    def cells(self, name: str) -> list[Any]:
        """A field's raw values, with None for NULL."""
        index = self.find_field(name)
        if index < 0:
            raise missing_field(self.name, name, self.fields.names())
        if index not in self._cells:
            values = [feature.attribute(index) for batch in self._batches() for feature in batch]
            self._cells[index] = [None if isinstance(v, _NULLS) else v for v in values]
        return self._cells[index]

    def labels(self, name: str) -> Texts:
        """A field as trimmed text, with None for blanks; 7.0 is "7", and dates are ISO."""
        cells = self.cells(name)
        labels = np.array([_text(cell) for cell in cells], dtype=object)
        check_decoded(self.name, name, labels)
        return labels

    def ids(self, name: str, rows: Ints | None = None) -> Texts:
        """Labels that must be present and unique."""
        rows = np.arange(len(self)) if rows is None else rows
        ids = self.labels(name)[rows]
        if not all(ids):
            raise InputError(
                msg(
                    "“{field}” cannot serve as an id, because it is empty in these features: "
                    "{features}. Fill it in, or choose another field.",
                    field=name,
                    features=self.name_rows(rows[~ids.astype(bool)]),
                )
            )
        check_unique(ids, name)
        return ids

    def numbers(self, name: str) -> Floats:
        """A field as floats, with NaN for missing values. Text is read as users write numbers."""
        values = self._quick_numbers(name)
        if values is None:
            values = self._parsed_numbers(name)
        # Zonal statistics carry over a raster's no-data code, the largest 32-bit float.
        unbounded = np.isinf(values) | np.isclose(np.abs(values), np.finfo("f4").max, rtol=1e-5)
        if unbounded.any():
            problem = msg(
                "“{field}” holds infinity or a raster's no-data code. Set such values to NULL.",
                field=name,
            )
            raise self.error_at(np.flatnonzero(unbounded), problem)
        return values

    def _quick_numbers(self, name: str) -> Floats | None:
        cells = self.cells(name)
        if self.fields[self.find_field(name)].isNumeric():
            with suppress(ValueError):  # SQLite lets a number column hold text.
                return np.array(cells, dtype=float)
        return _plain_numbers(cells)

    def _parsed_numbers(self, name: str) -> Floats:
        texts = [_text(cell) or "" for cell in self.cells(name)]
        try:
            parsed = parse_numbers(dict.fromkeys(texts), name)
        except NotANumber as error:
            check_decoded(self.name, name, [error.text])
            raise self.error_at([texts.index(error.text)], error.message) from None
        return np.array([parsed[text] for text in texts])

    def variable(self, name: str) -> np.ndarray:
        """Floats when the field holds numbers, and labels when it holds categories.

        Text that is mostly numbers counts as numbers, so that a typo is an error instead
        of hundreds of dummies.
        """
        if self._quick_numbers(name) is not None:
            return self.numbers(name)
        distinct = set(map(_text, self.cells(name)))
        texts = [text for text in distinct if text and not is_missing(text)]
        if 2 * sum(map(looks_like_number, texts)) > len(texts) or not texts:
            return self.numbers(name)
        return self.labels(name)

    def name_rows(self, rows: Iterable[int], id_field: str = "") -> list[str]:
        """The first few rows as a user can find them: by id, or else by QGIS's feature id."""
        if id_field:
            cells = self.cells(id_field)
            return examples(_text(cells[row]) for row in rows)
        return examples(self.features[row].id() for row in rows)

    def error_at(self, rows: Iterable[int], problem: Message) -> InputError:
        """`problem`, followed by the features that have it."""
        return InputError(
            msg(
                "{problem} See “{layer}”, feature id {features}.",
                problem=problem,
                layer=self.name,
                features=self.name_rows(rows),
            )
        )

    @property
    def is_spatial(self) -> bool:
        return bool(self.wkb_type != QgsWkbTypes.Type.NoGeometry)

    @cached_property
    @without_collection()
    def geometries(self) -> np.ndarray:
        """Flat shapely geometries, with None where a feature has none."""
        if not self.is_spatial or not self.features:
            return np.full(len(self), None, dtype=object)
        return np.concatenate([_geometries(batch) for batch in self._batches()])

    @cached_property
    def has_geometry(self) -> Bools:
        return ~shapely.is_missing(self.geometries)

    def shapes(self, rows: Ints) -> Shapes:
        """The geometry of `rows`, all of which must have one."""
        preferred = QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED
        return Shapes(self.geometries[rows], self.crs.toWkt(preferred) or None)

    def placed_rows(self) -> Ints:
        """The rows that have a geometry; an error when none has."""
        if not self.has_geometry.any():
            raise InputError(
                msg(
                    "“{layer}” has no geometry, which this step needs. Choose a layer with "
                    "geometry or, where the tool takes one, a weights file.",
                    layer=self.name,
                )
            )
        return np.flatnonzero(self.has_geometry)


def _plain_numbers(cells: list[Any]) -> Floats | None:
    """The quick way, for text that is nothing but numbers with decimal points."""
    with suppress(TypeError, ValueError):
        texts = ["" if cell is None else cell for cell in cells]
        if not _NOT_PLAIN.search("".join(texts)):
            return np.array([float(text or "nan") for text in texts])
    return None


def _settled_type(declared: Any, features: list[QgsFeature]) -> Any:
    """Virtual layers and GeoJSON may declare an unknown type, which cannot be written or styled."""
    if QgsWkbTypes.flatType(declared) != QgsWkbTypes.Type.Unknown:
        return declared
    found = {QgsWkbTypes.multiType(f.geometry().wkbType()) for f in features if f.hasGeometry()}
    if not found:
        return QgsWkbTypes.Type.NoGeometry
    return found.pop() if len(found) == 1 else declared


def _geometries(features: list[QgsFeature]) -> np.ndarray:
    binary = np.array([_plain_wkb(feature.geometry()) for feature in features], dtype=object)
    geometries = shapely.from_wkb(binary, on_invalid="ignore")
    for row in np.flatnonzero(shapely.is_missing(geometries) & binary.astype(bool)):
        # GEOS refuses a ring that is not closed or too short, which QGIS can mend.
        mended = _plain_wkb(features[row].geometry().makeValid())
        geometries[row] = shapely.from_wkb(mended, on_invalid="ignore")
    geometries[~np.isfinite(shapely.bounds(geometries)).all(axis=1)] = None
    return np.asarray(geometries)


def _plain_wkb(geometry: QgsGeometry) -> bytes | None:
    kind = geometry.wkbType()
    if not 1 <= int(kind) <= 6:
        if geometry.isNull():
            return None
        flat = geometry.constGet().segmentize()
        flat.dropZValue()
        flat.dropMValue()
        geometry = QgsGeometry(flat)
    return geometry.asWkb().data()


def _text(cell: Any) -> str | None:
    if isinstance(cell, str):
        return cell.strip() or None
    if isinstance(cell, _NULLS):
        return None
    if isinstance(cell, float):
        return None if cell != cell else str(int(cell)) if cell.is_integer() else repr(cell)
    if isinstance(cell, int):
        return str(int(cell))
    if isinstance(cell, (QDate, QDateTime, QTime)):
        return cell.toString(Qt.DateFormat.ISODate) or None
    return str(cell)
