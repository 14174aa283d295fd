import itertools

import numpy as np
import pytest
from scipy import stats

from spatial_econometrics.core.autocorrelation.corrections import Correction
from spatial_econometrics.core.autocorrelation.hot_spots import hot_spots
from spatial_econometrics.core.autocorrelation.local_geary import local_geary
from spatial_econometrics.core.autocorrelation.local_moran import local_moran
from spatial_econometrics.core.autocorrelation.significance import (
    Alternative,
    Inference,
    InferenceOptions,
)
from support.clusters import nearest, variable

FORMULAS = {
    local_moran: lambda own, around: own * around.sum(axis=-1),
    hot_spots: lambda own, around: around.sum(axis=-1),
    local_geary: lambda own, around: ((own - around) ** 2).sum(axis=-1),
}
SIDES = pytest.mark.parametrize(("side", "sign"), [(Alternative.UPPER, 1), (Alternative.LOWER, -1)])


@SIDES
@pytest.mark.parametrize("statistic", FORMULAS)
def test_a_tail_and_its_reach_are_those_of_every_arrangement(statistic, side, sign):
    weights, points = nearest(12, [1, 2, 3])
    z = stats.zscore(variable("skewed", points))
    options = InferenceOptions(0.05, Correction.NONE, alternative=side)
    test = statistic(z, weights, options=options).significance
    for i, k in enumerate(weights.neighbour_counts):
        sets = np.array(list(itertools.combinations(np.delete(z, i), k)))
        null = sign * FORMULAS[statistic](z[i], sets)
        observed = sign * FORMULAS[statistic](z[i], z[weights.matrix[i].indices])
        assert test.p[i] == pytest.approx(np.mean(null >= observed - 1e-9))
        assert test.reachable[i] == (np.mean(null >= null.max() - 1e-9) <= 0.05)


@SIDES
@pytest.mark.parametrize("statistic", FORMULAS)
def test_a_drawn_tail_is_half_the_two_sided_p_value(statistic, side, sign):
    weights, points = nearest(100, 6)
    values = variable("normal", points)
    one, two = (
        statistic(values, weights, options=InferenceOptions(permutations=9999, alternative=each))
        for each in (side, Alternative.TWO_SIDED)
    )
    clear, ours = two.significance.p < 0.2, sign * two.z > 0
    np.testing.assert_array_equal(
        one.significance.p[clear & ours], two.significance.p[clear & ours] / 2
    )
    assert (one.significance.p[clear & ~ours] > 0.8).all()
    assert one.significance.smallest_p == 1e-4


@SIDES
@pytest.mark.parametrize(
    ("statistic", "inference"),
    [*((each, Inference.NORMAL_CONDITIONAL) for each in FORMULAS), (local_moran, Inference(2))],
)
def test_a_normal_tail_is_the_z_scores(statistic, inference, side, sign):
    weights, points = nearest(100, [1, 8])
    options = InferenceOptions(inference=inference, alternative=side)
    result = statistic(variable("normal", points), weights, options=options)
    test = result.significance
    np.testing.assert_allclose(test.p, stats.norm.sf(sign * result.z))
    assert (test.least_p <= test.p * (1 + 1e-9)).all()
    # Only a squared contrast can be many standard deviations large with a single neighbour.
    assert test.reachable.all() == (statistic is local_geary and sign > 0)
