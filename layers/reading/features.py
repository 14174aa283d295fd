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
from ...core.tables.shapes import ShapeColumn
from ..bulk import without_collection
from ..values import from_qt, plain_cells
from .geometry import ShapeStorage, flattened, settled_type

_BATCH = 2000


def read_source(
    source: QgsProcessingFeatureSource, progress: Progress, only: Sequence[str] = ()
) -> Dataset:
    """`only` names the fields to keep, for a large table that is never copied to an output."""
    schema, request = Schema.of(source), QgsFeatureRequest()
    indices = sorted({schema.fields.indexOf(name) for name in only})
    if indices and indices[0] >= 0:
        request.setFlags(QgsFeatureRequest.Flag.NoGeometry).setSubsetOfAttributes(indices)
    unchecked = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
    return schema.read(source.getFeatures(request, unchecked), progress)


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

    @without_collection()
    def read(self, features: Iterable[QgsFeature], progress: Progress) -> Dataset:
        ids, rows, shapes = [], [], []
        for count, feature in enumerate(features):
            if count % _BATCH == 0:
                progress(min(count / max(self.count, 1), 1))
            row, placed = feature.attributes(), feature.hasGeometry()
            # Spreadsheets keep blank rows, which are no features.
            if placed or any(as_label(from_qt(cell)) for cell in row):
                ids.append(feature.id())
                rows.append(row)
                shapes.append(feature.geometry().asWkb().data() if placed else None)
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
            for field, cells in zip(self.fields, zip(*rows))
        )
        geometry = self.shape_column(np.array(shapes, dtype=object), progress)
        return Dataset(self.name, pd.Index(ids), fields, geometry)

    def shape_column(self, stored: np.ndarray, progress: Progress) -> ShapeColumn | None:
        kind = settled_type(self.wkb_type, stored)
        if kind == QgsWkbTypes.Type.NoGeometry:
            return None
        wkt = self.crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED)
        flatten = partial(flattened, progress=progress)
        return ShapeColumn(lambda: stored, wkt or None, flatten, ShapeStorage(kind, self.crs))
