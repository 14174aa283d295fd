"""Local Geary's c (Anselin, 1995 and 2019)."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats
from ..messages import Message
from ..progress import Progress, silent
from ..weights.matrix import Standardise, Weights
from . import _local
from ._local_warnings import common_warnings
from ._permutation.null import Null
from .local_moran import moran_quadrants
from .significance import InferenceOptions, Significance


@dataclass(frozen=True, eq=False)
class LocalGeary:
    """A small `statistic`, with a negative `z`, means that the neighbours are like the feature.

    The classes are `HH` and `LL` (alike, and both above or below the mean), `POS` (alike, across
    the mean) and `NEG` (unlike). `scores` and `lag` are the Moran scatterplot's axes.
    """

    statistic: Floats
    z: Floats
    scores: Floats
    lag: Floats
    significance: Significance
    warnings: tuple[Message, ...]


def local_geary(
    values: Floats,
    weights: Weights,
    standardise: Standardise = Standardise.ROWS,
    options: InferenceOptions | None = None,
    progress: Progress = silent,
    *,
    name: str = "x",
) -> LocalGeary:
    """c = Σw·(own − neighbour)², on values standardised with divisor n − 1. No islands."""
    options = options or InferenceOptions()
    _local.refuse_total_randomisation(options)
    values = np.asarray(values, dtype=float)
    matrix = _local.checked_matrix(values, weights, standardise, name)
    null = Null.of(values, matrix, squared=True)
    largest = np.maximum.reduceat(matrix.data, matrix.indptr[:-1])
    statistic = null.observed * largest / null.own.var(ddof=1)
    z = _local.conditional_z(null)
    evidence = _local.weigh(null, z, options, options.alpha, progress)
    scores = _local.standardised(values)
    lag = _local.lag_of(scores, matrix)
    alike = np.where(scores * lag > 0, moran_quadrants(scores, lag), "POS")
    test = _local.judge(evidence, np.where(evidence.upper, "NEG", alike), options)
    return LocalGeary(statistic, z[0], scores, lag, test, common_warnings(null, test, name))
