"""Invariances, failures and simulations of the nesting model."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import sparse

from spatial_econometrics.core.messages import InputError
from spatial_econometrics.core.regression import selection
from spatial_econometrics.core.regression._estimation import newton as _newton
from spatial_econometrics.core.regression.analysis import analyse
from spatial_econometrics.core.regression.diagnostics import diagnose
from spatial_econometrics.core.regression.impacts import impacts
from spatial_econometrics.core.regression.models import Estimator, FitError, Model, Regimes
from spatial_econometrics.core.regression.process import SpatialProcess
from spatial_econometrics.core.regression.regressors import Regressors
from spatial_econometrics.core.regression.trend import polynomial_trend
from spatial_econometrics.core.weights.matrix import Weights
from support.data import rook_lattice
from support.regression import BETA, RHO, THETA, columbus, fit, simulate

quick = settings(max_examples=25, deadline=None, derandomize=True)
models = st.sampled_from(list(Model))
estimators = st.sampled_from(
    [{}, {"estimator": Estimator.GMM}, {"estimator": Estimator.GMM, "robust": True}]
)
GRID = SpatialProcess(rook_lattice(12).standardised())


def scale_free(result):
    """Every z-score and test statistic that does not depend on the variables' units or zeros."""
    found = analyse(result)
    slopes = [z for term, z in zip(result.terms, result.statistics) if "intercept" not in term]
    tests = [t.statistic for t in found.diagnostics.tests if t.term != "intercept"]
    return np.concatenate([slopes, found.impacts.total.statistics, tests, [result.pseudo_r2]])


@quick
@given(models, estimators, st.integers(0, 1000))
def test_row_order_changes_nothing(model, options, seed):
    data, order = columbus(), np.random.default_rng(seed).permutation(49)
    first = fit(data.y, data.x, data.queen.standardised(), model, **options)
    second = fit(
        data.y[order], data.x[order], data.queen.take(order).standardised(), model, **options
    )
    np.testing.assert_allclose(scale_free(second), scale_free(first), atol=1e-6)
    np.testing.assert_allclose(second.residuals, first.residuals[order], atol=1e-6)


@quick
@given(models, estimators, *[st.integers(-40, 40)] * 2, st.integers(-12, 12))
def test_units_of_the_variables_and_weights_change_nothing(model, options, of_y, of_x, of_w):
    data = columbus()
    first = fit(data.y, data.x, data.queen.standardised(), model, **options)
    matrix = data.queen.standardised() * 10.0**of_w
    second = fit(data.y * 10.0**of_y, data.x * [10.0**of_x, 1], matrix, model, **options)
    np.testing.assert_allclose(scale_free(second), scale_free(first), atol=1e-5)


@pytest.mark.parametrize("model", list(Model))
@pytest.mark.parametrize("kind", ["plain", "gmm", "regimes"])
def test_values_near_a_billion_change_no_z_score(model, kind):
    y, x = simulate(GRID, model, np.random.default_rng(0))
    options = {
        "plain": {},
        "gmm": {"estimator": Estimator.GMM, "robust": True},
        "regimes": {"regimes": Regimes.from_labels(np.arange(144) < 72, "half", True)},
    }[kind]
    first, second = (fit(y + shift, x - shift, GRID, model, **options) for shift in (0, 1e9))
    np.testing.assert_allclose(scale_free(second), scale_free(first), rtol=1e-4, atol=1e-4)


def test_with_binary_weights_durbin_terms_do_not_depend_on_a_variables_zero():
    data = columbus()
    first, second = (fit(data.y + s, data.x + s, data.queen.matrix, Model.SDM) for s in (0, 1000))
    assert "W_intercept" in first.terms
    np.testing.assert_allclose(scale_free(second), scale_free(first), rtol=1e-6)


def test_rho_is_found_below_minus_one():
    process = SpatialProcess(columbus().queen.standardised())
    y, x = simulate(process, Model.SAR, np.random.default_rng(0), rho=-1.35)
    low, high = fit(y, x, process, Model.SAR).intervals()[-1]
    assert low < -1.35 < high < -1


