"""Estimated weights in QGIS, and what later steps know of them."""

import numpy as np
import pytest

from spatial_econometrics.core.weights.files import read_weights
from support.data import data_path
from support.qgis import refusal, run

COLUMBUS = str(data_path("columbus.gpkg"))
MODEL = {"INPUT": COLUMBUS, "DEPENDENT": "CRIME", "EXPLANATORY": ["INC", "HOVAL"]}


@pytest.fixture(scope="module")
def candidates(tmp_path_factory):
    folder = tmp_path_factory.mktemp("weights")
    options = {"INPUT": COLUMBUS, "ID_FIELD": "POLYID", "LINKS": None, "REPORT": None}
    return [
        run("contiguityweights", OUTPUT=folder / "queen.npz", **options)["OUTPUT"],
        run("distanceweights", K=3, OUTPUT=folder / "three.npz", **options)["OUTPUT"],
    ]


@pytest.mark.parametrize("is_mix", [True, False])
def test_a_regression_with_the_file_repeats_the_fit_and_warns(is_mix, candidates):
    outcome = run("estimateweights", CANDIDATES=candidates if is_mix else None, **MODEL)
    later = run("regression", MODEL=2, WEIGHTS=outcome["OUTPUT"], REPORT=None, **MODEL)
    ours, known = outcome.frame("COEFFICIENTS"), later.frame("COEFFICIENTS")
    np.testing.assert_allclose(ours["estimate"], known["estimate"], rtol=1e-4)
    assert (ours["std_error"] > known["std_error"]).all()
    assert "fitted to “CRIME”, which is also under study" in later.warnings
    other = run(
        "spatiallag", INPUT=COLUMBUS, FIELDS=["INC"], WEIGHTS=outcome["OUTPUT"], REPORT=None
    )
    assert "fitted to" not in other.warnings
    with np.load(outcome["OUTPUT"]) as stored:
        assert stored["format_version"] == 1
    made = read_weights(outcome["OUTPUT"]).recipe.parents[0].settings
    if is_mix:
        shares = outcome.frame("SHARES")
        assert shares["weights"].tolist() == ["queen.npz", "three.npz"]
        assert shares["share"].tolist() == pytest.approx(made["shares"])
    else:
        assert outcome["EXPONENT"] == made["exponent"]


def test_refusals(candidates):
    assert "between 2 and 10" in refusal("estimateweights", CANDIDATES=candidates[:1], **MODEL)
    assert "OLS uses no weights" in refusal("estimateweights", MODEL=0, **MODEL)
    assert "equally far" in refusal("estimateweights", K=1, **MODEL)
