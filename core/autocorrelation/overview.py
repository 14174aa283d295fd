"""What a map of local tests is to be read against: the global Moran's I, and a plain trend."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Sparse
from ._local import standardised
from .global_statistics import GlobalTest, moran_test

_MOST = 2 / 3
_FEWEST_FOR_A_TREND = 15  # A plane fits almost any pattern of fewer.


@dataclass(frozen=True)
class Plane:
    """A steady rise towards `bearing`, in degrees clockwise from north.

    `r_squared` is its share of the variance, and `share` that of the neighbours' covariance.
    """

    bearing: float
    r_squared: float
    share: float


@dataclass(frozen=True)
class Overview:
    """`trend` is None unless the map is clustered, and a plane accounts for most of that."""

    moran: GlobalTest
    trend: Plane | None


def overview(values: Floats, matrix: Sparse, xy: Floats | None, alpha: float) -> Overview:
    moran = moran_test(values, matrix)
    is_clustered = moran.value > 0 and moran.p_value <= alpha
    if xy is None or not is_clustered or len(values) < _FEWEST_FOR_A_TREND:
        return Overview(moran, None)
    scores, places = standardised(values), xy - xy.mean(axis=0)
    slopes = np.linalg.lstsq(places, scores, rcond=1e-9)[0]
    rest = scores - places @ slopes
    share = 1 - rest @ (matrix @ rest) / (scores @ (matrix @ scores))
    plane = Plane(float(np.degrees(np.arctan2(*slopes)) % 360), 1 - rest.var(), float(share))
    return Overview(moran, plane if share >= _MOST else None)
