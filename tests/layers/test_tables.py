"""Tables in a GeoPackage or a SpatiaLite file that holds other data."""

import sqlite3
from contextlib import closing
from urllib.parse import quote

import numpy as np
import pytest
from qgis.core import (
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsRemappingSinkDefinition,
    QgsVectorLayer,
    QgsVectorLayerJoinInfo,
)

from support.data import squares
from support.qgis import Feedback, frame_of, make_layer, refusal, run

VALUES = np.arange(9.0) ** 2


def lag(output, values=VALUES, **options):
    source = make_layer({"y": values, "Name": list("abcdefghi")}, squares(3))
    return run("spatiallag", INPUT=source, FIELDS=["y"], OUTPUT=output, REPORT=None, **options)


def to(path, table, provider="ogr:"):
    return f"{provider}dbname='{path}' table=\"{table}\" (geom)"


def sql(path, script):
    with closing(sqlite3.connect(path)) as database:
        database.executescript(script)


def values(path, table="cells"):
    with closing(sqlite3.connect(path)) as database:
        return [y for (y,) in database.execute(f"SELECT y FROM {table}")]


@pytest.fixture(params=["data.gpkg", "data.sqlite"])
def database(request, tmp_path):
    path = tmp_path / request.param
    for table in ("cells", "other"):
        lag(to(path, table))
    yield path
    QgsProject.instance().clear()


def joined(path):
    shapes = make_layer({"Name": list("abcdefghi"), "y": VALUES}, squares(3))
    table = QgsVectorLayer(f"{path}|layername=cells", "wages")
    QgsProject.instance().addMapLayers([shapes, table])
    join = QgsVectorLayerJoinInfo()
    join.setJoinLayer(table)
    join.setJoinFieldName("Name")
    join.setTargetFieldName("Name")
    shapes.addJoin(join)
    return shapes


def spellings(path):
    sql(path, 'CREATE VIEW one AS SELECT * FROM "CELLS"; CREATE VIEW two AS SELECT * FROM one')
    link = path.with_stem("link")
    link.symlink_to(path)
    yield QgsVectorLayer(str(path))
    yield QgsVectorLayer(f"{path}|layerid=0")
    yield QgsVectorLayer(f"{link}|layername=cells|subset=y > 3")
    yield QgsVectorLayer(f"{path}|layername=other|subset=y IN (SELECT y FROM two)")
    yield joined(path)
    yield QgsVectorLayer("?query=select * from wages", "query", "virtual")
    embedded = quote(f"{path}|layername=cells", safe="")
    yield QgsVectorLayer(f"?layer=ogr:{embedded}:t:UTF-8&query=select * from t", "", "virtual")
    vrt = path.with_suffix(".vrt")
    vrt.write_text(
        f'<OGRVRTDataSource><OGRVRTLayer name="cells"><SrcDataSource>{path}</SrcDataSource>'
        "</OGRVRTLayer></OGRVRTDataSource>"
    )
    yield QgsVectorLayer(str(vrt))
    if path.suffix == ".sqlite":
        for table in ("Cells", "(SELECT * FROM two)"):
            yield QgsVectorLayer(f"key='fid' {to(path, table, '')} sql=y > 3", "", "spatialite")


def test_the_table_behind_an_input_is_never_replaced(database):
    roundabout = database.parent / ".." / database.parent.name / database.name
    outputs = (to(database, "cells"), to(roundabout, "CELLS", "spatialite://"), database)
    for source in spellings(database):
        assert source.isValid(), source.source()
        for output in outputs:
            message = refusal("spatiallag", INPUT=source, FIELDS=["y"], OUTPUT=output)
            assert "also an input" in message, (source.source(), output)
    assert values(database) == list(VALUES)


def test_another_table_of_the_inputs_file_is_replaced(database):
    provider = "spatialite://" if database.suffix == ".sqlite" else "ogr:"
    source = QgsVectorLayer(f"{database}|layername=cells|subset=y > 4")
    outcome = run("spatiallag", INPUT=source, FIELDS=["y"], OUTPUT=to(database, "other", provider))
    frame = frame_of(outcome.layer())
    assert list(frame) == ["fid", "y", "Name", "W_y", "W_y_2"]
    assert frame["fid"].tolist() == [4, 5, 6, 7, 8, 9]
    assert values(database, "other") == list(VALUES[3:])
    assert values(database) == list(VALUES)
    assert outcome.layer().extent().area() == 6 * squares(1)[0].area
    assert not list(database.parent.glob(".unfinished*"))


@pytest.mark.slow
def test_a_failure_leaves_the_earlier_table_and_the_earlier_files(database, monkeypatch):
    monkeypatch.setenv("SQLITE_BUSY_TIMEOUT", "10")
    report = database.with_suffix(".html")
    report.write_text("earlier")
    source = make_layer({"y": -VALUES}, squares(3))
    options = {"FIELDS": ["y"], "OUTPUT": to(database, "cells"), "REPORT": report}
    with closing(sqlite3.connect(database)) as reader:
        # While someone reads, all rows can be written, but not committed.
        reader.executescript("PRAGMA journal_mode = DELETE; BEGIN; SELECT * FROM cells")
        assert "has the file open" in refusal("spatiallag", INPUT=source, **options)
    assert values(database) == list(VALUES)
    assert QgsVectorLayer(f"{database}|layername=cells").isSpatial()
    assert report.read_text() == "earlier"


def test_a_cancel_during_the_copy_leaves_the_earlier_table(database):
    assert lag(to(database, "cells"), -VALUES, feedback=Feedback(cancel_at=100)).results == {}
    assert values(database) == list(VALUES)
    assert QgsVectorLayer(f"{database}|layername=cells").featureCount() == 9


def test_what_is_no_database_is_refused_before_the_work(tmp_path):
    (text := tmp_path / "notes.gpkg").write_text("These are my notes, and no database at all.")
    source = make_layer({"y": VALUES}, squares(3))
    for output in (to(text, "a"), to(tmp_path / "a.xlsx", "a"), to("a", "a", "nowhere://")):
        feedback = Feedback()
        message = refusal(
            "spatiallag", INPUT=source, FIELDS=["y"], OUTPUT=output, feedback=feedback
        )
        assert "Could not write" in message
        assert "disk" not in message
        assert not feedback.steps
    assert [path.name for path in tmp_path.iterdir()] == [text.name]


def test_appending_is_refused(database):
    output = QgsProcessingOutputLayerDefinition(f"{database}|layername=cells")
    output.setRemappingDefinition(QgsRemappingSinkDefinition())
    source = make_layer({"y": VALUES}, squares(3))
    assert "appended" in refusal("spatiallag", INPUT=source, FIELDS=["y"], OUTPUT=output)
