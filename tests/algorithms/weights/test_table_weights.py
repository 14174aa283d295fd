import numpy as np
import pytest

from spatial_econometrics.core.weights.files import read_weights
from support.data import squares
from support.qgis import make_layer, refusal, run

IDS = ["0201", "0202", "0203"]
FLOWS = {"o": [201, 202, 201, 203, 203], "d": [202, 201, 203, 202, 203], "v": [10, 4, 2, 5, 99]}
EXPECTED = np.array([[0, 10, 2], [4, 0, 0], [0, 5, 0]])
LONG = {"FROM_FIELD": "o", "TO_FIELD": "d", "VALUE_FIELD": "v"}


def inputs(table, ids=IDS):
    layer = make_layer({"id": ids}, squares(1, len(ids)))
    table = make_layer(table) if isinstance(table, dict) else table
    return {"INPUT": layer, "ID_FIELD": "id", "TABLE": table, "REPORT": None, "LINKS": None}


def build(table, ids=IDS, **settings):
    outcome = run("tableweights", **inputs(table, ids), **settings)
    return read_weights(outcome["OUTPUT"]).matrix.toarray(), outcome.warnings


@pytest.mark.parametrize(
    ("settings", "expected"),
    [
        ({}, EXPECTED),
        ({"DIRECTION": 1}, EXPECTED.T),
        ({"DIRECTION": 2}, EXPECTED + EXPECTED.T),
        ({"CUTOFF": 5}, EXPECTED * (EXPECTED >= 5)),
        ({"MEANING": 3}, EXPECTED > 0),
        ({"VALUE_FIELD": None}, EXPECTED > 0),
        (
            {"MEANING": 1, "EXPONENT": 2, "CUTOFF": 5},
            [[0, 0, 1 / 4], [1 / 16, 0, 0], [0, 1 / 25, 0]],
        ),
        ({"MEANING": 1, "DIRECTION": 2}, [[0, 1 / 4, 1 / 2], [1 / 4, 0, 1 / 5], [1 / 2, 1 / 5, 0]]),
        ({"MEANING": 2, "EXPONENT": 0.1}, np.exp(-0.1 * EXPECTED) * (EXPECTED > 0)),
    ],
)
def test_a_long_table_on_paper(settings, expected):
    np.testing.assert_allclose(build(FLOWS, **{**LONG, **settings})[0], expected)


def test_totals_blanks_and_repeats_are_named():
    extra = {"o": ["Total", 202, 201], "d": [201, 203, 202], "v": ["14", "b.d.", "1,5"]}
    matrix, warnings = build({k: [*map(str, FLOWS[k] + extra[k])] for k in FLOWS}, **LONG)
    np.testing.assert_allclose(matrix, [[0, 11.5, 2], [4, 0, 0], [0, 5, 0]])
    for words in ("lacks these ids: Total", "not linked: 202 → 203", "values were added"):
        assert words in warnings


def test_distances_given_as_flows_and_half_a_table_are_noticed():
    first, second = np.triu_indices(6, 1)
    warnings = build({"o": first, "d": second, "v": second - first}, list(range(6)), **LONG)[1]
    assert "were used as flows" in warnings
    assert "No pair is linked both ways" in warnings


@pytest.mark.parametrize(
    "text",
    [
        "id,0203,0201,0202\n0202,0,4,0\n0201,2,0,10\n0203,99,0,5\n",
        '"","X201","X202","X203"\n"201",0,10,2\n"202",4,0,0\n"203",0,5,0\n',
        "201,202,id,203\n0,10,201,2\n4,0,202,0\n0,5,203,0\n",
        ",201,202,203\n201,-,10,2\n202,4,-,0\n203,0,5,-\n",
        "id;201;202;203;Sum\n201;0;10,0;2,000;12\n202;4;0;0;4\n203;0;5;0;5\nSum;4;15;2;21\n",
    ],
)
def test_a_square_matrix_is_read_by_its_names(tmp_path, text):
    (tmp_path / "m.csv").write_text(text)
    np.testing.assert_allclose(build(tmp_path / "m.csv", LAYOUT=1)[0], EXPECTED)


@pytest.mark.parametrize(
    ("table", "settings", "words"),
    [
        (
            {**FLOWS, "v": [-1, 4, 2, 5, 9]},
            LONG,
            "negative values, which cannot be weights: 201 → 202",
        ),
        ({**FLOWS, "o": list("vwxyz")}, LONG, "The table has ids such as v, w"),
        (FLOWS, {**LONG, "VALUE_FIELD": None, "MEANING": 1}, "field that holds"),
        (FLOWS, {}, "two different fields"),
        (FLOWS, {"LAYOUT": 1}, "must be named by the layer's ids"),
        ({**FLOWS, "v": [None] * 5}, LONG, "No pair"),
    ],
)
def test_bad_tables_are_refused(table, settings, words):
    assert words in refusal("tableweights", **inputs(table), **settings)
