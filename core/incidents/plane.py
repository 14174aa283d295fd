"""A flat map on which areas are true, for layers in any coordinate system."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import shapely

from ..arrays import Floats
from ..coordinates import CoordinateSystem
from ..geometry import Shapes

_PROBES = 2000


@dataclass(frozen=True)
class Plane:
    """Coordinates in metres, or in the layer's units if it has no system."""

    system: CoordinateSystem | None

    @classmethod
    def around(cls, shapes: Shapes) -> Plane:
        """The layer's own projection, unless that is none or stretches distances."""
        probe = shapes.take(np.linspace(0, len(shapes) - 1, min(len(shapes), _PROBES)).astype(int))
        if probe.geod is None:
            return cls(probe.system)
        longitude, latitude = probe.degrees.T
        middle = np.degrees(np.angle(np.exp(1j * np.radians(longitude)).mean()))
        # Whole degrees, so that the plane does not depend on the order of the rows.
        centre = f"+lon_0={middle:.0f} +lat_0={np.median(latitude):.0f}"
        return cls(CoordinateSystem.of(f"+proj=laea {centre} +datum=WGS84 +units=m"))

    def enter(self, xy: Floats, source: CoordinateSystem | None) -> Floats:
        if self.system is None:
            return xy
        return (source or self.system).convert(xy, self.system) * self.system.metres_per_unit

    def leave(self, xy: Floats, target: CoordinateSystem | None) -> Floats:
        if self.system is None:
            return xy
        return self.system.convert(xy / self.system.metres_per_unit, target or self.system)

    def shapes(self, shapes: Shapes) -> np.ndarray:
        return np.asarray(
            shapely.transform(shapes.geometries, lambda xy: self.enter(xy, shapes.system))
        )
