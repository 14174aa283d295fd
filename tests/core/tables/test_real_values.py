"""Real values that resemble codes, marks, notes or other names, and codes that resemble values."""

import numpy as np
import pandas as pd
import pytest

from spatial_econometrics import api
from spatial_econometrics.core.journal import Journal
from spatial_econometrics.core.messages import InputError
from spatial_econometrics.core.tables.codes import NoData
from spatial_econometrics.core.tables.dataset import Dataset
from spatial_econometrics.core.tables.field import Field
from spatial_econometrics.core.tables.files import read_table
from spatial_econometrics.core.tables.places import match_places


def column(cells, no_data="", decimal=""):
    field = Field.of("y", np.array(cells, dtype=object), decimal=decimal)
    data = Dataset("t", pd.RangeIndex(len(cells)), (field,))
    return data.for_run(Journal(), NoData.of(no_data))


@pytest.mark.parametrize("wholes", [[100, 250, 500], [101, 253, 507]])
def test_measurements_with_a_few_whole_values_are_not_multiplied(wholes):
    values = [*wholes, *np.round(1 + np.random.default_rng(0).lognormal(2, 1.3, 380), 3).tolist()]
    assert column(values).numbers("y").tolist() == values


def test_one_whole_number_does_not_overrule_the_decimal_mark_of_its_file():
    with pytest.raises(InputError, match="ambiguous"):
        column(["1.016", "2.513", "3.257", "876"], decimal=".").numbers("y")


@pytest.mark.parametrize(
    ("low", "high", "code", "times", "is_named"),
    [
        (-2e5, 2e5, -9999, 30, True),
        (-400, 3000, -999, 20, True),
        (100, 3000, -99, 1, True),
        (-400, 3000, -999, 1, False),
        (-110, -90, -99, 3, False),
    ],
)
def test_a_code_that_is_no_outlier_stays_and_is_named_if_it_stands_out(
    low, high, code, times, is_named
):
    values = [*np.random.default_rng(0).integers(low, high, 300).tolist(), *[code] * times]
    data = column(values)
    assert data.numbers("y").tolist() == values
    assert (f"“{code}”" in " ".join(map(str, data.journal.warnings))) == is_named


@pytest.mark.parametrize(
    "labels",
    [
        ["AaBb", "aabb", "AABB"],
        ["NA", "EMEA", "APAC"],
        ["AE", "X", "OPEN WATER"],
        ["1101", "1102", "11111"],
        ["Nan", "Phrae", "Lampang"],
    ],
)
def test_categories_stay(labels):
    assert column(labels * 4).labels("y").tolist() == labels * 4


def test_spellings_can_be_kept_apart():
    labels = ["urban", "urban", "URBAN", "rural"]
    assert len(set(column(labels).labels("y"))) == 2
    assert column(labels, "none").labels("y").tolist() == labels


def test_a_code_for_no_answer_does_not_remove_the_area_of_that_number():
    areas = np.repeat(np.arange(95, 103), 4)
    survey = pd.DataFrame({"area": areas, "y": np.tile([1, 2, 6, 99], 8)})
    layer = pd.DataFrame({"id": np.arange(95, 103)})
    with pytest.warns(api.AnalysisWarning, match="8 rows"):
        result = api.direct_estimates(
            input=survey,
            field="y",
            area_field="area",
            areas=layer,
            areas_id_field="id",
            no_data="98; 99",
        )
    assert result.frame["direct"].tolist() == [3] * 8


@pytest.mark.parametrize(
    "text",
    [
        "name,kind\na,u\nb,r\nPowiat m. st. Warszawa od 2002,\nc,u\nd,r\n",
        "from,to\nAa,Bb\nBb,Cc\nCc\nDd,Ee\nEe,Dd\n",
        "name,v\na,1.5\nb,2.5\nSaint Vincent and the Grenadines,\nc,4.5 p\nd,3.1 e\n",
        "name,built,sold\n,1999,2005\nb,1980,2001\nc,1970,2002\n",
    ],
)
def test_rows_of_data_are_neither_notes_nor_a_header(text, tmp_path):
    (tmp_path / "t.csv").write_text(text)
    header, *rows = text.splitlines()
    table = read_table(tmp_path / "t.csv", Journal()).dataset
    assert (table.field_names, len(table)) == (header.split(","), len(rows))


@pytest.mark.parametrize(
    ("name", "unit", "is_joined"),
    [
        ("St. Charles Parish", "Charles County", False),
        ("Kansas City", "Kansas", False),
        ("Charles City County", "Charles County", False),
        ("Charles City County", "CHARLES CITY", True),
        ("St. Louis County", "St Louis", True),
        ("City of Boston", "Boston", True),
    ],
)
def test_a_word_that_belongs_to_a_name_is_no_prefix(name, unit, is_joined):
    assert match_places(np.array([name], object), np.array([unit], object)).count == is_joined


def test_pairs_that_differ_in_accents_are_known():
    table, units = np.array([["Powiat łaski", "Powiat Opolski"], ["opolski", "laski"]], object)
    assert match_places(table, units).loose_units.tolist() == [1]
