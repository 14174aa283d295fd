"""The tools that PySAL and scikit-learn also have: growth with n, and against those libraries.

Usage: python benchmarks/pysal.py [n ...]. Times are CPU seconds, and memory is each run's own peak
of traced allocations when `--memory` is given, which slows the Python parts.
"""

from __future__ import annotations

import sys
import tempfile
import time
import tracemalloc
import warnings
from collections.abc import Callable
from functools import partial
from pathlib import Path

import esda
import geopandas
import libpysal
import numpy as np
import shapely
from sklearn.cluster import ward_tree

from spatial_econometrics import api
from spatial_econometrics.core.weights.files import read_weights, write_weights
from spatial_econometrics.core.weights.matrix import Weights


def layer(count: int) -> geopandas.GeoDataFrame:
    random = np.random.default_rng(0)
    people = np.ceil(random.lognormal(7, 1, count))
    columns = {
        "id": np.arange(1, count + 1),
        "x": random.normal(size=count),
        "y": random.lognormal(size=count),
        "yes": (random.random(count) < 0.1).astype(int),
        "people": people,
        "cases": random.poisson(people * random.gamma(9, 0.001, count)),
    }
    points = shapely.points(random.uniform(2e5, 7e5, (count, 2)))
    return geopandas.GeoDataFrame(columns, geometry=points, crs=2180)


def cpu(work: Callable[[], object]) -> float:
    start = time.process_time()
    work()
    return time.process_time() - start


def round_trip(weights: Weights, suffix: str) -> None:
    with tempfile.TemporaryDirectory() as folder:
        write_weights(weights, Path(folder, f"w.{suffix}"))
        read_weights(Path(folder, f"w.{suffix}"))


def jobs(frame: geopandas.GeoDataFrame) -> dict[str, Callable[[], object]]:
    weights = api.graph_weights(frame, id_field="id").weights
    graphs = ("delaunay", "gabriel", "relative_neighbourhood")
    on = {"input": frame, "weights": weights}
    rates = {"field": "cases", "population_field": "people", "method": "spatial_empirical_bayes"}
    return {
        **{graph: partial(api.graph_weights, frame, graph=graph) for graph in graphs},
        "smoothrates": partial(api.smooth_rates, **on, **rates),
        "joincounts": partial(api.join_counts, **on, field="yes"),
        "spatialcorrelation": partial(api.spatial_correlation, **on, field="x", second_field="y"),
        "localvariance": partial(api.local_variance, **on, field="y"),
        "regions": partial(api.regions, **on, fields=["x", "y"]),
        **{f".{s}": partial(round_trip, weights, s) for s in ("txt", "mtx", "mat", "bugs")},
    }


def peers() -> None:
    frame = layer(500)
    ours, xy = jobs(frame), shapely.get_coordinates(frame.geometry)
    graph = libpysal.weights.WSP(api.graph_weights(frame).weights.matrix, list(range(500))).to_W()
    theirs = {
        "gabriel": partial(libpysal.weights.Gabriel, xy),
        "relative_neighbourhood": partial(libpysal.weights.Relative_Neighborhood, xy),
        "smoothrates": partial(
            esda.smoothing.Spatial_Empirical_Bayes, frame["cases"], frame["people"], graph
        ),
    }
    for name, work in theirs.items():
        print(f"{name}, 500 features: PySAL {cpu(work):.3f} s, ours {cpu(ours[name]):.3f} s")
    frame = layer(25_000)
    fields, links = frame[["x", "y"]], api.graph_weights(frame).weights.matrix
    ward = cpu(partial(ward_tree, (fields / fields.std()).to_numpy(), connectivity=links))
    own = cpu(jobs(frame)["regions"])
    print(f"regions, 25,000 features: scikit-learn {ward:.2f} s, ours {own:.2f} s")


def main(arguments: list[str]) -> None:
    warnings.simplefilter("ignore")
    traced = "--memory" in arguments
    if not traced:
        peers()
    for count in [int(word) for word in arguments if word.isdigit()] or (25_000, 100_000):
        for name, work in jobs(layer(count)).items():
            if traced:
                tracemalloc.start()
            seconds, peak = cpu(work), tracemalloc.get_traced_memory()[1] / 2**20
            tracemalloc.stop()
            print(name, count, f"{peak:.0f} MiB" if traced else f"{seconds:.2f} s", flush=True)


if __name__ == "__main__":
    main(sys.argv[1:])
