"""Spatial Econometrics for QGIS. The `api` subpackage also works without QGIS."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from .plugin import Plugin


def classFactory(iface: Any) -> Plugin:
    """QGIS's entry point."""
    from .plugin import Plugin

    return Plugin()
