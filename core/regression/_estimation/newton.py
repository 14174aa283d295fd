"""Newton's method for a few bounded parameters, when every evaluation may be expensive."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ...arrays import Floats

Objective = Callable[[Floats], "tuple[float, Floats, Floats]"]
"""Gives the value, the gradient and the Hessian."""

AT_BOUND = 1e-4
"""An estimate within this share of a bound is taken to be on it."""

_MAX_STEPS = 200
_SETTLED = 1e-12  # The squared step in standard errors.
_LOST_IN_ROUNDING = 1e-4


@dataclass(frozen=True, eq=False)
class Summit:
    point: Floats
    value: float
    converged: bool


def climb(objective: Objective, start: Floats, low: Floats, high: Floats) -> Summit:
    """The local maximum above `start`, with `low` < 0 < `high`."""
    floor, ceiling = low * (1 - AT_BOUND / 2), high * (1 - AT_BOUND / 2)
    point = start.clip(floor, ceiling)
    value, gradient, hessian = objective(point)
    for _ in range(_MAX_STEPS):
        free = ~(((point <= floor) & (gradient < 0)) | ((point >= ceiling) & (gradient > 0)))
        step = np.zeros(len(point))
        if free.any():
            step[free] = _ascent(gradient[free], hessian[np.ix_(free, free)])
        gain = gradient @ step
        if gain < _SETTLED:
            return Summit(point + step * (gain > 0), value, True)
        # The likelihood plunges at the bounds, so a step stops short of them.
        room = np.where(step > 0, high - point, point - low)
        step /= max((np.abs(step) / (0.8 * room)).max(), 1)
        for _ in range(30):
            trial = (point + step).clip(floor, ceiling)
            outcome = objective(trial)
            if outcome[0] > value:
                break
            if gain < _LOST_IN_ROUNDING:
                return Summit(trial, value, True)
            step /= 2
        else:
            break
        point, (value, gradient, hessian) = trial, outcome
    return Summit(point, value, False)


def _ascent(gradient: Floats, hessian: Floats) -> Floats:
    """Newton's step, turned uphill where the surface is not concave."""
    scale = np.sqrt(np.abs(hessian.diagonal())).clip(np.finfo(float).tiny ** 0.25)
    curvatures, axes = np.linalg.eigh(hessian / np.outer(scale, scale))
    return axes @ (axes.T @ (gradient / scale) / np.abs(curvatures).clip(1e-10)) / scale
