"""Which features a second layer points at."""

from __future__ import annotations

import numpy as np
import shapely

from ..arrays import Ints
from ..geometry import Shapes


def shapes_hit(pickers: Shapes, targets: Shapes) -> tuple[Ints, Ints]:
    """Pairs of a picker and a target.

    A picker hits its own copy. Failing that, a polygon hits the targets whose inner point it
    holds, so that it does not take the neighbours that it only touches. Any other picker, and a
    polygon too small to hold such a point, hits what it crosses.
    """
    shapes = pickers.geometries
    source, target = pickers.system, targets.system
    if source is not None and target is not None and pickers.crs != targets.crs:
        shapes = shapely.transform(shapes, lambda xy: source.convert(xy, target))
    tree = shapely.STRtree(targets.geometries)
    near = tree.query(shapes)
    pairs = near[:, shapely.equals_exact(shapes[near[0]], targets.geometries[near[1]])]
    polygons = shapely.get_dimensions(shapes) == 2
    inner = shapely.STRtree(shapely.point_on_surface(targets.geometries))
    marks = np.where(polygons, shapely.point_on_surface(shapes), shapes)
    for index, probes in ((inner, np.where(polygons, shapes, np.array(None))), (tree, marks)):
        found = index.query(probes, predicate="intersects")
        pairs = np.hstack([pairs, found[:, ~np.isin(found[0], pairs[0])]])
    return pairs[0], pairs[1]
