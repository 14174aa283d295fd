"""Blocks of random neighbours, which all features share."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...arrays import Floats, Ints
from .null import Null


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
        unused = width * count
        cells = np.full((shuffles, size), unused)
        draws = np.arange(shuffles * hands).reshape(shuffles, 1, hands)
        grid = draws + count * np.arange(width)[:, None]
        grid[-1, :, count - (shuffles - 1) * hands :] = unused
        cells[:, : width * hands] = grid.reshape(shuffles, -1)
        generator.permuted(cells, axis=1, out=cells)
        values = np.empty(unused + 1)
        values[cells] = self.cards
        return Block(values[:-1].reshape(width, count), cells)


@dataclass(frozen=True, eq=False)
class Block:
    """`values[slot, draw]`; a feature with k neighbours reads the first k slots."""

    values: Floats
    cells: Ints

    def locate(self, positions: Ints) -> tuple[Ints, Ints]:
        """The slot and the draw of these cards in each shuffle; past the last slot if not dealt."""
        cells = self.cells.take(positions, axis=1)
        slots = cells // self.values.shape[1]
        cells -= slots * self.values.shape[1]
        return slots, cells


def accumulate(rows: Floats) -> Floats:
    """Running sums over the slots, in place. `cumsum` is several times slower on this axis."""
    for slot in range(1, len(rows)):
        rows[slot] += rows[slot - 1]
    return rows
