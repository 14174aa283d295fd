"""A variable split into a polynomial trend in space and time, seasons, and a remainder."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...arrays import Floats
from ...checks import check_rows, check_variable
from ...messages import InputError, Message, msg
from ...progress import Progress, part, silent
from .._correlated import spatial_candidates
from ..dependence import Dependence, residual_dependence
from ..pooled import PooledFit, PooledModel
from ..space import Space
from ..trend_terms import TrendTerms
from ._tests import SPARE_ROWS, degree_p_value, season_p_value

_MIN_PERIODS = 3


@dataclass(frozen=True)
class TrendSettings:
    """With no `degree`, it is the highest up to `max_degree` that is significant.

    Each degree is tested at `alpha` over the number of degrees tried. With `robust` off, the
    tests are the classical ones, which take the residuals to be independent. `periods_per_year`
    lets a yearly cycle be noticed when no `season_length` is set.
    """

    degree: int | None = None
    season_length: int = 0
    max_degree: int = 3
    alpha: float = 0.05
    robust: bool = True
    periods_per_year: int = 0


@dataclass(frozen=True)
class BlockTest:
    """The joint test of `count` terms, by the classical F test and allowing for autocorrelation."""

    count: int
    classical_p: float
    robust_p: float

    def p_value(self, robust: bool) -> float:
        return self.robust_p if robust else self.classical_p


@dataclass(frozen=True, eq=False)
class SpaceTimeTrend:
    """`values` = `trend` + `season` + `remainder`, all periods × units.

    `degree_tests` are for degrees 1, 2, …, and empty when the degree was given.
    """

    name: str
    values: Floats
    settings: TrendSettings
    terms: TrendTerms
    fit: PooledFit
    degree_tests: tuple[BlockTest, ...]
    season_test: BlockTest | None
    dependence: Dependence
    warnings: tuple[Message, ...]
    notes: tuple[Message, ...]

    @property
    def degree(self) -> int:
        return self.terms.degree

    @property
    def season_effects(self) -> Floats:
        """One for each season, from that of the first period on. They sum to zero."""
        effects = self.fit.estimates[1 + len(self.terms.powers) :]
        return np.append(effects, 0 - effects.sum())

    @property
    def season(self) -> Floats:
        series = np.resize(self.season_effects, len(self.values))
        return np.broadcast_to(series[:, None], self.values.shape)

    @property
    def remainder(self) -> Floats:
        return self.fit.residuals

    @property
    def trend(self) -> Floats:
        return self.values - self.remainder - self.season

    def extrapolate(self, horizon: int) -> Floats:
        """Trend and season in the `horizon` periods after the last."""
        series = self.terms.series(len(self.values), len(self.values) + horizon)
        return self.fit.estimates[0] + (series * self.fit.estimates[1:]) @ self.terms.maps().T


def space_time_trend(
    values: Floats, space: Space, settings: TrendSettings, name: str, progress: Progress = silent
) -> SpaceTimeTrend:
    """`values` are periods × units, complete and evenly spaced in time."""
    check_variable(values.ravel(), name)
    check_rows(values.shape[1], 2, [name])
    season_length = settings.season_length if settings.season_length > 1 else 0
    highest = _highest_degree(len(values), season_length, settings)
    terms = TrendTerms.over(values.shape, space.coordinates, highest, season_length)
    model = PooledModel(values, terms.terms(), name, part(progress, 0, 0.5))
    notes = _surface_notes(terms, space)
    if settings.degree is None and highest < settings.max_degree:
        short = msg("The series is too short to try a trend degree above {limit}.", limit=highest)
        notes += (short,)
    tests = []
    if settings.degree is None and highest:
        tests = _degree_tests(values, space, model, terms, part(progress, 0.5, 0.9))
        passed = [test.p_value(settings.robust) <= settings.alpha / highest for test in tests]
        terms = terms.reduced(int(max(np.flatnonzero(passed) + 1, default=0)), season_length)
    season_test = None
    if season_length:
        plain = terms.reduced(terms.degree, 0)
        season_test = _block_test(model, plain, terms, season_p_value(values, terms))
    fit = model.fit(terms.names)
    dependence = residual_dependence(fit.residuals, space.lag(1))
    warnings = _missed_season_warnings(values, terms, settings, name)
    if dependence.found and tests and not settings.robust:
        warnings.append(
            msg(
                "The trend degree of “{field}” was chosen by classical tests, but its remainder "
                "is autocorrelated, so the degree is probably too high. Turn classical tests off.",
                field=name,
            )
        )
    progress(1)
    return SpaceTimeTrend(
        name,
        values,
        settings,
        terms,
        fit,
        tuple(tests),
        season_test,
        dependence,
        tuple(warnings),
        notes,
    )


def classical_error_warnings(trend: SpaceTimeTrend) -> tuple[Message, ...]:
    """For a caller that shows the standard errors of the trend's coefficients."""
    if not trend.dependence.found:
        return ()
    return (
        msg(
            "The remainder is autocorrelated (Moran's I {spatial:.2f}; correlation with the "
            "previous period {serial:.2f}). The trend itself is valid, but the standard errors "
            "and p-values of its coefficients are not: do not quote them.",
            spatial=trend.dependence.spatial,
            serial=trend.dependence.serial,
        ),
    )


