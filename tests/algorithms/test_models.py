"""The example models, each against the same steps run by hand."""

import numpy as np
import pytest
from qgis.core import QgsApplication

from spatial_econometrics.algorithms.models import ExampleModel, model_names
from support.data import data_path
from support.qgis import language, legend, run

BOSTON = data_path("boston.gpkg")


@pytest.mark.parametrize("name", model_names())
def test_a_model_is_in_the_toolbox_under_one_id_in_every_language(name):
    english = QgsApplication.processingRegistry().algorithmById(f"spatialecon:{name}")
    assert english.validate() == (True, [])
    with language("ru"):
        russian = ExampleModel(name)
    assert russian.name() == name and russian.displayName() != english.displayName()
    pairs = list(zip(english.parameterDefinitions(), russian.parameterDefinitions()))
    assert all(a.name() == b.name() and a.description() != b.description() for a, b in pairs)


def test_significant_hot_spots(tmp_path):
    saved = {"hotspots:OUTPUT": tmp_path / "all.gpkg"}
    outcome = run("significanthotspots", INPUT=BOSTON, FIELD="LOGVALUE", **saved)
    direct = run("hotspots", INPUT=BOSTON, FIELD="LOGVALUE")
    assert outcome.layer("extract:SIGNIFICANT").featureCount() == direct["N_SIGNIFICANT"] > 0
    assert legend(outcome.layer("hotspots:OUTPUT")) == legend(direct.layer())


def test_clusters_at_the_peak_distance():
    source = {"INPUT": data_path("columbus.gpkg"), "FIELD": "CRIME"}
    peak = run("correlogram", METHOD=1, **source)["PEAK_DISTANCE"]
    band = run("distanceweights", INPUT=source["INPUT"], METHOD=1, DISTANCE=peak)["OUTPUT"]
    direct = run("localmoran", WEIGHTS=band, **source).frame()
    np.testing.assert_allclose(
        run("clustersatpeak", **source).frame("lisa:OUTPUT")["li_p"], direct["li_p"]
    )


def test_clusters_of_the_chosen_models_residuals():
    source = {"INPUT": BOSTON, "DEPENDENT": "LOGVALUE", "EXPLANATORY": ["CRIM", "RM", "LSTAT"]}
    direct = run("localmoran", INPUT=run("selectmodel", **source).layer(), FIELD="residual").frame()
    frame = run("residualclusters", **source).frame("lisa:OUTPUT")
    np.testing.assert_allclose(frame["li_i"], direct["li_i"])


def test_from_a_survey_to_a_map():
    frame = run(
        "surveytomap",
        INPUT=data_path("boston_survey.csv"),
        FIELD="income",
        AREA_FIELD="poltract",
        WEIGHT_FIELD="weight",
        AREAS=BOSTON,
        AREAS_ID_FIELD="poltract",
        EXPLANATORY=["LSTAT", "RM"],
    ).frame("eblup:OUTPUT")
    assert frame["direct"].isna().any() and frame["eblup"].notna().all()
    assert frame["mse"].mean() < frame["direct_var"].mean()
