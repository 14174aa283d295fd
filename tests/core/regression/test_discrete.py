"""The count and probit models, against statsmodels, dense algebra and exact integrals."""

import numpy as np
import pytest
import statsmodels.api as sm
from scipy import linalg, optimize, sparse, stats

from spatial_econometrics.core.messages import InputError
from spatial_econometrics.core.regression.discrete import _shared, counts, probit
from spatial_econometrics.core.regression.discrete._propagation import Propagation
from spatial_econometrics.core.regression.discrete.counts import CountModel, fit_counts
from spatial_econometrics.core.regression.discrete.probit import ProbitModel, fit_probit
from spatial_econometrics.core.tables.design import design_matrix
from spatial_econometrics.core.tables.outcomes import yes_no
from support.data import rook_lattice

CAR, PLAIN, LAG = CountModel.POISSON_CAR, ProbitModel.PLAIN, ProbitModel.SPATIAL_LAG


def design(**columns):
    return design_matrix(columns, len(next(iter(columns.values()))))


def archipelago(events=15, seed=0):
    """Two components and two islands."""
    random = np.random.default_rng(seed)
    parts = [rook_lattice(11).matrix, rook_lattice(3, 4).matrix, sparse.csr_matrix((2, 2))]
    links = sparse.block_diag(parts, format="csr")
    n = links.shape[0]
    x, exposure = random.normal(size=n), events * random.uniform(0.3, 2, n)
    risk = np.exp(0.3 * x + 0.5 * np.sin(np.arange(n) / 15) + random.normal(0, 0.2, n))
    return random.poisson(exposure * risk).astype(float), exposure, x, links


def dense_laplace(y, exposure, x, links, precision):
    """In a basis of the constrained effects: log marginal likelihood, log risks and variances."""
    links, known = links.toarray(), ~np.isnan(y)
    structure = np.diag(np.maximum(links.sum(axis=1), 1)) - links
    sizes, axes = linalg.eigh(structure)
    sizes, axes = sizes[sizes > 1e-9], axes[:, sizes > 1e-9]
    z, prior = np.column_stack([np.ones(len(y)), x, axes]), np.r_[0, 0, precision * sizes]
    y, exposure = np.nan_to_num(y), exposure * known
    values = np.linalg.solve(z.T @ z + np.diag(prior), z.T @ np.log((y + 1) / (exposure + 1)))
    for _ in range(12):
        means = exposure * np.exp(z @ values)
        hessian = z.T @ (z * means[:, None]) + np.diag(prior)
        values += np.linalg.solve(hessian, z.T @ (y - means) - prior * values)
    height = y @ z @ values - means.sum() - prior @ values**2 / 2
    height += (np.log(prior[2:]).sum() - np.linalg.slogdet(hessian)[1]) / 2
    return height, z @ values, (z * np.linalg.solve(hessian, z.T).T).sum(axis=1)


def test_islands_components_and_missing_counts_equal_a_dense_fit():
    y, exposure, x, links = archipelago()
    y[[3, 60, 125, 134]] = np.nan
    fit = fit_counts(y, exposure, design(x=x), links, CAR)
    best = optimize.minimize_scalar(
        lambda t: -dense_laplace(y, exposure, x, links, np.exp(t))[0], (0, 2), tol=1e-5
    )
    assert fit.precision == pytest.approx(np.exp(best.x), rel=1e-3)
    _, log_risks, variances = dense_laplace(y, exposure, x, links, fit.precision)
    np.testing.assert_allclose(fit.rates.log_risks, log_risks, atol=1e-7)
    np.testing.assert_allclose(fit.rates.at_fit, variances, rtol=1e-4)
    assert np.flatnonzero(fit.islands).tolist() == [133, 134]
    assert "separate parts (2)" in str(fit.warnings[0])


def test_intervals_average_over_the_precision():
    random, links = np.random.default_rng(1), rook_lattice(7).matrix
    x, exposure = random.normal(size=49), np.full(49, 10.0)
    y = random.poisson(exposure * np.exp(0.2 * x)).astype(float)
    fit = fit_counts(y, exposure, design(x=x), links, CAR)
    grid = [dense_laplace(y, exposure, x, links, s**-2) for s in np.arange(0.005, 0.7, 0.01)]
    heights, log_risks, variances = map(np.array, zip(*grid))
    squares = variances + (log_risks - fit.rates.log_risks) ** 2
    expected = np.average(squares, axis=0, weights=np.exp(heights - heights.max()))
    np.testing.assert_allclose(fit.rates.variances, expected, rtol=0.1)
    assert expected.mean() > 1.3 * fit.rates.at_fit.mean()


