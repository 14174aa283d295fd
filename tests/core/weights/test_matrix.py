import numpy as np
import pytest

from spatial_econometrics.core.messages import InputError
from spatial_econometrics.core.weights.matrix import Standardise, Weights

DENSE = np.array([[5, 1, 3], [2, 0, 0], [0, 0, 0]])


def test_standardising_leaves_the_stored_weights_alone():
    weights = Weights(DENSE)
    assert weights.standardised().toarray().tolist() == [[0, 0.25, 0.75], [1, 0, 0], [0, 0, 0]]
    assert weights.standardised(Standardise.BINARY).sum() == 3
    assert weights.matrix.toarray().tolist() == [[0, 1, 3], [2, 0, 0], [0, 0, 0]]


def test_a_feature_whose_only_neighbour_is_an_island_is_dropped_too():
    chain = np.zeros((4, 4))
    chain[[0, 1, 2], [1, 0, 3]] = 1
    assert Weights(chain).connected_rows().tolist() == [0, 1]


def test_take_reorders_ids_with_the_matrix():
    taken = Weights(DENSE, np.array(list("cab"))).take(np.array([1, 0]))
    assert taken.ids.tolist() == ["a", "c"]
    assert taken.matrix.toarray().tolist() == [[0, 2], [1, 0]]


@pytest.mark.parametrize("value", [-1, np.nan, np.inf])
def test_impossible_weights_are_refused(value):
    with pytest.raises(InputError, match="finite"):
        Weights(np.array([[0, value], [1, 0]]))
