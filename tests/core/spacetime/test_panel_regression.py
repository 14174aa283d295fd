import io

import numpy as np
import pandas as pd
import pytest
import statsmodels.api as sm
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import linalg, optimize, sparse, stats

from spatial_econometrics.core.messages import InputError
from spatial_econometrics.core.regression.models import Model
from spatial_econometrics.core.regression.process import SpatialProcess
from spatial_econometrics.core.regression.regressors import Regressors
from spatial_econometrics.core.spacetime.panel_fit import Effects
from spatial_econometrics.core.spacetime.panel_regression import (
    _random_likelihood,
    analyse_panel,
    fit_panel,
)
from spatial_econometrics.core.weights.matrix import Standardise
from support.data import rook_lattice, run_r
from support.panels import long_frame, simulate

N, T = 30, 5
W = rook_lattice(5, 6).standardised()
Y, X = simulate(W, T, seed=1, rho=0.3, lambda_=0.2, theta=(0.5, 0))
UNITS, TIMES = np.tile(np.eye(N), (T, 1)), np.repeat(np.eye(T), N, axis=0)


def fitted(model, effects, y=Y, x=X, matrix=W, call=fit_panel, process=None, **options):
    process = process or SpatialProcess(matrix)
    regressors = Regressors(x.reshape(y.size, -1), list("abcd")[: x.shape[2]]).with_lags(process)
    return call(y, regressors, process, model, effects, **options)


def analysed(*arguments, **options):
    return fitted(*arguments, call=analyse_panel, **options)


R_MODELS = """
suppressMessages({library(spdep); library(spatialreg)})
d <- read.csv("d.csv"); w <- as.matrix(read.csv("w.csv", header = FALSE))
l <- mat2listw(kronecker(diag(5), w), style = "W")
d$W_a <- lag.listw(l, d$a); d$W_b <- lag.listw(l, d$b)
effects <- c(UNIT = "+ id", TIME = "+ factor(t)", BOTH = "+ id + factor(t)", POOLED = "")
for (e in names(effects)) for (m in c("OLS", "SLX", "SAR", "SEM", "SDM", "SDEM", "SAC", "GNS")) {
  terms <- c("a", "b", if (m %in% c("SLX", "SDM", "SDEM", "GNS")) c("W_a", "W_b"))
  f <- as.formula(paste("y ~", paste(terms, collapse = "+"), effects[e]))
  fit <- switch(m, OLS = , SLX = lm(f, d), SAR = , SDM = lagsarlm(f, d, l),
    SEM = , SDEM = errorsarlm(f, d, l), sacsarlm(f, d, l))
  s <- if (inherits(fit, "lm")) coef(summary(fit)) else summary(fit)$Coef
  rows <- rbind(s[terms, 1:2], rho = c(fit$rho, fit$rho.se), lambda = c(fit$lambda, fit$lambda.se),
    likelihood = c(logLik(fit), 0), residual = c(residuals(fit)[7], 0))
  write.table(cbind(e, m, rownames(rows), rows), col.names = FALSE, row.names = FALSE)
}
"""


@pytest.mark.slow
def test_uncorrected_fits_equal_r_with_a_dummy_per_effect(tmp_path):
    long_frame({"y": Y, "a": X[..., 0], "b": X[..., 1]}).to_csv(tmp_path / "d.csv", index=False)
    np.savetxt(tmp_path / "w.csv", W.toarray(), delimiter=",")
    names = ["effects", "model", "term", "value", "error"]
    table = pd.read_csv(io.StringIO(run_r(R_MODELS, tmp_path)), sep=" ", names=names)
    cases = table.set_index("term").groupby(["effects", "model"])
    assert len(cases) == 32
    for (effects, model), rows in cases:
        fit = fitted(Model[model], Effects[effects], bias_correction=False)
        ours = [fit.terms.index(term) for term in rows.index[:-2]]
        expected = rows[["value", "error"]].values
        np.testing.assert_allclose(fit.estimates[ours], expected[:-2, 0], atol=1e-5)
        np.testing.assert_allclose(fit.std_errors[ours], expected[:-2, 1], rtol=1e-4)
        assert fit.log_likelihood == pytest.approx(expected[-2, 0], abs=1e-6)
        assert fit.residuals[0, 6] == pytest.approx(expected[-1, 0], abs=1e-4)


