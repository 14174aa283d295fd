"""The engine against R's spatialreg, PySAL's spreg, statsmodels and dense algebra."""

import contextlib
import io

import numpy as np
import pandas as pd
import pytest
from scipy import linalg, optimize, sparse

from spatial_econometrics.core.regression import log_determinant
from spatial_econometrics.core.regression.diagnostics import diagnose
from spatial_econometrics.core.regression.impacts import impacts
from spatial_econometrics.core.regression.models import Estimator, Model, Regimes, Stack
from spatial_econometrics.core.regression.process import SpatialProcess
from spatial_econometrics.core.regression.spillover import spillover
from spatial_econometrics.core.weights.matrix import Weights
from support.data import run_r
from support.regression import columbus, fit, nearest, simulate

R_SCRIPT = """
suppressMessages({library(spdep); library(spatialreg)})
d <- read.csv("d.csv"); d$east <- factor(d$east)
load <- function(name, style) nb2listw(mat2listw(as.matrix(read.csv(name)))$neighbours,
                                       style = style, zero.policy = TRUE)
knn <- load("knn.csv", "W"); queen <- load("queen.csv", "W"); binary <- load("queen.csv", "B")
show <- function(name, ...) cat(name, sprintf("%.12g", c(...)), "\\n")
ml <- function(name, m) show(name, m$coefficients, m$rho, m$lambda, m$rest.se, m$rho.se,
                             m$lambda.se, logLik(m))
f <- y ~ a + b
ml("knn SAR", lagsarlm(f, d, knn)); ml("knn SEM", errorsarlm(f, d, knn))
ml("knn SDM", lagsarlm(f, d, knn, Durbin = TRUE)); ml("knn SAC", sacsarlm(f, d, knn))
ml("partial SDM", lagsarlm(f, d, queen, Durbin = ~ a))
ml("partial SDEM", errorsarlm(f, d, queen, Durbin = ~ a))
ml("binary SAR", lagsarlm(f, d, binary)); ml("binary SDM", lagsarlm(f, d, binary, Durbin = TRUE))
ml("island SAR", lagsarlm(f, d, load("island.csv", "W"), zero.policy = TRUE))
ml("regimes SAR", lagsarlm(y ~ 0 + east / (a + b), d, queen))
ml("regimes SEM", errorsarlm(y ~ 0 + east / (a + b), d, queen))
show("tests", bptest.Sarlm(lagsarlm(f, d, knn))$statistic,
     bptest.Sarlm(errorsarlm(f, d, knn))$statistic,
     lagsarlm(f, d, knn)$LMtest, lm.morantest(lm(f, d), knn)$statistic)
m <- lagsarlm(f, d, knn, Durbin = TRUE)
i <- impacts(m, listw = knn); show("impacts", i$direct, i$indirect, i$total)
"""


def matrices():
    data = columbus()
    keep = sparse.diags((np.arange(49) != 20).astype(float))
    return {
        "knn": nearest(data.points, 4).standardised(),
        "queen": data.queen.standardised(),
        "island": Weights(keep @ data.queen.matrix @ keep).standardised(),
        "binary": data.queen.matrix,
    }


def regimes(own_rho=False):
    return Regimes.from_labels(columbus().east, "east", own_rho)


def ours(model, weights="queen", **options):
    return fit(columbus().y, columbus().x, matrices()[weights], model, **options)


@pytest.fixture(scope="module")
def in_r(tmp_path_factory):
    folder, data = tmp_path_factory.mktemp("r"), columbus()
    frame = pd.DataFrame({"y": data.y, "a": data.x[:, 0], "b": data.x[:, 1], "east": data.east * 1})
    frame.to_csv(folder / "d.csv", index=False)
    for name, matrix in matrices().items():
        pd.DataFrame(matrix.toarray()).to_csv(folder / f"{name}.csv", index=False)
    lines = (line.split() for line in run_r(R_SCRIPT, folder).splitlines())
    names = (([w for w in words if w[0].isalpha()], words) for words in lines)
    return {" ".join(name): np.array(words[len(name) :], float) for name, words in names}


