import pytest

from spatial_econometrics.core.messages import InputError
from spatial_econometrics.core.spacetime.wide import find_periods


@pytest.mark.parametrize(
    ("names", "variables", "periods"),
    [
        ("name unemp_2012 unemp_2011", ["unemp"], "2011 2012"),
        ("gdp2011Q4 GDP2012Q1 code1 code2", ["gdp"], "2011Q4 2012Q1"),
        ("2011_pop 2012_pop 2011_ВРП 2012_ВРП", ["pop", "ВРП"], "2011 2012"),
        ("pop_2011_f pop_2012_f pop_2011_m pop_2012_m", ["pop_f", "pop_m"], "2011 2012"),
        ("pm10_2011 pm10_2012 pm1_2011 pm1_2012", ["pm10", "pm1"], "2011 2012"),
        ("x1_2011 x2_2011 x1_2012 x2_2012", ["x1", "x2"], "2011 2012"),
        ("x_2011 x_2012 v_2011 v_2012", ["x", "v"], "2011 2012"),
        ("age_5_2011 age_5_2012", ["age_5"], "2011 2012"),
        ("u_11_2011 u_12_2011 u_01_2012", ["u"], "2011-11 2011-12 2012-01"),
        ("X2011.09 X2011.10", ["X"], "2011-09 2011-10"),
        ("2011-06 2011-07 2012-06 2012-07", [""], "2011-06 2011-07 2012-06 2012-07"),
        ("u_2011-01-01 u_2012-01-01", ["u"], "2011 2012"),
        ("2011'01 2011'02 2011'03 pop_2006 pop_2013", [""], "2011-01 2011-02 2011-03"),
        ("a_1 a_2 a_3 a_4 b_2011 b_2012", ["b"], "2011 2012"),
        ("y10 y9 y11", ["y"], "9 10 11"),
    ],
)
def test_names_split_into_variables_and_periods(names, variables, periods):
    wide = find_periods(names.split())
    assert list(wide.variables) == variables
    assert wide.periods.labels.tolist() == periods.split()


def test_a_variable_that_lacks_a_period_is_named():
    wide = find_periods(["a_2011", "a_2012", "a_2013", "b_2013", "b_2011"])
    assert wide.variables["b"] == ["b_2011", None, "b_2013"]
    assert "“b” has no field for some periods, and is empty there: 2012" in str(wide.warnings[0])


def test_two_digit_years_come_with_a_warning():
    assert "order: 0, 10, 90" in str(find_periods(["POP90", "POP00", "POP10"]).warnings[0])


@pytest.mark.parametrize(
    ("names", "selected", "words"),
    [
        ("wage wage2006", False, "No series of periods"),
        ("u_2011 u_2012 name", True, "these fields: name"),
        ("u_2011 u_2012 U2012", False, "duplicates"),
        ("u_2011 u_2012 v_2011Q1 v_2011Q2", True, "different kinds"),
        ("01/02/2011 01/03/2011 01/04/2011", False, "ambiguous"),
    ],
)
def test_doubtful_names_are_refused(names, selected, words):
    with pytest.raises(InputError, match=words):
        find_periods(names.split(), selected)
