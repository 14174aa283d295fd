"""Seasonal lags, rates and logs in the panel tools, and that their advice can be followed."""

import re

import numpy as np
import pytest
import statsmodels.api as sm
from scipy import signal

from accuracy_studies import spacetime as studies
from spatial_econometrics import api
from spatial_econometrics.core.spacetime.hot_spot_patterns import slope_p_values
from spatial_econometrics.core.spacetime.space import Space
from spatial_econometrics.core.spacetime.star import StarSettings, fit_star
from spatial_econometrics.core.spacetime.trend import TrendSettings, space_time_trend
from spatial_econometrics.i18n import tr
from support.data import squares
from support.panels import long_layer, simulate
from support.qgis import refusal, run

pytestmark = pytest.mark.filterwarnings("ignore::spatial_econometrics.api.AnalysisWarning")
KEYS = {"ID_FIELD": "id", "TIME_FIELD": "t"}


def monthly(seed=0, periods=72, seasonal=0.4):
    noise = studies.process(np.random.default_rng(seed), periods, False, seasonal)
    return studies.trend(periods, 12) + noise


def said(result):
    return " ".join(result.warnings)


def headline(result):
    text = " ".join(map(tr, result.page.finding))
    assert 2 <= len(re.findall(r"\.(?: |$)", text)) <= 3, text
    return text


def test_star_recovers_a_seasonal_memory():
    result = studies.run("star", {"y": monthly()}, "y", season_length=12)
    found = result.coefficients.set_index("term")["corrected"][1:]
    truth = {
        "L0_t1": 0.5,
        "L1_t1": 0.3,
        "L0_t12": 0.4,
        "L1_t12": 0,
        "L0_t13": -0.2,
        "L1_t13": -0.12,
    }
    assert found.to_dict() == pytest.approx(truth, abs=0.05)
    assert result.time_lags_used == 13 and "still have a correlation" not in said(result)
    assert "(lag 12)" in headline(result)


def test_a_seasonal_memory_that_the_given_lags_miss_is_reported_with_a_cure():
    values, options = {"y": monthly()}, {"season_length": 12, "space_order": 1, "horizon": 0}
    result = studies.run("star", values, "y", time_lags=1, **options)
    residuals = result.details.fit.residuals
    peer = np.corrcoef(residuals[12:].ravel(), residuals[:-12].ravel())[0, 1]
    assert result.details.memory.correlations[11] == pytest.approx(peer, abs=0.02)
    assert "at lag 12" in said(result) and "Set the time lags to 13." in said(result)
    assert "at lag" not in said(studies.run("star", values, "y", time_lags=13, **options))


def test_two_cycles_are_too_few_for_the_seasonal_lag_but_it_is_checked():
    result = studies.run("star", {"y": monthly(periods=30)}, "y", season_length=12, horizon=0)
    assert "too short to try the seasonal lag (12)" in " ".join(result.notes)
    assert "at lag 12" in said(result)


def test_fitted_seasons_are_not_mistaken_for_a_seasonal_memory():
    def found(seed, seasonal):
        random = np.random.default_rng(seed)
        shocks = random.normal(size=(48, 100)) + random.normal(size=(48, 1))
        shocks[12:] += seasonal * shocks[:-12]
        space, series = Space(studies.grid()[1]), signal.lfilter([1], [1, -0.6], shocks, axis=0)
        trend = space_time_trend(series, space, TrendSettings(1, 12), "y")
        model = fit_star(trend.remainder, space, StarSettings(season_length=12), "y")
        return bool(model.seasonal_lags or model.memory.worst(0.05) == 12)

    assert sum(found(seed, 0) for seed in range(15)) <= 2
    assert found(0, -0.5) and found(0, 0.8)


def test_the_congruent_model_takes_in_the_seasonal_lag_and_has_a_short_headline():
    values = {"x": monthly(1, seasonal=0), "z": monthly(2, seasonal=0), "y": monthly()}
    result = studies.run("congruent", values, "y", ["x", "z"], season_length=12)
    assert result.details.reduced.fit.table()["L0_t12_y"] == pytest.approx(0.4, abs=0.05)
    assert result.check_p > 0.05 and "no significant link" in headline(result)
    short = studies.run(
        "congruent", {k: v[:33] for k, v in values.items()}, "y", "x", season_length=12
    )
    assert short.check_p < 0.05 and "residual check fails" in headline(short)


