import numpy as np
import pytest

from spatial_econometrics.core.tables.places import match_places


def rows(table, units):
    sides = (np.array(side.split("|"), dtype=object) for side in (table, units))
    return match_places(*sides).rows.tolist()


@pytest.mark.parametrize(
    ("table", "units", "expected"),
    [
        ("0000000|0200000|0201000|0202000|0201011", "0202|0201", [3, 2]),
        ("201000|1010000|1001000", "0201|1001|1010", [0, 2, 1]),
        ("0200000|0201000|0400000", "02|04", [0, 2]),
        ("02|04", "0400000|0200000", [1, 0]),
        ("0500000US01001|0500000US01003", "01003|01001", [1, 0]),
        ("10|20|30|7|8|9|11", "1|2|3|4|5|6|12", [-1] * 7),
        ("Powiat bolesławiecki|Powiat m. st. Warszawa", "Warszawa|BOLESŁAWIECKI", [1, 0]),
        (
            "г. Москва|Орловская область2)|Республика Алтай*",
            "Алтай|Москва|Орловская обл.",
            [2, 0, 1],
        ),
        ("ŁÓDZKIE|Autauga County, Alabama", "Autauga|Lodzkie", [1, 0]),
        ("Baltimore County|Baltimore city", "baltimore City|Baltimore", [1, 0]),
        ("pl21|NA", "NA|PL21", [1, 0]),
    ],
)
def test_codes_and_names_find_their_units(table, units, expected):
    assert rows(table, units) == expected


@pytest.mark.parametrize(
    ("table", "units"),
    [
        ("Powiat bielski|Powiat bielski", "bielski"),
        ("Powiat bielski", "bielski|bielski"),
        ("Gmina Brzeg|Miasto Brzeg", "Brzeg"),
        ("Baltimore city", "Baltimore County"),
        ("Lee County, Iowa", "Lee County, Texas"),
        ("Lee County, Iowa|Lee County, Texas", "Lee"),
        ("Powiat", "Gmina"),
    ],
)
def test_nothing_is_guessed(table, units):
    assert set(rows(table, units)) == {-1}
