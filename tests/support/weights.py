"""Small helpers for the tests of weights."""

from pathlib import Path

import numpy as np
import shapely

from spatial_econometrics.core.geometry import Shapes
from support.data import geo_frame


def shapes_of(name):
    frame = geo_frame(name)
    return Shapes(np.array(frame.geometry.values), frame.crs)


def drawn(*wkt, crs=2180):
    return Shapes(shapely.from_wkt(list(wkt)), crs)


def boxes(*bounds, crs=2180):
    return Shapes(shapely.box(*np.array(bounds, dtype=float).T), crs)


def points(xy, crs=2180):
    return Shapes(shapely.points(np.array(xy, dtype=float)), crs)


def dense(built):
    return getattr(built, "weights", built).matrix.toarray()


def pairs(built):
    """The linked pairs i < j of a symmetric matrix."""
    matrix = dense(built)
    np.testing.assert_allclose(matrix, matrix.T)
    return {(int(i), int(j)) for i, j in zip(*np.nonzero(np.triu(matrix)))}


def by_id(weights):
    links = weights.matrix.tocoo()
    return {
        (weights.ids[i], weights.ids[j]): v for i, j, v in zip(links.row, links.col, links.data)
    }


def said(messages):
    return "\n".join(map(str, messages))


def pysal_examples():
    import libpysal

    return Path(libpysal.__file__).parent / "examples"
