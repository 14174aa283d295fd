"""Data for the tests of the nesting model."""

from functools import cache
from types import SimpleNamespace

import numpy as np
from scipy import sparse, spatial

from spatial_econometrics.core.regression.models import Model
from spatial_econometrics.core.regression.nesting import fit_model
from spatial_econometrics.core.regression.process import SpatialProcess
from spatial_econometrics.core.regression.regressors import Regressors
from spatial_econometrics.core.weights.matrix import Weights
from support.data import geo_frame, libpysal_queen

BETA, THETA, RHO, LAMBDA = np.array([1.0, -0.5]), np.array([0.6, 0.5]), 0.5, 0.4


@cache
def columbus():
    frame = geo_frame("columbus.gpkg")
    points = np.column_stack([frame.centroid.x, frame.centroid.y])
    return SimpleNamespace(
        y=frame["CRIME"].to_numpy(),
        x=frame[["INC", "HOVAL"]].to_numpy(),
        points=points,
        queen=libpysal_queen(frame),
        east=points[:, 0] > np.median(points[:, 0]),
    )


def nearest(points, count):
    found = spatial.cKDTree(points).query(points, count + 1)[1][:, 1:].ravel()
    return Weights(
        sparse.csr_matrix((np.ones(len(found)), (np.arange(len(found)) // count, found)))
    )


def fit(y, x, matrix, model, lagged=None, **options):
    """Terms are a, b, …; `matrix` may be a `SpatialProcess`."""
    process = matrix if isinstance(matrix, SpatialProcess) else SpatialProcess(matrix)
    regressors = Regressors(x, tuple("abcdefgh"[: x.shape[1]]))
    regressors = regressors.with_lags(process, lagged, options.get("intercept", True))
    return fit_model(y, regressors, process, model, **options)


def simulate(process, model, random, rho=RHO):
    model = Model(model)
    x, errors = random.normal(size=(process.n, 2)), random.normal(size=process.n)
    y = 1 + x @ BETA + model.has_theta * process.lag(x @ THETA)
    y += process.solve(LAMBDA * model.has_lambda, errors)
    return process.solve(rho * model.has_rho, y), x
