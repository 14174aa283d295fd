import numpy as np
import pytest
import statsmodels.api as sm
from hypothesis import given, settings
from hypothesis import strategies as st
from numpy.linalg import matrix_power
from scipy.linalg import solve_discrete_lyapunov, toeplitz
from scipy.special import softmax

from spatial_econometrics.core.messages import InputError
from spatial_econometrics.core.spacetime import _correlated
from spatial_econometrics.core.spacetime.space import Space
from spatial_econometrics.core.spacetime.trend import TrendSettings, space_time_trend
from support.data import rook_lattice
from support.spacetime import lattice, simulate_star, trend_and_season, trend_design

SPACE = lattice(6)


def panel(periods=20, season_length=4, seed=0, **shocks):
    noise = simulate_star(np.random.default_rng(seed), SPACE, [0.5, 0.3], periods, **shocks)
    return trend_and_season(SPACE, periods, season_length) + noise


def trend_of(values, space=SPACE, **options):
    return space_time_trend(values, space, TrendSettings(**options), "y")


@pytest.mark.parametrize(("degree", "season_length"), [(0, 0), (1, 0), (2, 4), (3, 7), (5, 0)])
def test_fit_equals_statsmodels(degree, season_length):
    values = panel(22)
    result = trend_of(values, degree=degree, season_length=season_length)
    design = trend_design(SPACE.coordinates, 22, degree, season_length)
    peer, terms = sm.OLS(values.ravel(), design).fit(method="qr"), list(result.fit.terms)
    assert sorted(terms) == sorted(design)
    np.testing.assert_allclose(result.fit.estimates, peer.params[terms], rtol=1e-7)
    np.testing.assert_allclose(result.fit.errors(), peer.bse[terms], rtol=1e-8)
    np.testing.assert_allclose(result.fit.p_values(), peer.pvalues[terms], rtol=1e-6)
    np.testing.assert_allclose(result.remainder.ravel(), peer.resid, atol=1e-8)
    polynomial = [term for term in terms if not term.startswith("season")]
    np.testing.assert_allclose(result.trend.ravel(), design[polynomial] @ peer.params[polynomial])
    assert result.season_effects.sum() == pytest.approx(0, abs=1e-12)


def test_extrapolation_continues_the_trend_and_the_cycle():
    exact = trend_and_season(SPACE, 27, 4)
    noise = 1e-6 * np.random.default_rng(0).normal(size=(22, 36))
    result = trend_of(exact[:22] + noise, degree=2, season_length=4)
    np.testing.assert_allclose(result.extrapolate(5), exact[22:], atol=1e-4)


def averaged_by_statsmodels(y, design, covariances):
    fits = [sm.GLS(y, design, covariance).fit() for covariance in covariances]
    likelihoods = [
        np.linalg.slogdet(fit.normalized_cov_params)[1] / 2
        - np.linalg.slogdet(covariance)[1] / 2
        - fit.df_resid / 2 * np.log(fit.ssr)
        for fit, covariance in zip(fits, covariances)
    ]
    return softmax(likelihoods) @ [float(fit.f_test(np.eye(3)[1:]).pvalue) for fit in fits]


def test_the_serial_test_averages_exact_generalised_least_squares_tests():
    y = np.random.default_rng(0).normal(size=30).cumsum()
    design = np.vander(np.arange(30.0), 3, increasing=True)
    every = _correlated.serial_candidates(30)
    some = _correlated.Candidates(every.parts, every.mixes[5::17], every.log_determinants[5::17])
    covariances = []
    for *_, first, second in some.mixes:
        step = np.array([[-first, -second], [1, 0]])
        state = solve_discrete_lyapunov(step, np.diag([1.0, 0]))
        covariances.append(toeplitz([(matrix_power(step, h) @ state)[0, 0] for h in range(30)]))
    found = _correlated.averaged_f_test(y[:, None], design, 2, some, 0)
    assert found == pytest.approx(averaged_by_statsmodels(y, design, covariances))