@pytest.mark.parametrize("events", [15, 1e6])
def test_a_left_out_count_is_close_to_a_refit_without_it(events):
    y, exposure, x, links = archipelago(events)
    fit = fit_counts(y, exposure, design(x=x), links, CAR)
    for row in (0, 50, 125, 134):
        rest = np.where(np.arange(len(y)) == row, np.nan, y)
        refit = np.exp(dense_laplace(rest, exposure, x, links, fit.precision)[1]) * exposure
        assert fit.left_out(CAR)[row] == pytest.approx(refit[row], rel=0.02)
    errors = sm.OLS(y / exposure, sm.add_constant(x)).fit().get_influence().resid_press * exposure
    assert fit.ols_error == pytest.approx(np.sqrt(np.mean(errors**2)))


def test_the_negative_binomial_equals_statsmodels():
    y, exposure, x, _ = archipelago()
    fit = fit_counts(y, exposure, design(x=x), None, CountModel.NEGATIVE_BINOMIAL)
    arguments = {"endog": y, "exog": sm.add_constant(x), "exposure": exposure}
    wide = sm.NegativeBinomial(**arguments).fit(disp=0, gtol=1e-9)
    found = [*fit.rates.coefficients.estimates, 1 / fit.rates.theta]
    np.testing.assert_allclose(found, wide.params, rtol=1e-5)
    gain = wide.llf - sm.Poisson(**arguments).fit(disp=0).llf
    assert fit.tests[0].statistic == pytest.approx(2 * gain)


@pytest.mark.parametrize(
    ("median", "spread", "theta"),
    [(0.2, 0.5, np.inf), (30, 0.05, np.inf), (5000, 0.4, np.inf), (30, 0.1, 2.0)],
)
def test_prediction_limits_are_the_quantiles_of_simulated_counts(median, spread, theta):
    random = np.random.default_rng(0)
    means = median * random.lognormal(0, spread, 200_000)
    draws = random.poisson(means * (random.gamma(theta, 1 / theta, len(means)) if theta < 9 else 1))
    for share in (0.025, 0.975):
        (limit,) = counts._quantile(share, np.array([median]), np.array([spread]), theta)
        assert np.mean(draws < limit) - 0.002 < share < np.mean(draws <= limit) + 0.002


def test_a_category_without_events_is_named():
    y, exposure, x, links = archipelago()
    kind = np.array(["a", "b", "c"], dtype=object)[np.arange(len(y)) % 3]
    with pytest.raises(InputError, match="singled out by “kind=c”, so"):
        fit_counts(y * (kind != "c"), exposure, design(x=x, kind=kind), links, CAR)


def lattice_outcomes(side, rho, seed=0):
    random, weights = np.random.default_rng(seed), rook_lattice(side).standardised()
    x, spread = (
        random.normal(size=side**2),
        np.linalg.inv(np.eye(side**2) - rho * weights.toarray()),
    )
    return spread @ (0.8 * x + random.normal(size=side**2)) > 0, x, weights


def test_the_plain_probit_and_its_impacts_equal_statsmodels():
    y, x, _ = lattice_outcomes(12, 0)
    z = np.cos(np.arange(len(y))) * 100 + 2000
    fit = fit_probit(y, design(x=x, z=z), None, PLAIN)
    peer = sm.Probit(y * 1.0, np.column_stack([np.ones(len(y)), x, z])).fit(disp=0)
    np.testing.assert_allclose(fit.coefficients.estimates, peer.params, rtol=1e-6)
    np.testing.assert_allclose(fit.coefficients.std_errors, peer.bse, rtol=1e-6)
    np.testing.assert_allclose(fit.impacts.total.estimates, peer.get_margeff().margeff, rtol=1e-6)
    np.testing.assert_allclose(
        fit.impacts.total.std_errors, peer.get_margeff().margeff_se, rtol=1e-5
    )
    assert not fit.impacts.indirect.estimates.any()


