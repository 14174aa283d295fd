"""Coverage of the count and probit models' intervals, on the counties' map."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cache

import numpy as np
import pandas as pd
from scipy import stats

from spatial_econometrics import api

from . import Row, counties

STATED = "92–97%"


@cache
def car_root() -> np.ndarray:
    """Times white noise, an intrinsic CAR effect with a precision of one."""
    links = (counties()[1].matrix > 0).toarray().astype(float)
    sizes, axes = np.linalg.eigh(np.diag(links.sum(axis=1)) - links)
    return axes[:, sizes > 1e-9] / np.sqrt(sizes[sizes > 1e-9])


def covers(
    table: pd.DataFrame, term: str, truth: float, value: str = "estimate", error: str = "std_error"
) -> bool:
    row = table.set_index("term").loc[term]
    return bool(abs(row[value] - truth) < 1.96 * row[error])


def count_draw(model: str, truth: str, events: float, random: np.random.Generator) -> dict:
    """`truth` names what varies beyond the variable. A tenth of the counts is to be predicted."""
    frame, weights = counties()
    n = len(frame)
    x = random.normal(size=n) + car_root() @ random.normal(size=car_root().shape[1])
    exposure = events * random.lognormal(0, 0.6, n)
    risk = np.exp(0.2 * x)
    if truth in ("spatial", "faint"):
        size = 0.4 if truth == "spatial" else 0.06
        risk *= np.exp(size * car_root() @ random.normal(size=car_root().shape[1]))
    mean = risk * (random.gamma(10, 0.1, n) if truth == "independent" else 1)
    y, hidden = random.poisson(exposure * mean), random.random(n) < 0.1
    data = pd.DataFrame(
        {"id": frame["id"], "x": x, "e": exposure, "y": np.where(hidden, np.nan, y)}
    )
    result = api.count_regression(
        data, "y", ["x"], exposure_field="e", model=model, weights=weights, predict=True
    )
    found, risk = result.frame, mean if model == "poisson_car" else risk
    return {
        "the coefficient": covers(result.coefficients, "x", 0.2),
        # The spatial effect sums to zero, so whatever the risks share belongs to the intercept.
        "the intercept": covers(result.coefficients, "intercept", np.mean(np.log(risk) - 0.2 * x)),
        "risks": ((found["risk_low"] <= risk) & (risk <= found["risk_high"]))[~hidden].mean(),
        "predictions": ((found["pred_low"] <= y) & (y <= found["pred_high"]))[hidden].mean(),
    }


@cache
def multiplier(rho: float) -> np.ndarray:
    matrix = counties()[1].standardised().toarray()
    return np.linalg.inv(np.eye(len(matrix)) - rho * matrix)


def probit_draw(model: str, rho: float, random: np.random.Generator) -> dict:
    frame, weights = counties()
    spread, x = multiplier(rho), random.normal(size=len(frame))
    index, deviations = spread @ (0.8 * x - 0.2), np.linalg.norm(spread, axis=1)
    y = index + spread @ random.normal(size=len(x)) > 0
    data = pd.DataFrame({"id": frame["id"], "x": x, "y": y.astype(int)})
    result = api.probit(data, "y", ["x"], model=model, weights=weights)
    slopes = 0.8 * stats.norm.pdf(index / deviations) / deviations
    direct, total = (slopes * spread.diagonal()).mean(), (slopes * spread.sum(axis=1)).mean()
    found = {
        "the coefficient": covers(result.coefficients, "x", 0.8),
        "the direct impact": covers(result.impacts, "x", direct, "direct", "direct_se"),
    }
    if model == "spatial_lag":
        found["ρ"] = covers(result.coefficients, "rho", rho)
        row = result.impacts.iloc[0]
        found["the indirect impact"] = row["indir_low"] < total - direct < row["indir_high"]
        found["the total impact"] = row["total_low"] < total < row["total_high"]
    return found


STUDIES: tuple[tuple, ...] = (
    (
        "countregression",
        "CAR, about 30 events each",
        count_draw,
        ("poisson_car", "spatial", 30),
        300,
    ),
    ("countregression", "CAR, about 2 events each", count_draw, ("poisson_car", "spatial", 2), 200),
    (
        "countregression",
        "CAR, but the extra variation has no pattern",
        count_draw,
        ("poisson_car", "independent", 30),
        200,
    ),
    ("countregression", "CAR, a faint pattern", count_draw, ("poisson_car", "faint", 10), 200),
    ("countregression", "Poisson", count_draw, ("poisson", "none", 30), 400),
    (
        "countregression",
        "negative binomial",
        count_draw,
        ("negative_binomial", "independent", 30),
        400,
    ),
    ("probit", "spatial lag, ρ = 0.5", probit_draw, ("spatial_lag", 0.5), 300),
    ("probit", "plain", probit_draw, ("plain", 0.0), 400),
)


def rows(share: float) -> Iterator[Row]:
    for seed, (tool, title, draw, arguments, draws) in enumerate(STUDIES):
        random = np.random.default_rng(seed)
        found = pd.DataFrame(draw(*arguments, random) for _ in range(max(round(draws * share), 2)))
        for what in found:
            simulation = f"380 counties, {title}: 95% intervals that cover {what}"
            yield Row(tool, simulation, STATED, found[what].tolist())
