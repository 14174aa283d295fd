"""REML for both levels of model, on area means.

The means have covariance V = σ²ᵤA(φ) + σ²ₑD. At the area level σ²ₑD holds the known sampling
variances. At the unit level D = diag(1/n), and the deviations from the means add a few rows
that are independent of them, so the sample's size costs nothing after one pass.

For a given φ, one eigendecomposition makes V diagonal for every ratio σ²ᵤ/σ²ₑ. Both searches
start from a grid, since a thin survey's likelihood can have several peaks.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

import numpy as np
from scipy import linalg, optimize

from ..arrays import Floats, Ints
from ..progress import Progress
from .effects import SpatialEffects

NO_GAIN = 1e-9  # A fall in the deviance that rounding could cause.
_USUAL_STEPS = 25


@dataclass(frozen=True, eq=False)
class Summary:
    """All that the likelihood needs. Columns are the intercept, the terms and then the response.

    `within` is a square root of the cross products of the deviations from the area means.
    """

    means: Floats
    noise: Floats
    sampled: Ints
    within: Floats
    within_df: int = 0


@dataclass(frozen=True, eq=False)
class Fit:
    """`unit_variance` is 1 at the area level, and `phi` is None for independent effects."""

    columns: list[int]
    coefficients: Floats
    covariance: Floats
    area_variance: float
    unit_variance: float
    deviance: float
    phi: float | None = None
    at_edge: bool = False


class Reml:
    """Fits any subset of the terms. The costly step for each φ is shared between the fits."""

    def __init__(self, data: Summary, effects: SpatialEffects | None = None) -> None:
        self._data, self._effects = data, effects
        self._whitened = data.means / np.sqrt(data.noise)[:, None]
        self._rotations: dict[float, tuple[Floats, Floats]] = {}

    def fit(self, columns: Sequence[int], progress: Progress) -> Fit:
        effects = self._effects
        if effects is None:
            return self._fit_ratio(columns, 1 / self._data.noise, self._whitened, progress)
        fits: dict[float, Fit] = {}

        def deviance(phi: float) -> float:
            done = min(len(fits) / _USUAL_STEPS, 1)
            progress(done)
            rotation = self._rotation(effects, phi)
            fits[phi] = self._fit_ratio(columns, *rotation, lambda _: progress(done))
            return fits[phi].deviance

        grid = effects._grid
        phi = _minimise(deviance, grid, 1e-6 * np.ptp(grid), NO_GAIN)
        return replace(fits[phi], phi=phi, at_edge=phi in (grid[0], grid[-1]))

    def _rotation(self, effects: SpatialEffects, phi: float) -> tuple[Floats, Floats]:
        if phi not in self._rotations:
            sampled, root = self._data.sampled, np.sqrt(self._data.noise)
            relative = effects._shape(phi)[np.ix_(sampled, sampled)] / np.outer(root, root)
            values, vectors = linalg.eigh(relative, overwrite_a=True, driver="evd")
            values = np.maximum(values, values[-1] * np.finfo(float).eps)
            self._rotations[phi] = values, vectors.T @ self._whitened
        return self._rotations[phi]

    def _fit_ratio(
        self, columns: Sequence[int], eigenvalues: Floats, rotated: Floats, progress: Progress
    ) -> Fit:
        """The best fit when row i has variance σ²ₑ(1 + ratio · eigenvalue i)."""
        data, size = self._data, len(columns)
        rows = np.vstack([rotated, data.within])[:, [*columns, -1]]
        loads = np.r_[eigenvalues, np.zeros(len(data.within))]
        df = len(eigenvalues) + data.within_df - size

        def solve(ratio: float) -> tuple[float, Floats]:
            progress(0)
            variances = 1 + ratio * loads
            triangle = np.asarray(np.linalg.qr(rows / np.sqrt(variances)[:, None], mode="r"))
            squares = triangle[-1, -1] ** 2
            misfit = df * np.log(squares / df) if data.within_df else squares
            log_det = np.log(variances).sum() + np.log(triangle.diagonal()[:-1] ** 2).sum()
            return float(log_det + misfit), triangle

        at_zero, triangle = solve(0)
        # The ratio lies between one that no row can feel and one that dwarfs all residuals.
        noise_level = _within_variance(data) if data.within_df else 1
        low = np.log(1e-6 / eigenvalues.max())
        high = np.log(10 * (1 + triangle[-1, -1] ** 2 / noise_level) / eigenvalues.min())
        grid = np.linspace(low, high, int((high - low) / 1.5) + 2)
        ratio = float(np.exp(_minimise(lambda power: solve(np.exp(power))[0], grid, 1e-8)))
        if solve(ratio)[0] > at_zero - NO_GAIN:
            ratio = 0.0
        deviance, triangle = solve(ratio)
        unit_variance = float(triangle[-1, -1] ** 2 / df) if data.within_df else 1.0
        inverse = linalg.solve_triangular(triangle[:-1, :-1], np.eye(size))
        coefficients, covariance = inverse @ triangle[:-1, -1], unit_variance * inverse @ inverse.T
        return Fit(
            list(columns), coefficients, covariance, ratio * unit_variance, unit_variance, deviance
        )


def unexplained_within(data: Summary) -> float:
    """The sum of squares that the terms leave within areas."""
    terms, response = data.within[:, :-1], data.within[:, -1]
    return float(((response - terms @ np.linalg.lstsq(terms, response, rcond=1e-9)[0]) ** 2).sum())


def _within_variance(data: Summary) -> float:
    return unexplained_within(data) / data.within_df


def _minimise(
    function: Callable[[float], float], grid: Floats, tolerance: float, gain: float = 0.0
) -> float:
    """The best grid point, refined between its neighbours if that lowers the value by `gain`."""
    values = [function(float(point)) for point in grid]
    best = int(np.argmin(values))
    bounds = grid[max(best - 1, 0)], grid[min(best + 1, len(grid) - 1)]
    if best in (0, len(grid) - 1):
        # The search would creep towards an edge in many steps; one probe settles it.
        inside = grid[best] + 1e-3 * (np.mean(bounds) - grid[best])
        if function(float(inside)) >= values[best]:
            return float(grid[best])
    found = optimize.minimize_scalar(
        function, bounds=bounds, method="bounded", options={"xatol": tolerance}
    )
    return float(found.x if found.fun < values[best] - gain else grid[best])
