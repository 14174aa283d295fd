"""Permutation inference beside pygeoda and esda, on Voronoi polygons with queen weights.

    python benchmarks/permutation.py moran       99,999 draws: `core`, and the whole algorithm
    python benchmarks/permutation.py inverse     the same with inverse-distance weights
    python benchmarks/permutation.py geary
    python benchmarks/permutation.py automatic --features 100000
    python benchmarks/permutation.py whole       default runs on 100,000, beside QGIS's copy
    python benchmarks/permutation.py million     the same on a million, with memory and cancel

Times are elapsed, and then processor time over all threads, which a busy machine changes less.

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
import traceback
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from scipy import sparse

from common import peak_gib, run_algorithm, save_layer, voronoi
from headless import start_qgis
from spatial_econometrics.core.autocorrelation.hot_spots import hot_spots
from spatial_econometrics.core.autocorrelation.local_geary import local_geary
from spatial_econometrics.core.autocorrelation.local_moran import local_moran
from spatial_econometrics.core.autocorrelation.significance import InferenceOptions
from spatial_econometrics.core.geometry import Shapes
from spatial_econometrics.core.weights.contiguity import contiguity_weights
from spatial_econometrics.core.weights.matrix import Weights

DRAWS = 99_999
CORES = os.cpu_count() or 1


class Time(NamedTuple):
    elapsed: float
    processor: float


def timed(work: Callable[[], object], repeats: int = 1) -> Time:
    """The shortest of several runs."""
    times = []
    for _ in range(repeats):
        start = np.array([time.perf_counter(), time.process_time()])
        work()
        times.append(np.array([time.perf_counter(), time.process_time()]) - start)
    return Time(*np.min(times, axis=0))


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

    def pygeoda(self, statistic: str) -> Time:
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
        return timed(lambda: work(weights, values, cpu_threads=CORES, **options))

    def esda(self, statistic: str, weights: Weights, jobs: int) -> Time | None:
        """Compilation is not timed. With several jobs, the processor time is not known."""
        if not jobs or importlib.util.find_spec("numba") is None:
            return None
        import esda
        from libpysal.weights import WSP

        w = WSP(weights.standardised()).to_W()

        def work(draws: int) -> None:
            options = {"permutations": draws, "n_jobs": jobs, "keep_simulations": False, "seed": 1}
            if statistic == "local_moran":
                esda.Moran_Local(self.values, w, **options)
            else:
                esda.Geary_Local(w, **options).fit(self.values)

        work(99)
        found = timed(partial(work, DRAWS))
        return found if jobs == 1 else Time(found.elapsed, float("nan"))

    def ours(self, statistic: Callable[..., Any], weights: Weights) -> Time:
        options = InferenceOptions(permutations=DRAWS)
        return timed(partial(statistic, self.values, weights, options=options), 3)


def show(name: str, ours: Time, **peers: Time | None) -> None:
    print(f"{name}: {ours.elapsed:.3f} s, processor {ours.processor:.3f} s", flush=True)
    for peer, theirs in peers.items():
        if theirs is not None:
            elapsed, processor = (f"{t:.1f} s ({t / o:.1f}×)" for t, o in zip(theirs, ours))
            print(f"    {peer}: {elapsed}, processor {processor}", flush=True)


def moran(case: Case, jobs: int) -> None:
    geoda, esda = case.pygeoda("local_moran"), case.esda("local_moran", case.queen, jobs)
    show("local Moran, core", case.ours(local_moran, case.queen), pygeoda=geoda, esda=esda)
    common = {"INPUT": case.layer(), "FIELD": "y", "PERMUTATIONS": DRAWS}
    stored = str(case.folder / "queen.npz")
    run_algorithm("contiguityweights", INPUT=common["INPUT"], OUTPUT=stored)
    output = {"OUTPUT": str(case.folder / "out.gpkg")}
    variants = {
        "from a weights file to a GeoPackage": {"WEIGHTS": stored, **output},
        "building the weights too": output,
        "and the report too": {**output, "REPORT": str(case.folder / "report.html")},
    }
    for name, extra in variants.items():
        ours = timed(partial(run_algorithm, "localmoran", **common, **extra), 2)
        show(f"localmoran, {name}", ours, pygeoda=geoda)


def inverse(case: Case, jobs: int) -> None:
    esda = case.esda("local_moran", case.inverse, jobs)
    show("local Moran, inverse distance", case.ours(local_moran, case.inverse), esda=esda)


def geary(case: Case, jobs: int) -> None:
    geoda, esda = case.pygeoda("local_geary"), case.esda("local_geary", case.queen, jobs)
    show("local Geary", case.ours(local_geary, case.queen), pygeoda=geoda, esda=esda)


def automatic(case: Case, with_peer: bool) -> None:
    """Ours with automatic draws, beside pygeoda's local Moran with 99,999."""
    geoda = case.pygeoda("local_moran") if with_peer else None

    def work(statistic: Callable[..., Any], weights: Weights) -> None:
        test = statistic(case.values, weights).significance
        draws, approximated = test.draws.counts.max(), test.draws.approximated.sum()
        print(f"{draws:,} draws, {test.n_significant} significant, {approximated} approximated")

    cases: list[tuple[str, Any, Weights]] = [
        ("local Moran", local_moran, case.queen),
        ("local Moran, inverse distance", local_moran, case.inverse),
        ("local Geary", local_geary, case.queen),
        ("Gi*", hot_spots, case.queen),
    ]
    for name, statistic, weights in cases:
        show(name, timed(partial(work, statistic, weights)), pygeoda=geoda)
        print(f"    peak memory so far: {peak_gib():.2f} GiB", flush=True)