def test_a_second_peak_is_reported_and_the_higher_one_is_taken():
    random = np.random.default_rng(2)
    y = GRID.solve(0.8, GRID.solve(-0.6, random.normal(size=144)))
    result = fit(y, random.normal(size=(144, 1)), GRID, Model.SAC)
    assert abs(result.rho - result.lambda_) > 1
    assert "second peak" in " ".join(map(str, result.warnings))


def test_collinear_columns_are_named():
    y, x = simulate(GRID, Model.OLS, np.random.default_rng(0))
    with pytest.raises(InputError, match="collinear: “a”, “c”"):
        fit(y, np.column_stack([x, 3 * x[:, 0] + 1]), GRID, Model.SAR)


def test_a_dummy_whose_lag_equals_itself_loses_the_lag_with_a_warning():
    process = SpatialProcess(
        Weights(sparse.block_diag([rook_lattice(6).matrix] * 2)).standardised()
    )
    y, x = simulate(process, Model.SDM, np.random.default_rng(0))
    result = fit(y, np.column_stack([x, np.arange(72) < 36]), process, Model.SDM)
    assert result.terms == ("intercept", "a", "b", "c", "W_a", "W_b", "rho")
    assert "“W_c” repeats “c”" in str(result.warnings[0])


@pytest.mark.parametrize("shift", [0, 1e9])
@pytest.mark.parametrize("model", [Model.OLS, Model.SAR, Model.SEM, Model.GNS])
def test_a_perfect_fit_is_refused(model, shift):
    x = np.random.default_rng(0).normal(size=(144, 2))
    with pytest.raises(FitError, match="reproduces “y” exactly"):
        fit(GRID.solve(0.5 * model.has_rho, x @ BETA) + shift, x + shift, GRID, model)


def test_too_few_rows_and_too_small_regimes_are_refused():
    y, x = simulate(GRID, Model.OLS, np.random.default_rng(0))
    with pytest.raises(InputError, match="Too few usable rows"):
        fit(y[:6], x[:6], rook_lattice(2, 3).standardised(), Model.SDM)
    with pytest.raises(InputError, match=r"too few features .* “True”"):
        fit(y, x, GRID, Model.OLS, regimes=Regimes.from_labels(np.arange(144) < 3, "corner"))


def test_rho_at_its_bound_is_refused_and_near_it_is_flagged():
    process = SpatialProcess(rook_lattice(1, 400).standardised())
    x, ramp = np.random.default_rng(0).normal(size=(400, 1)), np.cos(np.linspace(0, np.pi, 400))
    for model, symbol in ((Model.SAR, "ρ"), (Model.SEM, "λ")):
        with pytest.raises(FitError, match=f"{symbol} is .* bound"):
            fit(ramp + 1e-5 * x[::-1, 0], x, process, model)
    near = fit(ramp + 0.01 * x[::-1, 0], x, process, Model.SAR)
    assert "very close to its bound" in str(near.warnings[0])


def test_weights_that_link_everyone_equally_give_no_estimate():
    y, x = simulate(GRID, Model.OLS, np.random.default_rng(0))
    everyone = Weights(np.ones((144, 144))).standardised()
    for model in (Model.SAR, Model.SEM):
        with pytest.raises(FitError):
            fit(y, x, everyone, model)


def test_a_search_that_does_not_converge_gives_no_table(monkeypatch):
    monkeypatch.setattr(_newton, "_MAX_STEPS", 1)
    with pytest.raises(FitError, match="GNS did not converge"):
        fit(*simulate(GRID, Model.GNS, np.random.default_rng(0)), GRID, Model.GNS)


