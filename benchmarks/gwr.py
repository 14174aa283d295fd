"""GWR against mgwr and at scale, and the hierarchical models' speed.

python benchmarks/gwr.py peer|large|search|multiscale|large_multiscale|hierarchical [--size N]
"""

from __future__ import annotations

import argparse
import tempfile
import time
from pathlib import Path

import numpy as np
import shapely
from scipy import sparse
from scipy.sparse.linalg import spsolve

from common import peak_gib, run_algorithm, save_layer
from spatial_econometrics.core.geometry import Shapes
from spatial_econometrics.core.regression.gwr import fit_gwr
from spatial_econometrics.core.tables.design import design_matrix
from spatial_econometrics.core.weights.matrix import Weights

FIELDS = ["a", "b", "c"]


def varying_sample(size: int) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Random points with a wavy, a sloping and a constant coefficient."""
    random = np.random.default_rng(0)
    place, x = random.uniform(size=(size, 2)), random.normal(size=(size, 3))
    slopes = np.column_stack([np.sin(6 * place[:, 0]), place[:, 1], np.ones(size)])
    return (x * slopes).sum(axis=1) + random.normal(size=size), x, place * 100_000


def timed_run(name: str, source: str, **parameters: object) -> tuple[float, dict]:
    """Seconds for a whole run, with its layer and report written."""
    folder = Path(source).parent
    start = time.perf_counter()
    results = run_algorithm(
        name,
        INPUT=source,
        DEPENDENT="y",
        EXPLANATORY=FIELDS,
        OUTPUT=str(folder / "result.gpkg"),
        REPORT=str(folder / "report.html"),
        **parameters,
    )
    return time.perf_counter() - start, results


def through_processing(size: int, **parameters: object) -> tuple[float, dict]:
    y, x, xy = varying_sample(size)
    with tempfile.TemporaryDirectory() as folder:
        columns = {"y": y, **dict(zip(FIELDS, x.T))}
        source = save_layer(Path(folder) / "points.gpkg", shapely.points(xy), columns)
        return timed_run("gwr", source, **parameters)


def peer(size: int = 5000) -> None:
    from mgwr.gwr import GWR
    from mgwr.sel_bw import Sel_BW

    y, x, xy = varying_sample(size)
    through_processing(100)  # Starts QGIS and loads the libraries.
    whole, _ = through_processing(size)
    start = time.perf_counter()
    fit = fit_gwr(y, design_matrix(dict(zip(FIELDS, x.T)), size), Shapes(shapely.points(xy)))
    ours = time.perf_counter() - start
    print(f"ours: {ours:.1f} s, bandwidth {fit.bandwidth:.0f}, AICc {fit.aicc:.2f}")
    print(f"ours through Processing, with layer and report: {whole:.1f} s")
    for jobs in (1, 2):
        start = time.perf_counter()
        bandwidth = Sel_BW(xy, y[:, None], x, n_jobs=jobs).search()
        aicc = GWR(xy, y[:, None], x, bandwidth, n_jobs=jobs).fit().aicc
        theirs = time.perf_counter() - start
        print(
            f"mgwr, {jobs} job(s): {theirs:.1f} s, bandwidth {bandwidth:.0f}, AICc {aicc:.2f}; "
            f"{theirs / ours:.1f}× ours, {theirs / whole:.1f}× the whole run"
        )


def large(size: int = 100_000) -> None:
    through_processing(100)
    for bandwidth in (200, 0):
        seconds, results = through_processing(size, BANDWIDTH=bandwidth)
        print(
            f"{size} points, {results['BANDWIDTH_USED']:.0f} neighbours "
            f"({'given' if bandwidth else 'searched'}): {seconds:.1f} s, peak {peak_gib():.2f} GiB"
        )


def search(size: int = 100_000) -> None:
    """The search and its fit against one fit at the bandwidth that it chose, in CPU time."""
    y, x, xy = varying_sample(size)
    data = y, design_matrix(dict(zip(FIELDS, x.T)), size), Shapes(shapely.points(xy))
    start = time.process_time()
    fit = fit_gwr(*data)
    middle = time.process_time()
    fit_gwr(*data, bandwidth=fit.bandwidth)
    searched, single = middle - start, time.process_time() - middle
    print(
        f"{size} points, {fit.bandwidth:.0f} neighbours after {len(fit.search)} tries: "
        f"{searched:.1f} s against {single:.1f} s, {searched / single:.1f}×, {peak_gib():.2f} GiB"
    )


def large_multiscale(size: int = 20_000) -> float:
    """CPU seconds of a multiscale fit with its standard errors."""
    y, x, xy = varying_sample(size)
    data = y, design_matrix(dict(zip(FIELDS, x.T)), size), Shapes(shapely.points(xy))
    times = [time.process_time()]
    fit = fit_gwr(*data, multiscale=True, progress=lambda _: times.append(time.process_time()))
    seconds = time.process_time() - times[0]
    print(
        f"{size} points: {seconds:.1f} s, {peak_gib():.2f} GiB, AICc {fit.aicc:.1f}, bandwidths "
        f"{[scale.bandwidth for scale in fit.scales]}; a cancel waits {np.diff(times).max():.1f} s"
    )
    return seconds


def multiscale(size: int = 2000) -> None:
    from mgwr.gwr import MGWR
    from mgwr.sel_bw import Sel_BW

    ours = large_multiscale(size)
    y, x, xy = varying_sample(size)
    y, x = ((values - values.mean(axis=0)) / values.std(axis=0) for values in (y[:, None], x))
    start = time.process_time()
    selector = Sel_BW(xy, y, x, multi=True, n_jobs=1)
    bandwidths = selector.search(multi_bw_min=[10])
    MGWR(xy, y, x, selector, n_jobs=1).fit()
    theirs = time.process_time() - start
    print(f"mgwr: {theirs:.1f} s, bandwidths {bandwidths}; {theirs / ours:.1f}× ours")


def lattice(side: int) -> sparse.csr_matrix:
    """Row-standardised rook weights."""
    path = sparse.diags([np.ones(side - 1)] * 2, [-1, 1])
    return Weights(sparse.kronsum(path, path)).standardised()


class Nested:
    """A square grid of `side`² groups, each a square of `block`² units."""

    def __init__(self, side: int, block: int) -> None:
        self.row, self.column = np.divmod(np.arange((side * block) ** 2), side * block)
        self.codes = self.row // block * side + self.column // block
        self.units, self.groups = lattice(side * block), lattice(side)
        self.random = np.random.default_rng(0)

    def draw(self, rho: float, lambda_: float) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """y, X and θ. All slopes are 1, the last variable is the group's, and σ²_u is 0.5."""
        n, count = len(self.codes), self.groups.shape[0]
        shocks = self.random.normal(0, 0.5**0.5, count)
        effects = spsolve(sparse.identity(count, format="csr") - lambda_ * self.groups, shocks)
        x = np.column_stack(
            [self.random.normal(size=(n, 2)), self.random.normal(size=count)[self.codes]]
        )
        y = signal = 1 + x.sum(axis=1) + effects[self.codes] + self.random.normal(size=n)
        for _ in range(60):
            y = signal + rho * (self.units @ y)
        return y, x, effects


