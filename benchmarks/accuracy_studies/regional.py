"""GWR, convergence, the quasi-congruent model, the aggregation effect and HSAR."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cache

import geopandas
import numpy as np
import pandas as pd
import shapely

from spatial_econometrics import api
from spatial_econometrics.core.regression.gwr import Reach
from spatial_econometrics.core.regression.inference import Estimates
from spatial_econometrics.core.regression.models import FitError
from spatial_econometrics.core.regression.process import SpatialProcess
from spatial_econometrics.core.tables.unknown import Prediction

from . import Row, counties


def rows(share: float = 1) -> Iterator[Row]:
    for study, draws in (
        (gwr, 100),
        (autocorrelated_gwr, 60),
        (multiscale_gwr, 30),
        (gwr_prediction, 30),
        (convergence, 300),
        (quasi_congruent, 200),
        (aggregation_effect, 100),
        (hierarchical, 100),
    ):
        yield from study(max(round(share * draws), 2))


@cache
def _process() -> SpatialProcess:
    return SpatialProcess(counties()[1].standardised())


def _smooth(rho: float, random: np.random.Generator) -> np.ndarray:
    return _process().solve(rho, random.normal(size=_process().n))


def _covers(estimates: Estimates, term: str, truth: float) -> bool:
    """A term that was dropped, or has no interval, counts as a miss."""
    if term not in estimates.terms:
        return False
    low, high = estimates.intervals()[estimates.terms.index(term)]
    return bool(low <= truth <= high)


@cache
def _centres() -> tuple[geopandas.GeoDataFrame, np.ndarray]:
    """The counties' centres, and a wave from west to east."""
    centres = geopandas.GeoDataFrame(geometry=counties()[0].centroid)
    east = centres.geometry.x.to_numpy()
    return centres, np.sin(2 * (east - east.mean()) / east.std(ddof=1))


def gwr(draws: int) -> Iterator[Row]:
    """The variables a and b never have an effect."""
    yield from _gwr("pure noise", draws)
    yield from _gwr("pure noise, 50 neighbours given", draws, bandwidth=50)
    yield from _gwr("another variable's effect varies", draws, strength=1)


def autocorrelated_gwr(draws: int) -> Iterator[Row]:
    """Errors and variables follow the counties' borders, which the tool does not see."""
    yield from _gwr("errors and variables autocorrelated (0.6)", draws, rho=0.6)
    yield from _gwr("the same with one variable", draws, rho=0.6, fields="a")
    yield from _gwr("errors and variables autocorrelated (0.9)", draws, rho=0.9)
    yield from _gwr("autocorrelated (0.6), another effect varies", draws, strength=1, rho=0.6)


def _gwr(
    case: str,
    draws: int,
    strength: float = 0,
    rho: float = 0,
    bandwidth: int = 0,
    fields: str = "abc",
) -> Iterator[Row]:
    (centres, wave), random, marked, preferred = _centres(), np.random.default_rng(0), [], []
    for _ in range(draws):
        a, b, c, errors = (_smooth(rho, random) for _ in range(4))
        data = centres.assign(a=a, b=b, c=c, y=strength * wave * c + errors)
        fit = api.gwr(data, "y", list(fields), bandwidth=bandwidth).details
        marked.append(fit.significant(0.05)[:, 1:3].any(axis=0).mean())
        preferred.append(fit.beats_global)
    yield Row("gwr", f"{case}: maps with a false patch", "rough" if rho else "at most 5%", marked)
    if not bandwidth:
        stated = "high" if strength else "at most 5%"
        yield Row("gwr", f"{case}: called better than a global model", stated, preferred)


