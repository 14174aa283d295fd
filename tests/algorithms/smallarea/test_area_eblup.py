import numpy as np
import pandas as pd
import pytest
import shapely

from support.data import data_path, reference, squares
from support.qgis import Feedback, language, legend, make_layer, refusal, run
from support.small_areas import FORMS, grid_effects, world


def settings(one, geometries=None, crs="EPSG:2180", **others):
    columns = {"y": one.direct, "v": one.variances, "x": one.x_means}
    layer = make_layer(columns, squares(6) if geometries is None else geometries, crs)
    return {"INPUT": layer, "FIELD": "y", "VARIANCE_FIELD": "v", "EXPLANATORY": ["x"], **others}


def published(name, **parameters):
    fields = {"FIELD": "direct", "VARIANCE_FIELD": "variance"}
    outcome = run("areaeblup", INPUT=data_path(f"{name}.csv"), **fields, **parameters)
    return outcome, outcome.frame(), reference(f"{name}_eblup.csv")


def test_milk_equals_sae():
    outcome, result, expected = published("milk", EXPLANATORY=["major2", "major3", "major4"])
    assert outcome["AREA_VARIANCE"] == pytest.approx(0.01855033, rel=1e-6)
    np.testing.assert_allclose(result[["eblup", "mse"]], expected[["eblup", "mse"]], rtol=1e-6)


def test_grapes_with_sar_effects_equal_sae():
    weights = {"CORRELATION": 1, "WEIGHTS": data_path("grapes.gal")}
    outcome, result, expected = published("grapes", EXPLANATORY=["area", "workdays"], **weights)
    assert (outcome["AREA_VARIANCE"], outcome["RHO"]) == pytest.approx((71.18917, 0.5826042), 1e-5)
    np.testing.assert_allclose(result["eblup"], expected["eblup"], atol=1e-5)
    np.testing.assert_allclose(result["mse"], expected["mse"], rtol=0.005)
    assert "Spatial EBLUP" in outcome.report and "are spatially correlated" in outcome.report


@pytest.mark.parametrize(("correlation", "variances", "suffix"), [(0, 0, "shp"), (1, 1, "gpkg")])
def test_direct_estimates_feed_it_as_they_are(correlation, variances, suffix, tmp_path):
    direct = run(
        "directestimates",
        INPUT=data_path("boston_survey.csv"),
        FIELD="income",
        AREA_FIELD="poltract",
        WEIGHT_FIELD="weight",
        AREAS=data_path("boston.gpkg"),
        AREAS_ID_FIELD="poltract",
        OUTPUT=tmp_path / f"direct.{suffix}",
        REPORT=None,
    )
    outcome = run(
        "areaeblup",
        INPUT=direct["OUTPUT"],
        FIELD="direct",
        VARIANCE_FIELD="direct_var",
        EXPLANATORY=["LSTAT", "RM"],
        CORRELATION=correlation,
        VARIANCES=variances,
        REPORT=None,
    )
    result, table = outcome.frame(), outcome.frame("COEFFICIENTS").set_index("term")
    assert (result["mse"] > 0).all() and result["eblup"].between(10, 100).all()
    assert (result["gamma"][result["n_sample"] == 0] == 0).sum() == outcome["N_UNSAMPLED"] == 12
    assert result["gamma"][result["n_sample"] == 1].between(0.001, 0.1).sum() == 8
    assert ("too noisy" in outcome.warnings) == (variances == 0)
    if variances == 1:
        assert (abs(table["estimate"] - [20, -0.7, 7]) < 3 * table["std_error"]).all()


def test_decay_range_is_in_kilometres_whatever_the_coordinates():
    one = world("decay", 6, 1)
    expected = one.fit("area", grid_effects("decay", 6)).model
    in_feet = squares(6, size=1000 / 0.3048006096, origin=(980_000, 190_000))
    in_degrees = squares(6, size=0.009013, origin=(179.98, 0))
    for geometries, crs in (
        (squares(6), "EPSG:2180"),
        (in_feet, "EPSG:2263"),
        (in_degrees, "EPSG:4326"),
    ):
        outcome = run("areaeblup", **settings(one, geometries, crs, CORRELATION=2))
        assert outcome["DECAY_RANGE"] == pytest.approx(expected.dependence, rel=0.01)
        assert outcome["RHO"] is None


