"""The search for the bandwidth with the least AICc.

The curve often has several dips, and a golden-section search stops in any of them. So the whole
range is scanned first, and only then is the best step refined.
"""

from __future__ import annotations

import math
from collections.abc import Callable

import numpy as np

from ...progress import Progress, part

Score = Callable[[float, Progress], "tuple[float, float]"]
"""Gives a bandwidth's AICc, and a floor under that of all wider ones."""

_TRY_ALL = 300  # Up to this many features, every number of neighbours is tried.
_FINE_SCAN = 2000  # Up to here steps are small and none is skipped; that takes a second or two.
_REFINEMENTS = 6  # Halvings, which narrow a step of 50% to 0.6%.
_CLOSE = 0.01  # A parabola that moves the bandwidth by a smaller share has settled.


def search_bandwidth(
    score: Score, low: float, high: float, whole: bool, features: int, progress: Progress
) -> dict[float, float]:
    """The score of each bandwidth that was tried; `whole` keeps to whole numbers."""
    scores: dict[float, float] = {}
    steps = _steps(low, high, whole, features)
    for index, bandwidth in enumerate(steps):
        share = 0.6 / len(steps)
        step = part(progress, index * share, (index + 1) * share)
        scores[bandwidth], floor = score(bandwidth, step)
        if features > _FINE_SCAN and floor > min(scores.values()):
            break
    refine = _at_the_vertex if features > _FINE_SCAN else _beside_the_best
    for index in range(_REFINEMENTS):
        for side, bandwidth in enumerate(refine(scores, whole)):
            start = 0.6 + 0.2 * (2 * index + side) / _REFINEMENTS
            step = part(progress, start, start + 0.2 / _REFINEMENTS)
            scores[bandwidth] = score(bandwidth, step)[0]
    return dict(sorted(scores.items()))


def _steps(low: float, high: float, whole: bool, features: int) -> list[float]:
    if whole and features <= _TRY_ALL:
        return np.arange(low, high + 1.0).tolist()
    ratio = 1.15 if features <= _FINE_SCAN else 1.5
    steps = np.geomspace(low, high, 1 + math.ceil(math.log(high / low, ratio)))
    return np.unique(steps.round() if whole else steps).tolist()


def _around_the_best(scores: dict[float, float]) -> list[float]:
    tried = sorted(scores)
    place = int(np.argmin([scores[bandwidth] for bandwidth in tried]))
    return tried[max(place - 1, 0) : place + 2]


def _at_the_vertex(scores: dict[float, float], whole: bool) -> list[float]:
    """A large layer's curve is smooth, so a parabola finds its bottom in a few tries."""
    around = _around_the_best(scores)
    heights = [scores[bandwidth] - min(scores.values()) for bandwidth in around]
    if len(around) < 3 or not 0 < sum(heights) < math.inf:
        return _beside_the_best(scores, whole)
    curve, slope, _ = np.polyfit(np.log(np.divide(around, around[1])), heights, 2)
    step = -slope / (2 * curve)
    vertex = around[1] * math.exp(step)
    vertex = float(round(vertex)) if whole else vertex
    return [vertex] if abs(step) > _CLOSE and vertex not in scores else []


def _beside_the_best(scores: dict[float, float], whole: bool) -> list[float]:
    """The untried bandwidths halfway from the best one to its two neighbours."""
    around = _around_the_best(scores)
    halves = [math.sqrt(a * b) for a, b in zip(around, around[1:])]
    wanted = [float(round(half)) if whole else half for half in halves]
    return [bandwidth for bandwidth in wanted if bandwidth not in scores]