@pytest.fixture(scope="module")
def spreg_fit():
    spreg = pytest.importorskip("spreg")
    from libpysal.weights import WSP

    def run(name, *arguments, **options):
        w = WSP(matrices()["queen"]).to_W(silence_warnings=True)
        with contextlib.redirect_stdout(io.StringIO()):
            return getattr(spreg, name)(
                columbus().y[:, None], columbus().x, *arguments, w=w, **options
            )

    return run


@pytest.mark.parametrize(
    "case",
    [
        *("knn SAR", "knn SEM", "knn SDM", "knn SAC", "partial SDM", "partial SDEM"),
        *("binary SAR", "binary SDM", "island SAR", "regimes SAR", "regimes SEM"),
    ],
)
def test_maximum_likelihood_equals_spatialreg(in_r, case):
    kind, model = case.split()
    options = {"partial": {"lagged": ["a"]}, "regimes": {"regimes": regimes()}}.get(kind)
    result = ours(Model[model], "queen" if options else kind, **(options or {}))
    order = [0, 1, 2, 5, 3, 4, 6] if case == "binary SDM" else slice(None)
    found = [*result.estimates[order], *result.std_errors[order], result.log_likelihood]
    np.testing.assert_allclose(found, in_r[case], rtol=1e-5, atol=1e-6)


def test_diagnostics_and_impacts_with_asymmetric_weights_equal_spatialreg(in_r):
    ols, lag, error = (diagnose(ours(m, "knn")) for m in (Model.OLS, Model.SAR, Model.SEM))
    tests = (
        lag["breusch_pagan"],
        error["breusch_pagan"],
        lag["lm_error_after_sar"],
        ols["moran_residuals"],
    )
    np.testing.assert_allclose([test.statistic for test in tests], in_r["tests"], rtol=1e-5)
    found = impacts(ours(Model.SDM, "knn"))
    values = [kind.estimates for kind in (found.direct, found.indirect, found.total)]
    np.testing.assert_allclose(np.ravel(values), in_r["impacts"], rtol=1e-5)


def test_generalised_two_stage_least_squares_equals_spreg(spreg_fit):
    result, expected = ours(Model.SAC, estimator=Estimator.GMM), spreg_fit("GM_Combo", w_lags=2)
    np.testing.assert_allclose(result.estimates, expected.betas.ravel(), atol=1e-4)
    np.testing.assert_allclose(result.std_errors[:-1], expected.std_err, rtol=1e-4)


@pytest.mark.parametrize(
    ("model", "name", "options"),
    [
        (Model.SAR, "GM_Lag", {"w_lags": 2, "robust": "white"}),
        (Model.SDM, "GM_Lag", {"w_lags": 2, "robust": "white", "slx_lags": 1}),
        (Model.SEM, "GM_Error_Het", {}),
        (Model.SDEM, "GM_Error_Het", {"slx_lags": 1}),
        (Model.SAC, "GM_Combo_Het", {"w_lags": 2}),
    ],
)
def test_robust_gmm_equals_spreg(spreg_fit, model, name, options):
    if "slx_lags" in options:
        pytest.importorskip("spreg", "1.5")  # Version 1.4 fails on its own Durbin terms.
    result, expected = ours(model, estimator=Estimator.GMM, robust=True), spreg_fit(name, **options)
    np.testing.assert_allclose(result.estimates, expected.betas.ravel(), atol=1e-4)
    np.testing.assert_allclose(result.std_errors, expected.std_err, rtol=1e-4)


