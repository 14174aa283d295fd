"""What a report calls the rows of a dataset."""

from __future__ import annotations

import re

import numpy as np
import pandas as pd

from ..arrays import Ints, Texts
from .dataset import Dataset
from .field import Field

_NAME = "name|nazwa|название|наименование|имя|label"
_PLACE = "town|city|county|district|region|country|powiat|gmina|miasto|город|район|регион|субъект"
# From the surest to the least sure. Of NAME_1 and NAME_2, the later names the smaller unit.
_NAME_LIKE = [
    re.compile(pattern, re.IGNORECASE)
    for pattern in (rf"({_NAME})(_?\d)?", rf".*({_NAME}).*", _PLACE)
]
_PROBED_ROWS = 1000


def name_field(dataset: Dataset) -> Field | None:
    """The field that the user chose, or else the likeliest one that holds names."""
    if dataset.label_field:
        return dataset.field(dataset.label_field)
    for pattern in _NAME_LIKE:
        named = [field for field in dataset.fields if pattern.fullmatch(field.name.strip())]
        variety = {field: _variety(field) for field in named}
        if any(variety.values()):
            return max(named, key=variety.__getitem__)
    return None


def _variety(field: Field) -> int:
    """How many different words it holds; 0 for codes, and for one word in most rows."""
    probed = field.cells[:_PROBED_ROWS].tolist()
    words = {cell for cell in probed if isinstance(cell, str) and any(map(str.isalpha, cell))}
    return len(words) if len(words) > max(1, len(probed) // 50) else 0


def place_names(dataset: Dataset, rows: Ints, ids: Texts) -> Texts:
    """The names of `rows`. Where a name is missing or shared, the row's id tells it apart."""
    field = name_field(dataset)
    if field is None:
        return ids
    names = np.array(field.labels[rows], dtype=object)
    missing = pd.isna(names)
    shared = pd.Series(names).duplicated(keep=False).to_numpy() & ~missing
    names[shared] = names[shared] + " (" + ids[shared].astype(object) + ")"
    names[missing] = ids[missing]
    return names