@pytest.mark.parametrize("periods", [6, 12, 60, 500])
@pytest.mark.parametrize(("memory", "noise"), [(0.97, 0), (1, 0), (1, 1.5)])
def test_a_series_near_a_unit_root_is_rarely_a_trend(periods, memory, noise):
    shocks, blur = np.random.default_rng(periods).normal(size=(2, periods, 1500))
    z = signal.lfilter([1], [1, -memory], shocks, axis=0) + noise * blur
    assert (slope_p_values(z, np.arange(periods)) <= 0.05).mean() <= 0.08


def test_the_trend_test_of_a_short_walk_is_the_t_test_of_its_steps():
    from scipy import stats

    z = np.array([[0.0], [1.1], [2.6], [3.2]])
    expected = stats.ttest_1samp(np.diff(z[:, 0]), 0).pvalue
    assert slope_p_values(z, np.arange(4))[0] == pytest.approx(expected)


def test_each_periods_rates_are_tested_as_the_tool_for_one_period_tests_them():
    from esda.smoothing import assuncao_rate

    random = np.random.default_rng(0)
    people = random.integers(200, 5000, (3, 100)).astype(float)
    cases = random.poisson(people * np.where((studies.EAST < 3) & (studies.NORTH < 3), 0.04, 0.01))
    people[0, 99] = 0
    layer = long_layer({"cases": cases, "people": people}, squares(10))
    outcome = run("hotspottrends", INPUT=layer, **KEYS, FIELD="cases", POPULATION_FIELD="people")
    frame = outcome.frame()
    assert list(frame.index[frame["gi_class"] == "NODATA"]) == [99]
    assert "1 row has a population of zero" in outcome.warnings
    assert outcome.frame("PATTERNS")["pattern"][11] == "PERSISTENT_HOT"
    scores = studies.grid()[0].assign(z=assuncao_rate(cases[2], people[2]).ravel())
    np.testing.assert_allclose(frame["gi_z"][200:], api.hot_spots(scores, "z").frame["gi_z"])
    layer = long_layer({"cases": cases - 3, "people": people}, squares(10))
    options = {"FIELD": "cases", "POPULATION_FIELD": "people"}
    assert "negative values" in refusal("hotspottrends", INPUT=layer, **KEYS, **options)


def test_rates_of_small_populations_are_pointed_out_and_the_advice_removes_their_spots():
    people = np.tile(np.where(studies.EAST < 4, 37, 50_000), (4, 1))
    cases = np.random.default_rng(0).poisson(0.03 * people)
    values = {"rate": cases / people, "cases": cases, "people": people}
    assert "with a population field" in said(studies.run("hot_spot_trends", values, "rate"))
    followed = studies.run("hot_spot_trends", values, "cases", population_field="people")
    assert followed.n_patterns == 0 and "population field" not in said(followed)


