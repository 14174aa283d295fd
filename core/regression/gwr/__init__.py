"""Geographically weighted regression (Fotheringham, Brunsdon and Charlton 2002)."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...arrays import Floats
from ...geometry import Shapes
from ...progress import Progress, part, silent
from ...tables.design import Design
from . import _checks as checks
from ._error_model import Neighbours
from ._fit import ErrorModel, GlobalFit, GwrFit, Reach, Scale
from ._local import Scaled
from ._measures import aicc_of, from_residuals
from ._multiscale import EXACT_LIMIT, Multiscale, fit_multiscale
from ._predict import Places, local_predictions, with_prediction
from ._single import in_windows, search_limits, single_fit
from ._windows import Kernel, Windows

__all__ = ["EXACT_LIMIT", "GlobalFit", "GwrFit", "Kernel", "Places", "Reach", "fit_gwr"]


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
    multiscale: bool = False,
    places: Places | None = None,
) -> GwrFit:
    """Fit a regression around each feature's centroid, and predict y at `places`.

    `bandwidth` is a number of features when `adaptive`, and otherwise metres. Zero searches
    for the one with the least AICc. With `multiscale`, each term then gets one of its own.
    """
    y, kernel = np.asarray(y, dtype=float), Kernel(kernel)
    if multiscale:
        checks.check_multiscale(len(y), design, dependent)
    checks.check_model(y, dependent, design, shapes)
    checks.check_bandwidth(bandwidth, adaptive, kernel, len(y), len(design.terms) + 1)
    columns = np.column_stack([design.columns, y])
    data, windows = Scaled.of(columns), Windows(shapes, kernel)
    share = 0.15 if multiscale else 0.8 if places else 0.95
    first, rest = part(progress, 0, share), part(progress, share, 1)
    fit, local = single_fit(y, data, design, windows, dependent, adaptive, bandwidth, first)
    warnings = [*checks.repeat_warnings(data.values, windows.points)]
    warnings += checks.fit_warnings(fit, local["singular"], multiscale)
    leverage, influence = local["leverage"], local["influence"]
    new = (places.windows(shapes, kernel), places.columns) if places else None
    if multiscale:
        limits = search_limits(windows, checks.FEWEST_MULTISCALE_NEIGHBOURS, adaptive)
        found = fit_multiscale(windows, columns, adaptive, limits, new, rest)
        fit = _as_multiscale(fit, found, columns, data, windows, dependent)
        leverage, influence = found.leverage, found.influence
        predicted = found.predicted * y.std(), found.predicted_squares
    elif new:
        predicted = local_predictions(new[0], data, new[1], fit, rest)
    if new:
        fit = with_prediction(fit, *predicted, leverage, data)
        warnings += checks.prediction_warnings(predicted[0])
    fit = _with_error_model(fit, data, Neighbours(windows.points, part(rest, 1, 1)), influence)
    notes = (*design.notes, *shapes.distance_notes())
    return replace(fit, warnings=(*fit.warnings, *warnings), notes=notes)


def _as_multiscale(
    single: GwrFit,
    found: Multiscale,
    columns: Floats,
    data: Scaled,
    windows: Windows,
    dependent: str,
) -> GwrFit:
    y, spread = columns[:, -1], columns.std(axis=0)
    per_unit = 1 / np.r_[1, spread[:-1]]
    results = from_residuals(
        y,
        data,
        dependent,
        found.residuals * spread[-1] / data.spread[-1],
        found.leverage,
        found.hat_squares,
        found.unit_errors * per_unit * data.spread[-1],
    )
    both = np.column_stack([results["residuals"], single.residuals]) ** 2
    own, other = in_windows(windows, single.radii, both, silent).T
    counts = found.bandwidths if single.adaptive else map(windows.typical_count, found.bandwidths)
    shares = [count / len(y) for count in counts]
    return replace(
        single,
        coefficients=found.coefficients * per_unit * spread[-1],
        local_r_squared=1 - (1 - single.local_r_squared) * own / np.where(other, other, np.nan),
        scales=tuple(
            map(Scale, found.bandwidths, found.parameters.tolist(), found.gains.tolist(), shares)
        ),
        single=single,
        warnings=(),
        **results,
    )


def _with_error_model(
    fit: GwrFit, data: Scaled, neighbours: Neighbours, influence: Floats
) -> GwrFit:
    """The tests use the better model's λ, since effects that vary inflate the global one's."""
    if not (rival := neighbours.fit(data.values)):
        return fit
    error_model = ErrorModel(rival.lambda_, aicc_of(data, rival.squares, len(fit.terms) + 1))
    fit = replace(fit, error_model=error_model)
    residuals = fit.residuals / data.spread[-1]
    better = neighbours.fit(residuals) if fit.beats_global else rival
    factors = neighbours.widening(better.lambda_ if better else 0, influence, residuals).tolist()
    scales = [replace(s, widening=f) for s, f in zip(fit.scales, [max(factors), *factors])]
    return replace(fit, widening=max(factors), scales=tuple(scales))
