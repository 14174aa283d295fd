"""What backward elimination dropped, for a report."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from ...core.messages import msg
from ...core.regression.elimination import DroppedTerm
from ..blocks import Block, Paragraph, PValue, Table, Text


def dropped_terms(dropped: Sequence[DroppedTerm], names: Mapping[str, Text] | None = None) -> Block:
    """`names` gives terms a more readable name than their own."""
    if not dropped:
        return Paragraph(msg("No term was dropped."))
    return Table(
        [msg("Step"), msg("Dropped term"), msg("p-value")],
        [
            [step, (names or {}).get(entry.term, entry.term), PValue(entry.p_value)]
            for step, entry in enumerate(dropped, 1)
        ],
        msg("The least significant term was dropped at each step, and the model was fitted again."),
    )
