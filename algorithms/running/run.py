"""The one object that an algorithm works with: its inputs, its log and its outputs."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from typing import Any, Literal

import numpy as np
from qgis.core import Qgis, QgsProcessingAlgorithm, QgsProcessingContext, QgsProcessingFeedback

from ...core.messages import InputError, msg
from ...core.progress import part
from ...core.weights.matrix import Standardise
from ...layers.columns import Column
from ...layers.content import new_features
from ...layers.outputs import Outputs
from ...layers.styles import Look
from ...layers.table import Table
from ...reports.blocks import Record, Report
from ..about import version
from . import sampling
from .journal import Journal
from .sample import Sample
from .settings import Settings

Islands = Literal["drop", "keep", "silent"]


class Run(Settings):
    """Reads parameters as `Settings` does. Hand `progress` to the `core` function."""

    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> None:
        super().__init__(algorithm, parameters, context)
        self.journal = Journal(feedback)
        self._in_batch = feedback.metaObject().className().endswith("BatchFeedback")
        self.outputs = Outputs(algorithm, parameters, context)
        self.progress = part(self.journal.advance, 0.15, 0.85)
        self._tables: dict[str, Table | None] = {}

    def __enter__(self) -> Run:
        try:
            self.outputs.reserve()
        except BaseException:
            self.outputs.discard()
            raise
        return self

    def __exit__(self, *exception: object) -> None:
        self.outputs.discard()

    def finish(self, values: Mapping[str, Any]) -> dict[str, Any]:
        """Put the outputs in place. Until then, a cancel or an error leaves no trace."""
        self.journal.advance(1)
        self.outputs.commit()
        plain = {k: v.item() if isinstance(v, np.generic) else v for k, v in values.items()}
        results = {**self.outputs.results, **plain}
        if self._in_batch:
            # The batch window of QGIS 3.22 to 3.40 fails when it lists an HTML result.
            results.pop("REPORT", None)
        return results

    def optional_table(self, name: str, only: Sequence[str] = ()) -> Table | None:
        if name not in self._tables:
            source = self.source(name)
            reading = part(self.journal.advance, 0, 0.1)
            self._tables[name] = None if source is None else Table.read(source, reading, only)
        return self._tables[name]

    def table(self, name: str = "INPUT", only: Sequence[str] = ()) -> Table:
        """The layer, read at the first call. See `Table.read` for `only`."""
        table = self.optional_table(name, only)
        if table is None:
            raise InputError(msg("Choose a layer for “{setting}”.", setting=self.label(name)))
        return table

    def sample(
        self,
        numbers: Sequence[str] = (),
        variables: Sequence[str] = (),
        labels: Sequence[str] = (),
        *,
        table: Table | None = None,
        geometry: bool = False,
    ) -> Sample:
        """The rows of `table` (by default `INPUT`) that have a value in all the given fields.

        `variables` may hold numbers or categories. Empty names, as of optional fields that are
        not set, are skipped.
        """
        table = self.table() if table is None else table
        readers = ((labels, table.labels), (variables, table.variable), (numbers, table.numbers))
        values = {name: read(name) for names, read in readers for name in names if name}
        sample = sampling.complete_rows(table, values, self.journal)
        sampling.warn_of_row_numbers({name: values[name] for name in numbers if name}, self.journal)
        if self.declares("ID_FIELD") and table is self._tables.get("INPUT"):
            sample = replace(sample, id_field=self.text("ID_FIELD"))
        return sampling.with_geometry(sample, self.journal) if geometry else sample

    def weighted(
        self,
        sample: Sample,
        *,
        islands: Islands,
        studied: Sequence[str] | None = None,
        path: str | None = None,
        id_field: str | None = None,
        standardise: Standardise | None = None,
    ) -> Sample:
        """`sample` with its weights: from `path`, from `WEIGHTS`, or the default ones.

        Islands are dropped or kept, with a warning unless "silent". `studied` names the fields
        that the weights must not be built from; by default all of the sample's.
        """
        if standardise is None:
            chosen = self.choice("STANDARDISE") if self.declares("STANDARDISE") else 0
            standardise = Standardise(chosen)
        sample = replace(
            sample,
            standardise=standardise,
            id_field=sample.id_field if id_field is None else id_field,
        )
        sample = sampling.with_weights(
            sample,
            self.text("WEIGHTS") if path is None else path,
            list(sample.values) if studied is None else studied,
            self.journal,
            part(self.journal.advance, 0.1, 0.15),
        )
        if islands == "drop":
            return sampling.without_islands(sample, self.journal)
        if islands == "keep":
            sampling.warn_of_islands(sample, self.journal)
        return sample

    def write_layer(
        self, target: Sample | Table, columns: Sequence[Column], look: Look, name: str = "OUTPUT"
    ) -> None:
        """A copy of the table with `columns` added. For a sample, they follow its rows."""
        if not self.outputs.wants(name):
            return
        if isinstance(target, Sample):
            columns = [c.spread(len(target.table), target.rows, target.islands) for c in columns]
            if look.properties and self.declares("WEIGHTS") and self.declares("STANDARDISE"):
                # So that the explorer shows the neighbours that the result rests on.
                used = [self.text("WEIGHTS"), target.id_field, int(target.standardise)]
                look = replace(look, properties={**look.properties, "weights": used})
            target = target.table
        self.outputs.write(name, target, columns, look, part(self.journal.advance, 0.85, 0.97))

    def write_table(self, name: str, columns: Mapping[str, Sequence[Any] | np.ndarray]) -> None:
        """A table without geometry."""
        rows = new_features(len(next(iter(columns.values()))))
        self.write_layer(rows, [Column(*column) for column in columns.items()], Look(), name)

    def write_report(self, build: Callable[[], Report]) -> None:
        """Call it last, so that it holds every warning. `build` runs only if a report is wanted."""
        if not self.outputs.wants("REPORT"):
            return
        from ...reports.page import render

        report = build()
        self.journal.advance(0.98)
        record = Record(
            self.journal.warnings,
            self.journal.notes,
            self.listing(),
            self.command(),
            f"Spatial Econometrics {version()} · QGIS {Qgis.QGIS_VERSION}",
        )
        with self.outputs.file("REPORT") as path:
            path.write_text(render(report, record), encoding="utf-8")
