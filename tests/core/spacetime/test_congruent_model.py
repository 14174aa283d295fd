import numpy as np
import pandas as pd
import pytest
import statsmodels.api as sm

from spatial_econometrics.core.messages import InputError
from spatial_econometrics.core.spacetime.congruent import congruent_model
from spatial_econometrics.core.spacetime.star import StarSettings
from spatial_econometrics.core.spacetime.trend import TrendSettings
from support.spacetime import lattice, related_pair, simulate_star, star_design, trend_design

SPACE = lattice(6)


def model_of(variables, season_length=4, **options):
    trend = TrendSettings(season_length=season_length, robust=options.get("robust", True))
    return congruent_model(variables, SPACE, trend, StarSettings(**options))


def pair(slope, seed=0, periods=32, **shocks):
    return related_pair(np.random.default_rng(seed), SPACE, periods, slope, 4, **shocks)


def assert_equal_fits(fit, peer):
    terms = list(fit.terms)
    assert sorted(terms) == sorted(peer.params.index)
    np.testing.assert_allclose(fit.estimates, peer.params[terms], rtol=1e-6, atol=1e-10)
    np.testing.assert_allclose(fit.errors(), peer.bse[terms], rtol=1e-8)


def test_every_stage_equals_the_procedure_done_with_statsmodels():
    data = {**pair(0.5), "z": simulate_star(np.random.default_rng(9), SPACE, [[0.3], [0.4]], 32)}
    model = model_of(data, robust=False)
    current = pd.DataFrame({name: values.ravel() for name, values in data.items()})
    y, noises, lags = current.pop("y"), {}, []
    for (name, values), own in zip(data.items(), model.structures):
        first = sm.OLS(
            values.ravel(), trend_design(SPACE.coordinates, 32, own.trend.degree, 4)
        ).fit()
        orders = own.star.space_order, own.star.time_lags
        design = star_design(first.resid.to_numpy().reshape(32, 36), SPACE.weights, *orders)
        noises[name] = sm.OLS(first.resid, design.assign(intercept=1.0), missing="drop").fit().resid
        lags.append(star_design(values, SPACE.weights, *orders, f"_{name}"))
    noises = pd.DataFrame(noises).dropna()
    assert model.start == 2
    assert_equal_fits(
        model.white_noise, sm.OLS(noises.pop("y"), noises.assign(intercept=1.0)).fit()
    )

    trend = trend_design(SPACE.coordinates, 32, max(s.trend.degree for s in model.structures), 4)
    assert_equal_fits(model.naive.fit, sm.OLS(y, current.assign(intercept=1.0)).fit())
    assert_equal_fits(model.trend_only.fit, sm.OLS(y, current.join(trend)).fit())
    design = pd.concat([current, trend, *lags], axis=1).dropna()
    peer = sm.OLS(y[design.index], design).fit()
    assert_equal_fits(model.full.fit, peer)
    while (free := peer.pvalues.drop(trend.columns)).max() > 0.05:
        design = design.drop(columns=free.idxmax())
        peer = sm.OLS(y[design.index], design).fit()
    assert_equal_fits(model.reduced.fit, peer)
    assert "x" in model.reduced.fit.terms and model.elimination.dropped

    residuals = peer.resid.to_numpy()
    design = star_design(residuals.reshape(30, 36), SPACE.weights, 1, 1).assign(intercept=1.0)
    assert_equal_fits(model.check, sm.OLS(residuals, design, missing="drop").fit())


@pytest.mark.slow
@pytest.mark.parametrize("shocks", [{}, {"rho": 0.6, "common": 0.5, "unit_effects": 2}])
def test_no_link_is_found_where_the_naive_regression_is_fooled(shocks):
    models = [model_of(pair(0, seed, **shocks)) for seed in range(40)]
    assert all(model.naive.fit.p_values()[1] < 0.001 for model in models)
    assert np.mean([model.trend_only.fit.p_values()[1] < 0.05 for model in models]) > 0.15
    assert np.mean(["x" in model.reduced.fit.terms for model in models]) <= 0.125


@pytest.mark.slow
def test_a_known_slope_is_recovered():
    fits = [model_of(pair(0.5, seed, rho=0.5)).reduced.fit for seed in range(40)]
    assert all(fit.terms[1] == "x" for fit in fits)
    assert np.mean([fit.estimates[1] for fit in fits]) == pytest.approx(0.5, abs=0.02)
    assert np.mean([abs(f.estimates[1] - 0.5) <= f.margins(0.05, True)[1] for f in fits]) >= 0.875


def test_lags_that_are_too_short_fail_the_residual_check():
    data = pair(0.5, periods=60)
    assert model_of(data).passes_check
    data["y"] += 3 * simulate_star(np.random.default_rng(5), SPACE, [[1.2], [-0.6]], 60)
    model = model_of(data, max_time_lags=1)
    assert not model.passes_check
    assert any("not fully congruent" in str(warning) for warning in model.warnings)


def test_shifting_and_rescaling_the_variables_only_rescales_the_slope():
    data = pair(0.5)
    first, second = model_of(data), model_of({"y": 1e9 + data["y"], "x": 1e-4 * data["x"] - 7})
    assert first.reduced.fit.terms == second.reduced.fit.terms
    assert second.reduced.fit.estimates[1] == pytest.approx(1e4 * first.reduced.fit.estimates[1])
    assert second.check_p == pytest.approx(first.check_p, rel=1e-4)


@pytest.mark.parametrize("name", ["intercept", "trend_t", "L0_t1_y", "season_1"])
def test_a_field_may_be_named_like_a_term(name):
    data = pair(0.5)
    model = model_of({"y": data["y"], name: data["x"]})
    assert model.slopes == {name: f"{name}_2"}
    np.testing.assert_allclose(model.reduced.fit.estimates, model_of(data).reduced.fit.estimates)


def test_a_national_series_has_no_spatial_order():
    data = pair(0.5)
    data["x"] = np.repeat(data["x"][:, :1], 36, axis=1)
    assert model_of(data).structures[1].star.space_order == 0


def test_a_variable_that_is_fixed_in_time_or_repeats_another_is_named():
    data = pair(0.5)
    with pytest.raises(InputError, match="“area” does not change"):
        model_of({**data, "area": np.tile(data["x"][0], (32, 1))})
    with pytest.raises(InputError, match="collinear: “x”, “double”"):
        model_of({**data, "double": 2 * data["x"]})
