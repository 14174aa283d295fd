import numpy as np
import pytest
import shapely

from spatial_econometrics.api.maps import links
from spatial_econometrics.core.weights.files import read_weights
from support.data import data_path, rook_lattice, squares
from support.qgis import Feedback, legend, make_layer, refusal, run
from support.weights import by_id, dense

BUILDERS = {
    "contiguityweights": {},
    "distanceweights": {"K": 2, "DECAY": 1},
    "borderweights": {},
    "attributeweights": {"FIELDS": ["x"], "PAIRS": 2},
}
EVERY_BUILDER = pytest.mark.parametrize("builder", list(BUILDERS))
VALUES = {"id": list("cabfed"), "x": [1.0, 5, 2, 9, 4, 7], "y": [3.0, 1, 4, 1, 5, 9]}


def build(algorithm, **parameters):
    return run(algorithm, **{"REPORT": None, "LINKS": None, **parameters})


def stored(outcome):
    return read_weights(outcome["OUTPUT"])


@pytest.mark.parametrize(
    ("name", "counts"),
    [
        ("boston.gpkg", (2910, 2676, 6420, 2910 + 6420)),
        ("columbus.gpkg", (236, 200, 416, 236 + 416)),
        ("powiats.gpkg", (2006,)),
        ("powiats_invalid.geojson", (2006,)),
        ("voivodeships.geojson", (68,)),
    ],
)
def test_link_counts_equal_spdep(name, counts):
    cases = ({}, {"RULE": 1}, {"ORDER": 2}, {"ORDER": 2, "INCLUDE_LOWER": True})
    for settings, count in zip(cases, counts):
        outcome = build("contiguityweights", INPUT=data_path(name), **settings)
        assert (outcome["N_LINKS"], outcome["N_ISLANDS"], outcome.warnings) == (count, 0, "")


@EVERY_BUILDER
def test_row_order_and_missing_geometry_change_no_link(builder):
    cells = list(squares(2, 3))
    plain = build(builder, INPUT=make_layer(VALUES, cells), ID_FIELD="id", **BUILDERS[builder])
    messy = make_layer(
        {name: [*column[::-1], column[0], None] for name, column in VALUES.items()},
        [*cells[::-1], None, "POLYGON EMPTY"],
    )
    outcome = build(builder, INPUT=messy, ID_FIELD="id", **BUILDERS[builder])
    assert by_id(stored(outcome)) == pytest.approx(by_id(stored(plain)))
    assert "2 features have no geometry" in outcome.warnings


@pytest.mark.parametrize("id_field", ["id", None])
def test_a_later_step_finds_shuffled_features_by_id_or_by_shape(id_field):
    cells = squares(2, 3)
    weights = build("contiguityweights", INPUT=make_layer(VALUES, cells), ID_FIELD=id_field, RULE=1)
    assert (stored(weights).ids is None) == (id_field is None)
    turned = make_layer(
        {name: np.roll(column, 1) for name, column in VALUES.items()}, np.roll(cells, 1)
    )
    lag = run("spatiallag", INPUT=turned, FIELDS=["y"], WEIGHTS=weights["OUTPUT"], REPORT=None)
    expected = rook_lattice(2, 3).standardised() @ VALUES["y"]
    np.testing.assert_allclose(lag.frame()["W_y"], np.roll(expected, 1))
    assert "rook contiguity" in lag.log


@EVERY_BUILDER
def test_bad_ids_types_and_a_cancel_leave_no_file(builder, tmp_path):
    layer = make_layer({**VALUES, "twice": list("aabcde")}, squares(2, 3))
    settings = {"INPUT": layer, "OUTPUT": tmp_path / "w.npz", **BUILDERS[builder]}
    assert "more than once: a" in refusal(builder, ID_FIELD="twice", **settings)
    assert ".gal" in refusal(builder, **{**settings, "OUTPUT": tmp_path / "w.csv"})
    build(builder, feedback=Feedback(cancel_at=20), **settings)
    assert not list(tmp_path.iterdir())


