"""Corrections for testing many features at once."""

from __future__ import annotations

from enum import IntEnum

import numpy as np

from ..arrays import Floats
from ..messages import Message, msg


class Correction(IntEnum):
    BONFERRONI = 0
    FDR = 1
    HOLM = 2
    SIDAK = 3
    NONE = 4


def adjust(p: Floats, correction: Correction) -> Floats:
    """Adjusted p-values, to compare with α. NaN stays NaN and does not count as a test."""
    p = np.asarray(p, dtype=float)
    adjusted, tested = p.copy(), np.isfinite(p)
    adjusted[tested] = np.minimum(_adjust(p[tested], Correction(correction)), 1)
    return adjusted


def threshold(p: Floats, alpha: float, correction: Correction) -> float:
    """The cut-off: a feature is significant when its unadjusted p-value is at most this.

    For the stepwise corrections it is the last step that was passed, or else the first.
    """
    count = max(int(np.isfinite(p).sum()), 1)
    if correction == Correction.NONE:
        return alpha
    if correction == Correction.SIDAK:
        return float(-np.expm1(np.log1p(-alpha) / count))
    if correction == Correction.BONFERRONI:
        return alpha / count
    passed = max(int((adjust(p, correction) <= alpha).sum()), 1)
    return alpha * passed / count if correction == Correction.FDR else alpha / (count - passed + 1)


def correction_name(correction: Correction) -> Message:
    return {
        Correction.BONFERRONI: msg("Bonferroni correction"),
        Correction.FDR: msg("false discovery rate"),
        Correction.HOLM: msg("Holm correction"),
        Correction.SIDAK: msg("Šidák correction"),
        Correction.NONE: msg("no correction"),
    }[correction]


def _adjust(p: Floats, correction: Correction) -> Floats:
    count = len(p)
    if correction == Correction.NONE:
        return p
    if correction == Correction.BONFERRONI:
        return p * count
    if correction == Correction.SIDAK:
        with np.errstate(divide="ignore"):
            return -np.expm1(count * np.log1p(-p))
    order, ranks = np.argsort(p), np.arange(1, count + 1)
    adjusted = np.empty(count)
    if correction == Correction.HOLM:
        adjusted[order] = np.maximum.accumulate(p[order] * ranks[::-1])
    else:
        adjusted[order] = np.minimum.accumulate((p[order] * (count / ranks))[::-1])[::-1]
    return adjusted