def multiscale_gwr(draws: int) -> Iterator[Row]:
    """a has no effect, b a constant one, and c one that varies. A tenth of y is predicted."""
    centres, wave = _centres()
    for case, rho in (("multiscale", 0), ("multiscale, autocorrelated (0.6)", 0.6)):
        random, found = np.random.default_rng(0), []
        for _ in range(draws):
            a, b, c, errors = (_smooth(rho, random) for _ in range(4))
            y, hidden = 0.5 * b + wave * c + errors, random.permutation(len(a)) < len(a) // 10
            data = centres.assign(a=a, b=b, c=c, y=np.where(hidden, np.nan, y))
            fit = api.gwr(data, "y", list("abc"), multiscale=True, predict=True).details
            misses = np.abs(fit.coefficients[:, 2:] - np.c_[0.5 + 0 * wave, wave][~hidden])
            found.append(
                (
                    fit.significant(0.05)[:, 1].any(),
                    fit.scales[2].reach != Reach.EVERYWHERE,
                    fit.scales[3].reach != Reach.EVERYWHERE,
                    _holds(fit.prediction, y[hidden]),
                    *(misses <= 1.96 * fit.std_errors[:, 2:]).mean(axis=0),
                )
            )
        claims = (
            ("maps with a false patch", "rough" if rho else "at most 5%"),
            ("a constant effect said to vary", "rough" if rho else "at most 5%"),
            ("a varying effect said to vary", "high"),
            ("intervals cover the predicted outcomes", "95%"),
            ("b ± 1.96 se covers a constant coefficient", "rough" if rho else "95%"),
            ("b ± 1.96 se covers a varying coefficient", "rough"),
        )
        for (claim, stated), outcomes in zip(claims, zip(*found)):
            yield Row("gwr", f"{case}: {claim}", stated, outcomes)


def gwr_prediction(draws: int) -> Iterator[Row]:
    centres, wave = _centres()
    for case, rho in (("an effect varies", 0), ("an effect varies, autocorrelated (0.6)", 0.6)):
        random, covered = np.random.default_rng(0), []
        for _ in range(draws):
            x, errors = _smooth(rho, random), _smooth(rho, random)
            y, hidden = wave * x + errors, random.permutation(len(x)) < len(x) // 5
            data = centres.assign(x=x, y=np.where(hidden, np.nan, y))
            fit = api.gwr(data, "y", "x", predict=True).details
            covered.append(_holds(fit.prediction, y[hidden]))
        yield Row("gwr", f"{case}: intervals cover the predicted outcomes", "95%", covered)


def _holds(prediction: Prediction, truth: np.ndarray) -> float:
    return float(np.mean((prediction.low <= truth) & (truth <= prediction.high)))


def convergence(draws: int) -> Iterator[Row]:
    """Log levels keep half of their lead, so β is always negative; new shocks set the spread."""
    frame, weights = counties()
    for case, stated, spread, rho in (
        ("the spread stays", "at most 2.5%", 1, 0),
        ("the spread stays, levels autocorrelated (0.8)", "at most 2.5%", 1, 0.8),
        ("the spread doubles", "0%", 2, 0.8),
        ("the spread falls by 30%", "high", 0.7, 0.8),
    ):
        random, claimed = np.random.default_rng(0), []
        for _ in range(draws):
            start = 0.1 * _smooth(rho, random)
            end = 0.5 * start + 0.1 * (spread**2 - 0.25) ** 0.5 * _smooth(rho, random)
            data = frame.assign(start=np.exp(start), end=np.exp(end))
            result = api.convergence(data, "start", "end", years=10, weights=weights)
            claimed.append(result.details.converges)
        yield Row("convergence", f"β < 0 and {case}: headline says converged", stated, claimed)


def quasi_congruent(draws: int) -> Iterator[Row]:
    """x and y share a trend, ρ is 0.6 and the slope 0.5. A weak θ is often dropped."""
    frame, weights = counties()
    places = shapely.get_coordinates(frame.centroid)
    east, north = ((places - places.mean(axis=0)) / places.std(axis=0)).T
    for case, slope, theta in (("weak lag of x", 0.5, -0.25), ("only a shared trend", 0, 0)):
        random, found = np.random.default_rng(0), []
        for _ in range(draws):
            x = 2 * east + north + _smooth(0.7, random)
            signal = east + 0.5 * north**2 + slope * x + theta * _process().lag(x)
            y = _process().solve(0.6, signal + random.normal(size=len(x)))
            result = api.quasi_congruent(frame.assign(x=x, y=y), "y", "x", weights=weights)
            final, impact = result.details.final, result.impacts.iloc[0]
            found.append(
                (
                    _covers(final, "x", slope),
                    _covers(final, "rho", 0.6),
                    abs(impact.total - (slope + theta) / 0.4) <= 1.96 * impact.total_se,
                    "x" in final.terms and final.p_value("x") < 0.05,
                )
            )
        *covered, claimed = zip(*found)
        if not slope:
            yield Row("quasicongruent", f"{case}: slope called clear", "at most 5%", claimed)
            continue
        for name, outcomes in zip(("the slope", "ρ", "the total impact"), covered):
            yield Row("quasicongruent", f"{case}: interval covers {name}", "95%", outcomes)


