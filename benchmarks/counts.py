"""CPU time and memory of the spatial count and probit models, beside our SAR fit on the same map.

python benchmarks/counts.py poisson --size 100000     Voronoi cells, queen contiguity
python benchmarks/counts.py probit --size 25000       random points, 8 nearest neighbours
"""

from __future__ import annotations

import argparse
import time
import warnings
from collections.abc import Callable

import geopandas
import numpy as np
import pandas as pd
import shapely

from common import peak_gib, voronoi
from spatial_econometrics import api

TERMS = ["x1", "x2", "x3"]


def timed(work: Callable[[], api.Result]) -> tuple[float, api.Result]:
    start = time.process_time()
    result = work()
    return time.process_time() - start, result


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("model", choices=["poisson", "probit"])
    parser.add_argument("--size", type=int, default=10_000)
    options = parser.parse_args()
    warnings.simplefilter("ignore", api.AnalysisWarning)
    n, random, counts = options.size, np.random.default_rng(0), options.model == "poisson"
    shapes = voronoi(n) if counts else shapely.points(random.uniform(0, 1e5, (n, 2)))
    places = geopandas.GeoDataFrame({"id": np.arange(n)}, geometry=shapes, crs=2180)
    build = api.contiguity_weights if counts else api.distance_weights
    weights = build(places, id_field="id").weights
    del shapes, places
    data = pd.DataFrame(random.normal(size=(n, 3)), columns=TERMS).assign(id=np.arange(n))
    matrix, signal = weights.standardised(), data[TERMS].to_numpy() @ [0.5, -0.5, 0.2]

    def spread(values: np.ndarray, rho: float) -> np.ndarray:
        total = values
        for _ in range(100):
            total = values + rho * (matrix @ total)
        return total

    data["latent"] = spread(signal + random.normal(size=n), 0.5)
    data["yes"], data["exposure"] = (data["latent"] > 0).astype(int), random.lognormal(2.5, 0.6, n)
    risk = np.exp(0.3 * signal + 0.1 * spread(random.normal(size=n), 0.95))
    data["count"] = random.poisson(data["exposure"] * risk)
    fits = {
        "sar": lambda: api.regression(data, "latent", TERMS, model="SAR", weights=weights),
        "poisson": lambda: api.count_regression(
            data, "count", TERMS, exposure_field="exposure", weights=weights
        ),
        "probit": lambda: api.probit(data, "yes", TERMS, weights=weights),
    }
    _ = api.regression, api.count_regression, api.probit  # Imports are not timed.
    peer = timed(fits["sar"])[0]
    own, result = timed(fits[options.model])
    print(result.coefficients.round(4), result.numbers, sep="\n")
    print(
        f"{options.model}, {n:,} features, {weights.n_links:,} links: {own:.1f} s of CPU, "
        f"SAR {peer:.1f} s, ratio {own / peer:.1f}; peak {peak_gib():.2f} GiB"
    )


if __name__ == "__main__":
    main()
