"""Counting the draws in a block that are at least as extreme as what was observed.

A counter is given tails: a feature and a sign each. A draw is a hit when sign·T ≥ bar.
`count` returns the hits per tail, and the work done in about nanoseconds. The work is computed,
not timed, so that the same input always gets the same draws.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from threading import Event

import numpy as np

from ...arrays import Floats, Ints
from ...progress import Progress
from .draws import CACHE_CELLS, Block, Deck, accumulate
from .null import Null

_WORK_PER_CARD = 15
_CELLS_PER_BAR = 32
_TILE_ROWS = 256
_TILE_CELLS = 2**17
_UNPADDED = 24
_SUM_CELLS = 128


def _bars(null: Null, features: Ints, signs: Floats) -> Floats:
    return signs * null.observed[features] - null.tolerance[features]


def _groups(widths: Ints, signs: Floats, key: Floats) -> Iterator[Ints]:
    """The tails that share a width and a sign, by rising `key`."""
    order = np.argsort(key)
    labels = (2 * widths + (signs > 0))[order]
    regrouped = np.argsort(labels, kind="stable")
    yield from np.split(order[regrouped], np.flatnonzero(np.diff(labels[regrouped])) + 1)


class _Ladder:
    """Rising bars, and a grid that tells for most sums how many of the bars they reach.

    Only a sum that shares a grid cell with a bar needs a search. That is several times quicker
    than sorting the sums, and exact, because a larger sum never falls in a lower cell.
    """

    def __init__(self, bars: Floats) -> None:
        self.bars = bars
        self._size = min(_CELLS_PER_BAR * len(bars), 2**20)
        self._low, high = bars[[len(bars) // 200, -1 - len(bars) // 200]]
        self._scale = (self._size - 2) / (high - self._low) if high > self._low else 1.0
        inside = np.bincount(self._cells(bars), minlength=self._size + 1)
        self._reached = np.cumsum(inside, dtype=np.int32)
        self._reached[inside > 0] = -1

    def _cells(self, sums: Floats) -> Ints:
        cells = (sums - self._low) * self._scale + 1
        return cells.clip(0, self._size, out=cells).astype(np.intp)

    def hits(self, sums: Floats) -> Ints:
        """How many of the sums reach each bar."""
        reached = self._reached.take(self._cells(sums))
        doubtful = np.flatnonzero(reached < 0)
        reached[doubtful] = self.bars.searchsorted(sums[doubtful], "right")
        return np.bincount(reached, minlength=len(self.bars) + 1)[:0:-1].cumsum()[::-1]


class SumCounter:
    """For equal weights: all features with k neighbours share the same sums of k cards."""

    def __init__(self, null: Null, deck: Deck, features: Ints, signs: Floats) -> None:
        self._counts, self._signs = null.counts[features].astype(np.intp), signs
        self._bars = _bars(null, features, signs)
        self._swapped_bars = self._bars + signs * null.own[features]
        self._positions = deck.positions(null.own[features])
        groups = _groups(self._counts, signs, self._bars)
        self._groups = [(tails, _Ladder(self._bars[tails])) for tails in groups]

    def count(self, block: Block, stop: Event) -> tuple[Ints, float]:
        sums = accumulate(block.values)
        hits = self._own_card_correction(block)
        for tails, ladder in self._groups:
            row, lowest = sums[self._counts[tails[0]] - 1], ladder.bars[0]
            upper = self._signs[tails[0]] > 0
            beyond = row.compress(row >= lowest) if upper else -row.compress(row <= -lowest)
            if len(beyond):
                hits[tails] += ladder.hits(beyond)
        return hits, _WORK_PER_CARD * block.cells.size

    def _own_card_correction(self, block: Block) -> Ints:
        """The hits that a tail gains or loses by reading the reserve in place of its own card."""
        change = np.zeros(len(self._bars), dtype=np.int64)
        ends = self._counts * block.stride
        last_slots = ends - block.stride
        step = max(CACHE_CELLS // len(change), 1)
        for start in range(0, len(block.cells), step):
            cells = block.cells[start : start + step].take(self._positions, axis=1)
            holds = cells < ends
            cells &= block.stride - 1
            cells += last_slots
            sums = block.table.take(cells, mode="clip")
            sums *= self._signs
            gains = (sums >= self._swapped_bars).view(np.int8) - (sums >= self._bars).view(np.int8)
            gains *= holds.view(np.int8)
            change += gains.sum(axis=0, dtype=np.int32)
        return change


@dataclass(frozen=True, eq=False)
class _Tile:
    """Tails that are multiplied together. Only a draw whose reach is `need` or more can hit."""

    tails: Ints
    weights: Floats
    need: float


class _Envelope:
    """For local Geary's lower tails: the least reach with which a draw of a given sum can hit."""

    def __init__(self, own: Floats, need: Floats, width: int) -> None:
        low, high = np.quantile(own, [0.01, 0.99])
        step = max(high - low, np.sqrt(np.abs(need).min() / width), 1e-100) / (_SUM_CELLS / 2)
        start = (low + high - _SUM_CELLS * step) / 2
        self._scale, self._shift = 1 / (step * width), start / step
        # The cells overlap a little, for rounding, and the outer ones have no end.
        edges = start + step * np.arange(_SUM_CELLS + 1)
        edges[[0, -1]] = -np.inf, np.inf
        self._needs = np.array(
            [
                (need + width * (own - own.clip(left, right)) ** 2).min()
                for left, right in zip(edges[:-1] - step / 8, edges[1:] + step / 8)
            ]
        )

    def need(self, sums: Floats) -> Floats:
        cells = sums * self._scale
        cells -= self._shift
        return self._needs.take(cells.clip(0, _SUM_CELLS - 1, out=cells).astype(np.intp))


