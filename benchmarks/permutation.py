"""Permutation inference beside pygeoda and esda, on Voronoi polygons with queen weights.

    python benchmarks/permutation.py fixed       99,999 draws on 10,000 features
    python benchmarks/permutation.py automatic --features 100000
    python benchmarks/permutation.py million     the whole algorithm: time, memory and cancel

esda is a peer only with numba, which the plugin does not use. Install it aside, in a version that
fits your numpy, with `pip install --no-deps --target DIR numba llvmlite`, and add DIR to
PYTHONPATH. pygeoda ignores the values of weights, so it is no peer for inverse distances.
"""

from __future__ import annotations

import argparse
import importlib.util
import os
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np
from scipy import sparse

from common import best_time, peak_gib, run_algorithm, save_layer, voronoi
from spatial_econometrics.core.autocorrelation.hot_spots import hot_spots
from spatial_econometrics.core.autocorrelation.local_geary import local_geary
from spatial_econometrics.core.autocorrelation.local_moran import local_moran
from spatial_econometrics.core.autocorrelation.significance import InferenceOptions
from spatial_econometrics.core.geometry import Shapes
from spatial_econometrics.core.weights.contiguity import contiguity_weights
from spatial_econometrics.core.weights.matrix import Weights

DRAWS = 99_999
CORES = os.cpu_count() or 1


class Case:
    """Values with real clusters (SAR, ρ = 0.7), since noise would let drawing stop early."""

    def __init__(self, features: int, folder: Path) -> None:
        self.folder, self.shapes = folder, Shapes(voronoi(features), 2180)
        self.queen = contiguity_weights(self.shapes).weights
        links = self.queen.matrix.tocoo()
        inverse = 1 / self.shapes.distances(links.row, links.col)
        self.inverse = Weights(sparse.csr_matrix((inverse, (links.row, links.col))))
        self.values = noise = np.random.default_rng(1).normal(size=features)
        rows = self.queen.standardised()
        for _ in range(30):
            self.values = noise + 0.7 * (rows @ self.values)

    def layer(self) -> str:
        return save_layer(self.folder / "in.gpkg", self.shapes.geometries, {"y": self.values})

    def pygeoda(self, statistic: str, repeats: int) -> float:
        """The statistic alone: reading the layer and the weights is not timed."""
        import pygeoda

        matrix, path = self.queen.matrix, self.folder / "queen.gal"
        rows = np.split(matrix.indices + 1, matrix.indptr[1:-1])
        lines = [f"{i} {len(row)}\n{' '.join(map(str, row))}\n" for i, row in enumerate(rows, 1)]
        path.write_text(f"0 {len(rows)} layer id\n{''.join(lines)}")
        weights = pygeoda.read_gal(str(path), [str(i + 1) for i in range(len(rows))])
        values = self.values.tolist()
        options = {"permutations": DRAWS, "permutation_method": "lookup-table"}
        work = getattr(pygeoda, statistic)
        return best_time(lambda: work(weights, values, cpu_threads=CORES, **options), repeats)

    def esda(self, statistic: str, weights: Weights) -> float:
        """The faster of one process and all cores, with compilation done beforehand."""
        if importlib.util.find_spec("numba") is None:
            return float("nan")
        import esda
        from libpysal.weights import WSP

        w = WSP(weights.standardised()).to_W()

        def work(draws: int, jobs: int) -> None:
            options = {"permutations": draws, "n_jobs": jobs, "keep_simulations": False, "seed": 1}
            if statistic == "local_moran":
                esda.Moran_Local(self.values, w, **options)
            else:
                esda.Geary_Local(w, **options).fit(self.values)

        def timed(jobs: int) -> float:
            work(99, jobs)
            return best_time(lambda: work(DRAWS, jobs), 1)

        return min(timed(1), timed(CORES))


def show(name: str, seconds: float, **peers: float) -> None:
    ratios = [f"{peer} {t:.2f} s ({t / seconds:.1f}×)" for peer, t in peers.items() if t > 0]
    print(f"{name:44} {seconds:7.3f} s  ", "; ".join(ratios), flush=True)


