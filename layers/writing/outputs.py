"""An algorithm's destinations: checked before the work, and filled all or not at all."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import Any

from osgeo import ogr
from qgis.core import (
    QgsFeatureSink,
    QgsProcessing,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProperty,
)

from ...api.result import Output
from ...core.journal import Journal
from ...core.messages import InputError, examples, msg
from ...core.progress import Progress, silent
from ...i18n import tr
from ..styles.loading import dress_on_load
from .content import Content
from .sources import InputFile, input_files
from .staging import Staging, cannot_write, output_is_input, same_file
from .writer import driver_for, fill, write_file

_PROVIDER = re.compile(r"[A-Za-z_]{2,}:")
_DATABASE_TABLE = re.compile(r"""ogr:dbname='(.+?)'\s+table="(.+?)\"""")


class Outputs:
    """`results` collects what the algorithm returns for each destination that was written."""

    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        journal: Journal,
    ) -> None:
        self._journal = journal
        self._algorithm, self._parameters, self._context = algorithm, parameters, context
        self._inputs = input_files(algorithm, parameters, context)
        self._staging = Staging(source.path for source in self._inputs)
        self._files: dict[str, Path] = {}
        self._sinks: dict[str, str] = {}
        self._at_commit: list[Callable[[], None]] = []
        self.results: dict[str, Any] = {}

    def reserve(self) -> None:
        for definition in self._algorithm.destinationParameterDefinitions():
            name = definition.name()
            if definition.type() == "sink":
                self._reserve_layer(definition)
            elif path := self._algorithm.parameterAsFileOutput(
                self._parameters, name, self._context
            ):
                self._reserve_file(name, Path(path), definition)

    def wants(self, name: str) -> bool:
        """False for an optional output that the user skips."""
        return name in self._files or name in self._sinks

    @contextmanager
    def file(self, name: str) -> Iterator[Path]:
        """The path to write a file output to. It has the file's final name."""
        try:
            yield self._staging.path(self._files[name])
        except OSError as error:
            raise cannot_write(self._files[name], error) from error
        self.results[name] = str(self._files[name])

    def write(self, name: str, output: Output, progress: Progress) -> None:
        if name in self._files:
            content = Content.prepare(output, self._files[name].suffix.lower())
            with self.file(name) as path:
                write_file(content, path, self._context, progress)
            self._at_commit.append(partial(self._announce, name, content))
            return
        content = Content.prepare(output, "")
        if self._sinks[name].startswith("memory:"):
            self._write_sink(name, content, progress)
        else:
            # A database cannot be written aside, so it is touched last, and without a cancel.
            self._at_commit.append(partial(self._write_sink, name, content, silent))

    def commit(self) -> None:
        self._staging.commit()
        for step in self._at_commit:
            step()

    def discard(self) -> None:
        self._staging.discard()

    def _reserve_layer(self, definition: Any) -> None:
        name = definition.name()
        value = self._parameters.get(name)
        appends = False
        if isinstance(value, QgsProcessingOutputLayerDefinition):
            appends, value = value.useRemapping(), value.sink
        if isinstance(value, QgsProperty):
            value = value.valueAsString(self._context.expressionContext(), "")[0]
        if not value:
            return
        text = "memory:" if value == QgsProcessing.TEMPORARY_OUTPUT else str(value)
        if appends or _PROVIDER.match(text):
            self._check_table(text)
            self._sinks[name] = text
            return
        self._reserve_file(name, Path(text), definition)
        driver_for(self._files[name])
        _check_single_layer(self._files[name])

    def _reserve_file(self, name: str, path: Path, definition: Any) -> None:
        if not path.suffix:
            path = path.with_name(f"{path.name}.{definition.defaultFileExtension()}")
        self._files[name] = path.absolute()
        self._staging.reserve(self._files[name])

    def _check_table(self, destination: str) -> None:
        target = _DATABASE_TABLE.match(destination)
        if target and any(_is_table(source, *target.groups()) for source in self._inputs):
            raise output_is_input(target[2])

    def _write_sink(self, name: str, content: Content, progress: Progress) -> None:
        own_key = content.primary_key().lower() == "fid"
        sink, destination = self._algorithm.parameterAsSink(
            self._parameters,
            name,
            self._context,
            content.fields,
            content.wkb_type,
            content.crs,
            QgsFeatureSink.SinkFlags() if own_key else QgsFeatureSink.SinkFlag.RegeneratePrimaryKey,
        )
        if sink is None:
            raise cannot_write(self._sinks[name], self._algorithm.invalidSinkError({}, name))
        fill(sink, content, name, progress)
        del sink
        layer = QgsProcessingUtils.mapLayerFromString(destination, self._context)
        if layer is not None:
            if _DATABASE_TABLE.match(self._sinks[name]):
                content.dressing.save(layer, None)
            content.dressing.apply(layer)
        self.results[name] = destination
        self._dress(name, content)

    def _announce(self, name: str, content: Content) -> None:
        """Have QGIS load a written file, if the user asked for that."""
        value = self._parameters[name]
        if isinstance(value, QgsProcessingOutputLayerDefinition) and value.destinationProject:
            definition = self._algorithm.parameterDefinition(name)
            details = QgsProcessingContext.LayerDetails(
                value.destinationName or definition.description(),
                value.destinationProject,
                name,
                QgsProcessingUtils.LayerHint.Vector,
            )
            self._context.addLayerToLoadOnCompletion(self.results[name], details)
            self._dress(name, content)

    def _dress(self, name: str, content: Content) -> None:
        untitled = self._algorithm.parameterDefinition(name).description()
        title = tr(content.dressing.look.title)
        dress_on_load(self._context, self.results[name], content.dressing, untitled, title)


def _is_table(source: InputFile, database: str, table: str) -> bool:
    if not same_file(source.path, Path(database)):
        return False
    names = [source.layer_name] if source.layer_name else _layer_names(source.path)[:1]
    return any(name.casefold() == table.casefold() for name in names)


def _layer_names(path: Path) -> list[str]:
    """Through GDAL, because QGIS rewrites a GeoPackage's header just by opening it."""
    try:
        source = ogr.Open(str(path))
    except RuntimeError:  # Raised in place of None once any plugin has turned on exceptions.
        source = None
    names = [layer.GetName() for layer in source or ()]
    return [name for name in names if name != "layer_styles"]


def _check_single_layer(path: Path) -> None:
    """Replacing a GeoPackage or a workbook would silently delete its other layers."""
    if path.suffix.lower() in (".gpkg", ".sqlite", ".xlsx", ".ods") and path.exists():
        names = _layer_names(path)
        if len(names) > 1:
            raise InputError(
                msg(
                    "“{file}” holds several layers ({layers}), which would be lost. Choose a new "
                    "file, or use “Save to GeoPackage…” to add a layer to it.",
                    file=str(path),
                    layers=examples(names),
                )
            )
