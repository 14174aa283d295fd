import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from spatial_econometrics.core.autocorrelation.corrections import Correction, adjust, threshold

P_VALUES = st.lists(
    st.sampled_from([1.0, 0.0031]) | st.floats(0, 1).map(lambda u: u**6), min_size=1
)


@pytest.mark.parametrize(
    ("correction", "method"),
    [
        (Correction.BONFERRONI, "bonferroni"),
        (Correction.FDR, "fdr_bh"),
        (Correction.HOLM, "holm"),
        (Correction.SIDAK, "sidak"),
    ],
)
def test_adjusted_p_values_equal_statsmodels(correction, method):
    multitest = pytest.importorskip("statsmodels.stats.multitest")
    p = np.append(np.random.default_rng(0).uniform(size=200) ** 6, [1e-200, 0.5, 0.5, 1e-3, 1e-3])
    expected = multitest.multipletests(p, method=method)[1]
    np.testing.assert_allclose(adjust(p, correction), expected, rtol=1e-12)


@pytest.mark.parametrize("correction", Correction)
@given(p=P_VALUES)
def test_the_threshold_gives_the_same_verdicts_as_the_adjusted_values(correction, p):
    p = np.array(p)
    passing = adjust(p, correction) <= 0.05
    np.testing.assert_array_equal(p <= threshold(p, 0.05, correction), passing)


def test_a_missing_p_value_is_not_a_test():
    p = np.array([0.01, np.nan, 0.2])
    np.testing.assert_array_equal(adjust(p, Correction.BONFERRONI), [0.02, np.nan, 0.4])
    assert threshold(p, 0.05, Correction.BONFERRONI) == 0.025
