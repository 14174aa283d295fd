"""log|I − ρW| and the range of ρ, for any number of fits on one matrix."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from functools import cached_property

import numpy as np
from scipy import sparse
from scipy.interpolate import CubicSpline

from ...arrays import Floats, Sparse
from ...messages import InputError, msg
from ...progress import Progress, silent
from ._factorisation import DenseFactor, Factoriser, SparseFactor
from ._spectrum import Spectrum, sketched_spectrum, symmetric_twin, whole_spectrum

EIGENVALUE_LIMIT = 1000
"""Up to this many features, dense n × n arrays are used and everything is exact."""

_KNOT_SPACING = 0.08
_STENCIL = np.arange(-2, 3)
_TO_POLYNOMIAL = np.linalg.inv(np.vander(_STENCIL, increasing=True))


class LogDeterminant:
    """Call it with ρ. `matrix` is non-negative with a zero diagonal, and may be asymmetric.

    Small matrices use their eigenvalues, and large ones a sparse LU factorisation per ρ, which
    is remembered. `progress` creeps towards 1 with each factorisation, and can cancel.
    """

    def __init__(self, matrix: Sparse, progress: Progress = silent) -> None:
        self.matrix = sparse.csr_matrix(matrix, dtype=float, copy=True)
        self.matrix.sum_duplicates()
        self.matrix.eliminate_zeros()
        if self.matrix.diagonal().any() or (self.matrix.data < 0).any():
            raise ValueError("expected non-negative weights with a zero diagonal")
        if not self.matrix.nnz:
            raise InputError(msg("No feature has a neighbour under these weights."))
        self.n = int(self.matrix.shape[0])
        self.uses_eigenvalues = self.n <= EIGENVALUE_LIMIT
        self._progress = progress
        self._steps = 0
        self._factoriser = Factoriser(self.matrix)
        self._values: dict[float, float] = {0.0: 0.0}
        self._held: tuple[bytes, DenseFactor | SparseFactor] | None = None

    def __call__(self, rho: float) -> float:
        """The exact value."""
        if self.uses_eigenvalues:
            return float(self.spectrum.log_determinant(rho))
        if rho not in self._values:
            self._factor(rho)
        return self._values[rho]

    def by_row(self, rho: Floats | float) -> float:
        """log|I − diag(ρ)W|, for a ρ per feature."""
        return self._factor(rho).log_determinant()

    @property
    def bounds(self) -> tuple[float, float]:
        """The open range of ρ: one over the lowest and the highest real part of an eigenvalue."""
        return 1 / self.spectrum.lowest, 1 / self.spectrum.highest

    @property
    def has_real_eigenvalues(self) -> bool:
        """True for symmetric weights, also after their rows are rescaled."""
        return self._twin is not None

    def derivatives(self, rho: float) -> tuple[float, float, float]:
        """The value and its two derivatives, −tr G and −tr G², where G = W(I − ρW)⁻¹.

        For a large matrix they come from a quartic through the five nearest points of a fixed
        grid, so nearby calls cost nothing, and the answer does not depend on earlier calls.
        """
        if rho == 0:
            return 0.0, 0.0, -self._trace_of_square
        if self.uses_eigenvalues:
            return self.spectrum.derivatives(rho)
        low, high = self.bounds
        position = float(self._logit(rho)) / _KNOT_SPACING
        knots = self._from_logit((round(position) + _STENCIL) * _KNOT_SPACING)
        quartic = np.polynomial.Polynomial(_TO_POLYNOMIAL @ [self(knot) for knot in knots])
        value, first, second = (quartic.deriv(k)(position - round(position)) for k in range(3))
        slope = (1 / (rho - low) + 1 / (high - rho)) / _KNOT_SPACING
        bend = (1 / (high - rho) ** 2 - 1 / (rho - low) ** 2) / _KNOT_SPACING
        return value, first * slope, second * slope**2 + first * bend

    def sketch(self, rho: Floats) -> Floats:
        """Values for a whole array of ρ at no cost. Rough for a large matrix: for searches only."""
        return self.spectrum.log_determinant(rho)

    def sketch_derivatives(self, rho: float) -> tuple[float, float, float]:
        return self.spectrum.derivatives(rho)

    def curve(self) -> Callable[[Floats], Floats]:
        """A fast function of an array of ρ, for integrating or sampling over the whole range.

        For a large matrix it is a spline through 65 exact values, good to about 1e-6 × n.
        """
        if self.uses_eigenvalues:
            return self.spectrum.log_determinant
        tail = np.array([5.5, 6, 6.5, 7, 8, 9, 10.5, 12])
        middle = np.linspace(-5, 5, 49)
        logits = np.concatenate([-tail[::-1], middle, tail])
        spline = CubicSpline(logits, [self(rho) for rho in self._from_logit(logits)])
        return lambda rho: spline(self._logit(rho))

    def solve(self, rho: Floats | float, values: Floats, transposed: bool = False) -> Floats:
        """(I − ρW)⁻¹ times a vector or an n × k array. The last factorisation is kept."""
        if not np.any(rho):
            return np.array(values, dtype=float)
        return self._factor(rho).solve(np.asarray(values, dtype=float), transposed)

    def checkpoint(self) -> None:
        """Report some progress, which lets the user cancel."""
        self._steps += 1
        self._progress(self._steps / (self._steps + 8))

    def _factor(self, rho: Floats | float) -> DenseFactor | SparseFactor:
        key = np.asarray(rho, dtype=float).tobytes()
        if self._held is None or self._held[0] != key:
            self._held = None  # A large factor takes gigabytes, so never hold two.
            self.checkpoint()
            # Elsewhere the system is definite or an H-matrix, and stable without pivoting.
            pivoting = not self.has_real_eigenvalues and np.min(rho) <= -self.bounds[1]
            self._held = key, self._factoriser(rho, bool(pivoting))
            if np.ndim(rho) == 0:
                self._values[float(rho)] = self._held[1].log_determinant()
        return self._held[1]

    def _logit(self, rho: Floats | float) -> Floats:
        """The scale on which the log-determinant stays smooth up to its bounds."""
        low, high = self.bounds
        return np.log((rho - low) / (high - rho))

    def _from_logit(self, logits: Floats) -> Floats:
        low, high = self.bounds
        return low + (high - low) / (1 + np.exp(-logits))

    @cached_property
    def _twin(self) -> Sparse | None:
        return symmetric_twin(self.matrix)

    @cached_property
    def _trace_of_square(self) -> float:
        return float(self.matrix.multiply(self.matrix.T).sum())

    @cached_property
    def spectrum(self) -> Spectrum:
        """All the eigenvalues of a small matrix, and a sketch of a large one's."""
        find = whole_spectrum if self.uses_eigenvalues else sketched_spectrum
        real = self.has_real_eigenvalues
        spectrum = find(self._twin if real else self.matrix, real)
        sums = self.matrix @ np.ones(self.n)
        highest = min(spectrum.highest, sums.max())
        equal_sums = sums[self.matrix.indices].min() > (1 - 1e-12) * sums.max()
        # One-way chains have only zero eigenvalues, which would set no bounds at all.
        if equal_sums or highest < 1e-6 * sums.max():
            highest = float(f"{sums.max():.13g}")
        lowest = max(spectrum.lowest, -highest) if spectrum.lowest < -1e-6 * highest else -highest
        values = spectrum.values + (
            spectrum.values.real.clip(lowest, highest) - spectrum.values.real
        )
        return replace(spectrum, values=values, lowest=float(lowest), highest=float(highest))
