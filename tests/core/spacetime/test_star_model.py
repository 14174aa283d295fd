from dataclasses import replace

import numpy as np
import pytest
import statsmodels.api as sm
from scipy import sparse

from spatial_econometrics.core.messages import InputError
from spatial_econometrics.core.spacetime import forecast as forecasting
from spatial_econometrics.core.spacetime.forecast import forecast_star
from spatial_econometrics.core.spacetime.space import Space
from spatial_econometrics.core.spacetime.star import (
    StarSettings,
    _stationarity,
    fit_star,
    star_warnings,
)
from spatial_econometrics.core.spacetime.star import _bootstrap as _star_bootstrap
from spatial_econometrics.core.spacetime.star_bias import correct_bias
from spatial_econometrics.core.spacetime.trend import TrendSettings, space_time_trend
from spatial_econometrics.core.weights.matrix import Weights
from support.spacetime import (
    dense_lags,
    lattice,
    simulate_star,
    star_design,
    trend_and_season,
    trend_design,
)

SPACE = lattice(6)
PHI = np.array([0.5, 0.3])


def fitted(values, orders=(1, 1), space=SPACE, degree=1, season_length=0):
    trend = space_time_trend(values, space, TrendSettings(degree, season_length), "y")
    return trend, fit_star(trend.remainder, space, StarSettings(*orders), "y")


def panel(periods, seed=0, phi=PHI, season_length=0, **shocks):
    noise = simulate_star(np.random.default_rng(seed), SPACE, phi, periods, **shocks)
    return trend_and_season(SPACE, periods, season_length) + noise


def companion(coefficients, weights):
    lags = dense_lags(weights, coefficients.shape[1] - 1)
    top = np.hstack([sum(phi * lag for phi, lag in zip(row, lags)) for row in coefficients])
    return np.vstack([top, np.eye(top.shape[1] - weights.n, top.shape[1])])


@pytest.mark.parametrize("orders", [(0, 1), (1, 1), (2, 3)])
def test_fit_equals_statsmodels(orders):
    values = panel(24, season_length=4)
    _, star = fitted(values, orders, degree=2, season_length=4)
    remainder = sm.OLS(values.ravel(), trend_design(SPACE.coordinates, 24, 2, 4)).fit().resid
    design = star_design(remainder.to_numpy().reshape(24, 36), SPACE.weights, *orders)
    peer = sm.OLS(remainder, design.assign(intercept=1.0), missing="drop").fit()
    terms = list(star.fit.terms)
    assert sorted(terms) == sorted(peer.params.index)
    np.testing.assert_allclose(star.fit.estimates, peer.params[terms], rtol=1e-8)
    np.testing.assert_allclose(star.fit.errors(), peer.bse[terms], rtol=1e-9)
    assert star.fit.r_squared == pytest.approx(peer.rsquared)


@pytest.mark.parametrize(
    ("phi", "orders"),
    [
        ([0.0], (0, 0)),
        ([0.6], (0, 1)),
        ([0.4, 0.3], (1, 1)),
        ([[0.3, 0, 0], [0, 0, 0.4]], (2, 2)),
        ([[0], [0], [0.5]], (0, 3)),
    ],
)
def test_orders_are_identified(phi, orders):
    _, star = fitted(panel(80, 1, phi), (None, None))
    assert (star.space_order, star.time_lags) == orders


@pytest.mark.parametrize("side", [5, 13])
@pytest.mark.parametrize(
    "phi",
    [
        [[0.5, 0.3]],
        [[0.6, -0.5]],
        [[1.26, 0.28], [-0.27, -0.27]],
        [[0.2, 0.3, -0.6], [-0.7, 0, 0.2]],
    ],
)
def test_spectral_radius_equals_that_of_the_dense_companion_matrix(side, phi):
    space, phi = lattice(side), np.array(phi)
    expected = np.abs(np.linalg.eigvals(companion(phi, space.weights))).max()
    assert _stationarity.spectral_radius(phi, space) == pytest.approx(expected, abs=2e-4)


def test_an_explosive_process_is_flagged():
    values = np.random.default_rng(0).normal(size=(20, 36))
    for t in range(1, 20):
        values[t] += 1.15 * values[t - 1]
    trend, star = fitted(values, (0, 1), degree=0)
    assert star.radius > 1.1
    assert "not stationary" in str(star_warnings(star)[-1])
    assert np.isnan(correct_bias(trend, star).estimates).all()


