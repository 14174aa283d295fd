"""Rows meet their weights by id or by geometry. The spatial lag shows whether they did."""

import numpy as np
import pytest
import shapely
from scipy import sparse

from spatial_econometrics.core.weights.matrix import Weights
from spatial_econometrics.core.weights.npz import write_npz
from support.data import rook_lattice, squares
from support.qgis import make_layer, refusal, run

N = 100
CELLS = squares(10)
VALUES = np.random.default_rng(0).normal(size=N)
IDS = np.array([f"{201 + i:04d}" for i in range(N)])
LAG = rook_lattice(10).standardised() @ VALUES
SHUFFLED = np.random.default_rng(1).permutation(N)


def layer(rows=slice(None), ids=IDS, cells=CELLS):
    return make_layer({"id": ids[rows], "y": VALUES[rows]}, None if cells is None else cells[rows])


def build(**options):
    return run("contiguityweights", INPUT=layer(), RULE=1, **options)["OUTPUT"]


def lag(source, weights, **options):
    return run("spatiallag", INPUT=source, FIELDS=["y"], WEIGHTS=weights, **options)


def refused(source, weights, **options):
    return refusal("spatiallag", INPUT=source, FIELDS=["y"], WEIGHTS=weights, **options)


@pytest.mark.parametrize("ids", [IDS, IDS.astype(int), IDS.astype(float)])
@pytest.mark.parametrize("cells", [CELLS, None])
def test_sorted_rows_are_matched_by_id_however_it_is_stored(ids, cells):
    outcome = lag(layer(SHUFFLED, ids, cells), build(ID_FIELD="id"))
    np.testing.assert_allclose(outcome.frame()["W_y"], LAG[SHUFFLED])
    assert not outcome.warnings


def test_without_an_id_features_are_recognised_by_geometry():
    nudged = shapely.reverse(shapely.transform(CELLS, lambda xy: xy + 1e-7))
    outcome = lag(layer(SHUFFLED, cells=nudged), build())
    np.testing.assert_allclose(outcome.frame()["W_y"], LAG[SHUFFLED])
    assert not outcome.warnings


@pytest.mark.parametrize("id_field", ["id", None])
def test_a_subset_cuts_the_weights_down(id_field):
    outcome = lag(layer(slice(30)), build(ID_FIELD=id_field))
    expected = rook_lattice(3, 10).standardised() @ VALUES[:30]
    np.testing.assert_allclose(outcome.frame()["W_y"], expected)
    assert "70 features of the weights file are not in the layer" in outcome.log


def test_ids_survive_reprojection_but_geometry_does_not():
    moved = run("native:reprojectlayer", INPUT=layer(), TARGET_CRS="EPSG:4326").layer()
    np.testing.assert_allclose(lag(moved, build(ID_FIELD="id")).frame()["W_y"], LAG)
    assert "reprojected" in refused(moved, build())


def test_weights_of_another_layer_show_the_ids():
    message = refused(layer(ids=np.char.add("x", IDS)), build(ID_FIELD="id"))
    assert "x0201" in message
    assert "another layer" in message


@pytest.mark.parametrize("shift", [0, 12_345])
def test_the_same_ids_in_other_places_are_refused(shift):
    cells = shapely.transform(CELLS[SHUFFLED], lambda xy: xy + shift)
    assert "other places" in refused(layer(cells=cells), build(ID_FIELD="id"))


@pytest.mark.parametrize(
    ("fault", "expected"), [("0201", "more than once: 0201"), ("201", "0201, 201"), (None, "empty")]
)
def test_repeated_and_missing_ids_are_shown(fault, expected):
    ids = IDS.astype(object)
    ids[5] = fault
    assert expected in refused(layer(ids=ids), build(ID_FIELD="id"))


def test_a_bare_matrix_is_paired_by_order_with_a_warning(tmp_path):
    sparse.save_npz(tmp_path / "w.npz", rook_lattice(10).matrix)
    outcome = lag(layer(), tmp_path / "w.npz")
    np.testing.assert_allclose(outcome.frame()["W_y"], LAG)
    assert "by their order" in outcome.warnings
    assert "picked at random" not in outcome.warnings
    assert "picked at random" in lag(layer(SHUFFLED), tmp_path / "w.npz").warnings
    assert "no ids" in refused(layer(slice(30)), tmp_path / "w.npz")


def test_an_id_field_that_the_layer_lacks_is_asked_for(tmp_path):
    write_npz(Weights(rook_lattice(10).matrix, IDS, id_field="teryt"), tmp_path / "w.npz")
    assert "“teryt”" in refused(layer(), tmp_path / "w.npz")
    outcome = lag(layer(SHUFFLED), tmp_path / "w.npz", ID_FIELD="id")
    np.testing.assert_allclose(outcome.frame()["W_y"], LAG[SHUFFLED])


def test_identical_shapes_with_different_links_are_flagged(tmp_path):
    footprints = np.repeat([[0.0], [0.0], [5.0]], 6, axis=1)
    points = make_layer({"y": [1.0, 2.0, 3.0]}, shapely.points(footprints[:, :2]))
    for matrix, flagged in ((np.ones((3, 3)), False), (np.eye(3)[[2, 0, 0]], True)):
        write_npz(Weights(matrix, footprints=footprints), tmp_path / "w.npz")
        assert ("same geometry" in lag(points, tmp_path / "w.npz").warnings) == flagged
