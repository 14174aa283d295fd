"""Where an incident could have happened, judged from the incidents alone."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import ndimage

from ..arrays import Bools, Floats

_MOST_PIXELS = 1200  # Along the longer side.
_GAP_IN_SPACINGS = 4
_REMOTE_SHARE = 0.02
_REMOTE_SPANS = 3


def remote(xy: Floats) -> Bools:
    """Points that lie several times the others' extent away, such as failed geocodes at 0, 0."""
    low, high = np.quantile(xy, [_REMOTE_SHARE, 1 - _REMOTE_SHARE], axis=0)
    reach = _REMOTE_SPANS * (high - low).max() or np.inf
    return np.asarray(((xy < low - reach) | (xy > high + reach)).any(axis=1))


@dataclass(frozen=True, eq=False)
class Hull:
    """The centres of square pixels that make up the area, and the points' mean spacing in it."""

    pixels: Floats
    pixel_area: float
    spacing: float

    @property
    def area(self) -> float:
        return len(self.pixels) * self.pixel_area


def hull(xy: Floats, most_cells: int) -> Hull:
    """All that a disc cannot reach from outside without covering a point: a closing.

    `xy` are distinct. The disc's radius is four mean spacings, which in turn follow from the
    area, so the two are found together. With very many points it is a cell's width.
    """
    extent = np.ptp(xy, axis=0)
    area = max(extent.prod(), extent.max() ** 2 / 100)
    for _ in range(3):
        spacing = np.sqrt(area / len(xy))
        radius = max(_GAP_IN_SPACINGS * spacing, np.sqrt(area / most_cells))
        found = _closed(xy, radius, spacing)
        if found.area > 0.8 * area:
            break
        area = found.area
    return Hull(found.pixels, found.pixel_area, float(np.sqrt(found.area / len(xy))))


def _closed(xy: Floats, radius: float, spacing: float) -> Hull:
    side = max(radius / 16, (np.ptp(xy, axis=0).max() + 3 * radius) / _MOST_PIXELS)
    radius = max(radius, 2 * side)
    corner = xy.min(axis=0) - radius - 2 * side
    places = ((xy - corner) / side).astype(int)
    empty = np.ones(places.max(axis=0) + int(radius / side) + 4, dtype=bool)
    empty[tuple(places.T)] = False
    beyond = ndimage.distance_transform_edt(empty) > radius / side
    # The outermost points lie about half a spacing inside the true edge.
    inside = ndimage.distance_transform_edt(~beyond) > (radius - spacing / 2) / side
    return Hull(corner + (np.argwhere(inside | ~empty) + 0.5) * side, side**2, spacing)
