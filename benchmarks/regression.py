"""Spatial regression beside R's spatialreg and PySAL's spreg, and at size.

    python benchmarks/regression.py houses HOUSES.gpkg HOUSES.gal [--spreg]
    python benchmarks/regression.py lattice [--side 1000] [--layer]
    python benchmarks/regression.py approximation

The houses are spData's `house` and `LO_nb` (Lucas County), with the fields id, logprice, age,
logarea, loglot and rooms.
"""

from __future__ import annotations

import argparse
import contextlib
import io
import subprocess
import tempfile
import time
import timeit
from functools import partial
from pathlib import Path
from typing import Any
from unittest import mock

import numpy as np
import shapely
from scipy import sparse, spatial

from common import peak_gib, run_algorithm, save_layer, voronoi
from spatial_econometrics.core.geometry import Shapes
from spatial_econometrics.core.regression import log_determinant
from spatial_econometrics.core.regression.analysis import analyse
from spatial_econometrics.core.regression.impacts import impacts
from spatial_econometrics.core.regression.models import Model, Regimes
from spatial_econometrics.core.regression.nesting import fit_model
from spatial_econometrics.core.regression.process import SpatialProcess
from spatial_econometrics.core.regression.regressors import Regressors
from spatial_econometrics.core.tables.ids import match_ids
from spatial_econometrics.core.weights.default import default_weights
from spatial_econometrics.core.weights.gal import read_gal
from spatial_econometrics.core.weights.matrix import Weights

FIELDS = ["age", "logarea", "loglot", "rooms"]
BETA, THETA, RHO, LAMBDA = np.array([1.0, -0.5]), np.array([0.6, 0.5]), 0.5, 0.4

R_SCRIPT = """
suppressMessages({library(sf); library(spdep); library(spatialreg)})
paths <- commandArgs(TRUE)
best <- function(work) min(replicate(2, sum(system.time(work())[1:2])))
read <- function() {
  houses <- st_read(paths[1], quiet = TRUE)
  # read.gal takes far longer than the fit, which would flatter us.
  lines <- strsplit(readLines(paths[2])[-1], " ")
  rows <- match(as.numeric(sapply(lines[c(TRUE, FALSE)], `[`, 1)), houses$id)
  links <- lines[c(FALSE, TRUE)]
  nb <- split(match(as.numeric(unlist(links)), houses$id), rep(rows, lengths(links)))
  nb <- structure(lapply(unname(nb), sort), class = "nb", region.id = row.names(houses))
  list(houses = houses, w = nb2listw(nb))
}
data <- read()
for (estimator in c(lagsarlm, errorsarlm)) {
  fit <- function(data) summary(estimator(
    logprice ~ age + logarea + loglot + rooms, data$houses, data$w, method = "Matrix"))
  whole <- function() {
    data <- read()
    data$houses$residual <- fit(data)$residuals
    st_write(data$houses, tempfile(fileext = ".gpkg"), quiet = TRUE)
  }
  cat(best(function() fit(data)), best(whole), "")
}
"""


def houses(layer: str, neighbours: str, with_spreg: bool) -> None:
    import geopandas

    def read() -> tuple[Any, Any]:
        import libpysal

        frame, w = geopandas.read_file(layer), libpysal.io.open(neighbours).read()
        w.id_order = frame["id"].astype(int).astype(str).tolist()
        w.transform = "r"
        return frame, w

    def ours(model: Model) -> None:
        regressors = Regressors(frame[FIELDS].to_numpy(), tuple(FIELDS))
        fit_model(frame["logprice"].to_numpy(), regressors, SpatialProcess(matrix), model)

    def ours_whole(model: Model) -> None:
        output = str(Path(tempfile.mkdtemp(dir=folder)) / "out.gpkg")
        settings = {"DEPENDENT": "logprice", "EXPLANATORY": FIELDS, "MODEL": int(model)}
        run_algorithm(
            "regression", INPUT=layer, WEIGHTS=neighbours, ID_FIELD="id", OUTPUT=output, **settings
        )

    def spreg_whole(model: Model) -> None:
        data, weights = read()
        _spreg_search(model, data, weights)
        data.assign(residual=0.0).to_file(Path(tempfile.mkdtemp(dir=folder)) / "out.gpkg")

    def spreg_fit(model: Model) -> None:
        _spreg_search(model, *for_spreg)

    frame, stored = geopandas.read_file(layer, ignore_geometry=True), read_gal(Path(neighbours))
    rows = match_ids(frame["id"].astype(int).astype(str).to_numpy(), np.asarray(stored.ids))
    matrix, for_spreg = stored.take(rows).standardised(), read() if with_spreg else ()
    command = ["Rscript", "-e", R_SCRIPT, layer, neighbours]
    in_r = np.array(subprocess.run(command, capture_output=True, check=True).stdout.split(), float)
    with tempfile.TemporaryDirectory() as folder:
        ours_whole(Model.OLS)  # Starts QGIS, as R has loaded its libraries.
        for model, (r_fit, r_whole) in zip((Model.SAR, Model.SEM), in_r.reshape(2, 2)):
            for job, own, r_time, peer in (
                ("fit", ours, r_fit, spreg_fit),
                ("read, fit, write", ours_whole, r_whole, spreg_whole),
            ):
                mine = _processor_time(partial(own, model))
                line = f"ours {mine:.3f} s, R {r_time:.2f} s ({r_time / mine:.1f} times ours)"
                if with_spreg:
                    line += f", spreg > {_processor_time(partial(peer, model)):.2f} s"
                print(f"{model.name} {job}: {line}", flush=True)


