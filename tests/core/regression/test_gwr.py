import numpy as np
import pyproj
import pytest
import shapely
from hypothesis import given, settings
from hypothesis import strategies as st
from numpy.testing import assert_allclose, assert_array_equal
from scipy.spatial.distance import cdist

from spatial_econometrics.core.geometry import Shapes
from spatial_econometrics.core.messages import InputError
from spatial_econometrics.core.regression.gwr import Kernel, fit_gwr
from spatial_econometrics.core.regression.gwr import _checks as _gwr_checks
from spatial_econometrics.core.regression.gwr import _search as _gwr_search
from spatial_econometrics.core.tables.design import design_matrix
from support.data import geo_frame

WINDOWS = [(kernel, adaptive) for kernel in Kernel for adaptive in (True, False)]


def sample(n=400, seed=0, variation=1.0):
    random = np.random.default_rng(seed)
    xy = random.uniform(0, 10_000, (n, 2))
    x = random.normal(size=(n, 2))
    y = 1 + variation * np.sin(xy[:, 0] / 2000) * x[:, 0] + 0.5 * x[:, 1] + random.normal(size=n)
    return y, x, xy


def gwr(y, x, xy, crs=None, **options):
    design = design_matrix({f"x{j}": column for j, column in enumerate(x.T)}, len(y))
    return fit_gwr(y, design, Shapes(shapely.points(xy), crs), **options)


def warnings_of(fit):
    return "\n".join(map(str, fit.warnings))


def peer(y, x, xy, bandwidth, kernel=Kernel.BISQUARE, adaptive=True):
    model = pytest.importorskip("mgwr.gwr").GWR
    options = {"kernel": kernel.name.lower(), "fixed": not adaptive, "n_jobs": 1}
    return model(xy, y[:, None], x, bandwidth, **options).fit()


def window_by_window(y, x, weights):
    """Minimum-norm least squares, which gives the fitted values of singular windows too."""
    columns = np.column_stack([np.ones(len(y)), x])
    roots = np.sqrt(weights)
    operators = [np.linalg.pinv(columns * root[:, None], 1e-6) * root for root in roots]
    hat = np.einsum("ik,ikj->ij", columns, operators)
    return np.array(operators) @ y, hat @ y, np.trace(hat)


def bisquare(distances, radius):
    return np.clip(1 - (distances / radius) ** 2, 0, None) ** 2


@pytest.mark.parametrize(("kernel", "adaptive"), WINDOWS)
def test_every_kernel_equals_mgwr(kernel, adaptive):
    y, x, xy = sample()
    bandwidth = (90 if adaptive else 2500) // (1 if kernel == Kernel.BISQUARE else 4)
    ours = gwr(y, x, xy, kernel=kernel, adaptive=adaptive, bandwidth=bandwidth)
    theirs = peer(y, x, xy, bandwidth, kernel, adaptive)
    assert_allclose(ours.coefficients, theirs.params, atol=1e-9)
    assert_allclose(ours.std_errors, theirs.bse, rtol=1e-9)
    assert_allclose(ours.local_r_squared, theirs.localR2.ravel(), atol=1e-9)
    assert_allclose(ours.standardised_residuals, theirs.std_res.ravel(), atol=1e-9)
    assert_allclose([ours.aicc, ours.r_squared], [theirs.aicc, theirs.R2], rtol=1e-10)
    assert_allclose(0.05 / ours.effective_tests, theirs.adj_alpha[1], rtol=1e-10)
    correlation, inflation, *_ = theirs.local_collinearity()
    assert_allclose(ours.inflation, inflation, rtol=1e-9)
    size = np.abs(correlation[:, 0])
    assert_allclose(ours.condition, np.sqrt((1 + size) / (1 - size)), rtol=1e-9)


@pytest.mark.parametrize("bandwidth", [20, 65, 700, 2499])
def test_tiles_miss_no_neighbour_among_clusters_and_remote_points(bandwidth):
    y, x, xy = sample(2500)
    xy[:1500] = xy[:1500] / 50 + 3000
    xy[-1] = 1e6
    ours = gwr(y, x, xy, bandwidth=bandwidth)
    distances = cdist(xy, xy)
    radii = np.sort(distances, axis=1)[:, bandwidth - 1] * 1.0000001
    assert_allclose(ours.radii, radii, rtol=1e-12)
    columns = np.column_stack([np.ones(len(y)), x])
    for row in range(0, 2500, 17):
        weighted = columns.T * bisquare(distances[row], radii[row])
        expected = np.linalg.solve(weighted @ columns, weighted @ y)
        assert_allclose(ours.coefficients[row], expected, atol=1e-8)


