"""Coordinate systems. All use of PROJ goes through here.

pyproj keeps a context for each system thread, and frees it with that thread's Python state.
QGIS runs tasks on pooled Qt threads, which get a new Python state each time, so a second call
on such a thread would use the freed context and crash QGIS. Hence each call gets a Python
thread of its own, and only plain values leave it.
"""

from __future__ import annotations

from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from typing import Any, TypeVar

import numpy as np

from .arrays import Floats

_Result = TypeVar("_Result")


def _with_pyproj(work: Callable[[Any], _Result]) -> _Result:
    def call() -> _Result:
        import pyproj

        return work(pyproj)

    with ThreadPoolExecutor(1) as thread:
        return thread.submit(call).result()


@dataclass(frozen=True)
class CoordinateSystem:
    """A system's horizontal part, with x first.

    `geod` is the ellipsoid as a `pyproj.Geod`, which needs no context; None for a local grid.
    """

    name: str
    wkt: str
    is_geographic: bool
    metres_per_unit: float
    geod: Any
    geodetic_wkt: str
    degrees_per_unit: float

    @staticmethod
    def of(crs: Any) -> CoordinateSystem | None:
        """From anything that `pyproj.CRS` takes. None when there is no system."""
        return None if crs is None else _with_pyproj(lambda pyproj: _described(pyproj, crs))

    def convert(self, xy: Floats, target: CoordinateSystem) -> Floats:
        return _converted(xy, self.wkt, target.wkt)

    def to_degrees(self, xy: Floats) -> Floats:
        """Longitude and latitude."""
        angles = xy if self.is_geographic else _converted(xy, self.wkt, self.geodetic_wkt)
        return angles if np.isclose(self.degrees_per_unit, 1) else angles * self.degrees_per_unit


def _described(pyproj: Any, crs: Any) -> CoordinateSystem | None:
    system = pyproj.CRS.from_user_input(crs)
    # A GeoPackage has no way to store “none” but as “Undefined Cartesian SRS” or the like.
    if system.name.lower().startswith("undefined"):
        return None
    geodetic, planar = system.geodetic_crs, not system.is_geographic and system.axis_info
    return CoordinateSystem(
        system.name,
        system.to_wkt(),
        system.is_geographic,
        system.axis_info[0].unit_conversion_factor if planar else 1.0,
        None if geodetic is None else system.get_geod(),
        "" if geodetic is None else geodetic.to_wkt(),
        1.0 if geodetic is None else np.degrees(geodetic.axis_info[0].unit_conversion_factor),
    )


def _converted(xy: Floats, source: str, target: str) -> Floats:
    def work(pyproj: Any) -> Floats:
        transformer = pyproj.Transformer.from_crs(source, target, always_xy=True)
        return np.column_stack(transformer.transform(*xy.T))

    return xy if source == target else _with_pyproj(work)