def test_an_island_far_from_zero_and_a_lone_category_are_flagged():
    y, x = simulate(GRID, Model.SAR, np.random.default_rng(0))
    keep = sparse.diags((np.arange(144) > 0).astype(float))
    matrix = Weights(keep @ GRID.matrix @ keep).standardised()
    assert "lie from zero: “y”" in str(fit(y + 100, x, matrix, Model.SAR).warnings[0])
    assert not fit(y - y.mean(), x, matrix, Model.SAR).warnings
    lone = np.column_stack([x, np.arange(144) == 0])
    assert "single feature" in str(fit(y, lone, GRID, Model.OLS, robust=True).warnings[0])


def test_weak_instruments_are_flagged():
    y, _ = simulate(GRID, Model.SAR, np.random.default_rng(0))
    x = np.random.default_rng(3).normal(size=(144, 2))
    assert "weak" in str(fit(y, x, GRID, Model.SAR, estimator=Estimator.GMM).warnings[0])


def test_partial_durbin_terms_get_no_likelihood_ratio_for_a_model_they_do_not_nest():
    tests = diagnose(
        fit(*simulate(GRID, Model.SEM, np.random.default_rng(0)), GRID, Model.SDM, ["a"])
    )
    assert "lr_common_factor" not in tests
    assert tests["wald_common_factor"].df == 1


def test_trend_has_every_term_up_to_its_degree_that_the_coordinates_allow():
    points = np.random.default_rng(0).normal(5e6, 100, (30, 2))
    trend = polynomial_trend(points, 2)
    assert trend.terms == ("trend_x", "trend_y", "trend_x2", "trend_xy", "trend_y2")
    scaled = (points - points.mean(axis=0)) / points.std(axis=0)
    np.testing.assert_allclose(trend.columns(points)[:, 3], scaled.prod(axis=1))
    assert polynomial_trend(points * [1, 0] + 0.1, 2).terms == ("trend_x", "trend_x2")


@pytest.mark.slow
def test_intervals_for_rho_and_the_impacts_cover_the_truth():
    process, random = SpatialProcess(rook_lattice(15).standardised()), np.random.default_rng(0)
    effects = process.solve(RHO, BETA[0] * np.eye(225) + THETA[0] * process.matrix.toarray())
    direct, total = effects.trace() / 225, effects.sum() / 225
    truth, hits = np.array([RHO, direct, total - direct, total]), []
    for _ in range(2500):  # So that chance moves a share by under half a point.
        result = fit(*simulate(process, Model.SDM, random), process, Model.SDM)
        found = impacts(result)
        kinds = (found.direct, found.indirect, found.total)
        low, high = np.array([result.intervals()[-1], *(kind.intervals()[0] for kind in kinds)]).T
        hits.append((low < truth) & (truth < high))
    np.testing.assert_allclose(np.mean(hits, axis=0), 0.95, atol=0.02)


@pytest.mark.slow
def test_the_test_for_a_lag_after_sem_keeps_its_level_and_has_power():
    random = np.random.default_rng(0)

    def rejections(model, runs):
        fits = (fit(*simulate(GRID, model, random), GRID, Model.SEM) for _ in range(runs))
        return np.mean([diagnose(result)["lm_lag_after_sem"].p_value < 0.05 for result in fits])

    assert 0.02 < rejections(Model.SEM, 300) < 0.09
    assert rejections(Model.SAR, 30) > 0.7


@pytest.mark.slow
@pytest.mark.parametrize("model", [Model.OLS, Model.SLX, Model.SAR, Model.SEM, Model.SDM])
def test_selection_mostly_finds_the_true_model(model):
    process, random = SpatialProcess(rook_lattice(18).standardised()), np.random.default_rng(0)
    hits = []
    for _ in range(12):
        y, x = simulate(process, model, random)
        fits = selection.fit_candidates(y, Regressors(x, ("a", "b")).with_lags(process), process)
        choices = [selection.general_to_specific(fits), selection.by_criterion(fits, bic=True)]
        choices.append(selection.specific_to_general(fits))
        hits.append([choice.chosen == model for choice in choices])
    assert np.mean(hits, axis=0).min() > 0.5
