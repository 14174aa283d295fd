"""Each family through Processing, from a GeoPackage to a GeoPackage, at one size and ten times it.

Usage: python benchmarks/scaling.py [--size 10000] [case ...]
Every run has a process of its own, so that its peak memory is its own. The peer for reading and
writing is QGIS's own “Add autoincremental field”, which does nothing else. Times are CPU time.
"""

from __future__ import annotations

import argparse
import json
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np
import shapely

from common import peak_gib, save_layer, voronoi

PERIODS, AREAS = 20, 200
MODEL = {"DEPENDENT": "y", "EXPLANATORY": ["x"]}
PANEL = {"INPUT": "panel", "ID_FIELD": "id", "TIME_FIELD": "t"}
SURVEY = {"INPUT": "survey", "AREA_FIELD": "id", "AREAS": "areas", "AREAS_ID_FIELD": "id"}
CASES: dict[str, dict[str, Any]] = {
    "contiguityweights": {},
    "distanceweights": {},
    "spatiallag": {"FIELDS": ["y"]},
    "globalautocorrelation": {"FIELD": "y"},
    "localmoran": {"FIELD": "y"},
    "regression": {**MODEL, "MODEL": 4},
    "gwr": {**MODEL, "BANDWIDTH": 100},
    "hierarchical": {**MODEL, "GROUP_FIELD": "group"},
    "panelregression": {**PANEL, **MODEL, "MODEL": 2},
    "star": {**PANEL, "FIELD": "y"},
    "directestimates": {**SURVEY, "FIELD": "y"},
    "uniteblup": {**SURVEY, **MODEL},
}


def write_inputs(folder: Path, size: int) -> None:
    random = np.random.default_rng(0)

    def save(name: str, cells: np.ndarray, times: int) -> None:
        east, north = np.tile(shapely.bounds(cells)[:, :2].T / 1000, times)
        x = random.normal(size=len(east))
        columns = {
            "id": np.tile(np.arange(len(cells)), times),
            "t": np.repeat(np.arange(times) + 1, len(cells)),
            "group": (east // 5 * 1000 + north // 5).astype(int),
            "x": x,
            "y": x + np.sin(east / 3) + np.cos(north / 3) + random.normal(size=len(east)),
        }
        shapes = np.full(len(east), None) if name == "survey" else np.tile(cells, times)
        save_layer(folder / f"{name}.gpkg", shapes, columns)

    folder.mkdir()
    save("units", voronoi(size), 1)
    save("panel", voronoi(size // PERIODS), PERIODS)
    save("areas", voronoi(AREAS), 1)
    save("survey", voronoi(AREAS), size // AREAS)


def measure(name: str, warm_up: Path, folder: Path) -> dict[str, float]:
    from headless import start_qgis

    start_qgis()
    import processing

    from spatial_econometrics.algorithms.run import Run
    from spatial_econometrics.layers.writing.outputs import Outputs

    spent: list[float] = []

    def timed(function: Callable[..., Any]) -> Callable[..., Any]:
        def call(*arguments: Any) -> Any:
            start = time.process_time()
            result = function(*arguments)
            spent.append(time.process_time() - start)
            return result

        return call

    for owner, method in ((Run, "read"), (Outputs, "write"), (Outputs, "commit")):
        setattr(owner, method, timed(getattr(owner, method)))

    def cpu_time(algorithm: str, given: dict[str, Any]) -> float:
        start = time.process_time()
        processing.run(algorithm, given)
        return time.process_time() - start

    def parameters(inputs: Path) -> dict[str, Any]:
        given = {"INPUT": "units", **CASES[name]}
        layers = {k: str(inputs / f"{given[k]}.gpkg") for k in ("INPUT", "AREAS") if k in given}
        output = inputs / ("out.npz" if name.endswith("weights") else "out.gpkg")
        more = {"GROUPS": "TEMPORARY_OUTPUT"} if name == "hierarchical" else {}
        return {**given, **layers, **more, "OUTPUT": str(output)}

    processing.run(f"spatialecon:{name}", parameters(warm_up))
    baseline = peak_gib()
    spent.clear()
    seconds = cpu_time(f"spatialecon:{name}", parameters(folder))
    memory = peak_gib() - baseline
    copy = {"INPUT": parameters(folder)["INPUT"], "OUTPUT": str(folder / "copy.gpkg")}
    native = cpu_time("native:addautoincrementalfield", copy)
    return {"seconds": seconds, "gib": memory, "io": sum(spent), "native": native}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("cases", nargs="*", default=list(CASES))
    parser.add_argument("--size", type=int, default=10_000)
    parser.add_argument("--measure", nargs=2, type=Path, help=argparse.SUPPRESS)
    arguments = parser.parse_args()
    if arguments.measure:
        print(json.dumps(measure(arguments.cases[0], *arguments.measure)))
        return
    with tempfile.TemporaryDirectory() as scratch:
        sizes = (5 * AREAS, arguments.size, 10 * arguments.size)
        folders = [Path(scratch, str(place)) for place in range(3)]
        for folder, size in zip(folders, sizes):
            write_inputs(folder, size)
        print("| algorithm | s | s at 10× | growth | MiB | MiB at 10× | I/O share | I/O ÷ QGIS's |")
        for name in arguments.cases:
            command = [sys.executable, __file__, name, "--measure", str(folders[0])]
            small, large = (
                json.loads(subprocess.check_output([*command, str(f)], stderr=subprocess.DEVNULL))
                for f in folders[1:]
            )
            print(
                f"| `{name}` | {small['seconds']:.2f} | {large['seconds']:.1f} "
                f"| {large['seconds'] / small['seconds']:.1f}× "
                f"| {small['gib'] * 1024:.0f} | {large['gib'] * 1024:.0f} "
                f"| {large['io'] / large['seconds']:.0%} | {large['io'] / large['native']:.2f} |",
                flush=True,
            )


if __name__ == "__main__":
    main()
