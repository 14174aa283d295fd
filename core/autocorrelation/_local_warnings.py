"""The warnings that the local statistics share."""

from __future__ import annotations

import numpy as np
from scipy.special import ndtri

from ..messages import Message, msg, plural
from ._local import ROUGH, standardised
from ._permutation.null import Null
from .significance import Inference, Significance

_FEWEST_FOR_OUTLIERS = 25


def common_warnings(null: Null, test: Significance, name: str) -> tuple[Message, ...]:
    found = (
        _unresolved(test),
        _poorly_approximated(test),
        _not_normal(null, test, name),
        _dominated(null, name),
        _linked_to_all(null),
        _contrary(test),
    )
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


def _poorly_approximated(test: Significance) -> Message | None:
    if test.draws is None or not test.draws.approximation_error > ROUGH:
        return None
    return msg(
        "The smallest p-values come from a tail approximation, which on these data can be off "
        "by a factor of {factor:.2g}. To avoid it, set the number of permutations yourself.",
        factor=test.draws.approximation_error,
    )


def _not_normal(null: Null, test: Significance, name: str) -> Message | None:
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
    z = -ndtri(test.threshold / test.options.sides)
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


def _dominated(null: Null, name: str) -> Message | None:
    """Any draw that holds such a value beats every real cluster on its side of the mean."""
    share = np.abs(standardised(null.pool)).max() ** 2 / null.n
    if share < 0.5 or null.n < _FEWEST_FOR_OUTLIERS:
        return None
    return msg(
        "A single value of “{field}” makes up {share:.0%} of its variance, and can hide clusters "
        "elsewhere. If it is an error or a code for “no data”, set it to NULL; otherwise try "
        "logarithms or ranks.",
        field=name,
        share=share,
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
