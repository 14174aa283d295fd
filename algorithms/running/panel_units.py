"""The units of a long table: their ids, their features on the map, and their weights."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from ...core.arrays import Bools, Ints, Texts
from ...core.messages import InputError, examples, msg, plural
from ...core.tables.ids import match_ids
from ...core.weights.files import read_weights
from ...core.weights.matrix import Standardise
from ...core.tables.dataset import Table
from ..run import Islands, Run
from ...core.tables.sample import Sample


@dataclass(frozen=True, eq=False)
class Units:
    """`table` has a row for each of `ids`; `of_row` gives each long row's unit, or −1.

    With `is_map` the table is the `UNITS` layer; otherwise it is one long row per unit.
    `weights_field` is its field that holds the ids of the weights file.
    """

    table: Table
    ids: Texts
    of_row: Ints
    weights_field: str
    is_map: bool


def find_units(run: Run, period_of_row: Ints, weighted: bool, drop_unknown: bool) -> Units:
    table, field = run.table(), run.text("ID_FIELD")
    labels = np.where(period_of_row >= 0, table.labels(field), np.array(None))
    layer = run.optional_table("UNITS")
    if layer is None:
        of_row, ids = pd.factorize(labels)
        own = table.take(_showing_rows(run, table, of_row, period_of_row, ids))
        units = Units(own, ids, of_row, field, is_map=False)
    else:
        field = run.text("UNITS_ID_FIELD") or field
        ids = layer.ids(field)
        units = Units(layer, ids, match_ids(labels, ids), field, is_map=True)
        unknown = labels[(units.of_row < 0) & labels.astype(bool)]
        drop = drop_unknown and bool((units.of_row >= 0).any())
        _report_unknown(run, unknown, layer.name, ids, drop)
    if weighted and run.text("WEIGHTS"):
        return _known_to_weights(run, units, drop_unknown)
    if weighted and not units.table.is_spatial:
        raise InputError(
            msg(
                "“{layer}” has no geometry, so the units' neighbours are unknown. Choose a layer "
                "for “Map of the units”, or a weights file.",
                layer=table.name,
            )
        )
    return units


def _showing_rows(run: Run, table: Table, of_row: Ints, period_of_row: Ints, ids: Texts) -> Ints:
    """For each unit, its latest row that has a geometry."""
    rows = np.flatnonzero(of_row >= 0)
    boxes = np.full((len(rows), 4), np.nan)
    if table.is_spatial:
        for place, row in enumerate(rows.tolist()):
            if not (geometry := table.features[row].geometry()).isEmpty():
                box = geometry.boundingBox()
                boxes[place] = box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()
    unit, placed = of_row[rows], ~np.isnan(boxes[:, 0])
    order = np.lexsort((period_of_row[rows], placed, unit))
    latest = order[np.searchsorted(unit[order], np.arange(len(ids)), side="right") - 1]
    moved = np.unique(unit[placed & (boxes != boxes[latest][unit]).any(axis=1)])
    if len(moved):
        run.journal.warn(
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


def _known_to_weights(run: Run, units: Units, drop_unknown: bool) -> Units:
    weights = read_weights(run.text("WEIGHTS"))
    if weights.ids is None:
        return units
    # A map may have several ids, of which the table uses one and the weights another.
    if units.is_map and weights.id_field and units.table.find_field(weights.id_field) >= 0:
        units = replace(units, weights_field=weights.id_field)
    known: Bools = match_ids(units.table.labels(units.weights_field), weights.ids) >= 0
    lost = (units.of_row >= 0) & ~known[units.of_row]
    if not drop_unknown or lost.sum() == (units.of_row >= 0).sum():
        return units  # Pairing names the ids that the weights lack.
    _report_unknown(run, units.ids[units.of_row[lost]], run.text("WEIGHTS"), weights.ids, True)
    return replace(units, of_row=np.where(lost, -1, units.of_row))


def _report_unknown(run: Run, labels: Texts, source: str, known: Texts, drop: bool) -> None:
    unknown = pd.unique(labels)
    if len(unknown) and drop:
        run.journal.warn(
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
    run: Run,
    units: Units,
    chosen: Ints,
    studied: Sequence[str],
    islands: Islands | None,
    geometry: bool,
    standardise: Standardise | None,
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
            run.journal.note(
                plural(
                    "{n} feature of the map has no rows in the table: {units}.",
                    "{n} features of the map have no rows in the table: {units}.",
                    len(absent),
                    units=examples(units.ids[absent]),
                )
            )
    sample = run.sample(table=units.table.take(chosen), geometry=geometry)
    if islands is not None:
        field = units.weights_field
        sample = run.weighted(
            sample, islands=islands, studied=studied, id_field=field, standardise=standardise
        )
    rows = chosen[sample.rows]
    sample = replace(sample, table=units.table, rows=rows, islands=chosen[sample.islands])
    return sample.take(np.argsort(units.ids[rows].astype(str), kind="stable"))
