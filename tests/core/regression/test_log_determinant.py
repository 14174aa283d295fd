import numpy as np
import pytest
from scipy import sparse

from spatial_econometrics.core.progress import Cancelled
from spatial_econometrics.core.regression import log_determinant
from spatial_econometrics.core.regression.process import SpatialProcess
from spatial_econometrics.core.weights.matrix import Weights
from support.regression import nearest

POINTS = np.random.default_rng(0).uniform(size=(200, 2))


def matrices():
    directed = nearest(POINTS, 4)
    mutual = directed.matrix.maximum(directed.matrix.T).tocoo()
    mutual.data = 1 / np.hypot(*(POINTS[mutual.row] - POINTS[mutual.col]).T)
    keep = sparse.diags((np.arange(200) > 4).astype(float))
    return {
        "asymmetric": directed.standardised(),
        "rescaled distances": Weights(mutual).standardised(),
        "symmetric, not standardised": mutual.tocsr(),
        "islands": Weights(keep @ mutual @ keep).standardised(),
        "asymmetric, not standardised": directed.matrix.multiply(mutual).tocsr(),
    }


@pytest.fixture(params=list(matrices()))
def matrix(request):
    return matrices()[request.param]


@pytest.fixture(params=["eigenvalues", "factorisation"])
def process(request, matrix, monkeypatch):
    if request.param == "factorisation":
        monkeypatch.setattr(log_determinant, "EIGENVALUE_LIMIT", 0)
    return SpatialProcess(matrix)


def multiplier(matrix, rho):
    dense = matrix.toarray()
    return dense @ np.linalg.inv(np.eye(len(dense)) - rho * dense)


def test_value_and_derivatives_equal_dense_algebra(process, matrix):
    low, high = process.bounds
    for rho in (0.95 * low, -0.2 * high, 0.5 * high, 0.99 * high):
        expected = np.linalg.slogdet(np.eye(200) - rho * matrix.toarray())[1]
        g = multiplier(matrix, rho)
        assert process.log_determinant(rho) == pytest.approx(expected, abs=1e-9)
        assert process.log_determinant.curve()(np.array([rho]))[0] == pytest.approx(
            expected, abs=2e-3
        )
        np.testing.assert_allclose(
            process.log_determinant.derivatives(rho), [expected, -g.trace(), -(g @ g).trace()], 1e-3
        )


def test_bounds_are_feasible_and_nearly_the_whole_range(process, matrix):
    values = np.linalg.eigvals(matrix.toarray()).real
    shares = np.array(process.bounds) * [values.min(), values.max()]
    assert (shares < 1 + 1e-9).all()
    assert (shares > (1 - 1e-9 if process.is_exact else 0.9)).all()


def test_traces_equal_dense_algebra(process, matrix):
    rhos = [0.7 * process.bounds[1], -0.3 * process.bounds[1], 0.0]
    gs = [multiplier(matrix, rho) for rho in rhos]
    traces, tolerance = process.traces(rhos), 1e-9 if process.is_exact else 5e-3
    np.testing.assert_allclose(
        traces.product, [[(a @ b).trace() for a in gs] for b in gs], tolerance
    )
    np.testing.assert_allclose(traces.cross, [[(a * b).sum() for a in gs] for b in gs], tolerance)


def test_solves_and_lags_work_period_by_period(process, matrix):
    values, rho = np.random.default_rng(1).normal(size=(600, 2)), 0.6 * process.bounds[1]
    stacked = sparse.kron(sparse.identity(3), matrix)
    np.testing.assert_allclose(process.lag(values), stacked @ values)
    for _ in range(2):  # The second factorisation reuses the first one's order.
        rho /= 2
        for transposed, lag in ((False, stacked), (True, stacked.T)):
            solution = process.solve(rho, values, transposed)
            np.testing.assert_allclose(solution - rho * (lag @ solution), values, atol=1e-10)


def test_rescaled_symmetric_weights_are_recognised():
    found = {
        name: SpatialProcess(m).log_determinant.has_real_eigenvalues
        for name, m in matrices().items()
    }
    assert found == {name: not name.startswith("asymmetric") for name in found}


def test_a_one_way_chain_gets_finite_bounds():
    assert SpatialProcess(sparse.eye(30, k=1)).bounds == (-1, 1)


def test_a_factorisation_can_be_cancelled():
    def cancel(done):
        raise Cancelled

    with pytest.raises(Cancelled):
        SpatialProcess(matrices()["islands"], cancel).solve(0.5, np.ones(200))
