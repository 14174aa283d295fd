import numpy as np
import pandas as pd
import pytest
import statsmodels.api as sm
from qgis.core import QgsDateTimeRange, QgsMapRendererSequentialJob, QgsMapSettings
from qgis.PyQt.QtCore import QDate, QDateTime, QSize, QTime

from spatial_econometrics.core.weights.matrix import Weights
from spatial_econometrics.core.weights.npz import write_npz
from support.data import data_path, geo_frame, libpysal_queen, rook_lattice, squares
from support.panels import long_frame, long_layer
from support.qgis import Feedback, language, legend, make_layer, refusal, run
from support.spacetime import lattice, related_pair, star_design, trend_design

KEYS = {"ID_FIELD": "id", "TIME_FIELD": "t"}
QUARTERS = [f"{2010 + step // 4}Q{step % 4 + 1}" for step in range(24)]
DATA = related_pair(np.random.default_rng(0), lattice(6), 24, 0.5, 4)
ALGORITHMS = {
    "spacetimetrend": ({"FIELD": "y", "SEASON_LENGTH": 4}, "remainder"),
    "star": ({"FIELD": "y", "SEASON_LENGTH": 4}, "residual"),
    "congruent": ({"DEPENDENT": "y", "EXPLANATORY": ["x"], "SEASON_LENGTH": 4}, "residual"),
    "hotspottrends": ({"FIELD": "y", "INFERENCE": 1}, "gi_z"),
}
MODELS = ["spacetimetrend", "star", "congruent"]


def inputs(algorithm, frame=None, **changes):
    frame = long_frame(DATA, QUARTERS) if frame is None else frame
    units = make_layer({"id": [f"u{unit:04}" for unit in range(36)]}, squares(6))
    own = ALGORITHMS[algorithm][0]
    return {"INPUT": make_layer(frame), "UNITS": units, **KEYS, **own, "REPORT": None, **changes}


def polish(table, period):
    path, units = data_path(f"powiats_{table}.csv"), data_path("powiats.gpkg")
    return {"INPUT": path, "ID_FIELD": "teryt", "TIME_FIELD": period, "UNITS": units}


def colour_at(layer, year, point):
    """What the map shows at a point when the temporal controller is on that year."""
    layer.loadDefaultStyle()  # On opening a file, QGIS switches its stored time settings off.
    settings = QgsMapSettings()
    settings.setLayers([layer])
    settings.setDestinationCrs(layer.crs())
    settings.setExtent(layer.extent())
    settings.setOutputSize(QSize(240, 240))
    settings.setIsTemporal(True)
    start, end = (QDateTime(QDate(y, 1, 1), QTime(0, 0)) for y in (year, year + 1))
    settings.setTemporalRange(QgsDateTimeRange(start, end, True, False))
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    pixel = settings.mapToPixel().transform(point.x, point.y)
    return job.renderedImage().pixelColor(int(pixel.x()), int(pixel.y())).name()


@pytest.mark.slow
@pytest.mark.parametrize(("given", "lags"), [(2, [1, 2]), (-1, [1, 2, 12, 13, 14])])
def test_polish_monthly_trend_and_star_equal_statsmodels(given, lags):
    options = {"FIELD": "unemp", "SEASON_LENGTH": 12, "TIME_LAGS": given}
    outcome = run("star", **polish("monthly", "month"), **options)
    used = [outcome[name] for name in ("DEGREE_USED", "SPACE_ORDER_USED", "TIME_LAGS_USED")]
    assert used == [2, 1, lags[-1]]
    units = geo_frame("powiats.gpkg")
    assert units.crs.is_projected
    long = outcome.frame().astype({"unemp": float})
    values = long.pivot(index="month", columns="teryt", values="unemp")[units["teryt"]].to_numpy()
    centres = np.column_stack([units.centroid.x, units.centroid.y])
    trend = sm.OLS(values.ravel(), trend_design(centres, 89, 2, 12)).fit()
    remainder = trend.resid.to_numpy().reshape(89, 380)
    ours = long.pivot(index="month", columns="teryt", values="remainder")[units["teryt"]]
    np.testing.assert_allclose(ours, remainder, atol=1e-7)
    design = star_design(remainder, libpysal_queen(units), 1, 14)
    design = design.filter(regex=f"_t({'|'.join(map(str, lags))})$").assign(intercept=1.0)
    peer = sm.OLS(trend.resid, design, missing="drop").fit()
    table = outcome.frame("COEFFICIENTS").set_index("term")
    np.testing.assert_allclose(table["estimate"], peer.params[table.index], rtol=1e-7)
    np.testing.assert_allclose(table["std_error"], peer.bse[table.index], rtol=1e-7)
    if given == 2:
        assert (table["robust_se"] > 3 * table["std_error"]).all()
    assert ("correlation of 0.40 at lag 12" in outcome.warnings) == (given == 2)
    assert "classical standard errors do not hold" in outcome.warnings
    assert "barely stationary" in outcome.warnings
    forecasts = outcome.frame("FORECASTS")
    assert forecasts["period"].value_counts().to_dict() == {f"2018-0{m}": 380 for m in (6, 7, 8)}


