"""The values that the user gave for an algorithm's parameters."""

from __future__ import annotations

import math
import re
from typing import Any

from qgis.core import QgsProcessingAlgorithm, QgsProcessingContext, QgsProcessingFeatureSource

from ...core.messages import InputError, msg

_SECRET = re.compile(r"""(password|pwd|token|api_?key)=(\\?'.*?\\?'|[^\s&'"]+)""", re.IGNORECASE)


class Settings:
    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
    ) -> None:
        self.algorithm, self.parameters, self.context = algorithm, parameters, context

    def declares(self, name: str) -> bool:
        return self.algorithm.parameterDefinition(name) is not None

    def integer(self, name: str) -> int:
        return int(self.algorithm.parameterAsInt(self.parameters, name, self.context))

    def number(self, name: str) -> float:
        value = float(self.algorithm.parameterAsDouble(self.parameters, name, self.context))
        if not math.isfinite(value):
            raise InputError(msg("“{setting}” must be a finite number.", setting=self.label(name)))
        return value

    def flag(self, name: str) -> bool:
        return bool(self.algorithm.parameterAsBoolean(self.parameters, name, self.context))

    def choice(self, name: str) -> int:
        return int(self.algorithm.parameterAsEnum(self.parameters, name, self.context))

    def text(self, name: str) -> str:
        """A string, a single field's name or a file's path; "" when it is not set."""
        return str(self.algorithm.parameterAsString(self.parameters, name, self.context) or "")

    def fields(self, name: str) -> list[str]:
        """The names in a multiple-field parameter, each once."""
        # QGIS 3.32 renamed the method.
        read = getattr(self.algorithm, "parameterAsStrings", self.algorithm.parameterAsFields)
        return [
            field for field in dict.fromkeys(read(self.parameters, name, self.context)) if field
        ]

    def files(self, name: str) -> list[str]:
        paths = self.algorithm.parameterAsFileList(self.parameters, name, self.context)
        return [path for path in paths if path]

    def source(self, name: str) -> QgsProcessingFeatureSource | None:
        return self.algorithm.parameterAsSource(self.parameters, name, self.context)

    def label(self, name: str) -> str:
        """The parameter as the dialog calls it."""
        return str(self.algorithm.parameterDefinition(name).description())

    def listing(self) -> list[tuple[str, Any]]:
        """Every input that has a value, as a reader would name it."""
        shown = [
            (definition.description(), self._shown(definition))
            for definition in self.algorithm.parameterDefinitions()
            if not definition.isDestination()
        ]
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
        return _SECRET.sub(r"\1=…", self.algorithm.asPythonCommand(values, self.context))

    def _shown(self, definition: Any) -> Any:
        name, kind = definition.name(), definition.type()
        if kind == "source":
            source = self.source(name)
            return "" if source is None else source.sourceName()
        if kind == "enum" and not definition.allowMultiple():
            return definition.options()[self.choice(name)]
        if kind == "boolean":
            return msg("yes") if self.flag(name) else msg("no")
        if kind == "number":
            return msg("{value:.12g}", value=self.number(name))
        if kind == "field":
            return self.fields(name)
        return self.files(name) if kind == "multilayer" else self.text(name)
