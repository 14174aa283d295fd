"""A plain GeoPackage table, read by column: the same dataset as `features` gives, much sooner."""

from __future__ import annotations

import sqlite3
import struct
from collections.abc import Iterator, Sequence
from typing import Any

from qgis.core import (
    QgsFeature,
    QgsFeatureRequest,
    QgsProcessingFeatureSource,
    QgsProcessingFeatureSourceDefinition,
    QgsProviderRegistry,
    QgsVectorLayer,
)

from ...core.progress import Progress
from ...core.tables.dataset import Dataset
from ..bulk import without_collection
from ..sqlite import quoted, reading
from ..values import cell_type, type_code
from .features import UNCHECKED, Schema

_BATCH = 20_000
# The length of a stored shape's header, by its flags. Empty and extended shapes are absent.
_HEADER = {
    envelope << 1 | order: 8 + size
    for envelope, size in enumerate((0, 32, 48, 48, 64))
    for order in (0, 1)
}


def is_whole(value: Any) -> bool:
    """False for a parameter's value that asks for a selection, a filter or the first rows."""
    return not isinstance(value, QgsProcessingFeatureSourceDefinition) or not (
        value.selectedFeaturesOnly
        or value.featureLimit != -1
        or getattr(value, "filterExpression", "")
    )


@without_collection()
def read_columns(
    layer: QgsVectorLayer | None,
    source: QgsProcessingFeatureSource,
    progress: Progress,
    only: Sequence[str] = (),
) -> Dataset | None:
    """None unless `layer`, all of which `source` gives, is just what its file holds."""
    if layer is None or not _is_plain(layer):
        return None
    schema = Schema.of(source)
    places = schema.places_of(only)
    wanted = places or range(len(schema.fields))
    uri = QgsProviderRegistry.instance().decodeUri("ogr", layer.source())
    try:
        with reading(uri["path"]) as database:
            names = [schema.fields[place].name() for place in wanted]
            query = _query(database, uri.get("layerName"), names, not places, schema.fields.names())
            if query is None:
                return None
            ids, blobs, *stored = _columns(database.execute(query), schema.count, progress)
    except sqlite3.Error:  # Locked, damaged, or not UTF-8: QGIS knows what to do or to say.
        return None
    columns: list[Sequence[Any]] = [[None] * len(ids)] * len(schema.fields)
    try:
        for place, cells in zip(wanted, stored):
            columns[place] = _as_qgis_reads(source, place, ids, cells, progress)
        shapes = _shapes(source, ids, blobs, progress)
    except KeyError:  # A row was deleted meanwhile.
        return None
    return schema.dataset(ids, columns, shapes, progress)


def _is_plain(layer: QgsVectorLayer) -> bool:
    if layer.providerType() != "ogr" or layer.storageType() != "GPKG":
        return False
    options = layer.source().split("|")[1:]
    return (
        all(option.startswith("layername=") for option in options)
        and not (layer.subsetString() or layer.isEditable() or layer.vectorJoins())
        and layer.fields().names() == layer.dataProvider().fields().names()
    )


def _query(
    database: sqlite3.Connection,
    table: str | None,
    names: list[str],
    with_shapes: bool,
    all_names: list[str],
) -> str | None:
    """Each row's id, shape and cells. None for a view, or when it is unclear which is meant."""
    tables = database.execute(
        "SELECT name FROM gpkg_contents JOIN sqlite_master ON name = table_name "
        "WHERE name = ?1 OR ?1 IS NULL AND name != 'layer_styles'",
        (table or None,),
    ).fetchall()
    if len(tables) != 1:
        return None
    described = database.execute("SELECT name, type, pk FROM pragma_table_info(?)", tables[0])
    own = {name: (kind.upper(), is_key) for name, kind, is_key in described}
    keys = [name for name, (_, is_key) in own.items() if is_key]
    if keys != all_names[:1] or own[keys[0]][0] != "INTEGER" or not own.keys() >= set(all_names):
        return None
    shape = "NULL"
    if with_shapes and len(own) > len(all_names):
        listed = "SELECT column_name FROM gpkg_geometry_columns WHERE table_name = ?"
        if (found := database.execute(listed, tables[0]).fetchone()) is None:
            return None
        shape = quoted(found[0])
    key, cells = quoted(keys[0]), ", ".join(map(quoted, names))
    return f"SELECT {key}, {shape}, {cells} FROM {quoted(tables[0][0])} ORDER BY 1"  # nosec B608


def _columns(cursor: sqlite3.Cursor, count: int, progress: Progress) -> list[list[Any]]:
    columns: list[list[Any]] = [[] for _ in cursor.description]
    while rows := cursor.fetchmany(max(5 * _BATCH // len(columns), 1)):
        progress(min(len(columns[0]) / max(count, 1), 1))
        for column, cells in zip(columns, zip(*rows)):
            column.extend(cells)
    return columns


def _as_qgis_reads(
    source: QgsProcessingFeatureSource,
    place: int,
    ids: list[int],
    cells: list[Any],
    progress: Progress,
) -> list[Any]:
    """SQLite has no dates, and lets any column hold anything: QGIS is asked once for each value."""
    field = source.fields()[place]
    kind = cell_type(field)
    if kind in (int, float, str) and set(map(type, cells)) <= {kind, type(None)}:
        return cells
    examples = dict(zip(cells, ids))
    request = QgsFeatureRequest().setFlags(QgsFeatureRequest.Flag.NoGeometry)
    request.setSubsetOfAttributes([place])
    read = {f.id(): f[place] for f in _features(source, request, [*examples.values()], progress)}
    return [read[examples[cell]] for cell in cells]


def _shapes(
    source: QgsProcessingFeatureSource, ids: list[int], blobs: list[Any], progress: Progress
) -> list[bytes | None]:
    """WKB. A shape that is not of the layer's own type is left to QGIS, which may convert it."""
    usual = struct.pack("<BI", 1, type_code(source.wkbType()) & 0xFFFFFFFF)
    shapes: list[bytes | None] = [None] * len(ids)
    unusual = {}
    for row, blob in enumerate(blobs):
        if row % _BATCH == 0:
            progress(1)
        if blob is not None:
            start = type(blob) is bytes and len(blob) > 8 and _HEADER.get(blob[3])
            if start and blob.startswith(usual, start):
                shapes[row], blobs[row] = blob[start:], None
            else:
                unusual[ids[row]] = row
    for feature in _features(source, QgsFeatureRequest().setNoAttributes(), [*unusual], progress):
        if feature.hasGeometry():
            shapes[unusual[feature.id()]] = feature.geometry().asWkb().data()
    return shapes


def _features(
    source: QgsProcessingFeatureSource,
    request: QgsFeatureRequest,
    ids: list[int],
    progress: Progress,
) -> Iterator[QgsFeature]:
    for start in range(0, len(ids), _BATCH // 10):
        progress(1)
        request.setFilterFids(ids[start : start + _BATCH // 10])
        yield from source.getFeatures(request, UNCHECKED)
