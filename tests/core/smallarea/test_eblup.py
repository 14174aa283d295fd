"""What holds for both levels and all three forms of area effects."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from spatial_econometrics.core.progress import Cancelled
from spatial_econometrics.core.smallarea.effects import SarEffects
from support.data import rook_lattice
from support.small_areas import FORMS, grid_effects, simulate, world

levels = pytest.mark.parametrize("level", ["area", "unit"])
forms = pytest.mark.parametrize("form", FORMS)


@levels
@forms
@settings(max_examples=6)
@given(st.integers(0, 999), st.sampled_from([1e-8, -3.0, 1e8]), st.sampled_from([0, 1e6]))
def test_results_follow_scale_and_shift_but_not_row_order(level, form, seed, scale, shift):
    one, random = world(form, 5, seed), np.random.default_rng(seed)
    order, rows = random.permutation(25), random.permutation(len(one.y))
    other = replace(
        one,
        x_means=1e4 * (one.x_means[order] + shift),
        x=1e4 * (one.x[rows] + shift),
        areas=np.argsort(order)[one.areas[rows]],
        y=scale * (one.y[rows] + shift),
        direct=scale * (one.direct[order] + shift),
        variances=scale**2 * one.variances[order],
    )
    first = one.fit(level, grid_effects(form, 5)).model
    second = other.fit(level, grid_effects(form, 5, order)).model
    np.testing.assert_allclose(second.values / scale - shift, first.values[order], atol=1e-5)
    np.testing.assert_allclose(second.mse / scale**2, first.mse[order], rtol=1e-4)
    assert second.coefficients.p_value("x") == pytest.approx(first.coefficients.p_value("x"), 1e-3)


@levels
def test_the_scale_of_the_weights_only_rescales_rho(level):
    one, matrix = world("sar", 6, 0), rook_lattice(6).matrix
    first, second = (one.fit(level, SarEffects(matrix * scale)).model for scale in (1, 1000))
    assert 1000 * second.dependence == pytest.approx(first.dependence, rel=1e-5)
    np.testing.assert_allclose(second.mse, first.mse, rtol=1e-5)


@levels
def test_decay_reduces_to_independent_effects_when_near_areas_are_not_alike(level):
    result = world("sar", 8, 0, dependence=-0.7).fit(level, grid_effects("decay", 8))
    assert result.spatial.dependence == 0 and result.spatial_test.p_value == 1
    np.testing.assert_array_equal(result.spatial.values, result.independent.values)
    np.testing.assert_array_equal(result.spatial.mse, result.independent.mse)
    assert "no correlation that fades" in str(result.warnings[0])


@levels
@pytest.mark.parametrize(("form", "phi"), [("sar", 0.0), ("decay", -9.0)])
def test_spatial_formulas_with_no_dependence_give_the_independent_model(level, form, phi):
    effects = grid_effects(form, 10)
    # A search that can only end at φ, which the errors then treat as known.
    vars(effects)["_grid"] = np.array([phi - 1e-12, phi])
    result = world("independent", 10, 0).fit(level, effects)
    np.testing.assert_allclose(result.spatial.values, result.independent.values, atol=1e-6)
    np.testing.assert_allclose(result.spatial.gamma, result.independent.gamma, atol=1e-6)
    np.testing.assert_allclose(result.spatial.mse, result.independent.mse, rtol=0.005)


@levels
def test_rho_at_its_edge_is_reported(level):
    one = world("independent", 7, 0, area_sd=0.01)
    wave = 8 * np.cos(np.pi * (np.arange(49) // 7) / 6)
    one.direct, one.y = one.direct + wave, one.y + wave[one.areas]
    result = one.fit(level, grid_effects("sar", 7))
    assert "edge of its range" in " ".join(map(str, result.warnings))
    assert ((result.model.mse > 0) & (result.model.mse < result.independent.mse)).all()


def test_a_rho_that_the_sample_cannot_place_is_reported():
    effects, told = grid_effects("sar", 9), []
    for seed, rho, spread in [
        (4, 0, 0.15),
        (10, 0, 0.15),
        (16, 0, 0.15),
        (2, 0.9, 0.15),
        (1, 0.6, 1),
    ]:
        result = world("sar", 9, seed, rho, spread).fit("area", effects)
        told.append("almost nothing" in " ".join(map(str, result.warnings)))
        assert told[-1] == (result.model.dependence_error > 0.51)
    assert any(told) and not told[-1]


@levels
@forms
def test_a_fit_can_be_cancelled(level, form):
    def cancel(done):
        if done > 0.5:
            raise Cancelled

    with pytest.raises(Cancelled):
        world(form, 5, 0).fit(level, grid_effects(form, 5), progress=cancel)


@pytest.mark.slow
@levels
@forms
def test_parameters_are_recovered_and_the_mse_tracks_the_true_one(level, form):
    models, errors = simulate(level, form, 10, 60)
    mse, unsampled = np.array([model.mse for model in models]), models[0].gamma == 0
    assert mse[:, ~unsampled].mean() == pytest.approx((errors[:, ~unsampled] ** 2).mean(), rel=0.08)
    # 600 errors give a mean square to within 6%, as one standard error.
    assert mse[:, unsampled].mean() == pytest.approx((errors[:, unsampled] ** 2).mean(), rel=0.18)
    assert 0.93 < (errors**2 < 1.96**2 * mse).mean() < 0.97
    assert np.median([model.area_variance for model in models]) == pytest.approx(1, abs=0.15)
    assert np.mean([model.coefficients["x"] for model in models]) == pytest.approx(2, abs=0.08)
    if form != "independent":
        expected = {"sar": pytest.approx(0.6, abs=0.07), "decay": pytest.approx(2, rel=0.3)}[form]
        assert np.median([model.dependence for model in models]) == expected