@pytest.mark.parametrize(("kernel", "adaptive"), WINDOWS)
def test_search_is_never_worse_than_mgwrs(kernel, adaptive):
    frame = geo_frame("georgia.gpkg")
    y, x = frame["PctBach"].to_numpy(), frame[["PctRural", "PctPov", "PctBlack"]].to_numpy()
    xy = shapely.get_coordinates(frame.geometry)
    search = pytest.importorskip("mgwr.sel_bw").Sel_BW
    found = search(xy, y[:, None], x, kernel=kernel.name.lower(), fixed=not adaptive, n_jobs=1)
    theirs = peer(y, x, xy, found.search(), kernel, adaptive)
    ours = gwr(y, x, xy, kernel=kernel, adaptive=adaptive)
    assert ours.aicc <= theirs.aicc + 1e-3
    assert_allclose(ours.aicc, peer(y, x, xy, ours.bandwidth, kernel, adaptive).aicc, rtol=1e-10)


@pytest.mark.slow
def test_scan_and_refinement_come_close_to_trying_every_bandwidth():
    data = sample()
    best = min(gwr(*data, bandwidth=count).aicc for count in range(30, 200))
    assert gwr(*data).aicc < best + 0.3


def test_the_short_scan_of_a_large_layer_finds_what_the_full_one_does(monkeypatch):
    data = sample(variation=2)
    full = gwr(*data, adaptive=False)
    monkeypatch.setattr(_gwr_search, "_FINE_SCAN", 100)
    short = gwr(*data, adaptive=False)
    assert max(short.search) < max(full.search) / 3
    assert short.aicc == pytest.approx(full.aicc, abs=0.01)


def test_a_flat_window_is_ordinary_least_squares():
    import statsmodels.api as sm

    y, x, xy = sample(60)
    fit = gwr(y, x, xy, adaptive=False, bandwidth=1e11)
    ols = sm.OLS(y, sm.add_constant(x)).fit()
    assert_allclose(fit.global_fit.coefficients, ols.params)
    assert_allclose(fit.global_fit.r_squared, ols.rsquared)
    assert_allclose(fit.global_fit.aicc, fit.aicc)
    assert_allclose(fit.adjusted_p, np.tile(ols.pvalues, (60, 1)), rtol=1e-7)
    assert_array_equal(fit.significant(0.05), fit.adjusted_p <= 0.05)


@pytest.mark.slow
@settings(max_examples=12, deadline=None, derandomize=True)
@given(st.integers(0, 99), st.sampled_from(WINDOWS), st.sampled_from([1e-9, -3.0, 1e12]))
def test_row_order_scale_and_offset_do_not_matter(seed, window, factor):
    y, x, xy = sample(120, seed)
    xy = xy.round(-3)  # Coincident points, and ties at every distance.
    options = {"kernel": window[0], "adaptive": window[1]}
    plain = gwr(y, x, xy, **options)
    order = np.random.default_rng(seed).permutation(len(y))
    moved = gwr(7 * y[order] + 1e9, (x[order] + [1e9, 0]) * [1, factor], xy[order], **options)
    assert_allclose(moved.bandwidth, plain.bandwidth, rtol=1e-9)
    slopes = moved.coefficients[:, 1:] * [1, factor] / 7
    assert_allclose(slopes, plain.coefficients[order, 1:], atol=1e-5)
    assert_allclose(moved.adjusted_p[:, 1:], plain.adjusted_p[order, 1:], atol=1e-4)
    assert_allclose(moved.local_r_squared, plain.local_r_squared[order], atol=1e-5)
    assert_allclose(moved.condition, plain.condition[order], rtol=1e-5)


def test_ties_and_coincident_points_equal_mgwr():
    y, x, xy = sample(300)
    xy = xy.round(-3)
    assert_allclose(gwr(y, x, xy, bandwidth=40).coefficients, peer(y, x, xy, 40).params, atol=1e-9)


@pytest.mark.parametrize("kernel", Kernel)
def test_a_crowd_at_one_place_is_its_own_window(kernel):
    y, x, xy = sample(300)
    xy[:120] = xy[0]
    fit = gwr(y, x, xy, kernel=kernel, bandwidth=100)
    own = np.linalg.lstsq(np.column_stack([np.ones(120), x[:120]]), y[:120], rcond=None)[0]
    assert_allclose(fit.coefficients[:120], np.tile(own, (120, 1)), atol=1e-10)
    assert "120 features share their place" in warnings_of(fit)


@pytest.mark.parametrize("longitude", [20, 179.5])
def test_degrees_give_geodesic_metres_even_across_the_date_line(longitude):
    y, x, xy = sample(150)
    lon, lat = (longitude + xy[:, 0] / 5000 + 180) % 360 - 180, 60 + xy[:, 1] / 5000
    first, second = np.indices((150, 150))
    metres = pyproj.Geod(ellps="WGS84").inv(lon[first], lat[first], lon[second], lat[second])[2]
    fit = gwr(y, x, np.column_stack([lon, lat]), 4326, adaptive=False, bandwidth=80_000)
    expected = window_by_window(y, x, bisquare(metres, 80_000))[0]
    assert_allclose(fit.coefficients, expected, atol=1e-6)


