"""Whether residuals are independent, as classical standard errors take them to be."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import stats

from ..arrays import Floats, Sparse

_LEVEL = 0.01
_NEGLIGIBLE = 0.05
_NOTABLE = 0.1
_FEWEST_PAIRS = 3


@dataclass(frozen=True)
class Dependence:
    """Moran's I within periods and the correlation with the period before, pooled, with p-values.

    It is `found` when either is both significant at 0.01 and beyond ±0.05.
    """

    spatial: float
    spatial_p: float
    serial: float
    serial_p: float

    @property
    def found(self) -> bool:
        pairs = ((self.spatial, self.spatial_p), (self.serial, self.serial_p))
        return any(abs(value) > _NEGLIGIBLE and p < _LEVEL for value, p in pairs)


def residual_dependence(residuals: Floats, matrix: Sparse) -> Dependence:
    """`residuals` are periods × units with a mean of zero; `matrix` is row-standardised."""
    variance = np.square(residuals).mean()
    spatial = spatial_p = np.nan
    if matrix.nnz:
        links = matrix.sum() * len(residuals)
        spatial = (residuals.T * (matrix @ residuals.T)).sum() / links / variance
        spread = np.sqrt(matrix.multiply(matrix + matrix.T).sum() * len(residuals)) / links
        spatial_p = 2 * stats.norm.sf(abs(spatial) / spread)
    serial = (residuals[1:] * residuals[:-1]).mean() / variance
    serial_p = 2 * stats.norm.sf(abs(serial) * np.sqrt(residuals[1:].size))
    return Dependence(float(spatial), float(spatial_p), float(serial), float(serial_p))


@dataclass(frozen=True)
class Memory:
    """The residuals' correlations with 1, 2, … periods before, each with a corrected p-value."""

    correlations: tuple[float, ...] = ()
    p_values: tuple[float, ...] = ()

    def worst(self, alpha: float) -> int:
        """The lag with the strongest correlation that is significant and beyond ±0.1, or 0."""
        sizes = np.abs(self.correlations) * (np.array(self.p_values) <= alpha)
        return int(sizes.argmax()) + 1 if (sizes > _NOTABLE).any() else 0


def residual_memory(residuals: Floats, longest: int) -> Memory:
    """`longest` is the length of the seasonal cycle that the model has fitted."""
    correlations, p_values = [], []
    lags = range(1, min(longest, len(residuals) - _FEWEST_PAIRS) + 1)
    for lag in lags:
        correlation, p_value = _correlation(residuals, lag)
        if lag == longest and correlation < 0:
            p_value = max(p_value, reversal_p_value(residuals, lag))
        correlations.append(correlation)
        p_values.append(min(p_value * len(lags), 1.0))
    return Memory(tuple(correlations), tuple(p_values))


def reversal_p_value(residuals: Floats, season: int) -> float:
    """Of a negative correlation with a cycle before, in the departures from each period's mean.

    Fitted seasons create such a correlation in the means themselves, so those are no evidence.
    """
    local = residuals - residuals.mean(axis=1, keepdims=True)
    if np.ptp(local) <= 1e-9 * np.ptp(residuals):
        return 1.0
    correlation, p_value = _correlation(local, season)
    return p_value if correlation < 0 else 1.0


def _correlation(residuals: Floats, lag: int) -> tuple[float, float]:
    """With its p-value. A period is one observation, since its units may share a shock."""
    products = (residuals[lag:] * residuals[:-lag]).mean(axis=1) / np.square(residuals).mean()
    # Never below the error under independence, which a few periods may undercut by chance.
    error = max(stats.sem(products), residuals[lag:].size ** -0.5)
    p_value = 2 * stats.t.sf(abs(products.mean()) / error, len(products) - 1)
    return float(products.mean()), float(p_value)
