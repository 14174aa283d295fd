import numpy as np
import pytest
import shapely
from scipy import special, stats

from spatial_econometrics.core.geometry import Shapes
from spatial_econometrics.core.regression import log_determinant
from spatial_econometrics.core.regression.models import Model
from spatial_econometrics.core.regression.posterior import choose_weights, log_marginal_likelihood
from spatial_econometrics.core.regression.process import SpatialProcess
from spatial_econometrics.core.regression.regressors import Regressors
from spatial_econometrics.core.weights.distance import Reach, distance_weights
from spatial_econometrics.core.weights.matrix import Standardise
from support.data import rook_lattice


def nearest(n, counts, how=Standardise.ROWS):
    shapes = Shapes(shapely.points(np.random.default_rng(0).random((n, 2))))
    return [distance_weights(shapes, Reach.NEAREST, k=k).weights.standardised(how) for k in counts]


def simulate(matrix, seed, rho=0.6):
    random = np.random.default_rng(seed)
    x = random.normal(3, 2, matrix.shape[0])
    y = SpatialProcess(matrix).solve(rho, 1 + 0.5 * x + random.normal(size=len(x)))
    return y, Regressors(x[:, None], ("x",))


def brute_force(y, columns, w, model):
    """The plain normal likelihood, summed on a grid over every β, log σ, and ρ or λ."""
    roots = np.linalg.eigvals(w).real
    low, high = 1 / roots.min(), 1 / roots.max()
    nodes, shares = np.polynomial.legendre.leggauss(40)
    if model == Model.SLX:
        nodes, shares = [(low + high) / (low - high)], [2]
    width, steps, spacing = columns.shape[1], np.arange(-6, 6.1, 1), 0.1
    grid = np.stack(np.meshgrid(*[steps] * width), axis=-1).reshape(-1, width)
    total = []
    for node, share in zip(nodes, shares):
        a = np.eye(len(y)) - (low + (high - low) * (node + 1) / 2) * w
        x = a @ columns if model.has_lambda else columns
        centre = np.linalg.lstsq(x, a @ y, rcond=None)[0]
        axes = np.linalg.inv(np.linalg.cholesky(x.T @ x))
        for sigma in np.std(a @ y - x @ centre) * np.exp(np.arange(-1, 2, spacing)):
            errors = a @ y - (centre + sigma * grid @ axes) @ x.T
            likelihood = stats.norm.logpdf(errors / sigma).sum(axis=1) - len(y) * np.log(sigma)
            cell = abs(np.linalg.det(sigma * axes)) * spacing * share / 2
            total.append(special.logsumexp(likelihood) + np.linalg.slogdet(a)[1] + np.log(cell))
    return special.logsumexp(total)


@pytest.mark.parametrize("model", [Model.SAR, Model.SEM, Model.SDM, Model.SDEM, Model.SLX])
def test_marginal_likelihood_equals_brute_force_integration(model):
    (matrix,) = nearest(20, [3])
    y, x = simulate(matrix, 0)
    process = SpatialProcess(matrix)
    x = x.with_lags(process) if model.has_theta else x
    expected = brute_force(y, np.column_stack([np.ones(20), x.columns]), matrix.toarray(), model)
    assert log_marginal_likelihood(y, x, process, model) == pytest.approx(expected, abs=1e-4)


def test_a_large_matrix_agrees_with_its_eigenvalues(monkeypatch):
    matrix = rook_lattice(33).standardised()
    y, x = simulate(matrix, 0, 0.9)
    interpolated = log_marginal_likelihood(y, x, SpatialProcess(matrix), Model.SAR)
    monkeypatch.setattr(log_determinant, "EIGENVALUE_LIMIT", 2000)
    exact = log_marginal_likelihood(y, x, SpatialProcess(matrix), Model.SAR)
    assert interpolated == pytest.approx(exact, abs=0.01)


@pytest.mark.parametrize("model", [Model.SEM, Model.SDM])
def test_units_of_the_data_and_of_the_weights_change_nothing(model):
    matrices = nearest(60, [3, 4], Standardise.BINARY)
    y, x = simulate(matrices[0] / 3, 1, 0.3)
    first = choose_weights(y, x, matrices, model)
    moved = Regressors(1e4 - 50 * x.columns, x.terms)
    second = choose_weights(1e6 + y / 7, moved, [matrices[0] * 1000, matrices[1] / 9], model)
    assert second.fits[0].probability == pytest.approx(first.fits[0].probability, abs=1e-6)


@pytest.mark.slow
def test_probabilities_find_the_true_matrix_as_often_as_they_claim():
    random, processes = np.random.default_rng(0), [*map(SpatialProcess, nearest(80, [4, 5, 6]))]
    claimed, right = [], []
    for _ in range(300):
        true, x = random.integers(3), random.normal(size=80)
        # ρ is drawn from the prior, less its very ends.
        rho = 0.99 * random.uniform(*processes[true].bounds)
        y = processes[true].solve(rho, 0.3 * x + random.normal(size=80))
        columns = Regressors(x[:, None], ("x",))
        posterior = special.softmax(
            [log_marginal_likelihood(y, columns, process, Model.SAR) for process in processes]
        )
        claimed.append(posterior.max())
        right.append(posterior.argmax() == true)
    assert np.mean(right) > 2 / 3  # Twice the rate of guessing, though the matrices overlap.
    assert np.mean(right) == pytest.approx(np.mean(claimed), abs=0.04)


def test_models_with_different_terms_get_no_probabilities():
    matrices = [rook_lattice(7).matrix, *nearest(49, [4], Standardise.BINARY)]
    choice = choose_weights(*simulate(matrices[1] / 4, 0), matrices, Model.SDM)
    assert choice.best is None
    assert "same terms" in str(choice.warnings[-1])
