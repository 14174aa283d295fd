import numpy as np
import shapely

from spatial_econometrics.core.dissolve import dissolve
from support.data import squares


def test_groups_become_one_shape_each_in_any_row_order():
    merged = dissolve(squares(2, 2, 1, (0, 0)), np.array([1, 0, 1, 0]), 2)
    assert shapely.equals(merged, [shapely.box(1, 0, 2, 2), shapely.box(0, 0, 1, 2)]).all()


def test_invalid_polygons_stay_polygons_and_a_group_without_shapes_gets_none():
    spiked = shapely.Polygon([(0, 0), (1, 0), (3, 0), (1, 0), (1, 1), (0, 1)])
    bow_tie = shapely.Polygon([(5, 0), (7, 2), (7, 0), (5, 2)])
    merged = dissolve(np.array([spiked, None, bow_tie, None]), np.array([0, 0, 1, 2]), 3)
    assert [shape.geom_type for shape in merged[:2]] == ["Polygon", "MultiPolygon"]
    assert shapely.area(merged[:2]).tolist() == [1, 2]
    assert merged[2] is None
