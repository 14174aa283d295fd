"""Turning distances into weights, in logarithms so that steep decay loses no link."""

from __future__ import annotations

import math
from enum import IntEnum

import numpy as np

from ..arrays import Floats, Sparse
from ..messages import Message, msg, plural
from ._sparse import row_extremes, with_values

_RANGE = math.log(1e60)  # Fourth powers of a row's largest weight stay within a double.
_FLOOR = math.log(1e-200)
_RIM = 2e-7  # As PySAL, which widens the bandwidth by 1e-7 to keep the farthest neighbour.


class Decay(IntEnum):
    NONE = 0
    POWER = 1
    EXPONENTIAL = 2
    GAUSSIAN = 3
    BISQUARE = 4

    @property
    def is_kernel(self) -> bool:
        return self in (Decay.GAUSSIAN, Decay.BISQUARE)


def usual_exponent(decay: Decay, distances: Floats) -> float:
    """1 for a power. For exp(−θd), one over the mean distance, to three digits."""
    if decay != Decay.EXPONENTIAL or not distances.any():
        return 1.0
    return float(f"{1 / distances.mean():.3g}")


def log_weights(
    decay: Decay, distances: Floats, exponent: float = 1, bandwidth: Floats | float = 1
) -> tuple[Floats, tuple[Message, ...]]:
    """The logarithm of 1, 1/d^θ, exp(−θd), exp(−(d/h)²/2) or (1 − (d/h)²)², and any warning."""
    if decay == Decay.NONE:
        return np.zeros(len(distances)), ()
    if decay == Decay.POWER:
        distances, warnings = without_zeros(distances)
        return -exponent * np.log(distances), warnings
    if decay == Decay.EXPONENTIAL:
        return -exponent * distances, ()
    squares = (distances / np.where(np.asarray(bandwidth) > 0, bandwidth, 1)) ** 2
    if decay == Decay.GAUSSIAN:
        return -squares / 2, ()
    return 2 * np.log(np.maximum(1 - squares, _RIM)), ()


def without_zeros(distances: Floats) -> tuple[Floats, tuple[Message, ...]]:
    """Distances that can be divided by: a zero becomes the smallest one above zero."""
    zero = distances == 0
    if not zero.any():
        return distances, ()
    smallest = 1.0 if zero.all() else float(distances[~zero].min())
    warning = plural(
        "{n} link has a distance of zero, which cannot be inverted. It was given the smallest "
        "distance among the other links ({distance}).",
        "{n} links have a distance of zero, which cannot be inverted. They were given the "
        "smallest distance among the other links ({distance}).",
        int(zero.sum()),
        distance=smallest,
    )
    return np.where(zero, smallest, distances), (warning,)


def from_logs(links: Sparse, logs: Floats) -> tuple[Sparse, tuple[Message, ...]]:
    """`links` with the weights exp(`logs`), and a warning if they had to be rescaled.

    Rows that are too small for a double are scaled up as a whole. That leaves row-standardised
    weights exact, and as stored those rows stay negligible beside the others.
    """
    if not len(logs):
        return with_values(links, logs), ()
    shift = logs.max() if abs(logs.max()) > _RANGE else 0
    logs = logs - shift
    lift = np.maximum(-_RANGE - row_extremes(links, logs), 0)
    warnings: tuple[Message, ...] = ()
    if shift or lift.any():
        logs += np.repeat(lift, np.diff(links.indptr))
        warnings = (
            msg(
                "The weights change so steeply that some are too small or too large to store, so "
                "their rows were rescaled. Results with rows that sum to one are unchanged, but "
                "nearly all of a feature's weight may go to one neighbour. Consider a smaller "
                "exponent or a wider bandwidth."
            ),
        )
    return with_values(links, np.exp(np.maximum(logs, _FLOOR))), warnings
