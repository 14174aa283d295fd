import numpy as np
import pytest
from scipy import sparse

from spatial_econometrics.core.weights.matrix import Weights
from spatial_econometrics.core.weights.npz import write_npz
from support.data import data_path, reference, squares
from support.qgis import legend, make_layer, refusal, run


@pytest.mark.parametrize(
    ("name", "key", "field"), [("boston", "poltract", "LOGVALUE"), ("columbus", "POLYID", "CRIME")]
)
def test_lag_equals_spdep(name, key, field):
    result = run("spatiallag", INPUT=data_path(f"{name}.gpkg"), FIELDS=[field]).frame()
    expected = reference(f"{name}_local.csv").set_index("id")["lag"]
    np.testing.assert_allclose(result[f"W_{field}"], expected[result[key].astype(int)], rtol=1e-8)


def test_worked_example_from_a_table_without_geometry(tmp_path):
    neighbours = {1: [2, 3], 2: [1, 3, 4], 3: [1, 2, 4, 5], 4: [2, 3, 5], 5: [3, 4, 6], 6: [5]}
    matrix = sparse.csr_matrix([[j in row for j in neighbours] for row in neighbours.values()])
    write_npz(Weights(matrix, list(neighbours), id_field="id"), tmp_path / "w.npz")
    table = make_layer({"id": [6, 5, 4, 3, 2, 1], "y": [1.9, 2.5, 4.1, 4.2, 7.8, 5.1]})
    result = run("spatiallag", INPUT=table, FIELDS=["y"], WEIGHTS=tmp_path / "w.npz").frame()
    np.testing.assert_allclose(result["W_y"][::-1], [6, 4.47, 4.88, 4.83, 3.4, 2.5], atol=0.0051)


def test_second_order_skips_the_direct_neighbours():
    layer = make_layer({"y": [1.0, 2.0, 4.0]}, squares(1, 3))
    outcome = run("spatiallag", INPUT=layer, FIELDS=["y"], ORDER=2)
    np.testing.assert_array_equal(outcome.frame()["W_y"], [4, np.nan, 1])
    assert "1 feature has no neighbours of order 2" in outcome.warnings
    assert legend(outcome.layer())[-1] == "No data"
    assert "lower order" in refusal("spatiallag", INPUT=layer, FIELDS=["y"], ORDER=3)