def gaussian_fit(y, moments, start):
    """Maximum likelihood and inverse information of y ~ N(*moments(p)), all dense."""

    def deviance(p):
        mean, covariance = moments(p)
        root = np.linalg.cholesky(covariance)
        scaled = linalg.solve_triangular(root, y - mean, lower=True)
        return (scaled @ scaled + len(y) * np.log(2 * np.pi)) / 2 + np.log(root.diagonal()).sum()

    best = optimize.minimize(deviance, start, method="BFGS", jac="3-point", tol=1e-6)
    precision = np.linalg.inv(moments(best.x)[1])
    slopes = [
        [(a - b) / 2e-6 for a, b in zip(moments(best.x + h), moments(best.x - h))]
        for h in 1e-6 * np.eye(len(start))
    ]
    slopes = [(mean, precision @ spread) for mean, spread in slopes]
    information = [[m @ precision @ k + (s * r.T).sum() / 2 for k, r in slopes] for m, s in slopes]
    return best.x, np.sqrt(np.linalg.inv(information).diagonal()), -best.fun


@pytest.mark.parametrize("effects", [Effects.UNIT, Effects.TIME, Effects.BOTH])
def test_the_correction_is_lee_and_yus_orthogonal_transformation(effects):
    fit = fitted(Model.SAC, effects)
    bases = [
        linalg.helmert(size) if fixed else np.eye(size)
        for size, fixed in ((T, effects.fixes_units), (N, effects.fixes_periods))
    ]
    basis = np.kron(*bases)
    lag, eye = basis @ np.kron(np.eye(T), W.toarray()) @ basis.T, np.eye(len(basis))

    def moments(p):
        spread = np.linalg.inv(eye - p[2] * lag)
        root = np.exp(p[4]) * spread @ np.linalg.inv(eye - p[3] * lag)
        return spread @ basis @ X.reshape(-1, 2) @ p[:2], root @ root.T

    start = np.append(fit.estimates + 0.01, np.log(fit.sigma2) / 2)
    estimates, errors, likelihood = gaussian_fit(basis @ Y.ravel(), moments, start)
    np.testing.assert_allclose(fit.estimates, estimates[:4], atol=1e-5)
    np.testing.assert_allclose(fit.std_errors, errors[:4], rtol=1e-4)
    assert fit.log_likelihood == pytest.approx(likelihood, abs=1e-6)


@pytest.mark.parametrize("model", [Model.SAR, Model.SEM])
def test_random_effects_equal_the_dense_normal_model(model):
    fit = fitted(model, Effects.RANDOM)
    design = np.column_stack([np.ones(N * T), X.reshape(-1, 2)])

    def parts(p):
        spread = np.kron(np.eye(T), np.linalg.inv(np.eye(N) - p[3] * W.toarray()))
        outer, inner = (spread, np.eye(N * T))[:: 1 if model.has_rho else -1]
        return outer, np.exp(p[4]) * inner @ inner.T + np.exp(p[5]) * UNITS @ UNITS.T

    def moments(p):
        outer, covariance = parts(p)
        return outer @ design @ p[:3], outer @ covariance @ outer.T

    ours = np.append(fit.estimates, np.log([fit.sigma2, fit.unit_variance]))
    estimates, errors, likelihood = gaussian_fit(Y.ravel(), moments, ours + 0.01)
    np.testing.assert_allclose(ours, estimates, atol=1e-5)
    assert fit.log_likelihood == pytest.approx(likelihood, abs=1e-6)
    # λ's error is from the observed curvature, which the coverage test checks.
    shared = 3 + model.has_rho
    np.testing.assert_allclose(fit.std_errors[:shared], errors[:shared], rtol=1e-4)
    outer, covariance = parts(ours)
    rest = np.linalg.solve(outer, Y.ravel()) - design @ ours[:3]
    predicted = fit.unit_variance * UNITS.T @ np.linalg.solve(covariance, rest)
    np.testing.assert_allclose(fit.unit_effects, predicted, atol=1e-9)