def test_the_spatial_test_averages_exact_generalised_least_squares_tests():
    y, design = panel(1, rho=0.7)[0], sm.add_constant(SPACE.coordinates / 1000)
    candidates = _correlated.spatial_candidates(SPACE.lag(1))
    filters = [np.eye(36) + minus * SPACE.lag(1).toarray() for _, minus in candidates.mixes]
    expected = averaged_by_statsmodels(y, design, [np.linalg.inv(f.T @ f) for f in filters])
    assert _correlated.averaged_f_test(y[:, None], design, 2, candidates, 0) == pytest.approx(
        expected
    )


@pytest.mark.parametrize("shape", ["bowl", "arch in time", "tilting"])
def test_each_kind_of_second_degree_term_is_found_without_a_first_degree(shape):
    x = SPACE.coordinates[:, 0] / 1000 - 2.5
    t = np.linspace(-1, 1, 20)[:, None]
    trend = {"bowl": x**2 + 0 * t, "arch in time": 6 * t**2 + 0 * x, "tilting": 2 * x * t}[shape]
    rng = np.random.default_rng(1)
    noises = [simulate_star(rng, SPACE, [0.4, 0.2], 20) for _ in range(20)]
    assert sum(trend_of(trend + noise).degree == 2 for noise in noises) >= 18


@pytest.mark.slow
def test_autocorrelation_inflates_the_degree_under_classical_tests_only():
    degrees = []
    for seed in range(60):
        values = panel(20, 0, seed, rho=0.5, common=0.3)
        values += np.random.default_rng(1000 + seed).normal(size=36)
        degrees.append([trend_of(values, robust=robust).degree for robust in (True, False)])
    robust, classical = np.transpose(degrees)
    assert (robust > 1).mean() <= 0.1
    assert (robust == 1).mean() >= 0.75
    assert (classical > 1).mean() >= 0.9


def test_classical_choice_on_correlated_data_warns():
    assert "probably too high" in str(trend_of(panel(), robust=False).warnings[0])


def test_a_yearly_cycle_that_was_not_asked_for_is_pointed_out():
    assert "season length to 4" in str(trend_of(panel(), periods_per_year=4).warnings[0])
    assert not trend_of(panel(season_length=0), periods_per_year=4).warnings


@settings(max_examples=8, deadline=None, derandomize=True)
@given(st.permutations(range(36)), st.sampled_from([1e-6, -3.0, 1e5]), st.sampled_from([0, 1e9]))
def test_order_scale_and_shift_change_no_test(order, scale, shift):
    values, order = panel(), np.array(order)
    moved = Space(SPACE.weights.take(order), SPACE.coordinates[order] * 3 + 5e6)
    first = trend_of(values, season_length=4)
    second = trend_of((values[:, order] + shift) * scale, moved, season_length=4)
    assert second.degree == first.degree == 1
    np.testing.assert_allclose(second.remainder / scale, first.remainder[:, order], atol=1e-5)
    p_values = [[test.robust_p for test in result.degree_tests] for result in (first, second)]
    np.testing.assert_allclose(*p_values, rtol=1e-4)


def test_units_on_a_line_or_without_positions_keep_the_terms_that_they_can():
    values = np.random.default_rng(0).normal(size=(8, 10))
    diagonal = Space(rook_lattice(1, 10), np.outer(np.arange(10), [1.0, 2.0]))
    result = trend_of(values, diagonal, degree=2)
    assert result.fit.terms[1:] == ("trend_x", "trend_t", "trend_x2", "trend_xt", "trend_t2")
    assert "on a line" in str(result.notes[0])
    result = trend_of(values, Space(rook_lattice(1, 10)), degree=2)
    assert result.fit.terms[1:] == ("trend_t", "trend_t2")
    assert "time only" in str(result.notes[0])


@pytest.mark.parametrize(
    ("periods", "options", "text"),
    [
        (2, {}, "too few periods"),
        (4, {"degree": 4}, "degree 3 or lower"),
        (20, {"season_length": 12}, "two full cycles"),
    ],
)
def test_short_series_are_refused(periods, options, text):
    with pytest.raises(InputError, match=text):
        trend_of(panel(periods), **options)