def fixed(case: Case) -> None:
    def ours(statistic: Callable[..., Any], weights: Weights) -> float:
        options = InferenceOptions(permutations=DRAWS)
        return best_time(lambda: statistic(case.values, weights, options=options), 7)

    geoda = case.pygeoda("local_moran", 2)
    esda = case.esda("local_moran", case.queen)
    show("local Moran, core", ours(local_moran, case.queen), pygeoda=geoda, esda=esda)
    esda = case.esda("local_moran", case.inverse)
    show("local Moran, inverse distance, core", ours(local_moran, case.inverse), esda=esda)
    peers = {
        "pygeoda": case.pygeoda("local_geary", 1),
        "esda": case.esda("local_geary", case.queen),
    }
    show("local Geary, core", ours(local_geary, case.queen), **peers)
    whole(case, geoda)


def whole(case: Case, geoda: float) -> None:
    common = {"INPUT": case.layer(), "FIELD": "y", "PERMUTATIONS": DRAWS}
    stored = str(case.folder / "queen.npz")
    run_algorithm("contiguityweights", INPUT=common["INPUT"], OUTPUT=stored)
    output = {"OUTPUT": str(case.folder / "out.gpkg")}
    variants = {
        "weights file, GeoPackage out": {"WEIGHTS": stored, **output},
        "building the weights too": output,
        "and the report too": {**output, "REPORT": str(case.folder / "report.html")},
    }
    for name, extra in variants.items():
        seconds = best_time(lambda extra=extra: run_algorithm("localmoran", **common, **extra), 4)
        show(f"localmoran: {name}", seconds, pygeoda=geoda)


def automatic(case: Case, with_peer: bool) -> None:
    cases: list[tuple[str, Any, Weights]] = [
        ("local Moran", local_moran, case.queen),
        ("Gi*", hot_spots, case.queen),
        ("local Moran, inverse distance", local_moran, case.inverse),
        ("local Geary", local_geary, case.queen),
    ]
    times = {}
    for name, statistic, weights in cases:
        start = time.perf_counter()
        test = statistic(case.values, weights).significance
        label = f"{name}: {test.draws.counts.max():,} draws, {test.n_significant} significant, "
        times[label + f"{test.draws.approximated.sum()} approximated"] = time.perf_counter() - start
    print(f"peak memory {peak_gib():.2f} GiB")
    geoda = case.pygeoda("local_moran", 1) if with_peer else 0
    for name, seconds in times.items():
        show(name, seconds, pygeoda=geoda)


def million(layer: str, folder: Path) -> None:
    """A cancel is noticed at the next check, so the longest gap between checks is its delay."""
    from headless import start_qgis

    start_qgis()
    import processing
    from qgis.core import QgsProcessingFeedback

    checks: list[tuple[float, float]] = []

    class Watch(QgsProcessingFeedback):
        def isCanceled(self) -> bool:
            checks.append((time.perf_counter(), self.progress()))
            return bool(super().isCanceled())

    outputs = {"OUTPUT": str(folder / "out.gpkg"), "REPORT": str(folder / "report.html")}
    parameters = {"INPUT": layer, "FIELD": "y", **outputs}
    checks.append((time.perf_counter(), 0))
    found = processing.run("spatialecon:localmoran", parameters, feedback=Watch())
    moments, percents = np.array([*checks, (time.perf_counter(), 100)]).T
    gaps = np.diff(moments)
    print(f"{moments[-1] - moments[0]:.0f} s, {found['N_SIGNIFICANT']} significant")
    print(f"of which inference {gaps[(percents[:-1] >= 15) & (percents[:-1] < 84)].sum():.0f} s")
    print(f"peak memory {peak_gib():.2f} GiB")
    longest = [f"{gaps[i]:.1f} s at {percents[i]:.0f}%" for i in np.argsort(-gaps)[:6]]
    print("longest waits for a cancel:", ", ".join(longest))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("case", choices=["fixed", "automatic", "million"])
    parser.add_argument("--features", type=int)
    parser.add_argument("--no-peer", action="store_true", help="for `automatic`")
    parser.add_argument("--layer", help="for `million`: a layer with a field y, to use instead")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        if options.case == "fixed":
            fixed(Case(options.features or 10_000, folder))
        elif options.case == "automatic":
            automatic(Case(options.features or 10_000, folder), not options.no_peer)
        else:
            million(options.layer or Case(options.features or 10**6, folder).layer(), folder)


if __name__ == "__main__":
    main()
