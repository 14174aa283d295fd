"""Period headers as the statistical offices write them."""

import pytest

from spatial_econometrics.core.spacetime.wide import find_periods


@pytest.mark.parametrize(
    ("names", "variables", "periods"),
    [
        ("ogółem;2015;[osoba]|ogółem;2016;[osoba]", ["ogółem_osoba"], "2015 2016"),
        ("maj;ogółem;2015;[%]|czerwiec;ogółem;2015;[%]", ["ogółem"], "2015-05 2015-06"),
        ("maj;ogółem;2015;[%]|maj;ogółem;2016;[%]", ["maj_ogółem"], "2015 2016"),
        ("1 kwartał;ceny;2015;[-]|2 kwartał;ceny;2015;[-]", ["ceny"], "2015Q1 2015Q2"),
        ("pierwsze półrocze;a;2015|drugie półrocze;a;2015", ["a"], "2015H1 2015H2"),
        ("IV kw. 2015 r.|I kw. 2016 r.", [""], "2015Q4 2016Q1"),
        ("2014 г.|2015 г.1)|20162)|2017 год|2018*", [""], "2014 2015 2016 2017 2018"),
        ("2015 г.1) декабрь|2016 г. янв.|2016 г. февраль2)", [""], "2015-12 2016-01 2016-02"),
        (
            "2015 год I квартал|2015 год 2-й квартал|третий квартал 2015",
            [""],
            "2015Q1 2015Q2 2015Q3",
        ),
        ("на 1 января 2015 г.|на 1 января 2016 г.", [""], "2015 2016"),
        ("2019-Q4|2020-Q1", [""], "2019Q4 2020Q1"),
        ("2019M12|2020M01", [""], "2019-12 2020-01"),
        ("2019-S2|2020-S1", [""], "2019H2 2020H1"),
        ("2022|2023 (p)", [""], "2022 2023"),
        ("ESTIMATESBASE2020|POPESTIMATE2020|POPESTIMATE2021", ["POPESTIMATE"], "2020 2021"),
        ("7/1/2020|7/1/2021", [""], "2020 2021"),
        ("July 1, 2020|July 1, 2021", [""], "2020 2021"),
        ("First Quarter 2020|2nd quarter of 2020", [""], "2020Q1 2020Q2"),
        ("2019 [YR2019]|2020 [YR2020]", [""], "2019 2020"),
        ("2019Q4 [YR2019Q4]|2020Q1 [2020Q1]", [""], "2019Q4 2020Q1"),
    ],
)
def test_headers_split_into_variables_and_periods(names, variables, periods):
    wide = find_periods(names.split("|"))
    assert list(wide.variables) == variables
    assert wide.periods.labels.tolist() == periods.split()


def test_running_totals_are_not_months():
    names = [f"styczeń-{last};{year}" for last in ("luty", "marzec") for year in (2015, 2016)]
    assert list(find_periods(names).variables) == ["styczeń-luty", "styczeń-marzec"]


def test_a_year_outside_every_series_is_named():
    assert "2021 draft" in str(find_periods(["2019", "2020", "2021 draft"]).notes[0])