@pytest.mark.parametrize(
    ("model", "name", "options"),
    [(Model.SEM, "GM_Error_Hom", {}), (Model.SAC, "GM_Combo_Hom", {"w_lags": 2})],
)
def test_the_error_of_lambda_by_moments_is_near_spregs(model, name, options):
    """spreg has one only when it weights the same moments efficiently, so ours is a bit larger."""
    spreg = pytest.importorskip("spreg")
    from libpysal.weights import lat2W

    w = lat2W(30, 30)
    w.transform = "r"
    y, x = simulate(SpatialProcess(w.sparse), model, np.random.default_rng(0))
    with contextlib.redirect_stdout(io.StringIO()):
        expected = getattr(spreg, name)(y[:, None], x, w=w, A1="hom", **options)
    result = fit(y, x, w.sparse, model, estimator=Estimator.GMM)
    np.testing.assert_allclose(result.std_errors[:-1], expected.std_err[:-1], rtol=0.05)
    assert 0.97 < result.std_errors[-1] / expected.std_err[-1] < 1.1


@pytest.mark.parametrize("model", [Model.SAR, Model.SEM, Model.SAC])
def test_robust_errors_of_maximum_likelihood_equal_the_dense_sandwich(model):
    plain, robust = ours(model), ours(model, robust=True)
    np.testing.assert_array_equal(plain.estimates, robust.estimates)
    w, eye, errors = matrices()["queen"].toarray(), np.eye(49), plain.residuals
    rho, lambda_ = np.nan_to_num([plain.rho, plain.lambda_])
    g, h = (w @ np.linalg.inv(eye - value * w) for value in (rho, lambda_))
    x = np.column_stack([np.ones(49), columbus().x])
    means = [x, *[g @ x @ plain.estimates[:3]] * model.has_rho, *[0 * errors] * model.has_lambda]
    scores = (eye - lambda_ * w) @ np.column_stack(means) * errors[:, None]
    forms = [
        b + b.T - 2 * b.trace() / 49 * eye for b in [g] * model.has_rho + [h] * model.has_lambda
    ]
    meat = scores.T @ scores
    meat[3:, 3:] += [[errors**2 @ (a * b) @ errors**2 / 2 for a in forms] for b in forms]
    expected = plain.covariance @ meat @ plain.covariance / plain.sigma2**2 * 49 / (49 - len(meat))
    np.testing.assert_allclose(robust.covariance, expected, rtol=1e-6)


def test_anselin_kelejian_equals_spreg(spreg_fit):
    found = diagnose(ours(Model.SAR, estimator=Estimator.GMM))["anselin_kelejian"]
    expected = spreg_fit("GM_Lag", w_lags=2, spat_diag=True).ak_test
    np.testing.assert_allclose([found.statistic, found.p_value], expected, rtol=1e-6)


def test_chow_tests_equal_spreg(spreg_fit):
    expected = spreg_fit("ML_Lag_Regimes", list(columbus().east * 1), regime_lag_sep=False).chow
    found = [
        t.statistic for t in diagnose(ours(Model.SAR, regimes=regimes())).tests if t.name == "chow"
    ]
    np.testing.assert_allclose(found, [expected.joint[0], *expected.regi[:, 0]], rtol=1e-4)


def test_least_squares_and_its_diagnostics_equal_statsmodels():
    import statsmodels.api as sm
    from statsmodels.stats import diagnostic, outliers_influence, stattools

    data = columbus()
    columns = sm.add_constant(data.x)
    expected, result = sm.OLS(data.y, columns).fit(), ours(Model.OLS)
    tests = diagnose(result)
    np.testing.assert_allclose(result.p_values, expected.pvalues)
    np.testing.assert_allclose(result.intervals(), expected.conf_int())
    np.testing.assert_allclose(ours(Model.OLS, robust=True).std_errors, expected.HC1_se)
    assert result.pseudo_r2 == pytest.approx(expected.rsquared)
    assert tests["jarque_bera"].p_value == pytest.approx(stattools.jarque_bera(expected.resid)[1])
    assert tests["breusch_pagan"].p_value == pytest.approx(
        diagnostic.het_breuschpagan(expected.resid, columns)[1]
    )
    assert tests.inflation["a"] == pytest.approx(
        outliers_influence.variance_inflation_factor(columns, 1)
    )
    assert tests.condition_number == pytest.approx(
        np.linalg.cond(columns / np.linalg.norm(columns, axis=0))
    )
    split = sm.OLS(data.y, np.hstack([columns, columns * data.east[:, None]])).fit()
    chow = diagnose(ours(Model.OLS, regimes=regimes()))["chow"]
    assert chow.p_value == pytest.approx(split.compare_f_test(expected)[1])


