"""Regions by Ward's clustering, in which only neighbours merge."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components

from .arrays import Floats, Ints, Sparse
from .autocorrelation._canonical_order import canonical_order
from .autocorrelation._local import standardised
from .checks import check_variable
from .libraries import optional
from .messages import InputError, msg
from .progress import Progress, silent

MOST_CHOSEN = 30
_MEAN_SIZE = 5


@dataclass(frozen=True, eq=False)
class Regions:
    """`labels` run from 1, by falling size.

    `explained[k]` is the share of the standardised fields' variance that lies between `counts[k]`
    regions, and `by_field` that share for each field, for the regions returned.
    """

    labels: Ints
    counts: Ints
    explained: Floats
    by_field: Mapping[str, float]
    is_chosen: bool

    @property
    def count(self) -> int:
        return int(self.labels.max())

    @property
    def sizes(self) -> Ints:
        return np.bincount(self.labels)[1:]

    def means(self, values: Floats) -> Floats:
        return np.bincount(self.labels, values)[1:] / self.sizes


def find_regions(
    fields: Mapping[str, Floats], matrix: Sparse, count: int = 0, progress: Progress = silent
) -> Regions:
    """A link in either direction joins two features. With 0, Caliński and Harabasz choose."""
    optional("sklearn.cluster")
    for name, values in fields.items():
        check_variable(values, name)
    scores = np.column_stack([standardised(values) for values in fields.values()])
    links = ((matrix + matrix.T) > 0).astype(float).tocsr()
    # The row order must not settle ties.
    order = canonical_order(np.unique(scores, axis=0, return_inverse=True)[1].ravel(), links)
    scores, links, n = scores[order], links[order][:, order], len(order)
    pieces, piece = connected_components(links, directed=False)
    if count and not pieces <= count <= n:
        raise InputError(
            msg(
                "The number of regions must lie between that of the map's separate parts ({parts}) "
                "and that of its features ({features}). Change it, or enter 0 to have it chosen.",
                parts=pieces,
                features=n,
            )
        )
    pairs, costs = _merges(scores, links, piece, progress)
    fewest = max(pieces, 2)
    most = max(min(MOST_CHOSEN, n // _MEAN_SIZE), fewest)
    counts = np.arange(pieces, max(most, count) + 1)
    within = np.r_[0, np.cumsum(costs)][n - counts] / scores.size
    ratio = (1 - within) * (n - counts) / np.maximum(counts - 1, 1) / np.maximum(within, 1e-12)
    chosen = count or int(counts[np.argmax(np.where(counts >= fewest, ratio, -1))])

    made = tuple(pairs[: n - chosen].T)
    groups = connected_components(sparse.csr_matrix((np.ones(n - chosen), made), (n, n)))[1]
    sizes = np.bincount(groups)
    between = [np.bincount(groups, column) ** 2 @ (1 / sizes) / n for column in scores.T]
    numbers = np.argsort(np.argsort(-sizes, kind="stable")) + 1
    labels = numbers[groups][np.argsort(order)]
    return Regions(labels, counts, 1 - within, dict(zip(fields, between)), not count)


def _merges(scores: Floats, links: Sparse, piece: Ints, progress: Progress) -> tuple[Ints, Floats]:
    """In the order of merging: a feature of each side, and the rise in the sum of squares.

    Each separate part gets its own tree, since scikit-learn would bridge the gaps, by dense
    distances. A merge can cost less than the one that made it possible, but must come after it.
    """
    ward_tree = optional("sklearn.cluster").ward_tree
    pairs, costs, turns = [], [], []
    for rows in np.split(np.argsort(piece, kind="stable"), np.cumsum(np.bincount(piece))[:-1]):
        progress(len(pairs) / len(scores))
        if len(rows) == 1:
            continue
        tree = ward_tree(scores[rows], connectivity=links[rows][:, rows], return_distance=True)
        member = rows.tolist()
        for left, right in tree[0].tolist():
            pairs.append((member[left], member[right]))
            member.append(member[left])
        costs.append(tree[-1] ** 2 / 2)
        turns.append(np.maximum.accumulate(costs[-1]))
    progress(1)
    order = np.argsort(np.concatenate(turns), kind="stable")
    return np.array(pairs)[order], np.concatenate(costs)[order]
