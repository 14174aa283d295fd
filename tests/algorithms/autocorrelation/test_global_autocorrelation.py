import numpy as np
import pytest
import shapely

from support.data import data_path, reference, squares
from support.qgis import Feedback, legend, make_layer, refusal, run


def statistics(**parameters):
    outcome = run("globalautocorrelation", OUTPUT=None, REPORT=None, PERMUTATIONS=99, **parameters)
    return outcome.frame("STATISTICS").set_index("statistic")


@pytest.mark.parametrize(
    ("name", "field", "weights"),
    [
        ("boston", "LOGVALUE", None),
        ("columbus", "CRIME", None),
        ("africa", "conflict", "africa.gal"),
    ],
)
def test_statistics_and_moments_equal_spdep(name, field, weights):
    inputs = {"INPUT": data_path(f"{name}.gpkg"), "WEIGHTS": weights and data_path(weights)}
    ours = {
        "row": statistics(FIELD=field, **inputs),
        "binary": statistics(FIELD=field, STANDARDISE=2, **inputs),
    }
    for row in reference(f"{name}_global.csv").itertuples():
        variance = "variance" if row.null == "randomisation" else "var_normal"
        found = ours[row.weights].loc[row.statistic, ["value", "expected", variance]]
        np.testing.assert_allclose(found, [row.value, row.expected, row.variance], rtol=1e-8)
    assert ours["row"].value["getis_ord"] == ours["binary"].value["getis_ord"]


@pytest.mark.parametrize(("standardise", "variance"), [(2, 0.019696), (0, 0.022125)])
def test_variance_under_normality_on_invalid_borders(standardise, variance):
    table = statistics(INPUT=data_path("voivodeships.geojson"), FIELD="id", STANDARDISE=standardise)
    assert table.var_normal["moran"] == pytest.approx(variance, abs=5e-7)


def test_report_names_the_outliers_and_the_map_shows_quadrants():
    values = np.add.outer(np.arange(6.0), np.arange(6)).ravel()
    values[35] = 25
    names = [None] * 35 + ["<b>$x$</b>"]
    layer = make_layer({'a"b': values, "name": names}, squares(6))
    outcome = run("globalautocorrelation", INPUT=layer, FIELD='a"b', LABEL_FIELD="name")
    assert '“a"b” is clustered' in outcome.report
    assert "<b>$x$</b> 25" in outcome.report
    assert outcome.frame()["li_quad"].iloc[[0, -1]].tolist() == ["LL", "HH"]
    assert legend(outcome.layer())[0] == "High among high (HH)"
    moran = outcome.frame("STATISTICS").iloc[0]
    assert (outcome["MORAN_I"], outcome["MORAN_P"]) == (moran["value"], moran["p_value"])


@pytest.mark.parametrize(
    ("values", "verdict"),
    [(np.arange(36.0) % 2, "is dispersed"), (np.random.default_rng(1).random(36), "random one")],
)
def test_finding_follows_the_pattern(values, verdict):
    layer = make_layer({"y": values}, squares(6))
    assert verdict in run("globalautocorrelation", INPUT=layer, FIELD="y").report


def test_missing_values_and_islands_equal_a_run_without_them():
    values = np.random.default_rng(0).random(25)
    shapes = [*squares(5), shapely.box(0, 0, 1, 1)]
    messy = make_layer({"y": [None, *values[1:], 5.0]}, shapes)
    outcome = run("globalautocorrelation", INPUT=messy, FIELD="y", PERMUTATIONS=99)
    clean = statistics(INPUT=make_layer({"y": values[1:]}, shapes[1:-1]), FIELD="y")
    np.testing.assert_allclose(outcome.frame("STATISTICS").set_index("statistic"), clean)
    assert outcome.frame()["li_quad"].iloc[[0, -1]].tolist() == ["NODATA", "ISLAND"]


@pytest.mark.parametrize("values", [[3.0] * 9, [1.0, 2.0, 3.0] + [None] * 6])
def test_a_constant_or_short_field_is_named(values):
    layer = make_layer({"rate": values}, squares(3))
    assert "“rate”" in refusal("globalautocorrelation", INPUT=layer, FIELD="rate")


def test_a_cancel_stops_the_permutations(tmp_path):
    layer, feedback = make_layer({"y": np.arange(100.0)}, squares(10)), Feedback(cancel_at=20)
    report = tmp_path / "report.html"
    run(
        "globalautocorrelation", feedback, INPUT=layer, FIELD="y", PERMUTATIONS=10**5, REPORT=report
    )
    assert max(feedback.steps) < 30
    assert not report.exists()