def test_islands_and_groups_are_named_and_islands_attached():
    cells = squares(1, 9)[[0, 1, 3, 6, 7]]
    layer = make_layer({"id": list("abcde")}, cells)
    outcome = run("contiguityweights", INPUT=layer, ID_FIELD="id")
    assert outcome["N_ISLANDS"] == 1
    assert "1 feature has no neighbours (c)" in outcome.report
    assert "2 separate groups" in outcome.report
    for builder, settings in (
        ("contiguityweights", {}),
        ("distanceweights", {"METHOD": 1, "DISTANCE": 1000}),
    ):
        attached = build(builder, INPUT=layer, ID_FIELD="id", ATTACH_ISLANDS=True, **settings)
        assert (attached["N_ISLANDS"], attached["N_LINKS"]) == (0, 6)
        assert {("b", "c"), ("c", "b")} <= by_id(stored(attached)).keys()


def test_a_layer_without_any_link_gets_an_explained_report():
    cells = shapely.buffer(squares(2), -0.2, join_style="mitre")
    outcome = run("contiguityweights", INPUT=make_layer({"id": range(4)}, cells))
    assert outcome.layer("LINKS").featureCount() == 0
    assert "No feature has a neighbour" in outcome.report
    assert "snapping tolerance of 1 m" in outcome.report


@pytest.mark.parametrize(
    ("kind", "wkt"),
    [
        (
            "PolygonZM",
            [
                "POLYGON ZM((0 0 1 1,1 0 2 1,1 1 3 1,0 0 1 1))",
                "POLYGON ZM((1 0 7 0,2 0 7 0,1 1 7 0,1 0 7 0))",
            ],
        ),
        (
            "CurvePolygon",
            [
                "CURVEPOLYGON(COMPOUNDCURVE(CIRCULARSTRING(0 0,1 1,0 2),(0 2,0 0)))",
                "CURVEPOLYGON(COMPOUNDCURVE(CIRCULARSTRING(0 2,1 1,0 0),(0 0,3 0,3 2,0 2)))",
            ],
        ),
        ("Polygon", ["POLYGON((0 0,1 0,1 1,0 1))", "POLYGON((1 0,2 1,2 0,1 1,1 0))"]),
    ],
)
def test_z_m_curves_and_broken_rings_need_no_repair(kind, wkt):
    layer = make_layer({"id": [1, 2]}, wkt, kind=kind)
    assert build("contiguityweights", INPUT=layer, RULE=1)["N_LINKS"] == 2
    assert build("borderweights", INPUT=layer)["N_LINKS"] == 2


def test_a_band_on_degrees_is_metres_and_its_link_does_not_circle_the_globe():
    layer = make_layer(
        {"id": [1, 2, 3]}, ["POINT(179.98 0)", "POINT(-179.98 0)", "POINT(179.9 0)"], "EPSG:4326"
    )
    outcome = run("distanceweights", INPUT=layer, METHOD=1, DISTANCE=5000)
    np.testing.assert_allclose(outcome.frame("LINKS")["distance"], [4452.78] * 2, atol=0.01)
    assert all(line.geometry().length() < 1 for line in outcome.layer("LINKS").getFeatures())


def test_the_layer_of_links_has_a_line_for_each_link(monkeypatch):
    layer = make_layer({"id": list("abc")}, shapely.points([(0, 0), (1, 0), (5, 0)]))
    outcome = run("distanceweights", INPUT=layer, ID_FIELD="id", K=1, REPORT=None)
    rows = outcome.frame("LINKS")[["from_id", "to_id", "mutual", "distance"]].to_numpy().tolist()
    assert sorted(rows) == [["a", "b", 1, 1], ["b", "a", 1, 1], ["c", "b", 0, 4]]
    assert legend(outcome.layer("LINKS")) == ["Linked both ways", "Linked one way only"]
    monkeypatch.setattr(links, "MAX_LINES", 2)
    assert "Skip that output" in refusal("distanceweights", INPUT=layer, K=1)


