"""The space-time models: against statsmodels on the same design, and through Processing."""

from __future__ import annotations

import argparse
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
import shapely

from common import peak_gib, run_algorithm, save_layer, voronoi
from spatial_econometrics.core.spacetime.space import Space
from spatial_econometrics.core.spacetime.star import StarSettings, fit_star, star_terms
from spatial_econometrics.core.spacetime.trend import TrendSettings, space_time_trend
from spatial_econometrics.core.weights.matrix import Weights

CASES: dict[str, dict[str, Any]] = {
    "spacetimetrend": {"FIELD": "y", "SEASON_LENGTH": 12},
    "star": {"FIELD": "y", "SEASON_LENGTH": 12, "FORECASTS": "TEMPORARY_OUTPUT"},
    "congruent": {"DEPENDENT": "y", "EXPLANATORY": ["x"], "SEASON_LENGTH": 12},
    "hotspottrends": {"FIELD": "y", "PATTERNS": "TEMPORARY_OUTPUT"},
}


def cpu_time(work: Callable[[], object]) -> float:
    """Processor seconds over all threads, which other programs disturb less than the clock."""
    start = time.process_time()
    work()
    return time.process_time() - start


def simulate(cells: np.ndarray, periods: int) -> tuple[Space, dict[str, np.ndarray]]:
    from scipy import sparse

    first, second = shapely.STRtree(cells).query(cells, "intersects")
    weights = Weights(sparse.csr_matrix((np.ones(len(first)), (first, second))))
    space = Space(weights, shapely.get_coordinates(shapely.centroid(cells)))
    x, y = np.random.default_rng(0).normal(size=(2, periods, len(cells)))
    for series in (x, y):
        for t in range(1, periods):
            series[t] += 0.5 * series[t - 1] + 0.3 * space.lag(1) @ series[t - 1]
    steps = np.arange(periods)[:, None]
    shared = 0.05 * steps + np.sin(steps * np.pi / 6)
    return space, {"x": x + shared, "y": y + 0.5 * x + shared}


def against_statsmodels(space: Space, values: np.ndarray) -> None:
    """A cubic trend with 12 seasons, then STAR(2, 3). The peer is handed its design ready."""

    def ours() -> Any:
        trend = space_time_trend(values, space, TrendSettings(3, 12), "y")
        return trend, fit_star(trend.remainder, space, StarSettings(2, 3), "y")

    own_time, own_peak = cpu_time(ours), peak_gib()
    import statsmodels.api as sm

    trend, star = ours()
    problems = [
        (
            target.ravel(),
            sm.add_constant(np.transpose([t.block(target.shape).ravel() for t in terms])),
        )
        for target, terms in (
            (values, trend.terms.terms()),
            (trend.remainder[3:], star_terms(trend.remainder, space, 2, 3, 3)),
        )
    ]
    peer_time = cpu_time(lambda: [sm.OLS(*problem).fit().bse for problem in problems])
    gap = np.abs(sm.OLS(*problems[1]).fit().params - star.fit.estimates).max()
    print(f"ours {own_time:.2f} s, peak {own_peak:.2f} GiB; largest difference {gap:.0e}")
    print(f"statsmodels {peer_time:.2f} s ({peer_time / own_time:.1f}×), peak {peak_gib():.2f} GiB")


def through_processing(case: str, cells: np.ndarray, variables: dict[str, np.ndarray]) -> None:
    from headless import start_qgis

    start_qgis()
    period, unit = np.divmod(np.arange(variables["y"].size), len(cells))
    with tempfile.TemporaryDirectory() as folder:
        table = Path(folder) / "long.csv"
        columns = {name: values.ravel() for name, values in variables.items()}
        pd.DataFrame({"id": unit, "t": period + 1, **columns}).to_csv(table, index=False)
        parameters = {
            "INPUT": str(table),
            "ID_FIELD": "id",
            "TIME_FIELD": "t",
            "UNITS": save_layer(Path(folder) / "units.gpkg", cells, {"id": range(len(cells))}),
            "OUTPUT": "TEMPORARY_OUTPUT",
            "REPORT": "TEMPORARY_OUTPUT",
        }
        seconds = cpu_time(lambda: run_algorithm(case, **parameters, **CASES[case]))
    print(f"{case}: {seconds:.1f} s, peak {peak_gib():.2f} GiB")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("case", choices=["statsmodels", *CASES])
    parser.add_argument("--units", type=int, default=3000)
    parser.add_argument("--periods", type=int, default=100)
    options = parser.parse_args()
    cells = voronoi(options.units)
    space, variables = simulate(cells, options.periods)
    print(f"{options.units} units × {options.periods} periods")
    if options.case == "statsmodels":
        against_statsmodels(space, variables["y"])
    else:
        through_processing(options.case, cells, variables)


if __name__ == "__main__":
    main()
