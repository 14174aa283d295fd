"""Weights from libpysal's objects and from bare matrices."""

from __future__ import annotations

from typing import Any

import numpy as np
import pandas as pd
from scipy import sparse

from ..tables.dataset import INDEX
from ..tables.field import as_label
from .matrix import Weights


def from_foreign(value: Any) -> Weights:
    """A `Graph` or a `W` keeps its ids, which usually are a frame's index."""
    if sparse.issparse(value) or isinstance(value, np.ndarray):
        return Weights(value)
    ids = getattr(value, "unique_ids", getattr(value, "id_order", None))
    if ids is None or not hasattr(value, "sparse"):
        raise TypeError(
            "weights must be a path, a builder's result, a libpysal Graph or W, or a matrix, "
            f"not {type(value).__name__}"
        )
    plain = [label.item() if isinstance(label, np.generic) else label for label in ids]
    labels = pd.Series(plain, dtype=object).to_numpy()  # numpy would unpack a MultiIndex's tuples.
    texts = np.array([as_label(label) for label in labels], dtype=object)
    return Weights(value.sparse, texts, id_field=INDEX, labels=labels)
