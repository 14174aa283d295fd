"""The quasi-congruent spatial model."""

from __future__ import annotations

from typing import Any

from ...core.messages import msg
from .. import parameters as p
from ..base import Algorithm, Help
from . import _parameters as shared
from ._congruence import search_options


class QuasiCongruentModel(Algorithm):
    ID = "quasicongruent"
    TITLE = msg("Quasi-congruent model")
    TAGS = ("Szulc", "trend", "spurious regression", "backward elimination", "internal structure")
    HELP = Help(
        when=msg(
            "Use it when the variables have spatial trends or are autocorrelated, so that an "
            "ordinary regression could find a link only because their maps look alike. The model "
            "holds each variable's own spatial structure, and drops what proves needless."
        ),
        adds=msg(
            "A copy of the layer with the final model's fitted values and residuals, a report "
            "with every stage and each dropped term, and, on request, the same as tables."
        ),
        reading=msg(
            "Compare a variable's slope in the final model with that in the ordinary regression. "
            "If it shrinks or is dropped, the ordinary slope came largely from shared spatial "
            "patterns. The final standard errors allow for the choice of terms, and the impacts "
            "are those of the full model."
        ),
    )

    def declare(self) -> list[Any]:
        return [
            p.source(needs_geometry=True),
            *shared.variables(),
            *p.weights_options(),
            *search_options(),
            p.layer_output(msg("Residuals")),
            *shared.table_outputs(),
            p.table_output("STAGES", msg("Estimates at every stage")),
            p.report(),
            p.added(shared.robust()),
            p.number_output("DEGREE_USED", msg("Degree of the trend in the full model")),
            *shared.fit_numbers(),
        ]
