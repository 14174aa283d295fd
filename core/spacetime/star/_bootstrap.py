"""Panels simulated from a fitted STAR model, each with its trend and coefficients fitted anew."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ...arrays import Floats
from ...progress import Progress
from ..trend import SpaceTimeTrend
from . import Star, star_terms
from ._stationarity import next_period

DRAWS = 100
_BATCH_CELLS = 4_000_000


@dataclass(frozen=True, eq=False)
class Replication:
    """`path` has no trend, so the one fitted to it is pure error. `remainder` is what that leaves,
    `estimates` are its coefficients, and `trend_error` covers the periods ahead."""

    path: Floats
    remainder: Floats
    estimates: Floats
    trend_error: Floats


def replications(
    trend: SpaceTimeTrend, star: Star, horizon: int, seed: int, progress: Progress
) -> Iterator[Replication]:
    periods, units = trend.values.shape
    maps = np.column_stack([np.ones(units), trend.terms.maps()])
    series = np.column_stack([np.ones(periods + horizon), trend.terms.series(0, periods + horizon)])
    inverse_gram = trend.fit.covariance / trend.fit.sigma**2
    generator = np.random.default_rng(seed)
    batch = max(_BATCH_CELLS // trend.values.size, 1)
    for done in range(0, DRAWS, batch):
        paths = _simulate(trend.remainder, star, min(batch, DRAWS - done), generator)
        for draw, path in enumerate(paths, done):
            coefficients = inverse_gram @ ((path @ maps) * series[:periods]).sum(axis=0)
            error = (series * coefficients) @ maps.T
            remainder = path - error[:periods]
            yield Replication(path, remainder, _refit(star, remainder), error[periods:])
            progress(draw / DRAWS)


def _simulate(remainder: Floats, star: Star, count: int, generator: np.random.Generator) -> Floats:
    """Draws × periods × units: the real first periods, then residual maps with random signs."""
    lags, shocks, coefficients = star.time_lags, star.fit.residuals, star.coefficients
    paths = np.empty((*remainder.shape, count))
    paths[:lags] = remainder[:lags, :, None]
    picks = generator.integers(2 * len(shocks), size=(count, len(shocks)))
    for period, pick in enumerate(picks.T, lags):
        paths[period] = star.fit.estimates[0] + shocks[pick // 2].T * (2 * (pick % 2) - 1)
        if lags:
            paths[period] += next_period(coefficients, star.space, paths[:period])
    return np.ascontiguousarray(np.moveaxis(paths, 2, 0))


def _refit(star: Star, remainder: Floats) -> Floats:
    """The estimates alone, by the normal equations: quicker, and exact enough for a variance."""
    lags = star.time_lags
    target = remainder[lags:].ravel()
    terms = star_terms(remainder, star.space, star.space_order, star.lags, lags)
    columns = [np.ones(len(target)), *(term.values.ravel() for term in terms)]
    gram = np.array([[first @ second for second in columns] for first in columns])
    try:
        return np.linalg.solve(gram, [column @ target for column in columns])
    except np.linalg.LinAlgError:
        return star.fit.estimates
