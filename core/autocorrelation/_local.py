"""What the local statistics share: checks, conditional moments, and from a sum to a verdict."""

from __future__ import annotations

from dataclasses import dataclass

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
from .significance import Draws, Inference, InferenceOptions, Significance

FEWEST_FEATURES = 4
_DOUBT = 0.025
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


def conditional_z(null: Null) -> Floats:
    mean, variance = null.moments
    return ratio(null.observed - mean, variance)


@dataclass(frozen=True, eq=False)
class Evidence:
    """Two-sided p-values, and whether each sum lies in its upper tail."""

    p: Floats
    upper: Bools
    permuted: Permuted | None = None


def weigh(
    null: Null, z: Floats, options: InferenceOptions, level: float, progress: Progress
) -> Evidence:
    """`z` is the sum's z-score, and automatic draws resolve `level`/n."""
    if options.inference != Inference.PERMUTATION:
        return Evidence(2 * ndtr(-np.abs(z)), z > 0)
    draws = options.permutations or automatic_draws(level / null.n)
    found = permute(null, draws, not options.permutations, options.seed, options.threads, progress)
    return Evidence(found.p, found.upper, found)


def judge(evidence: Evidence, types: Texts, options: InferenceOptions) -> Significance:
    p, found = evidence.p, evidence.permuted
    cut_off = threshold(p, options.alpha, options.correction)
    draws = None
    if found is not None:
        uncertain = _uncertain(found, cut_off) & (types != "NS")
        unreachable = found.least_p > cut_off * (1 + 1e-9)
        draws = Draws(
            found.draws,
            unreachable,
            uncertain & ~unreachable,
            found.approximated,
            found.saddlepoint_error,
            found.floor,
        )
    return Significance(options, p, adjust(p, options.correction), cut_off, types, draws)


def _uncertain(found: Permuted, cut_off: float) -> Bools:
    """The hits are within Poisson's 95% range of those expected at the cut-off."""
    expected = found.draws * cut_off / 2
    near = np.flatnonzero(np.abs(found.hits - expected) < 3 * np.sqrt(expected) + 2)
    hits, expected = found.hits[near], expected[near]
    at_most, at_least = gammaincc(hits + 1, expected), gammainc(np.maximum(hits, 1), expected)
    uncertain = np.zeros(len(found.p), dtype=bool)
    uncertain[near] = (at_most > _DOUBT) & ((at_least > _DOUBT) | (hits == 0)) & (expected > 0)
    close = np.abs(np.log(found.p / cut_off)) < np.log(np.fmax(found.saddlepoint_error, ROUGH))
    return np.where(found.approximated, close, uncertain)


def refuse_total_randomisation(options: InferenceOptions) -> None:
    if options.inference == Inference.NORMAL_TOTAL:
        raise InputError(
            msg(
                "Total randomisation applies only to local Moran's I of one variable. Choose "
                "permutations or the conditional normal approximation."
            )
        )
