"""What a weights matrix is like: neighbour counts, islands, components and symmetry."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.sparse.csgraph import connected_components

from ..arrays import Floats, Ints
from ..messages import Message, plural
from .matrix import Weights


@dataclass(frozen=True, eq=False)
class Summary:
    """`component` numbers the separate groups of features from 1, the largest first."""

    weights: Weights
    component: Ints
    row_sums: Floats
    one_way_links: int
    symmetric: bool
    warnings: tuple[Message, ...]

    @property
    def n_islands(self) -> int:
        return int(self.weights.islands.sum())

    @property
    def n_components(self) -> int:
        return int(self.component.max())


def summarise(weights: Weights) -> Summary:
    matrix = weights.matrix
    labels = connected_components(matrix, connection="weak")[1]
    sizes = np.bincount(labels)
    rank = np.argsort(np.argsort(-sizes, kind="stable"))
    mirror = matrix.T.tocsr()
    both_ways = matrix.astype(bool).multiply(mirror.astype(bool)).nnz
    symmetric = both_ways == matrix.nnz and np.allclose(matrix.data, mirror.data, 1e-9, 0)
    groups = int((sizes > 1).sum())
    split = plural(
        "The links form {n} separate group of features, with no path from one to another.",
        "The links form {n} separate groups of features, with no path from one to another.",
        groups,
    )
    return Summary(
        weights,
        rank[labels] + 1,
        np.asarray(matrix.sum(axis=1)).ravel(),
        matrix.nnz - both_ways,
        bool(symmetric),
        (split,) if groups > 1 else (),
    )
