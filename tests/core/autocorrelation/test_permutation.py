"""The permutation engine, through the statistics that use it."""

import itertools

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import sparse, stats

from spatial_econometrics.core.autocorrelation._permutation import (
    brackets,
    counting,
    engine,
    sequential,
)
from spatial_econometrics.core.autocorrelation._permutation.draws import Deck
from spatial_econometrics.core.autocorrelation._permutation.null import Null
from spatial_econometrics.core.autocorrelation._permutation.saddlepoint import approximate_tails
from spatial_econometrics.core.autocorrelation.corrections import Correction
from spatial_econometrics.core.autocorrelation.hot_spots import hot_spots
from spatial_econometrics.core.autocorrelation.local_geary import local_geary
from spatial_econometrics.core.autocorrelation.local_moran import local_moran
from spatial_econometrics.core.autocorrelation.significance import InferenceOptions
from spatial_econometrics.core.progress import Cancelled, silent
from spatial_econometrics.core.weights.matrix import Weights
from support.clusters import brute_force_p, enumerated_p, nearest, standard_errors, variable

KINDS = ["normal", "skewed", "tied", "binary"]
PATHS = pytest.mark.parametrize(
    ("decay", "squared"), [(0, False), (1, False), (0, True), (1, True)]
)


def tested(values, weights, squared=False, **options):
    statistic = local_geary if squared else local_moran
    return statistic(values, weights, options=InferenceOptions(**options)).significance


tested.__test__ = False


@PATHS
@pytest.mark.parametrize("kind", KINDS)
def test_draws_agree_with_brute_force(kind, decay, squared):
    weights, points = nearest(60, [1, 2, 4, 7, 12, 30, 58, 59], decay)
    values = variable(kind, points, 2)
    found = tested(values, weights, squared, permutations=40_000)
    expected = brute_force_p(values, weights, range(60), 30_000, squared)
    assert standard_errors(found.p, expected, found.draws.counts, 30_000).max() < 4.5


@PATHS
@pytest.mark.parametrize("kind", KINDS)
def test_tiny_layers_are_enumerated_exactly(kind, decay, squared):
    weights, points = nearest(8, [1, 2, 3, 4, 6, 7], decay)
    values = variable(kind, points, seed=3)
    found = tested(values, weights, squared)
    assert not found.draws.counts.any()
    np.testing.assert_allclose(found.p, enumerated_p(values, weights, squared), rtol=1e-12)


@PATHS
def test_draws_leave_the_feature_itself_out(decay, squared, monkeypatch):
    """With nine values and an outlier, drawing one's own value would be plain to see."""
    monkeypatch.setattr(engine, "are_few", lambda null, draws: np.zeros(null.n, dtype=bool))
    weights, _ = nearest(9, [2, 3, 5], decay)
    values = np.array([40, 1, 2, 2, 3, 5, 8, -20, 2.0])
    found = tested(values, weights, squared, permutations=60_000)
    assert found.draws.counts.all()
    expected = enumerated_p(values, weights, squared)
    assert standard_errors(found.p, expected, found.draws.counts).max() < 4


def test_binary_data_give_the_hypergeometric_tails_down_to_the_threshold():
    weights, points = nearest(1500, [8, 14, 300])
    values = variable("binary", points, 1.5)
    found = tested(values, weights, permutations=400_000)
    law = stats.hypergeom(1499, values.sum() - values, weights.neighbour_counts)
    ones = weights.matrix @ values
    expected = np.minimum(2 * np.minimum(law.cdf(ones), law.sf(ones - 1)), 1)
    assert ((expected > 1e-5) & (expected < 1e-3)).sum() > 30
    assert standard_errors(found.p, expected, found.draws.counts).max() < 4.5


@pytest.mark.parametrize(("width", "count"), [(1, 7), (3, 50), (9, 4), (4, 1)])
def test_a_draw_never_repeats_a_card(width, count):
    deck = Deck(np.arange(9.0))
    block = deck.deal(width, count, np.random.default_rng(0))
    assert all(len(set(draw)) == width for draw in block.values.T)
    slots, draws = np.divmod(block.cells, block.stride)
    dealt = slots < width
    assert dealt.sum() == width * count
    assert (block.values[slots[dealt], draws[dealt]] == np.nonzero(dealt)[1]).all()


def test_turned_draws_repeat_no_pair_of_cards_and_know_where_each_card_is():
    block = Deck(np.arange(67.0)).deal_turned(4, 64, np.random.default_rng(0))
    pairs = [pair for draw in block.values.T for pair in itertools.combinations(sorted(draw), 2)]
    assert len(set(pairs)) == len(pairs) == 6 * 64
    assert all(len(set(slot)) == 64 for slot in block.values)
    slots, draws = block.places(np.arange(67))
    dealt = slots < 4
    assert dealt.sum() == 4 * 64
    assert (block.values[slots[dealt], draws[dealt]] == np.nonzero(dealt)[1]).all()


