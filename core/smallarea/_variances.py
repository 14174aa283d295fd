"""The sampling variances that the area-level model takes as known."""

from __future__ import annotations

import numpy as np

from ..arrays import Bools, Floats, Texts
from ..messages import InputError, Message, msg
from ._naming import named

_THIN_SAMPLE = 30
_ROUNDING = 1e-28  # Of an estimate's square: what equal values leave after floating-point sums.


def sampling_variances(
    direct: Floats, given: Floats, counts: Floats | None, pooled: bool, names: Texts | None
) -> tuple[Floats, Floats, list[Message], list[Message]]:
    """A positive variance for every area with a direct estimate, its own one, warnings and notes.

    An area whose own variance is zero or missing gets the pooled σ²ₑ/n or, where n is not
    known, the largest variance of any area. One from a thin sample is blended with σ²ₑ/n, which
    stands in for the degrees of freedom that it lacks.
    """
    sampled = np.isfinite(direct)
    usable = sampled & (given > _ROUNDING * direct**2)
    _check(sampled & (given < 0), usable, names)
    counts = np.full(len(direct), np.nan) if counts is None else np.asarray(counts, dtype=float)
    unit_variance = _pooled_variance(given, counts, sampled)
    if pooled and not unit_variance > 0:
        raise InputError(
            msg(
                "Pooled variances need the sample size of each area, and some areas with at least "
                "two observations. Set “Sample size field”."
            )
        )
    own = usable & ~((counts >= 1) & pooled)
    by_count = sampled & ~own & (counts >= 1) & (unit_variance > 0)
    by_largest = sampled & ~own & ~by_count
    variances = np.where(own, given, np.nan)
    variances[by_count] = unit_variance / counts[by_count]
    thin = own & (counts >= 1) & (counts < _THIN_SAMPLE) & (unit_variance > 0)
    trust = (counts[thin] - 1) / (_THIN_SAMPLE - 1)
    variances[thin] = trust * given[thin] + (1 - trust) * unit_variance / counts[thin]
    variances[by_largest] = np.nanmax(variances)

    warnings, notes = [], []
    if pooled:
        notes.append(
            msg(
                "Each sampling variance is the pooled variance within areas, {variance}, divided "
                "by the area's sample size.",
                variance=unit_variance,
            )
        )
        if own.any():
            warnings.append(_unpooled(own, names))
    elif by_count.any():
        warnings.append(_replaced_by_pooled(by_count, names))
    if by_largest.any():
        warnings.append(_replaced_by_largest(by_largest, names))
    if thin.any():
        warnings.append(_noisy(thin))
    return variances, np.where(own, given, np.nan), warnings, notes


def _check(negative: Bools, usable: Bools, names: Texts | None) -> None:
    if negative.any():
        raise InputError(
            msg(
                "The sampling variance is negative in these areas: {areas}. Choose the field that "
                "holds the variances, and set any code for “no data” to NULL.",
                areas=named(negative, names),
            )
        )
    if not usable.any():
        raise InputError(
            msg(
                "No area has both a direct estimate and a sampling variance above zero. Choose "
                "the field that holds the variances (squared standard errors)."
            )
        )


def _pooled_variance(given: Floats, counts: Floats, sampled: Bools) -> float:
    """The mean of n·ψ, weighted by degrees of freedom. Zeros count, or it would be too high."""
    informative = sampled & (counts >= 2) & np.isfinite(given)
    if not informative.any():
        return np.nan
    n = counts[informative]
    return float(np.average(n * given[informative], weights=n - 1))


def _unpooled(areas: Bools, names: Texts | None) -> Message:
    return msg(
        "Areas without a sample size: {count} ({areas}). They keep their own sampling variance.",
        count=int(areas.sum()),
        areas=named(areas, names),
    )


def _replaced_by_pooled(areas: Bools, names: Texts | None) -> Message:
    return msg(
        "Areas whose sampling variance is zero or missing: {count} ({areas}). They got the pooled "
        "variance within areas, divided by their sample size.",
        count=int(areas.sum()),
        areas=named(areas, names),
    )


def _replaced_by_largest(areas: Bools, names: Texts | None) -> Message:
    return msg(
        "Areas whose sampling variance is zero or missing: {count} ({areas}). They got the largest "
        "variance of any area. With sample sizes, a pooled variance would be used instead.",
        count=int(areas.sum()),
        areas=named(areas, names),
    )


def _noisy(areas: Bools) -> Message:
    return msg(
        "Areas with a sample size under {limit}: {count}. Their own variances are too noisy to "
        "take as known, so they were blended with the pooled variance within areas.",
        limit=_THIN_SAMPLE,
        count=int(areas.sum()),
    )
