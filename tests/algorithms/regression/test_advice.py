"""Whatever the regression tools advise works when it is followed, and their headlines hold."""

import geopandas
import numpy as np
import pytest

from accuracy_studies import regression as study
from spatial_econometrics import api
from spatial_econometrics.core.regression.models import Model
from spatial_econometrics.core.regression.process import SpatialProcess
from spatial_econometrics.i18n import tr
from support.data import data_path, squares
from support.qgis import run
from support.regression import simulate

pytestmark = pytest.mark.filterwarnings("ignore::spatial_econometrics.api.AnalysisWarning")

CELLS = geopandas.GeoDataFrame(geometry=squares(14), crs=2180)
WEIGHTS = api.contiguity_weights(CELLS).weights
PROCESS = SpatialProcess(WEIGHTS.standardised())


def drawn(model, seed=0):
    y, x = simulate(PROCESS, model, np.random.default_rng(seed))
    return CELLS.assign(y=y, a=x[:, 0], b=x[:, 1])


def fitted(frame, tool=api.regression, fields=("a", "b"), **options):
    return tool(frame, "y", fields, weights=WEIGHTS, **options)


def said(result):
    return " ".join([*map(tr, result.page.finding), *result.warnings])


def unequal():
    frame = drawn(Model.SAR)
    noise = np.random.default_rng(1).normal(size=len(frame)) * np.exp(0.7 * frame["a"].to_numpy())
    return frame.assign(y=frame["y"] + PROCESS.solve(0.5, noise))


@pytest.mark.parametrize(
    ("tool", "options"),
    [
        *((api.regression, {"model": model}) for model in Model),
        *((api.regression, {"model": model, "estimator": "gmm"}) for model in ("SAR", "SEM")),
        *((api.select_model, {"strategy": strategy}) for strategy in range(3)),
        (api.regression, {"model": "SAC", "regime_field": "half", "regime_rho": True}),
        (api.spillover, {"variable": "a", "changed_where": CELLS.index == 5}),
    ],
)
def test_robust_errors_work_wherever_they_are_advised(tool, options):
    frame = unequal().assign(half=CELLS.index < 98)
    advice = "Compare them with robust standard errors"
    assert advice in said(fitted(frame, tool, **options))
    followed = fitted(frame, tool, robust=True, **options)
    assert advice not in said(followed)
    assert "with robust" in followed.summary()


def test_the_box_of_selectmodel_gives_the_robust_errors_of_regression():
    options = {"INPUT": data_path("columbus.gpkg"), "DEPENDENT": "CRIME", "ROBUST": True}
    options.update(EXPLANATORY=["INC", "HOVAL"])
    chosen = run("selectmodel", **options)
    alone = run("regression", **options, MODEL=int(Model[chosen["CHOSEN_MODEL"]]), REPORT=None)
    assert chosen.frame("COEFFICIENTS").equals(alone.frame("COEFFICIENTS"))
    assert "ρ = θ = λ = 0 LR, scaled" in chosen.report


def test_with_one_restriction_the_likelihood_ratio_is_scaled_as_the_wald_test_is():
    plain, robust = (
        fitted(unequal(), api.select_model, robust=flag).details.against_gns[0]
        for flag in (False, True)
    )
    scale = robust.wald.statistic / plain.wald.statistic
    assert abs(scale - 1) > 0.01
    assert robust.test.statistic == pytest.approx(plain.test.statistic * scale)


def test_the_model_chooser_removes_the_dependence_that_ols_leaves():
    frame = drawn(Model.SDM)
    assert "“Choose a spatial model” can find" in said(fitted(frame))
    assert "Try a model with more spatial terms" in said(fitted(frame, model="SLX"))
    assert "dependence is left" not in said(fitted(frame, api.select_model))


def test_general_to_specific_leaves_a_model_that_gns_outdoes():
    frame = drawn(Model.SEM)
    frame["y"] = PROCESS.solve(-0.9, 3 * frame["a"] + PROCESS.solve(0.8, frame["y"] - frame["a"]))
    first = fitted(frame, api.select_model)
    assert "try general to specific" in said(first)
    assert fitted(frame, api.select_model, strategy=1).chosen_model != first.chosen_model


def test_a_trend_surface_takes_rho_off_its_bound():
    frame = drawn(Model.OLS)
    frame["y"] += 5 * (CELLS.index // 14)
    assert "add a trend surface" in said(fitted(frame, model="SEM"))
    assert "bound" not in said(fitted(frame, model="SEM", trend_degree=1))


@pytest.mark.parametrize("robust", [False, True])
def test_maximum_likelihood_works_where_the_instruments_are_weak(robust):
    frame = drawn(Model.SAR)
    options = {"fields": ["b"], "model": "SAR", "robust": robust}
    weak = fitted(frame, estimator="gmm", **options)
    assert "Compare them with maximum likelihood" in said(weak)
    assert fitted(frame, **options).rho == pytest.approx(0.5, abs=0.25)


def test_the_advised_model_and_the_advised_dummy_give_a_spillover():
    frame = drawn(Model.SDM).assign(kind=lambda f: np.where(f["a"] > 0, "town", "farm"))
    options = {"tool": api.spillover, "changed_where": CELLS.index == 5}
    assert "such as SDM" in said(fitted(frame, variable="a", model="SEM", **options))
    with pytest.raises(api.InputError, match="Make a 0/1 field"):
        fitted(frame, fields=["kind"], variable="kind", **options)
    frame["town"] = frame["kind"] == "town"
    assert fitted(frame, fields=["town"], variable="town", model="SDM", **options).spillover > 0


@pytest.mark.parametrize("model", Model)
def test_the_headline_says_how_far_to_trust_a_model_with_rho_and_lambda(model):
    headline = " ".join(map(tr, fitted(drawn(model), model=model).page.finding))
    assert ("about 90% sure" in headline) == (model in (Model.SAC, Model.GNS))


@pytest.mark.slow
@pytest.mark.parametrize(("model", "theta"), study.TRUTHS)
def test_the_default_choice_invents_few_spillovers_and_covers_the_truth(model, theta):
    false, covered = study.choice(model, theta, 10)
    assert false.rate <= 0.3 and covered.rate >= 0.75


@pytest.mark.slow
@pytest.mark.parametrize(("model", "options"), study.FITS)
def test_intervals_cover_the_truth(model, options):
    assert min(row.rate for row in study.coverage(model, 12, **options)) >= 0.75


@pytest.mark.slow
def test_gns_on_a_lattice_is_about_as_sure_as_its_headline_says():
    assert study.lattice(12).rate >= 0.75
