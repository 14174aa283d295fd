"""The global statistics beside esda and R's spdep, and how the three tools grow with the layer.

python benchmarks/global_autocorrelation.py [peers] [digits] [growth]
"""

from __future__ import annotations

import subprocess
import sys
import tempfile
import warnings
from functools import partial
from pathlib import Path

import numpy as np

from common import best_time, peak_gib, run_algorithm, save_layer, voronoi
from spatial_econometrics.core.autocorrelation.correlogram import correlogram_by_order
from spatial_econometrics.core.autocorrelation.global_statistics import global_autocorrelation
from spatial_econometrics.core.geometry import Shapes
from spatial_econometrics.core.weights.contiguity import contiguity_weights
from spatial_econometrics.core.weights.matrix import Weights

R_SCRIPT = """
suppressMessages(library(spdep)); x <- scan("x.txt", quiet = TRUE)
nb <- lapply(strsplit(readLines("nb.txt"), " "), as.integer)
nb <- structure(nb, class = "nb", region.id = as.character(seq_along(nb))); w <- nb2listw(nb)
cat(system.time(moran.mc(x, w, 999))[3], "")
cat(system.time(sp.correlogram(nb, x, 5, method = "I"))[3])
"""


def layer(count: int) -> tuple[np.ndarray, Weights, np.ndarray]:
    cells = voronoi(count)
    weights = contiguity_weights(Shapes(cells, 2180)).weights
    noise = np.random.default_rng(0).normal(size=count)
    return cells, weights, 10 + noise + weights.standardised() @ noise


def peers(count: int = 10_000) -> None:
    import esda
    from libpysal.weights import WSP

    _, weights, values = layer(count)
    theirs = WSP(weights.matrix).to_W(silence_warnings=True)
    ours = best_time(lambda: global_autocorrelation(values, weights, permutations=999))
    print(f"{count} polygons, 999 permutations. All four statistics: {ours:.2f} s")
    for statistic in (esda.Moran, esda.Geary, esda.G, esda.Gamma):
        seconds = best_time(partial(statistic, values, theirs, permutations=999), 1)
        print(f"  esda.{statistic.__name__}: {seconds:.2f} s ({seconds / ours:.1f}×)")
    with tempfile.TemporaryDirectory() as folder:
        np.savetxt(Path(folder, "x.txt"), values)
        rows = np.split(weights.matrix.indices + 1, weights.matrix.indptr[1:-1])
        Path(folder, "nb.txt").write_text("".join(" ".join(map(str, row)) + "\n" for row in rows))
        printed = subprocess.check_output(["Rscript", "-e", R_SCRIPT], cwd=folder, text=True)
    moran, correlogram = map(float, printed.split())
    print(f"  spdep moran.mc: {moran:.2f} s ({moran / ours:.1f}×)")
    ours = best_time(lambda: correlogram_by_order(values, weights, steps=5))
    print(f"5 orders: {ours:.2f} s; spdep {correlogram:.2f} s ({correlogram / ours:.0f}×)")


def digits() -> None:
    """As the mean grows, G's z-score must settle on a limit."""
    import esda
    from libpysal.weights import WSP

    _, weights, values = layer(500)
    theirs = WSP(weights.matrix).to_W(silence_warnings=True)
    for shift in (0, 1e3, 1e6, 1e9):
        ours = global_autocorrelation(values + shift, weights).tests["getis_ord"].z
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            other = esda.G(values + shift, theirs, permutations=0).z_norm
        print(f"z of G after adding {shift:g}: {ours:.4f}; esda {other:.4f}")


def growth() -> None:
    """Through Processing, with the default settings, reading and the report included."""
    for count in (100, 10_000, 100_000):  # The first only loads the libraries.
        cells, _, values = layer(count)
        with tempfile.TemporaryDirectory() as folder:
            path = save_layer(Path(folder, "cells.gpkg"), cells, {"y": values})
            files = [f"{folder}/queen.npz", f"{folder}/nearest.npz"]
            run_algorithm("contiguityweights", INPUT=path, OUTPUT=files[0])
            run_algorithm("distanceweights", INPUT=path, OUTPUT=files[1])
            cases: list[tuple[str, dict[str, object]]] = [
                ("globalautocorrelation", {}),
                ("correlogram", {"METHOD": 0}),
                ("correlogram", {"METHOD": 1}),
                ("compareweights", {"WEIGHTS_FILES": files, "OUTPUT": f"{folder}/out.gpkg"}),
            ]
            for name, options in cases:
                inputs = {"INPUT": path, "FIELD": "y", "REPORT": f"{folder}/r.html", **options}
                seconds = best_time(partial(run_algorithm, name, **inputs), 1)
                method = options.get("METHOD", "")
                print(f"{count} {name} {method}: {seconds:.1f} s, peak so far {peak_gib():.1f} GiB")


if __name__ == "__main__":
    for case in sys.argv[1:] or ("peers", "digits", "growth"):
        {"peers": peers, "digits": digits, "growth": growth}[case]()  # type: ignore[operator]
