"""Signs that a layer's geometry is not what its user takes it for."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
import pandas as pd
import shapely

from ..geometry import Shapes
from ..messages import Message, msg, plural
from .sample import Sample

# Houses and incidents often share an address. In a long table, nearly every point does.
_SHARED_POINTS = 0.9


def shape_warnings(sample: Sample) -> Iterator[Message]:
    shapes = sample.shapes
    yield from _wrong_units(shapes)
    yield from repeated_shapes(shapes)
    strays = shapely.get_dimensions(shapes.geometries) < 2
    if 0 < strays.sum() <= len(strays) / 2:
        yield plural(
            "{n} feature is a point or a line among polygons (feature id {features}). Because of "
            "it, the default neighbours are the nearest features, not those that share a border. "
            "Delete it or filter it out.",
            "{n} features are points or lines among polygons (feature id {features}). Because of "
            "them, the default neighbours are the nearest features, not those that share a "
            "border. Delete them or filter them out.",
            int(strays.sum()),
            features=sample.table.name_rows(sample.rows[strays]),
        )


def repeated_shapes(shapes: Shapes) -> Iterator[Message]:
    """Only shapes with the same bounding box are compared."""
    keys = (shapely.bounds(shapes.geometries) * np.sqrt([1, 2, 3, 5])).sum(axis=1)
    alike = pd.Index(keys).duplicated(keep=False)
    fewest = _SHARED_POINTS * len(shapes) if shapes.dimension == 0 else 1
    if alike.sum() < fewest:
        return
    counts = np.bincount(pd.factorize(shapely.to_wkb(shapes.geometries[alike]))[0])
    counts = counts[counts > 1]
    if counts.sum() < fewest:
        return
    low, high = int(counts.min()), int(counts.max())
    yield msg(
        "The same shape occurs more than once (such shapes: {count}; features on each: {times}). "
        "The copies count as separate places, which can make false clusters. If the layer has a "
        "row for each period, filter it to one period, or use the space-time tools.",
        count=len(counts),
        times=str(low) if low == high else f"{low}–{high}",
    )


def _wrong_units(shapes: Shapes) -> Iterator[Message]:
    system = shapes.system
    if system is None or system.geod is None:
        return
    x, y = np.abs(shapely.total_bounds(shapes.geometries)).reshape(2, 2).max(axis=0)
    if system.is_geographic and max(x / 540, y / 91) * system.degrees_per_unit > 1:
        yield msg(
            "The coordinates are too large for degrees, but the layer's coordinate system ({crs}) "
            "is in degrees. Set the right one with “Assign projection”.",
            crs=system.name,
        )
    elif not system.is_geographic and x <= 360 and y <= 90:
        yield msg(
            "The coordinates look like degrees, but the layer's coordinate system ({crs}) is in "
            "metres or feet. If they are degrees, all distances are wrong: set the right system "
            "with “Assign projection”.",
            crs=system.name,
        )
