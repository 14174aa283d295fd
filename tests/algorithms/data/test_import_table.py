import numpy as np
import pandas as pd
import pytest
from qgis.core import QgsVectorLayer

from spatial_econometrics import api
from support.data import data_path, squares
from support.layers import every_type
from support.qgis import legend, make_layer, refusal, run

DOWNLOAD = """Kod;Nazwa;stopa;osoby;
0000000;POLSKA;5,5;38 000;
0200000;DOLNOŚLĄSKIE;5,1;2 900;
0201000;Powiat bolesławiecki;4,2;90;
2003000;Powiat bielski;-;55;
2402000;Powiat bielski;3,9;165;
0264000;Powiat m. Wrocław;1,8;640;
"""
NAMES = ["Wrocław", "bielski", "bolesławiecki", "bielski", "górowski"]


@pytest.fixture
def given(tmp_path):
    (tmp_path / "bdl.csv").write_bytes(DOWNLOAD.encode("cp1250"))
    columns = {"teryt": ["0264", "2003", "0201", "2402", "0204"], "name": NAMES, "stopa": range(5)}
    return {"FILE": tmp_path / "bdl.csv", "UNITS": make_layer(columns, squares(1, 5))}


def test_without_a_map_the_table_is_typed(given):
    outcome = run("importtable", FILE=given["FILE"])
    assert [field.isNumeric() for field in outcome.layer().fields()] == [False, False, True, True]
    assert outcome.frame().iloc[0].tolist() == ["0200000", "DOLNOŚLĄSKIE", 5.1, 2900]
    assert "as totals: “0000000 | POLSKA" in outcome.warnings and outcome["N_UNMATCHED"] == 0


def test_a_join_by_code_lists_both_sides(given):
    outcome = run("importtable", UNITS_ID_FIELD="teryt", **given)
    np.testing.assert_array_equal(outcome.frame()["stopa"], [1.8, np.nan, 4.2, 3.9, np.nan])
    assert outcome.frame()["stopa_2"].tolist() == [0, 1, 2, 3, 4]
    assert outcome["N_UNMATCHED"] == 2 and "No data" in legend(outcome.layer())
    assert "0204 górowski no match" in outcome.report
    assert "0200000 DOLNOŚLĄSKIE no match" in outcome.report


def test_a_join_by_name_does_not_guess(given):
    outcome = run("importtable", UNITS_ID_FIELD="name", **given)
    np.testing.assert_array_equal(outcome.frame()["osoby"], [640, np.nan, 90, np.nan, np.nan])
    assert "more than one candidate, and were not joined: Powiat bielski" in outcome.warnings


def test_joins_that_make_no_sense_are_refused(given):
    assert "is required" in refusal("importtable", **given)
    assert "No value of “Nazwa”" in refusal(
        "importtable", UNITS_ID_FIELD="teryt", ID_FIELD="Nazwa", **given
    )
    given["FILE"].write_text("nr,kod,rok\n1,0201,2019\n2,0201,2020\n3,0264,2019\n4,0264,2020\n")
    assert "several rows for each" in refusal("importtable", UNITS_ID_FIELD="teryt", **given)
    assert "not clear which column" in refusal("importtable", UNITS_ID_FIELD="stopa", **given)


def test_a_typo_keeps_its_column_as_text(given):
    given["FILE"].write_text("a,b\nx,1\ny,2\nz,l2.5\n")
    assert "“b” was kept as text" in run("importtable", FILE=given["FILE"]).warnings


def test_from_a_download_to_a_cluster_map():
    units, long = data_path("powiats.gpkg"), data_path("powiats_monthly.csv")
    given = {"FILE": data_path("powiats_monthly_as_saved.csv"), "UNITS": units}
    frame = run("downloadtoclusters", FIELD="2011'06", UNITS_ID_FIELD="teryt", **given).frame(
        "lisa:OUTPUT"
    )
    june = pd.read_csv(long, dtype={"teryt": str}).query("month == '2011-06'").set_index("teryt")
    np.testing.assert_allclose(frame["2011'06"], june["unemp"][frame["teryt"]])
    assert frame["li_i"].mean() == pytest.approx(0.470177, rel=0.003)


def test_a_field_of_the_map_keeps_its_type_when_it_is_renamed(tmp_path):
    (file := tmp_path / "t.csv").write_text("key,blob,flag\n3,1.5,7\n4,2.5,8\n")
    units = QgsVectorLayer(every_type(tmp_path / "a.gpkg"))
    options = {"FILE": file, "UNITS": units, "UNITS_ID_FIELD": "fid", "ID_FIELD": "key"}
    fields = run("importtable", **options).layer().fields()
    for name in ("blob", "flag"):
        assert fields.field(f"{name}_2").type() == units.fields().field(name).type()


@pytest.mark.filterwarnings("ignore:.*(as totals|not on the map)")
def test_so_does_a_column_of_a_frame(given):
    units = pd.DataFrame({"teryt": ["0264", "0201"], "stopa": pd.Categorical(["a", "b"])})
    frame = api.import_table(given["FILE"], units=units, units_id_field="teryt").frame
    assert frame["stopa"].tolist() == [1.8, 4.2] and frame["stopa_2"].dtype == "category"
