"""The steps that every kind of table goes through."""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from typing import Any

from qgis.core import (
    QgsDataSourceUri,
    QgsException,
    QgsProcessingContext,
    QgsProviderConnectionException,
    QgsProviderRegistry,
    QgsVectorLayerExporter,
    QgsWkbTypes,
)
from qgis.PyQt import sip

from ....core.messages import Message
from ....core.progress import Progress
from ..checking import check_written, open_layer, opened
from ..content import Content
from ..errors import cannot_write
from ..sources import Source
from ..writer import fill

# Python gets either, by the version of QGIS, and neither derives from the other there.
CONNECTION_ERRORS = (QgsException, QgsProviderConnectionException)


class Table:
    """`form` is what the content is fitted to. Messages give `name`, which holds no password."""

    def __init__(self, provider: str, uri: QgsDataSourceUri, context: QgsProcessingContext) -> None:
        self.provider, self.uri, self.context = provider, uri, context
        self.form, self.name = provider, str(uri.table())
        self.warnings: list[Message] = []

    @property
    def identity(self) -> Hashable:
        return self.uri.connectionInfo(False), self.uri.schema(), self.name

    def check(self, inputs: Sequence[Source]) -> None:
        """Fail now, before the work is done, if the table cannot or must not be written."""
        raise NotImplementedError

    def write(self, content: Content, progress: Progress) -> None:
        """Write a draft, which `discard` removes."""
        raise NotImplementedError

    def commit(self, content: Content, progress: Progress) -> str:
        """Put the draft in place, and say how Processing finds the result."""
        raise NotImplementedError

    def discard(self) -> None:
        raise NotImplementedError

    def _connection(self) -> Any:
        metadata = QgsProviderRegistry.instance().providerMetadata(self.provider)
        return metadata.createConnection(self.uri.uri(False), {})

    def _address(self, content: Content, table: str) -> str:
        uri = QgsDataSourceUri(self.uri)
        uri.setTable(table)
        uri.setSql("")
        # A provider drops a field that has the name of the geometry column.
        shape = content.free_name(uri.geometryColumn() or "geom")
        uri.setGeometryColumn("" if content.wkb_type == QgsWkbTypes.Type.NoGeometry else shape)
        return str(uri.uri(False))

    def _export(self, content: Content, table: str, progress: Progress) -> None:
        address = self._address(content, table)
        exporter = QgsVectorLayerExporter(
            address, self.provider, content.fields, content.wkb_type, content.crs, False
        )
        try:
            if exporter.errorMessage():
                raise cannot_write(self.name, exporter.errorMessage())
            fill(exporter, content, self.name, progress)
        finally:
            sip.delete(exporter)
        with opened(address, self.name, self.provider) as layer:
            check_written(layer, content, self.form, progress)

    def _held(self, content: Content, address: str) -> str:
        """The id of a styled layer that the context holds, as with QGIS's own sinks."""
        layer = open_layer(address, self.name, self.provider)
        content.dressing.apply(layer)
        self.context.temporaryLayerStore().addMapLayer(layer)
        return str(layer.id())
