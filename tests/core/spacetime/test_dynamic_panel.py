import numpy as np
import pytest
from scipy import optimize

from spatial_econometrics.core.messages import InputError
from spatial_econometrics.core.regression import log_determinant
from spatial_econometrics.core.regression.models import Model
from spatial_econometrics.core.regression.process import SpatialProcess
from spatial_econometrics.core.regression.regressors import Regressors
from spatial_econometrics.core.spacetime.dynamics import Dynamic
from spatial_econometrics.core.spacetime.panel_fit import Effects
from spatial_econometrics.core.spacetime.panel_regression import analyse_dynamic
from support.data import rook_lattice

LATTICE = rook_lattice(5, 6)
W = LATTICE.standardised()


def simulate(matrix, periods, tau=0.5, eta=0.1, rho=0.2, beta=1, seed=0):
    random, process = np.random.default_rng(seed), SpatialProcess(matrix)
    x, y = random.normal(size=(2, periods, process.n))
    effects = random.normal(size=process.n)
    for now in range(1, periods):
        past = tau * y[now - 1] + eta * (matrix @ y[now - 1])
        y[now] = process.solve(rho, past + beta * x[now] + effects + y[now])
    return y, x


def analysed(y, x, matrix=W, model=Model.SDM, *choices, **options):
    process = SpatialProcess(matrix)
    regressors = Regressors(x.reshape(-1, 1), ["x"]).with_lags(process)
    return analyse_dynamic(y, regressors, process, model, *choices, **options)


@pytest.mark.parametrize("effects", [Effects.UNIT, Effects.BOTH])
def test_the_correction_centres_the_score_as_dense_matrices_do(effects):
    (y, x), n, t = simulate(W, 7), 30, 6
    fit = analysed(100 + 7 * y, x, W, Model.SAR, effects).fit
    y = 7 * y
    lag, back = np.kron(np.eye(t), W.toarray()), np.kron(np.eye(t, k=-1), np.eye(n))
    within = np.kron(np.eye(t) - 1 / t, np.eye(n) - (effects == Effects.BOTH) / n)
    now, before, size = y[1:].ravel(), y[:-1].ravel(), within.trace()
    terms = within @ np.column_stack([x[1:].ravel(), before, lag @ before, lag @ now])

    def parts(p):
        spread = np.linalg.inv(np.eye(n * t) - p[1] * back - p[2] * lag @ back - p[3] * lag)
        maps = [within @ each @ spread for each in (0 * lag, back, lag @ back, lag)]
        errors = within @ now - terms @ p
        return maps, np.array([each.trace() for each in maps]), errors, errors @ errors / size

    def score(p):
        _, centre, errors, variance = parts(p)
        return terms.T @ errors - variance * centre

    root = optimize.root(score, [7, 0.4, 0, 0.2]).x
    np.testing.assert_allclose(fit.estimates, root, atol=1e-6)
    maps, centre, _, variance = parts(root)
    pairs = np.array([[(a * b.T).sum() for a in maps] for b in maps])
    meat = variance * terms.T @ terms + variance**2 * (pairs - 2 * np.outer(centre, centre) / size)
    bread = np.linalg.inv([(score(root + h) - score(root - h)) / 2e-5 for h in 1e-5 * np.eye(4)])
    np.testing.assert_allclose(fit.covariance, bread.T @ meat @ bread, rtol=1e-4)


def test_a_large_short_panel_recovers_the_truth_with_sketched_eigenvalues(monkeypatch):
    matrix = rook_lattice(34).standardised()
    y, x = simulate(matrix, 6)
    fit, biased = (analysed(y, x, matrix, bias_correction=on).fit for on in (True, False))
    assert (abs(fit.estimates - [1, 0, 0.5, 0.1, 0.2]) < 3 * fit.std_errors).all()
    assert biased["tau"] < 0.5 - 5 * biased.std_error("tau")
    monkeypatch.setattr(log_determinant, "EIGENVALUE_LIMIT", 2000)
    exact = analysed(y, x, matrix).fit
    assert (abs(fit.estimates - exact.estimates) < 0.02 * fit.std_errors).all()
    np.testing.assert_allclose(fit.std_errors, exact.std_errors, rtol=0.005)


@pytest.mark.parametrize("matrix", [W, LATTICE.matrix / 4.0])
@pytest.mark.parametrize("dynamic", [Dynamic.OWN_AND_NEIGHBOURS, Dynamic.OWN])
def test_the_path_leads_from_the_short_run_to_the_dense_long_run(matrix, dynamic):
    found = analysed(*simulate(matrix, 20), matrix, Model.SDM, Effects.UNIT, dynamic)
    fit, dynamics, dense, unit = found.fit, found.dynamics, matrix.toarray(), np.eye(30)

    def long_run(estimates):
        at = {"eta": 0, **dict(zip(fit.terms, estimates))}
        system = (1 - at["tau"]) * unit - (at["rho"] + at["eta"]) * dense
        impacts = np.linalg.solve(system, at["x"] * unit + at["W_x"] * dense)
        return np.array([impacts.trace(), impacts.sum()]) / 30

    steps = 1e-6 * np.eye(len(fit.terms))
    slopes = np.array([long_run(fit.estimates + h) - long_run(fit.estimates - h) for h in steps])
    errors = np.sqrt((slopes.T @ fit.covariance @ slopes).diagonal()) / 2e-6
    for kind, value, error in zip(("direct", "total"), long_run(fit.estimates), errors):
        end, path = getattr(dynamics.long_run, kind), getattr(dynamics, kind)[:, 0]
        assert (end["x"], end.std_error("x")) == pytest.approx((value, error), rel=1e-6)
        assert path[0] == pytest.approx(getattr(found.impacts, kind)["x"])
        assert path[-1] == pytest.approx(value, rel=0.05)


def test_the_long_run_interval_holds_the_totals_that_a_linear_test_accepts():
    found = analysed(*simulate(W, 12, tau=0.4), W, Model.SAR)
    fit, total = found.fit, found.dynamics.long_run.total
    for end in total.intervals()[0]:
        mix = np.array([1, end, end, end])
        z = (mix @ fit.estimates - end) / np.sqrt(mix @ fit.covariance @ mix)
        assert abs(z) == pytest.approx(1.959964, rel=1e-4)
    assert total.statistics[0] == pytest.approx(fit.statistics[0], rel=1e-3)


@pytest.mark.parametrize(("tau", "eta"), [(0.8, 0.1), (-0.7, 0.6)])
def test_an_explosive_process_has_no_long_run(tau, eta):
    found = analysed(*simulate(W, 25, tau, eta))
    assert found.dynamics.long_run is None and found.test("stability").p_value > 0.99
    assert "explosive" in str(found.warnings[0])


def test_a_bias_that_cannot_be_corrected_is_refused():
    refused = 0
    for seed in range(12):
        y = np.random.default_rng(seed).normal(size=(5, 30)).cumsum(axis=0)
        try:
            analysed(y, simulate(W, 5, seed=99)[1])
        except InputError as error:
            assert "cannot be corrected" in str(error)
            refused += 1
    assert refused
