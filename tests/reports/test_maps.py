import numpy as np
import pytest
import shapely

from spatial_econometrics.core.geometry import Shapes
from spatial_econometrics.reports.maps import MapPanel, choropleths
from support.data import squares


def colour_at(figure, panel, x, y):
    figure.canvas.draw()
    column, row = figure.axes[panel].transData.transform((x, y)).astype(int)
    return tuple(np.asarray(figure.canvas.buffer_rgba())[-row, column, :3])


def test_panels_share_one_scale_and_missing_values_are_grey():
    shapes = Shapes(squares(1, 3, size=1, origin=(0, 0)))
    panels = [MapPanel("a", np.array([1, 5, np.nan])), MapPanel("b", np.array([5.0, 9, 7]))]
    figure = choropleths(shapes, panels, "y")
    assert colour_at(figure, 0, 1.5, 0.5) == colour_at(figure, 1, 0.5, 0.5)
    assert colour_at(figure, 1, 1.5, 0.5) != colour_at(figure, 1, 0.5, 0.5)
    assert colour_at(figure, 0, 2.5, 0.5) == (189, 189, 189)


def test_a_hole_stays_empty_however_it_is_wound():
    ring = shapely.Polygon(shapely.box(0, 0, 3, 3).exterior, [shapely.box(1, 1, 2, 2).exterior])
    figure = choropleths(Shapes(np.array([ring])), [MapPanel("a", np.array([np.nan]))], "y")
    assert colour_at(figure, 0, 1.5, 1.5) == (255, 255, 255) != colour_at(figure, 0, 0.5, 0.5)


def test_a_layer_across_the_180th_meridian_stays_whole():
    boxes = shapely.box([178, -180], 0, [180, -178], 1)
    figure = choropleths(Shapes(boxes, "EPSG:4326"), [MapPanel("a", np.arange(2.0))], "y")
    assert np.ptp(figure.axes[0].get_xlim()) == pytest.approx(4, rel=0.1)
