"""From a long table to a `Panel`: T × n arrays, the units' weights and their geometry."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import partial

import numpy as np
import pandas as pd

from ...arrays import Bools, Ints, Sparse, Texts
from ...geometry import Shapes
from ...journal import Journal
from ...messages import InputError, examples, msg, plural
from ...spacetime.panel import Gaps, arrange, check_consecutive, doubts_about
from ...spacetime.periods import Periods, UnreadablePeriod, read_periods
from ...weights.matrix import Standardise, Weights
from ..dataset import Dataset
from ..dates import explanatory
from ..place_names import name_field, place_names
from ..sample import Sample
from ..sampling import Islands, select
from .source import LongTable
from .units import Units, find_units, unit_sample

_FEWEST_UNITS = 2


@dataclass(frozen=True, eq=False)
class Panel:
    """`panel[field]` is T × n: periods in time order, units sorted by id.

    `rows` (T × n) are the cells' rows in `table`, or −1 for a gap. `units` has a row per unit.
    The last three fields describe every row of `table`, also those that were left out.
    """

    table: Dataset
    rows: Ints
    periods: Periods
    ids: Texts
    values: Mapping[str, np.ndarray]
    units: Sample
    all_units: Units
    all_periods: Periods
    period_of_row: Ints

    def __getitem__(self, name: str) -> np.ndarray:
        return self.values[name]

    @property
    def names(self) -> Texts:
        """What to call each unit in a report: as the map does, or else as the long table does."""
        shown = self.units.table
        if shown.label_field or (name_field(shown) and not self.table.label_field):
            return self.units.names
        rows = self.rows.max(axis=0)
        return np.where(rows >= 0, place_names(self.table, rows, self.ids), self.ids)

    @property
    def weights(self) -> Weights:
        return self.units.weights

    @property
    def matrix(self) -> Sparse:
        """The n × n weights, scaled as the user chose."""
        return self.units.matrix

    @property
    def shapes(self) -> Shapes:
        """Needs a panel that was read with `geometry=True`."""
        return self.units.shapes


def read_panel(
    source: LongTable,
    journal: Journal,
    numbers: Sequence[str] = (),
    variables: Sequence[str] = (),
    *,
    islands: Islands = "keep",
    geometry: bool = False,
    consecutive: bool = False,
    fewest_periods: int = 2,
    standardise: Standardise = Standardise.ROWS,
) -> Panel:
    """`variables` may hold numbers or categories.

    `geometry` insists on the units' shapes, and `consecutive` on evenly spaced periods. A gap that
    is kept is NaN.
    """
    table = source.table
    if source.id_field == source.time_field:
        raise InputError(msg("The unit id field and the period field must be different fields."))
    periods, period_of_row = _periods(source, journal)
    units = find_units(source, period_of_row, journal)
    readers = ((variables, partial(explanatory, table, journal=journal)), (numbers, table.numbers))
    values = {name: read(name) for names, read in readers for name in names if name}
    complete = _complete(table, values, journal)
    layout = arrange(units.of_row, units.ids, period_of_row, periods, complete, source.gaps)
    journal.tell(layout.warnings)
    _check_size(len(layout.units), len(layout.periods), fewest_periods)
    if consecutive:
        check_consecutive(layout.periods)

    sample = unit_sample(
        units, layout.units, source.weights, journal, list(values), islands, geometry, standardise
    )
    rows = layout.rows[:, np.searchsorted(layout.units, sample.rows)]
    journal.note(
        msg(
            "Units: {units}. Periods: {periods}, from {first} to {last}.",
            units=len(sample),
            periods=len(layout.periods),
            first=layout.periods.labels[0],
            last=layout.periods.labels[-1],
        )
    )
    cells = {name: np.where(rows >= 0, column[rows], np.nan) for name, column in values.items()}
    ids = units.ids[sample.rows]
    return Panel(table, rows, layout.periods, ids, cells, sample, units, periods, period_of_row)


def _periods(source: LongTable, journal: Journal) -> tuple[Periods, Ints]:
    table, field = source.table, source.time_field
    texts = table.labels(field)
    # Counts and names the rows without either.
    select(table, journal, labels=[source.id_field, field])
    try:
        periods, period_of_row = read_periods(texts, field, source.gaps == Gaps.DROP_PERIODS)
    except UnreadablePeriod as error:
        raise table.error_at(np.flatnonzero(texts == error.text), error.message) from None
    unreadable = pd.unique(texts[(period_of_row < 0) & texts.astype(bool)])
    if len(unreadable):
        journal.warn(
            plural(
                "{n} period cannot be read and was left out: {periods}.",
                "{n} periods cannot be read and were left out: {periods}.",
                len(unreadable),
                periods=examples(unreadable),
            )
        )
    journal.tell(doubts_about(periods))
    return periods, period_of_row


def _complete(table: Dataset, values: Mapping[str, np.ndarray], journal: Journal) -> Bools:
    complete = np.ones(len(table), dtype=bool)
    for name, column in values.items():
        missing = pd.isna(column)
        if missing.all():
            raise InputError(msg("“{field}” is empty in every row.", field=name))
        if missing.any():
            journal.warn(
                plural(
                    "{n} row has no value in “{field}”, which leaves a gap in the panel.",
                    "{n} rows have no value in “{field}”, which leaves gaps in the panel.",
                    int(missing.sum()),
                    field=name,
                )
            )
        complete &= ~missing
    return complete


def _check_size(units: int, periods: int, fewest_periods: int) -> None:
    if units < _FEWEST_UNITS or periods < fewest_periods:
        raise InputError(
            msg(
                "The panel is too small: it is {units} × {periods} (units × periods), and this "
                "method needs at least {fewest_units} × {fewest_periods}. Check the id field, "
                "the period field and any filter.",
                units=units,
                periods=periods,
                fewest_units=_FEWEST_UNITS,
                fewest_periods=fewest_periods,
            )
        )
