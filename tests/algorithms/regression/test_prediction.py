"""PREDICT, and the hints for outcomes that a linear model does not suit."""

import io

import numpy as np
import pandas as pd
import pytest
import statsmodels.formula.api as smf
from scipy import stats

from accuracy_studies import regression as study
from spatial_econometrics import api
from spatial_econometrics.core.regression.models import Model
from spatial_econometrics.core.regression.prediction import left_out_errors
from support.data import geo_frame, run_r
from support.qgis import legend, make_layer, refusal, run

pytestmark = pytest.mark.filterwarnings("ignore::spatial_econometrics.api.AnalysisWarning")

FULL = geo_frame("columbus.gpkg")[["POLYID", "CRIME", "INC", "HOVAL", "geometry"]]
FULL = FULL.assign(side=np.where(FULL.centroid.x > FULL.centroid.x.median(), "east", "west"))
HIDDEN = np.isin(np.arange(49), [6, 11, 12, 15, 27, 36])
GAPS = FULL.assign(CRIME=FULL["CRIME"].mask(HIDDEN))
WEIGHTS = api.contiguity_weights(FULL).weights
W = WEIGHTS.standardised().toarray()
FIELDS, ADDED = ["INC", "HOVAL"], ["predicted", "pred_low", "pred_high"]


def fitted(frame=GAPS, fields=FIELDS, **options):
    return api.regression(
        frame, "CRIME", fields, **{"weights": WEIGHTS, "predict": True, **options}
    )


def moments(terms, estimates, w, frame):
    """The mean of y and its covariance over σ², from the model's definition."""
    mean, rho, lambda_ = np.zeros(len(w)), np.zeros(len(w)), 0
    for term, value in zip(terms, estimates):
        name, _, regime = term.rstrip("]").partition("[")
        value = value * ((frame["side"] == regime).to_numpy() if regime else 1)
        if name == "rho":
            rho += value
        elif name == "lambda":
            lambda_ = value
        elif name.startswith("W_"):
            mean += value * (w @ frame[name[2:]])
        else:
            mean += value * (1 if name == "intercept" else frame[name].to_numpy())
    lag = np.linalg.inv(np.eye(len(w)) - rho[:, None] * w)
    root = lag @ np.linalg.inv(np.eye(len(w)) - lambda_ * w)
    return lag @ mean, root @ root.T


@pytest.mark.parametrize(
    "options",
    [
        *({"model": model} for model in Model),
        {"model": "SAC", "estimator": "gmm", "robust": True},
        {"model": "SDM", "regime_field": "side", "regime_rho": True},
    ],
    ids=str,
)
def test_predictions_are_the_conditional_normal_law(options):
    result = fitted(**options)
    fit, y = result.details.fit, FULL["CRIME"].to_numpy()[~HIDDEN]

    def conditional(estimates):
        mean, cov = moments(fit.terms, estimates, W, FULL)
        known, cross = np.linalg.inv(cov[~HIDDEN][:, ~HIDDEN]), cov[HIDDEN][:, ~HIDDEN]
        gap = y - mean[~HIDDEN]
        left = (cov[HIDDEN][:, HIDDEN] - cross @ known @ cross.T).diagonal()
        return mean[HIDDEN] + cross @ known @ gap, left * (gap @ known @ gap)

    values, spread = conditional(fit.estimates)
    steps = 1e-7 * np.eye(len(fit.terms))
    slopes = np.array([conditional(fit.estimates + step)[0] - values for step in steps]) / 1e-7
    df = len(y) - len(fit.terms)
    half = stats.t.ppf(0.975, df) * np.sqrt(
        spread / df + np.diag(slopes.T @ fit.covariance @ slopes)
    )
    found = result.frame[ADDED].to_numpy(float)
    np.testing.assert_allclose(found[HIDDEN].T, [values, values - half, values + half], atol=1e-3)
    assert np.isnan(found[~HIDDEN]).all()
    pd.testing.assert_frame_equal(
        result.coefficients, fitted(predict=False, **options).coefficients
    )


@pytest.mark.slow
def test_equal_to_spatialreg(tmp_path):
    GAPS.drop(columns="geometry").to_csv(tmp_path / "data.csv", index=False)
    np.savetxt(tmp_path / "w.txt", W > 0)
    script = """
    suppressMessages({library(spdep); library(spatialreg)})
    d <- read.csv("data.csv"); known <- !is.na(d$CRIME)
    links <- mat2listw(unname(as.matrix(read.table("w.txt"))), row.names(d))$neighbours
    whole <- nb2listw(links)
    for (durbin in c(FALSE, TRUE)) {
      fit <- lagsarlm(CRIME ~ INC + HOVAL, d[known, ], subset(whole, known), Durbin = durbin)
      new <- d[!known, c("INC", "HOVAL")]
      found <- predict(fit, new, whole, pred.type = "BP", legacy.mixed = FALSE, power = FALSE)
      cat(sprintf("%.9f", found), "\\n")
    }"""
    for model, peer in zip(("SAR", "SDM"), np.loadtxt(io.StringIO(run_r(script, tmp_path)))):
        np.testing.assert_allclose(fitted(model=model).frame["predicted"][HIDDEN], peer, rtol=1e-6)


