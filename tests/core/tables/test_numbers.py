import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from spatial_econometrics.core.messages import InputError
from spatial_econometrics.core.tables.numbers import parse_numbers


@pytest.mark.parametrize(
    "column",
    [
        {"12,5": 12.5, "1 234,5": 1234.5, "1\u00a0234\u202f567": 1234567, "1,234": 1.234},
        {"12%": 12, "12,5 %": 12.5, "−3": -3, "–4": -4, "+5": 5, " 6 ": 6},
        {"1,234.5": 1234.5, "1,234": 1234, "1e-3": 0.001, ".5": 0.5},
        {"1.234,5": 1234.5, "1.234": 1234, "1,5E+2": 150},
        {"1.234": 1.234, "7": 7},
        {"0,123": 0.123, "1,234": 1.234},
        {"1'234.5": 1234.5},
    ],
)
def test_the_column_decides_its_decimal_mark(column):
    assert parse_numbers(column, "x") == column


@pytest.mark.parametrize("mark", ["", "-", "–", ".", "x", "X", "…", "b.d.", "b. d.", "н/д", "NA"])
def test_marks_for_no_value_are_missing(mark):
    assert math.isnan(parse_numbers([mark, "1"], "x")[mark])


@pytest.mark.parametrize(
    ("column", "cause"),
    [
        (["1,234", "12"], "ambiguous"),
        (["1.5", "2,5"], "mixes"),
        (["1", "12 km"], "not a number"),
        (["1 2"], "not a number"),
        (["1_000"], "not a number"),
    ],
)
def test_doubtful_text_is_refused(column, cause):
    with pytest.raises(InputError, match=cause):
        parse_numbers(column, "x")


@given(
    st.lists(st.integers(-(10**11), 10**11), min_size=1),
    st.sampled_from([",.", ".,", " ,", "\u00a0,", " ."]),
)
def test_formatted_numbers_read_back(cents, marks):
    texts = [f"{value / 100:,.2f}".translate(str.maketrans(",.", marks)) for value in cents]
    parsed = parse_numbers(texts, "x")
    assert [parsed[text] for text in texts] == [value / 100 for value in cents]


@settings(max_examples=400)
@given(st.lists(st.text("0123456789.,+-−eE% '\u00a0inf∞x٣²\n", max_size=12), max_size=3))
def test_any_text_is_read_or_refused_cleanly(texts):
    try:
        parsed = parse_numbers(texts, "wage")
    except InputError as error:
        assert "“wage”" in str(error)
    else:
        assert parsed.keys() == set(texts)
