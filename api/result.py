"""What every tool returns."""

from __future__ import annotations

import html
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path
from typing import Any, Optional, Union

import numpy as np
import pandas as pd

from ..core.journal import Journal
from ..core.messages import examples, msg
from ..core.tables.dataset import Dataset
from ..core.tables.names import free_name
from ..core.tables.sample import Sample
from ..core.weights.matrix import Weights
from ..i18n import tr
from ..reports.blocks import Plot, Record, Report
from ..reports.outlines import MAP
from ._frames import frame_of
from .columns import Column
from .maps.picture import picture
from .maps.styles import Look


@dataclass(frozen=True, eq=False)
class Output:
    """A layer or a table: the rows of `dataset`, with `columns` added, drawn as `look` says."""

    dataset: Dataset
    columns: Sequence[Column]
    look: Look = field(default_factory=Look)

    @classmethod
    def layer(cls, sample: Sample, columns: Sequence[Column], look: Look) -> Output:
        """A copy of the sample's whole dataset. `columns` follow the sample's rows."""
        size = len(sample.table)
        return cls(
            sample.table, [c.spread(size, sample.rows, sample.islands) for c in columns], look
        )

    @classmethod
    def table(cls, columns: Mapping[str, Any]) -> Output:
        rows = Dataset.blank(len(next(iter(columns.values()))))
        return cls(rows, [Column(*column) for column in columns.items()])


Planned = Union[Output, Callable[[], Optional[Output]]]
"""An output, or a function that makes a costly one once it is asked for."""


def _warn_of_stale_fields(output: Output, journal: Journal) -> None:
    own = output.dataset.field_names
    renamed = {column.name: free_name(column.name, own) for column in output.columns}
    # The class first, since that is the one that people filter by.
    clashes = [c.name for c in output.columns if renamed[c.name] != c.name]
    clashes.sort(key=lambda name: not name.endswith("class"))
    if clashes:
        journal.warn(
            msg(
                "The input already has the fields {old}, perhaps from an earlier run. They are "
                "unchanged: this run's results are in {new}.",
                old=examples(clashes, 3),
                new=examples((renamed[name] for name in clashes), 3),
            )
        )


class _Text(str):
    """Shows in a console as it prints."""

    def __repr__(self) -> str:
        return str(self)


class Result:
    """A tool's outputs are its attributes, under their names in lower case.

    Layers and tables are frames (`result.coefficients`), and the rest plain numbers
    (`result.rho`, `result.lambda_`). `weights` is what a builder made, and `details` the
    numerical result behind it all.
    """

    def __init__(
        self,
        outputs: Mapping[str, Planned],
        report: Callable[[], Report],
        numbers: Mapping[str, Any] | None = None,
        *,
        weights: Weights | None = None,
        details: Any = None,
    ) -> None:
        self._planned, self._build_report = outputs, report
        self._outputs: dict[str, Output | None] = {}
        self._frames: dict[str, pd.DataFrame | None] = {}
        self.numbers = {
            name: value.item() if isinstance(value, np.generic) else value
            for name, value in (numbers or {}).items()
        }
        self.weights, self.details = weights, details
        self.journal = Journal()
        self.settings: Sequence[tuple[str, Any]] = ()

    @property
    def output_names(self) -> list[str]:
        return list(self._planned)

    def output(self, name: str = "output") -> Output | None:
        """None when this run has nothing to put there."""
        if name not in self._outputs:
            planned = self._planned.get(name)
            self._outputs[name] = output = planned() if callable(planned) else planned
            if output is not None:
                _warn_of_stale_fields(output, self.journal)
        return self._outputs[name]

    def captioned(self, output: Output) -> Output:
        """With the title and the caption that a print layout of it shows.

        `basis` is the part of the caption that still holds when the explorer restyles the map.
        """
        look, own = output.look, self.content.title
        method = look.method or msg("{title}.", title=own)
        credit = msg("Made with Spatial Econometrics for QGIS.")
        basis = " ".join(map(tr, [*self.journal.method, credit]))
        texts = {"title": tr(look.title or own), "caption": f"{tr(method)} {basis}", "basis": basis}
        return replace(output, look=replace(look, properties={**look.properties, **texts}))

    @property
    def frame(self) -> pd.DataFrame | None:
        """The main output: for most tools, the input with the tool's fields."""
        return self["output"] if "output" in self._planned else None

    def __getitem__(self, name: str) -> Any:
        name = name.lower()
        if name not in self._planned:
            return self.numbers[name]
        if name not in self._frames:
            output = self.output(name)
            self._frames[name] = output and frame_of(output.dataset, output.columns)
        return self._frames[name]

    def __getattr__(self, name: str) -> Any:
        key = name.rstrip("_")
        if name.startswith("_") or not (key in self._planned or key in self.numbers):
            return object.__getattribute__(self, name)
        return self[key]

    def __dir__(self) -> list[str]:
        return [*super().__dir__(), *self._planned, *self.numbers]

    @property
    def warnings(self) -> list[str]:
        return [tr(message) for message in self.journal.warnings]

    @property
    def notes(self) -> list[str]:
        return [tr(message) for message in self.journal.notes]

    @cached_property
    def content(self) -> Report:
        """The report as blocks, before its map is added."""
        return self._build_report()

    @property
    def finding(self) -> str:
        """The report's headline."""
        return " ".join(map(tr, self.content.finding))

    @cached_property
    def page(self) -> Report:
        """The report as blocks. It opens with the result's map, unless it has maps of its own."""
        report = self.content
        if any(isinstance(b, Plot) and b.figure.get_gid() == MAP for b in report.blocks):
            return report
        for name, planned in self._planned.items():
            output = self.output(name) if name == "output" or not callable(planned) else None
            if output and (plot := picture(output.dataset, output.columns, output.look)):
                return replace(report, blocks=[plot, *report.blocks])
        return report

    def summary(self) -> str:
        """The report as plain text, without its plots."""
        from ..reports.text import as_text

        return _Text(as_text(self.content, self._record()))

    def report(self, path: str | Path | None = None) -> str | Path:
        """Write the report to an HTML file and return its path; without a path, return the HTML."""
        from ..reports.page import render

        page = render(self.page, self._record())
        if path is None:
            return page
        Path(path).write_text(page, encoding="utf-8")
        return Path(path)

    def _record(self) -> Record:
        return Record(self.journal.warnings, self.journal.notes, self.settings)

    def __repr__(self) -> str:
        return f"<Result: {', '.join([*self._planned, *self.numbers])}>"

    def _repr_html_(self) -> str:
        """In a frame of its own, so that the page's styles leave the notebook's alone."""
        page = html.escape(str(self.report()))
        return f'<iframe sandbox srcdoc="{page}" style="width:100%;height:40rem;border:0"></iframe>'