def test_logs_and_squares_equal_least_squares_with_unit_dummies():
    random = np.random.default_rng(0)
    a, b, noise = random.lognormal(size=(5, 25)), *random.normal(2, 1, size=(2, 5, 25))
    y = np.exp(0.5 * np.log(a) + 0.3 * b - 0.1 * b**2 + 0.1 * noise + random.normal(size=25))
    options = {"DEPENDENT": "y", "EXPLANATORY": ["a", "b"], "LOG_FIELDS": ["y", "a"], **KEYS}
    layer = long_layer({"y": y, "a": a, "b": b}, squares(5))
    outcome = run("panelregression", INPUT=layer, SQUARE_FIELDS=["b"], **options)
    columns = [np.log(a).ravel(), b.ravel(), b.ravel() ** 2, np.tile(np.eye(25), (5, 1))]
    peer = sm.OLS(np.log(y).ravel(), np.column_stack(columns)).fit()
    table, impacts = outcome.frame("COEFFICIENTS"), outcome.frame("IMPACTS").set_index("term")
    assert list(table["term"]) == ["log(a)", "b", "b^2"] and list(impacts.index) == ["log(a)", "b"]
    np.testing.assert_allclose(table[["estimate", "std_error"]].T, [peer.params[:3], peer.bse[:3]])
    at_mean = peer.t_test(np.r_[0, 1, 2 * b.mean(), np.zeros(25)])
    expected = [at_mean.effect.item(), at_mean.sd.item()]
    np.testing.assert_allclose(impacts.loc["b", ["total", "total_se"]].astype(float), expected)
    assert f"Where a is 1% higher, y is {100 * (1.01 ** peer.params[0] - 1):.2f}%" in outcome.report
    a[1, 3] = 0
    layer = long_layer({"y": y, "a": a, "b": b}, squares(5))
    assert "feature id 29" in refusal("panelregression", INPUT=layer, **options)


def panel_values(**truth):
    y, x = simulate(studies.grid()[1].standardised(), 6, seed=1, **truth)
    return {"y": y, "x": x[..., 0], "area": np.tile(x[0, :, 1], (6, 1))}


def test_advice_to_use_unit_effects_names_what_they_absorb():
    values = panel_values(tied=1, times=0)
    result = studies.run("panel_regression", values, "y", ["x", "area"], effects="random")
    assert "fixed effects. Leave out what those effects absorb: “area”." in said(result)
    assert "other panel effects" in headline(result)
    followed = studies.run("panel_regression", values, "y", "x", effects="unit")
    assert "changes within each unit" in headline(followed)


def test_advice_to_cluster_leads_to_a_model_that_can():
    values, options = panel_values(ar=0.8, times=0), {"effects": "random"}
    result = studies.run("panel_regression", values, "y", "x", model="sem", **options)
    assert "Choose SDM, and turn on" in said(result)
    followed = studies.run(
        "panel_regression", values, "y", "x", model="sdm", robust=True, **options
    )
    assert "correlated over time" not in said(followed)


def test_errors_that_alternate_are_not_said_to_persist():
    values = panel_values(ar=-0.6, times=0)
    result = studies.run("panel_regression", values, "y", "x")
    assert "change sign" in said(result) and "clustered by unit" in said(result)
    assert "persist" not in " ".join([headline(result), *result.notes])


def test_a_panel_at_the_bound_is_not_sent_to_a_trend_surface():
    values = panel_values(times=30)
    result = studies.run("panel_regression", values, "y", "x", model="sem")
    assert "bound" in said(result) and "Try time effects" in said(result)
    followed = studies.run("panel_regression", values, "y", "x", model="sem", effects="both")
    assert "bound" not in said(followed)


@pytest.mark.parametrize("tool", ["space_time_trend", "star", "hot_spot_trends"])
def test_a_headline_is_two_or_three_sentences(tool):
    noise = np.random.default_rng(0).normal(size=(8, 100))
    options = {"inference": "normal_conditional"} if tool == "hot_spot_trends" else {}
    for values in (noise, monthly(periods=8)):
        assert "“y”" in headline(studies.run(tool, {"y": values}, "y", **options))


@pytest.mark.slow
@pytest.mark.parametrize("name", studies.STUDIES)
def test_a_few_draws_agree_with_the_stated_rates(name):
    # One dynamic row's 17 rejections in 300 fall early under its seed, so it runs whole.
    for row in studies.study(name, 1 if name == "dynamic" else 0.08):
        low, high = row.interval
        if row.stated == "95%" and name != "serial panel":
            assert high >= 0.93, row
        elif row.stated in ("5%", "10%") and "χ²" not in row.simulation:  # Known to be liberal.
            assert low <= int(row.stated[:-1]) / 100, row
        elif name in ("seasonal lag", "serial panel"):
            assert row.rate > 0.7, row
        elif name == "markov pull":
            assert low > 0.05, row
        elif name == "dynamic uncorrected":
            assert high < 0.93, row
