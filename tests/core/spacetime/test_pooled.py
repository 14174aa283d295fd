import tracemalloc

import numpy as np
import pytest
import statsmodels.api as sm

from spatial_econometrics.core.messages import InputError
from spatial_econometrics.core.spacetime.dependence import residual_dependence
from spatial_econometrics.core.spacetime.pooled import PooledModel, Term
from support.spacetime import lattice, simulate_star


def correlated_panel(periods, units):
    rng = np.random.default_rng(1)
    shapes = [(periods, units), (periods, 1), (units,)]
    return [sum(rng.normal(size=shape) for shape in shapes) for _ in range(3)]


@pytest.mark.parametrize("periods", [9, 250])
def test_a_subset_of_terms_equals_statsmodels(periods):
    y, a, b = correlated_panel(periods, 12)
    model = PooledModel(y, [Term("a", a), Term("b", b)], "y")
    fit, peer = model.fit(["b"]), sm.OLS(y.ravel(), sm.add_constant(b.ravel())).fit()
    np.testing.assert_allclose(fit.estimates, peer.params, rtol=1e-10)
    np.testing.assert_allclose(fit.covariance, peer.cov_params(), rtol=1e-9)
    np.testing.assert_allclose(fit.residuals.ravel(), peer.resid, atol=1e-10)
    np.testing.assert_allclose(fit.margins(0.1), peer.conf_int(0.1)[:, 1] - peer.params)
    both = sm.OLS(y.ravel(), sm.add_constant(np.c_[a.ravel(), b.ravel()])).fit()
    assert model.f_test(["b"], ["a"]) == pytest.approx(both.compare_f_test(peer)[1], rel=1e-7)


def test_robust_errors_add_the_period_jackknife_and_unit_clusters():
    y, a, b = correlated_panel(15, 20)
    design = sm.add_constant(np.c_[a.ravel(), b.ravel()])
    period, unit = np.divmod(np.arange(300), 20)
    peer = sm.OLS(y.ravel(), design).fit()
    without = [sm.OLS(y.ravel()[period != t], design[period != t]).fit().params for t in range(15)]
    jackknife = np.square(without - peer.params).sum(axis=0) * 14 / 15
    options = {"groups": unit, "use_correction": False}
    clustered = peer.model.fit(cov_type="cluster", cov_kwds=options).bse ** 2 * 20 / 19
    assert (jackknife > peer.bse**2).all() and (clustered > peer.bse**2).all()
    fit = PooledModel(y, [Term("a", a), Term("b", b)], "y").fit()
    np.testing.assert_allclose(
        fit.errors(True) ** 2, jackknife + clustered - peer.bse**2, rtol=1e-6
    )
    assert fit.robust_df == 14


def test_a_term_that_rests_on_one_period_has_a_finite_robust_error():
    y, _, _ = correlated_panel(8, 10)
    fit = PooledModel(y, [Term("first", np.eye(8)[:, :1])], "y").fit()
    assert (fit.errors(True) < 10 * y.std()).all()


def test_collinear_terms_are_named_and_an_exact_fit_is_refused():
    y, a, b = correlated_panel(6, 10)
    with pytest.raises(InputError, match="collinear: “a”, “c”"):
        PooledModel(y, [Term("a", a), Term("b", b), Term("c", 2 * a + 1)], "y").fit()
    with pytest.raises(InputError, match="reproduces “y” exactly"):
        PooledModel(3 * a - b, [Term("a", a), Term("b", b)], "y").fit()


def test_the_design_is_never_held_whole():
    rng = np.random.default_rng(0)
    y = rng.normal(size=(100, 1000))
    terms = [Term(str(j), rng.normal(size=1000), rng.normal(size=(100, 1))) for j in range(40)]
    tracemalloc.start()
    PooledModel(y, terms, "y").fit()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < y.nbytes * len(terms) / 3


def test_pooled_moran_equals_esda_on_block_diagonal_weights():
    from esda import Moran
    from libpysal.weights import WSP
    from scipy import sparse

    space = lattice(5)
    values = simulate_star(np.random.default_rng(2), space, [0.5], 6, rho=0.6)
    values -= values.mean()
    stacked = WSP(sparse.block_diag([space.weights.matrix] * 6, format="csr"))
    peer = Moran(values.ravel(), stacked.to_W(silence_warnings=True), permutations=0)
    found = residual_dependence(values, space.lag(1))
    assert found.spatial == pytest.approx(peer.I)
    assert found.found
    assert not residual_dependence(
        np.random.default_rng(3).normal(size=(40, 25)), space.lag(1)
    ).found
