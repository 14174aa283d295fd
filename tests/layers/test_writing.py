import os
import subprocess
import sys

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsProject, QgsVectorLayer

from support.data import squares
from support.qgis import Feedback, frame_of, legend, make_layer, processing, refusal, run

VALUES = np.arange(9.0) ** 2


def grid(**columns):
    return make_layer({"y": VALUES, **columns}, squares(3))


def lag(source=None, fields=("y",), **options):
    return run("spatiallag", INPUT=source or grid(), FIELDS=list(fields), **options)


def snapshot(folder):
    return {path.name: path.is_file() and path.read_bytes() for path in folder.iterdir()}


@pytest.mark.parametrize("name", ["out.gpkg", "out.shp", "out.geojson"])
def test_the_style_is_saved_with_the_data(name, tmp_path):
    assert legend(lag(OUTPUT=tmp_path / name).layer()) == legend(lag().layer())
    assert len(legend(lag().layer())) == 5


def test_a_table_is_added_to_a_geopackage_with_its_style(tmp_path):
    path = lag(OUTPUT=tmp_path / "all.gpkg")["OUTPUT"]
    for _ in range(2):
        added = lag(OUTPUT=f"ogr:dbname='{path}' table=\"second\" (geom)").layer()
    assert len(legend(added)) == 5
    assert QgsVectorLayer(f"{path}|layername=all").featureCount() == 9
    assert "several layers" in refusal("spatiallag", INPUT=grid(), FIELDS=["y"], OUTPUT=path)
    same = f"ogr:dbname='{path}' table=\"all\" (geom)"
    message = refusal("spatiallag", INPUT=f"{path}|layername=all", FIELDS=["y"], OUTPUT=same)
    assert "also an input" in message


@pytest.mark.parametrize("output", ["TEMPORARY_OUTPUT", "out.gpkg"])
def test_a_loaded_result_has_a_title_and_all_its_styles(output, tmp_path):
    output = str(tmp_path / output) if "." in output else output
    parameters = {"INPUT": grid(x=-VALUES), "FIELDS": ["y", "x"], "OUTPUT": output}
    processing.runAndLoadResults("spatialecon:spatiallag", parameters)
    (layer,) = QgsProject.instance().mapLayers().values()
    assert layer.name() == "Spatial lag of y"
    assert sorted(layer.styleManager().styles()) == ["Spatial lag of x", "Spatial lag of y"]
    assert layer.styleManager().currentStyle() == "Spatial lag of y"
    QgsProject.instance().clear()


@pytest.mark.parametrize("fid", [[7] * 9, list("abcdefghi"), list(range(90, 0, -10)), VALUES / 7])
def test_a_field_called_fid_loses_no_row_and_no_value(fid, tmp_path):
    frame = lag(grid(fid=fid, geom=VALUES), OUTPUT=tmp_path / "out.gpkg").frame().sort_values("y")
    assert frame["fid"].tolist() == list(fid)
    assert frame["geom"].tolist() == list(VALUES)


def test_a_taken_name_gets_a_number_and_the_style_follows():
    outcome = lag(grid(w_Y=VALUES))
    assert list(outcome.frame()) == ["y", "w_Y", "W_y_2"]
    assert outcome.layer().renderer().rootRule().children()[0].filterExpression()[:7] == '"W_y_2"'


def test_a_shapefile_keeps_tiny_numbers_and_tells_long_names_apart(tmp_path):
    source = grid(Население1=VALUES, Население2=VALUES * 1e-20)
    fields = ["Население1", "Население2"]
    frame = lag(source, fields, OUTPUT=tmp_path / "out.shp").frame()
    assert list(frame) == ["y", "Насел", "Насе_2", "W_Насе", "W_Нас_2"]
    np.testing.assert_allclose(frame["W_Нас_2"], frame["W_Насе"] * 1e-20, rtol=1e-12)
    np.testing.assert_allclose(frame["Насе_2"], VALUES * 1e-20, rtol=1e-12)


def test_a_spreadsheet_cannot_run_text_from_a_csv(tmp_path):
    source = grid(**{"=1+1": ["@SUM(A1)", "-3", "-", *"abcdef"]})
    frame = frame_of(lag(source, OUTPUT=tmp_path / "out.csv").layer())
    assert frame["'=1+1"].tolist()[:3] == ["'@SUM(A1)", "-3", "-"]


@pytest.mark.parametrize(
    ("source", "output"), [("a.gpkg", "a.gpkg"), ("a.shp", "a.dbf"), ("a.dbf", "a.shp")]
)
def test_an_output_that_is_the_input_is_refused(source, output, tmp_path):
    lag(OUTPUT=tmp_path / source)
    before = frame_of(QgsVectorLayer(str(tmp_path / source)))
    message = refusal("spatiallag", INPUT=tmp_path / source, FIELDS=["y"], OUTPUT=tmp_path / output)
    assert "also an input" in message
    assert frame_of(QgsVectorLayer(str(tmp_path / source))).equals(before)


def test_an_output_leaves_the_inputs_style_alone(tmp_path):
    lag(OUTPUT=tmp_path / "a.shp")
    style = (tmp_path / "a.qml").read_bytes()
    lag(tmp_path / "a.shp", ["W_y"], OUTPUT=tmp_path / "a.geojson")
    assert (tmp_path / "a.qml").read_bytes() == style


