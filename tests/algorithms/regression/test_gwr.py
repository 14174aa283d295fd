import numpy as np
import pyproj
import pytest
import shapely
from numpy.testing import assert_allclose, assert_array_equal
from qgis.core import QgsRenderContext

from support.data import data_path, geo_frame, reference
from support.qgis import Feedback, language, legend, make_layer, refusal, run

FIELDS = ["PctRural", "PctPov", "PctBlack"]
RESULTS = ["b_0", "b_1", "b_2", "b_3", "se_0", "se_1", "se_2", "se_3"]


def georgia(layer=None, **options):
    options = {"DEPENDENT": "PctBach", "EXPLANATORY": FIELDS, "BANDWIDTH": 90, **options}
    return run("gwr", INPUT=layer or data_path("georgia.gpkg"), **options)


def layer_of(frame):
    return make_layer(frame.drop(columns="geometry"), frame.geometry, frame.crs.to_string())


def legend_entries(layer, style):
    """The legend entry that each feature is drawn with; there must be exactly one."""
    assert layer.styleManager().setCurrentStyle(style)
    renderer, context = layer.renderer(), QgsRenderContext()
    labels = {rule.ruleKey(): rule.label() for rule in renderer.rootRule().children()}
    renderer.startRender(context, layer.fields())
    entries = []
    for feature in layer.getFeatures():
        context.expressionContext().setFeature(feature)
        (key,) = renderer.legendKeysForFeature(feature, context) & labels.keys()
        entries.append(labels[key])
    renderer.stopRender(context)
    return np.array(entries)


def test_georgia_equals_the_reference():
    outcome = georgia()
    frame = outcome.frame()
    expected = reference("georgia_gwr.csv").set_index("id").loc[frame["AreaKey"].astype(int)]
    assert_allclose(frame[RESULTS], expected, atol=1e-8, rtol=0)
    assert_allclose(frame["t_2"], frame["b_2"] / frame["se_2"])
    assert_allclose(frame["fitted"] + frame["residual"], frame["PctBach"])
    assert outcome["AICC"] == pytest.approx(896.4628, abs=5e-5)
    assert outcome["R_SQUARED"] == pytest.approx(0.5924, abs=5e-5)
    assert outcome.layer().fields().field("b_2").alias() == "Coefficient: PctPov"


def test_the_search_reports_its_bandwidth_and_the_gain_over_least_squares():
    outcome = georgia(BANDWIDTH=None)
    assert outcome["BANDWIDTH_USED"] == 93
    assert "better than one global regression does" in outcome.report
    assert "(OLS) 908.32 " in outcome.report and "GWR 896.35 " in outcome.report
    assert "93 nearest features" in outcome.report and "Bandwidth search" in outcome.report


def test_noise_gives_a_grey_map_that_the_report_explains():
    frame, noise = geo_frame("georgia.gpkg"), np.random.default_rng(1).normal(size=159)
    x = frame[FIELDS].assign(one=1).to_numpy()
    frame["PctBach"] = noise - x @ np.linalg.lstsq(x, noise, rcond=None)[0]
    outcome = georgia(layer_of(frame), BANDWIDTH=0)
    assert legend(outcome.layer()) == ["Not significant"]
    assert "may be chance" in outcome.report and "their maps are grey" in outcome.report


@pytest.mark.parametrize("alpha", [0.05, 0.001])
def test_each_coefficient_has_a_style_that_greys_out_what_is_not_significant(alpha):
    outcome = georgia(ALPHA=alpha)
    frame = outcome.frame()
    assert outcome.layer().styleManager().currentStyle() == "Coefficient: PctRural"
    for index, term in enumerate(["intercept", *FIELDS]):
        entries = legend_entries(outcome.layer(), f"Coefficient: {term}")
        grey = entries == "Not significant"
        assert_array_equal(grey, frame[f"padj_{index}"] > alpha)
        assert_array_equal(grey, frame[f"t_{index}"].abs() < outcome["CRITICAL_T"])
        for entry, value in zip(entries[~grey], frame[f"b_{index}"][~grey]):
            ends = [float(end.replace("−", "-")) for end in entry.split(" to ")]
            assert ends[0] - 0.05 * abs(value) <= value <= ends[-1] + 0.05 * abs(value)


