from dataclasses import replace

import numpy as np
import pytest
from scipy import sparse

from spatial_econometrics.core.geometry import Shapes
from spatial_econometrics.core.weights.files import read_weights, write_weights
from spatial_econometrics.core.weights.matrix import Weights
from support.data import data_path, squares
from support.qgis import legend, make_layer, refusal, run
from support.weights import dense

A = np.array([[0, 2, 2], [1, 0, 0], [0, 3, 0]])
B = np.array([[0, 5, 0], [1, 0, 3], [4, 0, 0]])
BY_ID = {"ids": list("cab"), "id_field": "id"}
BY_SHAPE = {"footprints": Shapes(squares(1, 3)).footprints()}


def saved(folder, first=BY_ID, second=BY_ID):
    """The second file has its rows in another order."""
    write_weights(Weights(sparse.csr_matrix(A), **first), folder / "a.npz")
    write_weights(
        Weights(sparse.csr_matrix(B), **second).take(np.array([2, 0, 1])), folder / "b.npz"
    )
    return [folder / "a.npz", folder / "b.npz"]


def combined(files, **settings):
    outcome = run("combineweights", WEIGHTS_FILES=files, REPORT=None, LINKS=None, **settings)
    return dense(read_weights(outcome["OUTPUT"]))


@pytest.mark.parametrize("tie", [BY_ID, BY_SHAPE])
@pytest.mark.parametrize(
    ("operation", "expected"),
    [
        (0, A + B),
        (1, 0.75 * A / A.sum(1, keepdims=True) + 0.25 * B / B.sum(1, keepdims=True)),
        (2, A * B),
        (3, A + B > 0),
        (4, A * B > 0),
    ],
)
def test_files_in_different_orders_are_combined_feature_by_feature(
    tmp_path, tie, operation, expected
):
    shares = "3; 1" if operation == 1 else None
    found = combined(saved(tmp_path, tie, tie), OPERATION=operation, SHARES=shares)
    np.testing.assert_allclose(found, expected)


def test_symmetrising_averages_values_and_keeps_binary_weights_binary(tmp_path):
    first = saved(tmp_path)[0]
    np.testing.assert_allclose(combined([first], OPERATION=5), (A + A.T) / 2)
    binary = run("combineweights", WEIGHTS_FILES=[first], OPERATION=6, OUTPUT=tmp_path / "a.gal")
    assert "values of the weights were lost" in binary.report
    np.testing.assert_array_equal(combined([tmp_path / "a.gal"], OPERATION=5), A + A.T > 0)


def test_files_with_nothing_in_common_need_the_layer(tmp_path):
    assert "cannot be paired" in refusal("combineweights", WEIGHTS_FILES=saved(tmp_path, {}, {}))
    files = saved(tmp_path, BY_ID, BY_SHAPE)
    assert "cannot be paired" in refusal("combineweights", WEIGHTS_FILES=files)
    layer = make_layer({"id": list("cab")}, squares(1, 3))
    np.testing.assert_allclose(combined(files, INPUT=layer), A + B)


@pytest.mark.parametrize(
    ("second", "settings", "words"),
    [
        ({**BY_ID, "ids": list("caz")}, {}, "“b.npz” lacks features of “a.npz” (1, such as b)"),
        ({**BY_ID, **BY_SHAPE, "ids": list("abc")}, {}, "different layers"),
        (BY_ID, {"OPERATION": 1, "SHARES": "1"}, "one share for each"),
        (BY_ID, {"OPERATION": 5}, "exactly one"),
    ],
)
def test_bad_combinations_are_refused(tmp_path, second, settings, words):
    files = saved(tmp_path, {**BY_ID, **BY_SHAPE}, second)
    assert words in refusal("combineweights", WEIGHTS_FILES=files, **settings)


def test_an_input_file_cannot_be_the_output(tmp_path):
    files = saved(tmp_path)
    assert "also an input" in refusal("combineweights", WEIGHTS_FILES=files, OUTPUT=files[0])


def test_a_description_counts_islands_components_and_one_way_links(tmp_path):
    matrix = sparse.block_diag([[[0]], A, [[0, 1], [1, 0]]])
    weights = Weights(matrix, list("abcdef"), id_field="id")
    write_weights(
        replace(weights, footprints=Shapes(squares(1, 6)).footprints()), tmp_path / "w.npz"
    )
    layer = make_layer({"id": list("abcdef")}, squares(1, 6))
    for source in (None, layer):
        outcome = run("describeweights", INPUT=source, WEIGHTS=tmp_path / "w.npz")
        names = ("N_LINKS", "N_ISLANDS", "N_COMPONENTS", "N_ONE_WAY", "SYMMETRIC")
        assert [outcome[name] for name in names] == [6, 1, 3, 2, 0]
        assert "1 feature is an island" in outcome.report
    columns = outcome.frame()[["n_neigh", "w_sum", "component"]].to_numpy().T.tolist()
    assert columns == [[0, 2, 1, 1, 1, 1], [0, 4, 1, 3, 1, 1], [3, 1, 1, 1, 2, 2]]
    assert legend(outcome.layer()) == ["No neighbours", "1", "2"]
    assert "Choose a layer" in refusal("describeweights")


def test_a_gal_file_is_described_on_its_layer():
    outcome = run(
        "describeweights", INPUT=data_path("africa.gpkg"), WEIGHTS=data_path("africa.gal")
    )
    assert set(outcome.frame("LINKS").query("from_id == 'TS'")["to_id"]) == {"AG", "LY"}
    assert "read from “africa.gal”" in outcome.report


def test_an_island_that_a_gwt_omits_is_taken_from_the_layer(tmp_path):
    (tmp_path / "w.gwt").write_text("0 3 layer id\na b 1\nb a 1\n")
    layer = make_layer({"id": list("abc")}, squares(1, 3))
    outcome = run("describeweights", INPUT=layer, WEIGHTS=tmp_path / "w.gwt", REPORT=None)
    assert outcome.frame()["n_neigh"].tolist() == [1, 1, 0]
