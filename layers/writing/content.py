"""An `Output` as QGIS's fields and features, fitted to a file format."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import shapely
from qgis.core import QgsCoordinateReferenceSystem, QgsFeature, QgsField, QgsFields, QgsWkbTypes

from ...api.columns import Column
from ...api.result import Output
from ...core.tables.dataset import Dataset
from ...core.tables.names import free_name
from ...core.tables.numbers import is_number
from ..reading.geometry import from_wkb
from ..styles.symbology import Dressing, without_unused
from ..values import qt_cells, stored_column, widen_for_shapefile

_SHAPEFILE_NAME_BYTES = 10
_BATCH = 2000
_FORMULA = re.compile(r"\s*[=+\-@].", re.DOTALL)


@dataclass(frozen=True, eq=False)
class Content:
    """`cells` holds the values of each of `fields`: the dataset's own, then the added ones."""

    dataset: Dataset
    fields: QgsFields
    cells: list[list[Any]]
    dressing: Dressing

    @classmethod
    def prepare(cls, output: Output, suffix: str) -> Content:
        short = suffix in (".shp", ".dbf")
        fields, cells = QgsFields(), []

        def add(field: QgsField, values: list[Any]) -> None:
            if len(values) != len(output.dataset):
                raise ValueError(f"expected {len(output.dataset)} values in {field.name()}")
            name = _inert(field.name()) if suffix == ".csv" else field.name()
            field.setName(free_name(name, fields.names(), _SHAPEFILE_NAME_BYTES if short else None))
            if short and field.isNumeric() and float in set(map(type, values)):
                widen_for_shapefile(field, values)
            if suffix == ".csv":
                values = [_inert(v) if isinstance(v, str) else v for v in values]
            fields.append(field)
            cells.append(values)

        for own in output.dataset.fields:
            if isinstance(own.storage, QgsField):
                add(QgsField(own.storage), qt_cells(own.cells.tolist()))
            else:
                add(*stored_column(Column(own.name, own.cells), own.name))
        names, aliases, added = {}, {}, {}
        for column in output.columns:
            field, added[column.name] = stored_column(column, column.name)
            add(field, added[column.name])
            names[column.name] = field.name()
            if field.alias():
                aliases[field.name()] = field.alias()
        dressing = Dressing(without_unused(output.look, added), names, aliases)
        return cls(output.dataset, fields, cells, dressing)

    def __len__(self) -> int:
        return len(self.dataset)

    @property
    def crs(self) -> QgsCoordinateReferenceSystem:
        geometry = self.dataset.geometry
        return QgsCoordinateReferenceSystem() if geometry is None else geometry.storage.crs

    @property
    def wkb_type(self) -> Any:
        geometry, types = self.dataset.geometry, QgsWkbTypes.Type
        if geometry is None:
            return types.NoGeometry
        if not geometry.is_new:
            return geometry.storage.wkb_type
        # An empty layer is taken for lines, since links are what can come out empty.
        dimension = shapely.get_dimensions(geometry.stored).max() if len(self) else 1
        return (types.MultiPoint, types.MultiLineString, types.MultiPolygon)[dimension]

    def batches(self) -> Iterator[tuple[float, list[QgsFeature]]]:
        """Output features, a batch at a time, each with the share that is done by then."""
        size, geometry = len(self), self.dataset.geometry
        is_new = geometry is not None and geometry.is_new
        for start in range(0, size, _BATCH):
            window = slice(start, min(start + _BATCH, size))
            shapes: Any = [None] * (window.stop - start)
            if geometry is not None:
                shapes = geometry.stored[window]
            if is_new:
                shapes = shapely.to_wkb(shapes, output_dimension=2)
            batch = []
            for binary, *values in zip(shapes, *(column[window] for column in self.cells)):
                feature = QgsFeature(self.fields)
                feature.setAttributes(values)
                if binary:
                    shape = from_wkb(binary)
                    if is_new:
                        shape.convertToMultiType()
                    feature.setGeometry(shape)
                batch.append(feature)
            yield window.stop / size, batch

    def primary_key(self) -> str:
        """The GeoPackage key: the input's `fid` if it can be one, so that ids are kept."""
        if (own := self.dataset.find("fid")) is not None:
            place = self.dataset.fields.index(own)
            cells = self.cells[place]
            if all(type(c) is int and c >= 0 for c in cells) and len(set(cells)) == len(cells):
                return str(self.fields[place].name())
        return free_name("fid", self.fields.names())


def _inert(text: str) -> str:
    """A spreadsheet would run CSV text such as `=1+1`; after an apostrophe it stays text."""
    return f"'{text}" if _FORMULA.match(text) and not is_number(text) else text
