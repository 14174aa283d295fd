"""Reading and writing by column give just what QGIS gives feature by feature."""

import sqlite3
from contextlib import closing

import pytest
from osgeo import ogr
from qgis.core import (
    QgsProcessingContext,
    QgsProcessingFeatureSource,
    QgsVectorLayer,
)

import support.qgis  # noqa: F401
from spatial_econometrics.core.progress import silent
from spatial_econometrics.layers.reading.columns import read_columns
from spatial_econometrics.layers.reading.features import read_source
from support.layers import SQUARE, every_type

MEASURED = "POLYGON ZM (({0} 0 1 2, {1} 0 3 4, {1} 1 5 6, {0} 1 7 8, {0} 0 1 2))"
CURVED = (
    "CURVEPOLYGON (COMPOUNDCURVE (({0} 1, {0} 0, {1} 0, {1} 1), "
    "CIRCULARSTRING ({1} 1, {0}.5 1.2, {0} 1)))"
)
MULTI = "MULTIPOLYGON ((({0} 0, {1} 0, {1} 1, {0} 1, {0} 0)))"
SHAPES = {
    "polygons": (ogr.wkbPolygon, [SQUARE] * 5 + [None]),
    "single among multi": (ogr.wkbMultiPolygon, [MULTI, SQUARE] * 2 + [MULTI, "POLYGON EMPTY"]),
    "points": (ogr.wkbPoint, ["POINT ({0}.1 {1})"] * 6),
    "measured": (ogr.wkbPolygonZM, [MEASURED] * 6),
    "curved": (ogr.wkbCurvePolygon, [CURVED] * 6),
    "undeclared": (ogr.wkbUnknown, [SQUARE, MULTI] * 3),
}


def both(layer, only=()):
    context = QgsProcessingContext()
    source = QgsProcessingFeatureSource(layer, context)
    return read_columns(layer, source, silent, only), read_source(source, silent, only)


def described(dataset):
    shapes = dataset.geometry
    return (
        dataset.name,
        dataset.index.tolist(),
        [(field.name, field.storage, repr(field.cells.tolist())) for field in dataset.fields],
        shapes and (shapes.stored.tolist(), shapes.crs, shapes.storage),
    )


@pytest.mark.parametrize("only", [(), ("nothing",), ("day", "y")])
@pytest.mark.parametrize(
    "shapes", [*SHAPES.values(), (ogr.wkbNone, [None] * 6)], ids=[*SHAPES, "-"]
)
def test_both_readers_give_the_same_dataset(shapes, only, tmp_path):
    quick, general = both(QgsVectorLayer(every_type(tmp_path / "a.gpkg", *shapes), "a"), only)
    assert len(quick) == 6
    assert described(quick) == described(general)


def test_cells_of_another_type_than_their_column_are_read_as_qgis_reads_them(tmp_path):
    path = every_type(tmp_path / "a.gpkg", ogr.wkbNone, [None] * 6)
    with closing(sqlite3.connect(path)) as database, database:
        database.execute("UPDATE cells SET y = 'x', big = 2.5, day = 'soon' WHERE fid = 3")
    quick, general = both(QgsVectorLayer(path, "a"))
    assert described(quick) == described(general)


@pytest.mark.parametrize("change", ["filter", "edit", "virtual"])
def test_a_layer_that_differs_from_its_file_is_left_to_qgis(change, tmp_path):
    layer = QgsVectorLayer(every_type(tmp_path / "a.gpkg"), "a")
    if change == "filter":
        layer.setSubsetString("fid > 3")
    elif change == "edit":
        layer.startEditing()
        layer.changeAttributeValue(3, 1, 99.0)
    else:
        field = layer.fields()[1]
        field.setName("twice")
        layer.addExpressionField("2 * y", field)
    assert both(layer)[0] is None
    layer.rollBack()
