"""Several weights made one."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from ...core.journal import Journal
from ...core.tables.dataset import Dataset
from ...core.tables.sampling import with_weights
from ...core.weights import combine
from ...core.weights.combine import Operation
from ...core.weights.matrix import Standardise
from .._tool import WeightsList, tool
from ..result import Result
from . import _building as building


@tool()
def combine_weights(
    journal: Journal,
    weights_files: WeightsList,
    *,
    operation: Operation = Operation.SUM,
    shares: str | Sequence[float] = "",
    input: Dataset | None = None,
    id_field: str = "",
    attach_islands: bool = False,
) -> Result:
    """Add, mix, intersect or convert weights, in the row order of `input` or of the first."""
    sample = None
    if input is None:
        names = [Path(each.source).name or str(n) for n, each in enumerate(weights_files, 1)]
        parts, warnings = combine.align(weights_files, names)
        journal.tell(warnings)
    else:
        sample = building.features(input, id_field, journal, needs_geometry=False)
        paired = [
            with_weights(sample, each, journal, Standardise.AS_STORED, islands="silent")
            for each in weights_files
        ]
        sample = replace(sample, id_field=next((p.id_field for p in paired if p.id_field), ""))
        parts = [each.weights for each in paired]
    journal.progress(0.5)
    numbers = building.number_list(shares, journal.setting("shares"))
    journal.warn_if_unused("shares", operation == Operation.CONVEX)
    built = combine.combine_weights(parts, operation, numbers)
    return building.finish(journal, sample, built, attach=attach_islands)
