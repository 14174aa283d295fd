"""The files behind an algorithm's inputs, which no output may replace."""

from __future__ import annotations

from pathlib import Path
from typing import Any, NamedTuple

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProviderRegistry,
    QgsVectorLayer,
)


class InputFile(NamedTuple):
    path: Path
    layer_name: str = ""


def input_files(
    algorithm: QgsProcessingAlgorithm, parameters: dict[str, Any], context: QgsProcessingContext
) -> list[InputFile]:
    found = []
    for definition in algorithm.parameterDefinitions():
        name, value = definition.name(), parameters.get(definition.name())
        if not value and not isinstance(value, QgsVectorLayer):
            continue
        if definition.type() == "source":
            if isinstance(value, QgsProcessingFeatureSourceDefinition):
                value = value.source
            layer = algorithm.parameterAsVectorLayer({name: value}, name, context)
            if layer is not None:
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
