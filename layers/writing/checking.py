"""A written layer is read back, since QGIS reports neither a late failure nor a misplaced cell."""

from __future__ import annotations

import math
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import chain
from typing import Any

from qgis.core import QgsFeatureRequest, QgsVectorLayer
from qgis.PyQt import sip

from ...core.messages import msg
from ...core.progress import Progress
from ..values import cell_type, from_qt
from .content import Content
from .errors import cannot_write
from .fitting import POSTGRES, SHAPEFILE

_SAMPLE = 10
_KEEP_TEXT = (POSTGRES, ".gpkg", ".sqlite")
_KEEP_NUMBERS = (*_KEEP_TEXT, *SHAPEFILE, ".csv", ".geojson", ".fgb", ".xlsx", ".ods")


def open_layer(source: str, name: str, provider: str = "ogr") -> QgsVectorLayer:
    options = QgsVectorLayer.LayerOptions(loadDefaultStyle=False)
    options.skipCrsValidation = True
    return QgsVectorLayer(source, name, provider, options)


@contextmanager
def opened(source: str, name: str, provider: str = "ogr") -> Iterator[QgsVectorLayer]:
    """Closed at once, also by an error: Windows cannot move or delete a file that is open."""
    layer = open_layer(source, name, provider)
    try:
        yield layer
    finally:
        sip.delete(layer)


def check_written(layer: QgsVectorLayer, content: Content, form: str, progress: Progress) -> None:
    """All rows must be there, and each of the first few must be one of the content's."""
    if not len(content):
        return
    if not layer.isValid() or _count(layer) < len(content):
        raise cannot_write(layer.name(), msg("the file is incomplete"))
    kinds = (int, float) * (form in _KEEP_NUMBERS) + (str,) * (form in _KEEP_TEXT)
    compared = [
        (place, cells, _same_text if cell_type(field) is str else _same_number)
        for field, cells in zip(content.fields, content.cells)
        if cell_type(field) in kinds and (place := layer.fields().indexOf(field.name())) >= 0
    ]
    request = QgsFeatureRequest().setFlags(QgsFeatureRequest.Flag.NoGeometry).setLimit(_SAMPLE)
    for position, feature in enumerate(list(layer.getFeatures(request))):
        progress(1)
        written = [from_qt(cell) for cell in feature.attributes()]
        # Some formats sort their rows by key or by place.
        for row in chain([min(position, len(content) - 1)], range(len(content))):
            if all(same(written[place], cells[row]) for place, cells, same in compared):
                break
            if row % 50_000 == 0:
                progress(1)
        else:
            raise cannot_write(layer.name(), msg("it does not hold the values that were written"))


def _count(layer: QgsVectorLayer) -> int:
    count = layer.featureCount()
    return int(count) if count >= 0 else sum(1 for _ in layer.getFeatures())


def _same_text(written: Any, meant: str | None) -> bool:
    # QGIS takes the text “NULL” for NULL in a database, and C ends a text at a NUL.
    return meant == "NULL" or (written or "") == (meant or "").partition("\0")[0]


def _same_number(written: Any, meant: float | None) -> bool:
    if meant is None:
        return written in (None, "")
    if not math.isfinite(meant):  # Formats differ in what they make of infinity.
        return True
    try:
        return math.isclose(float(written), meant, rel_tol=1e-9, abs_tol=1e-14)
    except (TypeError, ValueError):
        return False
