"""Neighbours of a higher order."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from itertools import islice

import numpy as np
from scipy import sparse

from ..arrays import Sparse
from ..limits import check_links
from ..progress import Progress, part, silent
from ._sparse import blocks
from .matrix import Weights


def rings(weights: Weights, progress: Progress = silent) -> Iterator[Sparse]:
    """Boolean matrices of the neighbours of order 1, 2, …, for as long as there are any.

    `progress` is only called with 0, so that a long step can be cancelled.
    """
    step = weights.matrix.astype(bool)
    reached, ring = sparse.identity(weights.n, dtype=bool, format="csr"), step
    while ring.nnz:
        yield ring
        reached = reached + ring
        ring = _next_ring(ring, step, reached, progress)


def neighbours_of_order(
    weights: Weights, order: int, include_lower: bool = False, progress: Progress = silent
) -> Weights:
    """Binary weights between features whose shortest path has exactly `order` links.

    Order 1 is `weights` itself, values included.
    """
    if order == 1:
        return weights
    matrix = sparse.csr_matrix(weights.matrix.shape, dtype=bool)
    for done, ring in enumerate(islice(rings(weights, part(progress, 0, 0)), order), 1):
        if include_lower or done == order:
            matrix = matrix + ring
        progress(done / order)
    return replace(weights, matrix=matrix)


def _next_ring(ring: Sparse, step: Sparse, reached: Sparse, progress: Progress) -> Sparse:
    """In blocks of rows, so that the limit on links is met before the memory is taken."""
    size = ring.shape[0]
    parts, links = [], reached.nnz - size
    for block in blocks(np.minimum(ring @ np.diff(step.indptr).astype(np.int64), size)):
        progress(0)
        parts.append((ring[block] @ step) > reached[block])
        links += parts[-1].nnz
        check_links(links)
    return sparse.vstack(parts, format="csr")
