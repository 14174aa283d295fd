import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from spatial_econometrics.core.messages import InputError
from spatial_econometrics.core.regression.convergence import Pace, beta_convergence
from spatial_econometrics.core.regression.models import Model
from spatial_econometrics.core.regression.process import SpatialProcess
from support.regional import lattice

PROCESS, _ = lattice(15)


def economy(seed, speed=0.02, years=20, dependence=0.0):
    """Gaps in log income that shrink at `speed` a year."""
    random = np.random.default_rng(seed)
    gaps = 0.3 * PROCESS.solve(0.6, random.normal(size=225))
    shocks = PROCESS.solve(dependence, random.normal(0, 0.05, 225))
    return 1000 * np.exp(gaps), 1500 * np.exp(gaps * np.exp(-speed * years) + shocks)


@pytest.mark.slow
def test_the_half_life_interval_covers_the_true_one():
    paces = [
        beta_convergence(*economy(seed, dependence=0.6), 20, PROCESS, Model.SEM).paces[0]
        for seed in range(300)
    ]
    low, high = np.array([pace.half_life_interval for pace in paces]).T
    assert np.mean([pace.speed for pace in paces]) == pytest.approx(0.02, rel=0.01)
    assert 0.92 <= np.mean((low < math.log(2) / 0.02) & (math.log(2) / 0.02 < high)) <= 0.98


def test_each_club_gets_its_own_speed():
    start, slow = economy(0, speed=0.01)
    end = np.where(start > start.mean(), economy(0, speed=0.05)[1], slow)
    paces = beta_convergence(start, end, 20, PROCESS, clubs=True).paces
    assert [pace.club for pace in paces] == ["HH", "HL", "LH", "LL"]
    for pace, speed in zip(paces, (0.05, 0.05, 0.01, 0.01)):
        assert pace.interval[0] < math.expm1(-20 * speed) / 20 < pace.interval[1]


def test_a_small_quadrant_joins_its_side_of_the_mean():
    random = np.random.default_rng(0)
    start = np.repeat([2.0, 1.0], [105, 120]) + random.normal(0, 0.05, 225)
    start[200] = 2
    result = beta_convergence(start, start * random.uniform(1, 2, 225), 5, PROCESS, clubs=True)
    assert "HH+HL" in [pace.club for pace in result.paces]
    assert "joined" in str(result.warnings[0])


@pytest.mark.parametrize(("slope", "has_speed"), [(0.01, True), (-0.2, False)])
def test_divergence_and_overtaking_have_no_half_life(slope, has_speed):
    pace = Pace("", 50, slope, (slope - 0.1, slope + 0.001), 0.01, 10)
    assert math.isnan(pace.half_life)
    assert math.isfinite(pace.speed) == has_speed


def test_equal_growth_everywhere_is_refused():
    start, _ = economy(0)
    with pytest.raises(InputError, match="same rate"):
        beta_convergence(start, 1.1 * start, 10, PROCESS)


@settings(max_examples=8, deadline=None, derandomize=True)
@given(st.integers(0, 10**6), st.sampled_from([Model.OLS, Model.SDM, Model.SEM]), st.booleans())
def test_row_order_currency_and_inflation_change_no_speed(seed, model, clubs):
    (start, end), rows = economy(seed), np.random.default_rng(seed).permutation(225)
    first = beta_convergence(start, end, 20, PROCESS, model, clubs=clubs)
    process = SpatialProcess(PROCESS.matrix[rows][:, rows])
    second = beta_convergence(4 * start[rows], 9 * end[rows], 20, process, model, clubs=clubs)
    speeds = [[pace.speed for pace in result.paces] for result in (first, second)]
    np.testing.assert_allclose(*speeds, rtol=1e-5)
