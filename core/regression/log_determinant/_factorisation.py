"""LU factors of I − ρW, for determinants and solves."""

from __future__ import annotations

import numpy as np
from scipy import linalg, sparse
from scipy.sparse.linalg import splu

from ...arrays import Floats, Ints, Sparse

_ALWAYS_DENSE = 120
_DENSE_SHARE = 0.1


def is_dense(matrix: Sparse) -> bool:
    """Whether a dense copy is the faster form; it then takes at most 7 times the memory."""
    size = matrix.shape[0]
    return bool(size <= _ALWAYS_DENSE or matrix.nnz > _DENSE_SHARE * size**2)


class DenseFactor:
    def __init__(self, scaled: Floats) -> None:
        scaled[np.diag_indices_from(scaled)] += 1
        self._factors = linalg.lu_factor(scaled, overwrite_a=True, check_finite=False)

    def log_determinant(self) -> float:
        return float(np.log(np.abs(self._factors[0].diagonal())).sum())

    def solve(self, values: Floats, transposed: bool = False) -> Floats:
        return linalg.lu_solve(self._factors, values, int(transposed), check_finite=False)


class SparseFactor:
    """Of a matrix whose rows and columns are in `order`, or are yet to be ordered."""

    def __init__(self, system: Sparse, order: Ints | None, pivoting: bool) -> None:
        self._order = order
        try:
            self.factors = splu(
                system,
                "MMD_AT_PLUS_A" if order is None else "NATURAL",
                diag_pivot_thresh=0.1 if pivoting else 0.0,
                relax=1,
                panel_size=1 if system.nnz < 500_000 else 8,
                options={"SymmetricMode": True, "Equil": False},
            )
        except RuntimeError as error:
            if "singular" in str(error):
                raise
            raise MemoryError from error  # SuperLU's way of saying that an allocation failed.

    def log_determinant(self) -> float:
        return float(np.log(np.abs(self.factors.U.diagonal())).sum())

    def solve(self, values: Floats, transposed: bool = False) -> Floats:
        side = "T" if transposed else "N"
        if self._order is None:
            return self.factors.solve(values, side)
        solution = np.empty(values.shape)
        solution[self._order] = self.factors.solve(values[self._order], side)
        return solution


class Factoriser:
    """Factorises I − diag(ρ)W for many ρ, and finds the fill-reducing order only once."""

    def __init__(self, matrix: Sparse) -> None:
        self._matrix = matrix
        self._order: Ints | None = None
        self._pattern: Sparse = None

    def __call__(self, rho: Floats | float, pivoting: bool) -> DenseFactor | SparseFactor:
        size = self._matrix.shape[0]
        by_row = np.broadcast_to(rho, size)
        if is_dense(self._matrix):
            scaled = self._matrix.toarray()
            scaled *= -by_row[:, None]
            return DenseFactor(scaled)
        if self._pattern is None:
            self._pattern = (self._matrix + sparse.identity(size)).tocsc()
        system = self._pattern.copy()
        system.data *= -(by_row if self._order is None else by_row[self._order])[system.indices]
        system.data[system.indices == np.repeat(np.arange(size), np.diff(system.indptr))] = 1
        factor = SparseFactor(system, self._order, pivoting)
        if self._order is None:
            self._order = np.argsort(factor.factors.perm_c)
            self._pattern = self._pattern[:, self._order].tocsr()[self._order].tocsc()
        return factor
