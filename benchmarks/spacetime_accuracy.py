"""Simulations of the space-time models: chosen degrees and orders, and coverage of intervals."""

from __future__ import annotations

import argparse
import sys
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np

from spatial_econometrics.core.spacetime.congruent import congruent_model
from spatial_econometrics.core.spacetime.forecast import forecast_star
from spatial_econometrics.core.spacetime.star import StarSettings, fit_star
from spatial_econometrics.core.spacetime.star_bias import correct_bias
from spatial_econometrics.core.spacetime.trend import TrendSettings, space_time_trend

sys.path.append(str(Path(__file__).resolve().parent.parent / "tests"))
from support.spacetime import lattice, related_pair, simulate_star, trend_and_season

SPACE = lattice(10)
PHI = np.array([0.5, 0.3])
SHOCKS: dict[str, dict[str, float]] = {"independent": {}, "correlated": {"rho": 0.6, "common": 0.5}}
Shares = dict[str, Any]


def trend(rng: np.random.Generator, periods: int, shocks: dict[str, float]) -> Shares:
    values = trend_and_season(SPACE, periods) + simulate_star(rng, SPACE, PHI, periods, **shocks)
    shares = {}
    for name, robust in (("robust", True), ("classical", False)):
        degree = space_time_trend(values, SPACE, TrendSettings(robust=robust), "y").degree
        shares.update({f"right degree, {name}": degree == 1, f"too high, {name}": degree > 1})
    return shares


def star(rng: np.random.Generator, periods: int, shocks: dict[str, float]) -> Shares:
    values = trend_and_season(SPACE, periods + 3)
    values += simulate_star(rng, SPACE, PHI, periods + 3, **shocks)
    fitted = space_time_trend(values[:periods], SPACE, TrendSettings(1), "y")
    model = fit_star(fitted.remainder, SPACE, StarSettings(1, 1), "y")
    shares: Shares = {"estimates": model.coefficients[0]}
    for name, robust in (("robust", True), ("classical", False)):
        found = fit_star(fitted.remainder, SPACE, StarSettings(robust=robust), "y")
        shares[f"right orders, {name}"] = (found.space_order, found.time_lags) == (1, 1)
        shares[f"too high, {name}"] = max(found.space_order, found.time_lags) > 1
        margins = model.fit.margins(0.05, robust)[1:]
        shares[f"coverage, {name}"] = np.abs(model.coefficients[0] - PHI) <= margins
    corrected = correct_bias(fitted, model).estimates[1:]
    shares["coverage, corrected"] = np.abs(corrected - PHI) <= model.fit.margins(0.05, True)[1:]
    forecast = forecast_star(fitted, model, 3)
    inside = (forecast.lower <= values[periods:]) & (values[periods:] <= forecast.upper)
    return {**shares, "forecast coverage by step": inside.mean(axis=1)}


def congruent(rng: np.random.Generator, periods: int, shocks: dict[str, float]) -> Shares:
    shares: Shares = {}
    for slope in (0.0, 0.5):
        pair = related_pair(rng, SPACE, periods, slope, 4, **shocks)
        model = congruent_model(pair, SPACE, TrendSettings(season_length=4), StarSettings())
        full, reduced = model.full.fit, model.reduced.fit
        if slope:
            shares["slope 0.5: estimate"] = reduced.estimates[1] if "x" in reduced.terms else 0
            margin = reduced.margins(0.05, True)[1]
            shares["slope 0.5: coverage"] = abs(shares["slope 0.5: estimate"] - slope) <= margin
        else:
            shares["no link: found by the naive model"] = model.naive.fit.p_values()[1] <= 0.05
            shares["no link: with trend and season"] = model.trend_only.fit.p_values()[1] <= 0.05
            shares["no link: in the full model"] = full.p_values(True)[1] <= 0.05
            shares["no link: in the reduced model"] = "x" in reduced.terms
    return shares


def main() -> None:
    studies: dict[str, Callable[..., Shares]] = {f.__name__: f for f in (trend, star, congruent)}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", choices=list(studies))
    parser.add_argument("--runs", type=int, default=100)
    options = parser.parse_args()
    for name in [options.only] if options.only else studies:
        for periods in (12, 60):
            for kind, shocks in SHOCKS.items():
                rng = np.random.default_rng(periods)
                runs = [studies[name](rng, periods, shocks) for _ in range(options.runs)]
                print(f"{name}: 100 units × {periods} periods, {kind} shocks")
                for key in runs[0]:
                    mean = np.mean([run[key] for run in runs], axis=0)
                    print(f"  {key}: {np.round(mean, 3)}", flush=True)


if __name__ == "__main__":
    main()
