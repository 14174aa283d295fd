"""Backward elimination of a model's terms, for any kind of model."""

from __future__ import annotations

import math
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass
from typing import Generic, TypeVar

from ..messages import InputError, msg
from ..progress import Progress, silent

Fit = TypeVar("Fit")


@dataclass(frozen=True)
class DroppedTerm:
    """`p_value` is the term's in the last model that held it."""

    term: str
    p_value: float


@dataclass(frozen=True, eq=False)
class Elimination(Generic[Fit]):
    """The first and the last fit, the terms of the last, and the others in the order they left."""

    full: Fit
    reduced: Fit
    kept: tuple[str, ...]
    dropped: tuple[DroppedTerm, ...]


def eliminate_backwards(
    terms: Sequence[str],
    refit: Callable[[tuple[str, ...]], Fit],
    p_values: Callable[[Fit], Mapping[str, float]],
    alpha: float = 0.05,
    protected: Collection[str] = (),
    progress: Progress = silent,
) -> Elimination[Fit]:
    """Drop the least significant term and refit, until every p-value is at most `alpha`.

    `refit` gets the remaining terms in their first order, possibly none. A term may stand for
    several columns, with a joint p-value. One that `p_values` leaves out stays for that step,
    which is how a trend loses its highest degree first. Of tied terms, the last one goes.
    """
    kept = tuple(terms)
    full = fit = refit(kept)
    dropped: list[DroppedTerm] = []
    while True:
        progress(len(dropped) / max(len(terms), 1))
        tested = p_values(fit)
        candidates = [term for term in kept if term in tested and term not in protected]
        for term in candidates:
            if math.isnan(tested[term]):
                raise InputError(
                    msg(
                        "The term “{term}” cannot be tested in this model. Leave it out.", term=term
                    )
                )
        weakest = max(reversed(candidates), key=tested.__getitem__, default=None)
        if weakest is None or tested[weakest] <= alpha:
            return Elimination(full, fit, kept, tuple(dropped))
        dropped.append(DroppedTerm(weakest, float(tested[weakest])))
        kept = tuple(term for term in kept if term != weakest)
        fit = refit(kept)
