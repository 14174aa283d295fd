"""Marks, codes, flags and thousands give the clean result, in every tool that reads values."""

import numpy as np
import pytest
import shapely

from support.cases import assert_same, case_of, findings, for_each
from support.data import data_path
from support.qgis import run


def on_grid(algorithm, file, **parameters):
    weights = {"WEIGHTS": data_path("cases/grid.gal"), "ID_FIELD": "id"}
    return run(algorithm, INPUT=data_path(f"cases/{file}"), **weights, **parameters)


@pytest.mark.parametrize(
    ("file", "moran", "told"),
    [
        ("no_data_codes.csv", 0.639030, ["“-666666666” (2×), “-9999” (1×)", "3 rows"]),
        ("thousands_point.csv", 0.621774, ["thousands"]),
    ],
)
def test_morans_i_of_the_cases(file, moran, told):
    outcome = on_grid("globalautocorrelation", file, FIELD="income")
    assert outcome["MORAN_I"] == pytest.approx(moran, abs=1e-6)
    assert all(text in outcome.log and text in outcome.report for text in told)


@pytest.mark.parametrize(
    ("file", "slopes", "told"),
    [
        ("marks_in_a_category.csv", [0.302066, -1.574840], ["“:” (1×), “NA” (1×)", "2 rows"]),
        ("flagged_numbers.csv", [0.298211, -1.533185], ["“p” (32×), “e” (16×)"]),
    ],
)
def test_regressions_of_the_cases(file, slopes, told):
    outcome = on_grid("regression", file, DEPENDENT="y", EXPLANATORY=["share", "kind"])
    np.testing.assert_allclose(outcome.frame("COEFFICIENTS")["estimate"][1:], slopes, atol=1e-6)
    assert all(text in outcome.log and text in outcome.report for text in told)


def test_marks_in_a_survey_are_no_answers():
    survey = {"INPUT": data_path("cases/survey_marks.csv"), "AREA_FIELD": "area"}
    areas = {"AREAS": data_path("cases/grid.geojson"), "AREAS_ID_FIELD": "id"}
    outcome = run("directestimates", **survey, **areas, FIELD="employed", CATEGORY="yes")
    assert outcome.frame().loc[0, ["direct", "n_sample"]].tolist() == [0.5, 4]


def test_a_long_table_joined_to_a_map_draws_a_warning():
    outcome = run("localmoran", INPUT=data_path("cases/stacked.geojson"), FIELD="y")
    assert "features on each: 5)" in outcome.warnings and "each: 5)" in outcome.report


def with_cells(case, values, fifth):
    cells = np.array(values, dtype=object)
    cells[5] = fifth
    more = {"GAPS": 1} if case.declares("GAPS") else {}
    return type(case)(case.name, case.with_y(cells).tables, {**case.values, **more})


@for_each(lambda case: case.studies_y)
def test_a_code_is_a_blank_and_flags_change_nothing(case):
    y = case.table["y"].round(4)
    blank = with_cells(case, y, None)
    expected = findings(blank.run(), blank)
    flagged = [f"{v:.4f}{flag}".replace(".", ",") for v, flag in zip(y, [" p", "1)"] * len(y))]
    outcome = with_cells(case, flagged, "-9999").run()
    assert_same(findings(outcome, blank), expected)
    assert "“-9999” (1×)" in outcome.warnings and "“p” (" in outcome.log
    named = with_cells(case, y, 7.0).run(NO_DATA="7; -1")
    assert_same(findings(named, blank), expected)
    assert "“7” (1×)" in named.log


def test_none_keeps_every_number():
    case = case_of("spatiallag")
    outcome = with_cells(case, case.table["y"], -9999.0).run(NO_DATA="none")
    assert outcome.frame()["W_y"].min() < -1000 and not outcome.warnings


# The first two take numbers only, and the last needs each category's share in the areas.
NO_DUMMIES = ("aggregationeffect", "congruent", "uniteblup")


@for_each(lambda case: case.declares("EXPLANATORY") and case.name not in NO_DUMMIES)
def test_a_mark_is_never_a_dummy(case):
    def with_kind(mark):
        kinds = np.random.default_rng(1).choice(["rural", "urban"], len(case.table)).astype(object)
        kinds[5] = mark
        return case.changed(lambda table: table.assign(kind=kinds), only="INPUT")

    more = {
        "EXPLANATORY": [*(case.values.get("EXPLANATORY") or []), "kind"],
        **({"GAPS": 1} if case.declares("GAPS") else {}),
    }
    marked, blank = with_kind(":"), with_kind(None)
    assert_same(findings(marked.run(**more), marked), findings(blank.run(**more), blank))


@for_each(lambda case: case.name.endswith(("contiguityweights", "moran", "regression", "gwr")))
def test_degrees_under_a_system_in_metres_draw_a_warning(case):
    def shrunk(table):
        return table.assign(
            geometry=shapely.transform(table["geometry"].to_numpy(), lambda xy: xy / 1e4)
        )

    assert "look like degrees" in case.changed(shrunk, only="INPUT").run().warnings
