"""The geometry column of a dataset."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np
import pandas as pd
import shapely

from ..arrays import Floats, Ints


def usable(geometries: np.ndarray) -> np.ndarray:
    """Shapely geometries, with None for those that are empty or not finite."""
    return np.where(np.isfinite(shapely.bounds(geometries)).all(axis=1), geometries, np.array(None))


def flat_copy(geometries: np.ndarray) -> np.ndarray:
    return usable(shapely.force_2d(geometries) if shapely.has_z(geometries).any() else geometries)


@dataclass(frozen=True, eq=False)
class ShapeColumn:
    """`load` gives the shapes as the source holds them (WKB or shapely), for writing them back.

    `flatten` turns those into shapely geometries without curves, Z or M. `crs` is anything that
    `pyproj.CRS` takes, and `storage` the reader's own description of the column.
    """

    load: Callable[[], np.ndarray]
    crs: Any = None
    flatten: Callable[[np.ndarray], np.ndarray] = flat_copy
    storage: Any = None
    is_new: bool = False

    @cached_property
    def stored(self) -> np.ndarray:
        return self.load()

    @cached_property
    def flat(self) -> np.ndarray:
        return self.flatten(self.stored)

    def take(self, rows: Ints) -> ShapeColumn:
        """Row −1 has no shape."""
        return replace(self, load=lambda: np.append(self.stored, np.array([None]))[rows])

    def with_shapes(self, geometries: np.ndarray) -> ShapeColumn:
        """Other shapes in the same coordinate system."""
        geometries = np.asarray(geometries, dtype=object)
        return replace(self, load=lambda: geometries, flatten=flat_copy, is_new=True)

    def bounds(self) -> Floats:
        """n × 4, NaN where there is no shape. A shape that repeats is parsed once."""
        codes, distinct = pd.factorize(self.stored)
        return np.vstack([shapely.bounds(self.flatten(distinct)), np.full(4, np.nan)])[codes]
