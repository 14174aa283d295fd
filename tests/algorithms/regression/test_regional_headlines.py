"""The opening sentences are true and short, and the advice can be followed."""

from functools import partial

import geopandas
import numpy as np
import pandas as pd
import processing
import pytest
import shapely

from spatial_econometrics import api
from spatial_econometrics.core.regression.process import SpatialProcess
from support.data import data_path, geo_frame, squares
from support.nested import nested
from support.qgis import make_layer, refusal, run

pytestmark = pytest.mark.filterwarnings("ignore::spatial_econometrics.api.AnalysisWarning")


def headline(result):
    text = " ".join(map(str, result.page.finding))
    assert len(text.split(". ")) <= 3
    return text


@pytest.fixture(scope="module")
def powiats():
    return geo_frame("powiats.gpkg")


@pytest.mark.parametrize("options", [{}, {"clubs": True, "explanatory": "workage"}])
def test_polish_unemployment_did_not_converge(powiats, options):
    years = pd.read_csv(data_path("powiats_annual.csv"), dtype={"teryt": str})
    wide = years.pivot(index="teryt", columns="year", values="unemp").add_prefix("u")
    result = api.convergence(powiats.join(wide, on="teryt"), "u2007", "u2016", years=9, **options)
    assert result.details.catches_up and not result.details.converges
    assert "the two measures disagree" in headline(result) and "a year" not in headline(result)


@pytest.mark.parametrize(
    ("kept", "shock", "expected"),
    [
        (0.5, 0.2, "The features converged"),
        (0.5, 0.87, "did not clearly narrow although"),
        (0.5, 2, "widened although"),
        (1.5, 0.2, "The features diverged"),
        (1, 0.1, "no evidence that"),
    ],
)
def test_the_verdict_weighs_the_slope_and_the_spread(kept, shock, expected):
    start, noise = np.linalg.qr(np.random.default_rng(0).normal(size=(144, 2)))[0].T
    levels = {"a": np.exp(start), "b": np.exp(1 + kept * start + shock * noise)}
    frame = geopandas.GeoDataFrame(levels, geometry=squares(12), crs=2180)
    text = headline(api.convergence(frame, "a", "b", years=10))
    assert expected in text and ("half-life" in text) == (expected == "The features converged")


def test_many_variables_still_give_three_sentences(powiats):
    model = powiats, "unemp", ["wage", "workage", "pop", "wage2006"]
    assert "95% interval" in headline(api.quasi_congruent(*model))
    assert "few groups" in headline(api.aggregation_effect(*model, "voivod"))
    assert "too few to rely on λ" in headline(
        api.hierarchical(*model, group_field="voivod", model="hsar")
    )


def test_a_dropped_variable_keeps_its_impacts_and_the_rest_get_wider_errors():
    y, x, idle = np.random.default_rng(2).normal(size=(3, 225))
    layer = make_layer({"y": y + x, "x": x, "idle": idle}, squares(15))
    outcome = run("quasicongruent", INPUT=layer, DEPENDENT="y", EXPLANATORY=["x", "idle"])
    final, plain = outcome.frame("COEFFICIENTS"), outcome.frame("STAGES").query("stage=='reduced'")
    assert "idle" not in list(final["term"])
    assert list(outcome.frame("IMPACTS")["term"]) == ["x", "idle"]
    assert (final["std_error"].to_numpy() > plain["std_error"].to_numpy()).all()


def test_gwrs_advice_works():
    places = np.random.default_rng(0).uniform(0, 1e4, (150, 2))
    side = 1.0 * (places[:, 0] > 5000)
    layer = make_layer({"y": np.sin(places[:, 1]), "side": side}, shapely.points(places))
    model = {"INPUT": layer, "DEPENDENT": "y", "EXPLANATORY": ["side"]}
    assert "Use a wider bandwidth" in run("gwr", BANDWIDTH=20, REPORT=None, **model).warnings
    wider = run("gwr", BANDWIDTH=140, **model)
    assert not wider.warnings


def test_gwr_does_not_take_alike_neighbours_for_effects_that_vary(powiats):
    process = SpatialProcess(api.contiguity_weights(powiats).weights.standardised())
    x, y = process.solve(0.7, np.random.default_rng(0).normal(size=(len(powiats), 2))).T
    result = api.gwr(powiats.assign(x=x, y=y), "y", "x")
    assert result.aicc < result.details.global_fit.aicc - 20
    assert "neighbours are alike" in headline(result) and "maps are grey" in headline(result)
    assert "standard errors are too small" in result.summary()
    lenient = api.gwr(powiats.assign(x=x, y=y), "y", "x", bandwidth=27, alpha=0.5)
    assert "can produce by chance" in headline(lenient)