def test_flags_follow_the_limit_and_are_hatched():
    outcome = run("areaeblup", **settings(world("independent", 6, 0), MAX_CV=6))
    result = outcome.frame()
    np.testing.assert_allclose(result["cv"], 100 * result["mse"] ** 0.5 / result["eblup"])
    assert (result["publish"] == np.where(result["cv"] > 6, "NO", "YES")).all()
    assert 0 < outcome["N_UNPUBLISHABLE"] == (result["cv"] > 6).sum() < 36
    assert "over 6%" in legend(outcome.layer())[-1]


@pytest.mark.parametrize("correlation", range(3))
def test_area_without_a_covariate_is_nodata_and_the_rest_equal_a_run_without_it(correlation):
    one = world(FORMS[correlation], 6, 1)
    one.x_means[0] = np.nan
    given = settings(one, CORRELATION=correlation, REPORT=None)
    result = run("areaeblup", **given).frame()
    given["INPUT"].dataProvider().deleteFeatures([1])
    pd.testing.assert_frame_equal(
        result[1:].reset_index(drop=True), run("areaeblup", **given).frame()
    )
    assert result["publish"][0] == "NODATA" and np.isnan(result["eblup"][0])


@pytest.mark.parametrize("correlation", [1, 2])
def test_islands_twins_and_missing_geometry(correlation):
    geometries = squares(6)
    geometries[[0, 1, 2]] = None, shapely.box(490e3, 390e3, 491e3, 391e3), geometries[4]
    outcome = run("areaeblup", **settings(world("sar", 6, 1), geometries, CORRELATION=correlation))
    result = outcome.frame()
    assert result["publish"][0] == "NODATA" and (result["mse"][1:] > 0).all()
    assert "has no geometry" in outcome.warnings
    assert ("without neighbours: 1 (2)" in outcome.warnings) == (correlation == 1)


def test_selection_keeps_a_forced_field_and_users_text_stays_text():
    one, random = world("independent", 6, 0), np.random.default_rng(1)
    columns = {
        "<b>$y$": one.direct,
        "v": one.variances,
        "rho": one.x_means,
        "mse": random.normal(size=36),
    }
    layer = make_layer({**columns, 'a"b': random.normal(size=36)}, shapely.centroid(squares(6)))
    fields = {"FIELD": "<b>$y$", "VARIANCE_FIELD": "v", "EXPLANATORY": ["rho", "mse"]}
    outcome = run("areaeblup", INPUT=layer, **fields, SELECT=True, FORCED=['a"b'])
    assert outcome.frame("COEFFICIENTS")["term"].tolist() == ["intercept", "rho_2", 'a"b']
    assert "mse_2" in outcome.frame() and "not significant: mse" in outcome.report
    assert "<b>" not in outcome.html


def test_models_that_cannot_be_fitted_are_refused():
    one = world("independent", 6, 0)
    assert "chosen twice" in refusal("areaeblup", **settings(one, EXPLANATORY=["y"]))
    one.x_means = np.nan_to_num(2 * one.variances)
    one.variances = one.x_means / 2
    assert "collinear: “x”, “v”" in refusal("areaeblup", **settings(one, EXPLANATORY=["x", "v"]))
    one.direct[2:] = np.nan
    assert "Too few usable rows for “y”" in refusal("areaeblup", **settings(one))


def test_too_many_areas_are_refused_only_for_spatial_effects():
    values = np.random.default_rng(0).normal(10, 2, 50_001)
    fields = {
        "INPUT": make_layer({"y": values, "v": np.ones(50_001)}),
        "FIELD": "y",
        "VARIANCE_FIELD": "v",
    }
    for correlation, limit in ((1, "50,000"), (2, 4000)):
        assert f"limited to {limit} areas" in refusal(
            "areaeblup", **fields, CORRELATION=correlation
        )
    variance = run("areaeblup", **fields, REPORT=None)["AREA_VARIANCE"]
    assert variance == pytest.approx(values.var(ddof=1) - 1, rel=1e-6)


def test_cancel_leaves_no_file(tmp_path):
    given = settings(world("sar", 6, 0), CORRELATION=1, OUTPUT=tmp_path / "out.gpkg")
    run("areaeblup", feedback=Feedback(cancel_at=30), **given)
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize(("code", "words"), [("pl", "Porównanie"), ("ru", "Сравнение")])
def test_report_is_translated(code, words):
    with language(code):
        assert words in run("areaeblup", **settings(world("sar", 6, 0), CORRELATION=1)).report
