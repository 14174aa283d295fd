"""Making sparse matrices of links without passing the limit on their number."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np
from scipy import sparse

from ..arrays import Floats, Ints, Sparse
from ..limits import check_links
from ..progress import Progress, silent

BLOCK_LINKS = 2_000_000


def directed(size: int, first: Ints, second: Ints, values: Floats | None = None) -> Sparse:
    """Repeated pairs add up. Without `values` the matrix is boolean."""
    data = np.ones(len(first), dtype=bool) if values is None else values
    return sparse.csr_matrix((data, (first, second)), shape=(size, size))


def mutual(size: int, first: Ints, second: Ints, values: Floats | None = None) -> Sparse:
    """As `directed`, with each pair entered both ways."""
    one_way = directed(size, first, second, values)
    return one_way + one_way.T


def origins(matrix: Sparse) -> Ints:
    """The row of each stored entry."""
    return np.repeat(np.arange(matrix.shape[0], dtype=matrix.indices.dtype), np.diff(matrix.indptr))


def with_values(links: Sparse, values: Floats) -> Sparse:
    return sparse.csr_matrix((values, links.indices, links.indptr), shape=links.shape)


def entries(matrix: Sparse, first: Ints, second: Ints) -> np.ndarray:
    if not len(first):
        return np.empty(0, dtype=matrix.dtype)
    return np.asarray(matrix[first, second]).ravel()


def row_extremes(links: Sparse, values: Floats, extreme: Any = np.maximum) -> Floats:
    """The largest (or smallest) of each row's `values`; zero for an empty row."""
    filled = np.diff(links.indptr) > 0
    found = np.zeros(len(filled))
    found[filled] = extreme.reduceat(values, links.indptr[:-1][filled])
    return found


def all_pairs(size: int) -> Sparse:
    check_links(size * (size - 1))
    others = np.arange(size - 1, dtype=np.int32)
    columns = (others + (others >= np.arange(size)[:, None])).ravel()
    starts = np.arange(size + 1) * (size - 1)
    return sparse.csr_matrix((np.ones(len(columns), dtype=bool), columns, starts), (size, size))


def windows(count: int, step: int, progress: Progress = silent) -> Iterator[slice]:
    """Slices that cover `count` items; at least one, so that results can be concatenated."""
    for start in range(0, max(count, 1), step):
        progress(start / max(count, 1))
        yield slice(start, start + step)


def blocks(costs: Floats, progress: Progress = silent) -> Iterator[slice]:
    """Runs of rows whose `costs` add up to about `BLOCK_LINKS`."""
    cuts = np.flatnonzero(np.diff(np.cumsum(costs, dtype=np.int64) // BLOCK_LINKS)) + 1
    for start, stop in zip([0, *cuts], [*cuts, len(costs)]):
        progress(start / max(len(costs), 1))
        yield slice(start, stop)


def sharing(members: Sparse, progress: Progress = silent) -> Sparse:
    """`members @ members.T`: the features (rows) that have a column in common."""
    columns = members.T.tocsr()
    sizes = np.diff(columns.indptr).astype(np.int64)
    crowd = int(sizes.max(initial=0))
    check_links(crowd * (crowd - 1))
    parts, links = [], -members.shape[0]
    for block in blocks(members.astype(bool) @ sizes, progress):
        parts.append(members[block] @ columns)
        links += parts[-1].nnz
        check_links(links)
    return sparse.vstack(parts, format="csr")


def spread_places(links: Sparse, place: Ints) -> Sparse:
    """Links among places as links among the features at them. One place's features are linked."""
    if links.shape[0] == len(place):
        return links[place][:, place]
    links = links + sparse.identity(links.shape[0], dtype=bool, format="csr")
    crowds = np.bincount(place)
    check_links(int(crowds @ (links @ crowds)) - len(place))
    spread = links[place][:, place]
    spread.data[spread.indices == origins(spread)] = False
    spread.eliminate_zeros()
    return spread
