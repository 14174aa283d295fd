"""Each feature's direct impact, and the spillover that it sends and receives."""

import numpy as np
import pandas as pd
import pytest

from accuracy_studies import regression as study
from spatial_econometrics import api
from support.data import geo_frame
from support.qgis import make_layer, run

pytestmark = pytest.mark.filterwarnings("ignore::spatial_econometrics.api.AnalysisWarning")

TRACTS = geo_frame("boston.gpkg")[["LOGVALUE", "RM", "LSTAT", "geometry"]].iloc[:220]
TRACTS = TRACTS.assign(side=np.where(np.arange(220) < 110, "a", "b"))
MODEL = TRACTS, "LOGVALUE", ["RM", "LSTAT"]
VALUES, ERRORS = ["direct_1", "sent_1", "recv_1"], ["dir_se1", "sent_se1", "recv_se1"]


def dense(terms, estimates, w):
    """Of RM, from the whole matrix of derivatives."""
    one, push, rho = np.eye(len(w)), np.zeros(w.shape), np.zeros((len(w), 1))
    bend = np.diag(2 * TRACTS["RM"])
    parts = {"RM": one, "RM^2": bend, "W_RM": w, "W_RM^2": w @ bend}
    for term, value in zip(terms, estimates):
        name, _, regime = term.rstrip("]").partition("[")
        value = value * ((TRACTS["side"] == regime).to_numpy()[:, None] if regime else 1)
        push += value * parts.get(name, 0)
        rho += value * (name == "rho")
    effect = np.linalg.solve(one - rho * w, push)
    own = effect.diagonal()
    return np.column_stack([own, effect.sum(axis=0) - own, effect.sum(axis=1) - own])


@pytest.mark.parametrize(
    "options",
    [
        {"model": "SEM"},
        {"model": "SLX"},
        {"model": "SAR", "standardise": "binary"},
        {"model": "GNS", "square_fields": "RM", "weights": api.distance_weights(TRACTS).weights},
        {"model": "SDM", "regime_field": "side", "regime_rho": True},
    ],
    ids=lambda options: options["model"],
)
def test_equal_to_the_dense_matrix(options):
    result = api.regression(*MODEL, **options)
    fit, found = result.details.fit, result.local_impacts
    w = fit.process.matrix.toarray()
    values = dense(fit.terms, fit.estimates, w)
    np.testing.assert_allclose(found[VALUES].to_numpy(float), values, atol=1e-10)
    steps = 1e-7 * np.eye(len(fit.terms))
    slopes = (
        np.dstack([dense(fit.terms, fit.estimates + step, w) - values for step in steps]) / 1e-7
    )
    errors = np.sqrt(((slopes @ fit.covariance) * slopes).sum(axis=-1))
    np.testing.assert_allclose(found[ERRORS].to_numpy(float), errors, rtol=1e-3, atol=1e-9)


@pytest.mark.parametrize(("tool", "options"), [("regression", {"MODEL": 4}), ("selectmodel", {})])
def test_their_means_are_the_impacts(tool, options):
    columns = pd.DataFrame(TRACTS.drop(columns="geometry"))
    layer = make_layer(columns, TRACTS.geometry.to_numpy(), crs="EPSG:4326")
    outcome = run(tool, INPUT=layer, DEPENDENT=MODEL[1], EXPLANATORY=MODEL[2], **options)
    means = outcome.frame("LOCAL_IMPACTS")[["direct_2", "sent_2", "recv_2"]].mean()
    row = outcome.frame("IMPACTS").iloc[1]
    assert list(means) == pytest.approx([row["direct"], row["indirect"], row["indirect"]])
    styles = outcome.layer("LOCAL_IMPACTS").styleManager().styles()
    assert "Spillover of LSTAT that is received" in styles


def test_intervals_cover():
    assert np.mean(study.local(15).outcomes) > 0.85
