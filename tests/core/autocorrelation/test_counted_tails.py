"""P-values that are counted instead of drawn, against counts made in other ways."""

import itertools
import math
from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from scipy import stats

from spatial_econometrics import api
from spatial_econometrics.core.autocorrelation._permutation import brackets, engine, subsets
from spatial_econometrics.core.autocorrelation.corrections import Correction, adjust
from spatial_econometrics.core.autocorrelation.hot_spots import BIN_LEVELS, hot_spots
from spatial_econometrics.core.autocorrelation.local_geary import local_geary
from spatial_econometrics.core.autocorrelation.local_moran import local_moran
from spatial_econometrics.core.autocorrelation.rates import Rates
from spatial_econometrics.core.autocorrelation.significance import (
    ROUNDING,
    Alternative,
    InferenceOptions,
)
from spatial_econometrics.core.progress import Cancelled, silent
from support.clusters import nearest, standard_errors, variable

FIELDS = {
    "normal": lambda z: z,
    "skewed": lambda z: np.exp(2 * z),
    "skewed left": lambda z: -np.exp(2 * z),
    "tied": np.round,
    "tenths": lambda z: np.round(z, 1) + 1e6,
    "binary": lambda z: (z > 0.6).astype(float),
    "many zeros": lambda z: np.maximum(z, 0),
    "tied off any grid": lambda z: np.exp(np.round(z)),
    "high outlier": lambda z: np.where(z == z.max(), 1e7, z),
    "low outlier": lambda z: np.where(z == z.min(), -1e7, z),
}


@pytest.fixture
def no_enumeration(monkeypatch):
    monkeypatch.setattr(engine, "are_few", lambda null, draws: np.zeros(null.n, dtype=bool))


def enumerated_tails(values, weights):
    values, counts = values - np.median(values), weights.neighbour_counts
    picks = {
        k: np.array(list(itertools.combinations(range(weights.n - 1), k))) for k in set(counts)
    }
    gaps = [
        np.delete(values, i)[picks[k]].sum(axis=1) - values[weights.matrix[i].indices].sum()
        for i, k in enumerate(counts)
    ]
    return np.array([[np.mean(gap <= 1e-8), np.mean(gap >= -1e-8)] for gap in gaps]).T


@pytest.mark.parametrize(("n", "counts"), [(6, [1, 2, 3]), (26, [2, 3, 4, 5])])
@pytest.mark.parametrize("kind", FIELDS)
def test_both_tails_keep_the_bound_against_enumeration(kind, n, counts, no_enumeration):
    weights, points = nearest(n, counts)
    values = FIELDS[kind](variable("normal", points, 2))
    sides = Alternative.LOWER, Alternative.UPPER
    for side, exact in zip(sides, enumerated_tails(values, weights)):
        test = hot_spots(values, weights, options=InferenceOptions(alternative=side)).significance
        counted = test.draws.rounded
        beside_outlier = weights.matrix @ (np.abs(values - np.median(values)) > 1e6) > 0
        assert (counted | beside_outlier).all()
        assert (counted == (test.draws.counts == 0)).all()
        ratios = (test.p / exact)[counted]
        assert 1 - 1e-12 <= ratios.min() <= ratios.max() <= 1 + ROUNDING
        assert (test.least_p <= exact * (1 + 1e-9)).all()


@pytest.mark.parametrize("correction", Correction)
def test_a_threshold_beside_a_p_value_does_not_move_its_class(correction, no_enumeration):
    weights, points = nearest(30, 5)
    values = variable("skewed", points, 3)
    exact = np.minimum(2 * enumerated_tails(values, weights).min(axis=0), 1)
    adjusted = adjust(exact, correction)
    for alpha in np.outer(np.unique(adjusted)[:2], [0.9995, 1.0005]).ravel():
        result = hot_spots(values, weights, options=InferenceOptions(alpha, correction))
        test = result.significance
        assert not test.draws.uncertain.any()
        np.testing.assert_array_equal(test.significant, adjusted <= alpha)
        np.testing.assert_array_equal(abs(result.bins), sum(adjusted <= a for a in BIN_LEVELS))
        tiers = (Correction.NONE, Correction.FDR, Correction.BONFERRONI)
        np.testing.assert_array_equal(test.tiers, sum(adjust(exact, c) <= alpha for c in tiers))


def test_a_verdict_that_no_grid_settles_is_the_safe_one_and_is_counted(monkeypatch):
    monkeypatch.setattr(brackets, "_MOST_WORK", 2**18)
    weights, points = nearest(300, 6)
    values = variable("normal", points)
    p = hot_spots(values, weights).significance.p
    row = np.abs(p - 0.03).argmin()
    options = InferenceOptions(p[row] * 0.9995, Correction.NONE)
    test = hot_spots(values, weights, options=options).significance
    assert test.draws.uncertain[row]
    assert not test.significant[row]


