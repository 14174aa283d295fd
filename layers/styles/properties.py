"""What a result layer remembers of its run. Reading it needs no library."""

from __future__ import annotations

import json
from typing import Any

from qgis.core import QgsVectorLayer

_PREFIX = "spatialecon/"


def store_property(layer: QgsVectorLayer, key: str, value: Any) -> None:
    layer.setCustomProperty(_PREFIX + key, json.dumps(value))


def stored_property(layer: QgsVectorLayer, key: str) -> Any:
    """One of a result layer's `Look.properties`, or None. "fields" maps columns to fields."""
    try:
        return json.loads(layer.customProperty(_PREFIX + key))
    except (TypeError, ValueError):
        return None