def test_styles_are_saved_in_a_geopackage_and_follow_renamed_fields(tmp_path):
    again = georgia(georgia(BANDWIDTH=40).layer(), OUTPUT=tmp_path / "gwr.gpkg").layer()
    assert "Coefficient: PctBlack" in again.listStylesInDatabase()[2]
    assert '"t_1_2"' in again.renderer().rootRule().children()[0].filterExpression()


# In feet, the tolerance is that projection's own scale error.
@pytest.mark.parametrize(("crs", "tolerance"), [(2240, 1e-3), (4326, 1e-5), (3857, 1e-5)])
def test_distances_are_metres_on_feet_degrees_and_web_mercator(crs, tolerance):
    frame = geo_frame("georgia.gpkg")
    places = shapely.get_coordinates(frame.to_crs(4326).geometry)
    first, second = (places[rows].T for rows in np.indices((159, 159)))
    metres = pyproj.Geod(ellps="WGS84").inv(*first, *second)[2]
    layer = layer_of(frame.to_crs(crs))
    assert_allclose(georgia(layer).frame()["radius"], np.sort(metres)[:, 89], rtol=tolerance)
    assert "200,000 m" in georgia(layer, ADAPTIVE=False, BANDWIDTH=200_000).report


def test_without_a_coordinate_system_the_bandwidth_is_in_layer_units():
    options = {"DEPENDENT": "CRIME", "EXPLANATORY": ["INC"], "ADAPTIVE": False, "KERNEL": 1}
    outcome = run("gwr", INPUT=data_path("columbus.gpkg"), **options)
    assert "in the layer's units" in outcome.report


def test_missing_values_and_shapes_are_left_out_and_the_rest_is_unchanged():
    frame = geo_frame("georgia.gpkg")
    without = georgia(layer_of(frame[2:])).frame()
    frame.loc[0, "PctPov"], frame.loc[1, "geometry"] = np.nan, None
    outcome = georgia(layer_of(frame))
    assert outcome.frame()[RESULTS][:2].isna().all(axis=None)
    assert_allclose(outcome.frame()[RESULTS][2:], without[RESULTS])
    assert list(legend_entries(outcome.layer(), "Coefficient: PctPov")[:2]) == ["No data"] * 2


def test_a_category_that_is_constant_in_a_window_is_named_and_has_its_own_legend_entry():
    frame = geo_frame("georgia.gpkg")
    frame['a"b'] = np.where(frame.geometry.y > frame.geometry.y.median(), "$<b>{0}$", "!")
    outcome = georgia(layer_of(frame), EXPLANATORY=["PctPov", 'a"b'], BANDWIDTH=40)
    assert 'constant or collinear: “a"b=$<b>{0}$”' in outcome.warnings
    assert "<b>" not in outcome.html
    empty = outcome.frame()["b_2"].isna()
    assert 0 < empty.sum() < 159 and outcome.frame()[["b_1", "fitted"]].notna().all(axis=None)
    for style in ('Coefficient: a"b=$<b>{0}$', "Local collinearity"):
        entries = legend_entries(outcome.layer(), style)
        assert_array_equal(entries == "Cannot be estimated here", empty)


def test_a_term_that_no_window_can_estimate_still_gives_a_report():
    random = np.random.default_rng(0)
    side = np.repeat([0.0, 1.0], 40)
    points = shapely.points(random.uniform(0, 1000, (80, 2)) + 50_000 * side[:, None])
    layer = make_layer({"y": random.normal(size=80), "side": side}, points)
    outcome = run("gwr", INPUT=layer, DEPENDENT="y", EXPLANATORY=["side"], BANDWIDTH=30)
    assert outcome.frame()["b_1"].isna().all() and "windows of 80 features" in outcome.report


