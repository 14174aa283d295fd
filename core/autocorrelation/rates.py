"""Rates made comparable between large and small populations."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..arrays import Floats, Sparse
from ..checks import check_variable
from ..messages import InputError, Message, msg
from ._counts import count_tails, fit_risks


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
