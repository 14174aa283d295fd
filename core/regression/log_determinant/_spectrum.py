"""The eigenvalues of a weights matrix: all of them when it is small, a sketch when it is large."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import linalg
from scipy.sparse import csgraph

from ...arrays import Floats, Sparse

_LANCZOS_STEPS = 80
_ARNOLDI_STEPS = 40


@dataclass(frozen=True, eq=False)
class Spectrum:
    """Eigenvalues with their multiplicities, and the range of their real parts."""

    values: np.ndarray
    counts: np.ndarray
    lowest: float
    highest: float

    def log_determinant(self, rho: Floats | float) -> Floats:
        return (np.log(1 - np.multiply.outer(rho, self.values)) @ self.counts).real

    def derivatives(self, rho: float) -> tuple[float, float, float]:
        ratios = self.values / (1 - rho * self.values)
        first, second = -(ratios @ self.counts).real, -(ratios**2 @ self.counts).real
        return float(self.log_determinant(rho)), float(first), float(second)


def symmetric_twin(matrix: Sparse) -> Sparse | None:
    """A symmetric matrix with the same eigenvalues, if `matrix` is one with rescaled rows."""
    mirror = matrix.T.tocsr()
    if not (
        np.array_equal(matrix.indptr, mirror.indptr)
        and np.array_equal(matrix.indices, mirror.indices)
    ):
        return None
    counts = np.diff(matrix.indptr)
    rows = np.repeat(np.arange(len(counts)), counts)
    gaps = np.log(matrix.data / mirror.data)

    def balances(levels: Floats) -> bool:
        return bool(np.abs(levels[matrix.indices] - levels[rows] - gaps).max() < 1e-9)

    # Row-standardised binary weights are the usual case, and need no search.
    if not (balances(np.log(counts.clip(1))) or balances(_row_levels(matrix, rows, gaps))):
        return None
    mirror.data = np.sqrt(matrix.data) * np.sqrt(mirror.data)
    return mirror


def _row_levels(matrix: Sparse, rows: np.ndarray, gaps: Floats) -> Floats:
    """log d such that d_i w_ij = d_j w_ji along a spanning forest."""
    size = matrix.shape[0]
    roots = np.unique(csgraph.connected_components(matrix)[1], return_index=True)[1]
    parents = csgraph.dijkstra(
        matrix, indices=roots, unweighted=True, min_only=True, return_predecessors=True
    )[1]
    parents[roots] = roots
    levels = np.zeros(size)
    upwards = matrix.indices == parents[rows]
    levels[rows[upwards]] = -gaps[upwards]
    while (parents[parents] != parents).any():
        levels, parents = levels + levels[parents], parents[parents]
    return levels


def whole_spectrum(matrix: Sparse, symmetric: bool) -> Spectrum:
    values = (linalg.eigvalsh if symmetric else linalg.eigvals)(matrix.toarray())
    return Spectrum(values, np.ones(len(values)), values.real.min(), values.real.max())


def sketched_spectrum(matrix: Sparse, symmetric: bool) -> Spectrum:
    """Gauss quadrature from one random vector. Its range is widened by the Ritz residuals."""
    size = matrix.shape[0]
    projected, remainder = _krylov(matrix, symmetric)
    if symmetric:
        values, vectors = linalg.eigh(projected)
        shares = vectors[0] ** 2
    else:
        values, vectors = linalg.eig(projected)
        shares = vectors[0] * np.linalg.pinv(vectors)[:, 0]
    slack = remainder * np.abs(vectors[-1])
    first, last = values.real.argmin(), values.real.argmax()
    return Spectrum(
        values, size * shares, values[first].real - slack[first], values[last].real + slack[last]
    )


def _krylov(matrix: Sparse, symmetric: bool) -> tuple[Floats, float]:
    """Arnoldi's process; with a symmetric matrix, Lanczos's, which keeps only two vectors.

    ARPACK would give the two ends alone, and slowly, as the eigenvalues of a map crowd there.
    """
    size = matrix.shape[0]
    steps = _LANCZOS_STEPS if symmetric else _ARNOLDI_STEPS
    basis = [np.random.default_rng(0).choice([-1.0, 1.0], size) / np.sqrt(size)]
    projected = np.zeros((steps + 1, steps))
    for step in range(steps):
        vector = matrix @ basis[-1]
        before = np.linalg.norm(vector)
        for row, earlier in enumerate(basis, step + 1 - len(basis)):
            projected[row, step] = earlier @ vector
            vector -= projected[row, step] * earlier
        projected[step + 1, step] = length = np.linalg.norm(vector)
        if length <= 1e-10 * before:
            break
        basis = [*(basis[-1:] if symmetric else basis), vector / length]
    return projected[: step + 1, : step + 1], float(length)
