"""What the benchmarks share: synthetic layers, timing, and peak memory."""

from __future__ import annotations

import resource
import sys
import time
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any

import numpy as np
import shapely

sys.path.append(str(Path(__file__).resolve().parent.parent / "scripts"))


def voronoi(count: int, seed: int = 0) -> np.ndarray:
    """Voronoi polygons of random points, about one per square kilometre, in EPSG:2180."""
    side = 1000 * np.sqrt(count)
    points = np.random.default_rng(seed).uniform(0, side, (count, 2))
    cells = shapely.get_parts(shapely.voronoi_polygons(shapely.multipoints(points)))
    return shapely.clip_by_rect(cells, 0, 0, side, side)


def save_layer(path: Path, geometries: np.ndarray, columns: Mapping[str, Any]) -> str:
    import geopandas

    geopandas.GeoDataFrame(dict(columns), geometry=geometries, crs=2180).to_file(path)
    return str(path)


def run_algorithm(name: str, **parameters: Any) -> dict[str, Any]:
    from headless import start_qgis

    start_qgis()
    import processing

    return processing.run(f"spatialecon:{name}", parameters)


def best_time(work: Callable[[], object], repeats: int = 3) -> float:
    """The shortest of several runs, in seconds."""
    times = []
    for _ in range(repeats):
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    return min(times)


def peak_gib() -> float:
    """This process's peak resident memory so far."""
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 2**20
