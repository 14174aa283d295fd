"""One run of an algorithm: read its parameters, call its `api` function, write the result."""

from __future__ import annotations

from typing import Any

from qgis.core import Qgis, QgsProcessingAlgorithm, QgsProcessingContext, QgsProcessingFeedback

from .. import api
from ..api.result import Result
from ..core.journal import Journal
from ..core.messages import InputError, msg
from ..core.progress import Cancelled, part
from ..core.tables.dataset import Dataset
from ..core.weights.files import check_format, write_weights
from ..i18n import tr
from ..layers.reading.columns import is_whole, read_columns
from ..layers.reading.features import read_source
from ..layers.reading.files import plain_table
from ..layers.writing.outputs import Outputs
from ..layers.writing.sources import layer_of
from ..reports.blocks import Record
from .about import version
from .settings import Settings

_WEIGHTS_FILE = "OUTPUT"


class Run(Settings):
    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> None:
        super().__init__(algorithm, parameters, context)
        self._feedback, self._percent = feedback, 0.0
        self.journal = Journal(
            self._advance,
            lambda message: feedback.pushInfo(tr(message)),
            lambda message: feedback.pushWarning(tr(message)),
            {d.name().lower(): d.description() for d in self.inputs()},
        )
        self.outputs = Outputs(algorithm, parameters, context, self.journal)

    def __enter__(self) -> Run:
        try:
            self.outputs.reserve()
            if self._builds_weights:
                with self.outputs.file(_WEIGHTS_FILE) as path:
                    check_format(path)
        except BaseException:
            self.outputs.discard()
            raise
        return self

    def __exit__(self, *exception: object) -> None:
        self.outputs.discard()

    def _advance(self, done: float) -> None:
        """The bar never moves back."""
        if self._feedback.isCanceled():
            raise Cancelled
        percent = min(100 * done, 100)
        if percent >= self._percent + 0.2 or percent == 100:
            self._percent = percent
            self._feedback.setProgress(percent)

    def read(self) -> dict[str, Any]:
        """Every input, under its keyword."""
        return {
            d.name().lower(): self._dataset(d) if d.type() == "source" else self.value(d)
            for d in self.inputs()
        }

    def _dataset(self, definition: Any) -> Dataset | None:
        name = definition.name()
        if (table := plain_table(self.parameters.get(name), self.context)) is not None:
            dataset, self.renamed[name] = table.read(self.journal)
            return dataset
        source = self.source(name)
        if source is None:
            if definition.flags() & definition.Flag.FlagOptional:
                return None
            setting = definition.description()
            raise InputError(msg("Choose a layer for “{setting}”.", setting=setting))
        only = self.fields_of(name) if name in self.algorithm.UNCOPIED else ()
        progress, value = part(self._advance, 0, 0.1), self.parameters.get(name)
        layer = layer_of(value, self.context) if is_whole(value) else None
        return read_columns(layer, source, progress, only) or read_source(source, progress, only)

    def call(self, arguments: dict[str, Any]) -> Result:
        result: Result = getattr(api, self.algorithm.function())(**arguments, journal=self.journal)
        return result

    def write(self, result: Result) -> dict[str, Any]:
        """Put the outputs in place. Until then, a cancel or an error leaves no trace."""
        if self._builds_weights and result.weights is not None:
            with self.outputs.file(_WEIGHTS_FILE) as path:
                self.journal.tell(write_weights(result.weights, path))
        for name in result.output_names:
            if self.outputs.wants(name.upper()) and (output := result.output(name)) is not None:
                self.outputs.write(
                    name.upper(), result.captioned(output), part(self._advance, 0.85, 0.97)
                )
        if self.outputs.wants("REPORT"):
            self._write_report(result)
        finding = result.finding
        self._advance(1)
        self.outputs.commit()
        self._feedback.pushInfo(finding)
        results = {**self.outputs.results, **{k.upper(): v for k, v in result.numbers.items()}}
        if self._feedback.metaObject().className().endswith("BatchFeedback"):
            # The batch window of QGIS 3.22 to 3.40 fails when it lists an HTML result.
            results.pop("REPORT", None)
        return results

    @property
    def _builds_weights(self) -> bool:
        definition = self.algorithm.parameterDefinition(_WEIGHTS_FILE)
        return definition is not None and definition.type() == "fileDestination"

    def _write_report(self, result: Result) -> None:
        from ..reports.page import render

        report = result.page
        self._advance(0.98)
        record = Record(
            self.journal.warnings,
            self.journal.notes,
            self.listing(),
            self.command(),
            f"Spatial Econometrics {version()} · QGIS {Qgis.QGIS_VERSION}",
        )
        with self.outputs.file("REPORT") as path:
            path.write_text(render(report, record), encoding="utf-8")
