"""Blocks of random neighbours, which all features share."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...arrays import Floats, Ints
from .null import Null

CACHE_CELLS = 2**16
"""Arrays are worked through in pieces of about this size, which stay in the cache."""
_FEWEST_TURNED, _MOST_TURNED = 2**17, 2**22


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

    def deal_turned(self, width: int, count: int, generator: np.random.Generator) -> Block:
        """As `deal`, from one shuffle, which is most of the cost.

        At each turn, every slot's cards move to the next slot, and slide along the draws at a pace
        of their own. Within `most_turns`, no card has one slot twice, and no two cards meet twice.
        """
        hands = len(self.cards) // width
        dealt = self.deal(width, hands, generator)
        twice, turns = np.tile(dealt.values, 2), -(-count // hands)
        table = np.empty((width, turns * hands))
        for turn, slot in np.ndindex(turns, width):
            row = (slot + turn) % width
            table[slot, turn * hands : (turn + 1) * hands] = twice[row, row * turn :][:hands]
        return Block(table[:, :count], table.ravel(), dealt.cells, dealt.stride, turns)

    def most_turns(self, width: int) -> int:
        size = len(self.cards)
        turns = min(width, size // width**2, _MOST_TURNED // size)
        return turns if turns * size >= _FEWEST_TURNED else 1


@dataclass(frozen=True, eq=False)
class Block:
    """`values[slot, draw]`, of which a feature with k neighbours reads the first k slots.

    `cells[shuffle, card]` is slot × `stride` + draw, an index into `table`, which holds the values
    flat. A card that was not dealt has the slot after the last. `stride` is a power of two.
    In a block of several `turns`, `cells` tell of the first alone, and do not index `table`.
    """

    values: Floats
    table: Floats
    cells: Ints
    stride: int
    turns: int = 1

    def places(self, cards: Ints) -> tuple[Ints, Ints]:
        """The slot and the draw of these cards, with a row for each shuffle or turn."""
        slots, draws = np.divmod(self.cells.take(cards, axis=1), self.stride)
        if self.turns == 1:
            return slots, draws
        width, turn = len(self.values), np.arange(self.turns)[:, None]
        hands = self.cells.shape[1] // width
        moved = np.where(slots < width, (slots - turn) % width, width)
        return moved, turn * hands + (draws - slots * turn) % hands

    def take(self, width: int, draws: Ints) -> Floats:
        """`values[:width, draws]`. Taking from `values`, which has gaps, would copy it all."""
        length = self.values.strides[0] // self.values.itemsize
        return self.table[: width * length].reshape(width, length).take(draws, axis=1)


def accumulate(rows: Floats) -> Floats:
    """Running sums over the slots, in place. `cumsum` is several times slower on this axis."""
    for slot in range(1, len(rows)):
        rows[slot] += rows[slot - 1]
    return rows