def test_random_effects_equal_nlme(tmp_path):
    long_frame({"y": Y, "a": X[..., 0], "b": X[..., 1]}).to_csv(tmp_path / "d.csv", index=False)
    script = """
    f <- nlme::lme(y ~ a + b, read.csv("d.csv"), ~ 1 | id, method = "ML")
    cat(format(c(summary(f)$tTable[, 1:2], logLik(f), AIC(f), nlme::ranef(f)[, 1]), digits = 12))
    """
    fit = fitted(Model.OLS, Effects.RANDOM)
    ours = [*fit.estimates, *fit.std_errors, fit.log_likelihood, fit.aic, *fit.unit_effects]
    np.testing.assert_allclose(ours, np.array(run_r(script, tmp_path).split(), float), atol=1e-5)


@pytest.mark.parametrize("model", [Model.OLS, Model.SAR, Model.SEM])
def test_random_effects_without_variance_are_the_pooled_model(model):
    y, x = simulate(W, T, seed=3, units=0, times=0)
    y -= 0.9 * (y - x @ [1, -0.5]).mean(axis=0)
    analysis, pooled = analysed(model, Effects.RANDOM, y, x), fitted(model, Effects.POOLED, y, x)
    assert analysis.fit.unit_variance == 0
    assert analysis.test("lr_random_effects").p_value == 1
    np.testing.assert_allclose(analysis.fit.estimates, pooled.estimates, atol=1e-6)


def test_least_squares_effects_tests_and_clustered_errors_equal_statsmodels():
    def ols(*dummies, **options):
        return sm.OLS(Y.ravel(), np.column_stack([X.reshape(-1, 2), *dummies])).fit(**options)

    analysis, both = analysed(Model.OLS, Effects.BOTH), ols(UNITS, TIMES[:, 1:])
    for name, narrow in (("f_unit_effects", ols(TIMES)), ("f_time_effects", ols(UNITS))):
        test = analysis.test(name)
        assert (test.statistic, test.p_value, test.df) == pytest.approx(both.compare_f_test(narrow))
    levels = both.params[2 : 2 + N]
    np.testing.assert_allclose(analysis.fit.unit_effects, levels - levels.mean(), atol=1e-10)
    np.testing.assert_allclose(analysis.fit.p_values, both.pvalues[:2])
    groups = {"groups": np.tile(np.arange(N), T), "use_correction": False}
    expected = ols(UNITS, TIMES[:, 1:], cov_type="cluster", cov_kwds=groups).bse[:2]
    robust = fitted(Model.OLS, Effects.BOTH, robust=True)
    np.testing.assert_allclose(robust.std_errors, expected * np.sqrt(N / (N - 1)))


def test_pooled_lm_tests_equal_spregs_on_the_stacked_weights():
    import spreg
    from libpysal.weights import WSP

    stacked = WSP(sparse.block_diag([W] * T, format="csr")).to_W(silence_warnings=True)
    peer = spreg.LMtests(spreg.OLS(Y.reshape(-1, 1), X.reshape(-1, 2)), stacked)
    pooled = analysed(Model.OLS, Effects.POOLED)
    names = ("lm_lag", "lm_error", "robust_lm_lag", "robust_lm_error")
    expected = [test[0] for test in (peer.lml, peer.lme, peer.rlml, peer.rlme)]
    assert [pooled.test(name).statistic for name in names] == pytest.approx(expected)


def test_the_hausman_contrast_compares_the_two_fits():
    fixed, random = (analysed(Model.OLS, e) for e in (Effects.UNIT, Effects.RANDOM))
    gap = fixed.fit.estimates - random.fit.estimates[1:]
    expected = gap @ np.linalg.solve(fixed.fit.covariance - random.fit.covariance[1:, 1:], gap)
    for analysis in (fixed, random):
        assert analysis.test("hausman_contrast").statistic == pytest.approx(expected)


