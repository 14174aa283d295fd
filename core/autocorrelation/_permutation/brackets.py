"""Bounds on both tails under equal weights, from counting subsets of values rounded to a grid.

Rounding moves a sum of k values by a known amount at most, so counting the sums that are surely
under the observed one, and those that may be, brackets each tail. Values that lie on a grid of
their own, such as counts, are not moved at all. Measured from either end of the values, one that
alone exceeds the observed sum needs no place on the grid, which so stays fine on skewed fields.
"""

from __future__ import annotations

from collections.abc import Callable

import numpy as np
from scipy.special import comb

from ...arrays import Bools, Floats, Ints
from ...progress import Progress, part
from ..significance import ROUNDING
from .exact import same_values
from .null import Null
from .subsets import arithmetic_error, series, shares_up_to

Doubt = Callable[[Floats, Floats], Bools]
"""From lower and upper bounds on the tails, each 2 × n, to the features with an open verdict."""

_MOST_NEIGHBOURS = 256
_MOST_NOISE = 1e-8
_FEWEST_CELLS = 2**14
_CHEAP_CELLS = 2**17
_MOST_STORED = 2**24
_MOST_WORK = 2**27
_ROUNDS = 6
_STALLED = 0.7


class Brackets:
    """`low` and `high` are 2 × n: the lower tail, then the upper one.

    A tail under `floor` is not worth a costly grid: it passes every threshold as it is.
    """

    def __init__(self, null: Null, wanted: Bools, floor: float) -> None:
        self._null, self._floor = null, floor
        most = min(int(null.counts.max()), _MOST_NEIGHBOURS)
        self._k = k = np.minimum(null.counts, most).astype(np.intp)
        self._noise = arithmetic_error(null.n, most)[k]
        self._same = same_values(null)
        self._open = wanted & (null.counts <= most) & (self._noise < _MOST_NOISE)
        self.low, self.high = np.zeros((2, null.n)), np.ones((2, null.n))
        self._steps, self._gaps = np.full(null.n, np.inf), np.full(null.n, 2.0)
        self._has_ties = np.count_nonzero(np.diff(null.pool)) < null.n / 4
        self._finest = np.array(
            [
                min(_MOST_STORED // len(series(null.n, count)), _MOST_WORK // max(count, 1))
                for count in range(most + 1)
            ]
        )
        self._pools = {1: null.pool - null.pool[0], -1: null.pool[-1] - null.pool[::-1]}
        up, down = (self._top(sign) for sign in (1, -1))
        self._tops, self._signs = np.minimum(up, down), np.where(down < up, -1, 1)

    @property
    def held(self) -> Bools:
        """The features whose `high` is within `ROUNDING` of the truth, or under the floor."""
        return (self.high <= np.maximum(self.low * (1 + ROUNDING), self._floor)).all(axis=0)

    def narrow(self, progress: Progress) -> None:
        """Until the bound holds, or plainly will not."""
        cells = np.clip(self._null.n, _FEWEST_CELLS, _CHEAP_CELLS)
        first = np.flatnonzero(self._open)
        for rows in _split(first, _bands(self._k[first])):
            self._count(rows, 1, self._pools[1][-1], cells, part(progress, 0, 0))
        for turn in range(_ROUNDS):
            rows = np.flatnonzero(self._open)
            low, high = self.low[:, rows].min(axis=0), self.high[:, rows].min(axis=0)
            excess = np.log(high / (low + 3 * self._noise[rows])) / np.log1p(ROUNDING)
            finest, deep = self._finest[self._k[rows]], high <= self._floor
            cells = self._k[rows] * self._tops[rows] / self._steps[rows]
            hopeful = deep | (cells * np.minimum(excess, 64) < 2 * finest)
            chosen = hopeful & np.where(deep, excess > 1, ~self.held[rows])
            cells = np.minimum(
                cells * np.clip(1.2 * excess, 2, 16), np.where(deep, _CHEAP_CELLS, finest)
            )
            if not self._refine(rows[chosen], cells[chosen], _turn(progress, turn)):
                break

    def settle(self, held: Bools, tails: Floats, doubt: Doubt, progress: Progress) -> Bools:
        """Refines where a verdict is open, and returns where the finest grid leaves it so.

        `tails` stand for the features that are not `held`.
        """

        def open_verdicts() -> Bools:
            return held & doubt(np.where(held, self.low, tails), np.where(held, self.high, tails))

        for turn in range(_ROUNDS):
            found = open_verdicts()
            rows = np.flatnonzero(found & self._open)
            cells = 6 * self._k[rows] * self._tops[rows] / self._steps[rows]
            finest = self._finest[self._k[rows]]
            if not self._refine(rows, np.minimum(cells, finest), _turn(progress, turn)):
                return found
        return open_verdicts()

    def _sums(self, rows: Ints | slice, sign: int) -> tuple[Floats, Floats]:
        """The observed sums as measured from one end of the values, and what counts as a tie."""
        null, k = self._null, self._k[rows]
        end = null.pool[0 if sign > 0 else -1]
        sums = sign * (null.observed[rows] - k * end)
        return sums, null.tolerance[rows] + 8 * np.finfo(float).eps * k * (abs(end) + np.abs(sums))

    def _top(self, sign: int) -> Floats:
        """The largest value that a sum no larger than the observed one can hold."""
        pool, (sums, ties) = self._pools[sign], self._sums(slice(None), sign)
        tops, reach = np.full(len(pool), pool[-1]), sums + ties
        inside = np.flatnonzero(reach < pool[-1])
        tops[inside] = pool[pool.searchsorted(reach[inside], "right") - 1]
        return tops

    def _refine(self, rows: Ints, cells: Floats, progress: Progress) -> bool:
        """Features of like scale share a grid. Returns whether any had a finer one to try."""
        cells = np.maximum(cells, _FEWEST_CELLS)
        spans = self._k[rows] * self._tops[rows]
        finer = 1.4 * spans / cells < self._steps[rows]
        rows, cells, whole = rows[finer], cells[finer], self._pools[1][-1]
        scales = np.log2(whole / np.maximum(self._tops[rows], whole * 1e-30)).astype(int) // 2
        labels = 8 * scales * self._signs[rows] + _bands(self._k[rows])
        groups = _split(np.arange(len(rows)), labels)
        for done, group in enumerate(groups):
            some = rows[group]
            sign, top = self._signs[some[0]], self._tops[some].max()
            if not scales[group[0]]:
                sign, top = 1, whole
            most = self._k[some].max()
            shares = self._k[some] * self._tops[some] / (most * top) if top else 1.0
            size = 2 ** (np.ceil(2 * np.log2(np.max(cells[group] / shares))) / 2)
            step = part(progress, done / len(groups), (done + 1) / len(groups))
            self._count(some, sign, top, min(size, self._finest[most]), step)
        return bool(groups)

    def _count(self, rows: Ints, sign: int, top: float, cells: float, progress: Progress) -> None:
        rows = rows[np.argsort(self._k[rows].astype(np.int16), kind="stable")]
        null, k, pool = self._null, self._k[rows], self._pools[sign]
        kept = pool[: pool.searchsorted(top, "right")]
        step = _step(kept, k[-1] * top / cells) if top else 1.0
        levels = np.rint(kept / step)
        errors = kept - levels * step
        own = sign * (null.own[rows] - null.pool[0 if sign > 0 else -1])
        own = np.where(own <= top, np.rint(own / step), -1).astype(np.intp)
        sums, ties = self._sums(rows, sign)
        surely_under = np.ceil((sums - ties - k * errors.max()) / step) - 1
        maybe_equal = np.floor((sums + ties - k * errors.min()) / step)
        limits = np.clip([surely_under, maybe_equal], -1, k * levels[-1]).astype(np.intp)
        under, up_to = shares_up_to(levels.astype(np.intp), null.n, own, k, limits, progress)

        # Between the two lie ties alone if nothing was rounded, and else at least those seen.
        tied = np.where(k * np.ptp(errors) <= ties, up_to - under, self._same[rows])
        low = np.array([under + tied, 1 - up_to + tied])[::sign] - self._noise[rows]
        high = np.array([up_to, 1 - under])[::sign] + self._noise[rows]
        ways = np.minimum(comb(null.n - 1, np.arange(k[-1] + 1)), 1e300).round()[k]
        few = np.flatnonzero(ways * self._noise[rows] < 0.1)
        low[:, few], high[:, few] = (
            np.rint(t[:, few] * ways[few]) / ways[few] for t in (low, high)
        )
        self.low[:, rows] = np.maximum(self.low[:, rows], low)
        self.high[:, rows] = np.minimum(self.high[:, rows], high)
        self._record(rows, up_to - under - tied, step)

    def _record(self, rows: Ints, gaps: Floats, step: float) -> None:
        """A gap shrinks with the step, but for ties off the grid, such as ln 2 + ln 3 = ln 6."""
        before, shrinking = self._gaps[rows], step / self._steps[rows]
        stalled = (gaps > _STALLED * before) & (shrinking < 1 / 4)
        if self._has_ties:
            tails = self.high[:, rows].min(axis=0)
            lasting = (gaps - shrinking * before) / np.maximum(1 - shrinking, 0.5)
            stalled |= (lasting > np.maximum(gaps / 2, ROUNDING * tails / 2)) & (before < tails)
        self._open[rows] = (gaps > self._noise[rows]) & ~stalled & (shrinking != 1)
        self._gaps[rows], self._steps[rows] = gaps, step


def _step(values: Floats, wanted: float) -> float:
    """The values' own unit, by Euclid's algorithm, unless it is much finer than `wanted`."""
    top, gaps = values[-1], np.diff(values)
    unit = gaps[gaps > 1e-9 * top].min()
    while unit > wanted / 2:
        rest = np.abs(values - unit * np.rint(values / unit))
        if rest.max() < 1e-3 * unit:
            return float(top / round(top / unit))
        unit = rest[rest >= 1e-3 * unit].min()
    return wanted


def _bands(counts: Ints) -> Ints:
    """A few hubs must not make every feature's grid long."""
    return np.log2(np.maximum((counts - 1) / 12, 1)).astype(int)


def _split(rows: Ints, labels: Ints) -> list[Ints]:
    return [rows[labels == label] for label in np.unique(labels)]


def _turn(progress: Progress, turn: int) -> Progress:
    return part(progress, 1 - 0.5**turn, 1 - 0.5 ** (turn + 1))
