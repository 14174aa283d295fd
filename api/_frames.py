"""The border with pandas: a frame into a `Dataset`, and an `Output` into a frame."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import Any

import numpy as np
import pandas as pd

from ..core.messages import InputError, msg
from ..core.tables.dataset import Dataset
from ..core.tables.field import Field
from ..core.tables.names import free_name
from ..core.tables.shapes import ShapeColumn
from .columns import Column


def dataset_of(frame: pd.DataFrame, name: str) -> Dataset:
    """A snapshot: later changes to the frame do not reach the result."""
    if not len(frame):
        raise InputError(msg("“{layer}” has no rows.", layer=name))
    frame, geometry = frame.copy(), None
    shapes = _active_shapes(frame)
    if shapes is not None:
        stored = np.array(shapes, dtype=object)
        geometry = ShapeColumn(
            lambda: stored, shapes.crs and shapes.crs.to_wkt(), storage=shapes.name
        )
    fields = tuple(
        Field(
            str(label),
            partial(_cells, column),
            (label, column.iloc[:0]),
            is_categorical=column.dtype.name == "category",
        )
        for label, column in frame.items()
        if shapes is None or label != shapes.name
    )
    return Dataset(name, frame.index, fields, geometry, has_index_ids=True)


def _active_shapes(frame: pd.DataFrame) -> Any:
    """A GeoDataFrame's geometry, or else a column of shapes that a merge left in a plain frame."""
    columns = [column for _, column in frame.items() if column.dtype.name == "geometry"]
    active = getattr(frame, "_geometry_column_name", "geometry")
    chosen = next((c for c in columns if c.name == active), columns[0] if columns else None)
    if chosen is None:
        return None
    import geopandas

    return geopandas.GeoSeries(chosen)


def _cells(column: pd.Series) -> np.ndarray:
    if isinstance(column.dtype, np.dtype) and column.dtype.kind in "fiub":
        return np.asarray(column.to_numpy())
    cells = np.array(column.astype(object).to_numpy(), dtype=object)
    cells[column.isna().to_numpy()] = None
    if any(issubclass(kind, np.generic) for kind in set(map(type, cells))):
        cells[:] = [cell.item() if isinstance(cell, np.generic) else cell for cell in cells]
    if column.dtype.kind == "M" and (column.dropna() == column.dropna().dt.normalize()).all():
        cells[:] = [cell and cell.date() for cell in cells] if column.dt.tz is None else cells
    return cells


def frame_of(dataset: Dataset, columns: Sequence[Column]) -> pd.DataFrame:
    """The dataset's own columns as they came, then `columns`, then any geometry."""
    parts = [_restored(field) for field in dataset.fields]
    for column in columns:
        name = free_name(column.name, (str(part.name) for part in parts))
        parts.append(pd.Series(_nullable(column.array), name=name))
    frame = pd.concat(parts, axis=1) if parts else pd.DataFrame(index=range(len(dataset)))
    if dataset.geometry is not None:
        import geopandas

        shapes = dataset.geometry
        is_shapely = shapes.is_new or isinstance(shapes.storage, str)
        name = shapes.storage if isinstance(shapes.storage, str) else "geometry"
        name = free_name(name, map(str, frame.columns), ignore_case=False)
        geometries = shapes.stored if is_shapely else shapes.flat
        frame[name] = geopandas.GeoSeries(geometries, crs=shapes.crs)
        frame = geopandas.GeoDataFrame(frame, geometry=name)
    frame.index = pd.RangeIndex(len(frame)) if dataset.repeats_rows else dataset.index
    return frame


def _restored(field: Field) -> pd.Series:
    if isinstance(field.storage, tuple):
        label, empty = field.storage
        label = label if str(label) == field.name else field.name  # It may have been renamed.
        column = pd.Series(field.cells, name=label, dtype=field.cells.dtype).astype(empty.dtype)
        if empty.dtype.name == "geometry":
            column.array.crs = empty.array.crs
        return column
    return pd.Series(_nullable(Column(field.name, field.cells).array), name=field.name)


def _nullable(values: np.ma.MaskedArray) -> Any:
    gaps = np.ma.getmaskarray(values)
    if not gaps.any():
        return values.data
    if values.dtype.kind in "iu":
        return pd.arrays.IntegerArray(values.data.astype("int64"), gaps)
    blank = {"f": np.nan, "M": np.datetime64("NaT", "D")}.get(values.dtype.kind)
    return np.where(gaps, np.array(blank), values.data)
