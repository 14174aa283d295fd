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
    """A period's mean product counts as one observation, since its units may share a shock."""
    squares, correlations, p_values = np.square(residuals).mean(), [], []
    lags = range(1, min(longest, len(residuals) - _FEWEST_PAIRS) + 1)
    for lag in lags:
        products = (residuals[lag:] * residuals[:-lag]).mean(axis=1) / squares
        # Never below the error under independence, which a few periods may undercut by chance.
        error = max(stats.sem(products), residuals[lag:].size ** -0.5)
        p_value = 2 * stats.t.sf(abs(products.mean()) / error, len(products) - 1)
        correlations.append(float(products.mean()))
        p_values.append(float(min(p_value * len(lags), 1)))
    return Memory(tuple(correlations), tuple(p_values))
