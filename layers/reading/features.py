"""Any feature source, read feature by feature."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np
import pandas as pd
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureRequest,
    QgsFeatureSource,
    QgsField,
    QgsFields,
    QgsProcessingFeatureSource,
    QgsWkbTypes,
)

from ...core.messages import InputError, msg
from ...core.progress import Progress
from ...core.tables.dataset import Dataset
from ...core.tables.field import Field, as_label
from ...core.tables.numbers import is_number
from ...core.tables.shapes import ShapeColumn
from ..bulk import without_collection
from ..values import cell_type, from_qt, plain_cells
from .geometry import ShapeStorage, flattened, settled_type

_BATCH = 2000
UNCHECKED = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks


def read_source(
    source: QgsProcessingFeatureSource, progress: Progress, only: Sequence[str] = ()
) -> Dataset:
    """`only` names the fields to keep, for a large table that is never copied to an output."""
    schema, request = Schema.of(source), QgsFeatureRequest()
    if places := schema.places_of(only):
        request.setFlags(QgsFeatureRequest.Flag.NoGeometry).setSubsetOfAttributes(places)
    return schema.read(source.getFeatures(request, UNCHECKED), progress)


@dataclass(frozen=True)
class Schema:
    """A snapshot of what describes a source, which another thread may use."""

    name: str
    fields: QgsFields
    wkb_type: Any
    crs: QgsCoordinateReferenceSystem
    count: int

    @classmethod
    def of(cls, source: QgsFeatureSource) -> Schema:
        described = source.fields(), source.wkbType(), source.sourceCrs(), source.featureCount()
        return cls(source.sourceName(), *described)

    def places_of(self, names: Sequence[str]) -> list[int]:
        """The fields to read for `names`; none, which means all, if one of them is not found."""
        places = {self.fields.indexOf(name) for name in names}
        if not places or -1 in places:
            return []
        # With its key, a row whose chosen cells are all missing is not taken for a blank one.
        return sorted((places | {self.fields.indexOf("fid")}) - {-1})

    @without_collection()
    def read(self, features: Iterable[QgsFeature], progress: Progress) -> Dataset:
        ids, rows, shapes = [], [], []
        for count, feature in enumerate(features):
            if count % _BATCH == 0:
                progress(min(count / max(self.count, 1), 1))
            row, placed = feature.attributes(), feature.hasGeometry()
            if feature.id() < 0:
                row = self._without_placeholders(row)
            # Spreadsheets keep blank rows, which are no features.
            if placed or any(as_label(from_qt(cell)) for cell in row):
                ids.append(feature.id())
                rows.append(row)
                shapes.append(feature.geometry().asWkb().data() if placed else None)
        return self.dataset(ids, list(zip(*rows)), shapes, progress)

    def _without_placeholders(self, row: list[Any]) -> list[Any]:
        """An unsaved feature holds “Autogenerate” or the like where a database will put a value."""
        return [
            None
            if isinstance(cell, str) and cell_type(field) is int and not is_number(cell)
            else cell
            for field, cell in zip(self.fields, row)
        ]

    def dataset(
        self,
        ids: list[int],
        columns: Sequence[Sequence[Any]],
        shapes: list[bytes | None],
        progress: Progress,
    ) -> Dataset:
        """`columns` holds each field's cells as QGIS gives them, and `shapes` WKB."""
        if not ids:
            raise InputError(
                msg(
                    "“{layer}” has no features. Check its filter and its selection and, for a "
                    "text file, that its encoding is not UTF-16.",
                    layer=self.name,
                )
            )
        fields = tuple(
            Field(field.name(), partial(plain_cells, cells), QgsField(field))
            for field, cells in zip(self.fields, columns)
        )
        geometry = self.shape_column(np.array(shapes, dtype=object), progress)
        return Dataset(self.name, pd.Index(np.array(ids)), fields, geometry)

    def shape_column(self, stored: np.ndarray, progress: Progress) -> ShapeColumn | None:
        kind = settled_type(self.wkb_type, stored)
        if kind == QgsWkbTypes.Type.NoGeometry:
            return None
        wkt = self.crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED)
        flatten = partial(flattened, progress=progress)
        return ShapeColumn(lambda: stored, wkt or None, flatten, ShapeStorage(kind, self.crs))
