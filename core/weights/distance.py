"""Weights from the distance between features."""

from __future__ import annotations

from enum import IntEnum

import numpy as np

from ..arrays import Floats, Sparse
from ..geometry import Shapes
from ..messages import InputError, Message, msg, plural
from ..progress import Progress, part, silent
from ._sparse import all_pairs, mutual, row_extremes, with_values
from .built import Built
from .decay import Decay, from_logs, log_weights, usual_exponent
from .matrix import Weights
from .neighbours import link_distances, nearest_distances, nearest_links, pairs_within
from .recipe import Recipe

_REMOTE = 10  # Times the nearest-neighbour distance that nine in ten features stay under.


class Reach(IntEnum):
    NEAREST = 0
    BAND = 1
    ALL_PAIRS = 2


def distance_weights(
    shapes: Shapes,
    reach: Reach = Reach.NEAREST,
    *,
    k: int = 8,
    distance: float = 0,
    decay: Decay = Decay.NONE,
    exponent: float = 0,
    mass: Floats | None = None,
    mass_field: str = "",
    points_name: str = "",
    progress: Progress = silent,
) -> Built:
    """w_ij = m_j · f(d_ij), with d in metres between centroids.

    A `distance` of 0 is the least that leaves no island, and an `exponent` of 0 is
    `usual_exponent`. A kernel's bandwidth is `distance`, or each feature's k-th distance.
    `mass_field` and `points_name` are for the recipe.
    """
    decay, kernel = Decay(decay), Decay(decay).is_kernel
    if reach == Reach.ALL_PAIRS and decay == Decay.BISQUARE:
        reach = Reach.BAND  # The kernel is zero beyond its bandwidth.
    links, settings, warnings = _links(shapes, reach, k, distance, kernel, part(progress, 0, 0.6))
    if decay == Decay.NONE:
        logs = np.zeros(links.nnz)
    else:
        metres = link_distances(shapes, links, part(progress, 0.6, 0.9))
        settings["decay"] = decay.name.lower()
        if not kernel:
            settings["exponent"] = exponent = exponent or usual_exponent(decay, metres)
        bandwidth = settings.get("distance", 1)
        if kernel and reach == Reach.NEAREST:
            bandwidth = np.repeat(row_extremes(links, metres), np.diff(links.indptr))
        logs, zeros = log_weights(decay, metres, exponent, bandwidth)
        warnings += zeros
    if mass is not None:
        settings["mass"] = mass_field
        links, logs = _with_mass(links, logs, np.asarray(mass, dtype=float), mass_field)
    elif reach == Reach.ALL_PAIRS and decay == Decay.NONE:
        warnings += (
            msg(
                "Every feature is linked to every other with the same weight, so these weights "
                "say nothing about space. Choose a distance decay."
            ),
        )
    if points_name:
        settings["points"] = points_name
    if shapes.system is None:
        settings["layer_units"] = True
    matrix, steep = from_logs(links, logs)
    recipe = Recipe(Reach(reach).name.lower(), settings, (mass_field,) if mass_field else ())
    return Built(Weights(matrix, recipe=recipe), warnings + steep, shapes.distance_notes())


def _links(
    shapes: Shapes, reach: Reach, k: int, distance: float, kernel: bool, progress: Progress
) -> tuple[Sparse, dict, tuple[Message, ...]]:
    if reach == Reach.NEAREST:
        links = nearest_links(shapes, k, progress)
        tied = int((np.diff(links.indptr) > k).sum())
        return links, {"k": k, **({"tied": tied} if tied else {})}, ()
    if reach == Reach.ALL_PAIRS:
        links = all_pairs(len(shapes))
        if not kernel:
            return links, {}, ()
        return links, {"distance": distance or float(nearest_distances(shapes).max())}, ()
    remote: tuple[Message, ...] = ()
    if not distance:
        nearest = nearest_distances(shapes)
        distance, remote = float(nearest.max()), _remote_features(nearest)
    try:
        first, second, _ = pairs_within(shapes, distance, progress)
    except InputError as error:
        if not remote:
            raise
        raise InputError(msg("{cause} {problem}", cause=remote[0], problem=error.message)) from None
    return mutual(len(shapes), first, second), {"distance": distance}, remote


def _remote_features(nearest: Floats) -> tuple[Message, ...]:
    usual = float(np.sort(nearest)[int(0.9 * (len(nearest) - 1))])
    if not 0 < _REMOTE * usual < nearest.max():
        return ()
    warning = plural(
        "{n} remote feature stretches the band to {distance}, while most features have a "
        "neighbour within {usual}. Nearest neighbours suit such a layer better.",
        "{n} remote features stretch the band to {distance}, while most features have a "
        "neighbour within {usual}. Nearest neighbours suit such a layer better.",
        int((nearest > _REMOTE * usual).sum()),
        distance=float(nearest.max()),
        usual=usual,
    )
    return (warning,)


def _with_mass(links: Sparse, logs: Floats, mass: Floats, field: str) -> tuple[Sparse, Floats]:
    """A feature without mass is nobody's neighbour."""
    if not (np.isfinite(mass) & (mass >= 0)).all() or not mass.any():
        raise InputError(
            msg(
                "“{field}” cannot serve as a mass: it has negative values, or only zeros. Choose "
                "a size, such as population or output.",
                field=field,
            )
        )
    pulling = mass[links.indices] > 0
    links = with_values(links, pulling.copy()).copy()
    links.eliminate_zeros()
    return links, logs[pulling] + np.log(mass[links.indices])