@dataclass(frozen=True, eq=False)
class _Group:
    """The tails of one width and sign, by rising need."""

    sign: float
    tiles: list[_Tile]
    envelope: _Envelope | None


class ProductCounter:
    """For unequal weights and local Geary: the weights times the draws, a tile at a time.

    Deep in a tail nearly every draw misses, and a bound shows that without multiplying:
    - Σw·v ≤ ‖w‖·‖v₊‖ (Cauchy and Schwarz), and likewise downwards;
    - Σw·(v − own)² ≥ least w · (Σ(v − v̄)² + k·(v̄ − own)²);
    - √Σw·(v − own)² ≤ ‖v‖ + |own|·√Σw.
    The part that depends on the draw alone is its reach. Reading the reserve in place of one's
    own card never turns a draw that is out of reach into a hit.
    """

    def __init__(
        self, null: Null, deck: Deck, features: Ints, signs: Floats, progress: Progress
    ) -> None:
        self._squared, self._signs, self._own = null.squared, signs, null.own[features]
        self._bars = _bars(null, features, signs)
        self._positions = deck.positions(self._own)
        self._groups: list[_Group] = []
        widths = _padded(null.counts[features])
        for tails in _groups(widths, signs, self._own):
            weights = null.sorted_weights(features[tails], widths[tails[0]], progress)
            need = self._need(tails, weights)
            order = np.argsort(need, kind="stable")
            rows = np.array_split(order, -(-len(order) // _TILE_ROWS))
            tiles, sign = [_Tile(tails[t], weights[t], need[t[0]]) for t in rows], signs[tails[0]]
            is_near = null.squared and sign < 0
            envelope = _Envelope(self._own[tails], need, weights.shape[1]) if is_near else None
            self._groups.append(_Group(sign, tiles, envelope))

    def _need(self, tails: Ints, weights: Floats) -> Floats:
        bars, own = self._bars[tails], self._own[tails]
        if not self._squared:
            return np.maximum(bars, 0) ** 2 / np.einsum("ij,ij->i", weights, weights)
        if self._signs[tails[0]] < 0:
            return bars / np.maximum(weights[:, -1], 1e-100)
        beyond = np.sqrt(np.maximum(bars, 0)) - np.abs(own) * np.sqrt(weights.sum(axis=1))
        return np.maximum(beyond, 0) ** 2

    def _reaches(self, values: Floats) -> Iterator[tuple[_Group, Ints, Floats]]:
        """Each group, with the draws that can hit and their reach. The groups' widths rise."""
        first, second, term = np.zeros((3, values.shape[1]))
        done = 0
        for group in self._groups:
            width = group.tiles[0].weights.shape[1]
            for row in values[done:width]:
                if self._squared:
                    first += row
                    second += np.square(row, out=term)
                else:
                    first += np.square(np.minimum(row, 0, out=term), out=term)
                    second += np.square(np.maximum(row, 0, out=term), out=term)
            done, least = width, group.tiles[0].need
            if group.envelope is None:
                reach = second if group.sign > 0 else first
                kept = (reach >= least).nonzero()[0]
            else:
                reach = np.square(first, out=term)
                reach *= (1 + 1e-12) / width  # So that rounding errs towards keeping a draw.
                reach -= second
                kept = (reach >= group.envelope.need(first)).nonzero()[0]
            yield group, kept, reach[kept]

    def count(self, block: Block, stop: Event) -> tuple[Ints, float]:
        hits = np.zeros(len(self._bars), dtype=np.int64)
        work = 1.5 * _WORK_PER_CARD * block.values.size
        for group, kept, reach in self._reaches(block.values):
            factors = block.take(group.tiles[0].weights.shape[1], kept)
            if self._squared:
                factors = np.concatenate([factors**2, factors])
            for tile in group.tiles:
                within = (reach >= tile.need).nonzero()[0]
                if stop.is_set() or not len(within):
                    break
                if len(within) < 0.8 * len(kept):
                    kept, reach, factors = kept[within], reach[within], factors.take(within, axis=1)
                hits[tile.tails] = self._tile_hits(tile, block, kept, factors)
                work += len(tile.tails) * len(kept) * (0.6 + len(factors) / 20)
        return hits, work

    def _tile_hits(self, tile: _Tile, block: Block, kept: Ints, factors: Floats) -> Ints:
        """`factors` are the values of the draws `kept`; for local Geary, under their squares."""
        own, bars = self._own[tile.tails], self._bars[tile.tails]
        weights = tile.weights * self._signs[tile.tails[0]]
        rows, slots, columns = _own_cards(
            block, self._positions[tile.tails], kept, weights.shape[1]
        )
        swaps = weights[rows, slots] * (own**2 if self._squared else -own)[rows]
        if self._squared:
            bars = bars - own**2 * weights.sum(axis=1)
            weights = np.concatenate([weights, -2 * own[:, None] * weights], axis=1)
        hits = np.zeros(len(bars), dtype=np.int64)
        step = min(_TILE_CELLS // len(bars), 2**15, len(kept))
        room = np.empty(len(bars) * step)
        edges = columns.searchsorted(np.arange(0, len(kept) + step, step))
        for first, start, end in zip(range(0, len(kept), step), edges, edges[1:]):
            some = factors[:, first : first + step]
            sums = room[: len(bars) * some.shape[1]].reshape(len(bars), -1)
            np.matmul(weights, some, out=sums)
            sums[rows[start:end], columns[start:end] - first] += swaps[start:end]
            hits += (sums >= bars[:, None]).view(np.uint8).sum(axis=1, dtype=np.uint16)
        return hits


def _own_cards(block: Block, positions: Ints, kept: Ints, width: int) -> tuple[Ints, Ints, Ints]:
    """Where these cards lie in the kept draws: which card, its slot, and its place in `kept`."""
    slots, draws = (each.ravel() for each in block.places(positions))
    found = (slots < width).nonzero()[0]
    slots, draws = slots[found], draws[found]
    columns = np.asarray(kept.searchsorted(draws))
    order = (kept.take(columns, mode="clip") == draws).nonzero()[0]
    order = order[columns[order].argsort()]
    return found[order] % len(positions), slots[order], columns[order]


def _padded(counts: Ints) -> Ints:
    """Large neighbour counts are rounded up, so that enough features share a product."""
    steps = 2 ** np.maximum(np.log2(counts).astype(int) - 2, 0)
    rounded = np.minimum(-(-counts // steps) * steps, counts.max())
    return np.where(counts <= _UNPADDED, counts, rounded)
