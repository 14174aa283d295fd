"""Both tails for every feature: counted, drawn or, past the cap, approximated."""

from __future__ import annotations

import math
import os
from dataclasses import dataclass

import numpy as np

from ...arrays import Bools, Floats, Ints
from ...progress import Progress, part
from .brackets import Brackets, Doubt
from .exact import are_few, exact_tails, least_tails
from .null import Null
from .saddlepoint import approximate_tails
from .sequential import Plan, draw_tails

WORK_BUDGET = 3e10
_EXPECTED_HITS = 10
_FEWEST_AUTOMATIC = 99_999
_CHECKED_HITS = 25
_CHECKED_FEATURES = 100
_NARROW = 24
_MOST_THREADS = 8


@dataclass(frozen=True, eq=False)
class Permuted:
    """Per feature. `upper` tells which tail is the smaller; `hits` and `draws` are that tail's.

    `draws` is 0 where every arrangement was counted. `tails` are the lower and the upper one, as
    2 × n, and `least` the least that the data allow. `floor` is the least tail that the draws can
    give, or 0 when they set no limit. `rounded` tails were counted on a grid, and are upper bounds;
    for `undecided` ones, even the finest grid left a verdict open.
    """

    tails: Floats
    upper: Bools
    hits: Ints
    draws: Ints
    approximated: Bools
    least: Floats
    floor: float
    saddlepoint_error: float
    rounded: Bools
    undecided: Bools

    @property
    def p(self) -> Floats:
        """Two-sided."""
        return np.minimum(2 * self.tails.min(axis=0), 1)


def automatic_draws(cut_off: float) -> int:
    """Enough for about ten hits in one tail when the two-sided p-value is `cut_off`."""
    return max(math.ceil(2 * _EXPECTED_HITS / cut_off - 1e-6) - 1, _FEWEST_AUTOMATIC)


def permute(
    null: Null,
    draws: int,
    automatic: bool,
    seed: int,
    threads: int,
    progress: Progress,
    doubt: Doubt | None = None,
) -> Permuted:
    """`automatic` draws may be capped, and give way to counting wherever that holds its bound."""
    tails = np.ones((2, null.n))
    hits, drawn = np.zeros((2, 2, null.n), dtype=np.int64)
    capped = np.zeros(null.n, dtype=bool)
    few = are_few(null, draws)
    tails[:, few] = exact_tails(null, np.flatnonzero(few), part(progress, 0, 0.02))

    countable = ~few & null.equal & (automatic and not null.squared)
    brackets, rounded, undecided = None, np.zeros_like(few), np.zeros_like(few)
    if countable.any():
        brackets = Brackets(null, countable, 1 / (draws + 1))
        progress(0.02)
        brackets.narrow(part(progress, 0.02, 0.2))
        rounded = brackets.held
    counted = few | rounded

    families = _families(null, ~counted)
    marks = np.linspace(0.2 if brackets else 0.02, 0.9, len(families) + 1)
    threads = threads or min(os.cpu_count() or 1, _MOST_THREADS)
    for features, start, end in zip(families, marks, marks[1:]):
        share = max(len(features) / null.n, 1 / len(families))
        plan = Plan(draws, WORK_BUDGET * share if automatic else math.inf, seed, threads)
        tally = draw_tails(null, features, plan, part(progress, start, end))
        hits[:, features], drawn[:, features] = tally.hits, tally.draws
        tails[:, features] = (tally.hits + 1) / (tally.draws + 1)
        capped[features] = tally.capped

    upper = tails[1] < tails[0]
    tail, hits, drawn = (np.where(upper, both[1], both[0]) for both in (tails, hits, drawn))
    beyond = capped & (hits == 0)
    error = math.nan
    if beyond.any():
        rows, signs = np.flatnonzero(beyond), np.where(upper, 1.0, -1.0)
        checking = part(progress, 0.9, 0.92)
        error = _saddlepoint_error(null, tail, np.where(capped, hits, 0), signs, checking)
        guess = approximate_tails(null, rows, signs[rows], part(progress, 0.92, 0.96))
        tails[upper[rows].astype(int), rows] = np.minimum(tail[rows], guess)
    least = least_tails(null)
    tails = np.where(few, tails, np.maximum(tails, np.maximum(least, 1e-300)))
    if brackets:
        if doubt:
            undecided = brackets.settle(rounded, tails, doubt, part(progress, 0.96, 1))
        tails = np.where(rounded, brackets.high, tails)
        upper = np.where(rounded, tails[1] < tails[0], upper)
    floor = 0.0 if counted.all() or beyond.any() else 1 / (draws + 1)
    return Permuted(tails, upper, hits, drawn, beyond, least, floor, error, rounded, undecided)


def _saddlepoint_error(
    null: Null, tail: Floats, hits: Ints, signs: Floats, progress: Progress
) -> float:
    """The factor that the approximation stays within, for nine in ten of the most extreme
    features that the draws did measure. NaN when there are too few of those."""
    rows = np.flatnonzero((hits >= _CHECKED_HITS) & (tail < 0.01))
    if len(rows) < 5:
        return math.nan
    rows = rows[np.lexsort((null.own[rows], tail[rows]))[:_CHECKED_FEATURES]]
    guess = np.maximum(approximate_tails(null, rows, signs[rows], progress), 1e-300)
    return float(np.exp(np.quantile(np.abs(np.log(guess / tail[rows])), 0.9)))


def _families(null: Null, drawn: Bools) -> list[Ints]:
    """Features that share draws. A few hubs must not make every feature's draws wide."""
    bands = np.ceil(np.log2(np.maximum(null.counts / _NARROW, 1)) / 3).astype(int)
    labels = 2 * bands + (null.equal & (not null.squared))
    return [np.flatnonzero(drawn & (labels == label)) for label in np.unique(labels[drawn])]
