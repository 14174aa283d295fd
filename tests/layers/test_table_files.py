"""Text tables and workbooks as the input of any tool, in QGIS and through `api`."""

import datetime

import numpy as np
import pytest
from qgis.core import QgsProcessingFeatureSourceDefinition, QgsProject, QgsVectorLayer

from spatial_econometrics import api
from spatial_econometrics.core.tables.files import workbooks
from spatial_econometrics.core.weights.files import read_weights, write_weights
from spatial_econometrics.core.weights.matrix import Weights
from spatial_econometrics.layers.reading.files import sheets_by_gdal
from support.data import ROOT, rook_lattice
from support.qgis import refusal, run

CASES = ROOT / "tests/data/cases"
pytestmark = pytest.mark.filterwarnings("ignore::spatial_econometrics.api.AnalysisWarning")


def moran(source, field, weights=CASES / "grid.gal", **more):
    return run("globalautocorrelation", INPUT=source, FIELD=field, WEIGHTS=weights, **more)


@pytest.mark.parametrize(
    ("name", "field", "said"),
    [("titled_cp1250.csv", "dochód", "“Źródło: dane własne”"), ("utf16.csv", "доход", "UTF-16")],
)
def test_cases_give_the_clean_morans_i(name, field, said):
    outcome = moran(CASES / name, field)
    assert outcome["MORAN_I"] == pytest.approx(0.621774, abs=1e-6)
    assert said in outcome.log and said in outcome.report
    result = api.global_autocorrelation(CASES / name, field, weights=CASES / "grid.gal")
    assert result.moran_i == pytest.approx(outcome["MORAN_I"])


def test_a_field_may_be_chosen_as_the_dialog_shows_it():
    layer = QgsVectorLayer(str(CASES / "titled_cp1250.csv"), "income")
    outcome = moran(layer, layer.fields().names()[1], REPORT=None)
    assert outcome["MORAN_I"] == pytest.approx(0.621774, abs=1e-6)


def test_a_file_that_only_we_can_open_is_not_overwritten(tmp_path):
    path = tmp_path / "table.csv"
    path.write_bytes((CASES / "utf16.csv").read_bytes())
    given = {"INPUT": path, "FIELDS": ["y"], "WEIGHTS": CASES / "grid.gal"}
    assert "also an input" in refusal("spatiallag", OUTPUT=path, **given)


def test_a_pair_at_distance_zero_is_a_link():
    files = CASES / "zero_distances.csv", "y", CASES / "zero_distances.gwt"
    outcome = moran(*files, STANDARDISE=2, REPORT=None)
    assert outcome["MORAN_I"] == pytest.approx(0.056735, abs=1e-6)


@pytest.mark.parametrize("suffix", ["gwt", "kwt"])
def test_weights_without_ids_name_the_field_that_geoda_takes_for_row_order(suffix, tmp_path):
    write_weights(Weights(rook_lattice(3).matrix * 0.3), path := tmp_path / f"w.{suffix}")
    assert path.read_text().splitlines()[0].split()[3] == "ogc_fid"
    assert read_weights(path).id_field == ""


def test_weights_in_a_legacy_code_page(tmp_path):
    (path := tmp_path / "w.gal").write_bytes("2\nŁódź 1\nPłock\nPłock 1\nŁódź\n".encode("cp1250"))
    assert read_weights(path).ids.tolist() == ["Łódź", "Płock"]


@pytest.mark.parametrize(
    ("name", "shape", "variable", "second", "missing"),
    [
        ("wide_bracketed_years.csv", (3, 3), "value", np.nan, 1),
        ("wide_bare_years.csv", (3, 3), "value", 470, 0),
        ("wide_footnotes.csv", (3, 3), "value", 46.3, 1),
        ("wide_month_names.csv", (3, 6), "ogółem", 12.5, 0),
    ],
)
def test_wide_cases(name, shape, variable, second, missing):
    outcome = run("widetolong", INPUT=CASES / name, REPORT=None)
    frame = outcome.frame()
    assert (frame["unit_id"].nunique(), outcome["N_PERIODS"]) == shape
    np.testing.assert_equal(frame[variable][1], second)
    assert frame[variable].isna().sum() == missing
    assert not frame.iloc[:, 0].str.endswith(")").any()


