"""How long a border two polygons share.

A border is made of identical edges, of edges that run along each other within the tolerance, or
of an overlap, which counts as half its perimeter. Points of contact have no length.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import pandas as pd
import shapely
from scipy import sparse

from ..arrays import Bools, Floats, Ints
from ..progress import Progress, part, silent
from ._contacts import Contacts
from ._outlines import Outlines, nearby_boxes, vertex_numbers
from ._sparse import directed, entries, sharing, windows


@dataclass(frozen=True, eq=False)
class _Edges:
    """Every ring's segments. Identical ones have one `number`; an `open` one faces no polygon."""

    start: Floats
    end: Floats
    owner: Ints
    number: Ints
    open: Bools


def border_lengths(
    outlines: Outlines, contacts: Contacts, progress: Progress, *, whole: bool
) -> tuple[Floats, Floats]:
    """For each contact, its border in metres, and the width of a gap that hides much of it.

    Without `whole`, a border is only measured until it is known to exist.
    """
    first, second = contacts.first, contacts.second
    edges = _edges(outlines.geometries, part(progress, 0, 0.1))
    identical = entries(_identical(outlines, edges, part(progress, 0.1, 0.3)), first, second)
    lengths = identical.copy()
    has_open = np.bincount(edges.owner[edges.open], minlength=len(outlines)) > 0
    ragged = has_open[first] | has_open[second] | ~contacts.share_vertex
    pending = np.flatnonzero(ragged & (contacts.gap == 0) & (whole | (lengths == 0)))

    snap = outlines.tolerance + outlines.noise * outlines.unit
    pairs = first[pending], second[pending]
    along = _alongside(outlines, edges, *pairs, (0, snap), part(progress, 0.3, 0.6))[0]
    # Around a corner, anything up to the tolerance each way may be a mere point of contact.
    lengths[pending] += np.where(along > 2 * snap, along, 0)
    pending = pending[whole | (lengths[pending] == 0)]
    overlap = _overlaps(outlines, first[pending], second[pending], part(progress, 0.6, 0.8))
    lengths[pending] = np.maximum(lengths[pending], np.where(overlap > 2 * snap, overlap, 0))

    gaps = np.zeros(len(first))
    hairline = outlines.hairline * outlines.unit
    if hairline > snap:
        doubtful = np.flatnonzero(ragged & (whole | (lengths == 0)))
        pairs = first[doubtful], second[doubtful]
        along, width = _alongside(outlines, edges, *pairs, (snap, hairline), part(progress, 0.8, 1))
        missed = identical[doubtful] + along - lengths[doubtful]
        gaps[doubtful] = np.where(
            missed > np.maximum(2 * hairline, 0.1 * lengths[doubtful]), width, 0
        )
    return lengths, gaps


def _rings(geometries: np.ndarray, rows: slice) -> tuple[Floats, Ints, Bools]:
    """Each vertex, its shape's row, and whether its ring goes on after it."""
    # Normalised rings all turn one way, so a border is walked once in each direction.
    polygons, owner = shapely.get_parts(shapely.normalize(geometries[rows]), return_index=True)
    rings, polygon = shapely.get_rings(polygons, return_index=True)
    xy, ring = shapely.get_coordinates(rings, return_index=True)
    return xy, rows.start + owner[polygon[ring]], np.diff(ring, append=-1) == 0


def _edges(geometries: np.ndarray, progress: Progress) -> _Edges:
    # A few shapes at a time: their copies then stay in the cache, and never pile up.
    batches = [_rings(geometries, rows) for rows in windows(len(geometries), 500, progress)]
    xy, owner, goes_on = map(np.concatenate, zip(*batches))
    vertex = vertex_numbers(xy)
    at = np.flatnonzero(goes_on[:-1] & (vertex[1:] != vertex[:-1]))
    tail, head = vertex[at].astype(np.int64), vertex[at + 1].astype(np.int64)
    number = pd.factorize(np.minimum(tail, head) * len(xy) + np.maximum(tail, head))[0]
    forwards, walks = np.bincount(number, tail < head), np.bincount(number)
    one_way = (forwards == 0) | (forwards == walks)
    return _Edges(xy[at], xy[at + 1], owner[at], number, one_way[number])


def _identical(outlines: Outlines, edges: _Edges, progress: Progress) -> sparse.csr_matrix:
    shared = np.flatnonzero(np.bincount(edges.number)[edges.number] > 1)
    start, end = edges.start[shared], edges.end[shared]
    real = np.hypot(*(end - start).T) > outlines.noise
    metres = np.zeros(len(edges.number) + 1)
    metres[edges.number[shared]] = outlines.metres(start, end) * real
    members = sparse.csr_matrix(
        (np.ones(len(shared)), (edges.owner[shared], edges.number[shared])),
        shape=(len(outlines), len(metres)),
    )
    # Roots, so that the product of a pair's entries is the length.
    members.data = np.sqrt(metres[members.indices])
    return sharing(members, progress)