class DenseModel:
    """GNS with a ρ for each regime, written out with dense matrices."""

    def __init__(self, result, weights):
        self.w, self.groups = matrices()[weights].toarray(), regimes().indicators
        base = np.column_stack([np.ones(49), columbus().x, self.w @ columbus().x])
        self.x = (base[:, :, None] * self.groups[:, None, :]).reshape(49, -1)
        self.point = np.append(result.estimates, result.sigma2)

    def multiplier(self, point):
        return np.linalg.inv(np.eye(49) - (self.groups @ point[10:12])[:, None] * self.w)

    def moments(self, point):
        root = self.multiplier(point) @ np.linalg.inv(np.eye(49) - point[12] * self.w)
        return self.multiplier(point) @ self.x @ point[:10], point[13] * root @ root.T

    def log_likelihood(self, point):
        mean, covariance = self.moments(point)
        gap = columbus().y - mean
        return (
            -(np.linalg.slogdet(2 * np.pi * covariance)[1] + gap @ np.linalg.solve(covariance, gap))
            / 2
        )

    def effects(self, point):
        """Of the variable a."""
        own, lag = self.groups @ point[2:4], self.groups @ point[6:8]
        return self.multiplier(point) @ (np.diag(own) + lag[:, None] * self.w)

    def slopes(self, function):
        steps = 1e-6 * np.eye(len(self.point))
        return np.array([function(self.point + s) - function(self.point - s) for s in steps]) / 2e-6


@pytest.mark.parametrize("weights", ["queen", "knn"])
def test_own_rho_maximises_the_dense_likelihood_and_has_its_information(weights):
    result = ours(Model.GNS, weights, regimes=regimes(own_rho=True))
    dense = DenseModel(result, weights)
    assert result.log_likelihood == pytest.approx(dense.log_likelihood(dense.point))
    np.testing.assert_allclose(dense.slopes(dense.log_likelihood), 0, atol=1e-5)
    precision = np.linalg.inv(dense.moments(dense.point)[1])
    means = dense.slopes(lambda point: dense.moments(point)[0])
    spreads = precision @ dense.slopes(lambda point: dense.moments(point)[1])
    information = means @ precision @ means.T + np.einsum("aij,bji->ab", spreads, spreads) / 2
    np.testing.assert_allclose(
        result.std_errors, np.linalg.inv(information).diagonal()[:-1] ** 0.5, 1e-5
    )


def test_regime_impacts_and_spillovers_equal_dense_algebra():
    result = ours(Model.GNS, regimes=regimes(own_rho=True))
    dense, change = DenseModel(result, "queen"), 2.0 * (np.arange(49) % 10 == 0)

    def summary(point):
        effects = dense.effects(point)
        means = (
            np.array([effects.diagonal(), effects.sum(axis=0)])
            @ dense.groups
            / dense.groups.sum(axis=0)
        )
        return np.append(means, effects @ change)

    found, felt = impacts(result), spillover(result, "a", change)
    slopes = dense.slopes(summary)[:-1]
    values = [*found.direct.estimates[:2], *found.total.estimates[:2], *felt.effects]
    errors = [*found.direct.std_errors[:2], *found.total.std_errors[:2], *felt.std_errors]
    np.testing.assert_allclose(values, summary(dense.point), rtol=1e-9)
    np.testing.assert_allclose(
        errors, (slopes.T @ result.covariance @ slopes).diagonal() ** 0.5, 1e-4
    )


