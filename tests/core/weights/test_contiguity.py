import numpy as np
import pyproj
import pytest
import shapely
from hypothesis import given
from hypothesis import strategies as st
from shapely import affinity

from spatial_econometrics.core import limits
from spatial_econometrics.core.geometry import Shapes
from spatial_econometrics.core.messages import InputError
from spatial_econometrics.core.weights.contiguity import Rule, border_weights, contiguity_weights
from spatial_econometrics.core.weights.order import neighbours_of_order, rings
from spatial_econometrics.core.weights.wording import recipe_warnings
from support.data import geo_frame, rook_lattice, squares
from support.weights import boxes, dense, drawn, pairs, points, said, shapes_of

BOTH_RULES = pytest.mark.parametrize("rule", list(Rule))


def advice(built):
    return said(recipe_warnings(built.weights.recipe, []))


def bricks(seed):
    """Rows of bricks of random whole widths: most contacts have no vertex in common."""
    random = np.random.default_rng(seed)
    cuts = [np.cumsum(np.r_[0, random.integers(1, 4, 5)]) for _ in range(4)]
    return np.concatenate([shapely.box(x[:-1], y, x[1:], y + 1) for y, x in enumerate(cuts)])


def common_lengths(geometries):
    lengths = shapely.length(shapely.intersection(geometries[:, None].copy(), geometries))
    return lengths * (1 - np.eye(len(geometries)))


@pytest.mark.parametrize("name", ["boston.gpkg", "columbus.gpkg", "powiats_invalid.geojson"])
@BOTH_RULES
def test_real_borders_give_libpysals_neighbours_and_no_advice(name, rule):
    from libpysal.weights import Queen, Rook

    theirs = (Queen, Rook)[rule].from_iterable(geo_frame(name).geometry)
    built = contiguity_weights(shapes_of(name), rule)
    np.testing.assert_array_equal(dense(built), theirs.sparse.toarray())
    assert not advice(built)


@given(seed=st.integers(0, 1000), angle=st.floats(0, 180))
def test_edges_without_common_vertices_survive_rotation_and_shuffling(seed, angle):
    wall = np.random.default_rng(seed).permutation(bricks(seed))
    turned = [affinity.rotate(brick, angle, origin=(0, 0)) for brick in wall]
    shapes = Shapes(shapely.transform(turned, lambda xy: 100 * xy + (5e5, 4e5)), 2180)
    touching = shapely.intersects(wall[:, None].copy(), wall) & ~np.eye(len(wall), dtype=bool)
    np.testing.assert_array_equal(dense(contiguity_weights(shapes)), touching)
    np.testing.assert_array_equal(
        dense(contiguity_weights(shapes, Rule.ROOK)), common_lengths(wall) > 0
    )
    np.testing.assert_allclose(dense(border_weights(shapes)), 100 * common_lengths(wall), atol=1e-6)


@given(seed=st.integers(0, 1000), tolerance=st.sampled_from([0, 0.3, 2]))
def test_queen_is_the_distance_rule_on_scattered_overlapping_triangles(seed, tolerance):
    random = np.random.default_rng(seed)
    triangles = shapely.polygons(
        random.uniform(0, 20, (30, 1, 2)) + random.normal(0, 2, (30, 3, 2))
    )
    expected = shapely.distance(triangles[:, None].copy(), triangles) <= tolerance
    built = contiguity_weights(Shapes(triangles), tolerance=tolerance)
    np.testing.assert_array_equal(dense(built), expected & ~np.eye(30, dtype=bool))


@given(seed=st.integers(0, 1000))
def test_a_tolerance_restores_a_grid_with_hairline_gaps_and_overlaps(seed):
    random = np.random.default_rng(seed)
    corners = shapely.get_coordinates(squares(4)).reshape(16, 5, 2)[:, :4]
    shapes = Shapes(shapely.polygons(corners + random.uniform(-0.3, 0.3, corners.shape)), 2180)
    rook = dense(rook_lattice(4))
    np.testing.assert_array_equal(dense(contiguity_weights(shapes, Rule.ROOK, tolerance=1)), rook)
    assert contiguity_weights(shapes, tolerance=1).weights.n_links == 84
    np.testing.assert_allclose(dense(border_weights(shapes, tolerance=1)), 1000 * rook, atol=2)


