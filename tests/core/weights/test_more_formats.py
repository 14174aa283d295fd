"""Stata, MatrixMarket, MATLAB and GeoBUGS."""

from pathlib import Path

import libpysal
import numpy as np
import pandas as pd
import pytest
from scipy import io, sparse

from spatial_econometrics import api
from spatial_econometrics.core.messages import InputError
from spatial_econometrics.core.weights.files import read_weights, write_weights
from spatial_econometrics.core.weights.matrix import Weights
from support.data import rook_lattice

NAMES = {"txt": "stata_text", "mtx": "mtx", "mat": "mat", "bugs": "geobugs_text"}
MATRIX = np.array([[0, 1 / 3, 0, 2], [1e-7, 0, 0, 0], [0, 0, 0, 0], [5, 0.25, 0, 0]])
pytestmark = pytest.mark.filterwarnings("ignore")


def theirs(path, suffix):
    file = libpysal.io.open(str(path), "r", NAMES[suffix])
    graph = file.read()
    file.close()
    return graph.full()[0]


@pytest.mark.parametrize("suffix", NAMES)
def test_values_and_islands_survive_and_libpysal_reads_them(suffix, tmp_path):
    path = tmp_path / f"zażółć.{suffix}"
    losses = write_weights(Weights(MATRIX, ["3", "5", "8", "9"], id_field="id"), path)
    np.testing.assert_array_equal(read_weights(path).matrix.toarray(), MATRIX)
    np.testing.assert_array_equal(theirs(path, suffix), MATRIX)
    assert ("no ids" in str(list(map(str, losses)))) == (suffix != "txt")


@pytest.mark.parametrize("suffix", NAMES)
def test_a_large_layer_stays_sparse(suffix, tmp_path):
    path, grid = tmp_path / f"w.{suffix}", Weights(2 * rook_lattice(50).matrix)
    losses = " ".join(map(str, write_weights(grid, path)))
    assert ("were lost" in losses) == (suffix == "txt") and path.stat().st_size < 5e5
    assert not (read_weights(path).matrix != grid.matrix / (2 if suffix == "txt" else 1)).nnz


@pytest.mark.parametrize(
    ("name", "suffix"),
    [
        ("stata_sparse.txt", "txt"),
        ("stata_full.txt", "txt"),
        ("wmat.mtx", "mtx"),
        ("spat-sym-us.mat", "mat"),
        ("spdep_listw2WB_columbus", "bugs"),
    ],
)
def test_other_programs_files_read_as_in_libpysal(name, suffix, tmp_path):
    source = Path(libpysal.__file__).parent / "examples/wmat" / name
    path = tmp_path / ("w.txt" if suffix == "bugs" else name)
    path.write_bytes(source.read_bytes())
    np.testing.assert_array_equal(read_weights(path).matrix.toarray(), theirs(source, suffix))


@pytest.mark.parametrize("suffix", NAMES)
def test_a_cut_off_file_is_refused(suffix, tmp_path):
    path = tmp_path / f"w.{suffix}"
    write_weights(rook_lattice(4), path)
    whole = path.read_bytes()
    for share in (0, 0.1, 0.5, 0.9):
        path.write_bytes(whole[: int(share * len(whole))])
        with pytest.raises(InputError, match=f"w.{suffix}"):
            read_weights(path)


@pytest.mark.parametrize(
    ("name", "text", "cause"),
    [
        ("w.txt", "3\n1 2\n2 7\n3\n", "line 3"),
        ("w.txt", "2\n1 0 1\n2 x 0\n", "line 3"),
        ("w.txt", "2\n1 0 -1\n2 1 0\n", "not negative"),
        ("w.bugs", "list(num=c(1,1),adj=c(2,3))", "damaged"),
        ("w.mtx", "%%MatrixMarket matrix array real general\n90000 90000\n1\n", "damaged"),
        ("w.mat", "MATLAB 7.3 MAT-file", "-v7"),
    ],
)
def test_a_wrong_file_is_refused_with_its_cause(name, text, cause, tmp_path):
    (tmp_path / name).write_text(text)
    with pytest.raises(InputError, match=cause):
        read_weights(tmp_path / name)


def test_a_matlab_workspace_gives_its_weights_or_asks(tmp_path):
    path = tmp_path / "w.mat"
    io.savemat(path, {"y": np.ones((4, 1)), "A": np.ones((4, 4)), "W": sparse.csc_matrix(MATRIX)})
    np.testing.assert_array_equal(read_weights(path).matrix.toarray(), MATRIX)
    io.savemat(path, {"A": MATRIX, "B": MATRIX})
    with pytest.raises(InputError, match="A, B"):
        read_weights(path)


def test_stata_pairs_by_id_and_a_bare_matrix_by_order_with_a_warning(tmp_path):
    table = pd.DataFrame({"id": [9, 8, 5, 3], "y": [1.0, 2, 4, 8]})
    weights = Weights(MATRIX, ["3", "5", "8", "9"], id_field="id")
    for suffix, first in (("txt", 41), ("mtx", 50 / 3)):
        write_weights(weights, path := tmp_path / f"w.{suffix}")
        result = api.spatial_lag(table, "y", weights=path, id_field="id", standardise="as_stored")
        assert result.frame["W_y"][0] == pytest.approx(first)
        assert ("by their order" in " ".join(result.warnings)) == (suffix == "mtx")
    with pytest.raises(InputError, match="whole numbers"):
        write_weights(Weights(MATRIX, list("abcd")), tmp_path / "w.txt")