@pytest.mark.parametrize("weights", ["binary", "island"])
def test_impacts_follow_rows_that_do_not_sum_to_one(weights):
    result, w = ours(Model.SDM, weights), matrices()[weights].toarray()

    def summary(point):
        effects = np.linalg.solve(np.eye(49) - point[-1] * w, point[1] * np.eye(49) + point[3] * w)
        return np.array([effects.trace(), effects.sum()]) / 49

    found = impacts(result)
    np.testing.assert_allclose([found.direct["a"], found.total["a"]], summary(result.estimates))
    for row, kind in enumerate((found.direct, found.total)):
        slopes = optimize.approx_fprime(result.estimates, lambda p, row=row: summary(p)[row], 1e-8)
        assert kind.std_error("a") == pytest.approx(
            np.sqrt(slopes @ result.covariance @ slopes), 1e-5
        )


def test_lee_yu_stack_equals_the_likelihood_of_the_transformed_data():
    matrix, random = matrices()["knn"], np.random.default_rng(0)
    x = random.normal(size=(4, 49, 2))
    y = np.linalg.solve(
        np.eye(49) - 0.4 * matrix.toarray(), (x.sum(axis=2) + random.normal(size=(4, 49))).T
    ).T
    demeaned = (y - y.mean(axis=0)).ravel(), (x - x.mean(axis=0)).reshape(-1, 2)
    result = fit(*demeaned, matrix, Model.SAC, intercept=False, stack=Stack(4, 1, True, True))
    in_time, in_space = (linalg.null_space(np.ones((1, size))) for size in (4, 49))
    basis, w = np.kron(in_time, in_space), np.kron(np.eye(3), in_space.T @ matrix @ in_space)
    y, x = basis.T @ y.ravel(), basis.T @ x.reshape(-1, 2)
    a, b = np.eye(144) - result.rho * w, np.eye(144) - result.lambda_ * w
    errors = b @ (a @ y - x @ result.estimates[:2])
    expected = np.linalg.slogdet(a @ b)[1] - 72 * (np.log(2 * np.pi * (errors**2).mean()) + 1)
    assert result.log_likelihood == pytest.approx(expected)
    gs = [w @ np.linalg.inv(a), w @ np.linalg.inv(b), np.eye(144) / 2]
    assert errors @ b @ w @ y / result.sigma2 == pytest.approx(gs[0].trace(), abs=1e-6)
    means = b @ np.column_stack([x, gs[0] @ x @ result.estimates[:2], np.zeros((144, 2))])
    information = means.T @ means / result.sigma2
    information[2:, 2:] += [[((g + g.T) * h).sum() for g in gs] for h in gs]
    np.testing.assert_allclose(result.std_errors, np.linalg.inv(information).diagonal()[:4] ** 0.5)


@pytest.mark.parametrize("weights", ["queen", "knn", "binary"])
@pytest.mark.parametrize(
    ("model", "own_rho"), [(Model.SDM, False), (Model.SAC, False), (Model.SAR, True)]
)
@pytest.mark.parametrize("robust", [False, True])
def test_the_route_for_large_data_agrees_and_is_named(weights, model, own_rho, robust, monkeypatch):
    options = {"regimes": regimes(True) if own_rho else None, "robust": robust}
    exact = ours(model, weights, **options)
    monkeypatch.setattr(log_determinant, "EIGENVALUE_LIMIT", 0)
    rough = ours(model, weights, **options)
    np.testing.assert_allclose(rough.estimates, exact.estimates, atol=1e-4)
    np.testing.assert_allclose(rough.std_errors, exact.std_errors, rtol=1e-2)
    assert rough.log_likelihood == pytest.approx(exact.log_likelihood, abs=1e-8)
    np.testing.assert_allclose(
        impacts(rough).direct.estimates, impacts(exact).direct.estimates, atol=1e-4
    )
    assert "approximations" in str(rough.notes[0])
    assert not exact.notes
