"""`estimateweights` with three candidates, as a multiple of one SAR fit, in processor time.

The SAR fit has the sparsest candidate alone for its weights, which is the hardest comparison.
"""

from __future__ import annotations

import argparse
import time
import warnings

import geopandas
import numpy as np

from common import peak_gib, voronoi
from spatial_econometrics import api


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--features", type=int, default=25_000)
    size = parser.parse_args().features
    warnings.simplefilter("ignore", api.AnalysisWarning)
    a, b, likeness, errors = np.random.default_rng(1).normal(size=(4, size))
    columns = {"id": np.arange(size), "a": a, "b": b, "likeness": likeness}
    frame = geopandas.GeoDataFrame(columns, geometry=voronoi(size), crs=2180)
    similar = {"pairs": "most_similar", "k": 5, "weighting": "binary"}
    candidates = [
        api.contiguity_weights(frame, id_field="id").weights,
        api.distance_weights(frame, id_field="id", k=15).weights,
        api.attribute_weights(frame, ["likeness"], id_field="id", **similar).weights,
    ]
    mix = api.combine_weights(candidates, operation="convex", shares=[0.5, 0.3, 0.2]).weights
    print("| ρ | one SAR fit, s | `estimateweights`, s | ratio | shares (0.5, 0.3, 0.2) | GiB |")
    for rho in (0.6, 0.9):
        y, step = np.zeros(size), rho * mix.standardised()
        for _ in range(300):
            y = a - b + errors + step @ y
        model = frame.assign(y=y), "y", ["a", "b"]
        start = time.process_time()
        api.regression(*model, model="SAR", weights=candidates[0])
        middle = time.process_time()
        shares = api.estimate_weights(*model, candidates=candidates).shares["share"].round(3)
        one, ours = middle - start, time.process_time() - middle
        cells = f"{one:.2f} | {ours:.2f} | {ours / one:.1f} | {shares.tolist()} | {peak_gib():.2f}"
        print(f"| {rho} | {cells} |", flush=True)


if __name__ == "__main__":
    main()
