"""The search for the bandwidth with the least AICc.

The curve often has several dips, and a golden-section search stops in any of them. So the whole
range is scanned first, and only then is the best step refined.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from functools import lru_cache

import numpy as np

from ...arrays import Floats
from ...progress import Progress, part

Score = Callable[[float, Progress], "tuple[float, float]"]
"""Gives a bandwidth's AICc, and a floor under that of all wider ones."""

_TRY_ALL = 300  # Up to this many features, every number of neighbours is tried.
_FINE_SCAN = 2000  # Up to here steps are small and none is skipped; that takes a second or two.
_REFINEMENTS = 6  # Halvings, which narrow a step of 50% to 0.6%.
_CLOSE = 0.01  # A parabola that moves the bandwidth by a smaller share has settled.
_GOLDEN = 0.38197
_CLOSE_SECTION = 0.03  # Inner points this close leave a bracket of about ±6%.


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


def golden_bandwidth(
    fit: Callable[[float], tuple[float, Floats]],
    low: float,
    high: float,
    whole: bool,
    features: int,
) -> tuple[float, Floats]:
    """For one term of multiscale GWR, which is searched again in every sweep.

    `fit` gives a bandwidth's AICc and coefficients. The golden section is mgwr's, so the two
    agree; but it never looks at narrow windows once the curve falls towards wide ones, and those
    are cheap to try.
    """
    fit = lru_cache(maxsize=None)(fit)

    def rounded(bandwidth: float) -> float:
        return float(round(bandwidth)) if whole else bandwidth

    def section(start: float, end: float) -> float:
        close = _CLOSE_SECTION if features > _TRY_ALL else 0.001
        left, right = start + _GOLDEN * (end - start), end - _GOLDEN * (end - start)
        for _ in range(60):
            left, right = rounded(left), rounded(right)
            # Both scores are infinite where the windows are too narrow.
            go_left = fit(left)[0] <= fit(right)[0] and fit(left)[0] < math.inf
            best = left if go_left else right
            if abs(right - left) <= close * best:
                break
            if go_left:
                end, right, left = right, left, start + _GOLDEN * (right - start)
            else:
                start, left, right = left, right, end - _GOLDEN * (end - left)
        return best

    best = section(low, high)
    narrow = [rounded(low * 3**k) for k in range(int(math.log(max(best / low, 1), 3)))]
    other = min(narrow, key=lambda bandwidth: fit(bandwidth)[0], default=best)
    if fit(other)[0] < fit(best)[0] - 2:
        best = min(other, section(max(other / 3, low), 3 * other), key=lambda b: fit(b)[0])
    return best, fit(best)[1]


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
