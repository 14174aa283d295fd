"""Correlogram."""

from __future__ import annotations

from typing import Any

from ...core.messages import msg
from .. import parameters as p
from ..base import Algorithm, Help


class SpatialCorrelogram(Algorithm):
    ID = "correlogram"
    TITLE = msg("Correlogram (Moran's I by distance or order)")
    TAGS = ("incremental spatial autocorrelation", "peak distance", "range", "scale", "Moran")
    HELP = Help(
        when=msg(
            "Use it to see how far the likeness between features reaches, and to choose a "
            "distance band or a neighbour order for the weights."
        ),
        adds=msg(
            "A report with Moran's I at each step, the same as a table, and the peak distance in "
            "metres, which a model can pass on to the distance weights."
        ),
        reading=msg(
            "Moran's I usually starts high and falls; where it reaches zero, the likeness ends. "
            "The peak is where all pairs up to that step give the strongest evidence of "
            "clustering. Weights chosen this way suit the variable, so later p-values for the "
            "same variable are somewhat too small."
        ),
    )

    def declare(self) -> list[Any]:
        methods = (msg("By neighbour order"), msg("By distance"))
        width = p.explained(
            p.number(
                "STEP_DISTANCE", msg("Width of a distance class (metres; 0 is automatic)"), 0, 0
            ),
            msg(
                "Used by distance only. The automatic width gives 90% of the features a neighbour."
            ),
        )
        return [
            p.source(),
            p.field("FIELD", msg("Field to analyse")),
            p.choice("METHOD", msg("How to separate the features"), methods),
            p.integer("STEPS", msg("Number of steps"), 10, 2, 100),
            width,
            *p.weights_options(),
            p.advanced(p.alpha()),
            p.table_output("OUTPUT", msg("Correlogram"), by_default=True),
            p.report(),
            p.number_output("PEAK_DISTANCE", msg("Peak distance (metres)")),
            p.number_output("PEAK_STEP", msg("Step or order of the peak")),
        ]
