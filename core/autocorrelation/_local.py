"""What the local statistics share: checks, conditional moments, and from a sum to a verdict."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.special import gammainc, gammaincc, ndtr, ndtri

from ..arrays import Bools, Floats, Sparse, Texts
from ..checks import check_variable
from ..messages import InputError, Message, msg, plural
from ..progress import Progress
from ..weights.matrix import Standardise, Weights
from ._permutation.engine import Permuted, automatic_draws, permute
from ._permutation.null import Null
from .corrections import adjust, threshold
from .significance import Draws, Inference, InferenceOptions, Significance

FEWEST_FEATURES = 4
_DOUBT = 0.025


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


def row_sums(matrix: Sparse, power: int = 1) -> Floats:
    return np.add.reduceat(matrix.data**power, matrix.indptr[:-1])


def ratio(deviation: Floats, variance: Floats) -> Floats:
    """A z-score, which is 0 for a statistic that cannot vary."""
    return np.where(variance > 0, deviation / np.sqrt(np.where(variance > 0, variance, 1)), 0.0)


def weight_spread(total: Floats, squares: Floats, slots: int) -> Floats:
    """Σ(w − w̄)² over `slots` weights, zeros included; exactly 0 when they are all equal."""
    spread = squares - total**2 / slots
    return np.where(spread > 1e-11 * squares, spread, 0.0)


def conditional_z(null: Null) -> Floats:
    """The z-score of each sum among the arrangements of the other n − 1 values."""
    n, own = null.n, null.own
    m1, m2, m3, m4 = (((own**k).sum() - own**k) / (n - 1) for k in (1, 2, 3, 4))
    if null.squared:
        mean = m2 - 2 * own * m1 + own**2
        variance = m4 - m2**2 - 4 * own * (m3 - m1 * m2) + 4 * own**2 * (m2 - m1**2)
    else:
        mean, variance = m1, m2 - m1**2
    # Taking an outlier out of the totals leaves no digits, so the extremes are done directly.
    for end in (own.argmin(), own.argmax()):
        terms = null.terms(np.delete(own, end), own[end])
        mean[own == own[end]] = terms.mean()
        variance[own == own[end]] = terms.var() if np.ptp(terms) else 0
    total, squares = (np.add.reduceat(null.weights**k, null.starts) for k in (1, 2))
    spread = weight_spread(total, squares, n - 1)
    return ratio(null.observed - total * mean, variance * spread * (n - 1) / (n - 2))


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
            found.draws, unreachable, uncertain & ~unreachable, found.approximated, found.floor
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
    close = np.abs(np.log(found.p / cut_off)) < np.log(3)
    return np.where(found.approximated, close, uncertain)


def refuse_total_randomisation(options: InferenceOptions) -> None:
    if options.inference == Inference.NORMAL_TOTAL:
        raise InputError(
            msg(
                "Total randomisation applies only to local Moran's I of one variable. Choose "
                "permutations or the conditional normal approximation."
            )
        )


def common_warnings(null: Null, test: Significance, name: str) -> tuple[Message, ...]:
    found = (_unresolved(test), _rough(null, test, name), _linked_to_all(null), _contrary(test))
    return tuple(message for message in found if message is not None)


def _unresolved(test: Significance) -> Message | None:
    if test.smallest_p <= test.threshold:
        return None
    return msg(
        "The number of permutations ({draws}) cannot give a p-value under {smallest:.3g}, but the "
        "threshold is {threshold:.3g}, so clusters may be missed whatever the data. Set the "
        "permutations to 0 (automatic).",
        draws=test.options.permutations,
        smallest=min(test.smallest_p, 1),
        threshold=test.threshold,
    )


def _rough(null: Null, test: Significance, name: str) -> Message | None:
    """Warns when the normal curve is likely to miss the tail at the threshold by half or more."""
    if test.options.inference == Inference.PERMUTATION:
        return None
    if null.squared or test.options.inference == Inference.NORMAL_TOTAL:
        return msg(
            "This statistic is far from normally distributed, even for normal data, so these "
            "p-values can show clusters in pure noise. Use permutations for results that you "
            "will publish."
        )
    scores = standardised(null.own)
    skewness, kurtosis = np.mean(scores**3), np.mean(scores**4) - 3
    squares, cubes, fourths = (np.add.reduceat(null.weights**k, null.starts) for k in (2, 3, 4))
    z = -ndtri(test.threshold / 2)
    # The first terms of Edgeworth's series for the tail's relative error.
    error = abs(skewness) * np.median(cubes / squares**1.5) * z**3 / 6
    error += max(kurtosis, 0) * np.median(fourths / squares**2) * z**4 / 24
    if error < 0.5 or (abs(skewness) < 0.5 and kurtosis < 1):
        return None
    return msg(
        "“{field}” is skewed or has outliers (skewness {skewness:.1f}, excess kurtosis "
        "{kurtosis:.1f}), so the normal approximation can show clusters in pure noise. Use "
        "permutations for results that you will publish.",
        field=name,
        skewness=skewness,
        kurtosis=kurtosis,
    )


def _linked_to_all(null: Null) -> Message | None:
    count = int((null.equal & (null.counts == null.n - 1)).sum())
    if not count:
        return None
    return plural(
        "{n} feature has every other feature as an equal neighbour, so its surroundings cannot "
        "be unusual. Use fewer neighbours, or weights that fall with distance.",
        "{n} features have every other feature as an equal neighbour, so their surroundings "
        "cannot be unusual. Use fewer neighbours, or weights that fall with distance.",
        count,
    )


def _contrary(test: Significance) -> Message | None:
    count = int((test.adjusted <= test.options.alpha).sum()) - test.n_significant
    if not count:
        return None
    return plural(
        "{n} feature passes the threshold but is left as not significant: its neighbours are "
        "unusual in one direction, while an extreme value pulls the statistic in the other. "
        "Check for outliers, or analyse logarithms or ranks.",
        "{n} features pass the threshold but are left as not significant: their neighbours are "
        "unusual in one direction, while extreme values pull the statistic in the other. "
        "Check for outliers, or analyse logarithms or ranks.",
        count,
    )
