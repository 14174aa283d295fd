"""Our weights in the form that esda's statistics read."""

from __future__ import annotations

from ..arrays import Floats, Sparse


class Connectivity:
    """The part of libpysal's interface that a spatial lag needs, on the matrix as it is.

    A real `W` holds a Python list for every feature, and esda would restandardise it.
    """

    id_order_set = True

    def __init__(self, matrix: Sparse) -> None:
        self.sparse = matrix

    def lag(self, values: Floats) -> Floats:
        return self.sparse @ values
