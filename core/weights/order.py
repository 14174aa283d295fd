"""Neighbours of a higher order."""

from __future__ import annotations

from dataclasses import replace

from scipy import sparse

from ..arrays import Sparse
from ..limits import check_links
from ..progress import Progress, silent
from .matrix import Weights

_BLOCK_LINKS = 5_000_000


def neighbours_of_order(
    weights: Weights, order: int, include_lower: bool = False, progress: Progress = silent
) -> Weights:
    """Binary weights between features whose shortest path has exactly `order` links.

    Order 1 is `weights` itself, values included.
    """
    if order == 1:
        return weights
    step = weights.matrix.astype(bool)
    reached, ring = step + sparse.identity(weights.n, dtype=bool, format="csr"), step
    for done in range(1, order):
        ring = _next_ring(ring, step, reached)
        if not ring.nnz:
            break
        reached = reached + ring
        progress(done / (order - 1))
    return replace(weights, matrix=reached if include_lower else ring)


def _next_ring(ring: Sparse, step: Sparse, reached: Sparse) -> Sparse:
    """In blocks of rows, so that the limit on links is met before the memory is taken."""
    size = ring.shape[0]
    widest = min(int((ring @ step.getnnz(axis=1)).max()), size)
    rows = max(_BLOCK_LINKS // max(widest, 1), 1)
    blocks, links = [], reached.nnz
    for start in range(0, size, rows):
        blocks.append((ring[start : start + rows] @ step) > reached[start : start + rows])
        links += blocks[-1].nnz
        check_links(links)
    return sparse.vstack(blocks, format="csr")