@pytest.mark.parametrize(("rho", "pairs"), [(0.05, 150), (0.3, 150), (0.7, 150), (0.5, 1500)])
def test_the_spatial_probit_is_near_the_top_of_the_exact_likelihood(rho, pairs):
    """Pairs of neighbours, whose likelihood is a product of bivariate normal integrals.

    This is the approximation's worst case. It understates ρ by up to 0.3ρ³ whatever the number of
    pairs, so by ever more standard errors, and from half of one the user must be told.
    """
    random = np.random.default_rng(0)
    weights = sparse.kron(sparse.identity(pairs), [[0, 1.0], [1, 0]], format="csr")
    weights.eliminate_zeros()
    x = random.normal(size=(pairs, 2))
    y = (0.8 * x + random.normal(size=x.shape)) @ np.linalg.inv([[1, -rho], [-rho, 1]]) > 0
    signs, (nodes, masses) = np.where(y, 1, -1), np.polynomial.legendre.leggauss(30)

    def loss(values):
        spread = np.linalg.inv([[1, -values[2]], [-values[2], 1]])
        covariance = spread @ spread.T
        a, b = (signs * ((values[0] + values[1] * x) @ spread) / np.sqrt(covariance[0, 0])).T
        top = signs.prod(axis=1) * covariance[0, 1] / covariance[0, 0]
        r = np.outer(nodes + 1, top) / 2  # Plackett's integral over the correlation.
        density = np.exp((2 * r * a * b - a**2 - b**2) / (2 - 2 * r**2)) / np.sqrt(1 - r**2)
        return -np.log(
            stats.norm.cdf(a) * stats.norm.cdf(b) + masses @ density * top / 4 / np.pi
        ).sum()

    best = optimize.minimize(loss, [0, 0.8, 0.3], method="Nelder-Mead").x
    errors = np.sqrt(np.linalg.inv(sm.tools.numdiff.approx_hess(best, loss)).diagonal())
    fit = fit_probit(y.ravel(), design(x=x.ravel()), weights, LAG)
    found, bound = fit.coefficients, 0.3 * fit.rho**3
    # 0.0005 is for the two searches' own tolerances.
    assert 0.6 * bound - 5e-4 < best[2] - fit.rho < bound + 5e-4
    np.testing.assert_allclose(found.estimates[:2], best[:2], atol=bound / 2 + 5e-4)
    np.testing.assert_allclose(found.std_errors, errors, rtol=0.6 * fit.rho**2 + 0.005)
    assert ("so few neighbours" in " ".join(map(str, fit.warnings))) == (
        best[2] - fit.rho > errors[2] / 2
    )


def test_spatial_impacts_are_the_slopes_of_the_probabilities():
    y, x, weights = lattice_outcomes(11, 0.5)
    fit = fit_probit(y, design(x=x), weights, LAG)
    matrix = np.column_stack([np.ones(len(x)), x])
    values, covariance = Propagation(2.0 * y - 1, matrix, weights, np.r_[0, 1], bool).maximum()

    def probabilities(values, x):
        spread = np.linalg.inv(np.eye(len(x)) - values[2] * weights.toarray())
        return stats.norm.cdf(
            (spread @ (values[0] + values[1] * x)).T / linalg.norm(spread, axis=1)
        )

    def impacts(values):
        moved = [probabilities(values, x[:, None] + h * np.eye(len(x))) for h in (1e-4, -1e-4)]
        slopes = (moved[0] - moved[1]) / 2e-4
        return np.array([slopes.trace(), slopes.sum()]) / len(x)

    own = fit.coefficients.estimates
    np.testing.assert_allclose(fit.probabilities, probabilities(own, x), atol=1e-9)
    kinds = fit.impacts.direct, fit.impacts.total
    np.testing.assert_allclose([kind["x"] for kind in kinds], impacts(own), rtol=1e-6)
    gradient = sm.tools.numdiff.approx_fprime(values, impacts, 1e-4, centered=True)
    errors = np.sqrt((gradient @ covariance @ gradient.T).diagonal())
    np.testing.assert_allclose([kind.std_error("x") for kind in kinds], errors, rtol=0.02)


