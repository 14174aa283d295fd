"""The unit-level model."""

from __future__ import annotations

from typing import Any

from ...core.messages import Message, msg
from .. import parameters as p
from ..base import Algorithm, Help
from . import parameters as shared


class UnitEblup(Algorithm):
    ID = "uniteblup"
    TITLE = msg("Unit-level model (nested-error EBLUP)")
    TAGS = ("small area", "Battese-Harter-Fuller", "EBLUP", "SEBLUP", "survey", "REML", "SAE")
    UNCOPIED = ("INPUT",)
    HELP = Help(
        when=msg(
            "Use it when you have the survey's own rows, and know each area's population mean of "
            "the explanatory variables. The area layer must hold those means under the same names."
        ),
        adds=msg(
            "The area layer with the sample size (n_sample), the estimate (eblup), its mean "
            "squared error (mse), its relative error in per cent (cv), the weight of the area's "
            "own sample (gamma) and whether it is publishable (publish). The report compares it "
            "with the sample mean."
        ),
        reading=msg(
            "Hatched areas are too uncertain to publish. An area without a sample gets the model's "
            "prediction. Survey weights are not used, so if some groups were oversampled, include "
            "the fields that define them or use the area-level model."
        ),
    )

    def declare(self) -> list[Any]:
        def fields(name: str, label: Message, of: str) -> Any:
            return p.field(name, label, of=of, multiple=True, optional=True)

        return [
            shared.sample(),
            p.field("DEPENDENT", msg("Field to estimate")),
            fields("EXPLANATORY", msg("Explanatory variables"), "INPUT"),
            *shared.areas(),
            fields("AREA_EXPLANATORY", msg("Explanatory variables of whole areas"), "AREAS"),
            shared.correlation(),
            shared.max_cv(),
            *shared.model_options("AREAS"),
            p.advanced(
                fields("AREA_FORCED", msg("Variables of whole areas to keep always"), "AREAS")
            ),
            *shared.model_outputs(),
            p.number_output("UNIT_VARIANCE", msg("Variance within areas")),
        ]