def _missed_season_warnings(
    values: Floats, terms: TrendTerms, settings: TrendSettings, name: str
) -> list[Message]:
    cycle = settings.periods_per_year
    testable = len(values) >= max(2 * cycle, cycle + terms.degree + SPARE_ROWS)
    if terms.season_length or cycle < 2 or not testable:
        return []
    if season_p_value(values, terms.reduced(terms.degree, cycle)) > settings.alpha:
        return []
    return [
        msg(
            "“{field}” follows a yearly cycle, which the model lacks and which can distort every "
            "result. Set the season length to {length}.",
            field=name,
            length=cycle,
        )
    ]


def _degree_tests(
    values: Floats, space: Space, model: PooledModel, terms: TrendTerms, progress: Progress
) -> list[BlockTest]:
    has_maps = len(terms.surface) > 1
    spatial = spatial_candidates(space.lag(1), part(progress, 0, 0.7)) if has_maps else None
    tests = []
    for degree in range(1, terms.degree + 1):
        lower, full = (terms.reduced(d, terms.season_length) for d in (degree - 1, degree))
        tests.append(_block_test(model, lower, full, degree_p_value(values, full, spatial)))
        progress(0.7 + 0.3 * degree / terms.degree)
    return tests


def _block_test(model: PooledModel, lower: TrendTerms, full: TrendTerms, p: float) -> BlockTest:
    added = [name for name in full.names if name not in lower.names]
    return BlockTest(len(added), model.f_test(lower.names, added), p)


def _highest_degree(periods: int, season_length: int, settings: TrendSettings) -> int:
    if periods < 2 * season_length:
        raise InputError(
            msg(
                "Seasons need two full cycles, which is {needed} periods, and there are {count}. "
                "Set the season length to 0.",
                needed=2 * season_length,
                count=periods,
            )
        )
    if periods < _MIN_PERIODS:
        raise InputError(
            msg(
                "There are too few periods: {count}, and this method needs at least {needed}.",
                count=periods,
                needed=_MIN_PERIODS,
            )
        )
    possible = periods - max(season_length, 1) - (SPARE_ROWS if season_length else 0)
    if settings.degree is None:
        return min(settings.max_degree, periods - max(season_length, 1) - SPARE_ROWS)
    if settings.degree > possible:
        raise InputError(
            msg(
                "There are too few periods ({count}) for a trend of degree {degree}. Use degree "
                "{possible} or lower.",
                count=periods,
                degree=settings.degree,
                possible=possible,
            )
        )
    return settings.degree


def _surface_notes(terms: TrendTerms, space: Space) -> tuple[Message, ...]:
    if space.coordinates is None:
        return (msg("The units have no geometry, so the trend has terms in time only."),)
    if len(terms.surface) < (terms.degree + 1) * (terms.degree + 2) // 2:
        return (
            msg(
                "The units are few or lie on a line, so the trend terms that their positions "
                "cannot tell apart are left out."
            ),
        )
    return ()
