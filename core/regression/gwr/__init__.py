"""Geographically weighted regression (Fotheringham, Brunsdon and Charlton 2002)."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ...arrays import Floats
from ...geometry import Shapes
from ...messages import Message
from ...progress import Progress, part, silent
from ...tables.design import Design
from . import _checks as checks
from ._error_model import Neighbours
from ._fit import ErrorModel, GlobalFit, GwrFit
from ._local import Scaled, local_fits
from ._search import search_bandwidth
from ._windows import Kernel, Windows

__all__ = ["GlobalFit", "GwrFit", "Kernel", "fit_gwr"]

_PER_FEATURE = (
    *("radii", "coefficients", "unit_errors", "residuals", "leverage", "hat_squares"),
    *("total_squares", "singular", "inflation", "condition", "influence"),
)


def fit_gwr(
    y: Floats,
    design: Design,
    shapes: Shapes,
    *,
    dependent: str = "y",
    kernel: Kernel = Kernel.BISQUARE,
    adaptive: bool = True,
    bandwidth: float = 0,
    progress: Progress = silent,
) -> GwrFit:
    """Fit a regression around each feature's centroid.

    `bandwidth` is a number of features when `adaptive`, and otherwise metres. Zero searches
    for the one with the least AICc.
    """
    y, kernel = np.asarray(y, dtype=float), Kernel(kernel)
    checks.check_model(y, dependent, design, shapes)
    checks.check_bandwidth(bandwidth, adaptive, kernel, len(y), len(design.terms) + 1)
    data = Scaled.of(np.column_stack([design.columns, y]))
    global_fit = _global_fit(data, dependent)
    windows = Windows(shapes, kernel)
    search: dict[float, float] = {}
    warnings: list[Message] = []
    if not bandwidth:
        search, warnings = _scores(windows, data, adaptive, part(progress, 0, 0.85))
        bandwidth, progress = min(search, key=search.__getitem__), part(progress, 0.85, 1)
    local = _local_results(windows, data, bandwidth, adaptive, progress)

    residuals, leverage = local["residuals"], local["leverage"]
    squares, parameters = float(residuals @ residuals), float(leverage.sum())
    aicc = _aicc(data, squares, parameters)
    checks.check_freedom(aicc)
    checks.check_not_exact(squares, len(y), dependent)
    sigma = math.sqrt(squares / (len(y) - parameters))
    # A feature that its own window fits exactly has no residual to standardise.
    free_share = np.where(leverage < 1 - 1e-8, 1 - leverage, np.nan)
    fit = GwrFit(
        terms=("intercept", *design.terms),
        kernel=kernel,
        adaptive=adaptive,
        bandwidth=float(bandwidth),
        radii=local["radii"],
        coefficients=local["coefficients"] * _units(data),
        std_errors=local["unit_errors"] * sigma * _units(data),
        fitted=y - residuals * data.spread[-1],
        residuals=residuals * data.spread[-1],
        standardised_residuals=residuals / (sigma * np.sqrt(free_share)),
        local_r_squared=1 - local["residual_squares"] / local["total_squares"],
        inflation=local["inflation"],
        condition=local["condition"],
        effective_parameters=parameters,
        r_squared=_r_squared(data, squares),
        aicc=aicc,
        global_fit=global_fit,
        residual_freedom=len(y) - 2 * parameters + float(local["hat_squares"].sum()),
        search=search,
        notes=(*design.notes, *shapes.distance_notes()),
    )
    neighbours = Neighbours(windows.points, part(progress, 1, 1))
    if rival := neighbours.fit(data.values):
        error_model = ErrorModel(rival.lambda_, _aicc(data, rival.squares, len(fit.terms) + 1))
        fit = replace(fit, error_model=error_model)
        fit = replace(fit, widening=float(_widening(fit, neighbours, local["influence"]).max()))
    warnings += checks.repeat_warnings(data.values, windows.points)
    return replace(fit, warnings=(*warnings, *checks.fit_warnings(fit, local["singular"])))


def _widening(fit: GwrFit, neighbours: Neighbours, influence: Floats) -> Floats:
    """With the λ of the better model, since effects that vary inflate that of the global one."""
    residuals = fit.residuals / np.abs(fit.residuals).max()
    better = neighbours.fit(residuals) if fit.beats_global else fit.error_model
    return neighbours.widening(better.lambda_ if better else 0, influence, residuals)


def _scores(
    windows: Windows, data: Scaled, adaptive: bool, progress: Progress
) -> tuple[dict[float, float], list[Message]]:
    def score(bandwidth: float, progress: Progress) -> tuple[float, float]:
        squares = parameters = 0.0
        for fits in local_fits(windows, data, bandwidth, adaptive, progress):
            squares += float((fits.residuals**2).sum())
            parameters += float(fits.leverage.sum())
        # A wider window can save parameters, but leaves larger residuals.
        return _aicc(data, squares, parameters), _aicc(data, squares, terms)

    n, terms = data.values.shape
    fewest = checks.fewest_neighbours(windows.kernel, terms)
    most = max(min(n, checks.MAX_PAIRS // n), 2 * fewest if n > 2 * fewest else n)
    low, high = float(fewest), float(most)
    if not adaptive:
        # At twice the extent even the bisquare window is nearly flat.
        high = (most < n and windows.typical_radius(most)) or 2 * windows.extent
        low = min(windows.typical_radius(fewest) / 2 or high / 2000, high / 10)
    scores = search_bandwidth(score, low, high, adaptive, n, progress)
    tried = list(scores)
    best = min(scores, key=scores.__getitem__)
    return scores, checks.search_warnings(best == tried[0], most < n and best >= high * 0.999)


def _local_results(
    windows: Windows, data: Scaled, bandwidth: float, adaptive: bool, progress: Progress
) -> dict[str, np.ndarray]:
    n = len(data.values)
    results: dict[str, np.ndarray] = {}
    first_pass = part(progress, 0, 0.7)
    for fits in local_fits(windows, data, bandwidth, adaptive, first_pass, with_errors=True):
        for name in _PER_FEATURE:
            values = getattr(fits, name)
            if name not in results:
                results[name] = np.empty((n, *values.shape[1:]), dtype=values.dtype)
            results[name][fits.rows] = values
    squares = results["residuals"] ** 2
    results["residual_squares"] = np.empty(n)
    for done, tile in enumerate(windows.tiles, 1):
        radii = results["radii"][tile.rows]
        results["residual_squares"][tile.rows] = windows.sums(tile, radii, squares.__getitem__)
        progress(0.7 + 0.3 * done / len(windows.tiles))
    return results


def _global_fit(data: Scaled, dependent: str) -> GlobalFit:
    mean = data.values.mean(axis=0)
    x, y = np.hsplit(data.values - mean, [-1])
    norms = np.linalg.norm(x, axis=0)
    slopes = np.linalg.lstsq(x / norms, y[:, 0], rcond=None)[0] / norms
    squares = float(((y[:, 0] - x @ slopes) ** 2).sum())
    checks.check_not_exact(squares, len(y), dependent)
    level = mean + data.centre / data.spread
    coefficients = np.r_[level[-1] - level[:-1] @ slopes, slopes] * _units(data)
    aicc = _aicc(data, squares, len(coefficients))
    return GlobalFit(coefficients, _r_squared(data, squares), aicc)


def _units(data: Scaled) -> Floats:
    """What turns coefficients of the scaled variables into those of the user's."""
    return data.spread[-1] / np.r_[1, data.spread[:-1]]


def _r_squared(data: Scaled, squares: float) -> float:
    return float(1 - squares / (len(data.values) * data.values[:, -1].var()))


def _aicc(data: Scaled, squares: float, parameters: float) -> float:
    """n log(2π RSS/n) + n (n + tr S) / (n − 2 − tr S), where S is the hat matrix."""
    n = len(data.values)
    if parameters >= n - 2:
        return math.inf
    variance = max(squares, 1e-100) / n * float(data.spread[-1]) ** 2
    return n * math.log(2 * math.pi * variance) + n * (n + parameters) / (n - 2 - parameters)
