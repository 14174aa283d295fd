"""Dates as an explanatory variable."""

from __future__ import annotations

import re

import numpy as np
import pandas as pd

from ..journal import Journal
from ..limits import MAX_DUMMY_LEVELS
from ..messages import msg
from .dataset import Dataset

# Day and month with slashes are left out: 03/04/2019 is in March or in April.
_DATE = re.compile(
    r"(?:(?P<y>\d{4})[-/](?P<m>\d\d)[-/](?P<d>\d\d)|(?P<D>\d\d)\.(?P<M>\d\d)\.(?P<Y>\d{4}))"
    r"(?:[T ](?P<time>\d\d:\d\d(?::\d\d)?)[\d.]*(?:Z|[+-]\d\d:?\d*)?)?"
)
_YEAR = np.timedelta64(31_557_600, "s")


def explanatory(table: Dataset, name: str, journal: Journal) -> np.ndarray:
    """`Dataset.variable`, but dates that are too many for dummies become years since the first."""
    values = table.variable(name)
    if values.dtype.kind != "O":
        return values
    places, distinct = pd.factorize(values)
    if len(distinct) <= min(MAX_DUMMY_LEVELS, (places >= 0).sum() / 2):
        return values
    try:
        moments = np.array([_iso(text) for text in distinct], dtype="datetime64[s]")
    except ValueError:
        return values
    journal.note(
        msg(
            "“{field}” holds too many dates for a term each, so it enters as a time trend: the "
            "years since {first}.",
            field=name,
            first=str(moments.min().astype("datetime64[D]")),
        )
    )
    return np.append((moments - moments.min()) / _YEAR, np.nan)[places]


def _iso(text: str) -> str:
    if not (found := _DATE.fullmatch(text)):
        raise ValueError("not a date")
    day = "-".join(found[part] or found[part.upper()] for part in "ymd")
    return f"{day}T{found['time'] or '00:00'}"