def _processor_time(work: Any) -> float:
    """The better of two runs. Unlike the clock, it does not count what else the machine does."""
    return min(timeit.repeat(work, "gc.enable()", time.process_time, repeat=2, number=1))


def _spreg_search(model: Model, frame: Any, w: Any) -> None:
    """A lower bound on spreg's time: its search, without the inverse for its standard errors."""
    import spreg

    class Found(Exception):
        pass

    module, estimator = (
        (spreg.ml_lag, spreg.ML_Lag) if model.has_rho else (spreg.ml_error, spreg.ML_Error)
    )
    search = module.minimize_scalar

    def search_and_stop(*arguments: Any, **options: Any) -> None:
        raise Found(search(*arguments, **options))

    patch = mock.patch.object(module, "minimize_scalar", search_and_stop)
    with patch, contextlib.suppress(Found), contextlib.redirect_stdout(io.StringIO()):
        estimator(frame[["logprice"]].to_numpy(), frame[FIELDS].to_numpy(), w, method="LU")


def rook(side: int) -> Weights:
    path = sparse.diags([np.ones(side - 1)] * 2, [-1, 1], shape=(side, side))
    return Weights(sparse.kronsum(path, path))


def simulate(
    matrix: Any, model: Model, random: Any, rho: float = RHO
) -> tuple[np.ndarray, np.ndarray]:
    def multiplied(strength: float, values: np.ndarray) -> np.ndarray:
        total = values
        for _ in range(int(np.log(1e-12) / np.log(strength))):
            total = values + strength * (matrix @ total)
        return total

    x = random.normal(size=(matrix.shape[0], 2))
    errors = random.normal(size=len(x))
    y = 1 + x @ BETA + model.has_theta * (matrix @ x @ THETA)
    y += multiplied(LAMBDA, errors) if model.has_lambda else errors
    return (multiplied(rho, y) if model.has_rho else y), x


def lattice(side: int, through_layer: bool) -> None:
    matrix = rook(side).standardised()
    y, x = simulate(matrix, Model.SDM, np.random.default_rng(1))
    with tempfile.TemporaryDirectory() as folder:
        if through_layer:
            _lattice_layer(side, y, x, Path(folder))
            return
    start = time.perf_counter(), time.process_time()
    process = SpatialProcess(matrix)
    fit = fit_model(y, Regressors(x, ("a", "b")).with_lags(process), process, Model.SDM)
    total = impacts(fit).total
    print(f"SDM with impacts, {len(y):,} cells: {_cost(start)}")
    print(f"rho {fit.rho:.4f} ± {fit.std_error('rho'):.4f} (true {RHO})")
    truth = (BETA + THETA) / (1 - RHO)
    print(f"total impacts {total.estimates} ± {total.std_errors} (true {truth})")
    analyse(fit)
    print(f"with every diagnostic: {_cost(start)}")


def _cost(start: tuple[float, float]) -> str:
    wall, processor = time.perf_counter() - start[0], time.process_time() - start[1]
    return f"{wall:.0f} s ({processor:.0f} s of processor time), {peak_gib():.2f} GiB"


