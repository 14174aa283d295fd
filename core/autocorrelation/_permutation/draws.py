"""Blocks of random neighbours, which all features share."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...arrays import Floats, Ints
from .null import Null

CACHE_CELLS = 2**16
"""Arrays are worked through in pieces of about this size, which stay in the cache."""


@dataclass(frozen=True, eq=False)
class Deck:
    """The n − 1 values other than the median, which is 0 and is kept in reserve.

    Where a draw holds a feature's own card, that feature reads the reserve in its place. So
    every feature draws from exactly the other n − 1 values, and loses no draws.
    """

    cards: Floats

    @classmethod
    def of(cls, null: Null) -> Deck:
        return cls(np.delete(null.pool, null.n // 2))

    def positions(self, own: Floats) -> Ints:
        """Tied values share a card, which keeps the result free of the row order."""
        return np.minimum(np.searchsorted(self.cards, own), len(self.cards) - 1)

    def deal(self, width: int, count: int, generator: np.random.Generator) -> Block:
        """`count` draws of `width` distinct cards.

        Each shuffle is dealt into as many draws as it fills. Nothing is ever rejected, so the
        cost per card is the same for 3 neighbours and for all pairs.
        """
        size = len(self.cards)
        hands = min(size // width, count)
        shuffles = -(-count // hands)
        stride = 1 << (count - 1).bit_length()
        unused = width * stride
        # What gets shuffled is where each card goes, so that a feature can find its own at once.
        cells = np.empty((shuffles, size), dtype=np.intp)
        first = (np.arange(hands) + stride * np.arange(width)[:, None]).ravel()
        np.add(first, hands * np.arange(shuffles)[:, None], out=cells[:, : len(first)])
        cells[:, len(first) :] = unused
        cells[-1, : len(first)].reshape(width, hands)[:, count - (shuffles - 1) * hands :] = unused
        table = np.empty(unused + 1)
        step = max(CACHE_CELLS // size, 1)
        for start in range(0, shuffles, step):
            rows = cells[start : start + step]
            generator.permuted(rows, axis=1, out=rows)
            table[rows.ravel()] = np.tile(self.cards, len(rows))
        return Block(table[:-1].reshape(width, stride)[:, :count], table, cells, stride)


@dataclass(frozen=True, eq=False)
class Block:
    """`values[slot, draw]`, of which a feature with k neighbours reads the first k slots.

    `cells[shuffle, card]` is slot × `stride` + draw, an index into `table`, which holds the values
    flat. A card that was not dealt has the slot after the last. `stride` is a power of two.
    """

    values: Floats
    table: Floats
    cells: Ints
    stride: int


def accumulate(rows: Floats) -> Floats:
    """Running sums over the slots, in place. `cumsum` is several times slower on this axis."""
    for slot in range(1, len(rows)):
        rows[slot] += rows[slot - 1]
    return rows
