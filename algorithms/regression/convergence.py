"""β-convergence."""

from __future__ import annotations

from typing import Any

from ...core.messages import msg
from .. import parameters as p
from ..base import Algorithm, Help
from . import _parameters as shared


class BetaConvergence(Algorithm):
    ID = "convergence"
    TITLE = msg("Regional convergence (β)")
    TAGS = ("beta", "sigma", "growth", "catching up", "half-life", "clubs", "divergence")
    HELP = Help(
        when=msg(
            "Use it to learn whether regions that started lower grew faster, and how quickly the "
            "gaps close. It needs a positive level, such as income per head, at two dates."
        ),
        adds=msg(
            "A copy of the layer with annual growth (growth), the starting level's Moran quadrant "
            "(quadrant) and the residuals; the speed and half-life; and a report."
        ),
        reading=msg(
            "A negative β means catching up, but the gaps have closed only if the spread of the "
            "levels narrowed too; the report's first sentence weighs both. With clubs, each "
            "quadrant has a β of its own, and its members approach their club's level, not a "
            "common one. If the report finds spatial dependence in the residuals, choose a "
            "spatial model."
        ),
    )

    def declare(self) -> list[Any]:
        conditions = p.field(
            "EXPLANATORY",
            msg("Other variables (conditional convergence)"),
            multiple=True,
            optional=True,
        )
        return [
            p.source(),
            p.field("START_FIELD", msg("Level at the start")),
            p.field("END_FIELD", msg("Level at the end")),
            p.number("YEARS", msg("Years between the two"), 1, 0.001, 10_000),
            shared.model(),
            p.flag("CLUBS", msg("Clubs by the starting level's Moran quadrant")),
            conditions,
            *p.weights_options(),
            *shared.estimator_options(),
            p.layer_output(msg("Growth and convergence")),
            p.table_output("SPEEDS", msg("Speed of convergence")),
            *shared.table_outputs(),
            p.report(),
            p.number_output("BETA", msg("Coefficient of the log starting level (β)")),
            p.number_output("SPEED", msg("Speed of convergence")),
            p.number_output("HALF_LIFE", msg("Half-life (years)")),
            *shared.fit_numbers(),
        ]
