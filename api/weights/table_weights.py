"""Weights from a table of pairs."""

from __future__ import annotations

from enum import IntEnum

from ...core.journal import Journal
from ...core.messages import InputError, msg
from ...core.tables.dataset import Dataset
from ...core.tables.pairs import long_pairs, square_pairs
from ...core.weights import flows
from ...core.weights.flows import Direction, Meaning
from .._tool import tool
from ..result import Result
from . import _building as building


class Layout(IntEnum):
    LONG = 0
    SQUARE = 1


@tool(exponent=building.EXPONENT, cutoff=(0, 1e300))
def table_weights(
    journal: Journal,
    input: Dataset,
    id_field: str,
    table: Dataset,
    *,
    layout: Layout = Layout.LONG,
    from_field: str = "",
    to_field: str = "",
    value_field: str = "",
    meaning: Meaning = Meaning.FLOW,
    direction: Direction = Direction.OUTGOING,
    exponent: float = 0.0,
    cutoff: float = 0.0,
    attach_islands: bool = False,
) -> Result:
    """Link features by flows, distances or travel times between them."""
    sample = building.features(input, id_field, journal, needs_geometry=False)
    is_cost = meaning in (Meaning.COST_POWER, Meaning.COST_EXPONENTIAL)
    if layout == Layout.SQUARE:
        pairs, warnings = square_pairs(table, from_field, sample.ids)
        journal.tell(warnings)
    elif is_cost and not value_field:
        raise InputError(msg("Choose the field that holds the distances or times."))
    else:
        pairs = long_pairs(table, from_field, to_field, value_field)
    journal.progress(0.3)
    journal.warn_if_unused("exponent", is_cost)
    built = flows.table_weights(
        sample.ids,
        pairs,
        meaning,
        direction,
        exponent=exponent,
        cutoff=cutoff,
        shapes=building.shapes_of(sample),
    )
    return building.finish(journal, sample, built, attach=attach_islands)
