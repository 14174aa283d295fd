"""Weights from the lengths of shared borders."""

from __future__ import annotations

from ...core.journal import Journal
from ...core.tables.dataset import Dataset
from ...core.weights import contiguity
from .._tool import tool
from ..result import Result
from . import _building as building


@tool(border_exponent=(0, 100), distance_exponent=(0, 100), tolerance=(0, 1e9))
def border_weights(
    journal: Journal,
    input: Dataset,
    *,
    id_field: str = "",
    border_exponent: float = 1.0,
    distance_exponent: float = 0.0,
    tolerance: float = 0.0,
    attach_islands: bool = False,
) -> Result:
    """Weigh neighbouring polygons by the length of their common border, and by their distance."""
    sample = building.features(input, id_field, journal)
    built = contiguity.border_weights(
        sample.shapes,
        border_exponent,
        distance_exponent,
        tolerance=tolerance,
        progress=journal.progress,
    )
    return building.finish(journal, sample, built, attach=attach_islands)