@pytest.mark.parametrize("rho", [0.1, 0.5])
def test_a_spillovers_interval_is_its_range_over_the_confidence_ellipsoid(rho):
    y, x, weights = lattice_outcomes(11, rho)
    fit = fit_probit(y, design(x=x), weights, LAG)
    matrix = np.column_stack([np.ones(len(x)), x])
    values, covariance = Propagation(2.0 * y - 1, matrix, weights, np.r_[0, 1], bool).maximum()
    sphere = np.random.default_rng(0).normal(size=(400, 3))
    sphere *= 1.96 / linalg.norm(sphere, axis=1)[:, None]
    found = []
    for *betas, rho in values + sphere @ linalg.cholesky(covariance):
        spread = np.linalg.inv(np.eye(len(x)) - rho * weights.toarray())
        deviations = linalg.norm(spread, axis=1)
        slopes = betas[1] * stats.norm.pdf(spread @ matrix @ betas / deviations) / deviations
        found.append((slopes @ (spread.sum(axis=1) - spread.diagonal())) / len(x))
    indirect = fit.impacts.indirect
    ((low, high),) = indirect.intervals()
    np.testing.assert_allclose([low, high], [min(found), max(found)], atol=0.04 * (high - low))
    assert high - indirect["x"] > 1.2 * (indirect["x"] - low)
    assert (low > 0) == (indirect.p_value("x") < 0.05) and fit.doubt is None


@pytest.mark.parametrize("model", [PLAIN, LAG])
@pytest.mark.parametrize(
    ("case", "named"), [("alone", "“x”"), ("jointly", "“x”, “z”"), ("partly", "“rare”")]
)
def test_perfect_separation_names_its_variables(model, case, named):
    y, x, weights = lattice_outcomes(10, 0)
    z, other = np.random.default_rng(5).normal(size=(2, 100))
    rare = 1.0 * (np.arange(100) % 17 == 0)
    y = {"alone": x > 0.2, "jointly": x + z > 0, "partly": y | (rare > 0)}[case]
    columns = {"x": x, "z": z, "other": other, **({"rare": rare} if case == "partly" else {})}
    with pytest.raises(InputError, match=f"Perfect separation.* from {named}, so"):
        fit_probit(y, design(**columns), weights, model)


def test_a_strong_dummy_gets_its_whole_change():
    dummy, y = np.repeat([0.0, 1.0], 100), np.repeat([False, True, False, True], [90, 10, 10, 90])
    (warning,) = fit_probit(y, design(dummy=dummy), None, PLAIN).warnings
    assert "by +80.0 percentage points, and not by +45.0" in str(warning)


def test_one_exception_is_no_separation():
    x = np.linspace(-3, 3, 200)
    y = x > 0
    y[[98, 101]] = True, False
    assert fit_probit(y, design(x=x), None, PLAIN).coefficients["x"] > 5


def test_two_solid_blocks_keep_rho_within_its_range():
    _, x, weights = lattice_outcomes(15, 0)
    assert 0.95 < fit_probit(np.arange(225) < 105, design(x=x), weights, LAG).rho < 1


@pytest.mark.parametrize(
    ("module", "limit", "told"),
    [
        (None, None, "at most 50 features"),
        (_shared, "MAX_ENTRIES", "link too many"),
        (_shared, "MAX_FACTOR", "link too many"),
    ],
)
def test_size_limits_refuse(monkeypatch, module, limit, told):
    limits = [(module, limit)] if module else [(counts, "MAX_AREAS"), (probit, "MAX_POINTS")]
    for holder, name in limits:
        monkeypatch.setattr(holder, name, 50)
    y, exposure, x, links = archipelago()
    with pytest.raises(InputError, match=told):
        fit_counts(y, exposure, design(x=x), links, CAR)
    with pytest.raises(InputError, match=told):
        fit_probit(y > 15, design(x=x), links / 4, LAG)


@pytest.mark.parametrize(
    ("no", "yes"), [("нет", "да"), ("nie", "Tak"), ("no", "closed"), ("a", "b"), (2.0, 10.0)]
)
def test_which_value_is_yes(no, yes):
    values = np.array([no, yes, no], dtype=object if isinstance(no, str) else float)
    assert yes_no(values, "y").outcomes.tolist() == [False, True, False]
