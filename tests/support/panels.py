"""Long tables made from T × n arrays."""

import numpy as np
import pandas as pd


def long_frame(values, periods=None, ids=None):
    """Fields `id` and `t`, then `values`; period after period."""
    count, size = next(iter(values.values())).shape
    ids = [f"u{unit:04}" for unit in range(size)] if ids is None else ids
    periods = np.arange(1, count + 1) if periods is None else periods
    columns = {name: np.ravel(cells) for name, cells in values.items()}
    return pd.DataFrame({"id": np.tile(ids, count), "t": np.repeat(periods, size), **columns})


def long_layer(values, geometries=None, periods=None, ids=None):
    from support.qgis import make_layer

    frame = long_frame(values, periods, ids)
    shapes = None if geometries is None else np.tile(geometries, len(frame) // len(geometries))
    return make_layer(frame, shapes, name="long")


def simulate(
    matrix,
    periods,
    seed,
    rho=0.0,
    lambda_=0.0,
    theta=(0, 0),
    units=1.0,
    times=1.0,
    tied=0.0,
    ar=0.0,
):
    """y (T × n) and x (T × n × 2), with slopes 1 and −0.5.

    `units` and `times` scale the effects, `tied` ties x to them, and `ar` correlates x and the
    errors over time.
    """
    random, dense = np.random.default_rng(seed), matrix.toarray()
    size = len(dense)
    draws = random.normal(size=(periods, size, 3))
    for period in range(1, periods):
        draws[period] = ar * draws[period - 1] + np.sqrt(1 - ar**2) * draws[period]
    effects = units * random.normal(size=size) + times * random.normal(size=(periods, 1))
    x = draws[:, :, :2] + random.normal(size=(size, 2)) + tied * effects[:, :, None]
    errors = np.linalg.solve(np.eye(size) - lambda_ * dense, draws[:, :, 2].T).T
    right = 2 + x @ [1, -0.5] + (x @ theta) @ dense.T + effects + errors
    return np.linalg.solve(np.eye(size) - rho * dense, right.T).T, x
