"""Weights with unknown parameters: the shares of a mix, or the exponent of a distance decay."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np
from scipy import sparse

from ...arrays import Floats, Sparse
from ...limits import check_links
from ...messages import InputError, msg
from ...weights._sparse import entries, origins, row_extremes, with_values
from ...weights.decay import without_zeros

STEEPEST = 10.0
_LEAST_SHARE = 1e-4


@dataclass(frozen=True, eq=False)
class Family:
    """`values` gives the weights of `links` at a point. The search also tries each `rival`.

    Each parameter lies between `low` and `high`. For shares the parameters are all but the last,
    so their sum may not pass `high` either.
    """

    links: Sparse
    values: Callable[[Floats], Floats]
    start: Floats
    rivals: Sequence[Floats]
    low: float
    high: float

    def matrix(self, point: Floats) -> Sparse:
        """With rows that sum to one, as later steps will use it."""
        values = self.values(point)
        sums = row_extremes(self.links, values, np.add)
        return with_values(self.links, values / np.repeat(sums, np.diff(self.links.indptr)))


def mixes(candidates: Sequence[Sparse], names: Sequence[str]) -> Family:
    """Of row-standardised `candidates`. The rivals are the candidates alone."""
    check_links(sum(matrix.nnz for matrix in candidates))
    links = sparse.csr_matrix(sum(candidates))
    links.sort_indices()
    parts = np.array([entries(each, origins(links), links.indices) for each in candidates])
    _check_distinct(parts, names)
    # A feature with neighbours in one candidate only would lose them all at a share of zero.
    filled = np.array([np.diff(each.indptr) > 0 for each in candidates])
    low, count = _LEAST_SHARE * bool((filled != filled[0]).any()), len(candidates)
    alone = (low + (1 - count * low) * np.eye(count))[:, :-1]
    equal = np.full(count - 1, 1 / count)
    return Family(links, lambda point: all_shares(point) @ parts, equal, [*alone], low, 1 - low)


def all_shares(point: Floats) -> Floats:
    return np.append(point, 1 - point.sum())


def decays(links: Sparse, distances: Floats) -> Family:
    """1/d^θ on `links`. The rivals are the customary θ = 1 and θ = 2."""
    logs = np.log(without_zeros(distances)[0])
    logs -= np.repeat(row_extremes(links, logs, np.minimum), np.diff(links.indptr))
    if logs.max() < 1e-6:
        raise InputError(
            msg(
                "All neighbours of each feature are equally far from it, so no decay can be "
                "estimated. Raise the number of neighbours."
            )
        )
    rivals = [np.array([1.0]), np.array([2.0])]
    return Family(
        links, lambda point: np.exp(-point[0] * logs), np.array([3.0]), rivals, 0, STEEPEST
    )


def _check_distinct(parts: Floats, names: Sequence[str]) -> None:
    sizes, axes = np.linalg.eigh(parts @ parts.T)
    if sizes[0] < 1e-10 * sizes[-1]:
        raise InputError(
            msg(
                "These candidates cannot be told apart: {names}. Once their rows sum to one, one "
                "of them repeats another, or is a mix of the others. Leave it out.",
                names=[name for name, share in zip(names, axes[:, 0]) if abs(share) > 1e-4],
            )
        )