def test_capitals_replace_centroids_by_place_or_by_id():
    layer = make_layer({"id": ["01", "02", "03"]}, squares(1, 3))
    xy = [(501_100, 400_500), (500_900, 400_500)]
    capitals = make_layer({"code": [2, 1]}, shapely.points(xy))
    settings = {"INPUT": layer, "ID_FIELD": "id", "POINTS": capitals, "METHOD": 2, "DECAY": 1}
    in_degrees = run("native:reprojectlayer", INPUT=capitals, TARGET_CRS="EPSG:4326")["OUTPUT"]
    for extra in ({}, {"POINTS_ID_FIELD": "code"}, {"POINTS": in_degrees}):
        outcome = build("distanceweights", **{**settings, **extra})
        np.testing.assert_allclose(dense(stored(outcome))[0], [0, 1 / 200, 1 / 1600], rtol=1e-6)
        assert "centroid was used: 03" in outcome.warnings
    np.testing.assert_array_equal(stored(outcome).footprints[:, 4], [500_500, 501_500, 502_500])
    crowd = make_layer({"code": [2, 1]}, shapely.points([xy[0], xy[0]]))
    assert "more than one of the points: 02" in refusal(
        "distanceweights", **{**settings, "POINTS": crowd}
    )


@pytest.mark.parametrize(
    ("builder", "settings"),
    [("attributeweights", {"FIELDS": ["x"]}), ("distanceweights", {"K": 2, "MASS_FIELD": "x"})],
)
def test_a_missing_value_leaves_the_rest_as_without_it_and_the_file_still_fits(builder, settings):
    cells = squares(2, 3)
    gap = make_layer({**VALUES, "x": [None, *VALUES["x"][1:]]}, cells)
    rest = make_layer({name: column[1:] for name, column in VALUES.items()}, cells[1:])
    with_gap, without = (
        build(builder, INPUT=layer, ID_FIELD="id", **settings) for layer in (gap, rest)
    )
    assert by_id(stored(with_gap)) == by_id(stored(without))
    assert "has no value in “x”" in with_gap.warnings
    lag = run("spatiallag", INPUT=gap, FIELDS=["y"], WEIGHTS=with_gap["OUTPUT"], REPORT=None)
    assert lag.frame()["W_y"].isna().tolist() == [True] + [False] * 5


def test_the_modified_matrix_is_one_step_and_warns_in_later_reports():
    layer = make_layer({"x": [0.0, 1, 3, 2], "y": [5.0, 1, 2, 7]}, squares(1, 4))
    outcome = build(
        "attributeweights", INPUT=layer, FIELDS=["x"], METHOD=2, STANDARDISE_FIELDS=False
    )
    np.testing.assert_allclose(dense(stored(outcome))[0], [0, 1.75, 3, 2])
    mixed = build("combineweights", WEIGHTS_FILES=[outcome["OUTPUT"]], OPERATION=5)["OUTPUT"]
    same, other = (run("globalautocorrelation", INPUT=layer, FIELD=f, WEIGHTS=mixed) for f in "xy")
    assert "endogenous" in same.report
    assert "endogenous" not in other.report
    assert "modified matrix" in other.report
    assert "link unlike regions most" in other.report


def test_economic_distance_and_groups_from_a_table_without_geometry():
    table = make_layer({"id": list("abc"), "x": [0, 4, 9], "z": [1, 2, 4], "g": ["u", "v", "u"]})
    settings = {
        "FIELDS": ["x", "z"],
        "METHOD": 1,
        "EXPONENTS": "0,5; 1",
        "STANDARDISE_FIELDS": False,
    }
    outcome = run("attributeweights", INPUT=table, ID_FIELD="id", **settings)
    np.testing.assert_allclose(dense(stored(outcome))[0], [0, 1 / 3, 1 / 6])
    groups = build("attributeweights", INPUT=table, FIELDS=["g"], METHOD=3)
    assert groups["N_LINKS"] == 2
    assert "only by their order" in groups.warnings
    assert "semicolons" in refusal(
        "attributeweights", INPUT=table, **{**settings, "EXPONENTS": "half"}
    )


def test_a_distance_that_the_method_ignores_is_pointed_out():
    layer = make_layer(VALUES, squares(2, 3))
    assert "was ignored" in build("distanceweights", INPUT=layer, K=2, DISTANCE=5000).warnings
    assert not build("distanceweights", INPUT=layer, METHOD=1, DISTANCE=5000).warnings


def test_points_have_no_borders():
    layer = make_layer({"id": [1, 2]}, shapely.points([(0, 0), (1, 1)]))
    assert "Only polygons" in refusal("borderweights", INPUT=layer)
