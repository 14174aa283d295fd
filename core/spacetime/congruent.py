"""Szulc's congruent model: a regression that holds every variable's own structure.

Two series that both trend, cycle and persist look related whether they are or not. With those
parts in the model, the slope is left to describe what is new in each period.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from ..arrays import Floats
from ..messages import InputError, Message, msg
from ..progress import Progress, part, silent
from ..regression.elimination import Elimination, eliminate_backwards
from ..tables.names import free_name
from .dependence import Dependence, Memory, residual_dependence, residual_memory
from .pooled import PooledFit, PooledModel, Term
from .space import Space
from .star import (
    LONGEST_LAG,
    SPARE_PERIODS,
    Star,
    StarSettings,
    fit_star,
    robust_error_warnings,
    star_terms,
)
from .trend import SpaceTimeTrend, TrendSettings, space_time_trend
from .trend_terms import TrendTerms


@dataclass(frozen=True, eq=False)
class Structure:
    """One variable on its own: stages 1 and 2."""

    trend: SpaceTimeTrend
    star: Star


@dataclass(frozen=True, eq=False)
class Rival:
    """One of the models that are set side by side."""

    fit: PooledFit
    dependence: Dependence


@dataclass(frozen=True, eq=False)
class CongruentModel:
    """`structures` begin with the dependent variable's. `slopes` maps each other to its term.

    The full and the reduced model cover the periods from `start` on, and the two simpler ones
    all periods. `check` is STAR(1, 1) on the reduced model's residuals, and `memory` their
    correlations up to one cycle back. `check_p` covers both.
    """

    structures: tuple[Structure, ...]
    slopes: Mapping[str, str]
    white_noise: PooledFit
    trend_terms: TrendTerms
    start: int
    elimination: Elimination[PooledFit]
    check: PooledFit
    check_p: float
    naive: Rival
    trend_only: Rival
    full: Rival
    reduced: Rival
    settings: StarSettings
    warnings: tuple[Message, ...]
    notes: tuple[Message, ...]
    memory: Memory = field(default_factory=Memory)

    @property
    def passes_check(self) -> bool:
        return self.check_p > self.settings.alpha

    def kept_lags(self, name: str) -> list[str]:
        """The variable's STAR terms that are left in the reduced model."""
        star = next(s.star for s in self.structures if s.star.name == name)
        lags = (f"{term}_{name}" for term in star.fit.terms[1:])
        return [term for term in lags if term in self.elimination.kept]

    @property
    def stages(self) -> dict[str, tuple[PooledFit, bool]]:
        """Every fit under a fixed code, and whether it has the lags that robust errors need."""
        return {
            **{f"trend_{s.trend.name}": (s.trend.fit, False) for s in self.structures},
            **{f"star_{s.star.name}": (s.star.fit, True) for s in self.structures},
            "white_noise": (self.white_noise, True),
            "full": (self.full.fit, True),
            "reduced": (self.reduced.fit, True),
            "check": (self.check, True),
            "naive": (self.naive.fit, False),
            "with_trend": (self.trend_only.fit, False),
        }


