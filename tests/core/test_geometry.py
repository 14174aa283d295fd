import numpy as np
import pyproj
import pytest
import shapely

from spatial_econometrics.core.geometry import Shapes
from spatial_econometrics.core.messages import InputError

FIRST, SECOND = np.array([0]), np.array([1])


def distance(points, crs):
    return Shapes(shapely.points(points), crs).distances(FIRST, SECOND)[0]


def test_a_degree_of_the_equator_across_the_antimeridian():
    assert distance([(179.5, 0), (-179.5, 0)], 4326) == pytest.approx(2 * np.pi * 6378137 / 360)


def test_feet_become_metres():
    feet = [(984250, 200000), (985250, 200000)]
    assert distance(feet, 2263) == pytest.approx(1000 * 1200 / 3937)


def test_web_mercator_is_measured_on_the_ground():
    degrees = [(21.0, 52.2), (19.9, 50.1)]
    project = pyproj.Transformer.from_crs(4326, 3857, always_xy=True).transform
    assert distance([project(*xy) for xy in degrees], 3857) == pytest.approx(
        distance(degrees, 4326)
    )


def test_without_a_coordinate_system_the_user_is_told():
    shapes = Shapes(shapely.points([(0, 0), (3, 4)]))
    assert shapes.distances(FIRST, SECOND) == [5]
    assert "own units" in str(shapes.distance_notes()[0])


def test_a_shape_cut_by_the_antimeridian_has_its_centroid_there():
    fiji = shapely.union(shapely.box(179, 0, 180, 1), shapely.box(-180, 0, -179, 1))
    np.testing.assert_allclose(Shapes(np.array([fiji]), 4326).centroids, [[180, 0.5]])


def test_metres_declared_as_degrees_are_refused():
    with pytest.raises(InputError, match="Assign projection"):
        distance([(500_000, 400_000), (501_000, 400_000)], 4326)


def test_planar_coordinates_keep_distances_and_have_east_to_the_right():
    degrees = np.array([(19.0, 52.0), (23.0, 52.0), (21.0, 52.0)])
    shapes = Shapes(shapely.points(degrees), 4326)
    assert np.hypot(*(shapes.planar[0] - shapes.planar[1])) == pytest.approx(
        shapes.distances(FIRST, SECOND)[0], rel=1e-5
    )
    assert shapes.planar[0, 0] < 0 < shapes.planar[1, 0]
