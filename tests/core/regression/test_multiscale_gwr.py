"""Multiscale GWR, and predictions with either kind."""

from dataclasses import replace

import numpy as np
import pytest
import shapely
from numpy.testing import assert_allclose
from scipy.spatial.distance import cdist

from spatial_econometrics.core.geometry import Shapes
from spatial_econometrics.core.messages import InputError
from spatial_econometrics.core.regression.gwr import Kernel, Places, Reach, _multiscale, fit_gwr
from spatial_econometrics.core.tables.design import design_matrix
from spatial_econometrics.reports.regression.gwr import gwr_report


def sample(n, correlation=0.0):
    random = np.random.default_rng(0)
    xy, x = random.uniform(0, 10_000, (n, 2)), random.normal(size=(n, 2))
    x[:, 1] = correlation * x[:, 0] + (1 - correlation**2) ** 0.5 * x[:, 1]
    y = 1 + 2 * np.sin(xy[:, 0] / 1200) * x[:, 0] + 0.5 * x[:, 1] + random.normal(size=n)
    return 7 * y, x * [3, 0.1] + [2, 0.3], xy


def gwr(y, x, xy, new=0, **options):
    """The last `new` features are predicted."""
    n, shapes = len(y) - new, Shapes(shapely.points(xy))
    design = design_matrix({f"x{j}": column for j, column in enumerate(x[:n].T)}, n)
    places = Places(x[n:], shapes.take(np.arange(n, len(y)))) if new else None
    return fit_gwr(y[:n], design, shapes.take(np.arange(n)), places=places, **options)


def bisquare(centres, points, k):
    distances = cdist(centres, points)
    radii = np.sort(distances)[:, [int(k) - 1]] * 1.0000001
    return np.clip(1 - (distances / radii) ** 2, 0, None) ** 2


@pytest.mark.parametrize("correlation", [0, 0.95])
def test_all_results_equal_those_of_one_dense_system(correlation):
    y, x, xy = sample(130, correlation)
    fit, n = gwr(y, x, xy, new=10, multiscale=True), 120
    mean, spread = x[:n].mean(axis=0), x[:n].std(axis=0)
    z = np.column_stack([np.ones(130), (x - mean) / spread])
    smoothers = []
    for column, scale in zip(z[:n].T, fit.scales):
        weighted = bisquare(xy, xy[:n], scale.bandwidth) * column
        smoothers.append(weighted / (weighted @ column)[:, None])
    system = [
        [np.eye(n) if i == j else smoothers[i][:n] * z[:n, j] for j in range(3)] for i in range(3)
    ]
    b = np.linalg.solve(np.block(system), np.vstack([s[:n] for s in smoothers])).reshape(3, n, n)
    parts = z[:n].T[:, :, None] * b
    leaves = np.eye(n) - parts.sum(axis=0)
    own = np.array([b[0] - np.tensordot(mean / spread, b[1:], 1), *(b[1:] / spread[:, None, None])])
    sigma = np.sqrt(((leaves @ y[:n]) ** 2).sum() / np.trace(leaves))
    assert_allclose(fit.coefficients, (own @ y[:n]).T, rtol=1e-4, atol=1e-3)
    assert_allclose(fit.std_errors, sigma * np.linalg.norm(own, axis=2).T, rtol=1e-3)
    assert_allclose([s.parameters for s in fit.scales], np.einsum("jii->j", parts), rtol=1e-3)
    assert_allclose(fit.residual_freedom, (leaves**2).sum(), rtol=1e-4)

    rows = sum(z[n:, [j]] * smoothers[j][n:] @ (leaves + parts[j]) for j in range(3))
    assert_allclose(fit.prediction.values, rows @ y[:n], atol=1e-3)
    margins = (fit.prediction.high - fit.prediction.values) / np.sqrt(1 + (rows**2).sum(axis=1))
    assert_allclose(margins, 1.985 * sigma * np.sqrt(np.trace(leaves) / (leaves**2).sum()), 5e-3)


