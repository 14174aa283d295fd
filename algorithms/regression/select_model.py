"""Choose a spatial model."""

from __future__ import annotations

from typing import Any

from ...core.messages import msg
from ...core.regression.wording import MODEL_TITLES
from .. import parameters as p
from ..base import Algorithm, Help
from . import _parameters as shared

_STARTS = ("GNS", "SDM")


class SelectModel(Algorithm):
    ID = "selectmodel"
    TITLE = msg("Choose a spatial model")
    TAGS = ("model selection", "specification", "LM test", "likelihood ratio", "AIC", "BIC")
    HELP = Help(
        when=msg(
            "Use it when you do not know which spatial regression suits your data. It fits all "
            "eight models and chooses one, by tests or by an information criterion."
        ),
        adds=msg(
            "The chosen model's residual map and tables, as from “Spatial regression”, and a "
            "report with each decision and all the models side by side."
        ),
        reading=msg(
            "Specific to general starts from OLS and adds what the tests find missing, up to SDM "
            "or SDEM. General to specific starts from the widest model and drops what the tests "
            "find needless, so it can reach any of the eight. When the strategies disagree, let "
            "your knowledge of the subject decide."
        ),
    )

    def declare(self) -> list[Any]:
        strategies = (
            msg("Specific to general (LM tests)"),
            msg("General to specific (likelihood ratio tests)"),
            msg("Lowest information criterion"),
        )
        starts = [MODEL_TITLES[name] for name in _STARTS]
        return [
            p.source(),
            *shared.variables(),
            p.choice("STRATEGY", msg("Strategy"), strategies),
            *p.weights_options(),
            p.advanced(p.alpha()),
            p.advanced(p.choice("START_MODEL", msg("General to specific starts from"), starts)),
            p.advanced(p.choice("CRITERION", msg("Information criterion"), ("AIC", "BIC"))),
            shared.durbin_fields(),
            shared.trend_degree(),
            shared.regime_field(),
            *shared.transforms(),
            p.added(shared.robust()),
            p.layer_output(msg("Residuals")),
            *shared.table_outputs(),
            p.table_output("MODELS", msg("Comparison of the models")),
            p.report(),
            shared.local_impacts(),
            p.text_output("CHOSEN_MODEL", msg("Chosen model")),
            *shared.fit_numbers(),
        ]
