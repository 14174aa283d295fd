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
from .draws import Block, Deck, accumulate
from .null import Null

_WORK_PER_CARD = 15
_TILE_ROWS = 256
_TILE_CELLS = 2**17
_UNPADDED = 24


def _bars(null: Null, features: Ints, signs: Floats) -> Floats:
    return signs * null.observed[features] - null.tolerance[features]


def _groups(widths: Ints, signs: Floats, key: Floats) -> Iterator[Ints]:
    """The tails that share a width and a sign, by rising `key`."""
    order = np.argsort(key)
    labels = (2 * widths + (signs > 0))[order]
    regrouped = np.argsort(labels, kind="stable")
    yield from np.split(order[regrouped], np.flatnonzero(np.diff(labels[regrouped])) + 1)


class SumCounter:
    """For equal weights: features with k neighbours share the sums of k cards, sorted once."""

    def __init__(self, null: Null, deck: Deck, features: Ints, signs: Floats) -> None:
        self._counts, self._signs = null.counts[features], signs
        self._bars = _bars(null, features, signs)
        self._swapped_bars = self._bars + signs * null.own[features]
        self._positions = deck.positions(null.own[features])
        self._groups = [(g, self._bars[g]) for g in _groups(self._counts, signs, self._bars)]

    def count(self, block: Block, stop: Event) -> tuple[Ints, float]:
        sums = accumulate(block.values)
        hits = self._own_card_correction(block, sums)
        for tails, bars in self._groups:
            row = sums[self._counts[tails[0]] - 1]
            if self._signs[tails[0]] > 0:
                beyond = row.compress(row >= bars[0])
            else:
                beyond = -row.compress(row <= -bars[0])
            beyond.sort()
            hits[tails] += len(beyond) - np.searchsorted(beyond, bars)
        return hits, _WORK_PER_CARD * block.cells.size

    def _own_card_correction(self, block: Block, sums: Floats) -> Ints:
        slots, draws = block.locate(self._positions)
        holds = slots < self._counts
        draws += (self._counts - 1) * sums.shape[1]
        signed = sums.ravel().take(draws)
        signed *= self._signs
        change = (signed >= self._swapped_bars).view(np.int8) - (signed >= self._bars).view(np.int8)
        change *= holds
        return change.sum(axis=0)


@dataclass(frozen=True, eq=False)
class _Tile:
    """Tails that are multiplied together. Only a draw whose reach is `need` or more can hit."""

    tails: Ints
    weights: Floats
    need: float


class ProductCounter:
    """For unequal weights and local Geary: the weights times the draws, a tile at a time.

    Deep in a tail nearly every draw misses, and a bound shows that without multiplying:
    - Σw·v ≤ ‖w‖·‖v₊‖ (Cauchy and Schwarz), and likewise downwards;
    - Σw·(v − own)² ≥ least w · Σ(v − v̄)²;
    - √Σw·(v − own)² ≤ ‖v‖ + |own|·√Σw.
    The part that depends on the draw alone is its reach. Reading the reserve in place of one's
    own card never turns a draw that is out of reach into a hit.
    """

    def __init__(self, null: Null, deck: Deck, features: Ints, signs: Floats) -> None:
        self._squared, self._signs, self._own = null.squared, signs, null.own[features]
        self._bars = _bars(null, features, signs)
        self._positions = deck.positions(self._own)
        self._groups: list[list[_Tile]] = []
        widths = _padded(null.counts[features])
        for tails in _groups(widths, signs, self._own):
            weights = null.sorted_weights(features[tails], widths[tails[0]])
            need = self._need(tails, weights)
            order = np.argsort(need, kind="stable")
            tiles = np.array_split(order, -(-len(order) // _TILE_ROWS))
            self._groups.append([_Tile(tails[t], weights[t], need[t[0]]) for t in tiles])

    def _need(self, tails: Ints, weights: Floats) -> Floats:
        bars, own = self._bars[tails], self._own[tails]
        if not self._squared:
            return np.maximum(bars, 0) ** 2 / np.einsum("ij,ij->i", weights, weights)
        if self._signs[tails[0]] < 0:
            return bars / np.maximum(weights[:, -1], 1e-100)
        beyond = np.sqrt(np.maximum(bars, 0)) - np.abs(own) * np.sqrt(weights.sum(axis=1))
        return np.maximum(beyond, 0) ** 2

    def _reach(self, values: Floats, sign: float) -> Floats:
        """Per number of slots and draw."""
        if not self._squared:
            part = np.maximum(values, 0) if sign > 0 else np.minimum(values, 0)
            return accumulate(np.square(part, out=part))
        squares = accumulate(values**2)
        if sign > 0:
            return squares
        sums = accumulate(values.copy())
        sums *= sums
        sums /= np.arange(1, len(values) + 1)[:, None]
        squares *= 1 - 1e-12  # So that rounding errs towards keeping a draw.
        return np.subtract(sums, squares, out=sums)

    def count(self, block: Block, stop: Event) -> tuple[Ints, float]:
        hits = np.zeros(len(self._bars), dtype=np.int64)
        work = 1.5 * _WORK_PER_CARD * block.cells.size
        reaches: dict[float, Floats] = {}
        for tiles in self._groups:
            sign, width = self._signs[tiles[0].tails[0]], tiles[0].weights.shape[1]
            if sign not in reaches:
                reaches[sign] = self._reach(block.values, sign)
            reach, values = reaches[sign][width - 1], block.values[:width]
            kept = np.arange(len(reach))
            for tile in tiles:
                within = np.flatnonzero(reach >= tile.need)
                if stop.is_set() or not len(within):
                    break
                if len(within) < 0.8 * len(kept):
                    kept, reach, values = kept[within], reach[within], values.take(within, axis=1)
                hits[tile.tails] = self._tile_hits(tile, block, kept, values)
                work += len(tile.tails) * len(kept) * (0.6 + width * (1 + self._squared) / 20)
        return hits, work

    def _tile_hits(self, tile: _Tile, block: Block, kept: Ints, values: Floats) -> Ints:
        """`values` are those of the draws `kept`."""
        own, bars = self._own[tile.tails], self._bars[tile.tails]
        weights = tile.weights * self._signs[tile.tails[0]]
        slots, draws = block.locate(self._positions[tile.tails])
        shuffles, rows = np.nonzero(slots < len(values))
        slots, draws = slots[shuffles, rows], draws[shuffles, rows]
        columns = np.minimum(np.searchsorted(kept, draws), len(kept) - 1)
        columns[kept[columns] != draws] = -1
        swaps = weights[rows, slots] * (own**2 if self._squared else -own)[rows]
        if self._squared:
            bars = bars - own**2 * weights.sum(axis=1)
            weights = np.hstack([weights, -2 * own[:, None] * weights])
        hits = np.zeros(len(bars), dtype=np.int64)
        step = min(_TILE_CELLS // len(bars), 2**15)
        for first in range(0, len(kept), step):
            some = values[:, first : first + step]
            sums = weights @ (np.vstack([some**2, some]) if self._squared else some)
            here = np.flatnonzero((columns >= first) & (columns < first + step))
            sums[rows[here], columns[here] - first] += swaps[here]
            hits += (sums >= bars[:, None]).view(np.uint8).sum(axis=1, dtype=np.uint16)
        return hits


def _padded(counts: Ints) -> Ints:
    """Large neighbour counts are rounded up, so that enough features share a product."""
    steps = 2 ** np.maximum(np.log2(counts).astype(int) - 2, 0)
    rounded = np.minimum(-(-counts // steps) * steps, counts.max())
    return np.where(counts <= _UNPADDED, counts, rounded)
