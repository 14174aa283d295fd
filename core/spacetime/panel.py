"""Arranging the rows of a long table into a balanced panel."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum

import numpy as np
import pandas as pd

from ..arrays import Bools, Ints, Texts
from ..messages import InputError, Message, examples, msg, plural
from .periods import Periods

_SHOWN = 5
_SERIAL_DAYS = range(25_569, 54_790)  # 1970 to 2049, as spreadsheets count them.
_MOST_CELLS_PER_ROW = 10  # With more gaps than this, the id or the period field is the wrong one.


class Gaps(IntEnum):
    """What to do when a unit has no value in some period."""

    REFUSE = 0
    DROP_UNITS = 1
    DROP_PERIODS = 2
    KEEP = 3


@dataclass(frozen=True, eq=False)
class Layout:
    """`rows[t, i]` is the table's row for period `periods[t]` and unit number `units[i]`.

    A gap that was kept is −1.
    """

    rows: Ints
    units: Ints
    periods: Periods
    warnings: tuple[Message, ...] = ()


def arrange(
    unit_of_row: Ints,
    ids: Texts,
    period_of_row: Ints,
    periods: Periods,
    complete: Bools | None = None,
    gaps: Gaps = Gaps.REFUSE,
) -> Layout:
    """Find every unit's row in every period.

    `unit_of_row` points into `ids` and `period_of_row` into `periods`; a row with −1 in either
    is ignored. A row that is not `complete` is a gap, as an absent one is.
    """
    rows = np.flatnonzero((unit_of_row >= 0) & (period_of_row >= 0))
    unit, period = unit_of_row[rows].astype(np.int64), period_of_row[rows].astype(np.int64)
    _check_once(unit, ids, period, periods)
    units, times = np.unique(unit), np.unique(period)
    if complete is not None:
        rows, unit, period = (values[complete[rows]] for values in (rows, unit, period))
    # Counted, because the grid of a table that is no panel could be huge.
    whole_units = np.bincount(unit, minlength=len(ids))[units] == len(times)
    whole_times = np.bincount(period, minlength=len(periods))[times] == len(units)
    warnings = []
    if not whole_units.all():
        named = _name_gaps(unit, period, units[~whole_units], times, ids, periods)
        kept = whole_units if gaps == Gaps.DROP_UNITS else whole_times
        count = len(units) * len(times) - len(rows)
        if gaps == Gaps.KEEP and count < _MOST_CELLS_PER_ROW * len(rows):
            warnings.append(
                msg(
                    "The panel has gaps ({count} in all), such as {cells}. They count as “no "
                    "data”.",
                    count=count,
                    cells=named,
                )
            )
        elif gaps in (Gaps.REFUSE, Gaps.KEEP) or not kept.any():
            raise _unbalanced(count, named, whole_units, whole_times)
        elif gaps == Gaps.DROP_UNITS:
            warnings.append(_units_left_out(ids[units[~kept]]))
            units = units[kept]
        else:
            warnings.append(_periods_left_out(periods.labels[times[~kept]]))
            times = times[kept]
    inside = np.isin(unit, units) & np.isin(period, times)
    grid = np.full((len(times), len(units)), -1)
    grid[np.searchsorted(times, period[inside]), np.searchsorted(units, unit[inside])] = rows[
        inside
    ]
    return Layout(grid, units, periods.take(times), tuple(warnings))


def _cell(unit: str, period: str) -> Message:
    return msg("“{unit}” in {period}", unit=examples([unit])[0], period=period)


def _check_once(unit: Ints, ids: Texts, period: Ints, periods: Periods) -> None:
    cells = period * len(ids) + unit
    repeated = np.unique(cells[pd.Index(cells).duplicated()])
    if len(repeated):
        times, units = np.divmod(repeated[:_SHOWN], len(ids))
        raise InputError(
            msg(
                "A unit may have only one row per period, but there are duplicates ({count} in "
                "all), such as {cells}. Remove them, or check the id field and the period field.",
                count=len(repeated),
                cells=[_cell(*cell) for cell in zip(ids[units], periods.labels[times])],
            )
        )


def _name_gaps(
    unit: Ints, period: Ints, gappy: Ints, times: Ints, ids: Texts, periods: Periods
) -> list[Message]:
    """The first few gaps, from as many different units as there are."""
    each = max(_SHOWN // len(gappy), 1)
    return [
        _cell(ids[number], periods.labels[time])
        for number in gappy[:_SHOWN]
        for time in np.setdiff1d(times, period[unit == number])[:each]
    ]


def _unbalanced(count: int, named: list[Message], units: Bools, times: Bools) -> InputError:
    return InputError(
        msg(
            "Every unit needs a value in every period, but there are gaps ({count} in all), such "
            "as {cells}. Fill them, or set “Gaps in the panel” to leave out those units "
            "({units} of {all_units}) or those periods ({periods} of {all_periods}).",
            count=count,
            cells=named,
            units=int((~units).sum()),
            all_units=len(units),
            periods=int((~times).sum()),
            all_periods=len(times),
        )
    )


def _units_left_out(ids: Texts) -> Message:
    return plural(
        "{n} unit has gaps and was left out: {units}.",
        "{n} units have gaps and were left out: {units}.",
        len(ids),
        units=examples(ids),
    )


def _periods_left_out(labels: Texts) -> Message:
    return plural(
        "{n} period has gaps and was left out: {periods}.",
        "{n} periods have gaps and were left out: {periods}.",
        len(labels),
        periods=examples(labels),
    )


def check_consecutive(periods: Periods) -> None:
    """For methods in which a period's predecessor matters."""
    if not periods.is_consecutive:
        raise InputError(
            msg(
                "This method needs evenly spaced periods, but there is a gap at {periods}. Add "
                "the missing periods, filter the table to an unbroken run, or number the periods "
                "1, 2, 3 if they should count as evenly spaced.",
                periods=examples(periods.skipped()),
            )
        )


def doubts_about(periods: Periods) -> list[Message]:
    """Warnings on periods that can be used as they are, but may not be what was meant."""
    first, last = periods.numbers[[0, -1]].tolist()
    if periods.unit == "index" and first in _SERIAL_DAYS and last in _SERIAL_DAYS:
        return [
            msg(
                "Periods such as {period} were read as plain numbers. If they are a spreadsheet's "
                "dates, format them as dates there and save the table again.",
                period=str(first),
            )
        ]
    if periods.is_consecutive:
        return []
    skipped = examples(periods.skipped())
    return [msg("The periods are not evenly spaced: there is a gap at {periods}.", periods=skipped)]
