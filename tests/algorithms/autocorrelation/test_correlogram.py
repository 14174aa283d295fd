from dataclasses import replace

import numpy as np
import pytest
import shapely
from qgis.core import (
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
)

from spatial_econometrics.core.weights.npz import read_npz, write_npz
from support.data import data_path, rook_lattice, squares
from support.qgis import make_layer, processing, refusal, run


@pytest.mark.parametrize("method", [0, 1])
def test_peak_distance_feeds_the_distance_weights_in_a_model(method, tmp_path):
    source, boston = QgsProcessingModelChildParameterSource, str(data_path("boston.gpkg"))
    scan = {"INPUT": boston, "FIELD": "LOGVALUE", "METHOD": method}
    band = {"INPUT": boston, "METHOD": 1, "OUTPUT": str(tmp_path / "band.npz")}
    model = QgsProcessingModelAlgorithm()
    for name, values in (("correlogram", scan), ("distanceweights", band)):
        child = QgsProcessingModelChildAlgorithm(f"spatialecon:{name}")
        child.setChildId(name)
        for key, value in values.items():
            child.addParameterSources(key, [source.fromStaticValue(value)])
        if name == "distanceweights":
            peak = source.fromChildOutput("correlogram", "PEAK_DISTANCE")
            child.addParameterSources("DISTANCE", [peak])
        model.addChildAlgorithm(child)
    processing.run(model, {})

    metres = run("correlogram", REPORT=None, **scan)["PEAK_DISTANCE"]
    assert 1000 < metres < 50_000  # The layer is in degrees.
    assert read_npz(tmp_path / "band.npz").recipe.settings["distance"] == metres


def test_the_peak_is_the_global_test_under_that_band(tmp_path):
    inputs = {"INPUT": data_path("columbus.gpkg"), "FIELD": "CRIME"}
    outcome = run("correlogram", METHOD=1, STEP_DISTANCE=0.7, **inputs)
    band = {"METHOD": 1, "DISTANCE": outcome["PEAK_DISTANCE"], "OUTPUT": tmp_path / "w.npz"}
    run("distanceweights", INPUT=inputs["INPUT"], LINKS=None, REPORT=None, **band)
    overall = run("globalautocorrelation", WEIGHTS=tmp_path / "w.npz", REPORT=None, **inputs)
    assert outcome.frame()["cum_z"].max() == pytest.approx(overall.frame("STATISTICS")["z"][0])
    assert "layer units" in outcome.report


def test_a_table_without_geometry_has_a_peak_order_only(tmp_path):
    ids = [f"u{number}" for number in range(36)]
    write_npz(replace(rook_lattice(6), ids=ids, id_field="id"), tmp_path / "w.npz")
    table = make_layer({"id": ids, "y": np.arange(36.0)})
    outcome = run("correlogram", INPUT=table, FIELD="y", WEIGHTS=tmp_path / "w.npz")
    assert outcome["PEAK_DISTANCE"] is None
    assert f"up to order {outcome['PEAK_STEP']}" in outcome.report
    assert "no geometry" in refusal("correlogram", INPUT=table, FIELD="y", METHOD=1)


def test_an_empty_result_is_explained():
    layer = make_layer({"y": np.random.default_rng(0).normal(size=100)}, squares(10))
    assert "At none of the separations" in run("correlogram", INPUT=layer, FIELD="y").report


def test_too_many_pairs_are_refused():
    points = shapely.points(np.random.default_rng(0).uniform(0, 1000, (11_000, 2)))
    layer = make_layer({"y": np.arange(11_000.0)}, points)
    assert "the limit is" in refusal(
        "correlogram", INPUT=layer, FIELD="y", METHOD=1, STEP_DISTANCE=5000
    )
