import numpy as np
import pandas as pd
import pytest
from qgis.core import QgsDateTimeRange, QgsVectorLayer, QgsVectorLayerTemporalContext
from qgis.PyQt.QtCore import QDate, QDateTime

from support.data import data_path, squares
from support.qgis import make_layer, refusal, run


@pytest.mark.parametrize("encoding", [None, "windows-1250"])
def test_the_published_polish_file_equals_the_tidy_one(encoding):
    source = data_path("powiats_monthly_as_saved.csv")
    if encoding:
        source = QgsVectorLayer(str(source), "wide")
        source.setProviderEncoding(encoding)
    outcome = run("widetolong", INPUT=source, ID_FIELD="code2", VALUE_NAME="unemp", REPORT=None)
    found = outcome.frame()
    found["teryt"] = found["code2"].str.zfill(7).str[:4]
    tidy = pd.read_csv(data_path("powiats_monthly.csv"), dtype={"teryt": str})
    both = tidy.merge(found, left_on=["teryt", "month"], right_on=["teryt", "period"])
    assert (len(both), outcome["N_PERIODS"]) == (380 * 89, 89)
    np.testing.assert_array_equal(both["unemp_x"], both["unemp_y"])
    assert "population_2006, population_2013" in outcome.log
    assert "wrong encoding" not in outcome.warnings
    assert found["poviat"][0] == "Powiat niżański"


def test_several_variables_keep_their_geometry_and_other_fields(tmp_path):
    wide = {
        "fid": [1, 2],
        "b_2012": [7, 8],
        "a_2012": [3.0, 4],
        "a_2011": [1.0, 2],
        "b_2011": [5, 6],
    }
    layer = make_layer(wide, squares(1, 2))
    outcome = run("widetolong", INPUT=layer, OUTPUT=tmp_path / "long.gpkg")
    rows = outcome.frame()[["unit_id", "period", "a", "b"]].values.tolist()
    assert rows == [[1, 2011, 1, 5], [1, 2012, 3, 7], [2, 2011, 2, 6], [2, 2012, 4, 8]]
    assert "2 × 2 (units × periods), from 2011 to 2012" in outcome.report
    assert not run("widetolong", INPUT=layer, KEEP_GEOMETRY=False).layer().isSpatial()

    long, context = outcome.layer(), QgsVectorLayerTemporalContext()
    context.setLayer(long)
    long.loadDefaultStyle()  # On opening a file, QGIS switches its stored time settings off.
    year = QgsDateTimeRange(QDateTime(QDate(2012, 1, 1)), QDateTime(QDate(2013, 1, 1)), True, False)
    shown = long.getFeatures(long.temporalProperties().createFilterString(context, year))
    assert [feature["a"] for feature in shown] == [3, 4]


def test_all_periods_together_decide_what_a_comma_means():
    wide = {
        "2011": ["1,234", "b.d."],
        "2012": ["0,5", "2"],
        "k_2011": ["a", "b"],
        "k_2012": ["c", "d"],
    }
    outcome = run("widetolong", INPUT=make_layer(wide))
    found = outcome.frame()
    assert "1 value of “value” is missing" in outcome.warnings
    np.testing.assert_array_equal(found["value"], [1.234, 0.5, np.nan, 2])
    assert found["k"].tolist() == ["a", "c", "b", "d"]


def test_bad_cells_and_ids_are_named():
    layer = make_layer({"id": ["a", "a"], "2011": ["1", "2"], "2012": ["3", "4o"]})
    assert "“2012” holds “4o”" in refusal("widetolong", INPUT=layer)
    assert "more than once: a" in refusal("widetolong", INPUT=layer, ID_FIELD="id")
    assert "infinity" in refusal("widetolong", INPUT=make_layer({"2011": ["1"], "2012": ["inf"]}))


def test_a_row_of_totals_is_pointed_out():
    wide = {"id": [*"abc", "Razem"], "2011": [1, 2, 4, 7], "2012": [2, 2, 5, 9]}
    warnings = run("widetolong", INPUT=make_layer(wide), ID_FIELD="id").warnings
    assert "sum of all the others: Razem" in warnings
