"""Regions by Ward's clustering, in which only neighbours merge."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from heapq import heappop, heappush

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components

from .arrays import Floats, Ints, Sparse
from .autocorrelation._canonical_order import canonical_order
from .autocorrelation._local import standardised
from .checks import check_variable
from .messages import InputError, msg
from .progress import Progress, silent

MOST_CHOSEN = 30
_MEAN_SIZE = 5
_PROGRESS_STEP = 500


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
    for name, values in fields.items():
        check_variable(values, name)
    scores = np.column_stack([standardised(values) for values in fields.values()])
    links = ((matrix + matrix.T) > 0).astype(float).tocsr()
    # The row order must not settle ties.
    order = canonical_order(np.unique(scores, axis=0, return_inverse=True)[1].ravel(), links)
    scores, links, n = scores[order], links[order][:, order], len(order)
    pieces = connected_components(links, directed=False)[0]
    if count and not pieces <= count <= n:
        raise InputError(
            msg(
                "The number of regions must lie between that of the map's separate parts ({parts}) "
                "and that of its features ({features}). Change it, or enter 0 to have it chosen.",
                parts=pieces,
                features=n,
            )
        )
    pairs, costs = _merges(scores, links, progress)
    fewest = max(pieces, 2)
    most = max(min(MOST_CHOSEN, n // _MEAN_SIZE), fewest)
    counts = np.arange(pieces, max(most, count) + 1)
    within = np.r_[0, np.cumsum(costs)][n - counts] / scores.size
    ratio = (1 - within) * (n - counts) / np.maximum(counts - 1, 1) / np.maximum(within, 1e-12)
    chosen = count or int(counts[np.argmax(np.where(counts >= fewest, ratio, -1))])

    made = tuple(pairs[: n - chosen].T)
    groups = connected_components(sparse.csr_matrix((np.ones(n - chosen), made), (n, n)))[1]
    sizes = np.bincount(groups)
    between = [float(np.sum(np.bincount(groups, column) ** 2 / sizes)) / n for column in scores.T]
    numbers = np.argsort(np.argsort(-sizes, kind="stable")) + 1
    labels = numbers[groups][np.argsort(order)]
    return Regions(labels, counts, 1 - within, dict(zip(fields, between)), not count)


def _merges(scores: Floats, links: Sparse, progress: Progress) -> tuple[Ints, Floats]:
    """In the order of merging: a feature of each side, and the rise in the sum of squares.

    These are the merges of scikit-learn's `ward_tree`, which queues every neighbour of each new
    region in a Python loop, and so takes quadratic time once a region has a long border. Here a
    region queues only its best merge with an older one, and goes by the row of one of its features.
    """
    n = len(scores)
    means, sizes, region, born = scores.copy(), np.ones(n), np.arange(n), np.arange(n)
    members = [[row] for row in range(n)]
    around = np.split(links.indices, links.indptr[1:-1])
    queue: list[tuple[float, int, int, int, int]] = []

    def offer(own: int) -> None:
        near = region[around[own]]
        near.sort(kind="stable")  # Fast on rows that are nearly in order.
        keep = near != own
        keep[1:] &= near[1:] != near[:-1]
        around[own] = near = near[keep]
        older = near[born[near] < born[own]]
        if len(older):
            gaps = means.take(older, axis=0) - means[own]
            rises = np.einsum("ij,ij->i", gaps, gaps) / (1 / sizes[older] + 1 / sizes[own])
            best = rises.argmin()
            other = int(older[best])
            heappush(queue, (float(rises[best]), int(born[own]), int(born[other]), own, other))

    for row in range(n):
        offer(row)
    pairs: list[tuple[int, int]] = []
    costs = []
    while queue:
        cost, own_birth, other_birth, own, other = heappop(queue)
        if born[own] != own_birth:
            continue
        if born[other] != other_birth:
            offer(own)
            continue
        if len(pairs) % _PROGRESS_STEP == 0:
            progress(len(pairs) / n)
        large, small = (own, other) if sizes[own] >= sizes[other] else (other, own)
        sizes[large] += sizes[small]
        means[large] += (means[small] - means[large]) * (sizes[small] / sizes[large])
        region[members[small]] = large
        members[large] += members[small]
        around[large] = np.concatenate([around[large], around[small]])
        members[small], around[small] = [], links.indices[:0]
        born[large] = born[small] = n + len(pairs)
        pairs.append((large, small))
        costs.append(cost)
        offer(large)
    return np.array(pairs), np.array(costs)
