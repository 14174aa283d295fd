"""Getis and Ord's Gi and Gi*, as the z-scores of Ord and Getis (1995)."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Ints, Sparse
from ..messages import Message, msg
from ..progress import Progress, silent
from ..weights.matrix import Standardise, Weights
from . import _local
from ._local_warnings import common_warnings
from ._permutation.null import Null, weight_spread
from .corrections import threshold
from .rates import Rates
from .significance import InferenceOptions, Significance

BIN_LEVELS = (0.10, 0.05, 0.01)


@dataclass(frozen=True, eq=False)
class HotSpots:
    """`bins` are ±1, ±2 and ±3 for corrected p-values up to 0.10, 0.05 and 0.01, or else 0.

    `scores` and `lag` are the Moran scatterplot's axes.
    """

    z: Floats
    bins: Ints
    scores: Floats
    lag: Floats
    significance: Significance
    warnings: tuple[Message, ...]


def hot_spots(
    values: Floats,
    weights: Weights,
    standardise: Standardise = Standardise.ROWS,
    options: InferenceOptions | None = None,
    progress: Progress = silent,
    *,
    name: str = "x",
    star: bool = True,
    rates: Rates | None = None,
) -> HotSpots:
    """Gi* counts the feature itself, with its row's largest weight; without `star`, Gi does not.

    Permutation keeps the feature's own value in place, so it gives both the same p-value.
    The weights must have no islands. With `rates`, the values are its scores.
    """
    options = options or InferenceOptions()
    _local.refuse_total_randomisation(options)
    values = np.asarray(values, dtype=float)
    matrix = _local.checked_matrix(values, weights, standardise, name)
    progress(0)
    null = Null.of(values, matrix)
    progress(0)
    scores = _local.standardised(values)
    span = _star_z(scores, matrix) if star else _local.conditional_z(null)
    progress(0)
    counted = 0.0 if rates is None else rates.tails(matrix)
    levels = (options.alpha, *BIN_LEVELS)
    evidence = _local.weigh(null, span, options, levels, progress, second=counted)
    z = span[0].copy()  # A view would keep the bounds too.
    signs = np.where(evidence.upper == (z > 0), np.sign(z), 0).astype(int)
    test = _local.judge(evidence, np.array(["COLD", "NS", "HOT"])[signs + 1], options)
    bins = signs * sum(test.adjusted <= level for level in BIN_LEVELS)
    progress(1)
    warnings = common_warnings(null, test, name) + _coarse_bins(test)
    return HotSpots(z, bins, scores, matrix @ scores, test, warnings)


def _star_z(scores: Floats, matrix: Sparse) -> Floats:
    n, own = len(scores), np.maximum.reduceat(matrix.data, matrix.indptr[:-1])
    total, squares = _local.row_sums(matrix) + own, _local.row_sums(matrix, 2) + own**2
    variance = weight_spread(total, squares, n) * n / (n - 1)
    return _local.ratio(_local.lag_span(scores, matrix) + own * scores, variance)


def _coarse_bins(test: Significance) -> tuple[Message, ...]:
    strictest = threshold(test.p, min(BIN_LEVELS), test.options.correction)
    if not strictest < test.smallest_p <= test.threshold:
        return ()
    return (
        msg(
            "The number of permutations is too small to reach the corrected level of 0.01, so "
            "the bins ±3 may be empty whatever the data. Set the permutations to 0 (automatic)."
        ),
    )
