"""Filling by column the empty GeoPackage that QGIS has made, in a fraction of QGIS's time."""

from __future__ import annotations

import datetime
import sqlite3
import struct
from contextlib import closing
from pathlib import Path
from typing import Any

import numpy as np
import shapely

from ...core.arrays import Floats
from ...core.progress import Progress, part
from ..bulk import without_collection
from ..reading.geometry import from_wkb
from ..sqlite import insert, quoted
from ..values import cell_type, type_code
from .content import Content
from .errors import cannot_write, is_of_the_disk
from .fitting import iso
from .rtree import pack

_BATCH_CELLS = 150_000
_PLAIN = {struct.pack("<BI", 1, kind) for kind in range(1, 7)}
_POINT, _LAST_ISO_TYPE = 1, 3012
# “GP”, the version, flags, the coordinate system, and for all but points a box.
_HEADER = np.dtype([("start", "u1", 4), ("srs", "<i4"), ("box", "<f8", 4)])


class _Unusual(Exception):
    """The content has something that only QGIS's own writer knows how to store."""


@without_collection()
def fill_columns(path: Path, content: Content, progress: Progress) -> bool:
    """False when QGIS has to write the file anew."""
    try:
        with closing(sqlite3.connect(path, isolation_level=None)) as database:
            # The file is a draft, which is thrown away if anything goes wrong.
            database.executescript("PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF; BEGIN")
            # They keep up the index and the count, by functions that only GDAL has.
            (table,) = database.execute("SELECT table_name FROM gpkg_contents").fetchone()
            listed = "SELECT name, sql FROM sqlite_master WHERE type = 'trigger' AND tbl_name = ?"
            triggers = database.execute(listed, (table,)).fetchall()
            for name, _ in triggers:
                database.execute(f"DROP TRIGGER {quoted(name)}")
            _fill(database, table, content, progress)
            for _, definition in triggers:
                database.execute(definition)
            database.execute("COMMIT")
    except (_Unusual, sqlite3.Error, UnicodeError, OverflowError) as error:
        if is_of_the_disk(error):
            raise cannot_write(path.name, str(error)) from error
        return False
    return True


def _fill(database: sqlite3.Connection, table: str, content: Content, progress: Progress) -> None:
    size, names, columns = len(content), content.fields.names(), content.cells
    kinds = [cell_type(field) for field in content.fields]
    shape = None
    if content.dataset.is_spatial:
        shape = database.execute("SELECT column_name, srs_id FROM gpkg_geometry_columns").fetchone()
        names = [*names, shape[0]]
    boxes, step = _known_bounds(content), max(_BATCH_CELLS // (len(names) + 5), 1)
    for start in range(0, size, step):
        progress(0.9 * start / size)
        rows = slice(start, start + step)
        batch = [_stored(column[rows], kind) for column, kind in zip(columns, kinds)]
        if shape:
            shapes = content.shapes(rows)
            boxes[rows] = _boxes(content, shapes, boxes[rows])
            batch.append(_blobs(shapes, boxes[rows], shape[1], type_code(content.wkb_type)))
        insert(database, table, batch, names)
    database.execute("UPDATE gpkg_ogr_contents SET feature_count = ?", (size,))
    placed = ~np.isnan(boxes[:, 0])
    if shape and placed.any():
        ids = np.array(columns[0]) if content.has_key else np.arange(size) + 1
        ids, boxes = ids[placed], boxes[placed]
        extent = [*boxes[:, ::2].min(axis=0).tolist(), *boxes[:, 1::2].max(axis=0).tolist()]
        database.execute(
            "UPDATE gpkg_contents SET min_x = ?, min_y = ?, max_x = ?, max_y = ?", extent
        )
        pack(database, f"rtree_{table}_{shape[0]}", ids, boxes, part(progress, 0.9, 1))


def _stored(cells: list[Any], kind: type | None) -> list[Any]:
    if kind not in (datetime.date, datetime.datetime):
        return cells
    if not set(map(type, cells)) <= {kind, type(None)}:
        raise _Unusual
    if kind is datetime.date:
        texts = {cell: cell and cell.isoformat() for cell in set(cells)}  # A panel has few.
        return [texts[cell] for cell in cells]
    return [cell and iso(cell, "milliseconds") for cell in cells]


def _known_bounds(content: Content) -> Floats:
    """As shapely gives them, and NaN where only QGIS can: flattening a curve shrinks its box."""
    geometry = content.dataset.geometry
    if geometry is None or not 0 <= type_code(content.wkb_type) <= len(_PLAIN):
        return np.full((len(content), 4), np.nan)
    is_parsed = geometry.is_new or "flat" in vars(geometry)
    return shapely.bounds(geometry.flat) if is_parsed else geometry.bounds()


def _boxes(content: Content, shapes: list[bytes | None], boxes: Floats) -> Floats:
    """Least x, greatest x, least y, greatest y; NaN where there is no shape."""
    declared = type_code(content.wkb_type)
    found = {shape[:5] for shape in shapes if shape}
    if not 0 <= declared <= _LAST_ISO_TYPE or not found <= (
        {struct.pack("<BI", 1, declared)} if declared else _PLAIN
    ):
        raise _Unusual
    for row in np.flatnonzero(~np.isfinite(boxes).all(axis=1)).tolist():
        if shape := shapes[row]:
            geometry = from_wkb(shape)
            box = geometry.boundingBox()
            boxes[row] = box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()
            if geometry.isEmpty():
                boxes[row] = np.nan
            elif not np.isfinite(boxes[row]).all():
                raise _Unusual
    return boxes[:, [0, 2, 1, 3]]


def _blobs(shapes: list[bytes | None], boxes: Floats, srs: int, kind: int) -> list[Any]:
    """Each shape behind a GeoPackage's header. SQLite binds a `bytearray` faster than `bytes`."""
    is_point = kind % 1000 == _POINT
    headers = np.zeros(len(shapes), _HEADER)
    headers["start"] = [*b"GP\0", 0b0001 if is_point else 0b0011]
    headers["srs"], headers["box"] = srs, boxes
    packed, length = bytearray(headers.tobytes()), 8 if is_point else _HEADER.itemsize
    starts = range(0, len(packed), _HEADER.itemsize)
    blobs = [shape and packed[at : at + length] + shape for at, shape in zip(starts, shapes)]
    for row in np.flatnonzero(np.isnan(boxes[:, 0])).tolist():
        if shape := shapes[row]:
            blobs[row] = b"GP\0\x11" + struct.pack("<i", srs) + shape  # Marked as empty.
    return blobs