def test_left_over_dependence_gets_advice_that_can_be_followed():
    frame = geopandas.GeoDataFrame(geometry=squares(15), crs=2180)
    row, column = np.divmod(np.arange(225), 15)
    x, noise = np.random.default_rng(0).normal(size=(2, 225))
    frame = frame.assign(x=x, y=5 * x + noise + (row - 7) ** 2 / 8, g=row // 3 * 5 + column // 3)
    for tool in (api.quasi_congruent, partial(api.aggregation_effect, group_field="g")):
        said = " ".join(tool(frame, "y", "x", max_trend_degree=0).warnings)
        assert "a higher trend degree" in said and "more spatial terms" not in said
    assert "dependence is left" not in " ".join(api.quasi_congruent(frame, "y", "x").warnings)


def test_hsar_finds_a_maximum_at_the_upper_edge_of_lambda():
    row, column = np.divmod(np.arange(400), 20)
    random, codes = np.random.default_rng(0), row // 5 * 4 + column // 5
    frame = geopandas.GeoDataFrame({"g": codes}, geometry=squares(20), crs=2180)
    for _ in range(5):
        y = codes // 4 + codes % 4 + random.normal(size=400)
        result = api.hierarchical(frame.assign(y=y), "y", group_field="g", model="hsar")
        assert result.lambda_ == pytest.approx(0.99, abs=1e-4)
        assert "edge of its range" in " ".join(result.warnings)


def test_the_hierarchical_models_advice_works(tmp_path):
    data = nested(rho=0, lambda_=0.5, variance=1)
    columns = {"y": data.y, "a": data.x[:, 0], "g": data.labels}
    layer = make_layer({**columns, "two": data.codes % 2, "four": data.codes % 4}, squares(18))
    model = {"DEPENDENT": "y", "EXPLANATORY": ["a"], "INPUT": layer}
    plain = run("hierarchical", GROUP_FIELD="g", **model)
    assert 'mean("variable", "group")' in plain.report
    formula = {"FIELD_NAME": "mean_a", "FORMULA": 'mean("a", "g")', "OUTPUT": "memory:"}
    means = processing.run("native:fieldcalculator", {"INPUT": layer, **formula})["OUTPUT"]
    quiet = {**model, "REPORT": None}
    within = {**quiet, "INPUT": means, "EXPLANATORY": ["a", "mean_a"]}
    slope = run("hierarchical", GROUP_FIELD="g", **within).frame("COEFFICIENTS")["estimate"][1]
    centred = pd.DataFrame(columns).groupby("g").transform(lambda values: values - values.mean())
    assert slope == pytest.approx(np.polyfit(centred["a"], centred["y"], 1)[0])

    path = tmp_path / "groups.npz"
    run("contiguityweights", INPUT=plain.layer("GROUPS"), ID_FIELD="g", OUTPUT=path, REPORT=None)
    assert run("hierarchical", GROUP_FIELD="g", MODEL=3, GROUP_WEIGHTS=path, **quiet)["LAMBDA"]

    assert "without λ" in refusal("hierarchical", GROUP_FIELD="four", MODEL=1, **quiet)
    assert run("hierarchical", GROUP_FIELD="four", MODEL=2, **quiet)["RHO"]
    assert "as an explanatory variable" in refusal("hierarchical", GROUP_FIELD="two", **quiet)
    assert run("regression", **{**quiet, "EXPLANATORY": ["a", "two"]})["AIC"]


@pytest.mark.parametrize(
    ("algorithm", "options"),
    [
        ("quasicongruent", {"DEPENDENT": "y", "EXPLANATORY": ["x"]}),
        ("aggregationeffect", {"DEPENDENT": "y", "EXPLANATORY": ["x"], "GROUP_FIELD": "block"}),
        ("convergence", {"START_FIELD": "x", "END_FIELD": "y", "MODEL": 2}),
    ],
)
def test_robust_errors_are_advised_and_can_be_had(algorithm, options):
    random, (row, column) = np.random.default_rng(0), np.divmod(np.arange(144), 12)
    x = random.uniform(1, 3, 144)
    y = 50 + 8 * x + x**2 * random.normal(size=144)
    layer = make_layer({"y": y, "x": x, "block": row // 3 * 4 + column // 3}, squares(12))
    plain, robust = (
        run(algorithm, INPUT=layer, ROBUST=ticked, REPORT=None, **options)
        for ticked in (False, True)
    )
    assert "robust standard errors" in plain.warnings
    assert "robust standard errors" not in robust.warnings
    table = "COMPARISON" if algorithm == "aggregationeffect" else "COEFFICIENTS"
    assert plain.frame(table)["std_error"][1] != robust.frame(table)["std_error"][1]
