"""The unit-level model of Battese, Harter and Fuller: y = Xβ + Zu + e."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ..arrays import Floats, Ints, Texts
from ..checks import check_variable
from ..messages import InputError, Message, msg
from ..progress import Progress, part, silent
from ..tables.design import Design
from ..tables.names import free_name
from ._fitting import Problem, Scaling, check_terms, estimate
from ._naming import named
from ._reml import Summary, unexplained_within
from .direct import direct_estimates
from .eblup import Eblup, Selection
from .effects import SpatialEffects

_BLOCK_ROWS = 50_000
_NOTHING_LEFT = 1e-14  # Of the response's variance.


def unit_eblup(
    response: Floats,
    design: Design,
    areas: Ints,
    population_means: Floats,
    effects: SpatialEffects | None = None,
    *,
    area_design: Design | None = None,
    selection: Selection | None = None,
    field: str = "y",
    names: Texts | None = None,
    progress: Progress = silent,
) -> Eblup:
    """EBLUPs of X̄β + u by REML, for every row of `population_means` (areas × terms of `design`).

    `areas` holds each sample row's area, from 0. `area_design` adds terms that describe whole
    areas. `field` and `names` serve the messages.
    """
    response, areas = np.asarray(response, dtype=float), np.asarray(areas)
    population = replace(design, columns=np.asarray(population_means, dtype=float))
    check_variable(response, field)
    columns = design.columns
    if area_design is not None and area_design.terms:
        columns = np.hstack([columns, area_design.columns[areas]])
        population = _joined(population, area_design)
    check_terms(columns, population)
    scaling = Scaling.of(columns, response)
    data = _summarise(scaling.rows(columns, response), areas, part(progress, 0, 0.1))
    if data.within_df < 1 or unexplained_within(data) <= _NOTHING_LEFT * len(response):
        raise InputError(
            msg(
                "“{field}” has no variation within areas left to estimate, as when every area "
                "has a single row. Use a sample of persons or households, or the area-level model.",
                field=field,
            )
        )
    direct = direct_estimates(response, areas, len(population.columns))
    problem = Problem(data, scaling, population, direct, names)
    result = estimate(problem, effects, selection, part(progress, 0.1, 1))
    warnings = _population_warnings(design, population.columns, names)
    return replace(result, warnings=(*warnings, *result.warnings))


def _joined(first: Design, second: Design) -> Design:
    terms = list(first.terms)
    for term in second.terms:
        terms.append(free_name(term, terms, ignore_case=False))
    columns = np.hstack([first.columns, second.columns])
    return Design(columns, tuple(terms), first.fields + second.fields)


def _summarise(rows: Floats, areas: Ints, progress: Progress) -> Summary:
    sampled, groups, counts = np.unique(areas, return_inverse=True, return_counts=True)
    means = np.column_stack([np.bincount(groups, column) / counts for column in rows.T])
    within = rows[:0]
    for start in range(0, len(rows), _BLOCK_ROWS):
        block = slice(start, start + _BLOCK_ROWS)
        deviations = rows[block] - means[groups[block]]
        within = np.asarray(np.linalg.qr(np.vstack([within, deviations]), mode="r"))
        progress(start / len(rows))
    return Summary(means, 1 / counts, sampled, within, len(rows) - len(sampled))


def _population_warnings(design: Design, means: Floats, names: Texts | None) -> Iterator[Message]:
    """A mean beyond every sampled value is most likely a total, or in other units."""
    for term, sample, population in zip(design.terms, design.columns.T, means.T):
        beyond = (population < sample.min()) | (population > sample.max())
        if beyond.any():
            yield msg(
                "Areas whose population mean of “{term}” lies outside the range of the whole "
                "sample: {count} ({areas}). Their estimates are unreliable. Check that the area "
                "layer holds means, not totals, in the sample's units.",
                term=term,
                count=int(beyond.sum()),
                areas=named(beyond, names),
            )
