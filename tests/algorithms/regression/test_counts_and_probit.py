"""`countregression` and `probit`, as their users run them."""

import geopandas
import numpy as np
import pandas as pd
import pytest

from accuracy_studies import counts as studies
from spatial_econometrics import api
from support.data import data_path, reference, squares
from support.qgis import legend, make_layer, refusal, run

COUNTS = {"DEPENDENT": "y", "EXPLANATORY": ["x"], "EXPOSURE_FIELD": "e"}
YES_NO = {"DEPENDENT": "open", "EXPLANATORY": ["x"]}


def town(geometry=True, **cells):
    """`cells` change the sixth row."""
    random, n = np.random.default_rng(0), 100
    x, exposure, wave = (
        random.normal(size=n),
        random.uniform(500, 4000, n),
        np.sin(np.arange(n) / 9),
    )
    table = pd.DataFrame({"x": x, "e": exposure})
    table["y"] = random.poisson(exposure / 100 * np.exp(0.3 * x + 0.5 * wave)).astype(float)
    table["open"] = np.where(x + 1.5 * wave + random.normal(size=n) > 0, "да", "нет")
    for name, value in cells.items():
        table.loc[5, name] = value
    return make_layer(table, squares(10) if geometry else None)


@pytest.mark.parametrize(
    ("model", "name"), list(enumerate(["poisson_car", "poisson", "negative_binomial"]))
)
def test_tokyo(model, name):
    outcome = run(
        "countregression",
        INPUT=data_path("tokyo.gpkg"),
        DEPENDENT="deaths",
        EXPLANATORY=["OCC_TEC", "OWNH", "POP65", "UNEMP"],
        EXPOSURE_FIELD="expected",
        MODEL=model,
        WEIGHTS=data_path("tokyo.gal"),
        ID_FIELD="id",
        REPORT=None,
    )
    expected = reference("tokyo_counts.csv").query("model == @name").set_index("term")
    found = outcome.frame("COEFFICIENTS").set_index("term")
    for column in ("estimate", "std_error"):
        np.testing.assert_allclose(found[column], expected.loc[found.index, column], rtol=2e-5)
    np.testing.assert_allclose(found["rate_ratio"], np.exp(found["estimate"]))
    assert ("too narrow" in outcome.warnings) == (name == "poisson")
    if name == "poisson_car":
        assert outcome["PRECISION"] == pytest.approx(expected.loc["precision", "estimate"], 1e-4)
        np.testing.assert_allclose(
            outcome.frame()["risk"], reference("tokyo_risk.csv")["risk"], 1e-5
        )


def test_katrina():
    expected = reference("katrina_probit.csv")
    outcome = run(
        "probit",
        INPUT=data_path("katrina.csv"),
        DEPENDENT="y2",
        EXPLANATORY=expected["term"][1:-1].tolist(),
        WEIGHTS=data_path("katrina.gal"),
        ID_FIELD="id",
    )
    found = outcome.frame("COEFFICIENTS")
    assert found["term"].tolist() == expected["term"].tolist()
    assert (abs(found["estimate"] - expected["estimate"]) < 0.3 * expected["std_error"]).all()
    # The reference is a sampled posterior, whose long lower tail in ρ a curvature does not see.
    np.testing.assert_allclose(found["std_error"], expected["std_error"], rtol=0.11)
    assert "“flood_depth” is 1 higher" in outcome.report
    assert "2.6 percentage points lower (95% interval 1.1 to 4.1)" in outcome.report


def test_a_disease_map_needs_no_variables():
    outcome = run("countregression", INPUT=town(), DEPENDENT="y", EXPOSURE_FIELD="e")
    found = outcome.frame()
    np.testing.assert_allclose(found["fitted"], found["risk"] * found["e"])
    assert found["fitted"].sum() == pytest.approx(found["y"].sum())
    above = found["risk"] > found["y"].sum() / found["e"].sum()
    assert ((found["p_exceed"] > 0.5) == above).all()
    assert f"in {(found['p_exceed'] >= 0.95).sum()} of the 100 features" in outcome.report
    assert any("95% or more" in label for label in legend(outcome.layer()))
    assert not outcome.warnings


