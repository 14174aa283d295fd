"""Rates that borrow strength from the whole map, or from the neighbours."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from ..arrays import Floats, Sparse
from ..libraries import optional
from ..messages import InputError, Message, msg
from ._esda import Connectivity


class Smoother(IntEnum):
    EMPIRICAL_BAYES = 0
    SPATIAL_EMPIRICAL_BAYES = 1
    SPATIAL_AVERAGE = 2


@dataclass(frozen=True, eq=False)
class SmoothedRates:
    """`excess` is the plain `rate` over the `overall` one. Islands have no spatial `smoothed`.

    `only_chance`: the rates vary no more than Poisson counts at one common risk would.
    """

    rate: Floats
    smoothed: Floats
    excess: Floats
    overall: float
    only_chance: bool
    warnings: tuple[Message, ...]


def smooth_rates(
    events: Floats,
    population: Floats,
    method: Smoother = Smoother.EMPIRICAL_BAYES,
    links: Sparse | None = None,
    *,
    name: str = "events",
    population_name: str = "population",
) -> SmoothedRates:
    """Marshall's (1991) estimators, or the pooled rate of each window. `links` are binary."""
    esda = optional("esda.smoothing")
    events, population = np.asarray(events, dtype=float), np.asarray(population, dtype=float)
    for field, bad in ((name, events < 0), (population_name, population <= 0)):
        if bad.any():
            raise InputError(
                msg(
                    "“{field}” has negative values, but a rate needs two counts. Correct them, or "
                    "set them to NULL.",
                    field=field,
                )
            )
    if not events.any():
        raise InputError(msg("“{field}” is zero everywhere, so there is no rate.", field=name))
    rate, overall = events / population, events.sum() / population.sum()
    only_chance = bool(population @ (rate - overall) ** 2 <= overall * len(rate))
    if method == Smoother.EMPIRICAL_BAYES:
        # esda goes on with a negative variance, which throws the rates beyond the mean.
        pooled = np.full(len(rate), overall)
        smoothed = pooled if only_chance else esda.Empirical_Bayes(events, population).r.ravel()
    elif links is None:
        raise ValueError("a spatial smoother needs links")
    else:
        smoothed = esda.Spatial_Rate(events, population, Connectivity(links)).r.ravel()
        if method == Smoother.SPATIAL_EMPIRICAL_BAYES:
            smoothed = _towards_window(rate, population, smoothed, links)
        smoothed[np.diff(links.indptr) == 0] = np.nan
    fractional = msg(
        "“{field}” holds fractions, but is taken as a count of events. If it is already a rate, "
        "the result is wrong: choose the count.",
        field=name,
    )
    return SmoothedRates(
        rate,
        smoothed,
        esda.Excess_Risk(events, population).r.ravel(),
        float(overall),
        only_chance,
        () if np.allclose(events, events.round(), rtol=0) else (fractional,),
    )


def _towards_window(rate: Floats, population: Floats, mean: Floats, links: Sparse) -> Floats:
    """esda's `Spatial_Empirical_Bayes` without its loop, or its 0/0 in a window with no event."""
    counts, others = np.diff(links.indptr), links.indices
    rows = np.repeat(np.arange(len(rate)), counts)
    around = np.bincount(rows, population[others] * (rate[others] - mean[rows]) ** 2, len(rate))
    squares = around + population * (rate - mean) ** 2
    variance = np.maximum(squares - mean * (counts + 1), 0) / (population + links @ population)
    trust = variance / np.where(variance > 0, variance + mean / population, 1)
    return mean + trust * (rate - mean)
