"""Local Moran's I (Anselin, 1995), for one variable or two."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Sparse, Texts
from ..checks import check_variable
from ..messages import Message
from ..progress import Progress, silent
from ..weights.matrix import Standardise, Weights
from . import _local
from ._local_warnings import common_warnings
from ._permutation.null import Null
from .rates import Rates
from .significance import Inference, InferenceOptions, Significance


@dataclass(frozen=True, eq=False)
class LocalMoran:
    """`statistic` = `scores` × `lag`; both are in standard deviations, with divisor n."""

    statistic: Floats
    z: Floats
    scores: Floats
    lag: Floats
    quadrants: Texts
    significance: Significance
    warnings: tuple[Message, ...]


def local_moran(
    values: Floats,
    weights: Weights,
    standardise: Standardise = Standardise.ROWS,
    options: InferenceOptions | None = None,
    progress: Progress = silent,
    *,
    name: str = "x",
    second: Floats | None = None,
    second_name: str = "y",
    rates: Rates | None = None,
) -> LocalMoran:
    """With `second`, each feature's value is set against its neighbours' values of `second`.

    The weights must have no islands. The names are for messages. With `rates`, the values are its
    scores.
    """
    options = options or InferenceOptions()
    values = np.asarray(values, dtype=float)
    matrix = _local.checked_matrix(values, weights, standardise, name)
    around = values
    if second is not None:
        around, name = np.asarray(second, dtype=float), second_name
        check_variable(around, name)
        _local.refuse_total_randomisation(options)
    scores = _local.standardised(values)
    lag = _local.lag_of(scores if second is None else _local.standardised(around), matrix)
    progress(0)
    null = Null.of(around, matrix)
    progress(0)
    total, signs = options.inference == Inference.NORMAL_TOTAL, np.sign(scores)
    if total:
        lags = np.array([lag, *_local.lag_span(scores, matrix)[1:]])
        lag_z = signs * _total_z(scores, lags, matrix)
    else:
        lag_z = _local.conditional_z(null)
    z = _total_z(scores, lag, matrix) if total else signs * lag_z[0]
    counted = 0.0 if rates is None else rates.tails(matrix)
    evidence = _local.weigh(
        null, lag_z, options, options.alpha, progress, signs=signs, second=counted
    )
    quadrants = moran_quadrants(scores, lag)
    types = np.where((total | (evidence.upper == (lag > 0))) & (scores != 0), quadrants, "NS")
    test = _local.judge(evidence, types, options, signs)
    progress(1)
    warnings = common_warnings(null, test, name)
    return LocalMoran(scores * lag, z, scores, lag, quadrants, test, warnings)


def moran_axes(values: Floats, matrix: Sparse) -> tuple[Floats, Floats]:
    """The Moran scatterplot's axes, with no test: the standardised values, and their lag."""
    scores = _local.standardised(np.asarray(values, dtype=float))
    return scores, _local.lag_of(scores, matrix)


def moran_quadrants(scores: Floats, lag: Floats) -> Texts:
    """`HH`, `HL`, `LH` or `LL`: the centred value first, then its lag. Zero counts as low."""
    return np.array(["LL", "LH", "HL", "HH"])[2 * (scores > 0) + (lag > 0)]


def _total_z(scores: Floats, lag: Floats, matrix: Sparse) -> Floats:
    """Under permutation of all n values, the feature's own included."""
    n, kurtosis = len(scores), np.mean(scores**4)
    total, squares = _local.row_sums(matrix), _local.row_sums(matrix, 2)
    mean = -total / (n - 1)
    second_moment = squares * (n - kurtosis) / (n - 1)
    second_moment += (total**2 - squares) * (2 * kurtosis - n) / ((n - 1) * (n - 2))
    variance = second_moment - mean**2
    return _local.ratio(scores * lag - mean, np.where(variance > 1e-11 * mean**2, variance, 0))
