"""A layer, a table or a frame, read once: typed columns, optional shapes and a CRS."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
import pandas as pd
import shapely

from ..arrays import Bools, Floats, Ints, Texts
from ..geometry import Shapes
from ..journal import Journal
from ..messages import InputError, Message, examples, msg
from .codes import NoData
from .diagnosis import check_decoded, missing_field
from .field import Field, as_one
from .ids import check_unique
from .numbers import NotANumber
from .shapes import ShapeColumn

INDEX = "(index)"
"""The name under which a frame's index can serve as its id field."""


@dataclass(frozen=True, eq=False)
class Dataset:
    """`index` holds what the user knows each row by: QGIS's feature ids, or a frame's index.

    Only a frame's index is stable enough to serve as an id, which `has_index_ids` says.
    `journal` hears what was recognised in each field that is read.
    `label_field` holds the rows' names, if the user chose one.
    """

    name: str
    index: pd.Index
    fields: tuple[Field, ...] = ()
    geometry: ShapeColumn | None = None
    has_index_ids: bool = False
    journal: Journal | None = None
    repeats_rows: bool = False
    label_field: str = ""

    @classmethod
    def blank(cls, count: int) -> Dataset:
        """Rows to add columns to."""
        return cls("", pd.RangeIndex(count))

    def with_new_shapes(self, geometries: np.ndarray) -> Dataset:
        """A row for each of the shapely `geometries`, in this dataset's coordinate system."""
        if self.geometry is None:
            raise ValueError("the dataset has no coordinates")
        return replace(self.blank(len(geometries)), geometry=self.geometry.with_shapes(geometries))

    def __len__(self) -> int:
        return len(self.index)

    def take(self, rows: Iterable[int]) -> Dataset:
        rows = np.asarray(rows if isinstance(rows, np.ndarray) else list(rows), dtype=int)
        return replace(
            self,
            index=self.index[rows],
            repeats_rows=self.repeats_rows or not pd.Index(rows).is_unique,
            fields=tuple(field.take(rows) for field in self.fields),
            geometry=self.geometry and self.geometry.take(rows),
        )

    def for_run(self, journal: Journal, no_data: NoData, keys: Iterable[str] = ()) -> Dataset:
        """`keys` name the fields that identify units or periods: listed numbers spare them."""
        spared = [self.find(name) for name in keys if name]
        fields = tuple(
            field.with_no_data(no_data.for_keys() if field in spared else no_data)
            for field in self.fields
        )
        return replace(self, fields=fields, journal=journal)

    def as_one(self, names: Sequence[str], name: str) -> Dataset:
        """With these fields read as one column, `name`: one decimal mark, the same codes."""
        parts = [self.field(each) for each in names]
        joined = dict(zip(parts, as_one(parts, name))) if parts else {}
        return replace(self, fields=tuple(joined.get(field, field) for field in self.fields))

    def only(self, names: Iterable[str]) -> Dataset:
        return replace(self, fields=tuple(map(self.field, names)), label_field="")

    @property
    def field_names(self) -> list[str]:
        return [field.name for field in self.fields]

    def find(self, name: str) -> Field | None:
        """Letter case, spaces and underscores count only in a tie."""
        exact = [field for field in self.fields if field.name == name]
        if exact:
            return exact[0]
        if self.has_index_ids and name in (INDEX, self.index.name):
            return self._index_field
        wanted = name.casefold().replace("_", " ").split()
        loose = [f for f in self.fields if f.name.casefold().replace("_", " ").split() == wanted]
        return loose[0] if len(loose) == 1 else None

    def has(self, name: str) -> bool:
        return bool(name) and self.find(name) is not None

    def field(self, name: str) -> Field:
        if (found := self.find(name)) is None:
            raise missing_field(self.name, name, self.field_names)
        if self.field_names.count(found.name) > 1:
            raise InputError(
                msg(
                    "“{layer}” has more than one field called “{field}”. Rename one of them.",
                    layer=self.name,
                    field=name,
                )
            )
        return found

    @cached_property
    def _index_field(self) -> Field:
        return Field(str(self.index.name or "index"), lambda: self.index.to_numpy(dtype=object))

    def texts(self, name: str) -> Texts:
        """A field as it is written, trimmed, with None for blanks. For ids, names and headers."""
        texts = self.field(name).texts
        if "\ufffd" in "".join(filter(None, texts.tolist())):
            check_decoded(self.name, name, texts)
        return texts

    def labels(self, name: str) -> Texts:
        """A field of categories, with None for blanks, missing marks and no-data codes."""
        check_decoded(self.name, name, self.field(name).distinct.texts)
        self._tell(name, as_numbers=False)
        return self.field(name).labels

    def _tell(self, name: str, *, as_numbers: bool) -> None:
        if self.journal is not None:
            self.field(name).tell(self.journal, as_numbers=as_numbers)

    def ids(self, name: str, rows: Ints | None = None) -> Texts:
        """Labels that must be present and unique."""
        rows = np.arange(len(self)) if rows is None else rows
        ids = self.texts(name)[rows]
        if not all(ids):
            raise InputError(
                msg(
                    "“{field}” cannot serve as an id, because it is empty in these features: "
                    "{features}. Fill it in, or choose another field.",
                    field=name,
                    features=self.name_rows(rows[~ids.astype(bool)]),
                )
            )
        check_unique(ids, name)
        return ids

    def numbers(self, name: str, *, infinity_is_missing: bool = False) -> Floats:
        """A field as finite floats, with NaN for missing values."""
        field = self.field(name)
        try:
            values = field.numbers
        except NotANumber as error:
            check_decoded(self.name, name, [error.text])
            first = np.flatnonzero(field.texts == error.text)[:1]
            raise self.error_at(first, error.message) from None
        if infinity_is_missing:
            values = np.where(values == np.inf, np.nan, values)
        # Zonal statistics carry over a raster's no-data code, the largest 32-bit float.
        unbounded = np.abs(values) > 3.4e38
        huge = values[unbounded]
        unbounded[unbounded] = np.isinf(huge) | (np.abs(huge) < 3.403e38)
        if unbounded.any():
            problem = msg(
                "“{field}” holds infinity or a raster's no-data code. Set such values to NULL.",
                field=name,
            )
            raise self.error_at(np.flatnonzero(unbounded), problem)
        self._tell(name, as_numbers=True)
        return values.copy()

    def variable(self, name: str) -> np.ndarray:
        """Floats when the field holds numbers, and labels when it holds categories."""
        return self.numbers(name) if self.field(name).holds_numbers else self.labels(name)

    def name_rows(self, rows: Iterable[int], id_field: str = "") -> list[str]:
        """The first few rows as a user can find them: by id, or else by the index."""
        names = self.field(id_field).texts if id_field else self.index
        return examples(names[row] for row in rows)

    def error_at(self, rows: Iterable[int], problem: Message) -> InputError:
        """`problem`, followed by the features that have it."""
        return InputError(
            msg(
                "{problem} See “{layer}”, feature id {features}.",
                problem=problem,
                layer=self.name,
                features=self.name_rows(rows),
            )
        )

    @property
    def is_spatial(self) -> bool:
        return self.geometry is not None

    @property
    def geometries(self) -> np.ndarray:
        """Flat shapely geometries, with None where a row has none."""
        return np.full(len(self), None) if self.geometry is None else self.geometry.flat

    @cached_property
    def has_geometry(self) -> Bools:
        return ~shapely.is_missing(self.geometries)

    def shapes(self, rows: Ints) -> Shapes:
        """The geometry of `rows`, all of which must have one."""
        if np.array_equal(rows, np.arange(len(self))):
            return self._all_shapes
        return self._all_shapes.take(rows)

    @cached_property
    def _all_shapes(self) -> Shapes:
        """Kept, so that the pairing, the statistic and the map share one set of centroids."""
        return Shapes(self.geometries, self.geometry and self.geometry.crs)

    def placed_rows(self) -> Ints:
        """The rows that have a geometry; an error when none has."""
        if not self.has_geometry.any():
            raise InputError(
                msg(
                    "“{layer}” has no geometry, which this step needs. Choose a layer with "
                    "geometry or, where the tool takes one, a weights file.",
                    layer=self.name,
                )
            )
        return np.flatnonzero(self.has_geometry)
