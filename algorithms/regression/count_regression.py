"""Regression for counts."""

from __future__ import annotations

from typing import Any

from ...core.messages import msg
from ...core.regression.discrete.wording import COUNT_MODELS
from .. import parameters as p
from ..base import Algorithm, Help
from . import _parameters as shared


class CountRegression(Algorithm):
    ID = "countregression"
    TITLE = msg("Regression for counts")
    TAGS = ("Poisson", "negative binomial", "CAR", "Besag", "disease mapping", "risk", "rate ratio")
    HELP = Help(
        when=msg(
            "Use it when the outcome is a number of events, such as cases, deaths or crashes. "
            "Without explanatory variables, the default model is a disease map: it steadies the "
            "rates of small places with those of their neighbours."
        ),
        adds=msg(
            "A copy of the layer with the fields fitted, risk, risk_low, risk_high and p_exceed, "
            "mapped by the risk; a report; and, on request, tables of coefficients and tests."
        ),
        reading=msg(
            "The risk is the fitted count over the exposure. Red features lie above the overall "
            "rate and blue ones below; dotted ones lie above it with a probability (p_exceed) of "
            "95% or more. A rate ratio of 1.2 means a rate that is 20% higher."
        ),
    )

    def declare(self) -> list[Any]:
        return [
            p.source(),
            p.field("DEPENDENT", msg("Number of events")),
            p.field("EXPLANATORY", msg("Explanatory variables"), multiple=True, optional=True),
            p.explained(
                p.field(
                    "EXPOSURE_FIELD", msg("Exposure (population or expected count)"), optional=True
                ),
                msg("What the events happen to: people, person-years, traffic, or expected cases."),
            ),
            p.choice("MODEL", msg("Model"), COUNT_MODELS),
            p.weights(),
            p.advanced(p.id_field()),
            shared.predict(),
            p.layer_output(msg("Risks")),
            p.table_output("COEFFICIENTS", msg("Coefficients")),
            p.table_output("TESTS", msg("Diagnostic tests")),
            p.report(),
            p.number_output("PRECISION", msg("Precision of the spatial effect (τ)")),
            p.number_output("THETA", msg("Shape of the negative binomial (θ)")),
            p.number_output(
                "DISPERSION", msg("Dispersion under Poisson regression (1 if it fits)")
            ),
        ]
