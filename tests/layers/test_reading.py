"""Any kind of source gives the GeoPackage's result, or a message that names the cause."""

import numpy as np
import pandas as pd
import pytest
import shapely
from qgis.core import (
    QgsField,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
    QgsVectorLayer,
    QgsVectorLayerJoinInfo,
)
from qgis.PyQt.QtCore import QVariant

from support.data import rook_lattice, squares
from support.qgis import make_layer, refusal, run

IDS = [f"Łódź {i}" for i in range(12)]
VALUES = np.arange(12) ** 2 * 12.5
LAG = rook_lattice(3, 4).standardised() @ VALUES
TABLE = pd.DataFrame({"id": IDS, "płaca": VALUES})


@pytest.fixture(scope="module")
def weights():
    layer = make_layer(TABLE, squares(3, 4))
    return run("contiguityweights", INPUT=layer, RULE=1, ID_FIELD="id")["OUTPUT"]


@pytest.fixture
def project():
    yield QgsProject.instance()
    QgsProject.instance().clear()


def lag(source, weights, field="płaca"):
    return run("spatiallag", INPUT=source, FIELDS=[field], WEIGHTS=weights).frame().iloc[:, -1]


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "geojson", "csv", "xlsx", "ods"])
def test_every_file_format(suffix, weights, tmp_path):
    path = tmp_path / "мои данные" / f"zażółć gęślą.{suffix}"
    path.parent.mkdir()
    layer = make_layer(TABLE, squares(3, 4))
    run("native:savefeatures", INPUT=layer, OUTPUT=path, LAYER_OPTIONS="ENCODING=UTF-8")
    np.testing.assert_allclose(lag(path, weights), LAG)


def test_joined_virtual_and_selected(weights, project):
    shapes = make_layer({"id": IDS}, squares(3, 4), name="shapes")
    table = make_layer(TABLE[::-1], name="wages")
    project.addMapLayers([shapes, table])
    join = QgsVectorLayerJoinInfo()
    join.setJoinLayer(table)
    join.setJoinFieldName("id")
    join.setTargetFieldName("id")
    shapes.addJoin(join)
    shapes.addExpressionField('"wages_płaca" * 2', QgsField("twice", QVariant.Double))
    np.testing.assert_allclose(lag(shapes, weights, "wages_płaca"), LAG)
    np.testing.assert_allclose(lag(shapes, weights, "twice"), 2 * LAG)
    query = QgsVectorLayer("?query=select * from wages order by 2", "query", "virtual")
    np.testing.assert_allclose(lag(query, weights), LAG)
    shapes.selectByIds(list(range(1, 9)))
    selected = QgsProcessingFeatureSourceDefinition(shapes.id(), True)
    expected = rook_lattice(2, 4).standardised() @ VALUES[:8]
    np.testing.assert_allclose(sorted(lag(selected, weights, "wages_płaca")), sorted(expected))


def saved(tmp_path, before="", after="", encoding="utf-8", table=TABLE, **options):
    path = tmp_path / "table.csv"
    path.write_bytes((before + table.to_csv(index=False, **options) + after).encode(encoding))
    return path


@pytest.mark.parametrize(
    "variant",
    [
        {"sep": ";", "decimal": ","},
        {"sep": "\t"},
        {"decimal": ","},
        {"encoding": "utf-8-sig", "lineterminator": "\r\n"},
        {"after": "\n,\n,\n"},
        {"table": TABLE.rename(columns=str.upper)},
        {"table": TABLE.assign(id=TABLE["id"].str.upper() + " ")},
        {"encoding": "cp1250"},
        {"encoding": "cp1250", "sep": ";", "decimal": ","},
        {"encoding": "utf-16"},
        {"before": "Wages in 2017\n"},
        {"before": "Wages in 2017;\n", "sep": ";"},
    ],
)
def test_tables_as_people_save_them(variant, weights, tmp_path):
    np.testing.assert_allclose(lag(saved(tmp_path, **variant), weights), LAG)


def test_a_typo_is_located(weights):
    table = TABLE.astype(str)
    table.loc[3, "płaca"] = "1l2.5"
    message = refusal("spatiallag", INPUT=make_layer(table), FIELDS=["płaca"], WEIGHTS=weights)
    assert "“1l2.5”" in message
    assert "feature id 4" in message


@pytest.mark.parametrize(
    ("kind", "form"),
    [
        ("PolygonZM", "POLYGON ZM (({0} 0 1 2, {1} 0 1 2, {1} 1 1 2, {0} 1 1 2, {0} 0 1 2))"),
        (
            "CurvePolygon",
            "CURVEPOLYGON (COMPOUNDCURVE (({0} 1, {0} 0, {1} 0, {1} 1), "
            "CIRCULARSTRING ({1} 1, {0}.5 1.2, {0} 1)))",
        ),
        ("Polygon", "POLYGON (({0} 0, {1} 1, {1} 0, {0} 1, {0} 0))"),
        ("Polygon", "POLYGON (({0} 0, {1} 0, {1} 1, {0} 1))"),
    ],
)
def test_measured_curved_and_invalid_shapes_need_no_repair(kind, form):
    layer = make_layer({"y": [1.0, 2.0, 4.0]}, [form.format(x, x + 1) for x in range(3)], kind=kind)
    np.testing.assert_allclose(lag(layer, None, "y"), [2, 2.5, 2])


@pytest.mark.parametrize("nothing", [None, shapely.Polygon()])
def test_a_feature_without_geometry_keeps_its_row(nothing):
    layer = make_layer({"y": [1.0, 2.0, 4.0]}, [*squares(1, 2), nothing])
    np.testing.assert_array_equal(lag(layer, None, "y"), [2, 1, np.nan])


@pytest.mark.parametrize("form", ["({})", "{}-", "{} km", "${}"])
def test_dressed_up_numbers_never_become_dummies(form):
    table = TABLE.assign(x=[form.format(row % 3 + 0.5) for row in range(12)])
    layer = make_layer(table, squares(3, 4))
    assert "not a number" in refusal(
        "regression", INPUT=layer, DEPENDENT="płaca", EXPLANATORY=["x"]
    )


def test_analysing_the_key_by_mistake_draws_a_warning():
    for values, warned in ((np.arange(12), True), (VALUES, False)):
        outcome = run("hotspots", INPUT=make_layer({"fid": values}, squares(3, 4)), FIELD="fid")
        assert ("number the features" in outcome.warnings) == warned
