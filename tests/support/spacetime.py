"""Simulated space-time processes, and design matrices built without the plugin's code."""

import numpy as np
import pandas as pd
from scipy.sparse.csgraph import shortest_path

from spatial_econometrics.core.spacetime.space import Space
from support.data import rook_lattice


def lattice(side):
    y, x = np.divmod(np.arange(side * side), side)
    return Space(rook_lattice(side), 1000.0 * np.column_stack([x, y]))


def dense_lags(weights, highest):
    """L(0), L(1), … from the lengths of shortest paths."""
    steps = shortest_path(weights.matrix, unweighted=True)
    rings = [1.0 * (steps == order) for order in range(highest + 1)]
    return [ring / np.maximum(ring.sum(axis=1, keepdims=True), 1) for ring in rings]


def simulate_star(rng, space, phi, periods, rho=0.0, common=0.0, scale=1.0):
    """`phi` is time lags × space orders. Shocks are SAR(`rho`), plus one that all units share."""
    phi, units, burn = np.atleast_2d(phi), space.weights.n, 100
    lags = dense_lags(space.weights, max(phi.shape[1] - 1, 1))
    steps = [sum(value * lag for value, lag in zip(row, lags)) for row in phi]
    shocks = rng.normal(size=(burn + periods, units)) * scale
    x = np.linalg.solve(np.eye(units) - rho * lags[1], shocks.T).T
    x += common * rng.normal(size=(len(x), 1))
    for t in range(len(phi), len(x)):
        x[t] += sum(step @ x[t - lag] for lag, step in enumerate(steps, 1))
    return x[burn:]


def trend_and_season(space, periods, season_length=0, size=1.0):
    """A trend of degree 1 and a wave."""
    u = (space.coordinates - space.coordinates.mean(axis=0)) / space.coordinates.std(axis=0)
    t = np.arange(periods)[:, None]
    wave = 2 * np.sin(2 * np.pi * t / season_length) if season_length else 0
    return 10 + size * (2 * u[:, 0] - u[:, 1] + 0.15 * t + wave)


def related_pair(rng, space, periods, slope, season_length=12, unit_effects=0.0, **shocks):
    """Two trending, seasonal STAR(1, 1) processes; y also takes `slope` times x's deviations."""
    x, own = (
        simulate_star(rng, space, phi, periods, **shocks)
        + unit_effects * rng.normal(size=space.weights.n)
        for phi in ([0.6, 0.25], [0.5, 0.3])
    )
    shared = trend_and_season(space, periods, season_length)
    return {"y": 1.5 * shared + slope * x + own, "x": shared + x}


def trend_design(coordinates, periods, degree, season_length=0):
    """The long design of a trend, period by period, with patsy's sum coding of the seasons."""
    from patsy import dmatrix

    u = (coordinates - coordinates.mean(axis=0)) / coordinates.std(axis=0)
    rows = [(*point, t - (periods - 1) / 2, t) for t in range(periods) for point in u]
    long = pd.DataFrame(rows, columns=["x", "y", "t", "index"])
    design = {"intercept": np.ones(len(long))}
    for powers in np.ndindex(*[degree + 1] * 3):
        if 0 < sum(powers) <= degree:
            used = [(name, power) for name, power in zip(["x", "y", "t"], powers) if power]
            name = "trend_" + "".join(f"{name}{power}".removesuffix("1") for name, power in used)
            design[name] = np.prod([long[name] ** power for name, power in used], axis=0)
    if season_length:
        coded = np.asarray(dmatrix("C(s, Sum)", {"s": long["index"] % season_length}))
        design.update({f"season_{j}": coded[:, j] for j in range(1, season_length)})
    return pd.DataFrame(design)


def star_design(values, weights, space_order, time_lags, suffix=""):
    """The long STAR terms; those of the first periods are NaN."""
    columns = {}
    for order, lag in enumerate(dense_lags(weights, space_order)):
        for tau in range(1, time_lags + 1):
            shifted = pd.DataFrame(values @ lag.T).shift(tau)
            columns[f"L{order}_t{tau}{suffix}"] = shifted.to_numpy().ravel()
    return pd.DataFrame(columns)
