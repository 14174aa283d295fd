"""Space-time autoregression, STAR(l, q), of what a trend and seasons leave."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from ...arrays import Floats
from ...limits import check_design_size
from ...messages import InputError, Message, msg
from ...progress import Progress, part, silent
from ..dependence import Dependence, Memory, residual_dependence, residual_memory, reversal_p_value
from ..pooled import PooledFit, PooledModel, Term
from ..space import Space
from ._stationarity import spectral_radius

SPARE_PERIODS = 3
"""The fewest periods that must be left once the time lags have taken theirs."""

LONGEST_LAG = 24
"""The most time lags that a user can ask for."""

_NEAR_UNIT_ROOT = 0.97
_NEAR_SEASONAL_ROOT = 0.7  # The share of a shock that is left a whole cycle later.
_FEWEST_CYCLES = 3
_SPARE_FOR_TREND = 8


@dataclass(frozen=True)
class StarSettings:
    """An order that is None is identified: the largest, up to its maximum, that is significant.

    The search for time lags also tries the lag of `season_length`. `seasonal_lags` are added to
    `time_lags` without a test.
    """

    space_order: int | None = None
    time_lags: int | None = None
    max_space_order: int = 2
    max_time_lags: int = 3
    alpha: float = 0.05
    robust: bool = True
    season_length: int = 0
    seasonal_lags: tuple[int, ...] = ()


@dataclass(frozen=True)
class OrderTest:
    """In STAR(`space_order`, `time_lags`), the test of the last time lag or the last order.

    `p_value` is the least among its terms, times their number. It passes at `threshold`.
    """

    space_order: int
    time_lags: int
    of_time: bool
    p_value: float
    threshold: float

    @property
    def significant(self) -> bool:
        return self.p_value <= self.threshold


@dataclass(frozen=True, eq=False)
class Star:
    """`time_lags` is the longest lag, and `fit` covers the periods from there on.

    With no time lag, it is a mean alone. With `seasonal_lags`, the model has those and the first
    `short_lags`, and none between. `memory` reaches one cycle back.
    """

    name: str
    space: Space
    settings: StarSettings
    space_order: int
    time_lags: int
    fit: PooledFit
    order_tests: tuple[OrderTest, ...]
    dependence: Dependence
    warnings: tuple[Message, ...]
    notes: tuple[Message, ...]
    seasonal_lags: tuple[int, ...] = ()
    memory: Memory = field(default_factory=Memory)

    @property
    def short_lags(self) -> int:
        return (len(self.fit.terms) - 1) // (self.space_order + 1) - len(self.seasonal_lags)

    @property
    def lags(self) -> list[int]:
        return [*range(1, self.short_lags + 1), *self.seasonal_lags]

    @property
    def coefficients(self) -> Floats:
        """Time lags × space orders, so that [τ − 1, s] belongs to the term L<s>_t<τ>."""
        return self.arranged(self.fit.estimates)

    def arranged(self, estimates: Floats) -> Floats:
        """Values that follow `fit.terms`, laid out as `coefficients`. A skipped lag is zero."""
        table = np.zeros((self.time_lags, self.space_order + 1))
        table[[lag - 1 for lag in self.lags]] = estimates[1:].reshape(-1, self.space_order + 1)
        return table

    @cached_property
    def radius(self) -> float:
        """The factor by which the slowest shock changes in a period. Below 1 is stationary."""
        return spectral_radius(self.coefficients, self.space)


def _listed(time_lags: int | Sequence[int]) -> Sequence[int]:
    return time_lags if isinstance(time_lags, Sequence) else range(1, time_lags + 1)


def star_names(space_order: int, time_lags: int | Sequence[int]) -> list[str]:
    """`time_lags` lists the lags, or counts them from 1."""
    return [f"L{s}_t{lag}" for lag in _listed(time_lags) for s in range(space_order + 1)]


def star_terms(
    values: Floats, space: Space, space_order: int, time_lags: int | Sequence[int], start: int
) -> list[Term]:
    """L(s)x at t − τ for the periods from `start` on, in the order of `star_names`.

    A unit with no neighbour of order s takes the variable's overall mean for that lag.
    """
    check_design_size(values.size, space_order + 1)
    mean = values.mean()
    maps = [values] + [
        np.ascontiguousarray((space.lag(order) @ (values - mean).T).T) + mean
        for order in range(1, space_order + 1)
    ]
    columns = [lagged[start - lag : -lag] for lag in _listed(time_lags) for lagged in maps]
    return [Term(*pair) for pair in zip(star_names(space_order, time_lags), columns)]


def fit_star(
    remainder: Floats, space: Space, settings: StarSettings, name: str, progress: Progress = silent
) -> Star:
    """`remainder` is periods × units, with its trend and seasons taken out."""
    order, lags = _largest_orders(remainder, space, settings, name)
    tests: list[OrderTest] = []
    warnings, notes, tried = [], [], lags
    if settings.time_lags is None and lags < settings.max_time_lags:
        notes.append(msg("The series is too short to try a time lag above {limit}.", limit=lags))
    if settings.space_order is None or settings.time_lags is None:
        terms = star_terms(remainder, space, order, lags, lags)
        widest = PooledModel(remainder[lags:], terms, name, part(progress, 0, 0.4))
        order, lags, tests = _identify(widest, order, lags, settings)
    order = order if lags else 0
    seasonal, season = settings.seasonal_lags, settings.season_length
    if settings.time_lags is None and season > tried:
        if len(remainder) >= max(_FEWEST_CYCLES * season, 2 * season + _SPARE_FOR_TREND):
            step = part(progress, 0.4, 0.7)
            seasonal, more = _seasonal_lags(remainder, space, order, lags, settings, name, step)
            tests += more
        else:
            notes.append(
                msg("The series is too short to try the seasonal lag ({lag}).", lag=season)
            )
    used = [*range(1, lags + 1), *seasonal]
    longest = max(used, default=0)
    terms = star_terms(remainder, space, order, used, longest)
    fit = PooledModel(remainder[longest:], terms, name, part(progress, 0.7, 1)).fit()
    dependence = residual_dependence(fit.residuals, space.lag(1))
    if dependence.found and tests and not settings.robust:
        warnings.append(
            msg(
                "The orders of “{field}” were chosen by classical tests, but its residuals are "
                "correlated, so they are probably too high. Turn classical tests off.",
                field=name,
            )
        )
    if settings.time_lags is None and lags == settings.max_time_lags < min(
        len(remainder) // 3, LONGEST_LAG
    ):
        notes.append(
            msg(
                "“{field}” needs the longest time lag that was tried ({lags}). A longer one may "
                "fit better.",
                field=name,
                lags=lags,
            )
        )
    if order and (alone := int((space.lag(order).getnnz(axis=1) == 0).sum())):
        notes.append(
            msg(
                "Units with no neighbour of order {order}: {count}. Their lag of that order is "
                "the overall mean.",
                order=order,
                count=alone,
            )
        )
    return Star(
        name,
        space,
        settings,
        order,
        longest,
        fit,
        tuple(tests),
        dependence,
        tuple(warnings),
        tuple(notes),
        seasonal,
        residual_memory(fit.residuals, season if season > 1 else 0),
    )


def star_warnings(star: Star) -> tuple[Message, ...]:
    """For a caller that shows the model's coefficients or forecasts. Computes the radius."""
    warnings = [*star.warnings, *robust_error_warnings(star.dependence), *_memory_warnings(star)]
    near = _NEAR_UNIT_ROOT
    if star.seasonal_lags:
        near = max(near, _NEAR_SEASONAL_ROOT ** (1 / star.seasonal_lags[0]))
    if star.radius >= 1:
        warnings.append(
            msg(
                "The model is not stationary (spectral radius {radius:.3f}): its shocks never die "
                "out, and its tests and forecasts do not hold. Analyse logarithms, or the changes "
                "from period to period.",
                radius=star.radius,
            )
        )
    elif star.radius >= near:
        warnings.append(
            msg(
                "The model is barely stationary (spectral radius {radius:.3f}). Differences "
                "between units may well be permanent, so do not rely on a return to the trend.",
                radius=star.radius,
            )
        )
    return tuple(warnings)


