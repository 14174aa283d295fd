"""Features' shapes with their coordinate system: centroids, and distances in metres."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
import shapely

from .arrays import Floats, Ints
from .coordinates import CoordinateSystem
from .messages import InputError, Message, msg

_MAX_DISTORTION = 0.01
_BATCH = 500  # So few new objects at a time never wake the garbage collector.


@dataclass(frozen=True, eq=False)
class Shapes:
    """Non-empty shapely geometries, x first, and anything that `pyproj.CRS` takes (or None).

    Distances are geodesic on a longitude/latitude system, and on a projection that
    stretches them by over 1% (Web Mercator). Otherwise they are planar.
    """

    geometries: np.ndarray
    crs: Any = None

    def __len__(self) -> int:
        return len(self.geometries)

    def take(self, rows: Ints) -> Shapes:
        return Shapes(self.geometries[rows], self.crs)

    @cached_property
    def dimension(self) -> int:
        """2 for polygons, 1 for lines, 0 for points; the lowest one in a mixed layer."""
        return int(shapely.get_dimensions(self.geometries).min(initial=2))

    @cached_property
    def system(self) -> CoordinateSystem | None:
        return CoordinateSystem.of(self.crs)

    @property
    def is_geographic(self) -> bool:
        return self.system is not None and self.system.is_geographic

    @cached_property
    def centroids(self) -> Floats:
        """n × 2, in the layer's own coordinates."""
        geometries = self.geometries.copy()
        if self.is_geographic:
            # A shape cut in two at the 180° meridian would have its centroid across the globe.
            west, _, east, _ = shapely.bounds(geometries).T
            cut = east - west > 180
            geometries[cut] = shapely.transform(geometries[cut], _eastwards)
        xy = np.empty((len(self), 2))
        for start in range(0, len(self), _BATCH):
            centres = shapely.centroid(geometries[start : start + _BATCH])
            xy[start : start + _BATCH] = shapely.bounds(centres)[:, :2]
        # The loops of a self-crossing ring can cancel out and throw its centroid far off.
        box = shapely.bounds(geometries)
        astray = ~((xy >= box[:, :2]) & (xy <= box[:, 2:])).all(axis=1)
        xy[astray] = (box[astray, :2] + box[astray, 2:]) / 2
        return xy

    @cached_property
    def metres_per_unit(self) -> float:
        """Of planar coordinates; 1 without a coordinate system."""
        return 1.0 if self.system is None else self.system.metres_per_unit

    @cached_property
    def geod(self) -> Any:
        """The ellipsoid that distances are measured on, or None when they are planar."""
        if self.system is None or self.system.geod is None:
            return None
        geod = self.system.geod
        if self.is_geographic:
            return geod
        probes = self.centroids[[*self.centroids.argmin(axis=0), *self.centroids.argmax(axis=0)]]
        starts = np.repeat(probes, 2, axis=0)
        ends = starts + np.tile(np.eye(2), (4, 1)) * 100 / self.metres_per_unit
        metres = geod.inv(*self.to_degrees(starts).T, *self.to_degrees(ends).T)[2]
        distorted = np.isfinite(metres).all() and np.abs(metres / 100 - 1).max() > _MAX_DISTORTION
        return geod if distorted else None

    def to_degrees(self, xy: Floats) -> Floats:
        """Longitude and latitude of points in the layer's coordinates."""
        return xy if self.system is None else self.system.to_degrees(xy)

    @cached_property
    def degrees(self) -> Floats:
        """Longitude and latitude of the centroids."""
        degrees = self.to_degrees(self.centroids)
        if not (np.abs(degrees) <= (540, 90)).all():
            raise InputError(
                msg(
                    "The layer's coordinates lie outside the range of its coordinate system "
                    "({crs}). Set the right one with “Assign projection”.",
                    crs=self.system and self.system.name,
                )
            )
        return degrees

    @cached_property
    def points(self) -> Floats:
        """Centroids in metres for a KD-tree: n × 2, or earth-centred n × 3 when geodesic.

        A straight line between earth-centred points is never longer than the geodesic.
        """
        if self.geod is None:
            return self.centroids * self.metres_per_unit
        lon, lat = np.radians(self.degrees).T
        radius = self.geod.a / np.sqrt(1 - self.geod.es * np.sin(lat) ** 2)
        ring = radius * np.cos(lat)
        height = radius * (1 - self.geod.es) * np.sin(lat)
        return np.column_stack([ring * np.cos(lon), ring * np.sin(lon), height])

    @cached_property
    def planar(self) -> Floats:
        """Centroids as n × 2 metres east and north, for trend surfaces and triangulations."""
        if not self.is_geographic:
            return self.centroids * self.metres_per_unit
        x, y, z = self.points.mean(axis=0)
        lon, lat = np.degrees([np.arctan2(y, x), np.arctan2(z, np.hypot(x, y))]).round(3)
        # The azimuthal equidistant projection around the layer's middle.
        middle = np.full(len(self), lon), np.full(len(self), lat)
        azimuth, _, metres = self.geod.inv(*middle, *self.degrees.T)
        return np.column_stack([f(np.radians(azimuth)) * metres for f in (np.sin, np.cos)])

    def distances(self, first: Ints, second: Ints) -> Floats:
        """Metres between the centroids of each pair of rows (equally long 1-D arrays)."""
        if self.geod is None:
            return np.hypot(*(self.points[first] - self.points[second]).T)
        return np.asarray(self.geod.inv(*self.degrees[first].T, *self.degrees[second].T)[2])

    def distance_notes(self) -> tuple[Message, ...]:
        """What a user should know about distances on this layer."""
        if self.system is None:
            return (msg("The layer has no coordinate system, so distances are in its own units."),)
        if self.geod is not None:
            return (msg("Distances are in metres, measured on the ellipsoid."),)
        return ()

    def footprints(self) -> Floats:
        """Each shape's bounding box and centroid, by which it is recognised without an id."""
        return np.hstack([shapely.bounds(self.geometries), self.centroids])


def _eastwards(xy: Floats) -> Floats:
    return np.column_stack([xy[:, 0] % 360, xy[:, 1]])
