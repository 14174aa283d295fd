"""Lee's (2001) L: whether two variables are high and low in the same neighbourhoods."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Floats, Sparse
from ..messages import Message
from ..progress import Progress, part, silent
from ..weights.matrix import Standardise, Weights
from . import _local
from ._canonical_order import canonical_order
from ._local_warnings import common_warnings
from ._permutation.null import Null
from .corrections import adjust, threshold
from .global_statistics import _permutations, _shuffles
from .local_moran import moran_quadrants
from .significance import InferenceOptions, Significance

_TIE = 1e-11


@dataclass(frozen=True, eq=False)
class Lee:
    """`value` is L. Its `expected` value and `p` are for the pairs of values shuffled together.

    `local` is the product of the two `lags` (2 × n), which are in standard deviations.
    """

    value: float
    expected: float
    p: float
    permutations: int
    pearson: float
    local: Floats
    lags: Floats
    significance: Significance
    warnings: tuple[Message, ...]


def lee(
    first: Floats,
    second: Floats,
    weights: Weights,
    standardise: Standardise = Standardise.ROWS,
    options: InferenceOptions | None = None,
    progress: Progress = silent,
    *,
    names: tuple[str, str] = ("x", "y"),
) -> Lee:
    """A feature is significant where its neighbours stand out in both variables. No islands.

    A test of the product itself would mark every strong cluster of one variable, whatever the
    other does there.
    """
    options = options or InferenceOptions()
    pair = np.array([first, second], dtype=float)
    for values, name in zip(pair, names):
        matrix = _local.checked_matrix(values, weights, standardise, name)
    scores = np.array([_local.standardised(values) for values in pair])
    # Not esda's `fit`, which restandardises the weights, in older versions as a dense n × n array.
    lags = np.array([_local.lag_of(values, matrix) for values in scores])
    local = lags[0] * lags[1]
    n, pearson = len(local), float(np.mean(scores[0] * scores[1]))
    mass, squares = (_local.row_sums(matrix) ** 2).sum(), (matrix.data**2).sum()
    value, expected = local.sum() / mass, pearson * (n * squares / mass - 1) / (n - 1)
    draws = _shuffled(scores, matrix, options, part(progress, 0, 0.3)) / mass
    fewer = min((draws >= value - _TIE).sum(), (draws <= value + _TIE).sum())
    p = min(2 * (fewer + 1) / (len(draws) + 1), 1.0)

    quadrants, nulls, tests = moran_quadrants(*lags), [Null.of(v, matrix) for v in pair], []
    for null, lag, start in zip(nulls, lags, (0.3, 0.65)):
        step = part(progress, start, start + 0.35)
        evidence = _local.weigh(null, _local.conditional_z(null), options, options.alpha, step)
        types = np.where(evidence.upper == (lag > 0), quadrants, "NS")
        tests.append(_local.judge(evidence, types, options))
    test = _both(*tests)
    warnings = (w for null, name in zip(nulls, names) for w in common_warnings(null, test, name))
    return Lee(value, expected, p, len(draws), pearson, local, lags, test, tuple(warnings))


def _shuffled(
    scores: Floats, matrix: Sparse, options: InferenceOptions, progress: Progress
) -> Floats:
    """Σ local L, for each shuffle of the pairs."""
    n = scores.shape[1]
    first, second = (np.unique(values, return_inverse=True)[1] for values in scores)
    order = canonical_order(first * n + second, matrix)
    count = _permutations(options.permutations, n, options.alpha)
    return np.concatenate(
        [
            np.einsum("ij,ij->j", matrix @ scores[0][rows], matrix @ scores[1][rows])
            for rows in _shuffles(np.arange(n), order, count, options.seed, progress)
        ]
    )


def _both(first: Significance, second: Significance) -> Significance:
    """The intersection–union test: the larger p-value holds if either null does."""
    options, p = first.options, np.maximum(first.p, second.p)
    test = replace(
        first,
        p=p,
        adjusted=adjust(p, options.correction),
        threshold=threshold(p, options.alpha, options.correction),
        types=np.where(second.types == "NS", "NS", first.types),
        least_p=np.maximum(first.least_p, second.least_p),
    )
    one, other = first.draws, second.draws
    if one is None or other is None:
        return test
    possible = (one.uncertain | first.significant) & (other.uncertain | second.significant)
    draws = replace(
        one,
        counts=np.maximum(one.counts, other.counts),
        unreachable=~test.reachable,
        uncertain=possible & (one.uncertain | other.uncertain),
        approximated=np.where(first.p >= second.p, one.approximated, other.approximated),
        approximation_error=float(np.fmax(one.approximation_error, other.approximation_error)),
        smallest_p=max(one.smallest_p, other.smallest_p),
    )
    return replace(test, draws=draws)