def test_restriction_tests_compare_the_nested_fits():
    analysis = analysed(Model.SDM, Effects.BOTH)
    for name, model in (("lr_sar", Model.SAR), ("lr_common_factor", Model.SEM)):
        gain = analysis.fit.log_likelihood - fitted(model, Effects.BOTH).log_likelihood
        assert (analysis.test(name).statistic, analysis.test(name).df) == (
            pytest.approx(2 * gain),
            2,
        )
    assert analysis.test("wald_slx").p_value == pytest.approx(analysis.fit.p_value("rho"))


def test_impacts_are_means_of_the_dense_multiplier():
    analysis = analysed(Model.SDM, Effects.RANDOM)
    fit, dense = analysis.fit, W.toarray()
    effect = np.linalg.solve(np.eye(N) - fit.rho * dense, fit["a"] * np.eye(N) + fit["W_a"] * dense)
    assert analysis.impacts.direct["a"] == pytest.approx(effect.trace() / N)
    assert analysis.impacts.total["a"] == pytest.approx(effect.sum() / N)


@settings(max_examples=15)
@given(st.sampled_from(list(Model)[:5]), st.sampled_from(Effects), st.permutations(range(N)))
def test_relabelling_rescaling_and_shifting_change_no_statistic(model, effects, order):
    before = analysed(model, effects)
    y, x = 1e9 + 1e3 * Y[::-1, order], 1e4 + 1e-2 * X[::-1, order]
    after = analysed(model, effects, y, x, W[order][:, order])
    slopes = slice("intercept" in before.fit.terms, None)
    np.testing.assert_allclose(
        after.fit.statistics[slopes], before.fit.statistics[slopes], atol=1e-4
    )
    statistics = [{test.name: test.statistic for test in a.tests} for a in (after, before)]
    assert statistics[0] == pytest.approx(statistics[1], rel=1e-4, abs=1e-4)


@pytest.mark.parametrize(
    ("column", "effects", "words"),
    [
        (X[:1, :, 0] + 1e9, Effects.UNIT, "never changes over time: “c”\\."),
        (X[:, :1, 0], Effects.BOTH, "same for all units in each period: “c”\\."),
        (X[:1, :, 0] + X[:, :1, 0], Effects.BOTH, "same amount in every unit: “c”\\."),
        (X[..., 0] + X[:1, :, 1], Effects.UNIT, "collinear: “a”, “c”"),
    ],
)
def test_what_the_effects_absorb_is_named(column, effects, words):
    x = np.dstack([X, np.broadcast_to(column, Y.shape)])
    with pytest.raises(InputError, match=words):
        fitted(Model.SDM, effects, x=x)
    analysis = analysed(Model.SAR, Effects.RANDOM, x=x)
    assert {"f_unit_effects", "f_time_effects", "hausman"} <= {t.name for t in analysis.tests}


@pytest.mark.parametrize("model", [Model.OLS, Model.SEM])
def test_a_dependent_variable_that_never_changes_is_refused(model):
    y = np.tile(Y[0], (T, 1))
    with pytest.raises(InputError, match="never changes over time: “y”"):
        fitted(model, Effects.UNIT, y)
    with pytest.raises(InputError, match="Random effects cannot be estimated"):
        fitted(model, Effects.RANDOM, y)


def test_unequal_row_sums_leave_time_effects_uncorrected_with_a_warning():
    binary = rook_lattice(5, 6).standardised(Standardise.BINARY)
    fit = fitted(Model.SDM, Effects.BOTH, matrix=binary)
    assert fit.terms == ("a", "b", "W_a", "W_b", "rho")
    assert "was not applied" in str(fit.warnings[-1])
    assert fit.rho == pytest.approx(
        fitted(Model.SDM, Effects.BOTH, matrix=binary, bias_correction=False).rho
    )


