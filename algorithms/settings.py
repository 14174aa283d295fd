"""The values that the user gave for an algorithm's parameters."""

from __future__ import annotations

import re
from typing import Any

from qgis.core import QgsProcessingAlgorithm, QgsProcessingContext, QgsProcessingFeatureSource

from ..core.messages import msg

_SECRET = re.compile(
    r"""(password|pwd|token|api_?key)=(\\?'.*?\\?'|\\?".*?"|[^\s&'"]+)""", re.IGNORECASE
)
_LOGIN = re.compile(r"(://[^\s/:@]+:)[^\s/]+@")


def without_secrets(text: str) -> str:
    """People publish reports, and a layer's address may hold their password."""
    return _LOGIN.sub(r"\1…@", _SECRET.sub(r"\1=…", text))


class Settings:
    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
    ) -> None:
        self.algorithm, self.parameters, self.context = algorithm, parameters, context
        # For each layer, the true names of fields that QGIS offered under others.
        self.renamed: dict[str, dict[str, str]] = {}

    def inputs(self) -> list[Any]:
        return [d for d in self.algorithm.parameterDefinitions() if not d.isDestination()]

    def source(self, name: str) -> QgsProcessingFeatureSource | None:
        return self.algorithm.parameterAsSource(self.parameters, name, self.context)

    def value(self, definition: Any) -> Any:
        """Of any parameter but a layer. A text, a field or a file that is not set is ""."""
        algorithm, kind = self.algorithm, definition.type()
        given = self.parameters, definition.name(), self.context
        if kind == "number":
            whole = definition.dataType() == definition.Type.Integer
            return (
                algorithm.parameterAsInt(*given) if whole else algorithm.parameterAsDouble(*given)
            )
        if kind == "boolean":
            return bool(algorithm.parameterAsBoolean(*given))
        if kind == "enum":
            return int(algorithm.parameterAsEnum(*given))
        if kind == "multilayer":
            return [path for path in algorithm.parameterAsFileList(*given) if path]
        renamed = (
            self.renamed.get(definition.parentLayerParameterName(), {}) if kind == "field" else {}
        )
        if kind == "field" and definition.allowMultiple():
            # QGIS 3.32 renamed the method.
            read = getattr(algorithm, "parameterAsStrings", None) or algorithm.parameterAsFields
            return [renamed.get(field, field) for field in dict.fromkeys(read(*given)) if field]
        text = str(algorithm.parameterAsString(*given) or "")
        return renamed.get(text, text)

    def fields_of(self, source: str) -> list[str]:
        """The fields of a layer that any parameter names."""
        names: list[str] = []
        for definition in self.inputs():
            if definition.type() == "field" and definition.parentLayerParameterName() == source:
                value = self.value(definition)
                names += value if isinstance(value, list) else [value]
        return [name for name in names if name]

    def listing(self) -> list[tuple[str, Any]]:
        """Every input that has a value, as a reader would name it."""
        shown = [(d.description(), self._shown(d)) for d in self.inputs()]
        return [(label, value) for label, value in shown if value not in ("", [])]

    def command(self) -> str:
        """Python that repeats the run into temporary outputs, without database passwords."""
        values = {}
        for definition in self.algorithm.parameterDefinitions():
            name = definition.name()
            if not definition.isDestination():
                value = self.parameters.get(name)
                values[name] = definition.defaultValue() if value is None else value
            elif self.parameters.get(name):
                values[name] = "TEMPORARY_OUTPUT"
        return without_secrets(self.algorithm.asPythonCommand(values, self.context))

    def _shown(self, definition: Any) -> Any:
        kind = definition.type()
        if kind == "source":
            source = self.source(definition.name())
            given = self.parameters.get(definition.name())
            unopened = given if isinstance(given, str) else ""
            return without_secrets(unopened if source is None else source.sourceName())
        value = self.value(definition)
        if kind == "enum":
            return definition.options()[value]
        if kind == "boolean":
            return msg("yes") if value else msg("no")
        return msg("{value:.12g}", value=value) if kind == "number" else value
