"""Panel regression: speed beside spreg, and memory through Processing.

python benchmarks/panel.py speed | dynamic | memory
"""

from __future__ import annotations

import argparse
import contextlib
import io
import tempfile
import time
import warnings
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from common import peak_gib, run_algorithm, save_layer, voronoi
from spatial_econometrics.core.geometry import Shapes
from spatial_econometrics.core.regression.models import Model
from spatial_econometrics.core.regression.process import SpatialProcess
from spatial_econometrics.core.regression.regressors import Regressors
from spatial_econometrics.core.spacetime.panel_fit import Effects
from spatial_econometrics.core.spacetime.panel_regression import (
    analyse_dynamic,
    analyse_panel,
    fit_panel,
)
from spatial_econometrics.core.weights.default import default_weights

TERMS = ("a", "b", "c")
SLOPES = np.array([1, -0.5, 0.25])
RHO = 0.4


def queen(units: int) -> SpatialProcess:
    return SpatialProcess(default_weights(Shapes(voronoi(units), 2180)).standardised())


def simulate(process: SpatialProcess, periods: int) -> tuple[np.ndarray, Regressors]:
    """SAR data with unit effects."""
    random = np.random.default_rng(0)
    draws = random.normal(size=(periods, process.n, len(TERMS) + 1))
    x = draws[:, :, 1:].reshape(-1, len(TERMS))
    right = x @ SLOPES + (random.normal(size=process.n) + draws[:, :, 0]).ravel()
    return process.solve(RHO, right).reshape(periods, -1), Regressors(x, TERMS)


def speed(sizes: list[tuple[int, int]]) -> None:
    import spreg
    from libpysal.weights import WSP

    warnings.simplefilter("ignore")
    print("units periods   fit  with tests  Panel_FE_Lag  ML_LagFE  ratio  largest gap")
    for units, periods in sizes:
        matrix = queen(units).matrix
        y, x = simulate(SpatialProcess(matrix), periods)
        weights = WSP(matrix).to_W(silence_warnings=True)
        weights.transform = "r"
        ours = [
            min(_timed(partial(_fresh_fit, method, y, x, matrix))[0] for _ in range(3))
            for method in (fit_panel, analyse_panel)
        ]
        theirs = []
        for peer in (spreg.Panel_FE_Lag, spreg.ML_LagFE):
            with contextlib.redirect_stdout(io.StringIO()):
                seconds, found = _timed(partial(peer, y.reshape(-1, 1), x.columns, weights))
            theirs.append(seconds)
        gap = np.abs(_fresh_fit(fit_panel, y, x, matrix).estimates - found.betas[-4:, 0]).max()
        print(
            f"{units:5} {periods:7} {ours[0]:5.3f} {ours[1]:11.3f} {theirs[0]:13.3f} "
            f"{theirs[1]:9.3f} {min(theirs) / ours[0]:6.1f} {gap:12.1e}"
        )


def dynamic(units: int, periods: int) -> None:
    """Each with its impacts and tests; the dynamic model also with its long run."""
    process = queen(units)
    y, x = simulate(process, periods)
    for now in range(1, periods):
        y[now] += process.solve(RHO, 0.5 * y[now - 1] - 0.1 * process.lag(y[now - 1]))
    for name, method in (
        ("dynamic", analyse_dynamic),
        ("static", analyse_panel),
        ("static fit alone", fit_panel),
    ):
        runs = (partial(method, y, x, SpatialProcess(process.matrix), Model.SAR) for _ in range(3))
        seconds = min(_timed(run)[0] for run in runs)
        print(f"{units} × {periods}, {name}: {seconds:.2f} s of CPU, peak {peak_gib():.2f} GiB")


def _timed(work: Callable[[], Any]) -> tuple[float, Any]:
    """CPU seconds, which other work on the machine disturbs least; and the result."""
    start = time.process_time()
    result = work()
    return time.process_time() - start, result


def _fresh_fit(method: Any, y: np.ndarray, x: Regressors, matrix: Any) -> Any:
    """With a new process, so that no log-determinant is remembered between repeats."""
    return method(y, x, SpatialProcess(matrix), Model.SAR, bias_correction=False)


def memory(units: int, periods: int, model: Model, effects: Effects) -> None:
    """From a CSV file and a map to GeoPackages and a report, as a user would run it."""
    y, x = simulate(queen(units), periods)
    with tempfile.TemporaryDirectory() as name:
        folder, (period, unit) = Path(name), np.divmod(np.arange(y.size), units)
        columns = {"id": unit, "t": period + 1, "y": y.ravel(), **dict(zip(TERMS, x.columns.T))}
        pd.DataFrame(columns).to_csv(folder / "long.csv", index=False)
        layer = save_layer(folder / "units.gpkg", voronoi(units), {"id": np.arange(units)})
        start = time.process_time()
        results = run_algorithm(
            "panelregression",
            INPUT=str(folder / "long.csv"),
            ID_FIELD="id",
            TIME_FIELD="t",
            UNITS=layer,
            DEPENDENT="y",
            EXPLANATORY=list(TERMS),
            MODEL=int(model),
            EFFECTS=int(effects),
            OUTPUT=str(folder / "residuals.gpkg"),
            UNIT_EFFECTS=str(folder / "effects.gpkg"),
            REPORT=str(folder / "report.html"),
        )
    print(
        f"{units} × {periods}, {model.name}, {effects.name}: "
        f"{time.process_time() - start:.1f} s of CPU, "
        f"peak {peak_gib():.2f} GiB, ρ = {results['RHO']}"
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("part", choices=["speed", "dynamic", "memory"])
    parser.add_argument("--size", type=int, nargs=2, metavar=("UNITS", "PERIODS"))
    parser.add_argument("--model", choices=Model.__members__, default="SAR")
    parser.add_argument("--effects", choices=Effects.__members__, default="UNIT")
    options = parser.parse_args()
    if options.part == "speed":
        speed([options.size] if options.size else [(48, 17), (380, 12), (380, 89), (1500, 10)])
    elif options.part == "dynamic":
        dynamic(*options.size or (10_000, 20))
    else:
        units, periods = options.size or (3000, 100)
        memory(units, periods, Model[options.model], Effects[options.effects])


if __name__ == "__main__":
    main()