def test_binary_data_follow_the_hypergeometric_law():
    weights, points = nearest(2000, [3, 8, 14, 60])
    values = variable("binary", points, 1.5)
    test = local_moran(values, weights).significance
    law = stats.hypergeom(1999, values.sum() - values, weights.neighbour_counts)
    ones = weights.matrix @ values
    expected = np.minimum(2 * np.minimum(law.cdf(ones), law.sf(ones - 1)), 1)
    assert not test.draws.counts.any()
    assert ((expected > 1e-10) & (expected < 1e-5)).sum() > 15
    np.testing.assert_allclose(test.p, expected, rtol=1e-9, atol=2e-11)


@pytest.mark.parametrize(("n", "k"), [(12, 6), (60, 20), (400, 12), (400, 60), (3000, 8)])
def test_the_arithmetic_keeps_its_bound_against_whole_numbers(n, k):
    levels = np.sort(np.random.default_rng(n).geometric(0.2, n) - 1)
    top = k * levels[-1]
    for own in (0, n // 2, n - 1):
        ways = np.zeros((k + 1, top + 1), dtype=object)
        ways[0, 0] = 1
        for level in np.delete(levels, own):
            ways[1:, level:] += ways[:-1, : top + 1 - level].copy()
        exact = (np.cumsum(ways[k]) / math.comb(n - 1, k)).astype(float)
        limits, ones = np.arange(top + 1)[None], np.ones(top + 1, dtype=int)
        found = subsets.shares_up_to(levels, n, levels[own] * ones, k * ones, limits, silent)
        assert np.abs(found - exact).max() < subsets.arithmetic_error(n, k)[k] / 4
        if n > 100:
            break


@pytest.mark.slow
@pytest.mark.parametrize("kind", ["normal", "skewed", "many zeros", "low outlier"])
def test_counts_agree_with_a_long_run_of_draws(kind):
    weights, points = nearest(500, [3, 6, 11])
    values = FIELDS[kind](variable("normal", points, 2))
    counted, drawn = (
        local_moran(values, weights, options=InferenceOptions(permutations=count)).significance
        for count in (0, 2_000_000)
    )
    assert counted.draws.rounded.mean() > 0.97
    assert drawn.draws.counts.all()
    assert (counted.p < 1e-3).sum() > 5
    apart = standard_errors(counted.p, drawn.p, drawn.draws.counts)
    is_close = np.abs(counted.p / drawn.p - 1) < 2 * ROUNDING
    assert ((apart < 4.5) | is_close)[counted.draws.rounded].all()


def test_neither_the_seed_nor_the_row_order_matters():
    weights, points = nearest(300, [4, 7])
    values, order = variable("skewed", points, 2), np.random.default_rng(0).permutation(300)
    first = local_moran(values, weights).significance
    second = local_moran(values[order], weights.take(order), options=InferenceOptions(seed=5))
    np.testing.assert_allclose(first.p[order], second.significance.p, rtol=1e-12)
    assert first.smallest_p == 0


def test_unequal_weights_and_local_geary_are_drawn():
    (equal, points), (unequal, _) = nearest(60, 6), nearest(60, 6, 1)
    values = variable("normal", points)
    assert local_moran(values, unequal).significance.draws.counts.all()
    assert local_geary(values, equal).significance.draws.counts.all()


def test_counting_reports_rising_progress_and_can_be_cancelled():
    weights, points = nearest(300, 8)
    values, steps = variable("skewed", points, 2), []
    local_moran(values, weights, progress=steps.append)
    assert len(steps) > 20
    assert steps == sorted(steps)

    def cancel(done):
        if done > 0.03:
            raise Cancelled

    with pytest.raises(Cancelled):
        local_moran(values, weights, progress=cancel)


def test_a_p_value_from_the_model_of_counts_is_not_called_exact():
    weights, _ = nearest(80, 5)
    random = np.random.default_rng(0)
    people = random.integers(50, 5000, 80)
    rates = Rates.of(random.poisson(people / 500), people)
    plain = hot_spots(rates.scores, weights).significance
    test = hot_spots(rates.scores, weights, rates=rates).significance
    assert not plain.draws.overruled.any()
    assert test.draws.overruled[test.p > plain.p * (1 + ROUNDING)].all()
    assert 0 < test.draws.overruled.sum() < 80


@pytest.mark.parametrize(("permutations", "exact", "drawn"), [(0, 120, 0), (9999, 0, 120)])
def test_the_report_on_trends_says_how_p_values_were_found(permutations, exact, drawn):
    weights, points = nearest(40, 5)
    values = np.concatenate([variable("tied", points, seed=seed) for seed in range(3)])
    table = pd.DataFrame({"id": np.tile(range(40), 3), "year": np.repeat([2001, 2002, 2003], 40)})
    weights = replace(weights, ids=np.arange(40).astype(str).astype(object), id_field="id")
    result = api.hot_spot_trends(
        table.assign(y=values), "id", "year", "y", weights=weights, permutations=permutations
    )
    said = " ".join(str(result.summary()).split())
    assert f"within 1%: {exact}. Made by random draws: {drawn}." in said
