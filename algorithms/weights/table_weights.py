"""Weights from a table of pairs."""

from __future__ import annotations

from typing import Any

from ...core.messages import msg
from .. import parameters as p
from ..base import Algorithm, Help
from . import parameters as shared


class TableWeights(Algorithm):
    ID = "tableweights"
    TITLE = msg("Weights from a table (flows, travel times)")
    TAGS = ("weights", "flow", "trade", "migration", "commuting", "travel", "matrix", "OD")
    HELP = Help(
        when=msg(
            "Use it when you have a figure for pairs of regions: trade, migration, commuting, "
            "road distance or travel time. The table has a row per pair, or is a square matrix "
            "whose columns are named by the ids."
        ),
        adds=shared.BUILDER_OUTPUTS,
        reading=msg(
            "A flow is used as the weight, so a larger one means a closer tie. A distance or a "
            "time is turned into a weight that falls as it grows. Pairs that the table lacks are "
            "not linked. Check the log for ids that were skipped."
        ),
    )

    def declare(self) -> list[Any]:
        layouts = (msg("A row per pair"), msg("A square matrix"))
        meanings = (
            msg("A flow: the value is the weight"),
            msg("A distance or time: 1/d^θ"),
            msg("A distance or time: exp(−θd)"),
            msg("A link: any value above zero counts as 1"),
        )
        directions = (
            msg("A feature's neighbours are its destinations"),
            msg("A feature's neighbours are its origins"),
            msg("Both directions: flows added, the shorter distance"),
        )
        cutoff = p.explained(
            p.number("CUTOFF", msg("Cut-off (0 keeps all pairs)"), 0, 0),
            msg("Longer distances or times, and smaller flows, are left out."),
        )
        return [
            p.source(),
            p.field("ID_FIELD", msg("Id field")),
            p.source("TABLE", msg("Table of pairs")),
            p.choice("LAYOUT", msg("Layout of the table"), layouts),
            p.field(
                "FROM_FIELD",
                msg("Origin id (in a matrix, the row's id)"),
                of="TABLE",
                optional=True,
            ),
            p.field("TO_FIELD", msg("Destination id"), of="TABLE", optional=True),
            p.field("VALUE_FIELD", msg("Flow, distance or time"), of="TABLE", optional=True),
            p.choice("MEANING", msg("What the values are"), meanings),
            p.choice("DIRECTION", msg("Direction"), directions),
            p.advanced(shared.exponent()),
            p.advanced(cutoff),
            *shared.builder_outputs(),
        ]
