"""Regression for yes/no outcomes."""

from __future__ import annotations

from typing import Any

from ...core.messages import msg
from ...core.regression.discrete.wording import PROBIT_MODELS
from .. import parameters as p
from ..base import Algorithm, Help
from . import _parameters as shared


class Probit(Algorithm):
    ID = "probit"
    TITLE = msg("Regression for yes/no outcomes (probit)")
    TAGS = ("probit", "logit", "logistic", "binary", "probability", "marginal effects")
    HELP = Help(
        when=msg(
            "Use it when the outcome has two values, such as open or closed. Yes is the larger "
            "number, or a word for yes. The default model lets each feature's outcome depend on "
            "its neighbours'."
        ),
        adds=msg(
            "A copy of the layer with the field prob, the probability of yes; a report; and, on "
            "request, tables of coefficients and impacts."
        ),
        reading=msg(
            "Read the impacts, which are changes in the probability: the direct one is on the "
            "feature itself, and the indirect one on all others. The mapped probability follows "
            "from the explanatory variables, not from the neighbours' observed outcomes."
        ),
    )

    def declare(self) -> list[Any]:
        return [
            p.source(),
            *shared.variables(),
            p.choice("MODEL", msg("Model"), PROBIT_MODELS),
            *p.weights_options(),
            p.layer_output(msg("Probabilities")),
            p.table_output("COEFFICIENTS", msg("Coefficients")),
            p.table_output("IMPACTS", msg("Impacts")),
            p.report(),
            p.number_output("RHO", msg("Spatial lag coefficient (ρ)")),
        ]
