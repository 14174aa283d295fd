"""Finding a layer's rows in a weights object, and noticing when they do not belong there."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Bools, Floats, Ints
from .matrix import Weights

_SAME_PLACE = 1e-7  # Of the layer's extent: survives a trip through a text format.
_PROBES = 5000


def match_footprints(wanted: Floats, known: Floats) -> Ints:
    """The row of `known` with the same footprint, or −1. Identical shapes pair up in order."""
    if wanted.shape == known.shape and (wanted == known).all():
        return np.arange(len(known))
    places, place_of_known = np.unique(known, axis=0, return_inverse=True)
    place_of_known = place_of_known.ravel()
    reach = _SAME_PLACE * np.ptp(known, axis=0).max() + 1e-13 * np.abs(known).max()
    place = cKDTree(places).query(wanted, p=np.inf, distance_upper_bound=reach or 1e-300)[1]
    # A miss is reported as one past the last place, which the extra zero count covers.
    counts = np.bincount(place_of_known, minlength=len(places) + 1)
    order = np.argsort(place, kind="stable")
    turn = np.empty(len(place), dtype=int)
    turn[order] = np.arange(len(place)) - np.searchsorted(place[order], place[order])
    found = np.full(len(place), -1)
    hit = turn < counts[place]
    starts = np.cumsum(counts) - counts
    found[hit] = np.argsort(place_of_known, kind="stable")[(starts[place] + turn)[hit]]
    return found


def twins_differ(weights: Weights) -> bool:
    """True when features of identical shape have different links, so geometry cannot pair them."""
    footprints = np.asarray(weights.footprints)
    order = np.lexsort(footprints.T)
    starts = np.flatnonzero(np.r_[True, np.diff(footprints[order], axis=0).any(axis=1)])
    if len(starts) == weights.n:
        return False
    following = np.arange(1, weights.n + 1)
    following[np.r_[starts[1:], weights.n] - 1] = starts
    rotation = np.empty(weights.n, dtype=int)
    rotation[order] = order[following]
    change = abs(weights.matrix[rotation][:, rotation] - weights.matrix)
    return bool(change.max() > 1e-9 * weights.matrix.max())


def misplaced(found: Ints, footprints: Floats, known: Floats) -> Bools:
    """Rows whose id leads to another feature than their geometry does.

    The layer may have been reprojected, simplified or turned into points since. Then no shape
    is recognised, and the places only have to form the same pattern.
    """
    if (footprints == known[found]).all():
        return np.zeros(len(found), dtype=bool)
    by_shape = match_footprints(footprints, known)
    wrong = (by_shape >= 0) & (known[by_shape] != known[found]).any(axis=1)
    if (by_shape >= 0).mean() > 0.5 or len(found) < 8:
        return wrong
    here, there = footprints[:, 4:], known[found, 4:]
    if min(_unexplained(here, there), _unexplained(there, here)) > 0.2:
        return np.ones(len(found), dtype=bool)
    return wrong


def _unexplained(source: Floats, target: Floats) -> float:
    """The share of the target's variance that no smooth map of the source accounts for."""
    x, y = ((source - source.mean(axis=0)) / (source.std(axis=0).max() or 1)).T
    terms = [np.ones(len(x)), x, y, *([x * x, x * y, y * y] if len(x) >= 30 else [])]
    basis = np.column_stack(terms)
    target = target - target.mean(axis=0)
    rest = target - basis @ np.linalg.lstsq(basis, target, rcond=None)[0]
    return float((rest**2).sum() / ((target**2).sum() or 1))


def links_ignore_distance(weights: Weights, centroids: Floats) -> bool:
    """True when sparse links are about as long as those between features picked at random."""
    if weights.n < 30 or not 0 < weights.n_links <= weights.n**2 / 5:
        return False
    random = np.random.default_rng(0)
    links = random.integers(weights.n_links, size=_PROBES)
    first = np.searchsorted(weights.matrix.indptr, links, side="right") - 1
    linked = np.hypot(*(centroids[first] - centroids[weights.matrix.indices[links]]).T)
    anyone = np.hypot(*(centroids[first] - centroids[random.integers(weights.n, size=_PROBES)]).T)
    return bool(np.median(linked) > 0.75 * np.median(anyone))
