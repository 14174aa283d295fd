"""Which features of a sample the user picked, by a second layer or by a mask."""

from __future__ import annotations

from typing import Any

import numpy as np
import pandas as pd
import shapely

from ..arrays import Bools
from ..journal import Journal
from ..messages import InputError, msg, plural
from ..tables.dataset import Dataset
from ..tables.ids import match_ids
from ..tables.sample import Sample
from .overlay import shapes_hit


def check_picked(chosen: Dataset | None, where: Any, journal: Journal) -> None:
    """Before the fit, which may take long."""
    if chosen is None and where is None:
        raise InputError(
            msg(
                "Say which features get the change. Select them on the map, choose their layer "
                "under “{layer}” and tick “Selected features only”; or write an expression.",
                layer=journal.setting("changed"),
            )
        )


def picked_rows(sample: Sample, chosen: Dataset | None, where: Any, journal: Journal) -> Bools:
    """The features that are in `chosen` and true in `where`, whichever are given."""
    picked = np.ones(len(sample.table), dtype=bool)
    if chosen is not None:
        picked &= _in_layer(sample, chosen, journal)
    if where is not None:
        picked &= _mask(sample.table, where, journal.setting("changed_where"))
    used = picked[sample.rows]
    if not used.any():
        raise InputError(
            msg(
                "None of the features in the model gets the change. Check the layer or the "
                "expression that picks them, and that they have values in every field."
            )
        )
    if lost := int(picked.sum() - used.sum()):
        journal.warn(
            plural(
                "{n} picked feature is not in the model, so it gets no change.",
                "{n} picked features are not in the model, so they get no change.",
                lost,
            )
        )
    if used.all():
        journal.warn(
            msg(
                "Every feature gets the change. To change only some, tick “Selected features only”."
            )
        )
    return used


def _in_layer(sample: Sample, chosen: Dataset, journal: Journal) -> Bools:
    """As the input's own features if they are; otherwise by location, or without geometry by id."""
    table = sample.table
    rows = {key: row for row, key in enumerate(table.index)}
    own = np.array([rows.get(key, -1) for key in chosen.index])
    if (own >= 0).all() and _is_part(chosen, table.take(own)):
        hits, found = own, len(chosen)
    elif sample.id_field and not (table.is_spatial and chosen.is_spatial):
        matches = match_ids(chosen.labels(sample.id_field), table.ids(sample.id_field, sample.rows))
        hits, found = sample.rows[matches[matches >= 0]], int((matches >= 0).sum())
    else:
        placed = table.placed_rows()
        pickers, targets = shapes_hit(chosen.shapes(chosen.placed_rows()), table.shapes(placed))
        hits, found = placed[targets], len(set(pickers))
    if found < len(chosen):
        journal.warn(
            plural(
                "{n} feature of “{layer}” matches no feature of the input.",
                "{n} features of “{layer}” match no feature of the input.",
                len(chosen) - found,
                layer=chosen.name,
            )
        )
    return np.isin(np.arange(len(table)), hits)


def _is_part(chosen: Dataset, own: Dataset) -> bool:
    """`own` holds the input's rows of the same index, which another layer may have by chance."""
    shapes = [shapely.to_wkb(table.geometries) for table in (chosen, own)]
    return np.array_equal(*shapes) and all(
        own.has(field.name) and np.array_equal(field.labels, own.field(field.name).labels)
        for field in chosen.fields
    )


def _mask(table: Dataset, where: Any, setting: str) -> Bools:
    """A Series is matched by its index. A missing value is false."""
    if isinstance(where, pd.Series) and not where.index.equals(table.index):
        same_rows = where.index.is_unique and table.index.isin(where.index).all()
        where = where.reindex(table.index) if same_rows else ()
    values = pd.Series(where if np.ndim(where) == 1 else (), dtype=object)
    if len(values) != len(table) or not set(values.dropna()) <= {True, False}:
        raise InputError(
            msg("“{setting}” must hold true or false for each row of the input.", setting=setting)
        )
    return np.array([pd.notna(value) and bool(value) for value in values])
