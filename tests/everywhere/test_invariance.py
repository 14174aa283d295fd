"""The same data, held differently, gives the same result in every algorithm."""

import re

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from support.cases import as_layer, assert_same, clean_findings, findings, for_each
from support.qgis import run

pytestmark = pytest.mark.slow  # Hundreds of whole runs.

SCALE_FREE = re.compile(r".*(_p|_padj|_z|_class|_quad|p_value|p_perm|std_resid|local_r2|cv|gamma)")


@for_each()
@settings(max_examples=2)
@given(seed=st.integers(0, 1000))
def test_row_order_does_not_matter(case, seed):
    shuffled = case.changed(lambda table: table.sample(frac=1, random_state=seed))
    assert_same(findings(shuffled.run(), shuffled), clean_findings(case.name))


@for_each(lambda case: not case.declares("WEIGHTS_FILES") and not case.declares("FILE"))
def test_ids_may_be_relabelled(case):
    def relabel(table):
        for column in {"id", "origin", "target"} & set(table):
            table[column] = [f"Łódź {99 - int(name[1:])}" for name in table[column]]
        return table

    relabelled = case.changed(relabel)
    assert_same(findings(relabelled.run(), relabelled), clean_findings(case.name))


@for_each(lambda case: case.studies_y and case.name != "countregression")  # A count has no unit.
@pytest.mark.parametrize("factor", [1e-6, 1e6])
def test_the_unit_of_measure_changes_no_verdict(case, factor):
    def scale_free(found):
        return {
            k: v for k, v in found.items() if k in ("RHO", "N_LINKS") or SCALE_FREE.fullmatch(k[-1])
        }

    # Growth is the ratio of two fields, which must then share their unit.
    fields = ["x", "y"] if case.name == "convergence" else ["y"]
    scaled = case.changed(
        lambda t: t.assign(**{f: t[f] * factor for f in fields}, variance=t["variance"] * factor**2)
    )
    found, clean = findings(scaled.run(), scaled), clean_findings(case.name)
    assert list(found) == list(clean)
    if case.name != "convergence":  # Its intercept is the growth at a level of one unit.
        assert_same(scale_free(found), scale_free(clean), rtol=1e-4)


@for_each()
@pytest.mark.parametrize("suffix", ["gpkg", "shp"])
def test_the_file_format_does_not_matter(case, suffix, tmp_path):
    files = {}
    for name, table in case.tables.items():
        kind = "csv" if suffix == "shp" and "geometry" not in table else suffix
        files[name] = tmp_path / f"{name} zażółć данные.{kind}"
        run("native:savefeatures", INPUT=as_layer(table), OUTPUT=files[name])
    assert_same(findings(case.run(**files), case), clean_findings(case.name))


@for_each()
def test_numbers_may_be_text_with_decimal_commas(case):
    def as_text(table):
        for column in table.select_dtypes(np.float64):
            table[column] = [f" {value!r}".replace(".", ",") for value in table[column].tolist()]
        return table

    typed = case.changed(as_text)
    assert_same(findings(typed.run(), typed), clean_findings(case.name))


@for_each(lambda case: case.studies_y)
@pytest.mark.parametrize(
    ("y", "x"), [("fid", "rho"), ("li_z", "Stopa ВРП"), ("residual", "period")]
)
def test_fields_may_have_the_names_of_results(case, y, x):
    renamed = case.renamed({"y": y, "x": x})
    assert_same(findings(renamed.run(), renamed), clean_findings(case.name))
