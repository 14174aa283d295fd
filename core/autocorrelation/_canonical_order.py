"""An order of the features that follows from their values and links, not from their rows."""

from __future__ import annotations

import numpy as np
from scipy import sparse

from ..arrays import Floats, Ints, Sparse

_ROUNDS = 200


def canonical_order(values: Floats, matrix: Sparse) -> Ints:
    """The rows by rising value, with ties settled by what surrounds each feature.

    Each round hashes a feature's label with its neighbours', in integers, whose sums do not
    depend on their order. Features that stay alike mirror one another, so any one can go first.
    """
    ranks = np.unique(values, return_inverse=True)[1]
    distinct = ranks.max() + 1
    labels = _mixed(ranks.astype(np.uint64))
    strengths = _mixed(matrix.data.astype(np.float32).view(np.uint32).astype(np.uint64))
    links = sparse.csr_matrix(
        (strengths | np.uint64(1), matrix.indices, matrix.indptr), matrix.shape
    )
    for _ in range(_ROUNDS):
        if distinct == len(values):
            break
        labels = _mixed(labels + _mixed(links @ labels + _mixed(links.T @ labels)))
        ordered = np.sort(labels)
        tied = ordered[1:][ordered[1:] == ordered[:-1]]
        if len(values) - len(tied) == distinct:
            labels[np.argmax(labels == tied[0])] ^= np.uint64(1)
        distinct = len(values) - len(tied)
    return np.lexsort((labels, ranks))


def _mixed(labels: Ints) -> Ints:
    """A one-to-one scramble of 64-bit integers, with the constants of SplitMix64."""
    labels = labels + np.uint64(0x9E3779B97F4A7C15)
    for shift, factor in ((30, 0xBF58476D1CE4E5B9), (27, 0x94D049BB133111EB)):
        labels = (labels ^ (labels >> np.uint64(shift))) * np.uint64(factor)
    return labels ^ (labels >> np.uint64(31))
