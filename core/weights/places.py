"""Points that stand for features, such as capitals, in place of their centroids."""

from __future__ import annotations

import numpy as np
import shapely

from ..arrays import Ints, Texts
from ..geometry import Shapes
from ..messages import InputError, Message, examples, msg, plural


def located_at(
    shapes: Shapes, points: Shapes, names: Texts, chosen: Ints | None = None
) -> tuple[Shapes, tuple[Message, ...]]:
    """A point for each shape: row `chosen` of `points` (−1 for none), or else the one inside it.

    A shape without a point keeps its centroid, with a warning that uses `names`.
    """
    xy = points.centroids
    if shapes.system is not None and points.system is not None:
        xy = points.system.convert(xy, shapes.system)
    usable = np.isfinite(xy).all(axis=1)
    if chosen is None:
        chosen = _inside(shapes, shapely.points(np.where(usable[:, None], xy, 0)), usable, names)
    found = (chosen >= 0) & usable[chosen]
    if not found.any():
        raise InputError(
            msg(
                "None of the points belongs to a feature of the input layer. Check their id "
                "fields and their coordinate systems."
            )
        )
    places = np.where(found[:, None], xy[chosen], shapes.centroids)
    warning = plural(
        "{n} feature has no point, so its centroid was used: {features}.",
        "{n} features have no point, so their centroids were used: {features}.",
        int((~found).sum()),
        features=examples(names[~found]),
    )
    return Shapes(shapely.points(places), shapes.crs), () if found.all() else (warning,)


def _inside(shapes: Shapes, points: np.ndarray, usable: np.ndarray, names: Texts) -> Ints:
    owner, point = shapely.STRtree(points).query(shapes.geometries, "intersects")
    owner, point = owner[usable[point]], point[usable[point]]
    crowded = np.bincount(owner, minlength=len(shapes)) > 1
    if crowded.any():
        raise InputError(
            msg(
                "These features contain more than one of the points: {features}. Keep one point "
                "for each, or tie the points to the features by their id fields.",
                features=examples(names[crowded]),
            )
        )
    chosen = np.full(len(shapes), -1)
    chosen[owner] = point
    return chosen
