"""Incidents sorted into calendar periods."""

from __future__ import annotations

import re
from enum import IntEnum

import numpy as np
import pandas as pd

from ..arrays import Ints, Texts
from ..journal import Journal
from ..messages import InputError, msg, plural
from ..spacetime.periods import UnreadablePeriod, read_periods
from ..tables.dataset import Dataset

_CLOCK = re.compile(r"[ T]+\d{1,2}:\d\d.*$")
_LEAST_COVERED = 0.75


class Period(IntEnum):
    MONTH = 0
    QUARTER = 1
    YEAR = 2
    WEEK = 3
    DAY = 4


_FREQUENCIES = ("M", "Q", "Y", "W", "D")
_FORMATS = ("%Y-%m", "%YQ%q", "%Y", "%Y-%m-%d", "%Y-%m-%d")


def periods_of(table: Dataset, field: str, period: Period, journal: Journal) -> tuple[Texts, Ints]:
    """The names of all periods from the first to the last, and each row's, or −1."""
    codes, texts = pd.factorize(table.labels(field))
    days = np.array([_CLOCK.sub("", text) for text in texts], dtype=object)
    if not len(days):
        raise InputError(msg("“{field}” is empty in every row.", field=field))
    try:
        given, of_day = read_periods(days, field)
    except UnreadablePeriod as error:
        rows = np.flatnonzero(np.isin(codes, np.flatnonzero(days == error.text)))
        raise table.error_at(rows, error.message) from None
    if given.unit == "index":
        raise InputError(msg("“{field}” must hold dates.", field=field))
    first, last = (pd.DatetimeIndex(moments) for moments in (given.starts, given.ends))
    own = first.to_period(_FREQUENCIES[period])
    if (
        (last - pd.Timedelta(seconds=1)).to_period(_FREQUENCIES[period]) != own
    ).any() and given.unit != "day":
        raise InputError(
            msg("“{field}” is too coarse for such periods. Choose longer ones.", field=field)
        )
    whole = pd.period_range(own.min(), own.max())
    of_row = np.append(np.append(whole.get_indexer(own), -1)[of_day], -1)[codes]
    if (of_row < 0).any():
        journal.warn(
            plural(
                "{n} incident has no date, and is missing from the counts by period.",
                "{n} incidents have no date, and are missing from the counts by period.",
                int((of_row < 0).sum()),
            )
        )
    named = whole.start_time if period == Period.WEEK else whole
    labels = np.array(named.strftime(_FORMATS[period]), dtype=object)
    if (empty := len(whole) - own.nunique()) > len(whole) / 2:
        journal.warn(
            msg(
                "Most periods from {first} to {last} have no incident at all ({empty} of {count}). "
                "Check for wrong dates, such as one that stands for “unknown”, or choose longer "
                "periods.",
                first=labels[0],
                last=labels[-1],
                empty=empty,
                count=len(whole),
            )
        )
    ends = (whole[0].end_time - first.min(), last.max() - whole[-1].start_time)
    length = whole[0].end_time - whole[0].start_time
    if partial := [labels[at] for at, span in zip((0, -1), ends) if span < _LEAST_COVERED * length]:
        journal.warn(
            msg(
                "The dates cover only part of these periods: {periods}. Their counts are too low "
                "to compare with the others.",
                periods=list(dict.fromkeys(partial)),
            )
        )
    return labels, of_row
