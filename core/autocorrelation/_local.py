"""What the local statistics share: checks, conditional moments, and from a sum to a verdict."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from scipy.special import gammainc, gammaincc, ndtr

from ..arrays import Bools, Floats, Sparse, Texts
from ..checks import check_variable
from ..messages import InputError, msg
from ..progress import Progress
from ..weights.matrix import Standardise, Weights
from ._permutation.engine import Permuted, automatic_draws, permute
from ._permutation.null import Null
from .corrections import adjust, threshold
from .significance import (
    ROUNDING,
    TIERS,
    Alternative,
    Draws,
    Inference,
    InferenceOptions,
    Significance,
)

FEWEST_FEATURES = 4
_DOUBT = 0.025
_MOST_FOR_TIERS = 10_000  # Among more, some feature is always too near α for any grid.
ROUGH = 3
"""The saddlepoint approximation is trusted to within this factor."""


def checked_matrix(values: Floats, weights: Weights, how: Standardise, name: str) -> Sparse:
    if len(values) != weights.n:
        raise ValueError(f"expected {weights.n} values, got {len(values)}")
    check_variable(values, name, FEWEST_FEATURES)
    if weights.islands.any():
        raise ValueError("islands cannot be tested: keep only `weights.connected_rows()`")
    return weights.standardised(how)


def standardised(values: Floats) -> Floats:
    """With divisor n. A value that equals the mean but for rounding becomes exactly 0."""
    deviations = values - np.median(values)
    deviations -= deviations.mean()
    deviations[np.abs(deviations) <= 2 * np.finfo(float).eps * np.abs(values).mean()] = 0
    return deviations / np.sqrt(np.mean(deviations**2))


def lag_of(scores: Floats, matrix: Sparse) -> Floats:
    """A lag that is 0 but for rounding becomes 0, so that the row order cannot pick its sign."""
    lag = matrix @ scores
    return np.where(np.abs(lag) > 1e-12 * (matrix @ np.abs(scores)), lag, 0.0)


def row_sums(matrix: Sparse, power: int = 1) -> Floats:
    return np.add.reduceat(matrix.data**power, matrix.indptr[:-1])


def ratio(deviation: Floats, variance: Floats) -> Floats:
    """A z-score, which is 0 for a statistic that cannot vary."""
    return np.where(variance > 0, deviation / np.sqrt(np.where(variance > 0, variance, 1)), 0.0)


def lag_span(scores: Floats, matrix: Sparse) -> Floats:
    """The lag, then bounds below and above it under any arrangement, as 3 × n."""
    return np.array([matrix @ scores, *np.outer([scores.min(), scores.max()], row_sums(matrix))])


def conditional_z(null: Null) -> Floats:
    """The z-score, then bounds below and above it under any arrangement, as 3 × n."""
    mean, variance = null.moments
    low, high = (null.terms(np.full(null.n, end), null.own) for end in null.pool[[0, -1]])
    if null.squared:
        low, high = np.zeros(null.n), np.maximum(low, high)
    mass = np.add.reduceat(null.weights, null.starts)
    return ratio(np.array([null.observed, mass * low, mass * high]) - mean, variance)


@dataclass(frozen=True, eq=False)
class Evidence:
    """Each sum's lower and upper tail and the least that they could be, as 2 × n.

    `upper` tells in which tail the sum lies.
    """

    tails: Floats
    least: Floats
    upper: Bools
    permuted: Permuted | None = None


def weigh(
    null: Null,
    z: Floats,
    options: InferenceOptions,
    levels: float | Sequence[float],
    progress: Progress,
    *,
    signs: Floats | float = 1.0,
    second: Floats | float = 0.0,
) -> Evidence:
    """`z` is the sum's z-score with its bounds, and the p-values must resolve each of `levels`/n.

    `signs` are those of `judge`. `second` holds the tails of a test that must be passed too.
    """
    progress(0)
    if options.inference != Inference.PERMUTATION:
        observed, low, high = z
        tails, least = np.where(low < high, ndtr([[observed, -observed], [low, -high]]), 1.0)
        return Evidence(np.maximum(tails, second), least, observed > 0)

    def doubt(*bounds: Floats) -> Bools:
        low, high = (_p_values(np.maximum(tails, second), options, signs) for tails in bounds)
        return _open_verdicts(low, high, options, np.atleast_1d(levels))

    automatic = not options.permutations
    draws = options.permutations or automatic_draws(float(np.min(levels)) / null.n)
    found = permute(null, draws, automatic, options.seed, options.threads, progress, doubt)
    progress(1)
    return Evidence(np.maximum(found.tails, second), found.least, found.upper, found)


def _p_values(tails: Floats, options: InferenceOptions, signs: Floats | float) -> Floats:
    lower, upper = np.where(np.less(signs, 0), tails[::-1], tails)
    chosen = {Alternative.UPPER: upper, Alternative.LOWER: lower}
    p = chosen.get(options.alternative, 2 * np.minimum(lower, upper))
    return np.where(np.equal(signs, 0), 1.0, np.minimum(p, 1))


def _open_verdicts(low: Floats, high: Floats, options: InferenceOptions, levels: Floats) -> Bools:
    """The features whose class, level or tier differs between these bounds on the p-values."""
    tests = {tier: [options.alpha] for tier in TIERS.values() if len(low) <= _MOST_FOR_TIERS}
    tests[options.correction] = list(levels)
    found = np.zeros(len(low), dtype=bool)
    for correction, cuts in tests.items():
        least, most = adjust(low, correction), adjust(high, correction)
        for cut in cuts:
            found |= (least <= cut) & (most > cut)
    return found


def judge(
    evidence: Evidence, types: Texts, options: InferenceOptions, signs: Floats | float = 1.0
) -> Significance:
    """The statistic rises with the sum where `signs` is 1, falls at −1, and is fixed at 0."""
    p, least = (_p_values(tails, options, signs) for tails in (evidence.tails, evidence.least))
    found = evidence.permuted
    cut_off = threshold(p, options.alpha, options.correction)
    test = Significance(options, p, adjust(p, options.correction), cut_off, types, None, least)
    if found is None:
        return test
    # Another seed cannot help a feature that a second test, or the other tail, rules out.
    drawn = options.sides * found.tails.min(axis=0)
    is_open = (types != "NS") & test.reachable & (p <= np.maximum(drawn, cut_off))
    undecided = found.undecided & (p > cut_off) & (p <= cut_off * (1 + ROUNDING))
    draws = Draws(
        found.draws,
        ~test.reachable,
        (_uncertain(found, cut_off / options.sides) | undecided) & is_open,
        found.approximated,
        found.saddlepoint_error,
        options.sides * found.floor,
        found.rounded,
        p > _p_values(found.tails, options, signs),
    )
    return replace(test, draws=draws)


def _uncertain(found: Permuted, tail: float) -> Bools:
    """The hits are within Poisson's 95% range of those expected at this size of the tail."""
    expected = found.draws * tail
    near = np.flatnonzero(np.abs(found.hits - expected) < 3 * np.sqrt(expected) + 2)
    hits, expected = found.hits[near], expected[near]
    at_most, at_least = gammaincc(hits + 1, expected), gammainc(np.maximum(hits, 1), expected)
    uncertain = np.zeros(len(found.hits), dtype=bool)
    uncertain[near] = (at_most > _DOUBT) & ((at_least > _DOUBT) | (hits == 0)) & (expected > 0)
    apart = np.abs(np.log(found.tails.min(axis=0) / tail))
    close = apart < np.log(np.fmax(found.saddlepoint_error, ROUGH))
    return np.where(found.approximated, close, uncertain)


def refuse_total_randomisation(options: InferenceOptions) -> None:
    if options.inference == Inference.NORMAL_TOTAL:
        raise InputError(
            msg(
                "Total randomisation applies only to local Moran's I of one variable. Choose "
                "permutations or the conditional normal approximation."
            )
        )
