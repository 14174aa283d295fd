import io
import tracemalloc

import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from numpy.testing import assert_allclose
from scipy import optimize, sparse, stats

from spatial_econometrics.core.messages import InputError
from spatial_econometrics.core.regression import log_determinant
from spatial_econometrics.core.regression.hierarchical import Groups, fit_hierarchical
from spatial_econometrics.core.tables.design import design_matrix
from support.data import geo_frame, rook_lattice, run_r
from support.nested import nested


def fitted(y, x, labels, w=None, m=None):
    design = design_matrix(dict(zip("abcdef", x.T)), len(y))
    return fit_hierarchical(y, design, Groups.from_labels(labels), w, m)


def hsar(data):
    return fitted(data.y, data.x, data.labels, data.w, data.m)


def warnings_of(fit):
    return "\n".join(map(str, fit.warnings))


def boston():
    frame = geo_frame("boston.gpkg")
    x = frame[["CRIM", "RM", "LSTAT", "NOX"]].to_numpy()
    # Tracts whose codes differ only in the last digit: groups of 1 to 9.
    return frame["LOGVALUE"].to_numpy(), x, (frame["poltract"].astype(int) // 10).to_numpy()


def dense_likelihood(data, rho, lambda_, unit_variance, group_variance):
    """The textbook restricted likelihood with n × n matrices; also β and θ."""
    n, members = len(data.y), np.eye(data.m.shape[0])[data.codes]
    x = np.column_stack([np.ones(n), data.x])
    spread = np.linalg.inv(np.eye(members.shape[1]) - lambda_ * data.m.toarray())
    prior = group_variance * spread @ spread.T
    inverse = np.linalg.inv(unit_variance * np.eye(n) + members @ prior @ members.T)
    filter_ = np.eye(n) - rho * data.w.toarray()
    covariance = np.linalg.inv(x.T @ inverse @ x)
    beta = covariance @ x.T @ inverse @ filter_ @ data.y
    rest = filter_ @ data.y - x @ beta
    logs = [np.linalg.slogdet(matrix)[1] for matrix in (filter_, inverse, covariance)]
    squares = rest @ inverse @ rest + (n - len(beta)) * np.log(2 * np.pi)
    return logs[0] + (logs[1] + logs[2] - squares) / 2, beta, prior @ members.T @ inverse @ rest


def test_hlm_equals_nlme(tmp_path):
    y, x, labels = boston()
    table = pd.DataFrame({"y": y, **dict(zip("abcd", x.T)), "g": labels})
    table.to_csv(tmp_path / "d.csv", index=False)
    printed = run_r(
        """library(nlme); d <- read.csv("d.csv")
        f <- lme(y ~ a + b + c + d, d, ~ 1 | g, control = lmeControl(niterEM = 500))
        gain <- 2 * (logLik(f) - logLik(gls(y ~ a + b + c + d, d)))
        cat(format(c(fixef(f), sqrt(diag(vcov(f))), f$sigma^2, getVarCov(f), logLik(f), gain,
                     resid(f), ranef(f)[as.character(d$g), 1]), digits = 15))""",
        tmp_path,
    )
    beta, errors, numbers, residuals, effects = np.split(
        np.loadtxt(io.StringIO(printed)), [5, 10, 14, 14 + len(y)]
    )
    fit = fitted(y, x, labels)
    assert_allclose(fit.coefficients.estimates, beta, rtol=1e-6)
    assert_allclose(fit.coefficients.std_errors, errors, rtol=1e-6)
    ours = [fit.unit_variance, fit.group_variance, fit.log_likelihood, fit.tests[0].statistic]
    assert_allclose(ours, numbers, rtol=1e-6)
    assert_allclose(fit.residuals, residuals, atol=1e-6)
    assert_allclose(fit.effects.estimates[fit.groups.codes], effects, atol=1e-6)
    assert_allclose(fit.group_share, numbers[1] / numbers[:2].sum(), rtol=1e-6)


def test_hlm_equals_statsmodels():
    import statsmodels.api as sm

    y, x, labels = boston()
    theirs = sm.MixedLM(y, sm.add_constant(x), labels).fit(method="bfgs", gtol=1e-9)
    fit = fitted(y, x, labels)
    assert_allclose(fit.coefficients.estimates, theirs.fe_params, rtol=1e-6)
    assert_allclose(fit.group_variance, theirs.cov_re[0, 0], rtol=1e-6)
    assert_allclose(fit.log_likelihood, theirs.llf, rtol=1e-10)


def test_a_group_variable_in_a_balanced_design_gets_the_exact_test_on_group_means():
    data = nested(4, 3)
    fit = fitted(data.y, data.x[:, 1:], data.labels)
    means = [np.bincount(data.codes, values) / 9 for values in (data.x[:, 1], data.y)]
    assert_allclose(fit.coefficients.degrees_of_freedom, 16 - 2, rtol=1e-4)
    assert_allclose(fit.coefficients.p_value("a"), stats.linregress(*means).pvalue, rtol=1e-3)


def test_hsar_is_the_maximum_of_the_dense_likelihood_and_has_its_curvature():
    from statsmodels.tools.numdiff import approx_hess3

    data = nested(5, 2, rho=0.4, lambda_=0.5, variance=1)
    fit = hsar(data)
    ours = [fit.rho, fit.lambda_, fit.unit_variance, fit.group_variance]

    def loss(values):
        return -dense_likelihood(data, *values)[0]

    bounds = [(-0.9, 0.9), (-0.9, 0.9), (0.1, 9), (0.1, 9)]
    theirs = optimize.minimize(loss, [0, 0, 1, 1], jac="3-point", bounds=bounds, tol=1e-13)
    assert_allclose(ours, theirs.x, atol=1e-5)
    value, beta, effects = dense_likelihood(data, *ours)
    assert_allclose(fit.log_likelihood, value, rtol=1e-10)
    assert_allclose(fit.coefficients.estimates[:3], beta, rtol=1e-9)
    assert_allclose(fit.effects.estimates, effects - effects.mean(), atol=1e-9)
    errors = np.sqrt(np.linalg.inv(approx_hess3(np.array(ours), loss)).diagonal())
    assert_allclose(fit.coefficients.std_errors[3:], errors[:2], rtol=1e-4)
    multiplier = np.linalg.inv(np.eye(100) - fit.rho * data.w.toarray())
    assert_allclose(fit.impacts.direct.estimates, beta[1:] * np.trace(multiplier) / 100)
    assert_allclose(fit.impacts.total.estimates, beta[1:] / (1 - fit.rho))


def test_large_matrices_give_what_small_ones_do(monkeypatch):
    data = nested(12, 2, rho=0.4, lambda_=0.5)
    fit = hsar(data)
    point = [fit.rho, fit.lambda_, fit.unit_variance, fit.group_variance]
    assert_allclose(fit.log_likelihood, dense_likelihood(data, *point)[0], rtol=1e-10)
    monkeypatch.setattr(log_determinant, "EIGENVALUE_LIMIT", 10)
    factorised = hsar(data)
    assert_allclose(factorised.coefficients.estimates, fit.coefficients.estimates, atol=1e-5)
    assert_allclose(factorised.coefficients.std_errors, fit.coefficients.std_errors, rtol=1e-4)


def test_with_its_lag_filtered_out_hsar_is_the_hlm():
    data = nested(rho=0.4)
    lagged = fitted(data.y, data.x, data.labels, data.w)
    plain = fitted(data.y - lagged.rho * (data.w @ data.y), data.x, data.labels)
    assert_allclose(lagged.coefficients.estimates[:3], plain.coefficients.estimates, rtol=1e-6)
    assert_allclose(lagged.group_variance, plain.group_variance, rtol=1e-5)
    assert_allclose(lagged.residuals, plain.residuals, atol=1e-6)


def test_hsar_equals_the_hlm_on_data_whose_spatial_estimates_are_zero():
    def data_for(values):
        return nested(5, 2, *values, variance=1)

    zero = optimize.root(lambda v: hsar(data_for(v)).coefficients.estimates[3:], [0, 0], tol=1e-6)
    data = data_for(zero.x)
    spatial, plain = hsar(data), fitted(data.y, data.x, data.labels)
    assert_allclose(
        spatial.coefficients.estimates, [*plain.coefficients.estimates, 0, 0], atol=1e-5
    )
    assert_allclose(spatial.effects.estimates, plain.effects.estimates, atol=1e-5)
    assert_allclose(spatial.group_variance, plain.group_variance, rtol=1e-5)
    assert_allclose(spatial.log_likelihood, plain.log_likelihood, rtol=1e-9)
    assert [test.p_value > 0.999 for test in spatial.tests] == [False, True, True]


@pytest.mark.slow
def test_simulation_recovers_the_parameters_and_intervals_cover_them():
    truth, draws = np.array([1, 1, 1, 0.4, 0.5, 1]), 100
    estimates, covered = [], []
    for seed in range(draws):
        data = nested(8, 3, rho=0.4, lambda_=0.5, seed=seed)
        fit = hsar(data)
        shocks = data.effects - 0.5 * data.m @ data.effects
        estimates.append([*fit.coefficients.estimates, fit.group_variance / np.mean(shocks**2)])
        low, high = fit.coefficients.intervals().T
        effects = data.effects - data.effects.mean()
        inside = np.diff(fit.effects.intervals() > effects[:, None]).mean()
        covered.append([*((low < truth[:5]) & (truth[:5] < high)), inside])
    errors = np.std(estimates, axis=0) / np.sqrt(draws)
    assert (np.abs(np.mean(estimates, axis=0) - truth) < 3 * errors).all()
    coverage = np.mean(covered, axis=0)
    assert coverage.min() >= stats.binom.ppf(0.005, draws, 0.95) / draws
    assert coverage[-1] == pytest.approx(0.95, abs=0.015)


@settings(max_examples=8, deadline=None, derandomize=True)
@given(st.integers(0, 99), st.sampled_from([1e-9, -3.0, 1e12]))
def test_row_order_labels_scale_and_offset_do_not_matter(seed, factor):
    data = nested(5, 2, rho=0.3, lambda_=0.3, variance=1, seed=seed)
    random = np.random.default_rng(seed)
    rows, places = random.permutation(100), random.permutation(25)
    labels = np.array([f"{rank:02}" for rank in np.argsort(places)])[data.codes]
    y, x = (data.y + 1e8) * factor, data.x * [1, 1e-7] + [1e9, 0]
    plain = hsar(data)
    moved = fitted(y[rows], x[rows], labels[rows], data.w[rows][:, rows], data.m[places][:, places])
    units = [factor, factor * 1e7, 1, 1]
    assert_allclose(
        moved.coefficients.estimates[1:] / units, plain.coefficients.estimates[1:], atol=1e-5
    )
    assert_allclose(moved.coefficients.p_values[1:], plain.coefficients.p_values[1:], atol=1e-4)
    assert_allclose(moved.effects.estimates / factor, plain.effects.estimates[places], atol=1e-5)
    assert_allclose(
        moved.effects.std_errors / abs(factor), plain.effects.std_errors[places], rtol=1e-4
    )


def test_a_variance_of_zero_is_said_and_gives_least_squares():
    import statsmodels.api as sm

    data = nested(variance=0)
    ols = sm.OLS(data.y, sm.add_constant(data.x)).fit()
    y = data.y - (np.bincount(data.codes, ols.resid) / 9)[data.codes]
    ols = sm.OLS(y, sm.add_constant(data.x)).fit()
    fit = fitted(y, data.x, data.labels, m=data.m)
    assert fit.group_variance == 0 and not fit.effects.estimates.any() and np.isnan(fit.lambda_)
    assert_allclose(fit.coefficients.std_errors[:3], ols.bse)
    assert_allclose(fit.coefficients.p_values[:3], ols.pvalues)
    assert fit.tests[0].p_value == 1
    assert "estimated at zero" in warnings_of(fit) and "λ cannot be estimated" in warnings_of(fit)


@pytest.mark.parametrize("seed", range(4))
def test_groups_that_are_all_each_others_neighbours_give_no_lambda(seed):
    data = nested(3, 4, seed=seed)
    fit = fitted(data.y, data.x, data.labels, m=sparse.csr_matrix((1 - np.eye(9)) / 8))
    assert np.isnan(fit.lambda_) and "λ cannot be estimated" in warnings_of(fit)
    assert_allclose(fit.group_variance, fitted(data.y, data.x, data.labels).group_variance)


def test_a_trend_among_groups_puts_lambda_at_its_edge_without_an_error():
    data = nested(variance=0)
    fit = fitted(data.y + 3 * (data.codes // 6), data.x, data.labels, m=data.m)
    assert fit.lambda_ == pytest.approx(0.99, abs=1e-3)
    assert np.isnan(fit.coefficients.std_error("lambda"))
    assert "λ lies at the edge" in warnings_of(fit)
    assert np.isfinite(fit.effects.std_errors).all()


@pytest.mark.parametrize("seed", range(6))
def test_weak_effects_in_separate_clusters_of_groups_still_reach_the_maximum(seed):
    data = nested(3, 2, variance=0.05, seed=seed)
    data.m = sparse.block_diag([(1 - np.eye(3)) / 2] * 3, format="csr")
    fit = fitted(data.y, data.x, data.labels, m=data.m)
    rivals = [
        dense_likelihood(data, 0, lambda_, fit.unit_variance, variance)[0]
        for lambda_ in (-1.97, -1, 0, 0.5, 0.98)
        for variance in np.geomspace(1e-6, 1, 9)
    ]
    assert fit.log_likelihood > max(rivals) - 1e-6


def test_group_differences_that_dwarf_the_rest_keep_their_digits():
    data = nested()
    y = data.y + 1e4 * data.effects[data.codes]
    fit = fitted(y, data.x[:, :1], data.labels)
    dummies = np.column_stack([data.x[:, 0], np.eye(36)[data.codes]])
    slopes, squares, *_ = np.linalg.lstsq(dummies, y, rcond=None)
    assert_allclose(fit.coefficients["a"], slopes[0], rtol=1e-5)
    assert_allclose(fit.unit_variance, squares / (324 - 37), rtol=1e-5)


def test_models_that_cannot_be_identified_are_refused():
    data = nested(3, 3)
    y, x, labels = data.y, data.x, data.labels
    for arguments, expected in [
        ((y, x, np.arange(81)), "its own value"),
        ((y, x, data.codes % 2), "needs at least 3"),
        ((y, x, data.codes % 4, None, rook_lattice(2).standardised()), "needs at least 6"),
        ((y, np.eye(3)[data.codes % 3][:, 1:], data.codes % 3), "already tell all groups"),
        ((data.effects[data.codes], x, labels), "constant or is fitted exactly"),
        ((x @ [1, 2], x, labels), "constant or is fitted exactly"),
        ((y, x[:, [0, 0]], labels), "collinear"),
        ((y, (data.w @ y)[:, None], labels, data.w), "collinear"),
    ]:
        with pytest.raises(InputError, match=expected):
            fitted(*arguments)


def test_memory_follows_the_number_of_units():
    data = nested(12, 10, rho=0.3, lambda_=0.3)
    tracemalloc.start()
    try:
        hsar(data)
        peak = tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()
    assert peak < 8 * len(data.y) ** 2 / 50