def assert_binomial(hits, share):
    """Each column's count lies in the central 99.9% of its distribution."""
    low, high = stats.binom.interval(0.999, len(hits), share)
    counts = np.sum(hits, axis=0)
    assert ((low <= counts) & (counts <= high)).all(), counts / len(hits)


def covered(estimates, truth):
    low, high = estimates.intervals().T
    return (low < truth) & (truth < high)


GRID = rook_lattice(10).standardised()


@pytest.mark.slow
@pytest.mark.parametrize(("robust", "ar"), [(False, 0.0), (True, 0.8)])
def test_two_way_sdm_intervals_cover_the_truth(robust, ar):
    process, hits = SpatialProcess(GRID), []
    for seed in range(400):
        y, x = simulate(GRID, 6, seed, rho=0.4, theta=(0.5, 0), tied=0.5, ar=ar)
        fit = fitted(Model.SDM, Effects.BOTH, y, x, process=process, robust=robust)
        hits.append(covered(fit, [1, -0.5, 0.5, 0, 0.4]))
    assert_binomial(hits, 0.95)


@pytest.mark.slow
def test_random_effects_sem_intervals_cover_the_truth():
    process, hits = SpatialProcess(GRID), []
    for seed in range(100):
        y, x = simulate(GRID, 5, seed, lambda_=0.5, times=0)
        hits.append(
            covered(fitted(Model.SEM, Effects.RANDOM, y, x, process=process), [2, 1, -0.5, 0.5])
        )
    assert_binomial(hits, 0.95)


@pytest.mark.slow
def test_tests_reject_a_true_hypothesis_one_time_in_twenty():
    names = ("f_unit_effects", "f_time_effects", "hausman", "serial_correlation", "lr_sar")
    process, hits = SpatialProcess(GRID), []
    for seed in range(150):
        y, x = simulate(GRID, 4, seed, rho=0.4, units=0, times=0)
        analysis = analysed(Model.SDM, Effects.BOTH, y, x, process=process)
        hits.append([analysis.test(name).p_value < 0.05 for name in names])
    assert_binomial(hits, 0.05)


def test_broken_assumptions_are_warned_of():
    y, x = simulate(GRID, 10, seed=0, rho=0.4, ar=0.9)
    warnings = " ".join(map(str, analysed(Model.SAR, Effects.RANDOM, y, x, GRID).warnings))
    for words in ("correlated over time", "periods differ", "be larger"):
        assert words in warnings
    y, x = simulate(GRID, 5, seed=0, rho=0.4, times=0, tied=1)
    assert "Hausman's test rejects" in str(analysed(Model.SAR, Effects.RANDOM, y, x, GRID).warnings)
    assert "units differ" in str(analysed(Model.SAR, Effects.POOLED, y, x, GRID).warnings)


def test_random_effects_sem_is_the_same_on_sparse_and_dense_factors(monkeypatch):
    matrix = rook_lattice(15).standardised()
    y, x = simulate(matrix, 3, seed=0, lambda_=0.5, times=0)
    fits = [fitted(Model.SEM, Effects.RANDOM, y, x, matrix)]
    monkeypatch.setattr(_random_likelihood, "is_dense", lambda matrix: True)
    fits.append(fitted(Model.SEM, Effects.RANDOM, y, x, matrix))
    np.testing.assert_allclose(*(fit.statistics for fit in fits), rtol=1e-5)


@pytest.mark.slow
def test_many_periods_of_few_units_do_not_fake_time_effects():
    matrix = rook_lattice(4).standardised()
    process, hits = SpatialProcess(matrix), []
    for seed in range(100):
        y, x = simulate(matrix, 80, seed, rho=0.6, lambda_=0.2, times=0)
        test = analysed(Model.SAC, Effects.UNIT, y, x, process=process).test("f_time_effects")
        hits.append([test.p_value < 0.05])
    assert_binomial(hits, 0.05)


def test_huge_common_shocks_do_not_hide_in_rho():
    y, x = simulate(W, 10, seed=0, times=30)
    assert analysed(Model.SAR, Effects.UNIT, y, x).test("f_time_effects").p_value < 1e-20
