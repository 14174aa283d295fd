from dataclasses import replace

import geopandas
import numpy as np
import pytest

from spatial_econometrics import api
from spatial_econometrics.core.weights.matrix import Weights
from spatial_econometrics.core.weights.npz import write_npz
from support.data import data_path, reference, rook_lattice, squares
from support.qgis import legend, make_layer, refusal, run


@pytest.fixture(scope="module")
def columbus(tmp_path_factory):
    folder, layer = tmp_path_factory.mktemp("weights"), data_path("columbus.gpkg")
    files = [folder / name for name in ("queen.npz", "nearest.npz")]
    quiet = {"INPUT": layer, "LINKS": None, "REPORT": None}
    run("contiguityweights", OUTPUT=files[0], **quiet)
    run("distanceweights", K=4, ID_FIELD="POLYID", OUTPUT=files[1], **quiet)
    return {"INPUT": layer, "FIELD": "CRIME", "WEIGHTS_FILES": files}


def test_each_file_gives_what_it_gives_alone(columbus):
    outcome = run("compareweights", CORRECTION=4, **columbus)
    frame, table = outcome.frame(), outcome.frame("COMPARISON")
    for index, path in enumerate(columbus["WEIGHTS_FILES"]):
        alone = {"INPUT": columbus["INPUT"], "FIELD": "CRIME", "WEIGHTS": path, "REPORT": None}
        local = run("localmoran", CORRECTION=4, **alone).frame()
        assert frame[f"cw_{index + 1}"].tolist() == local["li_class"].tolist()
        assert table["moran_i"][index] == run("globalautocorrelation", **alone)["MORAN_I"]
    same = frame["cw_1"] == frame["cw_2"]
    assert frame["cw_class"].tolist() == frame["cw_1"].where(same, "MIXED").tolist()
    assert frame["cw_agree"].tolist() == np.where(same, 1, 0.5).tolist()
    assert 0 < outcome["N_STABLE"] == (same & (frame["cw_count"] == 2)).sum()
    assert "Depends on the weights" in legend(outcome.layer())
    assert "is clustered under all the weights" in outcome.report


@pytest.mark.parametrize(("number", "model"), list(enumerate(["SAR", "SEM", "SDM", "SDEM", "SLX"])))
def test_the_fit_equals_spatialreg(columbus, number, model):
    outcome = run(
        "compareweights",
        EXPLANATORY=["INC", "HOVAL"],
        SPATIAL_MODEL=number,
        INFERENCE=1,
        **columbus,
    )
    table = outcome.frame("COMPARISON")
    assert table["aic"][0] == pytest.approx(reference("columbus_fit.csv", index_col=0).aic[model])
    assert table["posterior"].sum() == pytest.approx(1)
    assert outcome["BEST_WEIGHTS"] == str(columbus["WEIGHTS_FILES"][table["posterior"].idxmax()])
    assert f"For the {model} regression" in outcome.report


def test_an_island_of_one_file_is_left_out_of_all(tmp_path):
    ids, rows = [f"u{number}" for number in range(36)], np.random.default_rng(0).permutation(36)
    whole = replace(rook_lattice(6), ids=ids, id_field="id")
    cut = whole.matrix.tolil()
    cut[0, :] = cut[:, 0] = 0
    write_npz(whole.take(rows), tmp_path / "whole.npz")
    write_npz(Weights(cut, ids, id_field="id"), tmp_path / "cut.npz")
    layer = make_layer({"id": ids, "y": [*np.random.default_rng(0).random(35), None]}, squares(6))
    files = [tmp_path / "whole.npz", tmp_path / "cut.npz"]
    outcome = run("compareweights", INPUT=layer, FIELD="y", WEIGHTS_FILES=files)
    first, second = outcome.frame("COMPARISON")["moran_i"]
    assert first == pytest.approx(second)
    assert outcome.frame()["cw_class"].iloc[[0, -1]].tolist() == ["ISLAND", "NODATA"]
    assert "left out under all: u0" in outcome.warnings
    assert "the map is empty" in outcome.report


def test_one_file_or_a_foreign_one_is_refused(columbus):
    queen = columbus["WEIGHTS_FILES"][0]
    assert "at least two" in refusal("compareweights", **{**columbus, "WEIGHTS_FILES": [queen] * 2})
    foreign = {**columbus, "WEIGHTS_FILES": [queen, data_path("africa.gal")]}
    assert "Weights no. 2" in refusal("compareweights", **foreign)


def test_weights_in_memory_are_compared_and_go_by_their_number(columbus):
    frame = geopandas.read_file(columbus["INPUT"])
    queen = api.contiguity_weights(frame)
    nearest = api.distance_weights(frame, k=4, id_field="POLYID")
    options = {"explanatory": ["INC", "HOVAL"], "permutations": 9999}
    held = api.compare_weights(frame, "CRIME", [queen, nearest], **options)
    stored = api.compare_weights(frame, "CRIME", columbus["WEIGHTS_FILES"], **options)
    assert list(held.comparison["weights"]) == ["1", "2"]
    np.testing.assert_allclose(held.comparison["posterior"], stored.comparison["posterior"])
    assert held.best_weights == str(held.comparison["posterior"].idxmax() + 1)
    with pytest.raises(api.InputError, match="at least two"):
        api.compare_weights(frame, "CRIME", [queen, queen])
