"""Spatial regression."""

from __future__ import annotations

from typing import Any

from ...core.messages import msg
from .. import parameters as p
from ..base import Algorithm, Help
from . import _parameters as shared


class Regression(Algorithm):
    ID = "regression"
    TITLE = msg("Spatial regression")
    TAGS = ("OLS", "SLX", "SAR", "SEM", "SDM", "SDEM", "SAC", "GNS", "Durbin", "impacts", "regimes")
    HELP = Help(
        when=msg(
            "Use it to explain one field by others when neighbours may influence each other or "
            "share what the model leaves out. Start with OLS, whose tests show whether a spatial "
            "model is needed, or let “Choose a spatial model” decide."
        ),
        adds=msg(
            "A copy of the layer with the fields fitted, residual and std_resid, mapped by the "
            "residual; a report; and, on request, tables of coefficients, impacts and tests."
        ),
        reading=msg(
            "Read the impacts, not the coefficients: the direct one is on the feature itself, and "
            "the indirect one on all others. On the map, red features lie above the model and "
            "blue ones below. Patches of one colour mean that something is missing from the model."
        ),
    )

    def declare(self) -> list[Any]:
        return [
            p.source(),
            *shared.variables(),
            shared.model(),
            *p.weights_options(),
            *shared.estimator_options(),
            shared.durbin_fields(),
            shared.trend_degree(),
            shared.regime_field(),
            shared.regime_rho(),
            *shared.transforms(),
            p.layer_output(msg("Residuals")),
            *shared.table_outputs(),
            p.report(),
            *shared.fit_numbers(),
        ]
