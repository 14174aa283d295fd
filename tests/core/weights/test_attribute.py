import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.spatial.distance import cdist
from scipy.stats import zscore

from spatial_econometrics.core.messages import InputError
from spatial_econometrics.core.weights.attribute import (
    Weighting,
    attribute_weights,
    economic_distance,
    group_weights,
    modified_weights,
    taxonomic_distance,
)
from support.data import rook_lattice
from support.weights import dense, said

X = np.random.default_rng(0).lognormal(size=(30, 3))


def named(columns):
    return dict(zip("abc", columns.T))


@pytest.mark.parametrize("power", [1, 2, 3.5])
def test_taxonomic_distance_equals_scipys_minkowski(power):
    built = attribute_weights(taxonomic_distance(named(X), power), Weighting.DISTANCE)
    scores = zscore(X, ddof=1)
    np.testing.assert_allclose(dense(built), cdist(scores, scores, "minkowski", p=power))
    assert built.weights.recipe.grows_with_distance


def test_economic_distance_over_two_periods_on_paper():
    fields = {"gdp1": [0, 4, 9], "gdp2": [0, 16, 25], "pay1": [1, 2, 4], "pay2": [1, 4, 2]}
    measure = economic_distance(fields, (0.5, 1), periods=2, standardise=False)
    first, second, third = (2 + 4) / 2 + 2, (3 + 5) / 2 + 2, (5**0.5 + 3) / 2 + 2
    built = attribute_weights(measure)
    np.testing.assert_allclose(
        dense(built)[np.triu_indices(3, 1)], 1 / np.array([first, second, third])
    )
    assert not built.weights.recipe.grows_with_distance
    among = attribute_weights(measure, among=rook_lattice(1, 3))
    np.testing.assert_allclose(dense(among), dense(built) * dense(rook_lattice(1, 3)))


def test_modified_matrix_on_paper():
    measure = taxonomic_distance({"x": [0, 1, 3]}, standardise=False)
    expected = [[0, 1.75, 3], [1.75, 0, 2.75], [3, 2.75, 0]]
    np.testing.assert_allclose(dense(modified_weights(measure, rook_lattice(1, 3))), expected)


def test_equal_values_are_named_under_both_weightings():
    measure = taxonomic_distance({"x": [0.1 + 0.2, 0.3, 2.3, 6.3]}, standardise=False)
    inverse = attribute_weights(measure)
    np.testing.assert_allclose(dense(inverse)[0], [0, 1 / 2, 1 / 2, 1 / 6])
    assert "distance of zero" in said(inverse.warnings)
    assert "2 links join" in said(attribute_weights(measure, Weighting.DISTANCE).warnings)


@pytest.mark.parametrize("make", [taxonomic_distance, economic_distance])
@given(seed=st.integers(0, 1000), width=st.integers(1, 3))
def test_the_most_similar_keep_ties_under_any_order_scale_and_shift(make, seed, width):
    random = np.random.default_rng(seed)
    columns, order = random.integers(0, 6, (25, width)).astype(float), random.permutation(25)
    distances = dense(attribute_weights(make(named(columns)), Weighting.DISTANCE))
    np.fill_diagonal(distances, np.inf)
    expected = distances <= np.sort(distances, axis=1)[:, [2]] * (1 + 1e-9)
    built = attribute_weights(make(named(7 * columns[order] + 1e9)), Weighting.BINARY, k=3)
    np.testing.assert_array_equal(dense(built), expected[order][:, order])


def test_groups_equal_libpysals_blocks():
    from libpysal.weights import block_weights

    labels = np.array(list("abacbbad"), dtype=object)
    expected = block_weights(labels, silence_warnings=True).full()[0]
    np.testing.assert_array_equal(dense(group_weights({"region": labels})), expected)


@pytest.mark.parametrize(
    ("build", "words"),
    [
        (lambda: taxonomic_distance({"flat": [1, 1, 1]}), "“flat” has the same value"),
        (lambda: economic_distance(named(X), periods=2), "not a multiple"),
        (lambda: economic_distance(named(X), (1, 2)), "one for each variable"),
        (
            lambda: attribute_weights(taxonomic_distance(named(X)), Weighting.BINARY),
            "ignore the fields",
        ),
        (lambda: attribute_weights(taxonomic_distance({"x": np.arange(1e5)})), "9,999,900,000"),
        (lambda: group_weights({"g": np.zeros(20_000)}), "399,980,000"),
        (lambda: attribute_weights(economic_distance(named(np.tile(X, (2000, 1)))), k=3), "50,000"),
    ],
)
def test_bad_requests_are_refused(build, words):
    with pytest.raises(InputError, match=words):
        build()
