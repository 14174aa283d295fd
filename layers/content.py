"""What goes into an output layer: an input's features or new ones, plus result columns."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
import shapely
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsField,
    QgsFields,
    QgsGeometry,
    QgsWkbTypes,
)

from ..core.tables.names import free_name
from ..core.tables.numbers import is_number
from .bulk import without_collection
from .columns import Column, widen_for_shapefile
from .styles import Look
from .symbology import Dressing, without_unused
from .table import Table

_SHAPEFILE_NAME_BYTES = 10
_BATCH = 2000
_FORMULA = re.compile(r"\s*[=+\-@].", re.DOTALL)


@without_collection()
def new_features(count: int, geometries: np.ndarray | None = None, crs: Any = None) -> Table:
    """Features without fields, to add columns to: a plain table, or shapely `geometries`."""
    features = [QgsFeature() for _ in range(count)]
    kind = QgsWkbTypes.Type.NoGeometry
    if geometries is not None:
        geometries = np.asarray(geometries, dtype=object)
        for feature, binary in zip(features, shapely.to_wkb(geometries, output_dimension=2)):
            if binary is not None:
                geometry = QgsGeometry()
                geometry.fromWkb(binary)
                geometry.convertToMultiType()
                feature.setGeometry(geometry)
        types = QgsWkbTypes.Type
        # An empty layer is taken for lines, since links are what can come out empty.
        dimension = shapely.get_dimensions(geometries).max() if count else 1
        kind = (types.MultiPoint, types.MultiLineString, types.MultiPolygon)[dimension]
    return Table("", QgsFields(), features, kind, crs or QgsCoordinateReferenceSystem())


@dataclass(frozen=True, eq=False)
class Content:
    """A table and its added columns, fitted to the format that `suffix` names."""

    table: Table
    fields: QgsFields
    added: list[list[Any]]
    dressing: Dressing
    suffix: str

    @classmethod
    def prepare(cls, table: Table, columns: Sequence[Column], look: Look, suffix: str) -> Content:
        short = suffix in (".shp", ".dbf")
        fields = QgsFields()

        def stored_name(name: str) -> str:
            name = _inert(name) if suffix == ".csv" else name
            return free_name(name, fields.names(), _SHAPEFILE_NAME_BYTES if short else None)

        for original in table.fields:
            field = QgsField(original)
            field.setName(stored_name(original.name()))
            if short and field.isNumeric():
                cells = table.cells(original.name())
                if any(type(cell) is float for cell in cells):
                    widen_for_shapefile(field, cells)
            fields.append(field)
        names, aliases, values = {}, {}, {}
        for column in columns:
            names[column.name] = stored_name(column.name)
            field, values[column.name] = column.prepared(names[column.name], short)
            if len(values[column.name]) != len(table):
                raise ValueError(f"expected {len(table)} values in {column.name}")
            fields.append(field)
            if field.alias():
                aliases[field.name()] = field.alias()
        dressing = Dressing(without_unused(look, values), names, aliases)
        return cls(table, fields, list(values.values()), dressing, suffix)

    def batches(self) -> Iterator[tuple[float, list[QgsFeature]]]:
        """Output features, a batch at a time, each with the share that is done by then."""
        size = len(self.table)
        for start in range(0, size, _BATCH):
            window = slice(start, start + _BATCH)
            batch = []
            columns = (column[window] for column in self.added)
            for source, *added in zip(self.table.features[window], *columns):
                values = source.attributes() + added
                if self.suffix == ".csv":
                    values = [_inert(v) if isinstance(v, str) else v for v in values]
                feature = QgsFeature(source)
                feature.setFields(self.fields, False)
                feature.setAttributes(values)
                batch.append(feature)
            yield min(start + _BATCH, size) / size, batch

    def primary_key(self) -> str:
        """The GeoPackage key: the input's `fid` if it can be one, so that ids are kept."""
        if self.table.find_field("fid") >= 0:
            cells = self.table.cells("fid")
            if all(type(c) is int and c >= 0 for c in cells) and len(set(cells)) == len(cells):
                return str(self.fields[self.table.find_field("fid")].name())
        return free_name("fid", self.fields.names())


def _inert(text: str) -> str:
    """A spreadsheet would run CSV text such as `=1+1`; after an apostrophe it stays text."""
    return f"'{text}" if _FORMULA.match(text) and not is_number(text) else text
