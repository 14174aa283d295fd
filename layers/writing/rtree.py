"""SQLite's spatial index, packed all at once: adding boxes one by one takes ten times as long.

The layout of the nodes is that of SQLite's `rtree.c`, which is part of its file format.
"""

from __future__ import annotations

import math
import sqlite3
import struct

import numpy as np

from ...core.arrays import Floats, Ints
from ...core.progress import Progress
from ..sqlite import insert, quoted

_CELL = np.dtype([("id", ">i8"), ("box", ">f4", 4)])
_ROOT = 1
_BATCH = 100_000


def pack(
    database: sqlite3.Connection, index: str, ids: Ints, boxes: Floats, progress: Progress
) -> None:
    """Fill the empty R-tree `index`. A box is least x, greatest x, least y, greatest y."""
    nodes = quoted(f"{index}_node")
    (size,) = database.execute(f"SELECT length(data) FROM {nodes}").fetchone()  # nosec B608
    database.execute(f"DELETE FROM {nodes}")  # nosec B608
    room, boxes = (size - 4) // _CELL.itemsize, _outwards(boxes)
    depth, free = 0, _ROOT + 1
    while True:
        is_root = len(ids) <= room
        order = _tiled(boxes, room, progress)
        cells = np.empty(len(ids), _CELL)
        cells["id"], cells["box"] = ids[order], boxes[order]
        starts = np.arange(0, len(ids), room)
        numbers = np.arange(len(starts)) + (_ROOT if is_root else free)
        blobs = [_node(cells[at : at + room], depth * is_root, size) for at in starts.tolist()]
        insert(database, f"{index}_node", [numbers.tolist(), blobs])
        holders = np.empty(len(ids), int)
        holders[order] = numbers[np.arange(len(ids)) // room]
        for start in range(0, len(ids), _BATCH):
            progress(1)
            pairs = [column[start : start + _BATCH].tolist() for column in (ids, holders)]
            insert(database, f"{index}_parent" if depth else f"{index}_rowid", pairs)
        if is_root:
            return
        least, greatest = (f.reduceat(boxes[order], starts) for f in (np.minimum, np.maximum))
        ids, boxes = numbers, np.where([True, False, True, False], least, greatest)
        depth, free = depth + 1, free + len(numbers)


def _outwards(boxes: Floats) -> np.ndarray:
    """In single precision, and no smaller for it."""
    away = np.array([-np.inf, np.inf] * 2, np.float32)
    with np.errstate(over="ignore"):
        single = boxes.astype(np.float32)
    return np.where(np.sign(away) * (single - boxes) < 0, np.nextafter(single, away), single)


def _tiled(boxes: np.ndarray, room: int, progress: Progress) -> Ints:
    """Sort-tile-recursive order (Leutenegger and others 1997): strips along x, each sorted by y."""
    order = np.argsort(boxes[:, 0])
    strip = room * math.ceil(math.sqrt(len(boxes) / room))
    for start in range(0, len(boxes), strip):
        progress(1)
        rows = order[start : start + strip]
        rows[:] = rows[np.argsort(boxes[rows, 2])]
    return order


def _node(cells: np.ndarray, depth: int, size: int) -> bytes:
    return (struct.pack(">HH", depth, len(cells)) + cells.tobytes()).ljust(size, b"\0")
