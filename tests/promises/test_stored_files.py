"""What users stored with a release opens in every later one. Never regenerate these files."""

from pathlib import Path

import numpy as np
from qgis.core import QgsProcessingModelAlgorithm, QgsProject, QgsVectorLayer
from scipy import sparse

from spatial_econometrics.core.weights.files import read_weights
from spatial_econometrics.core.weights.wording import describe_recipe
from spatial_econometrics.ui.weights import store
from support.data import data_path, reference
from support.qgis import frame_of, processing, run

STORED = Path(__file__).with_name("stored")


def test_weights_of_format_1_open_whole():
    path = STORED / "columbus_format_1.npz"
    weights = read_weights(path)
    assert (weights.n, weights.n_links, weights.id_field) == (49, 236, "POLYID")
    assert weights.footprints.shape == (49, 6)
    assert "queen" in str(describe_recipe(weights.recipe))
    assert sparse.load_npz(path).nnz == 236
    frame = run("localmoran", INPUT=data_path("columbus.gpkg"), FIELD="CRIME", WEIGHTS=path).frame()
    expected = reference("columbus_local.csv").set_index("id")["moran_i"]
    np.testing.assert_allclose(frame["li_i"], expected[frame["POLYID"].astype(int)], atol=1e-6)


def test_a_model_saved_with_version_1_is_valid_and_runs(tmp_path):
    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(STORED / "residual_clusters_1.model3"))
    assert model.validate() == (True, [])
    parameters = {d.name(): "TEMPORARY_OUTPUT" for d in model.destinationParameterDefinitions()}
    parameters |= {"INPUT": str(data_path("columbus.gpkg")), "DEPENDENT": "CRIME"}
    parameters |= {"EXPLANATORY": ["INC", "HOVAL"], "lisa:OUTPUT": str(tmp_path / "out.gpkg")}
    frame = frame_of(QgsVectorLayer(processing.run(model, parameters)["lisa:OUTPUT"]))
    assert len(frame) == 49 and frame["li_p"].notna().all()


def test_a_projects_list_of_weights_from_version_1_1_opens_whole():
    project = QgsProject.instance()
    try:
        assert project.read(str(STORED / "weights_1_1.qgz"))
        (entry,) = store.entries()
        assert (entry.links, entry.id_field, entry.features) == (236, "POLYID", 49)
        assert read_weights(entry.path).n_links == 236
        assert entry.fits(QgsVectorLayer(str(data_path("columbus.gpkg"))))
    finally:
        project.clear()
