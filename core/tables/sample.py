"""The rows of a table that take part in an analysis."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from ..arrays import Bools, Ints, Sparse, Texts
from ..geometry import Shapes
from ..weights.matrix import Standardise, Weights
from .dataset import Dataset
from .design import Design, design_matrix
from .place_names import place_names


@dataclass(frozen=True, eq=False)
class Sample:
    """Complete rows of `table`. `sample[field]`, the weights and the shapes follow `rows`.

    `islands` are rows of the table that were dropped for having no neighbour.
    """

    table: Dataset
    rows: Ints
    values: Mapping[str, np.ndarray] = field(default_factory=dict)
    stored_weights: Weights | None = None
    standardise: Standardise = Standardise.ROWS
    id_field: str = ""
    islands: Ints = field(default_factory=lambda: np.empty(0, dtype=int))

    def __len__(self) -> int:
        return len(self.rows)

    def __getitem__(self, name: str) -> np.ndarray:
        return self.values[name]

    @property
    def weights(self) -> Weights:
        if self.stored_weights is None:
            raise ValueError("this sample was read without weights")
        return self.stored_weights

    @cached_property
    def matrix(self) -> Sparse:
        """The weights, scaled as the user chose."""
        return self.weights.standardised(self.standardise)

    @cached_property
    def shapes(self) -> Shapes:
        """Needs a sample that was read with `geometry=True`."""
        return self.table.shapes(self.rows)

    @cached_property
    def names(self) -> Texts:
        """What to call each row in a report."""
        return place_names(self.table, self.rows, self.ids)

    @cached_property
    def ids(self) -> Texts:
        """Each row's id, or else its place in the dataset's index."""
        if self.id_field:
            return self.table.texts(self.id_field)[self.rows]
        return np.array(list(map(str, self.table.index[self.rows].tolist())), dtype=object)

    def design(self, fields: Sequence[str]) -> Design:
        return design_matrix({name: self[name] for name in fields}, len(self))

    def take(self, keep: Ints | Bools) -> Sample:
        """Fewer rows, by their positions in this sample. The weights are cut down with them."""
        keep = np.arange(len(self))[keep]
        return replace(
            self,
            rows=self.rows[keep],
            values={name: column[keep] for name, column in self.values.items()},
            stored_weights=None if self.stored_weights is None else self.weights.take(keep),
        )