@pytest.mark.parametrize("model", [0, 1, 2])
def test_a_missing_count_is_predicted(model):
    outcome = run("countregression", INPUT=town(y=np.nan), **COUNTS, MODEL=model, PREDICT=True)
    found = outcome.frame()
    row = found.loc[5]
    assert found["predicted"].notna().sum() == 1 and np.isnan(row["fitted"])
    assert row["predicted"] == pytest.approx(row["risk"] * row["e"])
    assert (
        row["pred_low"]
        < row["risk_low"] * row["e"]
        < row["risk_high"] * row["e"]
        < row["pred_high"]
    )
    assert "predicted for 1 feature" in outcome.report and "OLS on the rates" in outcome.report


def test_nothing_to_predict_is_said():
    assert (
        "Nothing was predicted"
        in run("countregression", INPUT=town(), **COUNTS, PREDICT=True).warnings
    )


def test_a_feature_without_exposure_is_left_out():
    outcome = run("countregression", INPUT=town(y=0, e=0), **COUNTS, REPORT=None)
    assert "1 feature has no exposure" in outcome.warnings
    assert outcome.frame()["risk"].isna().tolist() == [row == 5 for row in range(100)]


@pytest.mark.parametrize(
    ("cells", "told"),
    [
        ({"y": -2}, "negative"),
        ({"y": 2.5}, "fractions"),
        ({"e": -3}, "cannot be negative"),
        ({"e": 0}, "rate infinite"),
    ],
)
def test_impossible_counts_are_located(cells, told):
    message = refusal("countregression", INPUT=town(**cells), **COUNTS, NO_DATA="none")
    assert told in message and "feature id 6" in message


def test_a_third_value_is_shown():
    message = refusal("probit", INPUT=town(open="может"), **YES_NO)
    assert "it has 3: “да”, “может”, “нет”" in message


@pytest.mark.parametrize(("tool", "fields"), [("countregression", COUNTS), ("probit", YES_NO)])
def test_a_plain_model_warns_of_clustered_residuals_and_also_runs_on_a_table(tool, fields):
    mapped = run(tool, INPUT=town(), **fields, MODEL=1)
    assert "Neighbours have similar residuals" in mapped.warnings
    table = run(tool, INPUT=town(geometry=False), **fields, MODEL=1)
    pd.testing.assert_frame_equal(table.frame("COEFFICIENTS"), mapped.frame("COEFFICIENTS"))


def test_the_headline_says_when_a_model_does_not_suit():
    random, n = np.random.default_rng(0), 600
    x, west = random.normal(size=n), np.repeat(np.arange(n // 2), 2) * 10 + np.arange(n) % 2
    hidden = (x + random.normal(size=n)).reshape(-1, 2) @ [[1, 0.7], [0.7, 1]]
    table = geopandas.GeoDataFrame(
        {"id": np.arange(n), "x": x, "open": 1 * (hidden.ravel() > 0)},
        geometry=geopandas.points_from_xy(west, 0 * west, crs=2180),
    )
    table["y"] = random.poisson(10 * np.exp(np.repeat(x[::2], 2)))
    with pytest.warns(api.AnalysisWarning):
        pairs = {"weights": api.distance_weights(table, k=1, id_field="id").weights}
        lagged = api.probit(table, "open", ["x"], **pairs)
        plain = api.probit(table, "open", ["x"], model="plain", **pairs)
        counts = api.count_regression(table, "y", model="negative_binomial", **pairs)
    assert "so few neighbours" in lagged.finding
    assert "similar residuals" in plain.finding and "similar residuals" in counts.finding


def test_the_probit_says_which_value_is_yes():
    outcome = run("probit", INPUT=town(), **YES_NO)
    assert "“да” counts as yes" in outcome.report and "points higher" in outcome.report
    assert outcome["RHO"] > 0.3 and outcome.frame()["prob"].between(0, 1).all()


@pytest.mark.slow
@pytest.mark.filterwarnings("ignore::UserWarning")
def test_intervals_cover():
    for row in studies.rows(0.03):
        low, high = row.interval
        assert high > 0.92 and (low < 0.97 or "predictions" in row.simulation), str(row)
