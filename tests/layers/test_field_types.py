"""A field that the analysis does not use arrives as it was, or as text, and never stops the run."""

import json

import numpy as np
import pytest
from qgis.core import QgsFeature, QgsGeometry, QgsVectorLayer
from qgis.PyQt.QtCore import QDateTime, Qt, QTime

from spatial_econometrics.layers.values import from_qt
from spatial_econometrics.layers.writing.content import Content
from support.data import ROOT, squares
from support.layers import SHAPES, TYPES, contents, every_type
from support.qgis import make_layer, refusal, run

VALUES = np.arange(9.0) ** 2
NESTED = ROOT / "tests/data/cases/nested_properties.geojson"
KEPT = [name for name in TYPES if name != "nested"]


def lag(source, output, folder, field="y"):
    output = folder / f"out.{output}" if output != "temporary" else "TEMPORARY_OUTPUT"
    return run("spatiallag", INPUT=source, FIELDS=[field], OUTPUT=output, REPORT=None)


@pytest.mark.parametrize("output", ["temporary", "gpkg"])
@pytest.mark.parametrize("shapes", SHAPES)
def test_every_type_and_shape_comes_back_as_it_was(shapes, output, tmp_path):
    source = QgsVectorLayer(every_type(tmp_path / "a.gpkg", *SHAPES[shapes]))
    result = lag(source, output, tmp_path, "fid").layer()
    assert result.crs() == source.crs()
    for before, after in zip(contents(source, ["fid", *KEPT]), contents(result, ["fid", *KEPT])):
        assert after[1] == before[1]
        multipart = [QgsGeometry(), QgsGeometry()]
        for shape, row in zip(multipart, (before, after)):
            shape.fromWkb(row[2])
            shape.convertToMultiType()
        assert multipart[0].asWkt() == multipart[1].asWkt()
    assert result.featureCount() == 6


@pytest.mark.parametrize("output", ["shp", "csv", "geojson", "xlsx", "ods", "sqlite", "gml", "tab"])
def test_no_type_stops_any_format(output, tmp_path):
    outcome = lag(every_type(tmp_path / "a.gpkg", *SHAPES["points"]), output, tmp_path, "fid")
    frame = outcome.frame()
    assert len(frame) == 6
    assert ("blob" in frame) == (output == "sqlite") == ("binary data" not in outcome.log)
    nested = frame["nested"][0]
    assert (json.loads(nested) if isinstance(nested, str) else nested).keys() == {"a"}


@pytest.mark.parametrize("output", ["temporary", "gpkg", "shp", "csv"])
def test_nested_properties_are_kept_as_json(output, tmp_path):
    outcome = lag(NESTED, output, tmp_path, "income")
    first = outcome.frame().iloc[0]
    assert json.loads(first["source"]) == {"year": 2020, "office": "A"}
    assert json.loads(first["tags"]) == ["a", "b"]
    assert "as text: source, tags" in outcome.log


@pytest.mark.parametrize("output", ["temporary", "gpkg", "shp", "geojson", "csv", "sqlite"])
def test_time_zones_and_milliseconds_are_never_dropped(output, tmp_path):
    source = QgsVectorLayer("Polygon?field=y:double&field=at:datetime&field=t:time", "", "memory")
    texts = ["2020-01-02T03:04:05.678+02:00", "2020-01-02T03:04:05.000-03:30"]
    for row, (text, square) in enumerate(zip(texts * 2, squares(2))):
        feature = QgsFeature(source.fields())
        moment = QDateTime.fromString(text, Qt.DateFormat.ISODateWithMs)
        feature.setAttributes([row * row, moment, QTime(1, 2, 3, 400)])
        feature.setGeometry(QgsGeometry.fromWkt(square.wkt))
        source.dataProvider().addFeature(feature)
    outcome = lag(source, output, tmp_path)
    if output == "temporary":
        stored = " ".join(from_qt(cell).isoformat() for cell in outcome.frame()["at"]).encode()
    else:  # QGIS 3.22 shows no zone, so the file itself is looked at.
        del outcome
        stored = (tmp_path / f"out.{output}".replace("shp", "dbf")).read_bytes()
        assert b"01:02:03.4" in stored
    assert b"03:04:05.678" in stored
    assert b"+02" in stored
    assert b"-03:30" in stored or b"-0330" in stored


@pytest.mark.parametrize("output", ["temporary", "gpkg", "shp"])
def test_an_unsaved_feature_is_written(output, tmp_path):
    source = QgsVectorLayer(every_type(tmp_path / "a.gpkg"))
    source.startEditing()
    feature = QgsFeature(source.fields())
    feature["fid"], feature["single"] = "Autogenerate", 12.0
    feature.setGeometry(QgsGeometry.fromWkt("POLYGON ((5 0, 6 0, 6 1, 5 1, 5 0))"))
    source.addFeature(feature)
    frame = lag(source, output, tmp_path, "single").frame().set_index("single")
    source.rollBack()
    assert (len(frame), frame.loc[12, "W_single"], frame.loc[4, "fid"]) == (7, 4, 43)
    if output == "gpkg":
        assert frame.loc[12, "fid"] == 54


@pytest.mark.parametrize("output", ["temporary", "gpkg", "geojson"])
def test_cells_that_break_their_fields_declaration_are_kept(output, tmp_path):
    rows = "1 AS y, 1 AS mixed, 1 AS wide, 1 AS part UNION SELECT 4, 'many', 5000000000, 0.5"
    query = f"SELECT *, make_point(y, 0) AS geometry FROM (SELECT {rows} UNION SELECT 9, 2, 2, 2)"
    source = QgsVectorLayer(f"?query={query}&geometry=geometry:1:2180", "", "virtual")
    expected = [[str(f["mixed"]), f["wide"], f["part"]] for f in source.getFeatures()]
    frame = lag(source, output, tmp_path).frame()
    assert frame.astype({"mixed": str})[["mixed", "wide", "part"]].to_numpy().tolist() == expected


def test_a_shapefile_says_that_it_cuts_long_text(tmp_path):
    outcome = lag(make_layer({"y": VALUES, "long": ["ж" * 200] * 9}, squares(3)), "shp", tmp_path)
    assert set(outcome.frame()["long"]) == {"ж" * 127}
    assert "cut in these fields: long" in outcome.warnings


@pytest.mark.parametrize("output", ["gpkg", "sqlite"])
def test_a_key_that_is_not_the_first_field_swaps_no_column(output, tmp_path, monkeypatch):
    columns = {"y": VALUES, "n": np.arange(9), "fid": np.arange(9) + 20, "ogc_fid": np.arange(9)}
    for by_column in (True, False):
        if not by_column:
            monkeypatch.setattr(
                "spatial_econometrics.layers.writing.writer.fill_columns", lambda *_: False
            )
        frame = lag(make_layer(columns, squares(3)), output, tmp_path).frame()
        for name, cells in columns.items():
            taken = (output, name) == ("sqlite", "ogc_fid")
            assert frame[name + "_2" * taken].tolist() == list(cells)


def test_misplaced_cells_are_noticed(tmp_path, monkeypatch):
    batches = Content.batches

    def swapped(content):
        for done, batch in batches(content):
            for feature in batch:
                feature.setAttributes(feature.attributes()[::-1])
            yield done, batch

    monkeypatch.setattr(Content, "batches", swapped)
    source, output = make_layer({"y": VALUES}, squares(3)), tmp_path / "out.shp"
    message = refusal("spatiallag", INPUT=source, FIELDS=["y"], OUTPUT=output)
    assert "does not hold the values" in message
    assert "disk" not in message
    assert not list(tmp_path.iterdir())