@pytest.mark.parametrize("percent", [5, 90, 98])
def test_a_cancel_keeps_the_earlier_output(percent, tmp_path):
    paths = {"OUTPUT": tmp_path / "out.shp", "REPORT": tmp_path / "out.html"}
    lag(**paths)
    before = snapshot(tmp_path)
    assert lag(grid(y=-VALUES), feedback=Feedback(cancel_at=percent), **paths).results == {}
    assert snapshot(tmp_path) == before


def test_a_failed_move_puts_the_earlier_files_back(tmp_path, monkeypatch):
    paths = {"OUTPUT": tmp_path / "out.shp", "REPORT": tmp_path / "out.html"}
    lag(**paths)
    before, replace = snapshot(tmp_path), os.replace

    def locked_report(source, target):
        if source == paths["REPORT"]:
            raise PermissionError(13, "in use")
        replace(source, target)

    monkeypatch.setattr(os, "replace", locked_report)
    assert "in use" in refusal("spatiallag", INPUT=grid(y=-VALUES), FIELDS=["y"], **paths)
    assert snapshot(tmp_path) == before


def test_earlier_files_that_cannot_be_put_back_are_not_deleted(tmp_path, monkeypatch):
    path = tmp_path / "out.gpkg"
    lag(OUTPUT=path)
    before, replace = path.read_bytes(), os.replace

    def locked_place(source, target):
        if target == path:
            raise PermissionError(13, "in use")
        replace(source, target)

    monkeypatch.setattr(os, "replace", locked_place)
    message = refusal("spatiallag", INPUT=grid(y=-VALUES), FIELDS=["y"], OUTPUT=path)
    (kept,) = tmp_path.glob(".unfinished*/old/out.gpkg")
    assert kept.read_bytes() == before
    assert str(kept) in message


def test_a_draft_is_made_in_an_ordinary_folder(tmp_path):
    """On Windows, a file keeps the rights of a private folder when it is moved out."""
    feedback, modes = Feedback(), set()
    feedback.progressChanged.connect(
        lambda _: modes.update(path.stat().st_mode for path in tmp_path.glob(".unfinished*"))
    )
    lag(OUTPUT=tmp_path / ("ż" * 120 + ".gpkg"), feedback=feedback)
    (tmp_path / "plain").mkdir()
    assert modes == {(tmp_path / "plain").stat().st_mode}


def test_a_geopackage_with_a_raster_is_not_replaced(tmp_path):
    path = lag(OUTPUT=tmp_path / "out.gpkg")["OUTPUT"]
    options = ["APPEND_SUBDATASET=YES", "RASTER_TABLE=relief"]
    raster = gdal.GetDriverByName("GPKG").Create(path, 2, 2, options=options)
    raster.SetGeoTransform([0, 1, 0, 0, 0, -1])
    del raster
    assert "relief" in refusal("spatiallag", INPUT=grid(), FIELDS=["y"], OUTPUT=path)


def test_a_folder_that_cannot_be_written_is_named(tmp_path):
    (tmp_path / "file").touch()
    output = tmp_path / "file" / "out.gpkg"
    assert str(output) in refusal("spatiallag", INPUT=grid(), FIELDS=["y"], OUTPUT=output)


FULL_DISK = """
import faulthandler, os, resource, signal, sys
from pathlib import Path
from support.data import data_path
from qgis.core import QgsProcessingException, QgsVectorLayer
from support.qgis import frame_of, refusal, run

faulthandler.dump_traceback_later(120, exit=True)
options = dict(INPUT=data_path("boston.gpkg"), FIELDS=["CRIM"], REPORT=None)
signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
for name in ("out.gpkg", "out.shp", "out.csv", "out.geojson", "out.xlsx"):
    path = Path(sys.argv[1], name)
    resource.setrlimit(resource.RLIMIT_FSIZE, (-1, -1))
    run("spatiallag", OUTPUT=path, **options)
    whole = path.read_bytes()
    for room in (len(whole) // 2, len(whole) - 40):
        resource.setrlimit(resource.RLIMIT_FSIZE, (room, -1))
        assert "disk has room" in refusal("spatiallag", OUTPUT=path, **options), (name, room)
        assert path.read_bytes() == whole
resource.setrlimit(resource.RLIMIT_FSIZE, (-1, -1))
path = Path(sys.argv[1], "out.gpkg")
table = f"ogr:dbname='{path}' table=\\"second\\" (geom)"
run("spatiallag", OUTPUT=table, **{**options, "INPUT": f"{path}|layername=out|subset=fid < 9"})
resource.setrlimit(resource.RLIMIT_FSIZE, (path.stat().st_size + 8192, -1))
try:  # SQLite may still find room for the rows in its log.
    expected = 506 if "its style was not" in run("spatiallag", OUTPUT=table, **options).log else -1
except QgsProcessingException:
    expected = 8
resource.setrlimit(resource.RLIMIT_FSIZE, (-1, -1))
assert len(frame_of(QgsVectorLayer(f"{path}|layername=second"))) == expected
os._exit(0)
"""


@pytest.mark.slow
def test_a_full_disk_keeps_the_earlier_output(tmp_path):
    environment = {**os.environ, "PYTHONPATH": os.pathsep.join(sys.path)}
    command = [sys.executable, "-c", FULL_DISK, tmp_path]
    done = subprocess.run(command, env=environment, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr[-2000:]
    assert not list(tmp_path.glob(".unfinished*"))
