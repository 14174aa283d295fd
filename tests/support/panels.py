"""Long tables made from T × n arrays."""

import numpy as np
import pandas as pd


def long_frame(values, periods=None, ids=None):
    """Fields `id` and `t`, then `values`; period after period."""
    count, size = next(iter(values.values())).shape
    ids = [f"u{unit:04}" for unit in range(size)] if ids is None else ids
    periods = np.arange(1, count + 1) if periods is None else periods
    columns = {name: np.ravel(cells) for name, cells in values.items()}
    return pd.DataFrame({"id": np.tile(ids, count), "t": np.repeat(periods, size), **columns})


def long_layer(values, geometries=None, periods=None, ids=None):
    from support.qgis import make_layer

    frame = long_frame(values, periods, ids)
    shapes = None if geometries is None else np.tile(geometries, len(frame) // len(geometries))
    return make_layer(frame, shapes, name="long")