def test_forecasts_and_shock_variances_equal_dense_algebra():
    trend, star = fitted(panel(30, rho=0.5), (2, 2))
    step, residuals = companion(star.coefficients, SPACE.weights), star.fit.residuals
    shocks = np.zeros((72, 72))
    shocks[:36, :36] = residuals.T @ residuals / 28 * residuals.size / star.fit.df
    state, covariance, means, variances = trend.remainder[:-3:-1].ravel(), 0 * shocks, [], []
    for _ in range(4):
        state = step @ state + star.fit.estimates[0] * (np.arange(72) < 36)
        covariance = step @ covariance @ step.T + shocks
        means.append(state[:36])
        variances.append(np.diag(covariance)[:36])
    forecast = forecast_star(trend, star, 4)
    np.testing.assert_allclose(forecast.values, trend.extrapolate(4) + means)
    np.testing.assert_allclose(forecasting._shock_variances(star, 4, lambda _: None), variances)
    assert (forecast.errors**2 > variances).all()


def test_the_bootstrap_refits_as_the_model_does():
    trend, star = fitted(panel(16, season_length=4), (1, 2), degree=2, season_length=4)
    draw = next(_star_bootstrap.replications(trend, star, 2, 0, lambda _: None))
    again, model = fitted(draw.path, (1, 2), degree=2, season_length=4)
    np.testing.assert_allclose(draw.estimates, model.fit.estimates, atol=1e-9)
    np.testing.assert_allclose(draw.trend_error, again.extrapolate(2), atol=1e-9)


def test_a_break_in_the_last_periods_fails_the_trial():
    values = panel(30)
    assert not forecast_star(*fitted(values), 3).warnings
    values[-3:] += 8
    assert "held only" in str(forecast_star(*fitted(values), 3).warnings[0])


def test_a_short_series_with_shared_shocks_gets_a_bias_warning():
    trend, star = fitted(panel(14, rho=0.6, common=0.5), degree=2)
    corrected = correct_bias(trend, star)
    assert corrected.estimates[2] > star.fit.estimates[2]
    assert "L1_t1" in str(corrected.warnings[0])
    assert not correct_bias(*fitted(panel(200))).warnings


@pytest.mark.slow
@pytest.mark.parametrize("shared", [False, True])
def test_intervals_cover_the_true_coefficients_and_the_future(shared):
    shocks = {"rho": 0.6, "common": 0.5, "scale": np.linspace(0.5, 2, 36)} if shared else {}
    robust, classical, future = [], [], []
    for seed in range(80):
        values = panel(43, seed, **shocks)
        trend, star = fitted(values[:40])
        misses = np.abs(correct_bias(trend, star).estimates[1:] - PHI)
        robust.append(misses <= star.fit.margins(0.05, True)[1:])
        classical.append(np.abs(star.coefficients[0] - PHI) <= star.fit.margins(0.05)[1:])
        forecast = forecasting._forecast(trend, star, 3, 0.95, 0, lambda _: None)
        future.append((forecast.lower <= values[40:]) & (values[40:] <= forecast.upper))
    assert (np.mean(robust, axis=0) >= 0.9).all()
    assert np.mean(future, axis=(0, 2)) == pytest.approx([0.95] * 3, abs=0.025)
    assert (np.mean(classical, axis=0)[1] < 0.8) == shared


def test_forecasts_follow_the_units_when_they_are_reordered_and_rescaled():
    values, order = panel(20), np.random.default_rng(0).permutation(36)
    moved = Space(SPACE.weights.take(order), SPACE.coordinates[order])
    first = forecast_star(*fitted(values), 2)
    second = forecast_star(*fitted(1e9 + 50 * values[:, order], space=moved), 2)
    np.testing.assert_allclose((second.upper - 1e9) / 50, first.upper[:, order], rtol=1e-6)


def test_white_noise_is_forecast_by_its_trend_and_a_short_search_is_noted():
    trend, star = fitted(panel(8, phi=[0.0]), (None, None))
    assert star.time_lags == 0
    assert "time lag above 2" in str(star.notes[0])
    np.testing.assert_allclose(forecast_star(trend, star, 2).values, trend.extrapolate(2))


def test_an_island_is_kept_and_counted():
    weights = Weights(sparse.block_diag([SPACE.weights.take(np.arange(35)).matrix, [[0]]]))
    trend, star = fitted(panel(20), space=replace(SPACE, weights=weights))
    assert "no neighbour of order 1: 1" in str(star.notes[0])
    assert np.isfinite(forecast_star(trend, star, 2).upper).all()


def test_impossible_orders_and_horizons_are_refused():
    with pytest.raises(InputError, match="spatial order of 10 or lower"):
        fitted(panel(20), (11, 1))
    with pytest.raises(InputError, match="at least 7"):
        fitted(panel(6), (1, 4))
    with pytest.raises(InputError, match="horizon to 8 or less"):
        forecast_star(*fitted(panel(8)), 9)
    with pytest.raises(InputError, match="does not change from period to period"):
        fitted(np.tile(panel(1), (10, 1)))
