"""The files and tables behind an algorithm's inputs, which no output may replace."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

from osgeo import gdal
from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingParameters,
    QgsProcessingParameterVectorLayer,
    QgsProject,
    QgsProviderRegistry,
    QgsVectorLayer,
    QgsVirtualLayerDefinition,
)
from qgis.PyQt.QtCore import QUrl


class Source(NamedTuple):
    """A layer's address. Without a provider it is a file's path, and all of the file counts."""

    provider: str
    uri: str

    @property
    def parts(self) -> dict[str, Any]:
        if not self.provider:
            return {"path": self.uri}
        return dict(QgsProviderRegistry.instance().decodeUri(self.provider, self.uri))

    @property
    def file(self) -> Path | None:
        path = Path(self.parts.get("path") or "")
        try:
            return path if path.is_file() else None
        except OSError:  # An address or a query, too long to be a path.
            return None


def layer_of(value: Any, context: QgsProcessingContext) -> QgsVectorLayer | None:
    """The layer behind a source parameter's value, whatever part of it the value asks for."""
    if isinstance(value, QgsProcessingFeatureSourceDefinition):
        value = value.source
    elif isinstance(value, QgsProcessingOutputLayerDefinition):
        value = value.sink
    definition = QgsProcessingParameterVectorLayer("layer")
    return QgsProcessingParameters.parameterAsVectorLayer(definition, {"layer": value}, context)


def input_sources(
    algorithm: QgsProcessingAlgorithm, parameters: dict[str, Any], context: QgsProcessingContext
) -> list[Source]:
    found: list[Source] = []
    for definition in algorithm.parameterDefinitions():
        name, value = definition.name(), parameters.get(definition.name())
        if not value and not isinstance(value, QgsVectorLayer):
            continue
        if definition.type() in ("source", "vector"):
            layer = layer_of(value, context)
            found += _behind(layer, context, set())
            if layer is None:  # We read tables that QGIS cannot open.
                if isinstance(value, QgsProcessingFeatureSourceDefinition):
                    value = value.source
                found.append(Source("", algorithm.parameterAsString({name: value}, name, context)))
        elif definition.type() == "file":
            found.append(Source("", algorithm.parameterAsFile(parameters, name, context)))
        elif definition.type() == "multilayer":
            paths = algorithm.parameterAsFileList(parameters, name, context)
            found += [Source("", path) for path in paths]
    return found


def _behind(layer: Any, context: QgsProcessingContext, seen: set[str]) -> Iterator[Source]:
    """The layer's own source, and those of the layers that it joins or queries."""
    if not isinstance(layer, QgsVectorLayer) or layer.id() in seen:
        return
    seen.add(layer.id())
    yield from _within(Source(layer.providerType(), layer.source()))
    for join in layer.vectorJoins():
        yield from _behind(join.joinLayer(), context, seen)
    if layer.providerType() == "virtual":
        for needed in layer.dependencies():
            other = context.getMapLayer(needed.layerId())
            other = QgsProject.instance().mapLayer(needed.layerId()) if other is None else other
            yield from _behind(other, context, seen)


def _within(source: Source) -> Iterator[Source]:
    yield source
    if source.provider == "virtual":
        definition = QgsVirtualLayerDefinition.fromUrl(QUrl.fromEncoded(source.uri.encode()))
        for part in definition.sourceLayers():
            if not part.isReferenced():
                yield from _within(Source(part.provider(), part.source()))
    elif (file := source.file) and file.suffix.lower() == ".vrt":
        if (described := open_with_gdal(str(file))) is not None:
            yield from (Source("", path) for path in described.GetFileList())


def open_with_gdal(name: str, flags: int = gdal.OF_VECTOR) -> Any:
    """None if it cannot be opened. QGIS would rewrite a GeoPackage's header just by opening it."""
    try:
        return gdal.OpenEx(name, flags)
    except RuntimeError:  # Raised in place of None once any plugin has turned on exceptions.
        return None
