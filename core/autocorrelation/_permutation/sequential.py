"""Drawing in stages, and stopping for each tail once it is known well enough.

A tail stops when it has `ENOUGH_HITS`, whatever α is. That keeps (hits + 1)/(draws + 1) a valid
p-value (as in Besag and Clifford, 1991): it can only be ≤ t if it is so at the first stage with
more than ENOUGH_HITS / t draws, and that is a test of fixed size.
"""

from __future__ import annotations

from collections import deque
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Future, ThreadPoolExecutor, wait
from dataclasses import dataclass
from functools import partial
from threading import Event

import numpy as np

from ...arrays import Ints
from ...progress import Progress, part
from .counting import ProductCounter, SumCounter
from .draws import Block, Deck
from .null import Null

ENOUGH_HITS = 400
_PILOT = 1000
_LARGER_TAIL = 0.6  # Six standard errors above one half, after the pilot.
_FEWEST_SUMS = 100_000
_FEWEST_PRODUCTS = 4000
_CHEAP_PRODUCTS = 50_000_000
_BLOCK_CARDS = 2**19
_WAIT = 0.1


@dataclass(frozen=True)
class Plan:
    """`draws` at most, and no stage that would take the work past `budget`."""

    draws: int
    budget: float
    seed: int
    threads: int


@dataclass(frozen=True, eq=False)
class Tally:
    """Hits and draws for the lower and the upper tail, as 2 × features."""

    hits: Ints
    draws: Ints
    capped: bool


def draw_tails(null: Null, features: Ints, plan: Plan, progress: Progress) -> Tally:
    """`features` either all have equal weights or are all multiplied out."""
    summed = not null.squared and bool(null.equal[features].all())
    affordable = max(_FEWEST_PRODUCTS, _CHEAP_PRODUCTS // len(features))
    fewest = _FEWEST_SUMS if summed else min(affordable, _FEWEST_SUMS)
    progress(0)
    deck = Deck.of(null)
    # In order of value, so that looking up the features' own cards reads memory in order.
    order = np.argsort(null.own[features])
    active = np.concatenate([order, order + len(features)])
    owners, signs = np.tile(features, 2), np.repeat([-1.0, 1.0], len(features))
    hits, draws = np.zeros((2, len(owners)), dtype=np.int64)
    stages = _stages(fewest, plan.draws)
    marks = (np.linspace(0, 1, len(stages)) + np.array(stages) / plan.draws) / 2
    spent, rate, capped = 0.0, 0.0, False
    for stage, (start, end) in enumerate(zip(stages, stages[1:])):
        capped = start >= _FEWEST_PRODUCTS and spent + rate * (end - start) > plan.budget
        if capped:
            break
        tails = (null, deck, owners[active], signs[active])
        standstill = part(progress, marks[stage], marks[stage])
        standstill(0)
        counter = SumCounter(*tails) if summed else ProductCounter(*tails, standstill)
        width = int(null.counts[owners[active]].max())
        turned = deck.most_turns(width) * (len(deck.cards) // width)
        is_long = not summed and deck.most_turns(width) > 1 and end - start >= 2 * turned
        size = turned if is_long else _block_size(end - start, width, len(deck.cards))
        sizes = [min(size, end - first) for first in range(start, end, size)]
        deal = partial(deck.deal_turned if is_long else deck.deal, width)
        stage_progress = part(progress, marks[stage], marks[stage + 1])
        found, work = _run_stage(counter, deal, sizes, (stage, plan), stage_progress)
        hits[active] += found
        draws[active] = end
        spent, rate = spent + work, work / (end - start)
        settled = hits[active] > _LARGER_TAIL * end
        if end >= fewest:
            settled |= hits[active] >= ENOUGH_HITS
        active = active[~settled]
        if not len(active):
            break
    return Tally(hits.reshape(2, -1), draws.reshape(2, -1), capped)


def _stages(fewest: int, most: int) -> list[int]:
    """The draws done after each stage: a pilot, `fewest`, and then twice as many each time."""
    stages = [0, _PILOT] if most > 2 * _PILOT else [0]
    while fewest < most / 1.2:
        stages.append(fewest)
        fewest *= 2
    return [*stages, most]


def _block_size(draws: int, width: int, cards: int) -> int:
    """Whole shuffles where possible, and several blocks even in a short stage, for the threads."""
    size = max(_BLOCK_CARDS // cards, 1) * (cards // width)
    return min(size, max(-(-draws // 4), _PILOT // 2))


def _run_stage(
    counter: SumCounter | ProductCounter,
    deal: Callable[[int, np.random.Generator], Block],
    sizes: Sequence[int],
    schedule: tuple[int, Plan],
    progress: Progress,
) -> tuple[Ints, float]:
    """Each block has a random stream of its own, so the threads cannot change the result."""
    stage, plan = schedule
    stop = Event()

    def count(index: int) -> tuple[Ints, float]:
        generator = np.random.Generator(np.random.SFC64([plan.seed, stage, index]))
        return counter.count(deal(sizes[index], generator), stop)

    hits, work = np.zeros(1, dtype=np.int64), 0.0
    with ThreadPoolExecutor(plan.threads) as pool:
        try:
            jobs = (pool.submit(count, index) for index in range(len(sizes)))
            for done, job in enumerate(_ahead(jobs, plan.threads + 1)):
                progress(done / len(sizes))
                while not wait([job], _WAIT).done:
                    progress(done / len(sizes))
                hits, work = hits + job.result()[0], work + job.result()[1]
        finally:
            stop.set()
    return hits, work


def _ahead(jobs: Iterator[Future], count: int) -> Iterator[Future]:
    """Keeps `count` jobs submitted, so that memory is bounded and a cancel has little to await."""
    waiting: deque[Future] = deque()
    for job in jobs:
        waiting.append(job)
        if len(waiting) >= count:
            yield waiting.popleft()
    yield from waiting
