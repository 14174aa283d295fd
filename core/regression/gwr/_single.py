"""GWR with one bandwidth for all terms."""

from __future__ import annotations

import numpy as np

from ...arrays import Floats
from ...messages import Message
from ...progress import Progress, part
from ...tables.design import Design
from . import _checks as checks
from ._fit import GwrFit
from ._local import Scaled, local_fits
from ._measures import aicc_of, from_residuals, least_squares, units
from ._search import search_bandwidth
from ._windows import Windows

_PER_FEATURE = (
    *("radii", "coefficients", "unit_errors", "residuals", "leverage", "hat_squares"),
    *("total_squares", "singular", "inflation", "condition", "influence"),
)


def single_fit(
    y: Floats,
    data: Scaled,
    design: Design,
    windows: Windows,
    dependent: str,
    adaptive: bool,
    bandwidth: float,
    progress: Progress,
) -> tuple[GwrFit, dict[str, np.ndarray]]:
    global_fit = least_squares(data, dependent)
    search: dict[float, float] = {}
    warnings: list[Message] = []
    if not bandwidth:
        search, warnings = _scores(windows, data, adaptive, part(progress, 0, 0.85))
        bandwidth, progress = min(search, key=search.__getitem__), part(progress, 0.85, 1)
    local = _local_results(windows, data, bandwidth, adaptive, part(progress, 0, 0.7))
    fit = GwrFit(
        terms=("intercept", *design.terms),
        kernel=windows.kernel,
        adaptive=adaptive,
        bandwidth=float(bandwidth),
        radii=local["radii"],
        coefficients=local["coefficients"] * units(data),
        local_r_squared=1
        - in_windows(windows, local["radii"], local["residuals"] ** 2, part(progress, 0.7, 1))
        / local["total_squares"],
        inflation=local["inflation"],
        condition=local["condition"],
        global_fit=global_fit,
        search=search,
        warnings=tuple(warnings),
        **from_residuals(
            y,
            data,
            dependent,
            local["residuals"],
            local["leverage"],
            local["hat_squares"],
            local["unit_errors"] * units(data),
        ),
    )
    return fit, local


def search_limits(windows: Windows, fewest: int, adaptive: bool) -> tuple[float, float]:
    """The range of a search, from the fewest features that a window may hold."""
    n = len(windows.points)
    most = max(min(n, checks.MAX_PAIRS // n), 2 * fewest if n > 2 * fewest else n)
    if adaptive:
        return float(fewest), float(most)
    # At twice the extent even the bisquare window is nearly flat.
    high = (most < n and windows.typical_radius(most)) or 2 * windows.extent
    return min(windows.typical_radius(fewest) / 2 or high / 2000, high / 10), high


def in_windows(windows: Windows, radii: Floats, values: Floats, progress: Progress) -> Floats:
    sums = np.empty_like(values)
    for done, tile in enumerate(windows.tiles, 1):
        sums[tile.rows] = windows.sums(tile, radii[tile.rows], values.__getitem__)
        progress(done / len(windows.tiles))
    return sums


def _scores(
    windows: Windows, data: Scaled, adaptive: bool, progress: Progress
) -> tuple[dict[float, float], list[Message]]:
    def score(bandwidth: float, progress: Progress) -> tuple[float, float]:
        squares = parameters = 0.0
        for fits in local_fits(windows, data, bandwidth, adaptive, progress):
            squares += float((fits.residuals**2).sum())
            parameters += float(fits.leverage.sum())
        # A wider window can save parameters, but leaves larger residuals.
        return aicc_of(data, squares, parameters), aicc_of(data, squares, terms)

    n, terms = data.values.shape
    low, high = search_limits(windows, checks.fewest_neighbours(windows.kernel, terms), adaptive)
    scores = search_bandwidth(score, low, high, adaptive, n, progress)
    tried = list(scores)
    best = min(scores, key=scores.__getitem__)
    at_limit = n * n > checks.MAX_PAIRS and best >= high * 0.999
    return scores, checks.search_warnings(best == tried[0], at_limit)


def _local_results(
    windows: Windows, data: Scaled, bandwidth: float, adaptive: bool, progress: Progress
) -> dict[str, np.ndarray]:
    n = len(data.values)
    results: dict[str, np.ndarray] = {}
    for fits in local_fits(windows, data, bandwidth, adaptive, progress, with_errors=True):
        for name in _PER_FEATURE:
            values = getattr(fits, name)
            if name not in results:
                results[name] = np.empty((n, *values.shape[1:]), dtype=values.dtype)
            results[name][fits.rows] = values
    return results
