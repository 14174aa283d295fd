import numpy as np
import pytest

from accuracy_studies import pysal as study
from support.cases import case_of
from support.data import data_path, squares
from support.qgis import legend, make_layer, run


def test_join_counts_keep_islands_gaps_and_other_categories_apart():
    cells = [*squares(8), *squares(1, origin=(600_000.0, 400_000.0))]
    kinds = ["wood" if i // 8 < 3 and i % 8 < 3 else "field" for i in range(63)]
    layer = make_layer({"use": [*kinds, None, "wood"]}, cells)
    outcome = run("joincounts", INPUT=layer, FIELD="use", CATEGORY="Wood")
    classes = outcome.frame()["jc_class"]
    assert classes[[9, 18, 30, 63, 64]].tolist() == ["BB", "NS", "OTHER", "NODATA", "ISLAND"]
    assert outcome.frame("STATISTICS")["value"][0] == 20
    assert "Outside the category: 54" in legend(outcome.layer())
    assert "“use = wood” lie together" in outcome.report


def test_regions_serve_as_a_models_regimes():
    found = run("regions", INPUT=data_path("columbus.gpkg"), FIELDS=["INC", "HOVAL"], COUNT=2)
    fit = run(
        "regression",
        INPUT=found.layer(),
        DEPENDENT="CRIME",
        EXPLANATORY=["INC"],
        REGIME_FIELD="region",
    )
    assert legend(found.layer()) == ["1", "2"] and len(fit.frame("COEFFICIENTS")) >= 4


@pytest.mark.parametrize("suffix", ["txt", "mtx", "mat", "bugs"])
def test_graph_weights_go_through_every_new_format(suffix, tmp_path):
    def lag(name):
        layer = data_path("columbus.gpkg")
        built = run("graphweights", INPUT=layer, ID_FIELD="POLYID", GRAPH=1, OUTPUT=tmp_path / name)
        assert "Gabriel graph" in built.log
        return run("spatiallag", INPUT=layer, FIELDS=["INC"], WEIGHTS=built["OUTPUT"], REPORT=None)

    np.testing.assert_allclose(lag(f"w.{suffix}").frame()["W_INC"], lag("w.npz").frame()["W_INC"])


def test_one_field_in_both_roles_is_refused():
    assert "twice" in case_of("spatialcorrelation").refusal(SECOND_FIELD="y")
    assert "twice" in case_of("smoothrates").refusal(POPULATION_FIELD="x")


@pytest.mark.slow
@pytest.mark.filterwarnings("ignore")
def test_the_local_tests_hold_their_level_where_chi_square_does_not():
    rows = [
        *study.joins(0.1, 15),
        *study.lee("", study.skewed, study.skewed, 5),
        *(study.losh("", make, 10) for make in (study.skewed, study.sparse_counts)),
    ]
    assert all(row.interval[0] <= 0.05 for row in rows), list(map(str, rows))
    assert study.losh("", study.sparse_counts, 10, inference="chi_square").interval[0] > 0.05
