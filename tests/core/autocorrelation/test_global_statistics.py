import itertools

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import sparse

from spatial_econometrics.core.autocorrelation.global_statistics import (
    global_autocorrelation,
    moran_test,
)
from spatial_econometrics.core.messages import InputError
from spatial_econometrics.core.weights.matrix import Standardise, Weights
from support.data import geo_frame, libpysal_queen, rook_lattice

quick = settings(max_examples=25, deadline=None, derandomize=True)


def random_weights(n, seed):
    """Asymmetric, with unequal values, and without islands."""
    random = np.random.default_rng(seed)
    dense = random.uniform(0.2, 3, (n, n)) * (random.random((n, n)) < 0.3)
    return Weights(sparse.csr_matrix(dense + np.roll(np.eye(n), 1, axis=1)))


def by_definition(x, w, unscaled):
    n, z = len(x), x - x.mean()
    return {
        "moran": n / w.sum() * (z @ w @ z) / (z @ z),
        "geary": (n - 1) * (w * np.subtract.outer(x, x) ** 2).sum() / (2 * w.sum() * (z @ z)),
        "getis_ord": x @ unscaled @ x / (x.sum() ** 2 - x @ x),
        "gamma": x @ w @ x,
    }


def test_worked_example_on_a_five_by_five_grid():
    values = np.add.outer(np.arange(1, 6), np.arange(1, 6)).ravel() - 1
    tests = global_autocorrelation(values, rook_lattice(5)).tests
    assert tests["moran"].value == pytest.approx(0.84, abs=1e-12)
    assert tests["geary"].value == pytest.approx(0.12, abs=1e-12)


@pytest.mark.parametrize("standardise", [Standardise.ROWS, Standardise.AS_STORED])
@pytest.mark.parametrize("values", [[1, 2, 4, 9, 3.5, 30, 0], [0, 0, 1, 1, 0, 1, 0]])
def test_moments_and_p_values_equal_those_of_all_arrangements(values, standardise):
    values, weights = np.array(values, dtype=float), random_weights(7, 1)
    dense = weights.standardised(standardise).toarray(), weights.matrix.toarray()
    every = [by_definition(np.array(x), *dense) for x in itertools.permutations(values)]
    result = global_autocorrelation(values, weights, standardise, permutations=99_999)
    for key, test in result.tests.items():
        null = np.array([statistics[key] for statistics in every])
        assert (test.value, test.expected, test.variance) == pytest.approx(
            (null[0], null.mean(), null.var()), rel=1e-9
        )
        tail = min((null >= null[0] - 1e-10).mean(), (null <= null[0] + 1e-10).mean())
        assert test.p_perm == pytest.approx(min(2 * tail, 1), abs=0.01)


def test_gamma_equals_esda():
    from esda import Gamma
    from libpysal.weights import WSP

    frame = geo_frame("columbus.gpkg")
    weights, values = libpysal_queen(frame), frame["CRIME"].to_numpy()
    theirs = Gamma(values, WSP(weights.matrix).to_W(), permutations=0)
    ours = global_autocorrelation(values, weights, Standardise.BINARY).tests["gamma"]
    assert ours.value == pytest.approx(theirs.g, rel=1e-12)


@quick
@given(st.integers(0, 10**6), st.sampled_from([2, 3, 1000]), st.booleans())
def test_row_order_changes_nothing_even_with_ties(seed, levels, on_lattice):
    random = np.random.default_rng(seed)
    weights = rook_lattice(6) if on_lattice else random_weights(36, seed)
    values, rows = random.integers(levels, size=36).astype(float), random.permutation(36)
    first = global_autocorrelation(values, weights, permutations=199)
    second = global_autocorrelation(values[rows], weights.take(rows), permutations=199)
    for key, test in first.tests.items():
        assert second.tests[key].p_perm == test.p_perm
        assert second.tests[key].z == pytest.approx(test.z, abs=1e-9)


def test_row_order_changes_nothing_on_a_map_that_mirrors_itself():
    values = np.abs(np.subtract.outer(np.arange(7.0), np.arange(7))).ravel() % 3
    weights, rows = rook_lattice(7), np.random.default_rng(0).permutation(49)
    first = global_autocorrelation(values, weights, permutations=99)
    second = global_autocorrelation(values[rows], weights.take(rows), permutations=99)
    np.testing.assert_allclose(first.moran_draws, second.moran_draws, atol=1e-12)


@quick
@given(st.integers(0, 10**6), st.sampled_from([1e-30, 0.5, 1e30]), st.sampled_from([-50, 1e9]))
def test_units_and_origin_change_neither_moran_nor_geary(seed, factor, shift):
    values, weights = np.random.default_rng(seed).normal(size=30), random_weights(30, seed)
    first = global_autocorrelation(values, weights, permutations=199).tests
    second = global_autocorrelation((values + shift) * factor, weights, permutations=199).tests
    for key in ("moran", "geary"):
        assert second[key].z == pytest.approx(first[key].z, abs=1e-5)
        assert second[key].p_perm == first[key].p_perm


def test_g_keeps_its_digits_beside_a_large_mean():
    values, weights = np.random.default_rng(0).normal(size=36), rook_lattice(6)
    degrees = weights.neighbour_counts
    # As the mean grows, G only measures whether high values have many neighbours.
    limit = np.corrcoef(values, degrees)[0, 1] * np.sqrt(35)
    test = global_autocorrelation(values + 1e9, weights).tests["getis_ord"]
    assert test.z == pytest.approx(limit, abs=1e-5)


def test_tiny_weights_give_the_same_test():
    values, weights = np.random.default_rng(0).normal(size=20), random_weights(20, 0)
    tiny = moran_test(values, weights.matrix * 1e-200)
    assert tiny.z == pytest.approx(moran_test(values, weights.matrix).z)


@pytest.mark.slow
def test_permutation_test_holds_its_level_on_skewed_values():
    random, weights = np.random.default_rng(0), rook_lattice(6)
    results = [
        global_autocorrelation(random.lognormal(0, 2, 36), weights, permutations=199, seed=seed)
        for seed in range(1000)
    ]
    for key in results[0].tests:
        assert 0.03 <= np.mean([result.tests[key].p_perm <= 0.05 for result in results]) <= 0.07


def test_g_is_left_out_for_negative_values():
    result = global_autocorrelation(np.arange(25.0) - 3, rook_lattice(5), name="net")
    assert np.isnan(result.tests["getis_ord"].value)
    assert "“net”" in str(result.notes[0])


def test_too_few_permutations_are_warned_of_and_too_many_refused():
    result = global_autocorrelation(np.arange(25.0), rook_lattice(5), permutations=19)
    assert "can fall below 0.1" in str(result.warnings[0])
    with pytest.raises(InputError, match="at most"):
        global_autocorrelation(np.arange(25.0), rook_lattice(5), permutations=10**8)


def test_weights_that_link_everything_equally_are_refused():
    with pytest.raises(InputError, match="every other"):
        global_autocorrelation(np.arange(9.0), Weights(sparse.csr_matrix(np.ones((9, 9)))))


def test_a_statistic_that_cannot_vary_is_not_significant():
    ring = np.roll(np.eye(12), 1, axis=1)
    result = global_autocorrelation(np.eye(12)[0], Weights(sparse.csr_matrix(ring + ring.T)))
    assert result.moran.p_perm == 1
    assert "cannot be tested" in str(result.warnings[0])
