import pytest

from spatial_econometrics.core.messages import InputError
from spatial_econometrics.core.regression.elimination import DroppedTerm, eliminate_backwards


def eliminate(p_values, terms="abc", **options):
    return eliminate_backwards(list(terms), "".join, p_values.__getitem__, **options)


def test_p_values_are_taken_from_each_new_fit():
    result = eliminate({"abc": {"a": 0.3, "b": 0.6, "c": 0.01}, "ac": {"a": 0.04, "c": 0.01}})
    assert (result.full, result.reduced, result.kept) == ("abc", "ac", ("a", "c"))
    assert result.dropped == (DroppedTerm("b", 0.6),)


def test_protected_and_untested_terms_stay():
    assert eliminate({"abc": {"a": 0.9, "c": 0.2}, "ab": {"a": 0.9}}, protected="a").reduced == "ab"


def test_every_term_may_go_and_the_last_of_a_tie_goes_first():
    result = eliminate({"ab": {"a": 0.5, "b": 0.5}, "a": {"a": 0.2}, "": {}}, "ab")
    assert [step.term for step in result.dropped] == ["b", "a"]
    assert result.kept == ()


def test_a_term_without_a_p_value_is_named():
    with pytest.raises(InputError, match="“b” cannot be tested"):
        eliminate({"abc": {"a": 0.9, "b": float("nan")}})
