"""The units of a long table: their ids, their features on the map, and their weights."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from ...arrays import Bools, Ints, Texts
from ...journal import Journal
from ...messages import InputError, examples, msg, plural
from ...spacetime.panel import Gaps
from ...weights.matrix import Standardise, Weights
from ..dataset import INDEX, Dataset
from ..ids import match_ids
from ..sample import Sample
from ..sampling import Islands, select, with_weights
from .source import LongTable


@dataclass(frozen=True, eq=False)
class Units:
    """`table` has a row for each of `ids`; `of_row` gives each long row's unit, or −1.

    With `is_map` the table is the map of the units; otherwise it is one long row per unit.
    Its `id_field` holds `ids`, and its `weights_field` the ids that the weights know.
    """

    table: Dataset
    ids: Texts
    of_row: Ints
    id_field: str
    weights_field: str
    is_map: bool


def find_units(source: LongTable, period_of_row: Ints, journal: Journal) -> Units:
    table, field, layer = source.table, source.id_field, source.units
    drop_unknown = source.gaps == Gaps.DROP_UNITS
    labels = np.where(period_of_row >= 0, table.labels(field), np.array(None))
    if layer is None:
        of_row, ids = pd.factorize(labels)
        own = table.take(_showing_rows(table, of_row, period_of_row, ids, journal))
        units = Units(own, ids, of_row, field, field, is_map=False)
    else:
        field = source.units_id_field or field
        ids = layer.ids(field)
        units = Units(layer, ids, match_ids(labels, ids), field, field, is_map=True)
        unknown = labels[(units.of_row < 0) & labels.astype(bool)]
        drop = drop_unknown and bool((units.of_row >= 0).any())
        _report_unknown(unknown, layer.name, ids, drop, journal)
    if source.weights is not None:
        return _known_to_weights(units, source.weights, drop_unknown, journal)
    if not units.table.is_spatial:
        raise InputError(
            msg(
                "“{layer}” has no geometry, so the units' neighbours are unknown. Choose a layer "
                "for “Map of the units”, or a weights file.",
                layer=table.name,
            )
        )
    return units


def _showing_rows(
    table: Dataset, of_row: Ints, period_of_row: Ints, ids: Texts, journal: Journal
) -> Ints:
    """For each unit, its latest row that has a geometry."""
    rows = np.flatnonzero(of_row >= 0)
    shapes = table.geometry
    boxes = np.full((len(rows), 4), np.nan) if shapes is None else shapes.bounds()[rows]
    unit, placed = of_row[rows], ~np.isnan(boxes[:, 0])
    order = np.lexsort((period_of_row[rows], placed, unit))
    latest = order[np.searchsorted(unit[order], np.arange(len(ids)), side="right") - 1]
    moved = np.unique(unit[placed & (boxes != boxes[latest][unit]).any(axis=1)])
    if len(moved):
        journal.warn(
            plural(
                "The geometry of {n} unit differs between periods, and the latest was used: "
                "{units}. Check that each id always means the same place.",
                "The geometry of {n} units differs between periods, and the latest was used: "
                "{units}. Check that each id always means the same place.",
                len(moved),
                units=examples(ids[moved]),
            )
        )
    return rows[latest]


def _known_to_weights(
    units: Units, weights: Weights, drop_unknown: bool, journal: Journal
) -> Units:
    if weights.ids is None:
        return units
    # A map may have several ids, of which the table uses one and the weights another.
    # A libpysal graph does not say whether it was built on these ids or on the frame's index.
    by_ids = weights.id_field == INDEX and (match_ids(units.ids, weights.ids) >= 0).all()
    if units.is_map and units.table.has(weights.id_field) and not by_ids:
        units = replace(units, weights_field=weights.id_field)
    known: Bools = match_ids(units.table.texts(units.weights_field), weights.ids) >= 0
    lost = (units.of_row >= 0) & ~known[units.of_row]
    if not drop_unknown or lost.sum() == (units.of_row >= 0).sum():
        return units  # Pairing names the ids that the weights lack.
    source = weights.source or journal.setting("weights")
    _report_unknown(units.ids[units.of_row[lost]], source, weights.ids, True, journal)
    return replace(units, of_row=np.where(lost, -1, units.of_row))


def _report_unknown(labels: Texts, source: str, known: Texts, drop: bool, journal: Journal) -> None:
    unknown = pd.unique(labels)
    if len(unknown) and drop:
        journal.warn(
            plural(
                "{n} unit is not in “{source}” and was left out: {units}.",
                "{n} units are not in “{source}” and were left out: {units}.",
                len(unknown),
                source=source,
                units=examples(unknown),
            )
        )
    elif len(unknown):
        raise InputError(
            plural(
                "{n} unit of the table is not in “{source}”: {units}. The ids there look like "
                "{known}. Check both id fields, or set “Gaps in the panel” to leave out units.",
                "{n} units of the table are not in “{source}”: {units}. The ids there look like "
                "{known}. Check both id fields, or set “Gaps in the panel” to leave out units.",
                len(unknown),
                source=source,
                units=examples(unknown),
                known=examples(known, 3),
            )
        )


def unit_sample(
    units: Units,
    chosen: Ints,
    weights: Weights | None,
    journal: Journal,
    studied: Sequence[str],
    islands: Islands,
    geometry: bool,
    standardise: Standardise,
) -> Sample:
    """The `chosen` rows of the units' table with their weights, sorted by id."""
    if geometry and not units.table.is_spatial:
        raise InputError(
            msg(
                "“{layer}” has no geometry, and this method needs the units' positions. Choose a "
                "layer for “Map of the units”.",
                layer=units.table.name,
            )
        )
    if units.is_map and len(chosen) < len(units.table):
        absent = np.setdiff1d(np.arange(len(units.table)), units.of_row)
        if len(absent):
            journal.note(
                plural(
                    "{n} feature of the map has no rows in the table: {units}.",
                    "{n} features of the map have no rows in the table: {units}.",
                    len(absent),
                    units=examples(units.ids[absent]),
                )
            )
    sample = select(units.table.take(chosen), journal, geometry=geometry)
    sample = replace(sample, id_field=units.weights_field)
    sample = with_weights(sample, weights, journal, standardise, islands=islands, studied=studied)
    rows = chosen[sample.rows]
    sample = replace(sample, table=units.table, rows=rows, islands=chosen[sample.islands])
    return sample.take(np.argsort(units.ids[rows].astype(str), kind="stable"))
