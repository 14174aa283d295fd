"""Hot spots of a million points against QGIS's own “Count points in polygon”, in CPU seconds."""

from __future__ import annotations

import argparse
import tempfile
import time
from pathlib import Path
from typing import Any

import numpy as np
import shapely

from common import save_layer, voronoi
from headless import start_qgis


def seconds(algorithm: str, **parameters: Any) -> float:
    import processing

    start = time.process_time()
    processing.run(algorithm, parameters)
    return time.process_time() - start


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--points", type=int, default=1_000_000)
    count = parser.parse_args().points
    start_qgis()
    with tempfile.TemporaryDirectory() as name:
        folder, cells = Path(name), voronoi(2500)
        xy = np.random.default_rng(0).beta(2, 2, (count, 2)) * 50_000
        points = save_layer(folder / "points.gpkg", shapely.points(xy), {})
        areas = save_layer(folder / "areas.gpkg", cells, {})
        output = {"OUTPUT": str(folder / "out.gpkg")}
        peer = seconds("native:countpointsinpolygon", POINTS=points, POLYGONS=areas, **output)
        print(f"QGIS's count: {peer:.1f} s")
        for title, more in (("the same polygons", {"AREAS": areas}), ("hexagons", {})):
            ours = seconds("spatialecon:incidenthotspots", INPUT=points, **output, **more)
            print(f"hot spots in {title}: {ours:.1f} s, {ours / peer:.2f}× that")


if __name__ == "__main__":
    main()
