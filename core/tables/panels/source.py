"""What a panel is read from."""

from __future__ import annotations

from dataclasses import dataclass

from ...spacetime.panel import Gaps
from ...weights.matrix import Weights
from ..dataset import Dataset


@dataclass(frozen=True, eq=False)
class LongTable:
    """A row per unit and period. `units` is a map of the units, for a table without geometry."""

    table: Dataset
    id_field: str
    time_field: str
    units: Dataset | None = None
    units_id_field: str = ""
    weights: Weights | None = None
    gaps: Gaps = Gaps.REFUSE

    @property
    def is_placed(self) -> bool:
        return (self.table if self.units is None else self.units).is_spatial
