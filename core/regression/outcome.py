"""Outcomes that a linear model does not suit."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats
from ..messages import Message, msg

_SMALL_COUNT = 10


def outcome_warnings(y: Floats, field: str) -> list[Message]:
    if ((y == y.min()) | (y == y.max())).all():
        return [
            msg(
                "“{field}” has only two values, and a linear model can predict values beyond "
                "them. Use “Regression for yes/no outcomes (probit)”.",
                field=field,
            )
        ]
    # Grades and numbers of rooms are small whole numbers too, but have no zeros and vary less.
    counts = y.min() == 0 or (y.min() > 0 and y.var() >= y.mean())
    if counts and not (y % 1).any() and np.median(y) <= _SMALL_COUNT:
        return [
            msg(
                "“{field}” seems to hold small counts. A linear model can predict negative counts, "
                "and its p-values may be wrong. Use “Regression for counts”.",
                field=field,
            )
        ]
    return []
