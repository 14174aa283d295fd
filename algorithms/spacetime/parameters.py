"""The parameters that all algorithms on a long table share."""

from __future__ import annotations

from typing import Any

from ...core.messages import msg
from .. import parameters as p


def long_table() -> list[Any]:
    """The table and its map, which open the dialog: a CSV file is of no use without the map."""
    return [
        p.explained(
            p.source(label=msg("Long table (a row per unit and period)")),
            msg("If your layer has a field per period instead, run “Wide to long” first."),
        ),
        p.field("ID_FIELD", msg("Unit id field")),
        p.explained(
            p.field("TIME_FIELD", msg("Period field")),
            msg("Years, quarters, months or dates, such as 2011, 2011Q1 or 2011-01; or 1, 2, 3."),
        ),
        p.explained(
            p.source("UNITS", msg("Map of the units"), needs_geometry=True, optional=True),
            msg("A layer with one feature per unit, for a long table that has no geometry."),
        ),
        p.explained(
            p.field("UNITS_ID_FIELD", msg("Id field of the map"), of="UNITS", optional=True),
            msg("Not needed when it has the same name as the unit id field."),
        ),
    ]


def panel_options(
    *, standardise: bool = True, keep_gaps: bool = False, unbalanced: bool = False
) -> list[Any]:
    """`WEIGHTS`, `GAPS` and `STANDARDISE`, after the variables."""
    gaps = (
        msg("Keep them as “no data”") if keep_gaps else msg("Stop and name them"),
        msg("Leave out the units that have gaps"),
        msg("Leave out the periods that have gaps"),
        *([msg("Keep every row (unbalanced panel, fixed effects)")] if unbalanced else []),
    )
    return [
        p.weights(),
        p.explained(
            p.choice("GAPS", msg("Gaps in the panel"), gaps),
            msg(
                "A gap is a unit without a value in some period. Leaving out units also covers "
                "those that the map or the weights lack, and leaving out periods those that "
                "cannot be read."
            ),
        ),
        *([p.standardise()] if standardise else []),
    ]
