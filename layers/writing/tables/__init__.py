"""Outputs that are tables in a database. Each arrives whole, or leaves what was there."""

from __future__ import annotations

import re

from qgis.core import QgsDataSourceUri, QgsProcessingContext

from .base import Table
from .file import FileTable
from .other import OtherTable
from .postgres import PostgresTable

# Two letters at least, so that a Windows drive is no provider.
_DESTINATION = re.compile(r"([A-Za-z_][A-Za-z_0-9]+):(?://)?(.*)", re.DOTALL)


def table_at(destination: str, context: QgsProcessingContext) -> Table | None:
    """None when the destination is a file's path."""
    if not (match := _DESTINATION.fullmatch(destination)):
        return None
    provider, uri = match[1].lower(), QgsDataSourceUri(match[2])
    if provider in ("ogr", "spatialite"):
        return FileTable(provider, uri, context)
    if provider in ("postgres", "postgis"):
        return PostgresTable("postgres", uri, context)
    return OtherTable(provider, uri, context)
