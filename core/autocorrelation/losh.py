"""Local spatial heteroscedasticity, LOSH (Ord and Getis, 2012).

Neighbouring residuals share values, so H's null distribution needs shuffles of the whole map. One
feature's shuffles could never reach α/n, so each feature's H is standardised by its null mean
and spread, and ranked among those of all features on all maps. The observed map is one of those
maps, so with no pattern the expected number of features that pass α/n is at most α.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from enum import IntEnum

import numpy as np
from scipy import stats

from ..arrays import Floats, Ints, Sparse
from ..libraries import optional
from ..messages import InputError, Message, msg
from ..progress import Progress, part, silent
from ..weights.matrix import Standardise, Weights
from . import _local
from ._canonical_order import canonical_order
from ._esda import Connectivity
from .global_statistics import _permutations, _shuffles
from .significance import InferenceOptions, Significance

_PILOT = 200
_POOLED_VALUES = 400_000
_MOST_AUTOMATIC = 9999
_TIE = 1e-7


class VarianceTest(IntEnum):
    PERMUTATION = 0
    CHI_SQUARE = 1


@dataclass(frozen=True, eq=False)
class Losh:
    """`statistic` is H, which is 1 for an average neighbourhood. Chi-square has 0 `shuffles`."""

    statistic: Floats
    variance: Floats
    significance: Significance
    shuffles: int
    warnings: tuple[Message, ...]


def losh(
    values: Floats,
    weights: Weights,
    options: InferenceOptions | None = None,
    method: VarianceTest = VarianceTest.PERMUTATION,
    progress: Progress = silent,
    *,
    name: str = "x",
) -> Losh:
    """H is the neighbours' mean squared residual from their lags, over the map's. No islands."""
    options = options or InferenceOptions()
    esda = optional("esda.losh")
    values = np.asarray(values, dtype=float)
    matrix = _local.checked_matrix(values, weights, Standardise.ROWS, name)
    scores = _local.standardised(values)
    residuals = scores - matrix @ scores
    if np.abs(residuals).max() < _TIE:
        raise InputError(
            msg(
                "Every feature has the same “{field}” as its neighbours, so there is no local "
                "variance. Choose another field or other weights.",
                field=name,
            )
        )
    fitted = esda.LOSH(Connectivity(matrix)).fit(scores)
    statistic, variance, warnings = fitted.Hi, fitted.VarHi, []
    if method == VarianceTest.CHI_SQUARE:
        count, tails, floor = 0, _chi_square(statistic, variance), 0.0
        warnings.append(
            msg(
                "The chi-square test holds only for normally distributed values; for others, such "
                "as counts, it can mark features in pure noise. Use permutations for results that "
                "you will publish."
            )
        )
    else:
        count = _shuffle_count(options, len(values))
        floor = 1 / (len(values) * (count + 1))
        order = canonical_order(values, matrix)
        # A trend hides the noise's shape in the values, and the residuals only approximate it.
        tails = np.maximum(
            *(
                _pooled_tails(
                    statistic, pool, matrix, order, count, options.seed, part(progress, a, a + 0.5)
                )
                for pool, a in ((scores, 0), (residuals, 0.5))
            )
        )
    evidence = _local.Evidence(tails, np.full(tails.shape, floor), tails[1] < tails[0])
    kinds = np.where(evidence.upper, "HIGH", "LOW")
    test = _local.judge(evidence, np.where(evidence.upper == (statistic > 1), kinds, "NS"), options)
    if not test.reachable.any():
        warnings.append(
            msg(
                "With so few permutations ({count}), no feature can reach the threshold. Set them "
                "to 0 (automatic), or raise α.",
                count=count,
            )
        )
    return Losh(statistic, variance, test, count, tuple(warnings))


def _shuffle_count(options: InferenceOptions, n: int) -> int:
    """At least ten pooled values are expected beyond α/n, and more where that is cheap."""
    cheap = min(_POOLED_VALUES // n, _MOST_AUTOMATIC)
    automatic = min(max(math.ceil(20 / options.alpha) - 1, cheap), 10 * _MOST_AUTOMATIC)
    return _permutations(options.permutations or automatic, n, options.alpha)


def _chi_square(statistic: Floats, variance: Floats) -> Floats:
    """Both tails; esda has the upper one only, as 1 − cdf, which rounds small ones to 0."""
    varies = variance > _TIE
    freedom = 2 / np.where(varies, variance, 1)
    law = stats.chi2(freedom)
    return np.where(varies, [law.cdf(freedom * statistic), law.sf(freedom * statistic)], 1.0)


def _kinds(matrix: Sparse) -> Ints:
    """Features whose H has about one null mean and spread, so that they can share estimates."""
    squares = _local.row_sums(matrix, 2)
    bins = np.rint(np.log([squares, matrix @ (1 + squares)]) / [[0.1], [0.03]]).astype(int)
    return np.unique(bins[0] * 1000 + bins[1], return_inverse=True)[1]


def _pooled_tails(
    statistic: Floats,
    pool: Floats,
    matrix: Sparse,
    order: Ints,
    count: int,
    seed: int,
    progress: Progress,
) -> Floats:
    """The lower and upper tails, as 2 × n, among `count` maps of the shuffled `pool`."""

    def roots(count: int, seed: int, progress: Progress) -> Iterator[Floats]:
        # The cube root makes a mean of squares nearly normal, whatever the number of neighbours.
        for block in _shuffles(pool, order, count, seed, progress):
            squares = (block - matrix @ block) ** 2
            yield np.cbrt(matrix @ squares / np.maximum(squares.mean(axis=0), _TIE**2))

    n, split = len(pool), _PILOT / (_PILOT + count)
    mean, square = np.zeros((2, n))
    for block in roots(_PILOT, seed + 1, part(progress, 0, split)):
        mean += block.sum(axis=1) / _PILOT
        square += (block**2).sum(axis=1) / _PILOT
    kind = _kinds(matrix)
    mean, square = ((np.bincount(kind, m) / np.bincount(kind))[kind] for m in (mean, square))
    spread = np.sqrt(np.maximum(square - mean**2, _TIE))
    observed = (np.cbrt(statistic) - mean) / spread
    ranks = np.argsort(observed)
    rising = observed[ranks]

    def beyond(drawn: Floats) -> Floats:
        lower = np.searchsorted(drawn, rising + _TIE, "right")
        return np.array([lower, len(drawn) - np.searchsorted(drawn, rising - _TIE, "left")])

    hits = beyond(rising)
    for block in roots(count, seed, part(progress, split, 1)):
        hits += beyond(np.sort((block.T - mean) / spread, axis=None))
    return hits[:, np.argsort(ranks)] / (n * (count + 1))