def test_polish_annual_link_between_unemployment_and_wages_is_only_in_the_simple_models():
    outcome = run("congruent", **polish("annual", "year"), DEPENDENT="unemp", EXPLANATORY=["wage"])
    wage = outcome.frame("STAGES").query("term == 'wage'").set_index("model")
    assert list(wage.index) == ["white_noise", "full", "naive", "with_trend"]
    assert wage.loc["naive", "p_value"] < 1e-100 and wage.loc["full", "robust_p"] > 0.05
    assert np.isnan(wage.loc["naive", "robust_p"])
    assert "no significant link with “wage”" in outcome.report
    assert all(f"Stage {number}:" in outcome.report for number in range(1, 7))


def test_polish_annual_hot_spots_equal_esda_and_the_tool_for_one_period():
    from esda import G_Local
    from libpysal.weights import Queen

    outcome = run("hotspottrends", **polish("annual", "year"), FIELD="unemp", PERMUTATIONS=19_999)
    units, long = geo_frame("powiats.gpkg"), outcome.frame().astype({"year": int, "unemp": float})
    year = long.query("year == 2011").set_index("teryt").loc[units["teryt"]]
    weights = Queen.from_dataframe(units, use_index=False)
    peer = G_Local(year["unemp"].to_numpy(), weights, "B", permutations=0, star=True)
    np.testing.assert_allclose(year["gi_z"], peer.Zs, rtol=1e-8)
    np.testing.assert_allclose(year["gi_padj"], np.minimum(380 * year["gi_p"], 1))
    layer = make_layer({"unemp": year["unemp"].to_numpy()}, units.geometry)
    single = run("hotspots", INPUT=layer, FIELD="unemp", PERMUTATIONS=19_999, REPORT=None).frame()
    assert list(year["gi_class"]) == list(single["gi_class"])
    patterns = outcome.frame("PATTERNS").set_index("teryt")
    hot = (long["gi_class"] == "HOT").groupby(long["teryt"]).sum()
    assert hot.sum() > 0 and hot.to_dict() == patterns["n_hot"].to_dict()


def test_the_temporal_controller_shows_one_period_of_hot_spots(tmp_path):
    values = np.random.default_rng(0).normal(size=(3, 12, 12))
    values[:, 2:6, 2:6] += np.reshape([6, 0, -6], (3, 1, 1))
    table = long_layer({"y": values.reshape(3, 144)}, squares(12), [2010, 2011, 2012])
    outcome = run("hotspottrends", INPUT=table, **KEYS, FIELD="y", OUTPUT=tmp_path / "o.gpkg")
    shown = [
        colour_at(outcome.layer(), year, squares(12)[39].centroid) for year in range(2009, 2014)
    ]
    assert shown == ["#ffffff", "#b2182b", "#eeeeee", "#2166ac", "#ffffff"]
    assert outcome.frame("PATTERNS")["pattern"][39] == "REVERSED_COLD"
    assert "Cold spot that was hot" in legend(outcome.layer("PATTERNS"))


def test_the_temporal_controller_shows_forecasts_after_the_data(tmp_path):
    table = long_layer(DATA, squares(6), range(1990, 2014))
    paths = {"OUTPUT": tmp_path / "o.gpkg", "FORECASTS": tmp_path / "f.shp", "REPORT": None}
    outcome = run("star", INPUT=table, **KEYS, FIELD="y", HORIZON=2, **paths)
    point = squares(6)[14].centroid
    for name, years in (("OUTPUT", [2013]), ("FORECASTS", [2014, 2015])):
        layer = outcome.layer(name)
        assert [y for y in range(2013, 2017) if colour_at(layer, y, point) != "#ffffff"] == years


def test_trend_fields_add_up_and_the_report_states_the_finding():
    outcome = run("spacetimetrend", **inputs("spacetimetrend", REPORT="TEMPORARY_OUTPUT"))
    frame = outcome.frame()
    np.testing.assert_allclose(frame["trend"] + frame["season"] + frame["remainder"], frame["y"])
    assert outcome["DEGREE_USED"] == 1
    assert "A trend of degree 1" in outcome.report and "(as in 2010Q2)" in outcome.report
    assert "do not quote them" in outcome.warnings


def test_congruent_reports_a_known_slope():
    outcome = run("congruent", **inputs("congruent", REPORT="TEMPORARY_OUTPUT"))
    slope = outcome.frame("COEFFICIENTS").set_index("term").loc["x"]
    assert abs(slope["estimate"] - 0.5) < 2 * slope["robust_se"] < 0.15
    assert f"a change of {slope['estimate']:+.3g} in “y”" in outcome.report
    assert "dependent variable" in refusal("congruent", **inputs("congruent", EXPLANATORY=["y"]))