@BOTH_RULES
def test_the_suggested_tolerance_closes_the_gaps(rule):
    shapes = Shapes(shapely.buffer(squares(3), -0.6, join_style="mitre"), 2180)
    gapped = contiguity_weights(shapes, rule)
    assert gapped.weights.n_links == 0
    assert "snapping tolerance of 2 m" in advice(gapped)
    closed = contiguity_weights(shapes, rule, tolerance=2)
    assert closed.weights.n_links == (40, 24)[rule]
    assert not advice(closed)


def test_a_short_border_between_two_others_is_no_gap():
    shapes = boxes(
        (0, 0, 100, 100), (100, 0, 200, 100.1), (0, 100, 100, 200), (100, 100.1, 200, 200)
    )
    built = contiguity_weights(shapes)
    assert (0, 3) not in pairs(built)
    assert not advice(built)


@pytest.mark.parametrize("tolerance", [0, 0.01])
def test_polygons_that_touch_at_two_points_are_queen_but_not_rook(tolerance):
    shapes = drawn("POLYGON((0 0,2 0,2 2,0 2,0 0))", "POLYGON((2 0,4 0,4 2,2 2,3 1,2 0))")
    assert pairs(contiguity_weights(shapes, tolerance=tolerance)) == {(0, 1)}
    assert not pairs(contiguity_weights(shapes, Rule.ROOK, tolerance=tolerance))


@BOTH_RULES
def test_bow_ties_holes_multiparts_and_overlaps(rule):
    shapes = drawn(
        "POLYGON((0 0,2 2,2 0,0 2,0 0))",
        "POLYGON((2 -1,8 -1,8 5,2 5,2 -1),(4 1,4 2,5 2,5 1,4 1))",
        "POLYGON((4 1,5 1,5 2,4 2,4 1))",
        "MULTIPOLYGON(((8 0,9 0,9 1,8 1,8 0)),((20 0,21 0,21 1,20 1,20 0)))",
        "POLYGON((20.5 0.5,23 0.5,23 3,20.5 3,20.5 0.5))",
        "POLYGON((22 2,22.5 2,22.5 2.5,22 2))",
        "POLYGON((40 0,41 0,42 0,40 0))",
    )
    assert pairs(contiguity_weights(shapes, rule)) == {(0, 1), (1, 2), (1, 3), (3, 4), (4, 5)}


@BOTH_RULES
def test_neighbours_across_the_180th_meridian(rule):
    shapes = boxes(
        (179, 0, 180, 1), (-180, 0.5, -179, 2), (0, 0, 1, 1), (-179, 0, -178, 1), crs=4326
    )
    assert pairs(contiguity_weights(shapes, rule)) == {(0, 1), (1, 3)}
    half_a_degree = pyproj.Geod(ellps="WGS84").inv(0, 0.5, 0, 1)[2]
    np.testing.assert_allclose(dense(border_weights(shapes))[1, [0, 3]], half_a_degree, rtol=1e-6)


@BOTH_RULES
def test_the_tolerance_is_metres_in_every_direction_on_degrees_and_on_feet(rule):
    # At 60° north, 0.0001° is 5.6 m eastwards and 11.1 m northwards.
    shapes = boxes(
        (0, 60, 0.01, 60.01), (0.0101, 60, 0.02, 60.005), (0, 60.0101, 0.005, 60.02), crs=4326
    )
    found = [pairs(contiguity_weights(shapes, rule, tolerance=metres)) for metres in (5, 6, 12)]
    assert found == [set(), {(0, 1)}, {(0, 1), (0, 2)}]
    feet = boxes((1e6, 2e5, 1e6 + 500, 2e5 + 500), (1e6 + 510, 2e5, 1e6 + 999, 2e5 + 500), crs=2263)
    assert [len(pairs(contiguity_weights(feet, rule, tolerance=m))) for m in (3, 3.1)] == [0, 1]


def test_lines_that_touch_or_cross():
    shapes = drawn(
        "LINESTRING(0 0,10 0)",
        "LINESTRING(10 0,10 9)",
        "LINESTRING(5 -5,5 5)",
        "LINESTRING(0 8,4 8)",
    )
    built = contiguity_weights(shapes, Rule.ROOK)
    assert pairs(built) == {(0, 1), (0, 2)}
    assert "lines" in said(built.notes)


def test_points_get_the_neighbours_of_libpysals_voronoi_cells():
    graph = pytest.importorskip("libpysal.graph")  # From libpysal 4.8 on.
    xy = np.random.default_rng(1).uniform(0, 1000, (150, 2))
    theirs = graph.Graph.build_triangulation(xy, method="voronoi", clip="bounding_box")
    built = contiguity_weights(points(xy), Rule.ROOK)
    np.testing.assert_array_equal(dense(built), theirs.sparse.toarray())
    assert "Voronoi" in said(built.notes)


