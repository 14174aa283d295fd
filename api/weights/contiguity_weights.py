"""Contiguity weights."""

from __future__ import annotations

from ...core.journal import Journal
from ...core.tables.dataset import Dataset
from ...core.weights import contiguity
from ...core.weights.contiguity import Rule
from .._tool import tool
from ..result import Result
from . import _building as building


@tool(order=(1, 100), tolerance=(0, 1e9))
def contiguity_weights(
    journal: Journal,
    input: Dataset,
    *,
    id_field: str = "",
    rule: Rule = Rule.QUEEN,
    order: int = 1,
    include_lower: bool = False,
    tolerance: float = 0.0,
    attach_islands: bool = False,
) -> Result:
    """Make neighbours of features that touch."""
    sample = building.features(input, id_field, journal)
    journal.warn_if_unused("tolerance", sample.shapes.dimension > 0)
    built = contiguity.contiguity_weights(
        sample.shapes,
        rule,
        order=order,
        include_lower=include_lower,
        tolerance=tolerance,
        attach=attach_islands,
        progress=journal.progress,
    )
    return building.finish(journal, sample, built, attach=False)