@pytest.mark.slow
def test_random_probes_give_the_exact_errors_to_a_few_per_cent(monkeypatch):
    data = sample(500, 0.7)
    exact = gwr(*data, multiscale=True)
    assert [scale.reach for scale in exact.scales[1:]] == [Reach.LOCAL, Reach.EVERYWHERE]
    for name, value in (("EXACT_LIMIT", 0), ("_PROBES", 170), ("_BLOCK_CELLS", 130_000)):
        monkeypatch.setattr(_multiscale, name, value)
    probed = gwr(*data, multiscale=True)
    assert 0 < np.sqrt(np.mean((probed.std_errors / exact.std_errors - 1) ** 2)) < 0.05
    assert probed.effective_parameters == pytest.approx(exact.effective_parameters, rel=0.02)


@pytest.mark.parametrize(("kernel", "adaptive"), [(0, False), (1, True), (2, False)])
def test_other_windows_find_the_varying_effect_too(kernel, adaptive):
    fit = gwr(*sample(150), multiscale=True, kernel=Kernel(kernel), adaptive=adaptive)
    assert fit.scales[1].bandwidth < fit.scales[2].bandwidth
    assert fit.scales[1].reach != Reach.EVERYWHERE and np.isfinite(fit.std_errors).all()


def test_the_headline_keeps_its_caution_and_names_no_model_that_was_not_fitted():
    fit = replace(gwr(*sample(130), new=10, multiscale=True), error_model=None)
    finding = list(map(str, gwr_report(fit, "y", 0.05, True).finding))
    assert len(finding) == 3 and "predicted" in finding[0] and "three times in four" in finding[2]
    flat = replace(fit, scales=tuple(replace(scale, gain=0) for scale in fit.scales))
    assert flat.beats(flat.global_fit.aicc)
    text = " ".join(map(str, gwr_report(flat, "y", 0.05, True).finding))
    assert "about as well" in text and "SEM" not in text and "three times" not in text


def test_sizes_outside_the_limits_are_refused():
    with pytest.raises(InputError, match=r"25,?000"):
        gwr(*sample(25_001), multiscale=True)
    with pytest.raises(InputError, match="Too few usable rows"):
        gwr(*sample(19), multiscale=True)


@pytest.mark.parametrize("neighbours", [30, 100])
def test_predictions_and_left_out_errors_equal_refitted_windows(neighbours):
    y, x, xy = sample(260)
    fit, n = gwr(y, x, xy, new=110, bandwidth=neighbours), 150
    columns = np.column_stack([np.ones(260), x])

    def fitted(weights):
        weighted = columns[:n].T * weights[:, None]
        slopes = np.linalg.solve(weighted @ columns[:n], (weighted @ y[:n])[..., None])[..., 0]
        return (columns * slopes).sum(axis=1)

    others = 1 - np.eye(260, n)
    local, overall = fitted(bisquare(xy, xy[:n], neighbours) * others), fitted(others)
    assert_allclose(fit.prediction.values, local[n:])
    errors = [np.sqrt(np.mean((y - each)[:n] ** 2)) for each in (local, overall)]
    assert_allclose(fit.left_out_errors, errors)


@pytest.mark.filterwarnings("error::RuntimeWarning")
def test_a_place_unlike_any_in_its_window_gets_no_prediction():
    y, x, xy = sample(203)
    x[:, 1] = xy[:, 0] > 7000
    xy[200:], x[200:, 1] = [[1e6, 1e6], [500, 5000], [500, 5000]], [0, 1, 0]
    fit = gwr(y, x, xy, new=3, adaptive=False, bandwidth=3000)
    assert np.isnan(fit.prediction.high).tolist() == [True, True, False]
    assert "no prediction (2)" in " ".join(map(str, fit.warnings))
    fit = gwr(y[:201], x[:201], xy[:201], new=1, adaptive=False, multiscale=True)
    assert np.isnan(fit.prediction.values).all()