def _memory_warnings(star: Star) -> list[Message]:
    if not (lag := star.memory.worst(star.settings.alpha)):
        return []
    found = msg(
        "The residuals still have a correlation of {value:.2f} at lag {lag}, so the model misses "
        "part of the dynamics.",
        value=star.memory.correlations[lag - 1],
        lag=lag,
    )
    # Short and seasonal memory multiply, which reaches past the season.
    enough = max(star.settings.season_length + 1, star.time_lags)
    room = min(LONGEST_LAG, len(star.fit.residuals) + star.time_lags - SPARE_PERIODS)
    if enough > room or len(star.lags) == enough:
        return [found]
    advice = msg("Set the time lags to {count}.", count=enough)
    return [msg("{first} {second}", first=found, second=advice)]


def robust_error_warnings(dependence: Dependence) -> tuple[Message, ...]:
    if not dependence.found:
        return ()
    return (
        msg(
            "The residuals are correlated (Moran's I {spatial:.2f}; correlation with the previous "
            "period {serial:.2f}), so the classical standard errors do not hold. Use the robust "
            "ones (robust_se and robust_p in the table of coefficients).",
            spatial=dependence.spatial,
            serial=dependence.serial,
        ),
    )


def _largest_orders(
    remainder: Floats, space: Space, settings: StarSettings, name: str
) -> tuple[int, int]:
    periods = len(remainder)
    lags = settings.time_lags
    if lags is None:
        lags = min(settings.max_time_lags, max(min(periods // 3, periods - SPARE_PERIODS), 1))
    if periods < (longest := max((lags, *settings.seasonal_lags))) + SPARE_PERIODS:
        raise InputError(
            msg(
                "There are too few periods ({count}) for time lags up to {lags}: at least "
                "{needed} are needed. Use fewer lags or a longer series.",
                count=periods,
                lags=longest,
                needed=longest + SPARE_PERIODS,
            )
        )
    if np.ptp(remainder, axis=0).max() <= 1e-9 * np.ptp(remainder):
        raise InputError(
            msg(
                "Apart from its trend, “{field}” does not change from period to period, so it has "
                "no dynamics to model. Choose a field that varies in time.",
                field=name,
            )
        )
    if settings.space_order is None:
        # A national figure, repeated for every unit, equals its own spatial lag.
        shared = np.ptp(remainder, axis=1).max() <= 1e-9 * np.ptp(remainder)
        return 0 if shared else space.reach(settings.max_space_order), lags
    if (reach := space.reach(settings.space_order)) < settings.space_order:
        raise InputError(
            msg(
                "No unit has neighbours of order {order}. Use a spatial order of {reach} or lower.",
                order=settings.space_order,
                reach=reach,
            )
        )
    return settings.space_order, lags


def _identify(
    model: PooledModel, order: int, lags: int, settings: StarSettings
) -> tuple[int, int, list[OrderTest]]:
    """Drop the last time lag until it is significant, and then the last space order likewise."""

    def test(of_time: bool, tried: int) -> OrderTest:
        fit = model.fit(star_names(order, lags))
        table = fit.p_values(settings.robust)[1:].reshape(lags, order + 1)
        last = table[-1] if of_time else table[:, -1]
        p_value = float(min(last.min() * len(last), 1))
        return OrderTest(order, lags, of_time, p_value, settings.alpha / tried)

    tests, most_lags, highest_order = [], lags, order
    while settings.time_lags is None and lags:
        tests.append(test(True, most_lags))
        if tests[-1].significant:
            break
        lags -= 1
    while settings.space_order is None and order and lags:
        tests.append(test(False, highest_order))
        if tests[-1].significant:
            break
        order -= 1
    return order, lags, tests


def _seasonal_lags(
    remainder: Floats,
    space: Space,
    order: int,
    lags: int,
    settings: StarSettings,
    name: str,
    progress: Progress,
) -> tuple[tuple[int, ...], list[OrderTest]]:
    """A short memory of q periods times a seasonal one has the lags m to m + q.

    Lag m decides whether there are any, and then the last is dropped until one is significant.
    """
    season, short = settings.season_length, list(range(1, lags + 1))
    last = min(season + lags, len(remainder) // 3 + 1)
    terms = star_terms(remainder, space, order, [*short, *range(season, last + 1)], last)
    model = PooledModel(remainder[last:], terms, name, progress)

    def test(lag: int, tried: int) -> OrderTest:
        fit = model.fit(star_names(order, [*short, *range(season, last + 1)]))
        place = lags + lag - season
        own = fit.p_values(settings.robust)[1:].reshape(-1, order + 1)[place]
        if lag == season:
            # Fitted seasons leave what all units share negatively correlated with a cycle before.
            weights = fit.estimates[1:].reshape(-1, order + 1)[place]
            own[1:] = np.where(weights[1:] > 0, own[1:], 1)
            if weights[0] < 0:
                left = model.fit(star_names(order, short)).residuals
                own[0] = max(own[0], reversal_p_value(left, season))
        return OrderTest(
            order, lag, True, float(min(own.min() * len(own), 1)), settings.alpha / tried
        )

    tests, further = [test(season, 1)], last - season
    if not tests[0].significant:
        return (), tests
    while last > season:
        tests.append(test(last, further))
        if tests[-1].significant:
            break
        last -= 1
    return tuple(range(season, last + 1)), tests
