"""Rates made comparable between large and small populations."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats
from ..checks import check_variable
from ..messages import InputError, msg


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
