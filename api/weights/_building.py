"""What every weights builder does around its `core` function."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from dataclasses import replace

import numpy as np
from scipy import sparse

from ...core.arrays import Texts
from ...core.geometry import Shapes
from ...core.journal import Journal
from ...core.messages import InputError, examples, msg, plural
from ...core.tables.dataset import INDEX, Dataset
from ...core.tables.sample import Sample
from ...core.tables.sampling import select
from ...core.weights.built import Built
from ...core.weights.islands import attach_islands
from ...core.weights.matrix import Weights
from ...core.weights.summary import Summary, summarise
from ...core.weights.wording import describe_recipe, recipe_warnings
from ...reports.blocks import Report
from ...reports.weights.summary import weights_report
from ..maps.links import link_lines
from ..result import Output, Planned, Result

COUNT, EXPONENT = (1, 2**31 - 1), (0, 1e6)


def features(
    data: Dataset, id_field: str, journal: Journal, *, needs_geometry: bool = True
) -> Sample:
    """The rows that the weights will know. Bad ids are refused before the work."""
    placed = needs_geometry or bool(data.has_geometry.any())
    sample = select(data, journal, id_field=id_field, geometry=placed)
    if id_field:
        data.ids(id_field, sample.rows)
    return sample


def shapes_of(sample: Sample | None) -> Shapes | None:
    placed = sample is not None and sample.table.has_geometry[sample.rows].all()
    return sample.shapes if sample is not None and placed else None


def number_list(given: str | float | Sequence[float], setting: str) -> list[float]:
    """Numbers typed with semicolons or spaces between them, and either decimal mark."""
    if not isinstance(given, str):
        return [float(number) for number in np.ravel(given)]
    text = given.strip()
    separators = r"[\s;,]+" if "." in text else r",?\s[\s;]*|;[\s;]*"
    try:
        return [float(word.replace(",", ".")) for word in re.split(separators, text) if word]
    except ValueError:
        raise InputError(
            msg(
                "“{setting}” takes numbers with semicolons between them, such as “0.7; 0.3”.",
                setting=setting,
            )
        ) from None


def finish(
    journal: Journal,
    sample: Sample | None,
    built: Built,
    *,
    everyone: Sample | None = None,
    places: Shapes | None = None,
    attach: bool,
) -> Result:
    """Attach islands, tie the weights to the layer, and describe them.

    `built` follows `sample`. Rows of `everyone` that it lacks, for a missing value, are stored
    without links, so that the file still fits the layer. `places` replace the centroids.
    """
    journal.progress(1)
    journal.tell(built.warnings, built.notes)
    weights = built.weights
    places = shapes_of(sample) if places is None else places
    if attach and weights.islands.any():
        if places is None:
            raise InputError(msg("Attaching islands needs an input layer with geometry."))
        attached = attach_islands(weights, places)
        journal.tell(notes=attached.notes)
        weights = attached.weights
    journal.note(msg("The weights are: {recipe}.", recipe=describe_recipe(weights.recipe)))
    journal.tell(recipe_warnings(weights.recipe, ()))
    stored = weights if sample is None else _tied(journal, weights, sample, everyone or sample)
    summary = summarise(weights)
    links, report = describe(journal, summary, sample, places)
    counts = {"n_links": weights.n_links, "n_islands": summary.n_islands}
    return Result({"links": links}, report, counts, weights=stored, details=summary)


def describe(
    journal: Journal, summary: Summary, sample: Sample | None, places: Shapes | None
) -> tuple[Planned, Callable[[], Report]]:
    """Warn of islands and separate groups, and plan the layer of links and the report."""
    weights = summary.weights
    names = _names(weights, sample)
    if summary.n_islands:
        journal.warn(
            plural(
                "{n} feature has no neighbours ({features}). To give it one, build the weights "
                "with “Attach islands to their nearest feature”.",
                "{n} features have no neighbours ({features}). To give them one, build the "
                "weights with “Attach islands to their nearest feature”.",
                summary.n_islands,
                features=examples(names[weights.islands]),
            )
        )
    journal.tell(summary.warnings)

    def links() -> Output | None:
        if sample is None or places is None:
            journal.warn(msg("The layer of links was skipped: it needs an input with geometry."))
            return None
        lines, columns, look = link_lines(weights, places, sample.ids)
        return Output(sample.table.with_new_shapes(lines), columns, look)

    return links, lambda: weights_report(summary, names, places)


def _names(weights: Weights, sample: Sample | None) -> Texts:
    if sample is not None:
        return sample.names
    return np.arange(1, weights.n + 1).astype(str) if weights.ids is None else weights.ids


def _tied(journal: Journal, weights: Weights, sample: Sample, everyone: Sample) -> Weights:
    matrix = weights.matrix
    if len(everyone) > len(sample):
        links, rows = matrix.tocoo(), np.searchsorted(everyone.rows, sample.rows)
        shape = (len(everyone),) * 2
        matrix = sparse.csr_matrix((links.data, (rows[links.row], rows[links.col])), shape=shape)
        journal.note(msg("Features that lack a value are kept in the file, without links."))
    shapes, id_field = shapes_of(everyone), sample.id_field
    if shapes is None and not id_field:
        journal.warn(
            msg(
                "The input has neither geometry nor an id field, so later steps can pair its rows "
                "with the weights only by their order. Set the id field."
            )
        )
    return replace(
        weights,
        matrix=matrix,
        ids=sample.table.ids(id_field, everyone.rows) if id_field else None,
        id_field=id_field,
        footprints=None if shapes is None else shapes.footprints(),
        source="",
        labels=_labels(everyone),
    )


def _labels(sample: Sample) -> np.ndarray | None:
    """The ids that a libpysal graph of a frame's rows gets."""
    if not sample.table.has_index_ids:
        return None
    return sample.table.field(sample.id_field or INDEX).cells[sample.rows]