def _alongside(
    outlines: Outlines,
    edges: _Edges,
    first: Ints,
    second: Ints,
    widths: tuple[float, float],
    progress: Progress,
) -> tuple[Floats, Floats]:
    """Per pair, the metres of open edges that are no farther apart than the larger of `widths`.

    Also the gap at the longest stretch that is wider than the smaller one.
    """
    least, snap = widths
    lengths, longest, gaps = np.zeros((3, len(first)))
    if not len(first):
        return lengths, gaps
    reach = outlines.in_units(snap)
    pair_of = directed(len(outlines), first, second, np.arange(1, len(first) + 1))
    pair_of = pair_of + pair_of.T
    bounds = np.hstack([np.minimum(edges.start, edges.end), np.maximum(edges.start, edges.end)])
    chosen = _facing(outlines, edges, bounds, first, second, reach)
    for one, other in nearby_boxes(bounds[chosen], reach, progress):
        one, other = chosen[one], chosen[other]
        pair = entries(pair_of, edges.owner[one], edges.owner[other]) - 1
        wanted = (pair >= 0) & (edges.number[one] != edges.number[other])
        length, width = _stretch(outlines, edges, one[wanted], other[wanted])
        near = (width <= snap) & (length > 0)
        pair, length, width = pair[wanted][near], length[near], width[near]
        np.add.at(lengths, pair, length)
        length = length * (width > least)
        np.maximum.at(longest, pair, length)
        best = (length == longest[pair]) & (length > 0)
        gaps[pair[best]] = width[best]
    return lengths, gaps


def _facing(
    outlines: Outlines, edges: _Edges, bounds: Floats, first: Ints, second: Ints, reach: float
) -> Ints:
    """The open edges that lie in the box around their polygon's partners."""
    low, high = np.full((len(outlines), 2), np.inf), np.full((len(outlines), 2), -np.inf)
    owners, partners = np.r_[first, second], np.r_[second, first]
    np.minimum.at(low, owners, outlines.bounds[partners, :2] - reach)
    np.maximum.at(high, owners, outlines.bounds[partners, 2:] + reach)
    inside = (bounds[:, 2:] >= low[edges.owner]) & (bounds[:, :2] <= high[edges.owner])
    return np.flatnonzero(edges.open & inside.all(axis=1))


def _stretch(outlines: Outlines, edges: _Edges, one: Ints, other: Ints) -> tuple[Floats, Floats]:
    """The metres over which two edges lie side by side, and how far apart they get there."""
    middle = (edges.start[one] + edges.end[one] + edges.start[other] + edges.end[other]) / 4
    scale = outlines.scale(middle)
    ends = (edges.start[one], edges.end[one], edges.start[other], edges.end[other])
    a, b, c, d = (np.ascontiguousarray((xy - middle) * scale).view(complex).ravel() for xy in ends)
    # The longer edge is the ruler, whichever polygon came first.
    swap = np.abs(d - c) > np.abs(b - a)
    a, b, c, d = np.where(swap, [c, d, a, b], [a, b, c, d])
    span = np.abs(b - a)
    c, d = (c - a) * span / (b - a), (d - a) * span / (b - a)
    low, high = np.clip(np.sort([c.real, d.real], axis=0), 0, span)
    with np.errstate(divide="ignore", invalid="ignore"):
        offsets = c.imag + (np.array([low, high]) - c.real) * (d - c).imag / (d - c).real
    return high - low, np.nan_to_num(np.abs(offsets).max(axis=0), nan=np.inf)


def _overlaps(outlines: Outlines, first: Ints, second: Ints, progress: Progress = silent) -> Floats:
    """The metres of common line plus half the perimeter of the common area; zero without area."""
    one, other = outlines.bounds[first], outlines.bounds[second]
    common = np.minimum(one[:, 2:], other[:, 2:]) - np.maximum(one[:, :2], other[:, :2])
    possible = np.flatnonzero((common > outlines.noise).all(axis=1))
    involved = np.unique(np.r_[first[possible], second[possible]])
    valid = outlines.geometries.copy()
    valid[involved] = shapely.make_valid(valid[involved])
    # GEOS can round an intersection differently with its arguments swapped, so row order must
    # not decide which comes first.
    rank = np.zeros(len(outlines), dtype=int)
    keys = (*outlines.bounds[involved].T, shapely.length(valid[involved]))
    rank[involved[np.lexsort(keys)]] = np.arange(len(involved))
    first, second = np.where(rank[first] > rank[second], [second, first], [first, second])
    lengths = np.zeros(len(first))
    for window in windows(len(possible), 500, progress):
        pairs = possible[window]
        shared = shapely.intersection(valid[first[pairs]], valid[second[pairs]])
        pairs, shared = pairs[shapely.area(shared) > 0], shared[shapely.area(shared) > 0]
        pieces, pair = shapely.get_parts(shared, return_index=True)
        areas = shapely.get_dimensions(pieces) == 2
        rings, piece = shapely.get_rings(pieces[areas], return_index=True)
        np.add.at(lengths, pairs[pair[areas][piece]], _line_metres(outlines, rings) / 2)
        np.add.at(lengths, pairs[pair[~areas]], _line_metres(outlines, pieces[~areas]))
    return lengths


def _line_metres(outlines: Outlines, lines: np.ndarray) -> Floats:
    xy, line = shapely.get_coordinates(lines, return_index=True)
    at = np.flatnonzero(line[1:] == line[:-1])
    return np.bincount(line[at], outlines.metres(xy[at], xy[at + 1]), minlength=len(lines))
