"""Reading a clean CSV file: our reader against QGIS's, in CPU seconds.

python benchmarks/tables.py [ROWS]
"""

import sys
import tempfile
import time
from pathlib import Path

import numpy as np
import pandas as pd
from qgis.core import QgsProcessingContext, QgsVectorLayer

from headless import start_qgis
from spatial_econometrics.core.journal import Journal
from spatial_econometrics.core.progress import silent
from spatial_econometrics.core.tables.dataset import Dataset
from spatial_econometrics.layers.reading.features import Schema
from spatial_econometrics.layers.reading.files import plain_table


def ours(path: Path) -> Dataset:
    table = plain_table(str(path), QgsProcessingContext())
    assert table is not None
    return table.read(Journal())[0]


def by_qgis(path: Path) -> Dataset:
    layer = QgsVectorLayer(str(path), "table")
    return Schema.of(layer).read(layer.getFeatures(), silent)


def main(rows: int = 1_000_000) -> None:
    start_qgis()
    random = np.random.default_rng(1)
    columns = {"id": np.arange(rows), "area": random.choice(["north", "south"], rows)}
    columns.update({name: random.normal(50, 9, rows).round(2) for name in "xyz"})
    seconds = {}
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "table.csv")
        pd.DataFrame(columns).to_csv(path, index=False)
        for read in (ours, by_qgis):
            start = time.process_time()
            np.testing.assert_array_equal(read(path).numbers("y"), columns["y"])
            seconds[read] = time.process_time() - start
    print(f"ours {seconds[ours]:.1f} s, QGIS {seconds[by_qgis]:.1f} s", end=", ")
    print(f"ratio {seconds[ours] / seconds[by_qgis]:.2f}")


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