def test_ols_with_logs_squares_dummies_and_a_trend_equals_statsmodels():
    data = GAPS.assign(x=GAPS.centroid.x, y=GAPS.centroid.y)
    peer = smf.ols("np.log(CRIME) ~ np.log(INC) + HOVAL + I(HOVAL**2) + side + x + y", data).fit()
    table = peer.get_prediction(data[HIDDEN]).summary_frame()
    forms = {"log_fields": ["CRIME", "INC"], "square_fields": ["HOVAL"], "trend_degree": 1}
    result = fitted(fields=[*FIELDS, "side"], **forms)
    expected = np.exp(table[["mean", "obs_ci_lower", "obs_ci_upper"]])
    np.testing.assert_allclose(result.frame[ADDED][HIDDEN].to_numpy(float), expected, rtol=1e-7)
    np.testing.assert_allclose(
        left_out_errors(result.details.fit), peer.get_influence().resid_press
    )


def test_left_out_errors_equal_refitting_without_each_feature():
    fit = fitted(FULL, model="SAC").details.fit
    y, cov = FULL["CRIME"].to_numpy(), moments(fit.terms, fit.estimates, W, FULL)[1]
    x = np.linalg.solve(np.eye(49) - fit.rho * W, np.column_stack([np.ones(49), FULL[FIELDS]]))
    for row, found in enumerate(left_out_errors(fit)):
        rest = np.arange(49) != row
        precision = np.linalg.inv(cov[rest][:, rest])
        beta = np.linalg.solve(x[rest].T @ precision @ x[rest], x[rest].T @ precision @ y[rest])
        guess = x[row] @ beta + cov[row, rest] @ precision @ (y - x @ beta)[rest]
        assert found == pytest.approx(y[row] - guess)


def test_in_qgis_with_a_map_and_a_report():
    layer = make_layer(pd.DataFrame(GAPS.drop(columns="geometry")), GAPS.geometry.to_numpy())
    given = {"INPUT": layer, "DEPENDENT": "CRIME", "EXPLANATORY": FIELDS, "PREDICT": True}
    outcome = run("regression", MODEL=2, **given)
    assert (outcome.frame()["predicted"].notna() == HIDDEN).all()
    assert "Not predicted" in str(legend(outcome.layer()))
    assert "CRIME is predicted for 6 features" in outcome.report
    assert "Cross-validated error" in outcome.report
    assert "left out" not in outcome.report
    assert "rows sum to one" in refusal("regression", MODEL=2, STANDARDISE=2, **given)


def test_what_cannot_be_predicted_is_named():
    new = GAPS.assign(side=GAPS["side"].mask(GAPS.index == 6, "north"))
    result = fitted(new, [*FIELDS, "side"], model="SEM")
    assert result.frame["predicted"].count() == 5
    assert any("“north”" in warning for warning in result.warnings)
    apart = GAPS.set_geometry(GAPS.geometry.mask(GAPS.index == 6, GAPS.translate(50)))
    result = fitted(apart, model="SAR", weights=None)
    assert result.frame["predicted"].count() == 5
    assert any("these have none: 6" in warning for warning in result.warnings)
    result = fitted(FULL, model="SAR")
    assert result.frame["predicted"].count() == 0
    assert "Nothing was predicted" in result.summary()


def test_a_feature_that_the_gaps_cut_off_does_not_make_predictions_depend_on_the_zero():
    gaps = FULL.assign(CRIME=FULL["CRIME"].mask(W[0] > 0))
    gaps["side"] = gaps["side"].mask(gaps.index == 0, "alone")
    frames = gaps, gaps.assign(CRIME=gaps["CRIME"] + 1000)
    near, far = (fitted(f, [*FIELDS, "side"], model="SAR").frame["predicted"] for f in frames)
    assert near.count() == (W[0] > 0).sum()
    np.testing.assert_allclose(far.dropna(), near.dropna() + 1000)


@pytest.mark.parametrize("model", [Model.SEM, Model.SDM])
def test_intervals_cover(model):
    assert 0.92 < np.mean(study.prediction(model, 10).outcomes) < 0.975


@pytest.mark.parametrize("tool", [api.regression, api.select_model])
def test_yes_no_and_count_outcomes_are_pointed_to_their_tools(tool):
    def hints(values):
        said = " ".join(tool(FULL.assign(y=values), "y", FIELDS, weights=WEIGHTS).warnings)
        return "(probit)" in said, "“Regression for counts”" in said

    assert hints(1 + (FULL["CRIME"] > 35)) == (True, False)
    assert hints(FULL["CRIME"] // 10) == (False, True)
    assert hints(1 + FULL["CRIME"] // 15) == hints(FULL["CRIME"].round()) == (False, False)


def test_a_trend_in_degrees_predicts_as_one_in_metres():
    boston = geo_frame("boston.gpkg")
    metres = boston.to_crs(26986)
    hidden = metres.centroid.x > metres.centroid.x.quantile(0.7)
    options = {"trend_degree": 2, "predict": True}
    first, second = (
        api.regression(frame.assign(y=frame["LOGVALUE"].mask(hidden)), "y", ["RM"], **options)
        for frame in (boston, metres)
    )
    np.testing.assert_allclose(
        first.frame["predicted"][hidden], second.frame["predicted"][hidden], atol=1e-3
    )


def test_a_known_island_does_not_widen_the_intervals():
    apart = GAPS.set_geometry(GAPS.geometry.mask(GAPS.index == 0, GAPS.translate(50)))
    apart["CRIME"] += 1000
    kept, removed = (
        fitted(frame, model="SAR", weights=None).frame[ADDED].dropna()
        for frame in (apart, apart.drop(index=0))
    )
    assert len(kept) == HIDDEN.sum()
    np.testing.assert_allclose(kept.to_numpy(float), removed.to_numpy(float))
