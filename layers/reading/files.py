"""The choice of reader: ours for a plain text table or workbook, QGIS's for all else."""

from __future__ import annotations

import codecs
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from osgeo import gdal
from qgis.core import (
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingUtils,
    QgsProperty,
    QgsVectorLayer,
)

from ...core.journal import Journal
from ...core.tables.dataset import Dataset
from ...core.tables.file_types import TEXT_SUFFIXES, is_table_file
from ...core.tables.files import read_table
from ...core.tables.files.grid import check_size
from ...core.tables.files.workbooks import Sheets, damaged_workbook, prefer_reader
from ..bulk import without_collection
from .columns import is_whole

_DRIVERS = ("XLSX", "XLS", "ODS")


@dataclass(frozen=True)
class PlainTable:
    """`shown` are the names that QGIS gives the columns, and so offers in a dialog."""

    path: Path
    name: str = ""
    sheet: str = ""
    encoding: str = ""
    shown: tuple[str, ...] = ()

    @without_collection()
    def read(self, journal: Journal) -> tuple[Dataset, dict[str, str]]:
        """Also returns our name for each field that QGIS calls otherwise, such as `field_3`."""
        table = read_table(self.path, journal, sheet=self.sheet, encoding=self.encoding)
        dataset = replace(table.dataset, name=self.name or table.dataset.name)
        if self.path.suffix.lower() in TEXT_SUFFIXES and self.shown[:2] == ("field_1", "field_2"):
            dataset = replace(dataset, index=dataset.index + 1)  # QGIS found no header.
        is_aligned = table.width - 1 <= len(self.shown) <= table.width
        return dataset, {
            self.shown[place]: name
            for name, place in table.places.items()
            if is_aligned and place < len(self.shown) and not dataset.has(self.shown[place])
        }


def plain_table(value: Any, context: QgsProcessingContext) -> PlainTable | None:
    """None unless a source parameter's `value` is a table file on which the user set nothing."""
    if not is_whole(value):
        return None
    if isinstance(value, QgsProcessingFeatureSourceDefinition):
        value = value.source
    if isinstance(value, QgsProperty):
        value = value.valueAsString(context.expressionContext())[0]
    is_path = isinstance(value, str) and is_table_file(Path(value)) and Path(value).is_file()
    layer = (
        QgsProcessingUtils.mapLayerFromString(value, context) if isinstance(value, str) else value
    )
    if not isinstance(layer, QgsVectorLayer) or not layer.isValid():
        return PlainTable(Path(value)) if is_path else None

    file, *options = layer.source().split("|")
    path, settings = Path(file), dict(option.partition("=")[::2] for option in options)
    if layer.providerType() != "ogr" or not is_table_file(path) or not path.is_file():
        return None
    if settings.keys() - {"layername"} or _is_customised(layer, path):
        return None
    check_size(path, path.stat().st_size)
    shown = tuple(layer.fields().names())
    if path.suffix.lower() not in TEXT_SUFFIXES:
        sheet = settings.get("layername", "")
        # Without a sheet's name QGIS shows the first, which need not be the one with the table.
        is_same = sheet or len(layer.dataProvider().subLayers()) < 2
        return PlainTable(path, layer.name(), sheet, shown=shown if is_same else ())
    encoding = layer.dataProvider().encoding()
    is_project_layer = layer is value or context.temporaryLayerStore().mapLayer(layer.id()) is None
    if encoding in ("UTF-8", "System") or not is_project_layer:
        return PlainTable(path, layer.name(), shown=shown)
    try:
        codecs.lookup(encoding)
    except LookupError:
        return None
    return PlainTable(path, layer.name(), encoding=encoding, shown=shown)


def _is_customised(layer: QgsVectorLayer, path: Path) -> bool:
    fields = layer.fields()
    return bool(
        layer.isSpatial()
        or layer.subsetString()
        or layer.isModified()
        or fields.count() != layer.dataProvider().fields().count()
        or path.with_suffix(".csvt").exists()
    )


@contextmanager
def _cells_as_they_are() -> Iterator[None]:
    """GDAL would guess a header and types from the first rows, which may be titles."""
    options = {
        f"OGR_{driver}_{name}": value
        for driver in _DRIVERS
        for name, value in (("HEADERS", "DISABLE"), ("FIELD_TYPES", "STRING"))
    }
    before = {name: gdal.GetThreadLocalConfigOption(name, None) for name in options}
    try:
        for name, value in options.items():
            gdal.SetThreadLocalConfigOption(name, value)
        yield
    finally:
        for name, value in before.items():
            gdal.SetThreadLocalConfigOption(name, value)


def sheets_by_gdal(path: Path) -> Sheets:
    sheets: Sheets = {}
    with _cells_as_they_are():
        try:
            book = gdal.OpenEx(str(path), gdal.OF_VECTOR, allowed_drivers=list(_DRIVERS))
        except RuntimeError:
            book = None
        if book is None:
            raise damaged_workbook(path)
        for sheet in map(book.GetLayer, range(book.GetLayerCount())):
            rows = sheets[sheet.GetName()] = []
            places = range(sheet.GetLayerDefn().GetFieldCount())
            for feature in sheet:
                rows += [[] for _ in range(feature.GetFID() - 1 - len(rows))]
                rows.append([feature.GetFieldAsString(place) for place in places])
    return sheets


prefer_reader(sheets_by_gdal)
