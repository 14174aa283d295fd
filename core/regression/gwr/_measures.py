"""Measures of fit, for local and global models alike."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from ...arrays import Floats
from . import _checks as checks
from ._fit import GlobalFit
from ._local import Scaled


def from_residuals(
    y: Floats,
    data: Scaled,
    dependent: str,
    residuals: Floats,
    leverage: Floats,
    hat_squares: Floats,
    unit_errors: Floats,
) -> dict[str, Any]:
    """The members of `GwrFit` that follow from a linear smoother's residuals, scaled as `data`."""
    squares, parameters = float(residuals @ residuals), float(leverage.sum())
    aicc = aicc_of(data, squares, parameters)
    checks.check_freedom(aicc)
    checks.check_not_exact(squares, len(y), dependent)
    sigma = math.sqrt(squares / (len(y) - parameters))
    # A feature that its own window fits exactly has no residual to standardise.
    free_share = np.where(leverage < 1 - 1e-8, 1 - leverage, np.nan)
    return {
        "std_errors": unit_errors * sigma,
        "fitted": y - residuals * data.spread[-1],
        "residuals": residuals * data.spread[-1],
        "standardised_residuals": residuals / (sigma * np.sqrt(free_share)),
        "effective_parameters": parameters,
        "r_squared": _r_squared(data, squares),
        "aicc": aicc,
        "residual_freedom": len(y) - 2 * parameters + float(hat_squares.sum()),
    }


def least_squares(data: Scaled, dependent: str) -> GlobalFit:
    mean = data.values.mean(axis=0)
    x, y = np.hsplit(data.values - mean, [-1])
    norms = np.linalg.norm(x, axis=0)
    slopes = np.linalg.lstsq(x / norms, y[:, 0], rcond=None)[0] / norms
    squares = float(((y[:, 0] - x @ slopes) ** 2).sum())
    checks.check_not_exact(squares, len(y), dependent)
    level = mean + data.centre / data.spread
    coefficients = np.r_[level[-1] - level[:-1] @ slopes, slopes] * units(data)
    aicc = aicc_of(data, squares, len(coefficients))
    return GlobalFit(coefficients, _r_squared(data, squares), aicc)


def units(data: Scaled) -> Floats:
    """What turns coefficients of the scaled variables into those of the user's."""
    return data.spread[-1] / np.r_[1, data.spread[:-1]]


def _r_squared(data: Scaled, squares: float) -> float:
    return float(1 - squares / (len(data.values) * data.values[:, -1].var()))


def aicc_of(data: Scaled, squares: float, parameters: float) -> float:
    """n log(2π RSS/n) + n (n + tr S) / (n − 2 − tr S), where S is the hat matrix."""
    n = len(data.values)
    if parameters >= n - 2:
        return math.inf
    variance = max(squares, 1e-100) / n * float(data.spread[-1]) ** 2
    return n * math.log(2 * math.pi * variance) + n * (n + parameters) / (n - 2 - parameters)