def test_star_of_white_noise_without_a_forecast(tmp_path):
    frame = long_frame({"y": np.random.default_rng(0).normal(size=(24, 36))}, QUARTERS)
    changes = {"HORIZON": 0, "REPORT": "TEMPORARY_OUTPUT", "FORECASTS": tmp_path / "f.gpkg"}
    outcome = run("star", **inputs("star", frame, **changes))
    assert (outcome["TIME_LAGS_USED"], outcome["SPECTRAL_RADIUS"]) == (0, 0)
    assert "no significant dependence on earlier periods" in outcome.report
    assert not (tmp_path / "f.gpkg").exists()


def test_an_empty_hot_spot_result_is_explained():
    frame = long_frame({"y": np.tile(np.indices((6, 6)).sum(axis=0).ravel() % 3, (4, 1))})
    outcome = run("hotspottrends", **inputs("hotspottrends", frame, REPORT="TEMPORARY_OUTPUT"))
    assert outcome["N_PATTERNS"] == 0
    assert "no significant hot or cold spot in any period" in outcome.report


@pytest.mark.parametrize("algorithm", ALGORITHMS)
def test_shuffled_rows_text_numbers_and_odd_names_change_nothing(algorithm):
    own, column = ALGORITHMS[algorithm]
    expected = run(algorithm, **inputs(algorithm)).frame()[column]
    frame, name = long_frame(DATA, QUARTERS).sample(frac=1, random_state=0), '<b>$ВРП$</b> "{y}"'
    frame[name] = [repr(value).replace(".", ",") for value in frame.pop("y").tolist()]
    changes = {"FIELD" if "FIELD" in own else "DEPENDENT": name, "REPORT": "TEMPORARY_OUTPUT"}
    with language("pl"):
        outcome = run(algorithm, **inputs(algorithm, frame, **changes))
    np.testing.assert_allclose(outcome.frame()[column], expected[frame.index], atol=1e-9)
    assert name in outcome.report and "<b>" not in outcome.html


@pytest.mark.parametrize("algorithm", ALGORITHMS)
def test_a_weights_file_replaces_geometry(algorithm, tmp_path):
    ids = [f"u{unit:04}" for unit in range(36)]
    write_npz(Weights(rook_lattice(6).matrix, ids, id_field="id"), tmp_path / "w.npz")
    outcome = run(algorithm, **inputs(algorithm, UNITS=None, WEIGHTS=tmp_path / "w.npz"))
    assert outcome.frame()[ALGORITHMS[algorithm][1]].tail(36).notna().all()
    assert ("time only" in outcome.log) == (algorithm in MODELS)


@pytest.mark.parametrize("algorithm", MODELS)
def test_gaps_are_named_and_a_unit_with_one_can_be_left_out(algorithm):
    frame, column = long_frame(DATA, QUARTERS), ALGORITHMS[algorithm][1]
    assert "2012Q3" in refusal(algorithm, **inputs(algorithm, frame[frame["t"] != "2012Q3"]))
    frame.loc[40, "y"] = np.nan
    message = refusal(algorithm, **inputs(algorithm, frame))
    assert "u0004" in message and "2010Q2" in message
    dropped = run(algorithm, **inputs(algorithm, frame, GAPS=1)).frame()
    without = run(algorithm, **inputs(algorithm, frame[frame["id"] != "u0004"])).frame()
    assert dropped.query("id == 'u0004'")[column].isna().all()
    np.testing.assert_allclose(dropped.query("id != 'u0004'")[column], without[column])


def test_a_missing_value_costs_hot_spots_only_its_own_cell():
    frame = long_frame(DATA, QUARTERS)
    frame.loc[40, "y"] = np.nan
    result = run("hotspottrends", **inputs("hotspottrends", frame)).frame()
    assert list(result.index[result["gi_class"] == "NODATA"]) == [40]


@pytest.mark.parametrize("algorithm", ALGORITHMS)
def test_a_constant_field_is_named_and_a_cancel_leaves_nothing(algorithm, tmp_path):
    constant = long_frame({**DATA, "y": np.ones((24, 36))}, QUARTERS)
    assert "“y” has the same value" in refusal(algorithm, **inputs(algorithm, constant))
    run(algorithm, Feedback(cancel_at=40), **inputs(algorithm, OUTPUT=tmp_path / "o.gpkg"))
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("algorithm", ALGORITHMS)
@pytest.mark.parametrize("kind", ["outlier", "binary"])
def test_extreme_or_tied_values_give_finite_results(algorithm, kind):
    frame = long_frame(DATA, QUARTERS)
    if kind == "outlier":
        frame.loc[500, "y"] = 1e7
    else:
        frame["y"] = 1.0 * (np.random.default_rng(0).random(len(frame)) < 0.3)
    result = run(algorithm, **inputs(algorithm, frame)).frame()
    assert np.isfinite(pd.to_numeric(result[ALGORITHMS[algorithm][1]].tail(36 * 20))).all()