def _lattice_layer(side: int, y: np.ndarray, x: np.ndarray, folder: Path) -> None:
    from spatial_econometrics.core.weights.npz import write_npz

    ids = np.arange(len(y))
    north, east = 100.0 * np.array(np.divmod(ids, side))
    columns = {"id": ids, "y": y, "a": x[:, 0], "b": x[:, 1]}
    layer = save_layer(
        folder / "in.gpkg", shapely.box(east, north, east + 100, north + 100), columns
    )
    write_npz(Weights(rook(side).matrix, ids.astype(str), id_field="id"), folder / "w.npz")
    files = {"WEIGHTS": "w.npz", "OUTPUT": "out.gpkg", "IMPACTS": "impacts.csv", "REPORT": "r.html"}
    paths = {name: str(folder / file) for name, file in files.items()}
    start = time.perf_counter(), time.process_time()
    result = run_algorithm(
        "regression", INPUT=layer, DEPENDENT="y", EXPLANATORY=["a", "b"], MODEL=4, **paths
    )
    print(f"SDM through Processing, {len(y):,} cells: {_cost(start)}")
    print(f"rho {result['RHO']:.4f} (true {RHO})", Path(paths["IMPACTS"]).read_text(), sep="\n")


def approximation(size: int = 1100) -> None:
    """The sparse route against eigenvalues and dense traces, a little above where it starts."""
    cells = voronoi(size)
    points = shapely.get_coordinates(shapely.centroid(cells))
    nearest = spatial.cKDTree(points).query(points, 7)[1][:, 1:].ravel()
    matrices = {
        "queen": default_weights(Shapes(cells), lambda done: None).standardised(),
        "6 nearest": sparse.csr_matrix(
            (np.full(6 * size, 1 / 6), (np.arange(6 * size) // 6, nearest))
        ),
    }
    thirds = (3 * points[:, 0] / points[:, 0].max()).clip(0, 2).astype(int)
    cases: list[Any] = [(m.name, m, None) for m in (Model.SAR, Model.SEM, Model.SDM, Model.GNS)]
    cases.append(("SDM, own rho", Model.SDM, Regimes(thirds, ("w", "c", "e"), True)))
    print("largest differences: estimates and impacts in standard errors; standard errors in %")
    for name, matrix in matrices.items():
        rough = SpatialProcess(matrix)
        with mock.patch.object(log_determinant, "EIGENVALUE_LIMIT", size):
            exact = SpatialProcess(matrix)
        for title, model, regimes in cases:
            worst = np.zeros(4)
            for rho in (0.3, 0.9):
                y, x = simulate(matrix, model, np.random.default_rng(2), rho)
                regressors = Regressors(x, ("a", "b")).with_lags(rough)
                fits = [fit_model(y, regressors, p, model, regimes=regimes) for p in (rough, exact)]
                first, second = map(impacts, fits)
                gaps = [
                    _gaps(*fits),
                    _gaps(first.direct, second.direct),
                    _gaps(first.total, second.total),
                ]
                likelihood = abs(fits[0].log_likelihood - fits[1].log_likelihood)
                found = [
                    gaps[0][0],
                    max(gaps[1][0], gaps[2][0]),
                    max(g[1] for g in gaps),
                    likelihood,
                ]
                worst = np.maximum(worst, found)
            print(
                f"{name}, {title}: estimates {worst[0]:.0e}, impacts {worst[1]:.0e}, "
                f"errors {100 * worst[2]:.3f}%, log-likelihood {worst[3]:.0e}"
            )


def _gaps(rough: Any, exact: Any) -> tuple[float, float]:
    shift = np.abs(rough.estimates - exact.estimates) / exact.std_errors
    return shift.max(), np.abs(rough.std_errors / exact.std_errors - 1).max()


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawTextHelpFormatter
    )
    parser.add_argument("case", choices=["houses", "lattice", "approximation"])
    parser.add_argument("files", nargs="*")
    parser.add_argument("--side", type=int, default=1000)
    parser.add_argument("--layer", action="store_true", help="run the lattice through Processing")
    parser.add_argument("--spreg", action="store_true", help="time spreg on the houses too")
    options = parser.parse_args()
    cases: dict[str, Any] = {
        "houses": lambda: houses(options.files[0], options.files[1], options.spreg),
        "lattice": lambda: lattice(options.side, options.layer),
        "approximation": approximation,
    }
    cases[options.case]()


if __name__ == "__main__":
    main()
