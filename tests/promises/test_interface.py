"""Scripts and models written against a release keep working."""

import pytest

from record_interface import breaks, current_interface, read_record


def test_the_interface_only_grows_and_is_recorded():
    recorded, current = read_record(), current_interface()
    assert not list(breaks(recorded, current))
    assert current == recorded, "run scripts/record_interface.py"


OLD = {"a parameter K": "number required 8", "a parameter R options": ["x", "y"], "core.f": ["n"]}


@pytest.mark.parametrize(
    ("change", "is_break"),
    [
        ({"a parameter K": None}, True),
        ({"a parameter K": "number required 6"}, True),
        ({"a parameter R options": ["y", "x"]}, True),
        ({"a parameter R options": ["x", "y", "z"]}, False),
        ({"a parameter NEW": "number required 1"}, True),
        ({"a parameter NEW": "number optional 1"}, False),
        ({"b parameter NEW": "number required 1"}, False),
        ({"core.f": ["n", "m"]}, True),
        ({"core.f": ["n", "m="]}, False),
    ],
)
def test_the_guard_tells_growth_from_a_break(change, is_break):
    assert bool(list(breaks(OLD, {**OLD, **change}))) == is_break
