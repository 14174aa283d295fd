"""Tail probabilities by counting every arrangement, and the least that a tail can be."""

from __future__ import annotations

import itertools

import numpy as np
from scipy.special import gammaln

from ...arrays import Bools, Floats, Ints
from ...progress import Progress
from .null import Null

_MOST_ARRANGEMENTS = 200_000
_MOST_CELLS = 2_000_000


def are_few(null: Null, draws: int) -> Bools:
    """The features whose arrangements are quicker to count than `draws` are to draw."""
    count = np.exp(np.minimum(_log_arrangements(null), 50)).round()
    few = (count <= min(draws, _MOST_ARRANGEMENTS)) & (count * null.counts <= _MOST_CELLS)
    return few | (null.counts == 1)


def exact_tails(null: Null, features: Ints, progress: Progress) -> Floats:
    """The lower and the upper tail of each feature, as 2 × len(features)."""
    tails = np.empty((2, len(features)))
    counts, equal = null.counts[features], null.equal[features]
    tails[:, counts == 1] = _one_neighbour(null, features[counts == 1])
    done = 0
    for count, same in sorted(set(zip(counts[counts > 1].tolist(), equal[counts > 1].tolist()))):
        arrange = itertools.combinations if same else itertools.permutations
        flat = itertools.chain.from_iterable(arrange(range(null.n - 1), count))
        picks = np.fromiter(flat, dtype=np.intp).reshape(-1, count)
        for column in np.flatnonzero((counts == count) & (equal == same)):
            tails[:, column] = _enumerated(null, features[column], picks)
            done += 1
            progress(done / len(features))
    return tails


def least_tails(null: Null) -> Floats:
    """Bounds, as 2 × n, that no arrangement could take a feature's lower and upper tail under.

    The most extreme arrangement is one of few when neighbours are few, and has many equals
    when the extreme value is tied.
    """
    pool, own = null.pool, null.own
    ends = [(pool == end).sum() - (own == end) for end in (pool[0], pool[-1])]
    if null.squared:
        _, group, sizes = np.unique(own, return_inverse=True, return_counts=True)
        ends = [sizes[group] - 1, np.where(own - pool[0] > pool[-1] - own, *ends)]
    log_tails = np.tile(-_log_arrangements(null), (2, 1))
    for log_tail, ties in zip(log_tails, ends):
        tied = ties > null.counts
        counts = null.counts[tied]
        log_tail[tied] = _log_ordered(ties[tied], counts) - _log_ordered(null.n - 1, counts)
    return np.exp(log_tails)


def same_values(null: Null) -> Floats:
    """The share of each feature's sets of neighbours that hold just the values observed."""
    log_sets: np.ndarray = np.zeros(null.n)
    if (null.pool[1:] == null.pool[:-1]).any():
        _, ranks, sizes = np.unique(null.own, return_inverse=True, return_counts=True)
        rows, around = np.repeat(np.arange(null.n), null.counts), ranks[null.neighbours]
        keys, times = np.unique((rows * null.n + around)[sizes[around] > 1], return_counts=True)
        rows, around = np.divmod(keys, null.n)
        choices = _log_ordered(sizes[around] - (around == ranks[rows]), times) - gammaln(times + 1)
        log_sets = np.bincount(rows, choices, null.n)
    return np.exp(log_sets - _log_arrangements(null))


def _log_ordered(size: Ints | int, count: Ints) -> Floats:
    return gammaln(size + 1) - gammaln(size - count + 1)


def _log_arrangements(null: Null) -> Floats:
    counts = np.arange(null.counts.max() + 1)
    ordered = _log_ordered(null.n - 1, counts)[null.counts]
    return ordered - null.equal * gammaln(counts + 1)[null.counts]


def _enumerated(null: Null, feature: int, picks: Ints) -> tuple[float, float]:
    own, start = null.own[feature], null.starts[feature]
    others = np.delete(null.pool, np.searchsorted(null.pool, own))
    sums = null.terms(others, own)[picks] @ null.weights[start : start + picks.shape[1]]
    gaps, tolerance = sums - null.observed[feature], null.tolerance[feature]
    return float(np.mean(gaps <= tolerance)), float(np.mean(gaps >= -tolerance))


def _one_neighbour(null: Null, features: Ints) -> Floats:
    own, observed, tolerance = (a[features] for a in (null.own, null.observed, null.tolerance))

    def share_up_to(limit: Floats) -> Floats:
        if not null.squared:
            return (np.searchsorted(null.pool, limit, "right") - (own <= limit)) / (null.n - 1)
        radius = np.sqrt(np.maximum(limit, 0))
        near = np.searchsorted(null.pool, own + radius, "right")
        near -= np.searchsorted(null.pool, own - radius, "left")
        return np.where(limit < 0, 0, near - 1) / (null.n - 1)

    return np.array([share_up_to(observed + tolerance), 1 - share_up_to(observed - tolerance)])
