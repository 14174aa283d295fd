"""Cholesky factors of sparse positive definite matrices, and chosen entries of their inverses.

Nested dissection cuts the pattern into a tree of blocks, each of which is factorised densely
(the multifrontal method). Takahashi's recurrence then runs down the same tree. scipy has neither.

    plan = Dissection(pattern)      once
    factor = plan.factor(matrix)    for each matrix within that pattern
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import linalg, sparse
from scipy.sparse import csgraph

from .arrays import Floats, Ints, Sparse
from .progress import Progress, silent

_LEAF = 96  # Smaller blocks save arithmetic, but cost more in Python than they save.


@dataclass(eq=False)
class _Block:
    """Its front is its `own` rows followed by the later rows that they touch, its `border`.

    The pattern's `entries` go to the flat `places` of the front, and the border to the rows
    `in_parent` of its parent's.
    """

    own: slice
    children: list[_Block]
    border: Ints
    entries: slice
    places: Ints
    in_parent: Ints

    @property
    def size(self) -> int:
        return int(self.own.stop - self.own.start)


class Dissection:
    """The order of elimination for a pattern. A factor will hold `factor_size` numbers."""

    def __init__(self, pattern: Sparse, progress: Progress = silent) -> None:
        self.n = int(pattern.shape[0])
        graph = sparse.csr_matrix(abs(pattern) + abs(pattern.T) + sparse.identity(self.n))
        self._progress = progress
        self._cuts: list[tuple[Ints, list[int]]] = []
        self._cut(graph, np.arange(self.n))
        self._order = np.concatenate([nodes for nodes, _ in self._cuts])
        lower = sparse.tril(graph[self._order][:, self._order], format="csc")
        columns = np.repeat(np.arange(self.n), np.diff(lower.indptr))
        self._pairs = self._order[lower.indices], self._order[columns]
        self._blocks: list[_Block] = []
        start = 0
        for nodes, below in self._cuts:
            stop, children = start + len(nodes), [self._blocks[child] for child in below]
            entries = slice(lower.indptr[start], lower.indptr[stop])
            rows = lower.indices[entries]
            front = np.unique(np.concatenate([rows, *(child.border for child in children)]))
            for child in children:
                child.in_parent = np.searchsorted(front, child.border)
            places = np.searchsorted(front, rows) * len(front) + columns[entries] - start
            border = front[len(nodes) :]
            block = _Block(slice(start, stop), children, border, entries, places, border[:0])
            self._blocks.append(block)
            start = stop
        self.factor_size = sum(b.size * (b.size + len(b.border)) for b in self._blocks)

    def _cut(self, graph: Sparse, nodes: Ints) -> list[int]:
        """Add the blocks of `nodes`, children first, and return those that have no parent yet."""
        self._progress(min(len(self._cuts) * _LEAF / (4 * self.n), 1))
        below: list[int] = []
        if len(nodes) > _LEAF:
            first, second, separator = _halves(graph)
            for half in filter(len, (first, second)):
                below += self._cut(graph[half][:, half], nodes[half])
            nodes = nodes[separator]
        if not len(nodes):
            return below
        self._cuts.append((nodes, below))
        return [len(self._cuts) - 1]

    def factor(self, matrix: Sparse, progress: Progress = silent) -> Cholesky:
        """`matrix` is symmetric, and lies within the pattern. `LinAlgError` if not definite."""
        matrix = sparse.csr_matrix(matrix)
        matrix.sum_duplicates()
        values, parts = np.asarray(matrix[self._pairs], dtype=float).ravel(), []
        updates: dict[_Block, Floats] = {}
        for block in self._blocks:
            progress(block.own.start / self.n)
            size = block.size
            front = np.zeros((size + len(block.border),) * 2)
            front.ravel()[block.places] = values[block.entries]
            for child in block.children:
                front.ravel()[_square(child.in_parent, len(front))] += updates.pop(child).ravel()
            # Only the front's lower triangle is filled, and only that is read.
            root = linalg.cholesky(front[:size, :size], lower=True, check_finite=False)
            inverse = linalg.lapack.dtrtri(root, lower=True, overwrite_c=True)[0]
            side = front[size:, :size] @ inverse.T
            updates[block] = front[size:, size:] - side @ side.T
            parts.append((block, inverse, side))
        return Cholesky(self._order, self._pairs, parts)


@dataclass(frozen=True, eq=False)
class Cholesky:
    """For each block, the inverse of its diagonal part of L, and the part of L below that."""

    _order: Ints
    _pairs: tuple[Ints, Ints]
    _parts: list[tuple[_Block, Floats, Floats]]

    def log_determinant(self) -> float:
        return -2 * float(np.log(np.concatenate([p[1].diagonal() for p in self._parts])).sum())

    def solve(self, values: Floats) -> Floats:
        """The inverse times a vector or an n × k array."""
        x = np.asarray(values, dtype=float)[self._order]
        for block, inverse, side in self._parts:
            x[block.own] = inverse @ x[block.own]
            x[block.border] -= side @ x[block.own]
        for block, inverse, side in reversed(self._parts):
            x[block.own] = inverse.T @ (x[block.own] - side.T @ x[block.border])
        solution = np.empty_like(x)
        solution[self._order] = x
        return solution

    def selected_inverse(self, progress: Progress = silent) -> Sparse:
        """The inverse's exact entries on the pattern and the diagonal."""
        count, values = len(self._order), np.empty(len(self._pairs[0]))
        borders: dict[_Block, Floats] = {}
        for block, inverse, side in reversed(self._parts):
            progress(1 - block.own.stop / count)
            outer, reach = borders.pop(block, np.empty((0, 0))), side @ inverse
            cross = -outer @ reach
            front = np.block([[inverse.T @ inverse - reach.T @ cross, cross.T], [cross, outer]])
            values[block.entries] = front.ravel()[block.places]
            for child in block.children:
                borders[child] = front[np.ix_(child.in_parent, child.in_parent)]
        values[self._pairs[0] == self._pairs[1]] /= 2
        half = sparse.csr_matrix((values, self._pairs), shape=(count, count))
        return half + half.T


def _square(rows: Ints, width: int) -> Ints:
    return (rows[:, None] * width + rows).ravel()


def _halves(graph: Sparse) -> tuple[Ints, Ints, Ints]:
    """Two sets of nodes with no link between them, and the separator that is left."""
    count = graph.shape[0]
    order = csgraph.breadth_first_order(graph, 0, return_predecessors=False)
    if len(order) < count:
        labels = csgraph.connected_components(graph, directed=False)[1]
        low = labels <= np.abs(np.cumsum(np.bincount(labels))[:-1] - count / 2).argmin()
        return np.flatnonzero(low), np.flatnonzero(~low), order[:0]
    cuts = []
    # Sweeps from far ends cross the map by its narrow side. The thinnest cut is kept.
    for start in (-1, -1, count // 2):
        order = csgraph.breadth_first_order(graph, order[start], return_predecessors=False)
        first, rest = order[: count * 9 // 20], order[count * 9 // 20 :]
        touched = graph @ np.bincount(first, minlength=count) > 0
        cuts.append((first, rest[~touched[rest]], rest[touched[rest]]))
    return min(cuts, key=lambda cut: len(cut[2]))