def test_bad_settings_are_refused():
    options = {"INPUT": data_path("georgia.gpkg"), "DEPENDENT": "PctBach"}
    assert "chosen twice" in refusal("gwr", EXPLANATORY=["PctBach"], **options)
    assert "metres" in refusal("gwr", EXPLANATORY=FIELDS, BANDWIDTH=50_000, **options)
    assert "metres" in refusal("gwr", EXPLANATORY=FIELDS, BANDWIDTH=90, ADAPTIVE=False, **options)


def test_a_cancel_during_the_search_leaves_no_file(tmp_path):
    feedback = Feedback(cancel_at=30)
    georgia(BANDWIDTH=0, OUTPUT=tmp_path / "gwr.gpkg", feedback=feedback)
    assert max(feedback.steps) < 35 and not list(tmp_path.iterdir())


@pytest.mark.parametrize(("code", "word"), [("pl", "Szerokość pasma"), ("ru", "Ширина окна")])
def test_the_report_is_translated(code, word):
    with language(code):
        assert word in georgia().report


def test_multiscale_georgia_equals_mgwr():
    """mgwr stops back-fitting early, which leaves its values 4e-4 from their limit."""
    frame, fields = geo_frame("georgia.gpkg"), [*FIELDS, "PctBach"]
    spread = frame[fields].std(ddof=0).to_numpy()
    own = georgia(MULTISCALE=True)
    frame[fields] = (frame[fields] - frame[fields].mean()) / spread
    outcome = georgia(layer_of(frame), MULTISCALE=True, BANDWIDTH=0, REPORT=None)
    expected = reference("georgia_mgwr.csv").set_index("id").loc[frame["AreaKey"].astype(int)]
    assert_allclose(outcome.frame()[RESULTS], expected, atol=5e-4, rtol=0)
    for name in ("b_2", "se_2"):
        assert_allclose(own.frame()[name], outcome.frame()[name] * spread[3] / spread[1])
    table = own.frame("BANDWIDTHS")
    assert list(table["term"]) == ["intercept", *FIELDS]
    assert list(table["bandwidth"]) == [40, 89, 158, 156]
    assert "regionally (PctRural), everywhere alike (PctPov)" in own.report
    assert "three times in four" in own.report.split("Bandwidths")[0]
    assert "MGWR of PctBach" in own.report
    shades = [set(legend_entries(own.layer(), f"Coefficient: {term}")) for term in FIELDS[:2]]
    assert [len(each - {"Not significant"}) for each in shades] == [3, 1]
    assert "has no effect" in own.warnings and "radius" not in own.frame()
    for index, term in enumerate(["intercept", *FIELDS]):
        grey = legend_entries(own.layer(), f"Coefficient: {term}") == "Not significant"
        assert_array_equal(grey, own.frame()[f"padj_{index}"] > 0.05)


@pytest.mark.parametrize("multiscale", [False, True])
def test_features_without_an_outcome_are_predicted(multiscale):
    frame = geo_frame("georgia.gpkg")
    truth = frame["PctBach"][:20].copy()
    frame.loc[:19, "PctBach"], frame.loc[0, "PctPov"] = np.nan, np.nan
    outcome = georgia(layer_of(frame), BANDWIDTH=0, MULTISCALE=multiscale, PREDICT=True)
    found = outcome.frame()
    assert list(np.flatnonzero(found["predicted"].notna())) == list(range(1, 20))
    assert truth.between(found["pred_low"][:20], found["pred_high"][:20]).sum() >= 17
    assert "predicted for 19 features" in outcome.report and "Cross-validated" in outcome.report
    assert "among the known features" in outcome.report


def test_with_nothing_to_predict_the_fields_are_empty():
    outcome = georgia(PREDICT=True, REPORT=None)
    assert outcome.frame()["predicted"].isna().all() and "Nothing was predicted" in outcome.warnings


def test_a_cancel_during_back_fitting_leaves_no_file(tmp_path):
    feedback = Feedback(cancel_at=50)
    georgia(MULTISCALE=True, OUTPUT=tmp_path / "gwr.gpkg", feedback=feedback)
    assert max(feedback.steps) < 60 and not list(tmp_path.iterdir())
