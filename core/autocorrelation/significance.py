"""How local statistics are tested, and what the test found."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum
from functools import cached_property

import numpy as np

from ..arrays import Bools, Floats, Ints, Texts
from .corrections import Correction, adjust

TIERS = {3: Correction.BONFERRONI, 2: Correction.FDR, 1: Correction.NONE}
ROUNDING = 0.01
"""A p-value that was counted on a grid is never too small, and too large by this share at most."""


class Inference(IntEnum):
    PERMUTATION = 0
    NORMAL_CONDITIONAL = 1
    NORMAL_TOTAL = 2


class Alternative(IntEnum):
    """The tail of the statistic itself: the upper one of local Moran's I holds HH and LL."""

    TWO_SIDED = 0
    UPPER = 1
    LOWER = 2


@dataclass(frozen=True)
class InferenceOptions:
    """`permutations=0` counts, or else draws enough to resolve α/n. `threads=0` uses all cores."""

    alpha: float = 0.05
    correction: Correction = Correction.BONFERRONI
    inference: Inference = Inference.PERMUTATION
    permutations: int = 0
    seed: int = 12345
    threads: int = 0
    alternative: Alternative = Alternative.TWO_SIDED

    def __post_init__(self) -> None:
        if not 0 < self.alpha < 1 or min(self.permutations, self.seed, self.threads) < 0:
            raise ValueError("expected 0 < alpha < 1, and no negative count or seed")

    @property
    def sides(self) -> int:
        return 2 if self.alternative == Alternative.TWO_SIDED else 1


@dataclass(frozen=True, eq=False)
class Draws:
    """How each feature's permutation p-value was found.

    `counts` are the draws used: 0 where every arrangement was counted instead. `unreachable`
    features could not pass the threshold under any arrangement of the values. For `uncertain`
    ones, another seed might change the verdict. `approximated` ones lay beyond a capped number
    of draws, and have a saddlepoint p-value; `approximation_error` is the factor by which that
    method missed features that the draws did measure, or NaN. `smallest_p` is the least that the
    draws can give, or 0 when they set no limit. `rounded` ones were counted on a grid, within
    `ROUNDING`; those of them that are `uncertain` lie too near the threshold for the finest grid.
    `overruled` ones have the larger p-value of a second test.
    """

    counts: Ints
    unreachable: Bools
    uncertain: Bools
    approximated: Bools
    approximation_error: float
    smallest_p: float
    rounded: Bools
    overruled: Bools


@dataclass(frozen=True, eq=False)
class Significance:
    """The p-values and the verdicts. `draws` is None under a normal approximation.

    `types` holds the class that each feature has if it is significant. It is `NS` where the
    tested tail contradicts the statistic's sign, since no class would then be true. `least_p` is
    a bound that no arrangement of the values could take a feature's p-value under.
    """

    options: InferenceOptions
    p: Floats
    adjusted: Floats
    threshold: float
    types: Texts
    draws: Draws | None
    least_p: Floats | float = 0.0

    @cached_property
    def significant(self) -> Bools:
        return (self.adjusted <= self.options.alpha) & self._has_type

    @property
    def n_significant(self) -> int:
        return int(self.significant.sum())

    @cached_property
    def classes(self) -> Texts:
        return np.where(self.significant, self.types, "NS")

    @property
    def smallest_p(self) -> float:
        return 0.0 if self.draws is None else self.draws.smallest_p

    @property
    def reachable(self) -> Bools:
        return np.broadcast_to(self.least_p, self.p.shape) <= self.threshold * (1 + 1e-9)

    @property
    def tiers(self) -> Ints:
        """The strictest of `TIERS` that each feature passes, or 0."""
        return np.sum([self.passing(correction) for correction in TIERS.values()], axis=0)

    def passing(self, correction: Correction) -> Bools:
        """The features that would be significant under another correction."""
        if correction not in self._passing:
            passes = adjust(self.p, correction) <= self.options.alpha
            self._passing[correction] = passes & self._has_type
        return self._passing[correction]

    def count(self, correction: Correction) -> int:
        return int(self.passing(correction).sum())

    @cached_property
    def _has_type(self) -> Bools:
        return self.types != "NS"

    @cached_property
    def _passing(self) -> dict[Correction, Bools]:
        return {}
