"""Predictions for places without an outcome, and the error that they can be expected to have."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np
from scipy import stats

from ...arrays import Floats
from ...geometry import Shapes
from ...progress import Progress
from ...tables.unknown import Prediction
from ._fit import GwrFit
from ._local import Scaled, local_fits
from ._windows import Kernel, Windows


@dataclass(frozen=True, eq=False)
class Places:
    """Features to predict for. `columns` follow the terms of the model's design."""

    columns: Floats
    shapes: Shapes

    def windows(self, known: Shapes, kernel: Kernel) -> Windows:
        both = Shapes(np.concatenate([known.geometries, self.shapes.geometries]), known.crs)
        return Windows(both, kernel, len(known))


def local_predictions(
    windows: Windows, data: Scaled, columns: Floats, fit: GwrFit, progress: Progress
) -> tuple[Floats, Floats]:
    """The fitted values in y's own units, and their variances for σ = 1."""
    scaled = (columns - data.centre[:-1]) / data.spread[:-1]
    new = replace(data, values=np.column_stack([scaled, np.zeros(len(scaled))]))
    values, squares = np.empty((2, len(scaled)))
    # A fixed window can be empty, which makes all its results NaN.
    with np.errstate(invalid="ignore", divide="ignore"):
        for fits in local_fits(
            windows, data, fit.bandwidth, fit.adaptive, progress, with_errors=True, centres=new
        ):
            values[fits.rows] = np.where(fits.predictable, -fits.residuals, np.nan)
            squares[fits.rows] = fits.hat_squares
    return data.centre[-1] + data.spread[-1] * values, squares


def with_prediction(
    fit: GwrFit, values: Floats, squares: Floats, leverage: Floats, data: Scaled
) -> GwrFit:
    """A feature left out of its own fit has the error e / (1 − leverage), here and in OLS."""
    variance = fit.residuals @ fit.residuals / fit.residual_freedom
    margin = stats.t.isf(0.025, fit.degrees_of_freedom) * np.sqrt(variance * (1 + squares))
    x, y = np.hsplit(data.values - data.values.mean(axis=0), [-1])
    basis = np.linalg.qr(x)[0]
    errors = np.array([fit.residuals, (y - basis @ (basis.T @ y))[:, 0] * data.spread[-1]])
    free = 1 - np.array([leverage, 1 / len(y) + (basis**2).sum(axis=1)])
    usable = (free > 1e-8).all(axis=0)
    own, overall = (math.sqrt(np.mean(e**2)) for e in errors[:, usable] / free[:, usable])
    prediction = Prediction(values, values - margin, values + margin)
    return replace(fit, prediction=prediction, left_out_errors=(own, overall))
