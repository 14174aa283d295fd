import numpy as np
import pytest

from spatial_econometrics.core.messages import ENGLISH, Language, examples, msg, plural


@pytest.mark.parametrize(
    ("value", "text"),
    [
        (2011, "2011"),
        (np.int64(25357), "25,357"),
        (-0.123456, "−0.1235"),
        (-0.0, "0"),
        (1234.6, "1235"),
        (float("nan"), "—"),
        (None, "—"),
    ],
)
def test_numbers_are_shown_to_four_digits(value, text):
    assert ENGLISH.render(value) == text


def test_local_marks_apply_to_numbers_but_not_to_users_text():
    polish = Language(lambda message: message.template, ",", " ")
    message = msg("{a:,.1f} {b} {c}", a=12345.6, b="1.5 {x}", c=[0.5, 1.5])
    assert polish.render(message) == "12 345,6 1.5 {x} 0,5; 1,5"


def test_a_p_value_is_never_shown_as_zero():
    assert str(msg("p {p:p}", p=1.56e-38)) == "p < 0.001"
    assert str(msg("p {p:exact p}", p=0.0)) == "p < 1e−300"
    assert str(msg("p {p:p}", p=0.04567)) == "p = 0.0457"


def test_english_plurals():
    assert [str(plural("{n} row", "{n} rows", n)) for n in (0, 1)] == ["0 rows", "1 row"]


def test_examples_stop_early():
    assert examples(iter(int, 1), 2) == ["0", "0", "…"]
