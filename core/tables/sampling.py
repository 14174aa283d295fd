"""From a dataset to a `Sample`: leave out incomplete rows, attach weights, and say so."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from functools import partial
from typing import Literal

import numpy as np
import pandas as pd

from ..checks import check_rows
from ..journal import Journal
from ..messages import InputError, examples, msg, plural
from ..weights.default import default_weights
from ..weights.gwt import with_unlisted
from ..weights.matrix import Standardise, Weights
from ..weights.wording import describe_recipe, recipe_warnings
from .dataset import Dataset
from .dates import explanatory
from .pairing import pair
from .sample import Sample
from .shape_checks import repeated_shapes, shape_warnings

_FEWEST_ROWS = 2

Islands = Literal["drop", "keep", "silent"]


def select(
    table: Dataset,
    journal: Journal,
    numbers: Sequence[str] = (),
    variables: Sequence[str] = (),
    labels: Sequence[str] = (),
    *,
    id_field: str = "",
    geometry: bool = False,
    may_lack: str = "",
) -> Sample:
    """The rows that have a value in all the given fields and, with `geometry`, a shape.

    `variables` may hold numbers or categories. Empty names, as of optional fields that are not
    set, are skipped. Rows stay if they lack only the field `may_lack`, which is then NaN.
    """
    heard = replace(table, journal=journal)
    variable = partial(explanatory, heard, journal=journal)
    readers = ((labels, heard.labels), (variables, variable), (numbers, heard.numbers))
    values = {name: read(name) for names, read in readers for name in names if name}
    sample = replace(_complete_rows(table, values, journal, may_lack), id_field=id_field)
    _warn_of_row_numbers({name: values[name] for name in numbers if name}, journal)
    return with_geometry(sample, journal) if geometry else sample


def with_weights(
    sample: Sample,
    weights: Weights | None,
    journal: Journal,
    standardise: Standardise = Standardise.ROWS,
    *,
    islands: Islands,
    studied: Sequence[str] | None = None,
) -> Sample:
    """`sample` with `weights` cut down to it, or else with the default ones.

    Islands are dropped or kept, with a warning unless "silent". `studied` names the fields that
    the weights must not be built from; by default all of the sample's.
    """
    studied = list(sample.values) if studied is None else studied
    sample = _paired(replace(sample, standardise=standardise), weights, studied, journal)
    if islands == "drop":
        return _without_islands(sample, journal)
    if islands == "keep":
        _warn_of_islands(sample, journal)
    return sample


def check_roles(fields: Sequence[str]) -> None:
    """Refuse a field that is chosen for two roles in one model."""
    for name in filter(None, fields):
        if fields.count(name) > 1:
            raise InputError(
                msg(
                    "“{field}” is chosen twice. A field can be the dependent variable, an "
                    "explanatory variable or the groups, but only one of these.",
                    field=name,
                )
            )


def _complete_rows(
    table: Dataset, values: Mapping[str, np.ndarray], journal: Journal, may_lack: str = ""
) -> Sample:
    complete = np.ones(len(table), dtype=bool)
    for name, column in values.items():
        missing = pd.isna(column)
        check_rows(int((~missing).sum()), _FEWEST_ROWS, [name])
        if name == may_lack:
            continue
        if missing.any():
            journal.warn(
                plural(
                    "{n} row of “{layer}” has no value in “{field}” and was left out (feature id "
                    "{features}).",
                    "{n} rows of “{layer}” have no value in “{field}” and were left out (feature "
                    "id {features}).",
                    int(missing.sum()),
                    layer=table.name,
                    field=name,
                    features=table.name_rows(np.flatnonzero(missing)),
                )
            )
        complete &= ~missing
    check_rows(int(complete.sum()), _FEWEST_ROWS, list(values) or [table.name])
    return Sample(table, np.arange(len(table)), values).take(complete)


def _warn_of_row_numbers(values: Mapping[str, np.ndarray], journal: Journal) -> None:
    """A dialog preselects the first field, which is usually the key, and that makes clusters."""
    for name, column in values.items():
        is_key = name.casefold() in ("fid", "id", "gid", "objectid", "ogc_fid")
        if is_key and (column % 1 == 0).all() and len(np.unique(column)) == len(column):
            journal.warn(
                msg(
                    "“{field}” seems to number the features, not to measure anything. Check that "
                    "you chose the right field.",
                    field=name,
                )
            )


def with_geometry(sample: Sample, journal: Journal) -> Sample:
    sample.table.placed_rows()
    sample = _placed(sample, sample.table.has_geometry[sample.rows], journal)
    journal.tell(shape_warnings(sample))
    return sample


def _placed(sample: Sample, placed: np.ndarray, journal: Journal) -> Sample:
    if placed.all():
        return sample
    journal.warn(
        plural(
            "{n} feature has no geometry and was left out (feature id {features}).",
            "{n} features have no geometry and were left out (feature id {features}).",
            int((~placed).sum()),
            features=sample.table.name_rows(sample.rows[~placed]),
        )
    )
    check_rows(int(placed.sum()), _FEWEST_ROWS, list(sample.values) or [sample.table.name])
    return sample.take(placed)


def _paired(
    sample: Sample, stored: Weights | None, studied: Iterable[str], journal: Journal
) -> Sample:
    if stored is not None:
        key = sample.id_field or stored.id_field
        if sample.table.has(key):
            stored = with_unlisted(stored, sample.table.texts(key))
        pairing = pair(sample.table, stored, sample.id_field, journal)
        sample = _placed(sample, pairing.positions[sample.rows] >= 0, journal)
        weights = stored.take(pairing.positions[sample.rows])
        sample = replace(sample, id_field=pairing.id_field)
        if sample.table.has_geometry[sample.rows].all():
            journal.tell(repeated_shapes(sample.shapes))
    else:
        if sample.id_field:
            sample.table.ids(sample.id_field, sample.table.placed_rows())
        sample = with_geometry(sample, journal)
        weights = default_weights(sample.shapes, journal.linking)
        journal.note(msg("No weights file was given, so the default weights were built."))
    scaling = {
        Standardise.ROWS: msg("rows sum to one"),
        Standardise.AS_STORED: msg("values as stored"),
        Standardise.BINARY: msg("every link counts as 1"),
    }
    journal.note_method(
        msg(
            "Weights: {recipe}; {scaling}. Features: {count}. Links: {links}.",
            recipe=describe_recipe(weights.recipe),
            scaling=scaling[sample.standardise],
            count=weights.n,
            links=weights.n_links,
        )
    )
    if not weights.n_links:
        raise InputError(
            msg(
                "No feature of “{layer}” has a neighbour under these weights. Build weights from "
                "nearest neighbours, or with a snapping tolerance or a longer distance.",
                layer=sample.table.name,
            )
        )
    journal.tell(warnings=recipe_warnings(weights.recipe, studied))
    return replace(sample, stored_weights=weights)


def _without_islands(sample: Sample, journal: Journal) -> Sample:
    connected = sample.weights.connected_rows()
    dropped = np.setdiff1d(np.arange(len(sample)), connected)
    if not len(dropped):
        return sample
    journal.warn(
        plural(
            "{n} feature has no neighbours and was left out: {features}.",
            "{n} features have no neighbours and were left out: {features}.",
            len(dropped),
            features=examples(sample.names[dropped]),
        )
    )
    check_rows(len(connected), _FEWEST_ROWS, list(sample.values) or [sample.table.name])
    return replace(sample.take(connected), islands=sample.rows[dropped])


def _warn_of_islands(sample: Sample, journal: Journal) -> None:
    islands = sample.weights.islands
    if islands.any():
        journal.warn(
            plural(
                "{n} feature has no neighbours: {features}. It stays in, with a spatial lag of "
                "zero.",
                "{n} features have no neighbours: {features}. They stay in, with a spatial lag of "
                "zero.",
                int(islands.sum()),
                features=examples(sample.names[islands]),
            )
        )
