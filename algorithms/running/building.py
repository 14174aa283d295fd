"""What every weights builder does around its `core` function."""

from __future__ import annotations

import re
from dataclasses import replace
from typing import Any

import numpy as np
from scipy import sparse

from ...core.arrays import Texts
from ...core.geometry import Shapes
from ...core.messages import InputError, examples, msg, plural
from ...core.weights.built import Built
from ...core.weights.files import check_format, write_weights
from ...core.weights.islands import attach_islands
from ...core.weights.matrix import Weights
from ...core.weights.summary import Summary, summarise
from ...core.weights.wording import describe_recipe, recipe_warnings
from ...layers.content import new_features
from ...layers.links import link_lines
from .run import Run
from .sample import Sample


def features(run: Run, *, needs_geometry: bool = True) -> Sample:
    """The rows of `INPUT` that the weights file will know. Bad ids are refused before the work."""
    check_output(run)
    sample = run.sample(geometry=needs_geometry or bool(run.table().has_geometry.any()))
    if sample.id_field:
        sample.table.ids(sample.id_field, sample.rows)
    return sample


def check_output(run: Run) -> None:
    with run.outputs.file("OUTPUT") as path:
        check_format(path)


def shapes_of(sample: Sample | None) -> Shapes | None:
    placed = sample is not None and sample.table.has_geometry[sample.rows].all()
    return sample.shapes if sample is not None and placed else None


def number_list(run: Run, name: str) -> list[float]:
    """Numbers typed with semicolons or spaces between them, and either decimal mark."""
    text = run.text(name).strip()
    separators = r"[\s;,]+" if "." in text else r",?\s[\s;]*|;[\s;]*"
    try:
        return [float(word.replace(",", ".")) for word in re.split(separators, text) if word]
    except ValueError:
        raise InputError(
            msg(
                "“{setting}” takes numbers with semicolons between them, such as “0.7; 0.3”.",
                setting=run.label(name),
            )
        ) from None


def warn_if_unused(run: Run, name: str, used: bool) -> None:
    """A setting that was filled in but has no effect usually means a forgotten choice."""
    default = run.algorithm.parameterDefinition(name).defaultValue()
    changed = run.text(name) if default is None else run.number(name) != default
    if changed and not used:
        run.journal.warn(
            msg(
                "“{setting}” has no effect with the other settings, and was ignored.",
                setting=run.label(name),
            )
        )


def finish(
    run: Run,
    sample: Sample | None,
    built: Built,
    *,
    everyone: Sample | None = None,
    places: Shapes | None = None,
    attach: bool = True,
) -> dict[str, Any]:
    """Attach islands, tie the weights to the layer, and write every output.

    `built` follows `sample`. Rows of `everyone` that it lacks, for a missing value, are stored
    without links, so that the file still fits the layer. `places` replace the centroids.
    """
    run.progress(1)
    run.journal.tell(built.warnings, built.notes)
    weights = built.weights
    places = shapes_of(sample) if places is None else places
    if attach and run.flag("ATTACH_ISLANDS") and weights.islands.any():
        if places is None:
            raise InputError(msg("Attaching islands needs an input layer with geometry."))
        attached = attach_islands(weights, places)
        run.journal.tell(notes=attached.notes)
        weights = attached.weights
    run.journal.note(msg("The weights are: {recipe}.", recipe=describe_recipe(weights.recipe)))
    run.journal.tell(recipe_warnings(weights.recipe, ()))
    stored = weights if sample is None else _tied(run, weights, sample, everyone or sample)
    with run.outputs.file("OUTPUT") as path:
        run.journal.tell(write_weights(stored, path))
    summary = summarise(weights)
    describe(run, summary, sample, places)
    return {"N_LINKS": weights.n_links, "N_ISLANDS": summary.n_islands}


def describe(run: Run, summary: Summary, sample: Sample | None, places: Shapes | None) -> None:
    """Warn of islands and separate groups, and write `LINKS` and `REPORT`."""
    weights = summary.weights
    names = _names(weights, sample)
    if summary.n_islands:
        run.journal.warn(
            plural(
                "{n} feature has no neighbours ({features}). To give it one, build the weights "
                "with “Attach islands to their nearest feature”.",
                "{n} features have no neighbours ({features}). To give them one, build the "
                "weights with “Attach islands to their nearest feature”.",
                summary.n_islands,
                features=examples(names[weights.islands]),
            )
        )
    run.journal.tell(summary.warnings)
    if run.outputs.wants("LINKS"):
        if sample is None or places is None:
            run.journal.warn(
                msg("The layer of links was skipped: it needs an input with geometry.")
            )
        else:
            lines, columns, look = link_lines(weights, places, names)
            run.write_layer(
                new_features(len(lines), lines, sample.table.crs), columns, look, "LINKS"
            )
    if run.outputs.wants("REPORT"):
        from ...reports.weights.summary import weights_report

        run.write_report(lambda: weights_report(summary, names, places))


def _names(weights: Weights, sample: Sample | None) -> Texts:
    if sample is not None:
        return sample.names
    return np.arange(1, weights.n + 1).astype(str) if weights.ids is None else weights.ids


def _tied(run: Run, weights: Weights, sample: Sample, everyone: Sample) -> Weights:
    matrix = weights.matrix
    if len(everyone) > len(sample):
        links, rows = matrix.tocoo(), np.searchsorted(everyone.rows, sample.rows)
        shape = (len(everyone),) * 2
        matrix = sparse.csr_matrix((links.data, (rows[links.row], rows[links.col])), shape=shape)
        run.journal.note(msg("Features that lack a value are kept in the file, without links."))
    shapes, id_field = shapes_of(everyone), sample.id_field
    if shapes is None and not id_field:
        run.journal.warn(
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
    )
