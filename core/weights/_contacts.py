"""Which shapes touch, and which nearly do.

Most neighbours share a vertex, which hashing finds at once. Only the other pairs that lie close
together go to GEOS, and only to functions that take invalid polygons.
"""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass

import numpy as np
import shapely
from scipy import sparse

from ..arrays import Bools, Floats, Ints
from ..limits import check_links
from ..progress import Progress, part
from ._outlines import Outlines, nearby_boxes, vertex_numbers
from ._sparse import entries, sharing, windows

_WORTH_AN_INDEX = 40  # Vertices.
_POLYGONS = (shapely.GeometryType.POLYGON, shapely.GeometryType.MULTIPOLYGON)


@dataclass(frozen=True, eq=False)
class Contacts:
    """Pairs i < j of outlines: those in contact, and those that a hairline gap keeps apart."""

    first: Ints
    second: Ints
    share_vertex: Bools
    gap: Floats
    """In metres; zero for a pair that touches, overlaps or lies within the tolerance."""


def find_contacts(outlines: Outlines, progress: Progress) -> Contacts:
    xy = shapely.get_coordinates(outlines.geometries)
    counts = shapely.get_num_coordinates(outlines.geometries)
    starts = np.r_[0, np.cumsum(counts)]
    progress(0)
    members = sparse.csr_matrix((np.ones(len(xy), dtype=bool), vertex_numbers(xy), starts))
    progress(0)
    members.sum_duplicates()
    slants = _slanted_bounds(xy, starts[:-1], part(progress, 0, 0))
    del xy  # The boxes' index below is the peak of memory.
    noded = sharing(members, part(progress, 0, 0.2))
    del members
    upper = sparse.triu(noded, 1)
    found, links = [(upper.row, upper.col, np.zeros(upper.nnz))], 2 * upper.nnz

    reach = max(outlines.reach, outlines.hairline)
    progress(0.2)
    for first, second in nearby_boxes(outlines.bounds, reach, part(progress, 0.2, 1)):
        unsettled = ~entries(noded, first, second)
        first, second = first[unsettled], second[unsettled]
        for low, high in slants:
            close = np.maximum(low[first] - high[second], low[second] - high[first]) <= reach
            first, second = first[close], second[close]
        detailed_first = np.where(counts[second] > counts[first], [second, first], [first, second])
        gap = _gaps(outlines, detailed_first[0], detailed_first[1], reach)
        kept = np.isfinite(gap)
        found.append((first[kept], second[kept], gap[kept]))
        links += 2 * int((gap == 0).sum())
        check_links(links)
    first, second, gap = map(np.concatenate, zip(*found))
    return Contacts(first, second, np.arange(len(first)) < upper.nnz, gap)


def _slanted_bounds(xy: Floats, starts: Ints, progress: Progress) -> list[tuple[Floats, Floats]]:
    """Each shape's range along six slanted axes, which part most pairs whose boxes overlap."""
    x, y = np.ascontiguousarray(xy.T)
    ranges = []
    for angle in np.radians([45, 135, 22.5, 112.5, 67.5, 157.5]):
        progress(0)
        along = x * np.cos(angle) + y * np.sin(angle)
        ranges.append((np.minimum.reduceat(along, starts), np.maximum.reduceat(along, starts)))
    return ranges


@contextmanager
def _indexed(geometries: np.ndarray) -> Iterator[None]:
    """Without an index, GEOS compares every edge of one shape with every edge of the other."""
    detailed = geometries[shapely.get_num_coordinates(geometries) > _WORTH_AN_INDEX]
    shapely.prepare(detailed)
    try:
        yield
    finally:
        shapely.destroy_prepared(detailed)


def _within(one: np.ndarray, other: np.ndarray, reach: float) -> Bools:
    if shapely.geos_version < (3, 10, 0):
        return shapely.distance(one, other) <= reach
    return shapely.dwithin(one, other, reach)


def _rims(geometries: np.ndarray, rows: Ints) -> np.ndarray:
    """Polygons as their boundaries, because GEOS indexes nearest points only on lines."""
    distinct, position = np.unique(rows, return_inverse=True)
    rims = geometries[distinct]
    polygons = np.isin(shapely.get_type_id(rims), _POLYGONS)
    rims[polygons] = shapely.boundary(rims[polygons])
    return rims[position]


def _gaps(outlines: Outlines, first: Ints, second: Ints, reach: float) -> Floats:
    """Zero in contact, the width of a hairline gap, and otherwise infinity."""
    one, other = outlines.geometries[first], outlines.geometries[second]
    gap = np.full(len(first), np.inf)
    with _indexed(one):
        close = np.flatnonzero(_within(one, other, reach))
        touching = _within(one[close], other[close], outlines.noise)
    gap[close[touching]] = 0
    apart = close[~touching]
    gap[apart] = _gaps_apart(outlines, first[apart], second[apart])
    return gap


def _gaps_apart(outlines: Outlines, first: Ints, second: Ints) -> Floats:
    one, other = _rims(outlines.geometries, first), _rims(outlines.geometries, second)
    with _indexed(one):
        ends = shapely.get_coordinates(shapely.shortest_line(one, other))
    start, end = ends[::2], ends[1::2]
    width = np.hypot(*(end - start).T)
    gap = np.full(len(first), np.inf)
    if outlines.tolerance:
        gap[_least_metres(outlines, one, other, start, end) <= outlines.tolerance * (1 + 1e-9)] = 0
    narrow = np.flatnonzero((gap > 0) & (width <= outlines.hairline))
    # Two polygons at the ends of a short border between others are close, but there is no gap.
    middle = (start[narrow] + end[narrow]) / 2
    spots = shapely.box(*(middle - outlines.noise).T, *(middle + outlines.noise).T)
    if len(narrow):
        empty = np.delete(narrow, outlines.tree.query(spots, "intersects")[0])
        gap[empty] = outlines.metres(start[empty], end[empty])
    return gap


def _least_metres(
    outlines: Outlines, one: np.ndarray, other: np.ndarray, start: Floats, end: Floats
) -> Floats:
    """The shortest line in degrees need not be the shortest in metres; remeasure where in doubt."""
    scale = outlines.scale(start)
    metres = np.hypot(*((end - start) * scale).T)
    least = np.hypot(*(end - start).T) * scale.min(axis=1)
    doubtful = np.flatnonzero((least <= outlines.tolerance) & (metres > outlines.tolerance))
    for window in windows(len(doubtful), 1000):
        pairs = doubtful[window]
        metres[pairs] = shapely.distance(*(_scaled(s[pairs], scale[pairs]) for s in (one, other)))
    return metres


def _scaled(geometries: np.ndarray, scale: Floats) -> np.ndarray:
    xy, owner = shapely.get_coordinates(geometries, return_index=True)
    return shapely.set_coordinates(geometries.copy(), xy * scale[owner])
