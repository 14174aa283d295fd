"""Sparse matrices built from the weights."""

from __future__ import annotations

import numpy as np
from scipy import sparse

from ..arrays import Floats, Sparse
from ..limits import check_links

_DENSE_SHARE = 0.02  # Of a dense product's multiplications.


def filter_matrix(matrix: Sparse, rho: Floats | float) -> Sparse:
    """I − ρW, where ρ is a number or one for each feature."""
    size = matrix.shape[0]
    scaled = sparse.diags(np.full(size, rho, dtype=float)) @ matrix
    return sparse.csr_matrix(sparse.identity(size) - scaled)


def product(left: Sparse, right: Sparse) -> Sparse:
    """Refuses one with too many entries, and is not slow when the weights link nearly all pairs."""
    pairs = left.getnnz(axis=0).astype(float) @ right.getnnz(axis=1)
    check_links(min(int(pairs), left.shape[0] * right.shape[1]))
    if pairs > _DENSE_SHARE * left.shape[0] * left.shape[1] * right.shape[1]:
        return sparse.csr_matrix(left.toarray() @ right.toarray())
    return sparse.csr_matrix(left @ right)
