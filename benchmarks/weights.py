"""Building weights, beside libpysal and GeoDa: python benchmarks/weights.py [case] [--size N]"""

from __future__ import annotations

import argparse
import tempfile
import time
import timeit
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

import geopandas
import numpy as np
import pygeoda
import shapely
from libpysal import weights as pysal

from common import peak_gib, run_algorithm, save_layer, voronoi
from spatial_econometrics.core.geometry import Shapes
from spatial_econometrics.core.weights.built import Built
from spatial_econometrics.core.weights.contiguity import Rule, border_weights, contiguity_weights
from spatial_econometrics.core.weights.distance import distance_weights
from spatial_econometrics.core.weights.files import read_weights, write_weights

BUILDERS: dict[str, Callable[[Shapes], Built]] = {
    "queen": contiguity_weights,
    "rook": partial(contiguity_weights, rule=Rule.ROOK),
    "nearest": distance_weights,
    "border": border_weights,
}


def cpu_time(work: Callable[[], object], repeats: int = 3) -> float:
    """The least processor time of several runs, over all threads: steadier than the clock."""
    return min(timeit.repeat(work, "gc.enable()", time.process_time, repeats, 1))


def build(name: str, geometries: np.ndarray) -> Built:
    """From fresh `Shapes`, so that no cached centroid is reused."""
    return BUILDERS[name](Shapes(geometries, 2180))


def peers(size: int, folder: Path) -> None:
    """Every builder starts from geometries in memory."""
    cells = voronoi(size)
    points = shapely.centroid(cells)
    for name, geometries, theirs, geoda in (
        ("queen", cells, pysal.Queen.from_dataframe, pygeoda.queen_weights),
        ("rook", cells, pysal.Rook.from_dataframe, pygeoda.rook_weights),
        (
            "nearest",
            points,
            partial(pysal.KNN.from_dataframe, k=8),
            partial(pygeoda.knn_weights, k=8),
        ),
    ):
        frame = geopandas.GeoDataFrame({"id": np.arange(size)}, geometry=geometries)
        opened = pygeoda.open(save_layer(folder / f"{name}.shp", geometries, {"id": frame["id"]}))
        ours = cpu_time(partial(build, name, geometries))
        geoda_time = cpu_time(partial(geoda, opened))
        pysal_time = cpu_time(partial(theirs, frame, use_index=False), 1)
        print(
            f"{name}: ours {ours:.2f} s, GeoDa {geoda_time:.2f} s ({geoda_time / ours:.1f}×), "
            f"libpysal {pysal_time:.2f} s ({pysal_time / ours:.1f}×); links: ours "
            f"{build(name, geometries).weights.n_links}, GeoDa "
            f"{round(geoda(opened).mean_neighbors() * size)}"
        )


def scaling(size: int, folder: Path) -> None:
    layers = voronoi(size // 10), voronoi(size)
    for name in BUILDERS:
        report(name, size, *(cpu_time(partial(build, name, cells)) for cells in layers))


def processing(size: int, folder: Path) -> None:
    """From a GeoPackage to an .npz, without a report."""
    layers = [
        save_layer(folder / f"{n}.gpkg", voronoi(n), {"id": range(n)}) for n in (size // 10, size)
    ]
    settings: dict[str, Any] = {"ID_FIELD": "id", "OUTPUT": str(folder / "weights.npz")}
    for name in ("contiguityweights", "distanceweights"):
        runs = (partial(run_algorithm, name, INPUT=layer, **settings) for layer in layers)
        report(name, size, *(cpu_time(run, 2) for run in runs))


def files(size: int, folder: Path) -> None:
    weights = build("queen", voronoi(size)).weights
    for suffix in ("npz", "gal", "gwt", "swm"):
        path = folder / f"weights.{suffix}"
        writing = cpu_time(partial(write_weights, weights, path), 1)
        reading = cpu_time(partial(read_weights, path), 1)
        print(f"{suffix}: write {writing:.2f} s, read {reading:.2f} s")


def report(name: str, size: int, small: float, large: float) -> None:
    print(f"{name}: {size // 10} in {small:.3f} s, {size} in {large:.2f} s ({large / small:.1f}×)")


def main() -> None:
    cases = {case.__name__: case for case in (peers, scaling, processing, files)}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("case", nargs="?", choices=list(cases))
    parser.add_argument("--size", type=int, default=100_000)
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        for name in [arguments.case] if arguments.case else cases:
            cases[name](arguments.size, Path(folder))
    print(f"peak memory {peak_gib():.2f} GiB")


if __name__ == "__main__":
    main()
