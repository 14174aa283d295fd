"""The area-level model."""

from __future__ import annotations

from typing import Any

from ...core.messages import msg
from .. import parameters as p
from ..base import Algorithm, Help
from . import parameters as shared


class AreaEblup(Algorithm):
    ID = "areaeblup"
    TITLE = msg("Area-level model (Fay–Herriot EBLUP)")
    TAGS = ("small area", "Fay-Herriot", "EBLUP", "SEBLUP", "survey", "REML", "SAE")
    HELP = Help(
        when=msg(
            "Use it when you have a direct estimate and its variance for each area, and they are "
            "too uncertain to publish. It blends each with a prediction from fields known for "
            "all areas, such as census or register data."
        ),
        adds=msg(
            "A copy of the layer with the estimate (eblup), its mean squared error (mse), its "
            "relative error in per cent (cv), the weight of the area's own sample (gamma) and "
            "whether it is publishable (publish). The report compares it with the direct estimate."
        ),
        reading=msg(
            "Hatched areas are too uncertain to publish. Where gamma is near 1 the estimate comes "
            "from the area's own sample, and near 0 from the model. An area without a direct "
            "estimate gets the model's prediction."
        ),
    )

    def declare(self) -> list[Any]:
        variances = (msg("As given"), msg("Pooled over areas (for very small samples)"))
        return [
            p.source("INPUT", msg("Area layer")),
            p.field("FIELD", msg("Direct estimate")),
            p.explained(
                p.field("VARIANCE_FIELD", msg("Variance of the direct estimate")),
                msg("The squared standard error, not the standard error itself."),
            ),
            p.field("EXPLANATORY", msg("Explanatory variables"), multiple=True, optional=True),
            shared.correlation(),
            p.choice("VARIANCES", msg("Sampling variances"), variances),
            p.explained(
                p.field("COUNT_FIELD", msg("Sample size field"), optional=True),
                msg(
                    "Needed to pool variances, to steady those from samples under 30, and to "
                    "replace those that are zero or missing. On the result of “Direct estimates "
                    "from a survey” it is found by itself."
                ),
            ),
            shared.max_cv(),
            *shared.model_options("INPUT"),
            *shared.model_outputs(),
        ]
