"""The files behind an algorithm's inputs, which no output may replace."""

from __future__ import annotations

from pathlib import Path
from typing import Any, NamedTuple

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingParameters,
    QgsProcessingParameterVectorLayer,
    QgsProviderRegistry,
    QgsVectorLayer,
)


class InputFile(NamedTuple):
    path: Path
    layer_name: str = ""


def layer_of(value: Any, context: QgsProcessingContext) -> QgsVectorLayer | None:
    """The layer behind a source parameter's value, whatever part of it the value asks for."""
    if isinstance(value, QgsProcessingFeatureSourceDefinition):
        value = value.source
    elif isinstance(value, QgsProcessingOutputLayerDefinition):
        value = value.sink
    definition = QgsProcessingParameterVectorLayer("layer")
    return QgsProcessingParameters.parameterAsVectorLayer(definition, {"layer": value}, context)


def input_files(
    algorithm: QgsProcessingAlgorithm, parameters: dict[str, Any], context: QgsProcessingContext
) -> list[InputFile]:
    found = []
    for definition in algorithm.parameterDefinitions():
        name, value = definition.name(), parameters.get(definition.name())
        if not value and not isinstance(value, QgsVectorLayer):
            continue
        if definition.type() == "source":
            if (layer := layer_of(value, context)) is not None:
                found += _files_of(layer)
        elif definition.type() == "file":
            found.append(InputFile(Path(algorithm.parameterAsFile(parameters, name, context))))
        elif definition.type() == "multilayer":
            paths = algorithm.parameterAsFileList(parameters, name, context)
            found += [InputFile(Path(path)) for path in paths]
    return [source for source in found if source.path.is_file()]


def _files_of(layer: QgsVectorLayer) -> list[InputFile]:
    files = []
    for part in [layer, *(join.joinLayer() for join in layer.vectorJoins())]:
        if part is not None:
            uri = QgsProviderRegistry.instance().decodeUri(part.providerType(), part.source())
            files.append(InputFile(Path(uri.get("path") or ""), uri.get("layerName") or ""))
    return files