def test_a_dummy_that_is_constant_in_a_window_is_empty_there_and_named():
    y, x, xy = sample(300)
    x[:, 1] = xy[:, 0] > 5000
    fit = gwr(y, x, xy, adaptive=False, bandwidth=2500)
    weights = bisquare(cdist(xy, xy), 2500)
    coefficients, fitted, trace = window_by_window(y, x, weights)
    all_zero, all_one = weights @ x[:, 1] == 0, weights @ (1 - x[:, 1]) == 0
    empty = np.column_stack([all_one, np.zeros(300, bool), all_zero | all_one])
    assert all_zero.any() and all_one.any()
    assert_array_equal(np.isnan(fit.coefficients), empty)
    assert_array_equal(np.isnan(fit.std_errors), empty)
    assert_allclose(fit.coefficients[~empty], coefficients[~empty], atol=1e-6)
    assert_allclose(fit.fitted, fitted, atol=1e-8)
    assert_allclose(fit.effective_parameters, trace)
    assert f"{empty[:, 2].sum()} features, these terms are constant or collinear: “x1”" in (
        warnings_of(fit)
    )


def test_locally_collinear_terms_are_all_empty_in_any_order():
    y, x, xy = sample(300)
    twin = np.where(xy[:, 0] < 6000, 2 * x[:, 0], np.random.default_rng(1).normal(size=300))
    x = np.column_stack([x, twin])
    fit = gwr(y, x, xy, adaptive=False, bandwidth=2500)
    inside = xy[:, 0] < 3500
    assert_array_equal(np.isnan(fit.coefficients[inside]), [[0, 1, 0, 1]] * inside.sum())
    reverse = gwr(y, x[:, ::-1], xy, adaptive=False, bandwidth=2500)
    assert_allclose(reverse.coefficients[inside][:, [0, 3, 2, 1]], fit.coefficients[inside])
    assert "constant or collinear: “x0”, “x2”" in warnings_of(fit)
    assert "strongly correlated (VIF above 10): “x0”, “x2”" in warnings_of(fit)


def test_a_feature_alone_in_its_window_has_no_coefficients_and_disturbs_no_others():
    y, x, xy = sample(200)
    xy[0] = 1e7
    fit = gwr(y, x, xy, adaptive=False, bandwidth=4000)
    without = gwr(y[1:], x[1:], xy[1:], adaptive=False, bandwidth=4000)
    assert np.isnan(
        [*fit.coefficients[0], fit.standardised_residuals[0], fit.local_r_squared[0]]
    ).all()
    assert_allclose(fit.t_values[1:], without.t_values)
    assert gwr(y, x, xy, adaptive=False).bandwidth < 10_000


def test_an_extreme_value_spoils_only_the_windows_that_hold_it():
    y, x, xy = sample()
    plain = gwr(y, x, xy, adaptive=False, bandwidth=2500)
    x[0, 0] = 1e9
    fit = gwr(y, x, xy, adaptive=False, bandwidth=2500)
    far = np.hypot(*(xy - xy[0]).T) > 2500
    assert_allclose(fit.coefficients[far], plain.coefficients[far], atol=1e-10)
    assert np.isfinite(fit.t_values).all()


def test_duplicated_features_are_pointed_out():
    y, x, xy = (np.concatenate([part, part[:30]]) for part in sample(100))
    assert "30 features repeat another's place and values" in warnings_of(gwr(y, x, xy))


@pytest.mark.parametrize(
    ("options", "expected"),
    [
        ({"bandwidth": 5000}, "from 5 to 100"),
        ({"bandwidth": 20.5}, "whole number"),
        ({"bandwidth": 4}, "from 5 to 100"),
        ({"bandwidth": 0.1, "adaptive": False}, "too few features"),
    ],
)
def test_an_unusable_bandwidth_is_refused(options, expected):
    with pytest.raises(InputError, match=expected):
        gwr(*sample(100), **options)


def test_unusable_data_is_refused():
    y, x, xy = sample(100)
    for data, expected in [
        ((x @ [1, 2], x, xy), "exactly"),
        ((y, x[:, [0, 0]], xy), "collinear"),
        ((y, x, xy * 0), "same place"),
        ((y[:7], x[:7], xy[:7]), "Too few usable rows"),
        ((y, np.random.default_rng(1).normal(size=(100, 51)), xy), "at most 50"),
    ]:
        with pytest.raises(InputError, match=expected):
            gwr(*data)


@pytest.mark.parametrize(("kernel", "adaptive"), WINDOWS)
def test_the_smallest_allowed_layer_gets_a_fit(kernel, adaptive):
    assert np.isfinite(gwr(*sample(8), kernel=kernel, adaptive=adaptive).aicc)


def test_the_search_keeps_to_its_limit_on_pairs(monkeypatch):
    monkeypatch.setattr(_gwr_checks, "MAX_PAIRS", 400 * 50)
    data = sample(variation=0)
    for adaptive in (True, False):
        assert "widest bandwidth" in warnings_of(gwr(*data, adaptive=adaptive))
    assert gwr(*data).bandwidth == 50
    with pytest.raises(InputError, match="bisquare"):
        gwr(*data, kernel=Kernel.GAUSSIAN)