def copy_time(layer: str, folder: Path, repeats: int) -> Time:
    """QGIS's own “Add autoincremental field”, from GeoPackage to GeoPackage."""
    start_qgis()
    import processing

    def work() -> None:
        parameters = {"INPUT": layer, "FIELD_NAME": "n", "OUTPUT": fresh(folder)}
        processing.run("native:addautoincrementalfield", parameters)

    return timed(work, repeats)


def fresh(folder: Path) -> str:
    return str(Path(tempfile.mkdtemp(dir=folder)) / "out.gpkg")


def against(name: str, ours: Time, copy: Time) -> None:
    elapsed, processor = (f"{o:.2f} s ({o / c:.2f}× QGIS's copy)" for o, c in zip(ours, copy))
    print(f"{name}: {elapsed}, processor {processor}", flush=True)


def whole(layer: str, folder: Path) -> None:
    """Default runs, beside QGIS's copy of the same layer."""
    stored = str(folder / "queen.npz")
    run_algorithm("contiguityweights", INPUT=layer, OUTPUT=stored)
    copy = copy_time(layer, folder, 2)
    show("QGIS's copy", copy)

    def work(algorithm: str, **extra: str) -> None:
        run_algorithm(algorithm, INPUT=layer, FIELD="y", OUTPUT=fresh(folder), **extra)

    for name in ("hotspots", "localmoran"):
        against(f"{name}, ready weights", timed(partial(work, name, WEIGHTS=stored), 2), copy)
        full = timed(partial(work, name, REPORT=str(folder / "report.html")), 2)
        against(f"{name}, with weights and report", full, copy)


def million(layer: str, folder: Path) -> None:
    """A cancel is noticed at the next check, so the longest gap between checks is its delay."""
    start_qgis()
    import processing
    from qgis.core import QgsProcessingFeedback

    checks = [(time.perf_counter(), time.process_time(), 0.0, "")]

    class Watch(QgsProcessingFeedback):
        def isCanceled(self) -> bool:
            callers = (frame.f_code.co_name for frame, _ in traceback.walk_stack(None))
            where = " < ".join([name for name in callers if name != "<lambda>"][:4])
            checks.append((time.perf_counter(), time.process_time(), peak_gib(), where))
            return bool(super().isCanceled())

    outputs = {"OUTPUT": fresh(folder), "REPORT": str(folder / "report.html")}
    parameters = {"INPUT": layer, "FIELD": "y", **outputs}
    found = processing.run("spatialecon:hotspots", parameters, feedback=Watch())
    checks.append((time.perf_counter(), time.process_time(), peak_gib(), "the end"))
    print(f"{found['N_SIGNIFICANT']} significant, peak memory {peak_gib():.2f} GiB")
    gaps = np.diff([check[:3] for check in checks], axis=0)
    print("longest waits for a cancel, in processor time:")
    for i in np.argsort(-gaps[:, 1])[:8]:
        print(f"    {gaps[i, 1]:.1f} s, before {checks[i + 1][3]}; {checks[i + 1][2]:.2f} GiB")
    ours = Time(*gaps.sum(axis=0)[:2])
    against("hotspots, with weights and report", ours, copy_time(layer, folder, 1))


def made_layer(features: int, folder: Path) -> str:
    return Case(features, folder).layer()


def made_aside(features: int, folder: Path) -> str:
    """In another process, whose memory does not count."""
    with ProcessPoolExecutor(1) as pool:
        return pool.submit(made_layer, features, folder).result()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    fixed = {"moran": moran, "inverse": inverse, "geary": geary}
    parser.add_argument("case", choices=[*fixed, "automatic", "whole", "million"])
    parser.add_argument("--features", type=int)
    parser.add_argument("--esda-jobs", type=int, default=CORES, help="0 leaves esda out")
    parser.add_argument("--no-peer", action="store_true", help="for `automatic`")
    parser.add_argument("--layer", help="for `whole` and `million`: a layer with a field y")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        if options.case == "million":
            million(options.layer or made_aside(options.features or 10**6, folder), folder)
        elif options.case == "whole":
            whole(options.layer or made_aside(options.features or 10**5, folder), folder)
        elif options.case == "automatic":
            automatic(Case(options.features or 10_000, folder), not options.no_peer)
        else:
            fixed[options.case](Case(options.features or 10_000, folder), options.esda_jobs)


if __name__ == "__main__":
    main()
