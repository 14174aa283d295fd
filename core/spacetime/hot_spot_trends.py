"""Gi* in every period, and each unit's pattern over time."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats, Ints, Texts
from ..autocorrelation.corrections import adjust
from ..autocorrelation.hot_spots import hot_spots
from ..autocorrelation.rates import Rates, uneven_spread
from ..autocorrelation.significance import InferenceOptions
from ..checks import check_variable
from ..messages import InputError, Message, examples, msg, plural
from ..progress import Progress, part, silent
from ..weights.matrix import Standardise, Weights
from .hot_spot_patterns import is_persistent, pattern, slope_p_values
from .periods import Periods

FEWEST_PERIODS = 3


@dataclass(frozen=True, eq=False)
class PeriodSpots:
    """Periods × units. An untested cell is NaN, in bin 0, and of class `NODATA` or `ISLAND`.

    `unreachable` marks the units that in some period could not be significant whatever the data.
    `exact` marks the p-values that were counted, not drawn or approximated.
    """

    z: Floats
    p: Floats
    adjusted: Floats
    bins: Ints
    classes: Texts
    unreachable: Bools
    exact: Bools

    @property
    def signs(self) -> Ints:
        return (self.classes == "HOT").astype(int) - (self.classes == "COLD")


@dataclass(frozen=True, eq=False)
class HotSpotTrends:
    """`slopes` are the z-scores' change per period. Only persistent spots have a `slope_p`,
    which is corrected for their number."""

    name: str
    options: InferenceOptions
    spots: PeriodSpots
    patterns: Texts
    slopes: Floats
    slope_p: Floats
    warnings: tuple[Message, ...]
    notes: tuple[Message, ...]

    def periods_as(self, code: str) -> Ints:
        """For each unit, the number of periods in which its class was `code`."""
        return (self.spots.classes == code).sum(axis=0)

    @property
    def has_pattern(self) -> Bools:
        return ~np.isin(self.patterns, ["NS", "NODATA", "ISLAND"])

    @property
    def periods_tested(self) -> Ints:
        return np.isfinite(self.spots.z).sum(axis=0)


def hot_spot_trends(
    values: Floats,
    weights: Weights,
    periods: Periods,
    standardise: Standardise = Standardise.ROWS,
    options: InferenceOptions | None = None,
    progress: Progress = silent,
    *,
    name: str = "x",
    population: Floats | None = None,
    population_name: str = "population",
) -> HotSpotTrends:
    """`values` are periods × units, NaN where missing. Each period is analysed by itself.

    With `population`, of the same shape, they are counts of events, and their rates are tested.
    """
    options = options or InferenceOptions()
    opening: list[Message] = []
    if population is None:
        check_variable(values[~np.isnan(values)], name)
    else:
        opening += _uninhabited(population, population_name)
        values = np.where(np.isnan(population) | (population == 0), np.nan, values)
        known = ~np.isnan(values)
        # A fault in the fields must stop the run, and not just cost a period.
        overall = Rates.of(values[known], population[known], name, population_name)
        name, opening = overall.name, [*opening, *overall.warnings]
    testing = part(progress, 0, 0.9)
    spots, warnings = _each_period(
        values, population, weights, periods, standardise, options, testing, name
    )
    tested, signs = np.isfinite(spots.z), spots.signs
    last = np.flatnonzero(tested.any(axis=1))[-1]
    if population is None:  # In one period only: a look at each would find it by chance.
        units = np.flatnonzero(tested[last])
        doubt = uneven_spread(values[last, units], weights.take(units).standardised(), name)
        opening += [doubt] if doubt else []
    classed = tested[last] & (tested.sum(axis=0) >= FEWEST_PERIODS)
    histories = {unit: signs[tested[:, unit], unit] for unit in np.flatnonzero(classed)}
    lasting = [unit for unit, history in histories.items() if is_persistent(history)]
    slopes, slope_p = _slopes(spots.z, periods.positions), np.full(weights.n, np.nan)
    found = slope_p_values(spots.z[:, lasting], periods.positions, part(progress, 0.9, 1))
    slope_p[lasting] = adjust(found, options.correction)
    drifts = np.where(slope_p <= options.alpha, np.sign(slopes), 0).astype(int)
    patterns = np.where(spots.classes[last] == "ISLAND", "ISLAND", "NODATA").astype(object)
    for unit, history in histories.items():
        patterns[unit] = pattern(history, drifts[unit])
    return HotSpotTrends(
        name, options, spots, patterns, slopes, slope_p, (*opening, *warnings), _notes(spots)
    )


def _uninhabited(population: Floats, name: str) -> list[Message]:
    count = int((population == 0).sum())
    warning = plural(
        "{n} row has a population of zero in “{field}”, and so no rate. It counts as “no data”.",
        "{n} rows have a population of zero in “{field}”, and so no rate. They count as “no data”.",
        count,
        field=name,
    )
    return [warning] if count else []


def _each_period(
    values: Floats,
    population: Floats | None,
    weights: Weights,
    periods: Periods,
    standardise: Standardise,
    options: InferenceOptions,
    progress: Progress,
    name: str,
) -> tuple[PeriodSpots, list[Message]]:
    z, p, adjusted = np.full((3, *values.shape), np.nan)
    bins = np.zeros(values.shape, dtype=int)
    classes = np.full(values.shape, "NODATA", dtype="<U6")
    unreachable = np.zeros(weights.n, dtype=bool)
    exact = np.zeros(values.shape, dtype=bool)
    raised: dict[str, list[tuple[str, Message]]] = {}
    for period, (row, text) in enumerate(zip(values, periods.labels)):
        known = np.flatnonzero(~np.isnan(row))
        units = known[weights.take(known).connected_rows()]
        classes[period, np.setdiff1d(known, units)] = "ISLAND"
        step = part(progress, period / len(values), (period + 1) / len(values))
        try:
            check_variable(
                row[units] / (1 if population is None else population[period, units]), name
            )
            rates = None if population is None else Rates.of(row[units], population[period, units])
            scores = row[units] if rates is None else rates.scores
            found = hot_spots(
                scores, weights.take(units), standardise, options, step, name=name, rates=rates
            )
        except InputError as error:
            skipped = msg("No unit was tested. {reason}", reason=error.message)
            raised.setdefault(error.message.template, []).append((text, skipped))
            continue
        test, cells = found.significance, (period, units)
        z[cells], p[cells], adjusted[cells] = found.z, test.p, test.adjusted
        bins[cells], classes[cells] = found.bins, test.classes
        if test.draws is not None:
            unreachable[units] |= test.draws.unreachable
            exact[cells] = test.draws.counts == 0
        for warning in found.warnings:
            raised.setdefault(warning.template, []).append((text, warning))
        step(1)
    warnings = [_once(occurrences) for occurrences in raised.values()]
    if (count := int(np.isfinite(z).any(axis=1).sum())) < FEWEST_PERIODS:
        raise InputError(
            msg(
                "Too few periods can be analysed: {count}, and patterns need at least {needed}. "
                "In each, “{field}” must vary among at least 4 units that have neighbours.",
                count=count,
                needed=FEWEST_PERIODS,
                field=name,
            )
        )
    return PeriodSpots(z, p, adjusted, bins, classes, unreachable, exact), warnings


def _once(occurrences: list[tuple[str, Message]]) -> Message:
    """A warning that recurs is given once, with the figures of its first period."""
    labels = examples(text for text, _ in occurrences)
    return msg("Periods {periods}: {warning}", periods=labels, warning=occurrences[0][1])


def _slopes(z: Floats, times: Ints) -> Floats:
    known = np.isfinite(z)
    with np.errstate(invalid="ignore", divide="ignore"):
        offsets = known * (times[:, None] - times @ known / known.sum(axis=0))
        return (offsets * np.nan_to_num(z)).sum(axis=0) / np.square(offsets).sum(axis=0)


def _notes(spots: PeriodSpots) -> tuple[Message, ...]:
    if not spots.unreachable.any():
        return ()
    return (
        msg(
            "Units with too few neighbours to reach the corrected threshold, whatever the data: "
            "{count}. Weights with more neighbours would let them be tested.",
            count=int(spots.unreachable.sum()),
        ),
    )
