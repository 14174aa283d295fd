"""The parameters that the quasi-congruent model and the aggregation effect share."""

from __future__ import annotations

from typing import Any

from ...core.messages import msg
from .. import parameters as p
from ._parameters import MAX_TREND_DEGREE


def search_options() -> list[Any]:
    """`ALPHA` and `MAX_TREND_DEGREE`."""
    degree = p.integer(
        "MAX_TREND_DEGREE", msg("Highest trend degree to try"), 3, 0, MAX_TREND_DEGREE
    )
    return [p.advanced(p.alpha()), p.advanced(degree)]