@pytest.mark.parametrize(("decay", "squared"), [(1, False), (0, True)])
def test_turned_draws_agree_with_plain_ones(decay, squared, monkeypatch):
    weights, points = nearest(400, [3, 6], decay)
    values = variable("skewed", points, 2)
    plain = tested(values, weights, squared, permutations=50_000)
    monkeypatch.setattr(Deck, "most_turns", lambda self, width: width)
    turned = tested(values, weights, squared, permutations=50_000)
    apart = standard_errors(turned.p, plain.p, turned.draws.counts, plain.draws.counts)
    assert 0 < apart.max() < 4.5


@pytest.mark.parametrize(("decay", "squared"), [(1, False), (0, True), (1, True)])
@pytest.mark.parametrize("kind", KINDS)
def test_skipping_draws_out_of_reach_changes_no_count(kind, decay, squared, monkeypatch):
    weights, points = nearest(150, [3, 6, 29], decay)
    values = variable(kind, points, 4)
    monkeypatch.setattr(counting, "_TILE_ROWS", 4)
    pruned = tested(values, weights, squared, permutations=3000)
    monkeypatch.setattr(
        counting.ProductCounter, "_need", lambda self, tails, _: np.full(len(tails), -1e99)
    )
    np.testing.assert_array_equal(pruned.p, tested(values, weights, squared, permutations=3000).p)


@PATHS
@given(seed=st.integers(0, 1000), kind=st.sampled_from(KINDS), threads=st.integers(2, 5))
def test_row_order_and_thread_count_change_no_p_value(decay, squared, seed, kind, threads):
    weights, points = nearest(50, [1, 4, 7], decay, seed)
    values, order = variable(kind, points, 2, seed), np.random.default_rng(seed).permutation(50)
    first = tested(values, weights, squared, permutations=2500, threads=1)
    second = tested(values[order], weights.take(order), squared, permutations=2500, threads=threads)
    np.testing.assert_array_equal(first.p[order], second.p)


def test_another_seed_gives_other_draws():
    weights, points = nearest(50, 6)
    first, second = (
        tested(variable("normal", points), weights, permutations=99_999, seed=s).p for s in (1, 2)
    )
    assert 0 < np.abs(first - second).max() < 0.02


@PATHS
@pytest.mark.parametrize(("scale", "shift"), [(0.1, 0), (0.1, 1e9), (1e-9, 0), (1e12, -3e12)])
def test_ties_survive_rescaling_and_shifting(decay, squared, scale, shift):
    """Tenths are not exact in binary, so equal sums differ in their last digits."""
    weights, points = nearest(80, [1, 2, 5, 8])
    weights = Weights(weights.matrix.multiply(1 + decay * (np.arange(80) % 3)) / 7)
    values = np.round(3 * variable("normal", points))
    whole = tested(values, weights, squared, permutations=5000)
    moved = tested(values * scale + shift, weights, squared, permutations=5000)
    np.testing.assert_array_equal(whole.p, moved.p)


@PATHS
def test_one_extreme_value_leaves_the_other_p_values_alone(decay, squared):
    weights, points = nearest(200, 6, decay)
    values = variable("normal", points, 2)
    far = (weights.matrix[:, values.argmax()].toarray().ravel() == 0) & (values < values.max())
    large, huge = (np.where(values == values.max(), top, values) for top in (1e3, 1e14))
    first, second = (tested(v, weights, squared, permutations=5000).p for v in (large, huge))
    np.testing.assert_array_equal(first[far], second[far])
    assert ((second > 0) & (second <= 1)).all()


def test_early_stopping_keeps_the_counts_and_the_bins(monkeypatch):
    weights, points = nearest(1500, 8, 1)
    values = variable("normal", points, 1.5)
    options = InferenceOptions(correction=Correction.FDR, permutations=250_000)
    monkeypatch.setattr(sequential, "_CHEAP_PRODUCTS", 0)
    early = hot_spots(values, weights, options=options)
    monkeypatch.setattr(sequential, "ENOUGH_HITS", 10**9)
    full = hot_spots(values, weights, options=options)
    assert np.median(early.significance.draws.counts) < 10_000
    assert early.significance.count(Correction.HOLM) == full.significance.count(Correction.HOLM) > 0
    assert early.significance.n_significant == pytest.approx(
        full.significance.n_significant, rel=0.03
    )
    assert (early.bins != full.bins).sum() < 0.05 * (full.bins != 0).sum()


@pytest.mark.slow
@pytest.mark.parametrize(("decay", "squared"), [(0, False), (1, True)])
def test_stopped_p_values_are_uniform_on_noise(decay, squared, monkeypatch):
    """Stopping after five hits would show any bias that the rule has."""
    for name, value in {"ENOUGH_HITS": 5, "_FEWEST_SUMS": 20, "_PILOT": 10**9}.items():
        monkeypatch.setattr(sequential, name, value)
    weights, points = nearest(300, 5, decay)
    runs = [
        tested(variable("skewed", points, 0, s), weights, squared, permutations=2000, seed=s).p
        for s in range(100)
    ]
    for level in (0.01, 0.05, 0.2):
        rates = (np.array(runs) <= level).mean(axis=1)
        assert 0.7 * level < rates.mean() < level + 2.5 * stats.sem(rates)


