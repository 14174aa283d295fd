"""Reading and writing by column give just what QGIS gives feature by feature."""

import sqlite3
from contextlib import closing

import numpy as np
import pytest
import shapely
from osgeo import ogr
from qgis.core import (
    QgsProcessingContext,
    QgsProcessingFeatureSource,
    QgsProcessingFeatureSourceDefinition,
    QgsRectangle,
    QgsVectorLayer,
)

from spatial_econometrics.core.progress import silent
from spatial_econometrics.layers.reading.columns import read_columns
from spatial_econometrics.layers.reading.features import read_source
from spatial_econometrics.layers.writing import writer
from support.layers import SHAPES, contents, every_type
from support.qgis import legend, make_layer, run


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


def test_a_limit_on_the_rows_is_kept(tmp_path):
    first = QgsProcessingFeatureSourceDefinition(every_type(tmp_path / "a.gpkg"), False, 3)
    assert len(run("spatiallag", INPUT=first, FIELDS=["fid"]).frame()) == 3


def stored(path):
    """All that the file says of its table, but for the time of writing."""
    with closing(sqlite3.connect(path)) as database:
        assert database.execute("SELECT rtreecheck('rtree_out_geom')").fetchall() == [("ok",)]
        queries = (
            "SELECT name, sql FROM sqlite_master ORDER BY name",
            "SELECT table_name, data_type, srs_id, round(min_x, 9), round(min_y, 9), "
            "round(max_x, 9), round(max_y, 9) FROM gpkg_contents",
            "SELECT * FROM gpkg_geometry_columns",
            "SELECT * FROM gpkg_extensions ORDER BY 1, 2, 3",
            "SELECT * FROM gpkg_ogr_contents",
            "SELECT * FROM sqlite_sequence",
            "SELECT styleName, useAsDefault FROM layer_styles",
            "SELECT id, round(minx, 4), round(maxx, 4), round(miny, 4), round(maxy, 4) "
            "FROM rtree_out_geom ORDER BY id",
        )
        return [database.execute(query).fetchall() for query in queries]


@pytest.mark.parametrize("shapes", SHAPES)
def test_both_paths_give_the_same_output(shapes, tmp_path, monkeypatch):
    path = every_type(tmp_path / "a.gpkg", *SHAPES[shapes])
    quick, general = tmp_path / "quick" / "out.gpkg", tmp_path / "general" / "out.gpkg"
    with monkeypatch.context() as patch:
        patch.delattr(writer.Content, "batches")
        patch.delattr("spatial_econometrics.layers.reading.features.Schema.read")
        run("spatiallag", INPUT=path, FIELDS=["fid"], OUTPUT=quick, REPORT=None)
    monkeypatch.setattr(writer, "fill_columns", lambda *_: False)
    filtered = f"{path}|layername=cells|subset=fid > 0"
    run("spatiallag", INPUT=filtered, FIELDS=["fid"], OUTPUT=general, REPORT=None)
    assert stored(quick) == stored(general)
    quick, general = QgsVectorLayer(str(quick)), QgsVectorLayer(str(general))
    assert contents(quick) == contents(general)
    assert [row[0] for row in contents(quick)] == [3, 13, 23, 33, 43, 53]
    for describe in (legend, *(getattr(QgsVectorLayer, a) for a in ("fields", "wkbType", "crs"))):
        assert describe(quick) == describe(general)


@pytest.mark.parametrize("count", [51, 52, 2700])
def test_the_packed_index_finds_every_feature_and_can_be_edited(count, tmp_path):
    random = np.random.default_rng(count)
    places = random.uniform(-1e6, 1e6, (count, 2))
    ids = random.permutation(count) * 3
    source = make_layer({"fid": ids, "y": places[:, 0]}, shapely.points(places))
    path = run("spatiallag", INPUT=source, FIELDS=["y"], OUTPUT=tmp_path / "out.gpkg")["OUTPUT"]
    layer = QgsVectorLayer(path)
    assert layer.dataProvider().deleteFeatures(ids[::2].tolist())
    ids, places = ids[1::2], places[1::2]
    for corners in [*np.sort(random.choice(places, (20, 2)), axis=1)]:
        inside = ((places >= corners[0]) & (places <= corners[1])).all(axis=1)
        found = layer.getFeatures(QgsRectangle(*corners.ravel()))
        assert sorted(feature.id() for feature in found) == sorted(ids[inside])
    assert len(stored(path)[-1]) == len(ids)
