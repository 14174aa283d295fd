"""Spatial Markov chain."""

from __future__ import annotations

from typing import Any

from ...core.messages import msg
from .. import parameters as p
from ..base import Algorithm, Help
from .parameters import long_table, panel_options


class SpatialMarkovChain(Algorithm):
    ID = "spatialmarkov"
    TITLE = msg("Moves between classes (spatial Markov)")
    TAGS = ("Markov chain", "transition matrix", "mobility", "convergence clubs", "Rey", "giddy")
    HELP = Help(
        when=msg(
            "Use it to see how often units move between classes, such as from poor to rich, and "
            "whether their chances depend on their neighbours."
        ),
        adds=msg(
            "A map of the units that rose and fell, with the fields mk_first, mk_last and "
            "mk_change; a report; and, on request, tables of the transitions and the tests."
        ),
        reading=msg(
            "Class 1 holds the lowest values. In a matrix, a row shows where the units of one "
            "class were a period later. If the matrices for low and high neighbours differ, a "
            "unit's chances go with its surroundings."
        ),
    )

    def declare(self) -> list[Any]:
        relative = p.explained(
            p.flag("RELATIVE", msg("Relative to each period's mean"), True),
            msg("Growth that all units share then moves none of them to another class."),
        )
        return [
            *long_table(),
            p.field("FIELD", msg("Field to analyse")),
            p.integer("CLASSES", msg("Number of classes"), 5, 2, 10),
            relative,
            *panel_options(),
            p.advanced(p.integer("PERMUTATIONS", msg("Number of permutations"), 999, 99, 99_999)),
            p.seed(),
            p.layer_output(msg("Units that rose and fell")),
            p.table_output("TRANSITIONS", msg("Transitions")),
            p.table_output("TESTS", msg("Tests")),
            p.report(),
            p.number_output("P_VALUE", msg("p-value")),
        ]