def test_the_users_own_settings_win(tmp_path):
    (path := tmp_path / "t.csv").write_bytes(
        "n,2019,y_2019,y_2020\nč,0,1,2\nb,0,3,4\n".encode("cp1250")
    )
    path.write_bytes(path.read_bytes().replace(b",2019", b",k"))

    def names(source):
        return run("widetolong", INPUT=source, REPORT=None).frame()["n"].unique().tolist()

    layer = QgsVectorLayer(str(path), "t")
    layer.setProviderEncoding("ISO-8859-1")
    assert names(layer) == ["è", "b"]
    layer.setProviderEncoding("windows-1250")
    assert names(layer) == ["č", "b"]
    QgsProject.instance().addMapLayer(layer)
    try:
        layer.selectByIds([1])
        assert names(QgsProcessingFeatureSourceDefinition(layer.id(), True)) == ["č"]
        layer.setSubsetString("n = 'b'")
        assert names(layer) == ["b"]
    finally:
        QgsProject.instance().clear()


@pytest.fixture(params=[sheets_by_gdal, workbooks.sheets_by_pandas])
def reader(request, monkeypatch):
    monkeypatch.setattr(workbooks, "_readers", [request.param])


def workbook(path, **sheets):
    book = pytest.importorskip("openpyxl").Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(path)
    return path


def test_a_workbook_with_a_cover_a_title_and_merged_years(reader, tmp_path):
    day = datetime.date(2020, 1, 31)
    rows = [
        [],
        [None, "Уровень безработицы"],
        [],
        [None, "Код", "Дата", 2019, None, 2020],
        [None, None, None, "ноябрь", "декабрь", "январь"],
        [None, "01", day, 1.099, 2, "46,31)"],
        [None, "02", day, 876, "#DIV/0!", 0.1 + 0.2],
        [None, "03", day, 1e-20, 4, "…"],
        [None, "1) Оценка."],
    ]
    path = workbook(tmp_path / "b.xlsx", Cover=[["Contents"], ["Table", 1]], Data=rows)
    result = api.import_table(path)
    frame = result.frame
    assert list(frame) == ["Код", "Дата", "2019 ноябрь", "2019 декабрь", "2020 январь"]
    assert frame["Код"].tolist() == ["01", "02", "03"] and frame["Дата"][0].date() == day
    expected = [[1.099, 2, 46.3], [876, np.nan, 0.3], [1e-20, 4, np.nan]]
    np.testing.assert_allclose(frame.iloc[:, 2:].astype(float), expected)
    assert "(line 2)" in " ".join(result.notes)
    assert run("widetolong", INPUT=path, REPORT=None)["N_PERIODS"] == 3
    with pytest.raises(api.InputError, match="Choose one of these: Cover, Data"):
        api.import_table(path, sheet="Dane")


def test_a_eurostat_workbook(reader, tmp_path):
    rows = [
        ["Dataset:", "Unemployment rates"],
        [],
        ["Time frequency", None, "Annual"],
        [],
        ["TIME", "TIME", "2019", None, "2020", None],
        ["GEO (Codes)", "GEO (Labels)"],
        ["AT", "Austria", 4.8, None, 6, "b"],
        ["BE", "Belgium", ":", "u", 5.8, None],
        [],
        ["Special value"],
        [":", "not available"],
    ]
    path = workbook(tmp_path / "e.xlsx", One=rows, Two=rows)
    result = api.wide_to_long(path, id_field="GEO (Codes)")
    np.testing.assert_allclose(result.frame["value"], [4.8, 6, np.nan, 5.8])
    assert "which were not read: Two" in result.warnings[0]


def test_a_damaged_workbook_is_named(reader, tmp_path):
    (tmp_path / "d.xlsx").write_bytes(workbook(tmp_path / "b.xlsx", A=[[1]]).read_bytes()[:900])
    assert "cannot be opened as a workbook" in refusal("widetolong", INPUT=tmp_path / "d.xlsx")
