import numpy as np
import pytest

from spatial_econometrics.core.checks import check_full_rank, check_variable, collinear_columns
from spatial_econometrics.core.messages import InputError

X = np.random.default_rng(0).normal(size=(30, 3))


def test_only_the_columns_that_depend_on_each_other_are_named():
    columns = np.column_stack([X, 5 + 2 * X[:, 0] - X[:, 2]])
    with pytest.raises(InputError, match="“a”, “c”, “d”"):
        check_full_rank(columns, list("abcd"))


def test_scale_and_offset_are_not_collinearity():
    assert collinear_columns(X * [1e-9, 1, 1e9] + [0, 1e9, 0]) == []


@pytest.mark.parametrize(
    "values", [[0.3, 0.1 + 0.2, 0.3], [1, 2], [1, 2, np.inf], [1e200, 2e200, 0]]
)
def test_unusable_variables_are_refused_by_name(values):
    with pytest.raises(InputError, match="“wage”"):
        check_variable(np.array(values, dtype=float), "wage")
