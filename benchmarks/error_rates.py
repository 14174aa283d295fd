"""How often noise gives a false cluster, and how close the tail approximation is to the draws.

python benchmarks/error_rates.py noise [--features 200] [--runs 400] [--only Geary]
python benchmarks/error_rates.py tail [--features 1500] [--draws 500000]
"""

from __future__ import annotations

import argparse
from collections.abc import Callable
from typing import Any

import numpy as np
from scipy import stats

from common import voronoi
from spatial_econometrics.core.autocorrelation._permutation.engine import permute
from spatial_econometrics.core.autocorrelation._permutation.null import Null
from spatial_econometrics.core.autocorrelation._permutation.saddlepoint import approximate_tails
from spatial_econometrics.core.autocorrelation.hot_spots import hot_spots
from spatial_econometrics.core.autocorrelation.local_geary import local_geary
from spatial_econometrics.core.autocorrelation.local_moran import local_moran
from spatial_econometrics.core.autocorrelation.significance import Inference, InferenceOptions
from spatial_econometrics.core.geometry import Shapes
from spatial_econometrics.core.progress import silent
from spatial_econometrics.core.weights.contiguity import contiguity_weights
from spatial_econometrics.core.weights.distance import Decay, Reach, distance_weights

SHAPES: dict[str, Callable[[np.ndarray], np.ndarray]] = {
    "normal": lambda values: values,
    "lognormal": np.exp,
    "0/1": lambda values: (values > 0.8).astype(float),
}


def noise(features: int, runs: int, only: str) -> None:
    """The share of noise maps with at least one significant feature, at α = 0.05, Bonferroni."""
    shapes = Shapes(voronoi(features), 2180)
    queen = contiguity_weights(shapes).weights
    inverse = distance_weights(shapes, Reach.NEAREST, k=8, decay=Decay.POWER, exponent=1).weights
    cases: list[tuple[str, Any, Any, Inference]] = [
        ("local Moran, permutation", local_moran, queen, Inference.PERMUTATION),
        ("the same, 8 nearest by 1/d", local_moran, inverse, Inference.PERMUTATION),
        ("local Geary, permutation", local_geary, queen, Inference.PERMUTATION),
        ("local Moran, normal (conditional)", local_moran, queen, Inference.NORMAL_CONDITIONAL),
        ("local Moran, normal (total)", local_moran, queen, Inference.NORMAL_TOTAL),
        ("Gi*, normal", hot_spots, queen, Inference.NORMAL_CONDITIONAL),
        ("local Geary, normal", local_geary, queen, Inference.NORMAL_CONDITIONAL),
    ]
    print(f"{features} polygons, {runs} maps; share with a false cluster (95% interval)")
    for name, statistic, weights, inference in (case for case in cases if only in case[0]):
        cells = []
        for shape in ("normal", "lognormal"):
            false = 0
            for run in range(runs):
                values = SHAPES[shape](np.random.default_rng(run).normal(size=features))
                options = InferenceOptions(inference=inference, seed=run)
                false += statistic(values, weights, options=options).significance.n_significant > 0
            low, high = stats.binomtest(false, runs).proportion_ci()
            cells.append(f"{shape} {false / runs:.3f} ({low:.3f}–{high:.3f})")
        print(f"{name:36}", *cells, sep="   ", flush=True)


def tail(features: int, draws: int) -> None:
    """Saddlepoint ÷ drawn p-value, for the features with p < 0.001 and at least 25 hits."""
    shapes = Shapes(voronoi(features), 2180)
    inverse: dict[str, Any] = {"decay": Decay.POWER, "exponent": 1}
    cases = [
        ("Moran, queen", contiguity_weights(shapes), False, 2.0),
        ("Moran, 100 nearest", distance_weights(shapes, Reach.NEAREST, k=100), False, 0.7),
        ("Moran, 100 by 1/d", distance_weights(shapes, Reach.NEAREST, k=100, **inverse), False, 1),
        ("Geary, queen", contiguity_weights(shapes), True, 4.0),
        ("Geary, 100 by 1/d", distance_weights(shapes, Reach.NEAREST, k=100, **inverse), True, 1),
    ]
    x, y = shapes.centroids.T / 5000
    print(f"{features} polygons, {draws} draws; features, then ratio: least, 5%, median, 95%, most")
    for name, built, squared, strength in cases:
        signal = strength * np.sin(x) * np.cos(y) + np.random.default_rng(0).normal(size=features)
        for shape, transform in SHAPES.items():
            null = Null.of(transform(signal / signal.std()), built.weights.matrix, squared)
            drawn = permute(null, draws, False, 1, 0, silent)
            rows = np.flatnonzero((drawn.hits >= 25) & (drawn.p < 0.001))
            signs = np.where(drawn.upper[rows], 1.0, -1.0)
            ratios = 2 * approximate_tails(null, rows, signs, silent) / drawn.p[rows]
            spread = np.quantile(ratios, [0, 0.05, 0.5, 0.95, 1]).round(2) if len(rows) else ""
            print(f"{name:20} {shape:10} {len(rows):4}  {spread}", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("study", choices=["noise", "tail"])
    parser.add_argument("--features", type=int)
    parser.add_argument("--runs", type=int, default=400)
    parser.add_argument("--draws", type=int, default=500_000)
    parser.add_argument("--only", default="", help="for `noise`: the rows that hold this text")
    options = parser.parse_args()
    if options.study == "noise":
        noise(options.features or 200, options.runs, options.only)
    else:
        tail(options.features or 1500, options.draws)


if __name__ == "__main__":
    main()
