"""Spatially correlated area effects, whose covariance is σ²ᵤ A(φ)."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Union

import numpy as np
from scipy import linalg, sparse, special

from ..arrays import Floats, Sparse
from ..geometry import Shapes
from ..messages import InputError, msg
from ..progress import Progress, silent
from ..regression.log_determinant import LogDeterminant

MAX_SPATIAL_AREAS = 4000
MAX_SAR_AREAS = 50_000
"""Only at the area level, where SAR effects need no table of pairs."""


def check_area_count(count: int) -> None:
    if count > MAX_SPATIAL_AREAS:
        raise InputError(
            msg(
                "Spatially correlated area effects need a table of all pairs of areas, so they "
                "are limited to {limit} areas, and this layer has {count}. Choose independent "
                "effects, or work on one region at a time.",
                limit=MAX_SPATIAL_AREAS,
                count=count,
            )
        )


def check_sar_count(count: int) -> None:
    if count > MAX_SAR_AREAS:
        raise InputError(
            msg(
                "SAR area effects are limited to {limit} areas, and this layer has {count}. Choose "
                "independent effects, or work on one region at a time.",
                limit=MAX_SAR_AREAS,
                count=count,
            )
        )


@dataclass(frozen=True, eq=False)
class SarEffects:
    """u = ρWu + v, so A = [(I − ρW)′(I − ρW)]⁻¹ and φ = ρ. `matrix` is W, scaled as it is used."""

    matrix: Sparse

    def __post_init__(self) -> None:
        check_sar_count(self.matrix.shape[0])

    @cached_property
    def _log_determinant(self) -> LogDeterminant:
        return LogDeterminant(self.matrix)

    @cached_property
    def _grid(self) -> Floats:
        """Values of φ to start the search from. The first and the last bound it."""
        low, high = self._log_determinant.bounds
        return np.r_[low * np.array([0.999, 0.5]), high * np.array([0, 0.4, 0.7, 0.9, 0.999])]

    def _shape(self, rho: float) -> Floats:
        spread = sparse.identity(self.matrix.shape[0]) - rho * self.matrix
        factor = linalg.cho_factor((spread.T @ spread).toarray(), overwrite_a=True)[0]
        upper = np.triu(linalg.lapack.dpotri(factor, overwrite_c=True)[0])
        return upper + np.triu(upper, 1).T

    def _derivatives(self, rho: float, shape: Floats) -> tuple[Floats, Floats]:
        """The first and second derivative of A = `shape` by φ."""
        square = self.matrix.T @ self.matrix
        change = (self.matrix + self.matrix.T - 2 * rho * square) @ shape
        first = shape @ change
        return first, 2 * (first @ change - shape @ (square @ shape))


@dataclass(frozen=True, eq=False)
class DecayEffects:
    """A has ones on its diagonal and 1/(1 + exp(d/α)) elsewhere, and φ = log α."""

    distances: Floats

    def __post_init__(self) -> None:
        check_area_count(len(self.distances))
        if not self.distances.any():
            raise InputError(
                msg("All areas lie in the same place. Choose independent area effects.")
            )

    @classmethod
    def from_shapes(cls, shapes: Shapes, progress: Progress = silent) -> DecayEffects:
        """Between centroids, in kilometres; without a coordinate system, in the layer's units."""
        count = len(shapes)
        check_area_count(count)
        upper = np.zeros((count, count))
        for row in range(count - 1):
            others = np.arange(row + 1, count)
            upper[row, others] = shapes.distances(np.full(len(others), row), others)
            progress(row / count)
        return cls((upper + upper.T) / (1 if shapes.system is None else 1000))

    @cached_property
    def _grid(self) -> Floats:
        """From where typical nearest areas correlate under 0.01, to the layer's diameter."""
        nearest = np.where(self.distances > 0, self.distances, np.inf).min(axis=1)
        low, high = np.log(np.median(nearest) / 5), np.log(self.distances.max())
        return np.linspace(low, high, int(np.ceil(high - low)) + 2)

    def _shape(self, log_range: float) -> Floats:
        # The cap keeps far pairs from becoming subnormal numbers, which are very slow.
        shape = special.expit(-np.minimum(self.distances / np.exp(log_range), 60))
        np.fill_diagonal(shape, 1)
        return shape

    def _derivatives(self, log_range: float, shape: Floats) -> tuple[Floats, Floats]:
        steps = self.distances / np.exp(log_range)
        first = steps * shape * (1 - shape)
        return first, first * (steps * (1 - 2 * shape) - 1)


SpatialEffects = Union[SarEffects, DecayEffects]