@pytest.mark.slow
def test_family_wise_error_holds_on_skewed_noise_where_the_normal_curve_fails():
    weights, points = nearest(100, 6)
    noise = [variable("skewed", points, 0, seed) for seed in range(200)]
    drawn = [tested(v, weights, permutations=39_999, seed=s) for s, v in enumerate(noise)]
    assert sum(test.n_significant > 0 for test in drawn) <= stats.binom.ppf(0.99, 200, 0.05)
    assert sum(tested(v, weights, inference=1).n_significant > 0 for v in noise) > 40


def test_automatic_draws_give_ten_hits_at_the_threshold(monkeypatch):
    monkeypatch.setattr(brackets, "_MOST_NOISE", 0)
    weights, points = nearest(1000, 8)
    found = tested(variable("normal", points, 4), weights)
    assert found.draws.counts.max() == 20 * 1000 / 0.05 - 1
    assert found.p.min() == pytest.approx(found.smallest_p) == pytest.approx(found.threshold / 10)
    assert found.n_significant > 50
    near = (found.p > found.threshold / 3) & (found.p < found.threshold * 3)
    assert found.draws.uncertain.any()
    assert not (found.draws.uncertain & ~near).any()


def test_few_neighbours_or_many_ties_cannot_reach_the_threshold():
    weights, points = nearest(400, [1, 6])
    smooth = tested(variable("normal", points, 3), weights)
    np.testing.assert_array_equal(smooth.draws.unreachable, weights.neighbour_counts == 1)
    halves = tested((points[:, 0] > 0.5).astype(float), weights)
    assert halves.draws.unreachable.all()
    assert not halves.n_significant


@pytest.mark.parametrize(
    ("kind", "counts", "decay", "squared"),
    [
        ("normal", 6, 0, False),
        ("skewed", 60, 0, False),
        ("binary", 40, 0, False),
        ("skewed", 299, 1, False),
        ("tied", 30, 1, False),
        ("normal", 8, 0, True),
        ("skewed", 40, 1, True),
    ],
)
def test_saddlepoint_agrees_with_draws(kind, counts, decay, squared):
    weights, points = nearest(300, counts, decay)
    null = Null.of(variable(kind, points, 1.5), weights.matrix, squared)
    drawn = engine.permute(null, 100_000, False, 1, 0, silent)
    rows = np.flatnonzero((drawn.hits >= 25) & (drawn.p < 0.01))
    signs = np.where(drawn.upper[rows], 1.0, -1.0)
    ratios = 2 * approximate_tails(null, rows, signs, silent) / drawn.p[rows]
    assert len(rows) > 10
    assert 0.8 < np.median(ratios) < 1.25
    assert 0.5 < ratios.min() <= ratios.max() < 2


def test_past_the_cap_the_saddlepoint_reaches_the_exact_tail(monkeypatch):
    monkeypatch.setattr(engine, "WORK_BUDGET", 0)
    monkeypatch.setattr(brackets, "_MOST_NOISE", 0)
    weights, points = nearest(2000, 40)
    values = variable("binary", points, 3)
    found = tested(values, weights)
    law = stats.hypergeom(1999, values.sum() - values, 40)
    ones = weights.matrix @ values
    ratios = (found.p / (2 * np.minimum(law.cdf(ones), law.sf(ones - 1))))[found.draws.approximated]
    assert len(ratios) > 100
    assert found.smallest_p == 0
    assert found.p.min() < 1e-15
    # Where every neighbour has the extreme value, it errs upwards, which is the safe side.
    assert 0.9 < ratios.min() <= ratios.max() < 3
    assert 1 < found.draws.approximation_error < 2


def test_a_feature_linked_to_all_others_has_nothing_to_test():
    weights, points = nearest(40, [39] + [4] * 39)
    for statistic in (local_moran, hot_spots, local_geary):
        for inference in (0, 1):
            options = InferenceOptions(inference=inference)
            result = statistic(variable("normal", points), weights, options=options)
            assert (result.z[0], result.significance.p[0]) == (0, 1)
            assert any("every other feature" in str(text) for text in result.warnings)


def test_islands_are_refused_rather_than_tested():
    with pytest.raises(ValueError, match="islands"):
        local_moran(np.arange(5.0), Weights(sparse.diags([np.ones(4)], [1], shape=(5, 5))))


@PATHS
def test_progress_rises_and_can_cancel(decay, squared):
    weights, points = nearest(300, 8, decay)
    steps = []

    def progress(done):
        steps.append(done)
        if len(steps) == 20:
            raise Cancelled

    options = InferenceOptions(permutations=900_000_000)
    statistic = local_geary if squared else local_moran
    with pytest.raises(Cancelled):
        statistic(variable("normal", points, 9), weights, options=options, progress=progress)
    assert steps == sorted(steps)
    assert 0 < steps[-1] < 1
