import numpy as np
import pandas as pd
import pytest

from support.data import data_path, reference, squares
from support.qgis import legend, make_layer, refusal, run

SAMPLE = {
    "area": ["1"] * 6 + ["02"] * 3 + ["3.0"],
    "y": [10.0, 11, 12, 13, 14, 15, 1, 20, 60, 7],
    "w": [1.0, 2, 3, 4, 5, 6, 7, 8, 9, 10],
}


def settings(sample=SAMPLE, ids=("01", "02", "03", "04"), **others):
    areas = make_layer({"id": list(ids), "size": [21, 24, 10, 9]}, squares(2))
    names = {"FIELD": "y", "AREA_FIELD": "area", "WEIGHT_FIELD": "w", "AREAS_ID_FIELD": "id"}
    return {"INPUT": make_layer(sample), "AREAS": areas, **names, **others}


def with_row(area, y, w):
    return {name: [*SAMPLE[name], value] for name, value in zip(SAMPLE, (area, y, w))}


def test_horvitz_thompson_equals_sae():
    result = run(
        "directestimates",
        INPUT=data_path("income_sample.csv"),
        FIELD="poor",
        AREA_FIELD="province",
        WEIGHT_FIELD="weight",
        AREAS=data_path("income_provinces.csv"),
        AREAS_ID_FIELD="province",
        SIZE_FIELD="size",
    ).frame()
    expected = reference("income_direct.csv")
    np.testing.assert_array_equal(result["n_sample"], expected["n"])
    np.testing.assert_allclose(result["direct"], expected["direct"], rtol=1e-8)
    np.testing.assert_allclose(result["direct_var"], expected["std_error"] ** 2, rtol=1e-8)
    np.testing.assert_allclose(result["direct_cv"], 100 * expected.eval("std_error / direct"), 1e-8)


def test_every_area_keeps_its_row_and_thin_ones_are_hatched():
    outcome = run("directestimates", **settings())
    result = outcome.frame()
    assert result["n_sample"].tolist() == [6, 3, 1, 0]
    np.testing.assert_allclose(result["direct"], [280 / 21, 707 / 24, 7, np.nan])
    assert result["direct_pub"].tolist() == ["YES", "NO", "NO", "NODATA"]
    assert (outcome["N_UNSAMPLED"], outcome["N_UNPUBLISHABLE"]) == (1, 2)
    assert legend(outcome.layer())[-1].startswith("Not publishable: relative error over 20%")
    assert "to publish in 1 of 4 areas" in outcome.report


@pytest.mark.parametrize(
    ("row", "words"),
    [
        (("99", 500, 1), "not in the area layer were left out: 1. Their areas: 99"),
        (("1", 500, 0), "zero or negative were left out: 1 (feature id 11)"),
        (("1", 500, -2), "zero or negative were left out: 1"),
        (("1", None, 1), "no value in “y”"),
        (("1", 500, None), "no value in “w”"),
        ((None, 500, 1), "no value in “area”"),
    ],
)
def test_unusable_rows_are_left_out_with_a_warning(row, words):
    outcome = run("directestimates", **settings(with_row(*row), REPORT=None))
    pd.testing.assert_frame_equal(
        outcome.frame(), run("directestimates", **settings(REPORT=None)).frame()
    )
    assert words in outcome.warnings


def test_rows_left_out_of_a_horvitz_thompson_total_are_called_a_bias():
    outcome = run("directestimates", **settings(with_row("1", None, 1), SIZE_FIELD="size"))
    assert "pulls the estimates towards zero" in outcome.warnings


def test_share_of_a_category():
    sample = {**SAMPLE, "y": ["Tak", "nie", "tak", "nie", "nie", "TAK", "nie", "nie", "nie", "tak"]}
    result = run("directestimates", **settings(sample, CATEGORY="tak")).frame()
    np.testing.assert_allclose(result["direct"], [10 / 21, 0, 1, np.nan])
    assert "values include Tak, nie" in refusal(
        "directestimates", **settings(sample, CATEGORY="yes")
    )


def test_ids_that_cannot_work_are_refused():
    assert "hold the same ids" in refusal("directestimates", **settings(ids="abcd"))
    assert "more than once: 1" in refusal("directestimates", **settings(ids="1123"))


def test_a_sample_with_one_row_per_area_still_gets_its_report():
    outcome = run("directestimates", **settings({"area": [1, 2], "y": [3, 3], "w": [1, 1]}))
    assert "to publish in 0 of 4 areas" in outcome.report