@pytest.mark.parametrize("spacing", [1000, 0.1 * np.pi])
def test_a_grid_of_points_has_a_grids_neighbours(spacing):
    cells = squares(7, size=spacing)
    centres = Shapes(shapely.centroid(cells), 2180)
    np.testing.assert_array_equal(
        dense(contiguity_weights(centres, Rule.ROOK)), dense(rook_lattice(7))
    )
    assert pairs(contiguity_weights(centres)) == pairs(contiguity_weights(Shapes(cells)))


@pytest.mark.parametrize(
    ("xy", "expected"),
    [
        ([(0, 0), (1, 0), (1, 0), (2, 0)], {(0, 1), (0, 2), (1, 2), (1, 3), (2, 3)}),
        ([(0, 0), (1e-13, 0), (1, 1)], {(0, 1), (0, 2), (1, 2)}),
        ([(0, 0), (2, 2), (1, 1)], {(0, 2), (1, 2)}),
        ([(0, 0), (0, 5)], {(0, 1)}),
        ([(3, 3), (3, 3)], {(0, 1)}),
    ],
)
def test_coincident_and_collinear_points(xy, expected):
    assert pairs(contiguity_weights(points(xy))) == expected


def test_higher_orders_are_shortest_paths():
    from scipy.sparse.csgraph import shortest_path

    weights = contiguity_weights(shapes_of("columbus.gpkg")).weights
    steps = shortest_path(weights.matrix)
    for order, ring in enumerate(rings(weights), 1):
        np.testing.assert_array_equal(ring.toarray(), steps == order)
    assert order == steps.max()
    np.testing.assert_array_equal(
        dense(neighbours_of_order(weights, 3, True)), (steps > 0) & (steps <= 3)
    )
    assert neighbours_of_order(weights, 50).n_links == 0


def test_border_weights_follow_the_formula():
    built = border_weights(boxes((0, 0, 2, 4), (2, 0, 4, 4), (0, 4, 2, 6)), 2, 1)
    np.testing.assert_allclose(dense(built)[0], [0, 4**2 / 2, 2**2 / 3])
    assert pairs(built) == {(0, 1), (0, 2)}


def test_a_sliver_along_part_of_a_border_is_pointed_out():
    shapes = drawn(
        "POLYGON((0 0,1000 0,1000 400,1000 1000,0 1000,0 0))",
        "POLYGON((1000 0,2000 0,2000 1000,1000 1000,1003 700,1000 400,1000 0))",
    )
    short, whole = border_weights(shapes), border_weights(shapes, tolerance=5)
    np.testing.assert_allclose([dense(short)[0, 1], dense(whole)[0, 1]], [400, 1000])
    assert "too short" in advice(short)
    assert "tolerance of 5 m" in advice(short)
    assert not advice(whole)


def test_border_lengths_on_real_borders_are_geodesic():
    shapes, geod = shapes_of("boston.gpkg"), pyproj.Geod(ellps="clrk66")
    links = border_weights(shapes).weights.matrix.tocoo()
    common = shapely.intersection(shapes.geometries[links.row], shapes.geometries[links.col])
    np.testing.assert_allclose(
        links.data, [geod.geometry_length(line) for line in common], rtol=1e-6
    )


@given(seed=st.integers(0, 1000), crs=st.sampled_from([None, 4326, 3857]))
def test_self_crossing_and_collapsed_rings_give_the_same_links_in_any_order(seed, crs):
    random = np.random.default_rng(seed)
    shapes = Shapes(shapely.polygons(random.integers(0, 7, (8, 5, 2))), crs)
    order = random.permutation(8)
    for build in (contiguity_weights, border_weights):
        expected = dense(build(shapes, tolerance=0.2))[order][:, order]
        np.testing.assert_allclose(dense(build(shapes.take(order), tolerance=0.2)), expected)


def test_a_heap_of_identical_polygons_is_refused_before_it_is_linked():
    with pytest.raises(InputError, match="399,980,000"):
        contiguity_weights(Shapes(np.repeat(squares(1), 20_000)))


def test_an_order_that_passes_the_link_limit_is_refused(monkeypatch):
    monkeypatch.setattr(limits, "MAX_LINKS", 1000)
    with pytest.raises(InputError, match="lower order"):
        contiguity_weights(Shapes(squares(8)), order=5)
