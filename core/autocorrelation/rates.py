"""Rates made comparable between large and small populations."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.special import ndtri

from ..arrays import Floats, Sparse
from ..checks import check_variable, is_constant
from ..messages import InputError, Message, msg
from ._counts import count_tails, fit_risks

_FEWEST_TO_JUDGE = 30
_CLEAR_Z, _WEAK_LINK = 3.7, 0.1
_ALTERNATING = -0.15  # Under this Moran's I of the ranks, opposites adjoin all over the map.


@dataclass(frozen=True, eq=False)
class Rates:
    """Events in populations. Analyse `scores`, and pass the whole to the statistic as `rates`.

    Scores have one variance, but not one shape: where few events are expected, a single one gives
    a huge score. Shuffling them therefore shows false clusters where populations are small. So a
    feature must also stand out when every place draws its own count, at a risk that varies at
    random from place to place. The larger of the two p-values holds if either null does.
    """

    events: Floats
    population: Floats
    scores: Floats
    name: str
    warnings: tuple[Message, ...]

    @classmethod
    def of(
        cls,
        events: Floats,
        population: Floats,
        name: str = "events",
        population_name: str = "population",
    ) -> Rates:
        events, population = np.asarray(events, dtype=float), np.asarray(population, dtype=float)
        scores = empirical_bayes_scores(events, population, name, population_name)
        fractional = msg(
            "With a population field, “{field}” is taken as a count of events, but it holds "
            "fractions. If it is already a rate, or an amount, clear the population field.",
            field=name,
        )
        warnings = () if np.allclose(events, events.round(), rtol=0) else (fractional,)
        return cls(events, population, scores, f"{name} / {population_name}", warnings)

    @property
    def values(self) -> Floats:
        return self.events / self.population

    @cached_property
    def _risks(self) -> tuple[float, float]:
        return fit_risks(self.events, self.population)

    def tails(self, matrix: Sparse) -> Floats:
        """The chance of so few events, and of so many, among each row's neighbours, as 2 × n."""
        risk, dispersion = self._risks
        return count_tails(self.events, risk * self.population, dispersion, matrix)


def empirical_bayes_scores(
    events: Floats, population: Floats, name: str = "events", population_name: str = "population"
) -> Floats:
    """Assunção and Reis's (1999) z = (rate − β)/√(a + β/population).

    β is the overall rate, and a the variance of the true rates, set to 0 if its estimate is
    negative.
    """
    events, population = np.asarray(events, dtype=float), np.asarray(population, dtype=float)
    if (events < 0).any():
        raise InputError(
            msg(
                "“{field}” has negative values, but with a population field it must hold counts "
                "of events. Choose a count, or clear the population field.",
                field=name,
            )
        )
    if not (np.isfinite(population) & (population > 0)).all():
        raise InputError(
            msg(
                "“{field}” must hold populations above zero. Correct the other values, or set "
                "them to NULL.",
                field=population_name,
            )
        )
    rates = events / population
    check_variable(rates, f"{name} / {population_name}")
    overall = events.sum() / population.sum()
    spread = np.average((rates - overall) ** 2, weights=population)
    between = max(spread - overall / population.mean(), 0)
    return (rates - overall) / np.sqrt(between + overall / population)


def uneven_spread(values: Floats, matrix: Sparse, name: str) -> Message | None:
    """A warning for a field that looks like a rate whose populations are small in places."""
    if len(values) < _FEWEST_TO_JUDGE or values.min() < 0 or not (values % 1).any():
        return None
    if not (_extremes_adjoin(values, matrix) or _are_small_fractions(values)):
        return None
    return msg(
        "“{field}” looks like a rate that swings much more in some places than in others, as rates "
        "of small populations do. Chance alone then makes clusters. Analyse its count of events "
        "with a population field instead.",
        field=name,
    )


def _extremes_adjoin(values: Floats, matrix: Sparse) -> bool:
    """Whether, above the median, the higher a value is, the more very low neighbours it has.

    Clustering does the reverse, and so does a spread that merely grows with the level.
    """
    _, group, sizes = np.unique(values, return_inverse=True, return_counts=True)
    scores = ndtri((np.cumsum(sizes) - (sizes - 1) / 2) / (len(values) + 1))[group]
    totals = np.maximum(matrix @ np.ones(len(values)), np.finfo(float).tiny)
    high = (scores > 0) & (group > 0)
    low_around = (matrix @ np.minimum(scores, 0) ** 2 / totals)[high]
    if high.sum() < _FEWEST_TO_JUDGE / 3 or is_constant(low_around) or is_constant(values[high]):
        return False
    centred = scores - scores.mean()
    if centred @ (matrix @ centred / totals) < _ALTERNATING * (centred @ centred):
        return False
    link = np.corrcoef([low_around, scores[high] ** 2, values[high]])[0, 1:].max()
    return bool(link > max(_CLEAR_Z / np.sqrt(high.sum()), _WEAK_LINK))


def _are_small_fractions(values: Floats) -> bool:
    """Many zeros, and a long tail whose values repeat, as 1/2 and 1/3 do."""
    positive = np.sort(values[values > 0])
    tail = positive[len(positive) * 4 // 5 :]
    return bool(
        len(positive) < 0.75 * len(values)
        and len(tail) >= _FEWEST_TO_JUDGE / 3
        and tail[-1] > 20 * np.median(positive)
        and len(np.unique(tail)) < 0.7 * len(tail)
    )