def hierarchical(size: int = 100_000) -> None:
    """Points in groups of 100, with the default weights at both levels."""
    through_processing(100)
    for count in (size // 10, size):
        grid = Nested(round((count / 100) ** 0.5), 10)
        y, x, _ = grid.draw(0.4, 0.5)
        places = np.column_stack([grid.column, grid.row]) + grid.random.uniform(size=(len(y), 2))
        columns = {"y": y, "group": grid.codes, **dict(zip(FIELDS, x.T))}
        with tempfile.TemporaryDirectory() as folder:
            source = save_layer(Path(folder) / "units.gpkg", shapely.points(100 * places), columns)
            for model, name in enumerate(["HLM", "HSAR"]):
                groups = str(Path(folder) / "groups.gpkg")
                options = {"GROUP_FIELD": "group", "MODEL": model, "GROUPS": groups}
                seconds, _ = timed_run("hierarchical", source, **options)
                print(f"{name}, {len(y)} points: {seconds:.1f} s, peak {peak_gib():.2f} GiB")


if __name__ == "__main__":
    cases = {
        case.__name__: case
        for case in (peer, large, search, multiscale, large_multiscale, hierarchical)
    }
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("case", choices=cases)
    parser.add_argument("--size", type=int, help="the number of features")
    arguments = parser.parse_args()
    cases[arguments.case](*([arguments.size] if arguments.size else []))
