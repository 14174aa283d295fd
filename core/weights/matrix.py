"""The weights object."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from enum import IntEnum
from typing import Any

import numpy as np
import pandas as pd
from scipy import sparse

from ..arrays import Bools, Floats, Ints, Sparse, Texts
from ..libraries import optional
from ..messages import InputError, msg
from .recipe import Recipe


class Standardise(IntEnum):
    ROWS = 0
    AS_STORED = 1
    BINARY = 2


@dataclass(frozen=True, eq=False)
class Weights:
    """An immutable n × n matrix of non-negative weights with a zero diagonal, unstandardised.

    `ids` (text) and `id_field` tie its rows to a table's, and `footprints` (see
    `Shapes.footprints`) to a layer's geometry. With neither, only the row order does. `source` is
    the file that they were read from, and `labels` are the ids as a frame holds them.
    """

    matrix: Sparse
    ids: Texts | None = None
    recipe: Recipe = field(default_factory=Recipe)
    id_field: str = ""
    footprints: Floats | None = None
    source: str = ""
    labels: np.ndarray | None = None

    def __post_init__(self) -> None:
        matrix = sparse.csr_matrix(self.matrix, dtype=float, copy=True)
        rows, columns = matrix.shape
        if rows != columns:
            raise ValueError(f"expected a square matrix, got {rows} × {columns}")
        matrix.sum_duplicates()
        if matrix.diagonal().any():
            matrix.data[matrix.indices == np.repeat(np.arange(rows), np.diff(matrix.indptr))] = 0
        matrix.eliminate_zeros()
        if not (np.isfinite(matrix.data) & (matrix.data > 0)).all():
            raise InputError(msg("Weights must be finite and not negative. Check their source."))
        matrix.data.flags.writeable = False
        object.__setattr__(self, "matrix", matrix)
        for name, dtype in (("ids", str), ("footprints", float)):
            if getattr(self, name) is not None:
                values = np.array(getattr(self, name), dtype=dtype)
                if len(values) != rows:
                    raise ValueError(f"expected {rows} {name}, got {len(values)}")
                values.flags.writeable = False
                object.__setattr__(self, name, values)

    @property
    def n(self) -> int:
        return int(self.matrix.shape[0])

    @property
    def n_links(self) -> int:
        """The non-zero entries, so two mutual neighbours count twice."""
        return int(self.matrix.nnz)

    @property
    def neighbour_counts(self) -> Ints:
        return np.diff(self.matrix.indptr)

    @property
    def islands(self) -> Bools:
        return self.neighbour_counts == 0

    def take(self, rows: Ints) -> Weights:
        """The weights among `rows`, in that order."""
        if len(rows) == self.n and (rows == np.arange(self.n)).all():
            return self
        return replace(
            self,
            matrix=self.matrix[rows][:, rows],
            ids=None if self.ids is None else self.ids[rows],
            footprints=None if self.footprints is None else self.footprints[rows],
            labels=None if self.labels is None else self.labels[rows],
        )

    def connected_rows(self) -> Ints:
        """The rows left once islands are dropped, and then those that only had islands."""
        keep = ~self.islands
        while True:
            still = keep & (self.matrix @ keep.astype(float) > 0)
            if (still == keep).all():
                return np.flatnonzero(keep)
            keep = still

    def standardised(self, how: Standardise = Standardise.ROWS) -> Sparse:
        """A new CSR matrix. An island's row stays zero."""
        matrix = self.matrix.copy()
        if how == Standardise.BINARY:
            matrix.data[:] = 1
        elif how == Standardise.ROWS:
            matrix.data /= np.repeat(np.asarray(matrix.sum(axis=1)).ravel(), self.neighbour_counts)
        return matrix

    def to_graph(self) -> Any:
        """As a libpysal `Graph`, indexed as the frame was; by the ids, if a file was the source."""
        graph, names = optional("libpysal.graph", lowest="4.8").Graph, self._index()
        # libpysal marks an island by a link to itself with the weight 0.
        links, islands = self.matrix.tocoo(), np.flatnonzero(self.islands)
        first, second = np.r_[links.row, islands], np.r_[links.col, islands]
        values = np.r_[links.data, np.zeros(len(islands))]
        order = np.lexsort((second, first))
        return graph.from_arrays(names[first[order]], names[second[order]], values[order])

    def to_w(self) -> Any:
        """As a libpysal `W`, with the same ids as `to_graph`."""
        ids, rows = self._index().tolist(), self.matrix.tolil()
        neighbours = {name: [ids[other] for other in row] for name, row in zip(ids, rows.rows)}
        return optional("libpysal.weights").W(neighbours, dict(zip(ids, rows.data)), id_order=ids)

    def _index(self) -> pd.Index:
        known = self.ids if self.labels is None else self.labels
        ids = list(range(self.n)) if known is None else known.tolist()
        names = pd.Index(ids, tupleize_cols=False)
        if not names.is_unique:
            raise ValueError("a graph needs unique ids: build the weights with an id_field")
        return names
