import numpy as np
import pytest

from spatial_econometrics.core.limits import MAX_DUMMY_LEVELS
from spatial_econometrics.core.messages import InputError
from spatial_econometrics.core.tables.design import design_matrix
from spatial_econometrics.core.tables.names import free_name


def test_text_becomes_dummies_against_the_first_level():
    design = design_matrix({"zone": np.array(list("cabc"), dtype=object)}, 4)
    assert design.terms == ("zone=b", "zone=c")
    assert design.columns.T.tolist() == [[0, 0, 1, 0], [1, 0, 0, 1]]


def test_a_field_cannot_take_the_name_of_a_models_own_term():
    values = np.arange(4.0)
    design = design_matrix({"rho": values, "x": values, "W_x": values}, 4)
    assert design.terms == ("rho_2", "x", "W_x_2")


def test_too_many_levels_are_refused():
    names = np.array([f"n{i}" for i in range(MAX_DUMMY_LEVELS + 1)], dtype=object)
    with pytest.raises(InputError, match=r"“name”.*limit"):
        design_matrix({"name": names}, len(names))


def test_names_are_cut_between_letters_and_stay_unique():
    assert free_name("Население", [], 10) == "Насел"
    assert free_name("Население", ["НАСЕЛ"], 10) == "Насе_2"
