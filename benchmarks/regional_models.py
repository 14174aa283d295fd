"""A simulation of the choice of weights, and the regional models' speed.

python benchmarks/regional_models.py [posterior] [growth]
"""

from __future__ import annotations

import sys
import tempfile
from functools import partial
from pathlib import Path

import numpy as np
from scipy import special

from common import best_time, peak_gib, run_algorithm, save_layer, voronoi
from spatial_econometrics.core.geometry import Shapes
from spatial_econometrics.core.regression.models import Model
from spatial_econometrics.core.regression.posterior import log_marginal_likelihood
from spatial_econometrics.core.regression.process import SpatialProcess
from spatial_econometrics.core.regression.regressors import Regressors
from spatial_econometrics.core.weights.contiguity import contiguity_weights
from spatial_econometrics.core.weights.distance import distance_weights


def queen(count: int) -> tuple[Shapes, SpatialProcess]:
    shapes = Shapes(voronoi(count), 2180)
    return shapes, SpatialProcess(contiguity_weights(shapes).weights.standardised())


def trending_pair(
    shapes: Shapes, process: SpatialProcess, link: float, random: np.random.Generator
) -> tuple[np.ndarray, np.ndarray]:
    """y and x with their own trends and ρ (0.7 and 0.4). `link` is the slope between the shocks."""
    east, north = (shapes.planar / shapes.planar.max()).T
    shocks, errors = random.normal(size=(2, process.n))
    y = 10 * east + 8 * north**2 + process.solve(0.7, link * shocks + errors)
    return y, 6 * east + 3 * north + process.solve(0.4, shocks)


def posterior(count: int = 200, runs: int = 200) -> None:
    shapes, contiguous = queen(count)
    nearest = (distance_weights(shapes, k=k).weights.standardised() for k in (6, 12))
    processes = [contiguous, *map(SpatialProcess, nearest)]
    for rho in (0.2, 0.5):
        random, claimed, right = np.random.default_rng(0), [], []
        for true in random.integers(3, size=runs):
            x, errors = random.normal(size=(2, count))
            y, columns = processes[true].solve(rho, x + errors), Regressors(x[:, None], ("x",))
            logs = [log_marginal_likelihood(y, columns, each, Model.SAR) for each in processes]
            claimed.append(special.softmax(logs).max())
            right.append(np.argmax(logs) == true)
        print(f"ρ = {rho}: right in {np.mean(right):.0%}, mean claim {np.mean(claimed):.0%}")


def growth() -> None:
    """Through Processing, reading, writing and the report included."""
    for count in (400, 2500, 25_000):  # The first only loads the libraries.
        shapes, process = queen(count)
        y, x = trending_pair(shapes, process, 0.5, np.random.default_rng(0))
        block = (shapes.planar // 4000) @ [1, 1000]
        columns = {"y": y + 50, "x": x + 50, "block": block}
        model = {"DEPENDENT": "y", "EXPLANATORY": ["x"]}
        cases: dict[str, dict[str, object]] = {
            "convergence": {"START_FIELD": "x", "END_FIELD": "y", "YEARS": 10, "MODEL": 2},
            "quasicongruent": {**model},
            "aggregationeffect": {**model, "GROUP_FIELD": "block"},
        }
        with tempfile.TemporaryDirectory() as folder:
            path = save_layer(Path(folder, "cells.gpkg"), shapes.geometries, columns)
            for name, options in cases.items():
                outputs = {"OUTPUT": f"{folder}/{name}.gpkg", "REPORT": f"{folder}/r.html"}
                seconds = best_time(
                    partial(run_algorithm, name, INPUT=path, **outputs, **options), 1
                )
                print(f"{count} {name}: {seconds:.1f} s, peak so far {peak_gib():.1f} GiB")


if __name__ == "__main__":
    for case in sys.argv[1:] or ("posterior", "growth"):
        {"posterior": posterior, "growth": growth}[case]()  # type: ignore[operator]