def aggregation_effect(draws: int) -> Iterator[Row]:
    """y = x + noise on a 12 × 12 grid, so the slope is 1 and ρ is 0 at both levels."""
    grid = _grid(4, 3)
    random, slopes, rhos = np.random.default_rng(0), [], []
    for _ in range(draws):
        x, errors = random.normal(size=(2, len(grid)))
        result = api.aggregation_effect(grid.assign(x=x, y=x + errors), "y", "x", "group")
        groups = result.details.fits[1].model.final
        slopes.append(_covers(groups, "x", 1))
        rhos.append(_covers(groups, "rho", 0))
    yield Row("aggregationeffect", "16 groups: interval covers their slope", "95%", slopes)
    yield Row("aggregationeffect", "16 groups: interval covers their ρ", "rough", rhos)


def _grid(side: int, block: int) -> geopandas.GeoDataFrame:
    """`side`² square groups of `block`² square cells."""
    row, column = np.divmod(np.arange((side * block) ** 2), side * block)
    x, y = 4e5 + 1000 * column, 4e5 + 1000 * row
    cells = shapely.box(x, y, x + 1000, y + 1000)
    columns = {"id": np.arange(len(row)), "group": row // block * side + column // block}
    return geopandas.GeoDataFrame(columns, geometry=cells, crs=2180)


def hierarchical(draws: int) -> Iterator[Row]:
    """HSAR with ρ = 0.4, λ = 0.5, σ²_u = 0.5 and slopes of 1; z is the same throughout a group."""
    for side, block in ((7, 3), (4, 5)):
        grid = _grid(side, block)
        weights = api.contiguity_weights(grid, id_field="id").weights
        areas = grid.dissolve("group", as_index=False)
        links = api.contiguity_weights(areas, id_field="group").weights
        units, groups = (SpatialProcess(each.standardised()) for each in (weights, links))
        # Without its shapes, the table is not dissolved again in every draw.
        table, codes = pd.DataFrame(grid[["id", "group"]]), grid["group"].to_numpy()
        random = np.random.default_rng(0)
        found: list[tuple] = []
        for _ in range(draws):
            effects = groups.solve(0.5, random.normal(0, 0.5**0.5, side**2))
            x, errors = random.normal(size=(2, len(grid)))
            z = random.normal(size=side**2)[codes]
            y = units.solve(0.4, 1 + x + z + effects[codes] + errors)
            options = {"model": "hsar", "weights": weights, "group_weights": links}
            data = table.assign(x=x, y=y, z=z)
            try:
                result = api.hierarchical(data, "y", ["x", "z"], group_field="group", **options)
            except FitError:  # A refused fit counts as a miss.
                found.append((False,) * 5)
                continue
            fit = result.details
            centred = effects - effects.mean()
            found.append(
                (
                    np.mean([_covers(fit.coefficients, term, 1) for term in "xz"]),
                    _covers(fit.coefficients, "rho", 0.4),
                    _covers(fit.coefficients, "lambda", 0.5),
                    np.mean([_covers(fit.impacts.total, term, 1 / 0.6) for term in "xz"]),
                    np.mean([_covers(fit.effects, g, centred[int(g)]) for g in fit.effects.terms]),
                )
            )
        names = ("the slopes", "ρ", "λ", "the total impacts", "the group effects")
        for name, outcomes in zip(names, zip(*found)):
            stated = "rough" if name in names[2:] and side**2 < 30 else "95%"
            case = f"HSAR, {side**2} groups of {block**2}: intervals cover {name}"
            yield Row("hierarchical", case, stated, outcomes)
