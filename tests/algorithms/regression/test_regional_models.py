import numpy as np
import pytest
import shapely

from support.data import data_path, geo_frame, run_r, squares
from support.qgis import legend, make_layer, refusal, run
from support.regional import lattice, trending_pair

WAGES = {"START_FIELD": "wage2006", "END_FIELD": "wage", "YEARS": 11}


@pytest.fixture(scope="module")
def powiats():
    return data_path("powiats.gpkg")


def grid(**columns):
    """A 12 × 12 layer with y, x, and 16 blocks of 3 × 3 cells."""
    process, places = lattice(12)
    y, x = trending_pair(process, places, 1, np.random.default_rng(0))
    block = (places // 3 @ [1, 4]).astype(int)
    return make_layer({"y": y + 50, "x": x + 50, "block": block, **columns}, squares(12))


@pytest.mark.slow
def test_convergence_and_its_clubs_equal_r(powiats, tmp_path):
    script = f"""
    suppressMessages({{library(sf); library(spdep); library(spatialreg)}})
    d <- suppressWarnings(st_read("{powiats}", quiet = TRUE)); w <- nb2listw(poly2nb(d))
    g <- log(d$wage / d$wage2006) / 11; x <- log(d$wage2006); z <- c(scale(d$wage2006))
    club <- paste0(ifelse(z > 0, "H", "L"), ifelse(lag.listw(w, z) > 0, "H", "L"))
    sar <- lagsarlm(g ~ x, listw = w)
    cat(coef(lm(g ~ x))[2], sar$coefficients[2], impacts(sar, listw = w)$direct,
        errorsarlm(g ~ 0 + club + club:x, listw = w)$coefficients[5:8])
    """
    ols, sar, direct, *clubs = map(float, run_r(script, tmp_path).split())
    plain = run("convergence", INPUT=powiats, **WAGES)
    assert plain["BETA"] == pytest.approx(ols, rel=1e-5)
    assert plain["HALF_LIFE"] == pytest.approx(-11 * np.log(2) / np.log(1 + 11 * ols), rel=1e-5)
    assert "started lower grew faster" in plain.report
    lagged = run("convergence", INPUT=powiats, MODEL=2, REPORT=None, **WAGES)
    assert lagged["BETA"] == pytest.approx(sar, rel=1e-5)
    assert lagged["SPEED"] == pytest.approx(-np.log(1 + 11 * direct) / 11, rel=1e-5)
    split = run("convergence", INPUT=powiats, MODEL=3, CLUBS=True, **WAGES)
    np.testing.assert_allclose(split.frame("SPEEDS")["slope"], clubs, rtol=1e-4)
    assert split["SPEED"] is None
    assert legend(split.layer())[0] == "High among high (HH)"


@pytest.mark.parametrize("model", range(8))
def test_conditional_convergence_runs_with_every_model(powiats, model):
    options = {"MODEL": model, "EXPLANATORY": ["workage"], "REPORT": None}
    assert 10 < run("convergence", INPUT=powiats, **options, **WAGES)["HALF_LIFE"] < 60


def test_convergence_names_a_level_of_zero_and_doubts_a_single_year():
    layer = grid(zero=np.arange(144.0))
    message = refusal("convergence", INPUT=layer, START_FIELD="zero", END_FIELD="y")
    assert "“zero”" in message and "feature id 1." in message
    assert "years is 1" in run("convergence", INPUT=layer, START_FIELD="x", END_FIELD="y").warnings


@pytest.mark.parametrize("clubs", [False, True])
def test_an_island_has_no_quadrant(clubs):
    start, end = np.random.default_rng(0).uniform(1, 2, (2, 101))
    layer = make_layer({"a": start, "b": end}, [*squares(10), shapely.box(0, 0, 1, 1)])
    outcome = run("convergence", INPUT=layer, START_FIELD="a", END_FIELD="b", CLUBS=clubs)
    assert outcome.frame()["quadrant"].iloc[-1] == "ISLAND"


def test_quasi_congruent_shows_every_stage_and_each_dropped_term(powiats):
    outcome = run(
        "quasicongruent", INPUT=powiats, DEPENDENT="unemp", EXPLANATORY=["wage", "workage"]
    )
    stages = dict(list(outcome.frame("STAGES").groupby("stage")))
    final = outcome.frame("COEFFICIENTS")
    assert set(stages["structure"]["dependent"]) == {"unemp", "wage", "workage"}
    assert set(stages["full"]["term"]) == {*final["term"], *stages["dropped"]["term"]}
    assert list(final["estimate"]) == list(stages["reduced"]["estimate"])
    assert (stages["reduced"]["p_value"][1:] <= 0.05).all()
    assert (stages["dropped"]["p_value"] > 0.05).all()
    for step, term in enumerate(stages["dropped"]["term"], 1):
        assert f"{step} {term} " in outcome.report


def test_quasi_congruent_explains_an_empty_model():
    y, x = np.random.default_rng(2).normal(size=(2, 225))
    layer = make_layer({"y": y, "rho": x}, squares(15))
    outcome = run("quasicongruent", INPUT=layer, DEPENDENT="y", EXPLANATORY=["rho"])
    assert "show no clear link" in outcome.report
    assert outcome["RHO"] is None


@pytest.mark.parametrize("algorithm", ["quasicongruent", "aggregationeffect"])
def test_collinear_variables_are_named(algorithm):
    layer = grid(a=np.arange(144.0) % 7, b=np.arange(144.0) % 7 * 2)
    group = {"GROUP_FIELD": "block"} if algorithm == "aggregationeffect" else {}
    message = refusal(algorithm, INPUT=layer, DEPENDENT="y", EXPLANATORY=["a", "b"], **group)
    assert "“a”, “b”" in message


@pytest.mark.parametrize("group", ["subregion", "voivod"])
def test_the_groups_equal_a_layer_that_geopandas_dissolved(powiats, group):
    frame = geo_frame("powiats.gpkg")
    frame["unemp"] *= frame["pop"]
    rules = {"unemp": "sum", "pop": "sum", "wage": "mean"}
    merged = frame.assign(key=frame[group].astype(str)).dissolve("key", rules)
    merged["unemp"] /= merged["pop"]
    model = {"DEPENDENT": "unemp", "EXPLANATORY": ["wage"]}
    outcome = run(
        "aggregationeffect",
        INPUT=powiats,
        GROUP_FIELD=group,
        WEIGHT_FIELD="pop",
        MEAN_FIELDS=["wage"],
        **model,
    )
    np.testing.assert_allclose(outcome.frame()[["unemp", "wage"]], merged[["unemp", "wage"]])
    areas = [feature.geometry().area() for feature in outcome.layer().getFeatures()]
    np.testing.assert_allclose(areas, merged.area)

    fits = (
        outcome.frame("COMPARISON").set_index(["level", "weights", "term"])["estimate"].sort_index()
    )
    assert fits["groups", "contiguity", "rho"] < fits["units", "contiguity", "rho"]
    assert ("few observations" in outcome.warnings) == (group == "voivod")
    if group == "subregion":  # Among the voivodeships ρ stays only because it is protected.
        layer = make_layer(merged[["unemp", "wage"]].to_dict("list"), merged.geometry)
        alone = run("quasicongruent", INPUT=layer, REPORT=None, **model).frame("COEFFICIENTS")
        np.testing.assert_allclose(fits["groups", "contiguity"][alone["term"]], alone["estimate"])


def test_the_economic_models_use_the_weights_that_the_builder_gives(tmp_path):
    layer, model = grid(), {"DEPENDENT": "y", "EXPLANATORY": ["x"], "REPORT": None}
    run("attributeweights", INPUT=layer, FIELDS=["x"], METHOD=1, PAIRS=2, OUTPUT=tmp_path / "w.npz")
    alone = run("quasicongruent", INPUT=layer, WEIGHTS=tmp_path / "w.npz", **model)
    table = run("aggregationeffect", INPUT=layer, GROUP_FIELD="block", **model).frame("COMPARISON")
    ours = table.query("level == 'units' and weights == 'economic'")["estimate"]
    np.testing.assert_allclose(ours, alone.frame("COEFFICIENTS")["estimate"])


def test_sums_and_endogenous_distances_are_warned_of():
    layer = grid(residual=[None, *np.random.default_rng(1).uniform(1, 2, 143)])
    outcome = run(
        "aggregationeffect",
        INPUT=layer,
        DEPENDENT="y",
        EXPLANATORY=["residual"],
        GROUP_FIELD="block",
        SUM_FIELDS=["residual"],
        ECONOMIC_FIELDS=["y"],
    )
    for warning in ("missing from their groups' sums", "cannot be compared", "endogenous"):
        assert warning in outcome.warnings
    assert outcome.frame()["residual_2"].sum() == pytest.approx(
        sum(feature["residual"] or 0 for feature in layer.getFeatures())
    )


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"GROUP_FIELD": "half"}, "number of groups in “half” is 2"),
        ({"GROUP_FIELD": "own"}, "fewer than there are features"),
        ({"WEIGHT_FIELD": "half"}, "zero throughout"),
        ({"SUM_FIELDS": ["own"]}, "Check these: own"),
    ],
)
def test_unusable_groups_are_refused(options, cause):
    layer = grid(half=np.arange(144) // 72, own=np.arange(144))
    model = {"DEPENDENT": "y", "EXPLANATORY": ["x"], "GROUP_FIELD": "block"}
    assert cause in refusal("aggregationeffect", INPUT=layer, **{**model, **options})
