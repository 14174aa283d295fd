"""Data sets, reference values and R."""

import os
import shutil
import subprocess
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
import shapely
from scipy import sparse

from spatial_econometrics.core.weights.matrix import Weights

ROOT = Path(__file__).resolve().parents[2]
SHARED = Path(os.environ.get("SPATIALECON_DATA", ROOT / "no extra data"))


def _find(name, folders):
    for folder in folders:
        if (folder / name).exists():
            return folder / name
    return pytest.skip(f"{name} is not shipped, and SPATIALECON_DATA does not hold it")


def data_path(name):
    """A data file; skips the test when it is one that we may not ship and do not have."""
    return _find(name, [ROOT / "resources/data", ROOT / "tests/data", SHARED / "data"])


def reference(name, **options):
    return pd.read_csv(_find(name, [ROOT / "tests/reference", SHARED / "reference"]), **options)


def geo_frame(name):
    import geopandas

    return geopandas.read_file(data_path(name))


def libpysal_queen(frame):
    """Queen weights made by libpysal, for tests that should not depend on our builder."""
    from libpysal.weights import Queen

    return Weights(Queen.from_iterable(frame.geometry, silence_warnings=True).sparse)


def rook_lattice(rows, columns=None):
    def path(size):
        return sparse.diags([np.ones(size - 1)] * 2, [-1, 1], shape=(size, size))

    return Weights(sparse.kronsum(path(columns or rows), path(rows)))


def run_r(script, folder):
    """Run R code in `folder` and return what it prints; skips the test without R."""
    if not shutil.which("Rscript"):
        pytest.skip("R is not installed")
    (Path(folder) / "script.R").write_text(script, encoding="utf-8")
    done = subprocess.run(["Rscript", "script.R"], cwd=folder, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    return done.stdout


def squares(rows, columns=None, size=1000.0, origin=(500_000.0, 400_000.0)):
    """A grid of square polygons, row by row, in the order of `rook_lattice`."""
    y, x = np.divmod(np.arange(rows * (columns or rows)), columns or rows)
    left, bottom = origin[0] + x * size, origin[1] + y * size
    return shapely.box(left, bottom, left + size, bottom + size)
