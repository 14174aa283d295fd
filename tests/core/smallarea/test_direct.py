import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from spatial_econometrics.core.messages import InputError
from spatial_econometrics.core.smallarea.direct import direct_estimates


def sample(seed=0, rows=60):
    random = np.random.default_rng(seed)
    return random.gamma(3, 10, rows), np.arange(rows) % 4, random.uniform(5, 50, rows)


def told(result):
    return " ".join(map(str, result.warnings))


def test_hajek_equals_weighted_regression_with_robust_errors():
    import statsmodels.api as sm

    values, areas, weights = sample()
    result = direct_estimates(values, areas, 4, weights)
    for area in range(4):
        own = areas == area
        fit = sm.WLS(values[own], np.ones(own.sum()), weights[own]).fit(cov_type="HC1")
        assert result.values[area] == pytest.approx(fit.params[0], rel=1e-12)
        assert result.mse[area] == pytest.approx(fit.bse[0] ** 2, rel=1e-12)


def test_sizes_without_weights_mean_simple_random_sampling():
    result = direct_estimates([1, 2, 6], [0, 0, 0], 1, sizes=[12])
    assert (result.values[0], result.mse[0]) == pytest.approx((3, (1 - 3 / 12) * 7 / 3))


@given(st.integers(0, 999), st.sampled_from([1e-6, 3.0, 1e6]), st.sampled_from([0, -50, 1e9]))
def test_hajek_follows_scale_and_shift_but_not_row_order_or_weight_units(seed, scale, shift):
    values, areas, weights = sample(seed)
    order = np.random.default_rng(seed).permutation(len(values))
    first = direct_estimates(values, areas, 4, weights)
    second = direct_estimates(scale * (values + shift)[order], areas[order], 4, weights[order] / 99)
    np.testing.assert_allclose(second.values / scale - shift, first.values, atol=1e-6)
    np.testing.assert_allclose(second.mse / scale**2, first.mse, rtol=1e-6)


def test_thin_areas_are_never_publishable():
    values = [5.0, *[0.1] * 6, 9.0, 9.1, *np.linspace(9, 10, 5)]
    areas = np.repeat([1, 2, 3, 4], [1, 6, 2, 5])
    result = direct_estimates(values, areas, 5, np.linspace(1, 7, 14), names=list("abcde"))
    np.testing.assert_array_equal(result.values[:3], [np.nan, 5, 0.1])
    np.testing.assert_array_equal(result.mse[:3], [np.nan, np.nan, 0])
    assert result.publishable(20).tolist() == [False, False, False, False, True]
    assert result.unpublishable(20).tolist() == [False, True, True, True, False]
    for words in ("without a sample: 1 (a)", "single observation: 1 (b)", "at zero: 1 (c)"):
        assert words in told(result)


def test_sizes_are_checked_against_the_sample():
    values, areas, weights = sample()
    sizes = np.bincount(areas, weights)
    assert not direct_estimates(values, areas, 4, weights, sizes).warnings
    assert "off by that ratio" in told(direct_estimates(values, areas, 4, weights, 3 * sizes))
    with pytest.raises(InputError, match="smaller than the sample"):
        direct_estimates(values, areas, 4, weights, sizes / 1000)
    partial = direct_estimates(values, areas, 4, weights, 1.1 * sizes * [1, np.nan, 0, 1])
    hajek = direct_estimates(values, areas, 4, weights)
    np.testing.assert_allclose(partial.values, hajek.values / [1.1, 1, 1, 1.1])
    assert "size above zero: 2" in told(partial)


@pytest.mark.parametrize("weight", [0, -1, np.nan])
def test_unusable_weights_are_refused(weight):
    with pytest.raises(InputError, match="above zero"):
        direct_estimates([1, 2], [0, 0], 1, [1, weight])
