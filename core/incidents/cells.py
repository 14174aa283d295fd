"""Cells to count in, hexagons or the user's polygons, and the one cell of each point."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd
import shapely

from ..arrays import Bools, Floats, Ints
from ..messages import InputError, msg
from ..progress import Progress, silent
from .study_area import Hull

MAX_CELLS = 500_000
MOST_CHOSEN_CELLS, FEWEST_CHOSEN_CELLS = 5000, 40
_MEAN_COUNT = 4
_HEXAGON_AREA = np.sqrt(3) / 2  # Of one that is 1 wide, from side to side.
_SLIVER = 0.1
# A hexagon's corners, in half widths across and sixths of the distance between two rows up.
_CORNERS = np.array([(1, 2), (0, 4), (-1, 2), (-1, -2), (0, -4), (1, -2)])
_SPAN = 2**31
_NOWHERE = np.iinfo(np.int64).min
_BATCH = 100_000


@dataclass(frozen=True, eq=False)
class Cells:
    """`areas` count only what lies in the study area. `of_point` is −1 for a point outside."""

    shapes: np.ndarray
    areas: Floats
    of_point: Ints

    def sums(self, points: slice, values: Floats | None = None) -> np.ndarray:
        """Of `values` in each cell; without them, the number of points."""
        cells = self.of_point[points]
        return np.bincount(cells + 1, values, len(self.shapes) + 1)[1:]


def chosen_size(area: float, locations: int) -> float:
    """A width that gives a cell four locations on average, within a number that makes a map."""
    cells = np.clip(locations / _MEAN_COUNT, FEWEST_CHOSEN_CELLS, MOST_CHOSEN_CELLS)
    return float(f"{np.sqrt(area / cells / _HEXAGON_AREA):.2g}")


def cell_count(area: float, size: float) -> float:
    return float(area / (_HEXAGON_AREA * size**2))


def check_size(area: float, size: float) -> None:
    if cell_count(area, size) > MAX_CELLS:
        raise InputError(
            msg(
                "Hexagons {size} wide would number about {count}, and the limit is {limit}. The "
                "size is in metres: enter a larger one, or 0 to have it chosen.",
                size=size,
                count=round(cell_count(area, size)),
                limit=MAX_CELLS,
            )
        )


def _keys(xy: Floats, size: float) -> Ints:
    """Of the nearest centre, on the grid whose odd rows are shifted by half a width."""
    x, y = (xy / (size, size * _HEXAGON_AREA)).T
    even = np.round(x), 2 * np.round(y / 2)
    odd = np.floor(x) + 0.5, 2 * np.floor(y / 2) + 1
    near_even, near_odd = ((x - a) ** 2 + 0.75 * (y - b) ** 2 for a, b in (even, odd))
    across, row = np.where(near_even <= near_odd, even, odd)
    return row.astype(np.int64) * _SPAN + (2 * across).astype(np.int64) + _SPAN // 2


def _own_keys(xy: Floats, inside: Bools, size: float) -> Ints:
    keys = np.full(len(xy), _NOWHERE)
    keys[inside] = _keys(xy[inside], size)
    return keys


def _hexagons(keys: Ints, size: float) -> np.ndarray:
    """From whole numbers, so that neighbours share their corners to the last digit."""
    row, across = np.divmod(keys, _SPAN)
    steps = np.column_stack([across - _SPAN // 2, 6 * row])[:, None] + _CORNERS
    return np.asarray(shapely.polygons(steps * (size / 2, size * _HEXAGON_AREA / 6)))


def _cells(keys: Ints, shapes: np.ndarray, areas: Floats, own: Ints, size: float) -> Cells:
    """Empty slivers are dropped. One with a point counts as a tenth of a cell."""
    least = _SLIVER * _HEXAGON_AREA * size**2
    kept = (areas >= least) | np.isin(keys, own)
    of_point = pd.Index(keys[kept]).get_indexer(own)
    return Cells(shapes[kept], np.maximum(areas[kept], least), of_point)


def hexagons_in_hull(xy: Floats, inside: Bools, hull: Hull, size: float) -> Cells:
    # Pixels are split where a hexagon would hold too few to measure its area.
    side = np.sqrt(hull.pixel_area)
    parts = int(np.ceil(5 * side / size))
    offsets = ((np.arange(parts) + 0.5) / parts - 0.5) * side
    covered = np.concatenate(
        [_keys(np.add(hull.pixels, (a, b)), size) for a in offsets for b in offsets]
    )
    own = _own_keys(xy, inside, size)
    keys, pixels = np.unique(np.r_[covered, pd.unique(own[inside])], return_counts=True)
    areas = (pixels - np.isin(keys, own)) * hull.pixel_area / parts**2
    return _cells(keys, _hexagons(keys, size), areas, own, size)


def hexagons_in_boundary(xy: Floats, boundary: Any, size: float) -> Cells:
    """Those at the edge are cut to the boundary."""
    shapely.prepare(boundary)
    inside = shapely.intersects_xy(boundary, *xy.T)
    own = _own_keys(xy, inside, size)
    found = [pd.unique(own[inside])]
    for west, south, east, north in shapely.bounds(shapely.get_parts(boundary)):
        check_size((east - west) * (north - south) / 20, size)
        # A lattice so fine that it has a point in every hexagon.
        spans = (
            np.arange(a - size, b + size, 0.7 * size) for a, b in ((west, east), (south, north))
        )
        found.append(pd.unique(_keys(np.stack(np.meshgrid(*spans), -1).reshape(-1, 2), size)))
    keys = np.unique(np.concatenate(found))
    shapes = _hexagons(keys, size)
    touching = shapely.intersects(boundary, shapes)
    cut = touching & ~shapely.contains_properly(boundary, shapes)
    pieces = polygons_of(shapely.intersection(shapes[cut], boundary))
    areas = np.where(touching, shapely.area(shapes), 0)
    areas[cut] = shapely.area(pieces)
    shapes[cut] = np.where(areas[cut] > 0, pieces, shapes[cut])
    return _cells(keys, shapes, areas, own, size)


def polygons_of(geometries: np.ndarray) -> np.ndarray:
    """Without the stray lines and points that repairs and overlays leave."""
    mixed = shapely.get_type_id(geometries) == shapely.GeometryType.GEOMETRYCOLLECTION
    geometries = geometries.copy()
    geometries[mixed] = shapely.buffer(geometries[mixed], 0)
    return geometries


def holders(xy: Floats, polygons: np.ndarray, progress: Progress = silent) -> tuple[Ints, int]:
    """Each point's polygon or −1, and how many lie in several.

    A point on a border or in an overlap goes to the smallest polygon, then to the western one.
    """
    order = np.lexsort((*shapely.bounds(polygons).T[::-1], shapely.area(polygons)))
    ranked = polygons[order]
    shapely.prepare(ranked)
    tree, found, shared = shapely.STRtree(ranked), np.full(len(xy), len(order)), 0
    for start in range(0, len(xy), _BATCH):
        progress(start / len(xy))
        batch = xy[start : start + _BATCH]
        point, polygon = tree.query(shapely.points(batch))
        hit = shapely.intersects_xy(ranked[polygon], *batch[point].T)
        np.minimum.at(found, start + point[hit], polygon[hit])
        shared += int((np.bincount(point[hit]) > 1).sum())
    return np.append(order, -1)[found], shared
