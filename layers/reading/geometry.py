"""QGIS's geometries, kept as WKB and flattened for shapely."""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np
import shapely
from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsWkbTypes

from ...core.progress import Progress
from ...core.tables.shapes import usable
from ..bulk import without_collection

_BATCH = 20_000
# The first bytes of little-endian WKB without curves, Z or M.
_PLAIN = frozenset(bytes([1, kind, 0, 0, 0]) for kind in range(1, 7))


class ShapeStorage(NamedTuple):
    wkb_type: Any
    crs: QgsCoordinateReferenceSystem


def from_wkb(binary: bytes) -> QgsGeometry:
    geometry = QgsGeometry()
    geometry.fromWkb(binary)
    return geometry


def settled_type(declared: Any, stored: np.ndarray) -> Any:
    """Virtual layers and GeoJSON may declare an unknown type, which cannot be written or styled.

    A layer that is said to be of single shapes may hold multipart ones, which a database refuses.
    """
    one_of_each = {binary[:5]: binary for binary in stored if binary}.values()
    types = {from_wkb(binary).wkbType() for binary in one_of_each}
    if QgsWkbTypes.flatType(declared) != QgsWkbTypes.Type.Unknown:
        multi = QgsWkbTypes.multiType(declared)
        return multi if multi in types else declared
    found = set(map(QgsWkbTypes.multiType, types))
    if not found:
        return QgsWkbTypes.Type.NoGeometry
    return found.pop() if len(found) == 1 else declared


@without_collection()
def flattened(stored: np.ndarray, progress: Progress) -> np.ndarray:
    geometries = np.full(len(stored), None)
    for start in range(0, len(stored), _BATCH):
        progress(1)
        geometries[start : start + _BATCH] = _parsed(stored[start : start + _BATCH])
    return geometries


def _parsed(stored: np.ndarray) -> np.ndarray:
    plain = [b if not b or b[:5] in _PLAIN else _plain_wkb(from_wkb(b)) for b in stored]
    binary = np.array([each or None for each in plain], dtype=object)
    geometries = shapely.from_wkb(binary, on_invalid="ignore")
    for row in np.flatnonzero(shapely.is_missing(geometries) & binary.astype(bool)):
        # GEOS refuses a ring that is not closed or too short, which QGIS can mend.
        mended = _plain_wkb(from_wkb(stored[row]).makeValid())
        geometries[row] = shapely.from_wkb(mended, on_invalid="ignore")
    return usable(geometries)


def _plain_wkb(geometry: QgsGeometry) -> bytes | None:
    if geometry.isNull():
        return None
    flat = geometry.constGet().segmentize()
    flat.dropZValue()
    flat.dropMValue()
    return bytes(QgsGeometry(flat).asWkb().data())
