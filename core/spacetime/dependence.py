"""Whether residuals are independent, as classical standard errors take them to be."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import stats

from ..arrays import Floats, Sparse

_LEVEL = 0.01
_NEGLIGIBLE = 0.05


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