def congruent_model(
    variables: Mapping[str, Floats],
    space: Space,
    trend_settings: TrendSettings,
    settings: StarSettings,
    progress: Progress = silent,
) -> CongruentModel:
    """`variables` are periods × units: first the dependent one, then the explanatory ones."""
    dependent, *explanatory = variables
    if not explanatory:
        raise InputError(msg("Choose an explanatory field other than the dependent one."))
    structures = []
    for index, (name, values) in enumerate(variables.items()):
        step = part(progress, 0.5 * index / len(variables), 0.5 * (index + 1) / len(variables))
        structures.append(_structure(values, space, trend_settings, settings, name, step))
    start = max(structure.star.time_lags for structure in structures)
    trend = _common_trend(structures)
    _check_periods(trend, start)
    lagged = _lagged_terms(structures, start)
    slopes: dict[str, str] = {}
    for name in explanatory:
        taken = ["intercept", *trend.names, *(term.name for term in lagged), *slopes.values()]
        slopes[name] = free_name(name, taken, ignore_case=False)

    def current(first: int) -> list[Term]:
        return [Term(term, variables[name][first:]) for name, term in slopes.items()]

    def rival(fit: PooledFit) -> Rival:
        return Rival(fit, residual_dependence(fit.residuals, space.lag(1)))

    target = variables[dependent]
    simple = PooledModel(target, current(0) + trend.terms(), dependent, part(progress, 0.5, 0.6))
    naive, trend_only = rival(simple.fit(slopes.values())), rival(simple.fit())
    noises = [s.star.fit.residuals[start - s.star.time_lags :] for s in structures]
    shocks = [Term(*pair) for pair in zip(slopes.values(), noises[1:])]
    white_noise = PooledModel(noises[0], shocks, dependent).fit()
    terms = current(start) + lagged + trend.terms(start)
    model = PooledModel(target[start:], terms, dependent, part(progress, 0.6, 0.8))
    elimination = eliminate_backwards(
        [term.name for term in terms],
        model.fit,
        lambda fit: dict(zip(fit.terms, fit.p_values(settings.robust))),
        settings.alpha,
        trend.names,
        part(progress, 0.8, 1),
    )
    check, check_p = _residual_check(elimination.reduced.residuals, space, settings, dependent)
    memory = residual_memory(elimination.reduced.residuals, trend.season_length)
    if memory.p_values:
        check_p = min(2 * min(check_p, *memory.p_values), 1)
    result = CongruentModel(
        tuple(structures),
        slopes,
        white_noise,
        trend,
        start,
        elimination,
        check,
        check_p,
        naive,
        trend_only,
        rival(elimination.full),
        rival(elimination.reduced),
        settings,
        (),
        tuple(note for s in structures for note in (*s.trend.notes, *s.star.notes)),
        memory,
    )
    return replace(result, warnings=_warnings(result))


def _structure(
    values: Floats,
    space: Space,
    trend_settings: TrendSettings,
    settings: StarSettings,
    name: str,
    progress: Progress,
) -> Structure:
    trend = space_time_trend(values, space, trend_settings, name, part(progress, 0, 0.5))
    return Structure(
        trend, fit_star(trend.remainder, space, settings, name, part(progress, 0.5, 1))
    )


def _common_trend(structures: Sequence[Structure]) -> TrendTerms:
    return max((structure.trend.terms for structure in structures), key=lambda terms: terms.degree)


def _check_periods(trend: TrendTerms, start: int) -> None:
    needed = start + max(trend.degree + max(trend.season_length, 1), SPARE_PERIODS)
    if trend.periods <= needed:
        raise InputError(
            msg(
                "There are too few periods ({count}) for the trend, the seasons and the time lags "
                "together. Lower the highest degree or the longest lag.",
                count=trend.periods,
            )
        )


def _lagged_terms(structures: Sequence[Structure], start: int) -> list[Term]:
    return [
        replace(term, name=f"{term.name}_{s.trend.name}")
        for s in structures
        for term in star_terms(s.trend.values, s.star.space, s.star.space_order, s.star.lags, start)
    ]


def _residual_check(
    residuals: Floats, space: Space, settings: StarSettings, name: str
) -> tuple[PooledFit, float]:
    shared = np.ptp(residuals, axis=1).max() <= 1e-9 * np.ptp(residuals)
    terms = star_terms(residuals, space, 0 if shared else space.reach(1), 1, 1)
    fit = PooledModel(residuals[1:], terms, name).fit()
    return fit, float(min(fit.p_values(settings.robust)[1:].min() * len(terms), 1))


def _warnings(model: CongruentModel) -> tuple[Message, ...]:
    warnings = [w for s in model.structures for w in (*s.trend.warnings, *s.star.warnings)]
    if not model.passes_check:
        found = msg(
            "The residuals still depend on their past (p {p:p}), so the model is not fully "
            "congruent and its slopes may be biased.",
            p=model.check_p,
        )
        warnings.append(msg("{first} {second}", first=found, second=_remedy(model)))
    return (*warnings, *robust_error_warnings(model.reduced.dependence))


def _remedy(model: CongruentModel) -> Message:
    """More lags are advised only where the search would reach them."""
    room = min(model.trend_terms.periods // 3, LONGEST_LAG)
    lag = model.memory.worst(model.settings.alpha)
    if model.settings.max_time_lags < lag <= room:
        return msg("Set the longest time lag to try to {count}.", count=min(lag + 1, room))
    if model.settings.max_time_lags < room:
        return msg("Allow longer time lags, or add an explanatory variable that is missing.")
    return msg("An explanatory variable may be missing, or the series may be too short.")
