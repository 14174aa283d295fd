"""Pairing a table with a weights file: by id, by geometry, or as a last resort by order."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import pandas as pd

from ..arrays import Ints
from ..journal import Journal
from ..messages import InputError, examples, msg, plural
from ..weights import matching
from ..weights.matrix import Weights
from .dataset import Dataset
from .ids import match_ids, repeated_ids


@dataclass(frozen=True, eq=False)
class Pairing:
    """`positions[row]` is the row's place in the weights; −1 for a feature without geometry."""

    positions: Ints
    id_field: str = ""


def pair(table: Dataset, weights: Weights, id_field: str, journal: Journal) -> Pairing:
    pairing = _pair(table, weights, id_field, journal)
    placed = np.flatnonzero((pairing.positions >= 0) & table.has_geometry)
    if weights.footprints is None and len(placed):
        among_placed = weights.take(pairing.positions[placed])
        if matching.links_ignore_distance(among_placed, table.shapes(placed).centroids):
            journal.warn(
                msg(
                    "Neighbours in the weights file lie no closer together than features picked "
                    "at random. Unless that is intended, the file belongs to another layer or the "
                    "id field is wrong, and so is the result."
                )
            )
    absent = weights.n - int((pairing.positions >= 0).sum())
    if absent:
        journal.note(
            plural(
                "{n} feature of the weights file is not in the layer, so the weights were cut "
                "down.",
                "{n} features of the weights file are not in the layer, so the weights were cut "
                "down.",
                absent,
            )
        )
    return pairing


def _pair(table: Dataset, weights: Weights, id_field: str, journal: Journal) -> Pairing:
    if weights.ids is not None:
        remembered = table.has(weights.id_field)
        if id_field or remembered:
            return _by_id(table, weights, id_field or weights.id_field)
    if weights.footprints is not None and table.has_geometry.any():
        return Pairing(_by_geometry(table, weights, journal), id_field)
    if weights.ids is None and weights.footprints is None and not weights.source:
        if len(table) == weights.n:
            journal.note(
                msg("The matrix has no ids, so it was paired with the rows by their order.")
            )
            return Pairing(np.arange(weights.n), id_field)
    elif weights.footprints is None and len(table) == weights.n and _only_numbers_rows(weights):
        journal.warn(
            msg(
                "The weights file names no field of this layer, so its rows were paired with the "
                "features by their order. If the layer was sorted or edited since, the result is "
                "wrong. Set the id field, or build the weights again."
            )
        )
        first = 0 if weights.ids is None else int(weights.ids.astype(int).min())
        order = np.arange(weights.n) if weights.ids is None else weights.ids.astype(int) - first
        return Pairing(np.argsort(order), id_field)
    if weights.ids is not None:
        raise InputError(
            msg(
                "The weights file knows features by ids such as {ids} (from the field “{field}”), "
                "and “{layer}” has no such field. Set “Id field”, under the advanced parameters, "
                "to the field that holds them.",
                ids=examples(weights.ids, 3),
                field=weights.id_field or "?",
                layer=table.name,
            )
        )
    raise InputError(
        msg(
            "The weights file has no ids, so its features ({count}) cannot be found among the "
            "rows of “{layer}” ({rows}). Build the weights again with an id field.",
            count=weights.n,
            layer=table.name,
            rows=len(table),
        )
    )


def _only_numbers_rows(weights: Weights) -> bool:
    if weights.ids is None:
        return True
    ids = set(weights.ids.tolist())
    return any(ids == set(map(str, range(first, first + weights.n))) for first in (0, 1))


def _by_id(table: Dataset, weights: Weights, id_field: str) -> Pairing:
    labels = table.texts(id_field)
    positions = match_ids(labels, np.asarray(weights.ids))
    # Builders leave out features without geometry, so those may be unknown to the weights.
    expected = (positions >= 0) | table.has_geometry | (not table.has_geometry.any())
    table.ids(id_field, np.flatnonzero(expected))
    unknown = expected & (positions < 0)
    if unknown.any():
        raise InputError(
            plural(
                "The weights file lacks {n} id from “{field}”: {ids}. It has ids such as {known}. "
                "It seems to belong to another layer: build weights for this one, or choose the "
                "right id field.",
                "The weights file lacks {n} ids from “{field}”: {ids}. It has ids such as {known}. "
                "It seems to belong to another layer: build weights for this one, or choose the "
                "right id field.",
                int(unknown.sum()),
                field=id_field,
                ids=examples(labels[unknown]),
                known=examples(np.asarray(weights.ids), 3),
            )
        )
    repeated = pd.Index(positions).duplicated(keep=False) & expected
    if repeated.any():
        raise repeated_ids(labels[repeated], id_field)
    placed = np.flatnonzero(expected & table.has_geometry)
    if weights.footprints is not None and len(placed):
        footprints = table.shapes(placed).footprints()
        wrong = matching.misplaced(positions[placed], footprints, weights.footprints)
        if wrong.any():
            raise InputError(
                msg(
                    "The ids in “{field}” occur in the weights file, but for features in other "
                    "places (such as {ids}). The weights belong to another layer, or the features "
                    "were renumbered. Build weights for this layer.",
                    field=id_field,
                    ids=examples(labels[placed[wrong]]),
                )
            )
    return Pairing(positions, id_field)


def _by_geometry(table: Dataset, weights: Weights, journal: Journal) -> Ints:
    placed = table.placed_rows()
    positions = np.full(len(table), -1)
    footprints = table.shapes(placed).footprints()
    positions[placed] = matching.match_footprints(footprints, np.asarray(weights.footprints))
    unknown = placed[positions[placed] < 0]
    if len(unknown):
        raise InputError(
            plural(
                "The weights file lacks the geometry of {n} feature (feature id {features}). It "
                "belongs to another layer, or this one was edited or reprojected. Build the "
                "weights again, best with an id field.",
                "The weights file lacks the geometry of {n} features (feature id {features}). It "
                "belongs to another layer, or this one was edited or reprojected. Build the "
                "weights again, best with an id field.",
                len(unknown),
                features=table.name_rows(unknown),
            )
        )
    if matching.twins_differ(weights):
        journal.warn(
            msg(
                "Some features have the same geometry but different neighbours, and were told "
                "apart by their order alone. Build the weights with an id field to be safe."
            )
        )
    return positions
