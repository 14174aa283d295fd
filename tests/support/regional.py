"""Simulated data for the regional models."""

import numpy as np

from spatial_econometrics.core.regression.process import SpatialProcess
from support.data import rook_lattice


def lattice(side):
    """The row-standardised rook process of a square grid, and its cells' coordinates."""
    coordinates = np.column_stack(np.divmod(np.arange(side**2), side)[::-1]).astype(float)
    return SpatialProcess(rook_lattice(side).standardised()), coordinates


def trending_pair(process, coordinates, slope, random):
    """y and x, each with its own trend and autocorrelation. `slope` links only their shocks."""
    east, north = (coordinates / coordinates.max()).T
    shocks = random.normal(size=process.n)
    x = 6 * east + 3 * north + process.solve(0.4, shocks)
    y = (
        10 * east
        + 8 * north**2
        + process.solve(0.7, slope * shocks + random.normal(size=process.n))
    )
    return y, x
