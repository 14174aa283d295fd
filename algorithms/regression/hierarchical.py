"""Hierarchical models: features within groups."""

from __future__ import annotations

from typing import Any

from ...core.messages import msg
from .. import parameters as p
from ..base import Algorithm, Help
from ._parameters import table_outputs

_MODELS = (
    msg("HLM: independent group effects"),
    msg("HSAR: dependence among features (ρ) and among groups (λ)"),
    msg("HSAR: dependence among features only (ρ)"),
    msg("HSAR: dependence among groups only (λ)"),
)


class Hierarchical(Algorithm):
    ID = "hierarchical"
    TITLE = msg("Hierarchical model (HLM, HSAR)")
    TAGS = ("multilevel", "mixed", "random effects", "random intercept", "HLM", "HSAR", "REML")
    HELP = Help(
        when=msg(
            "Use it when features lie within larger groups, such as counties in provinces or "
            "house sales in districts, and each group may have a level of its own. HLM treats the "
            "groups as independent. HSAR lets neighbouring features, and neighbouring groups, "
            "depend on each other; it needs about 30 groups or more."
        ),
        adds=msg(
            "A layer of the groups with their effects, a copy of the input with fitted values and "
            "residuals, and a report with the coefficients and variances."
        ),
        reading=msg(
            "A group's effect is how far it lies above (red) or below (blue) the average group, "
            "once the explanatory variables are accounted for. The effects of small groups are "
            "pulled towards the average. In a model with ρ, read the impacts instead of the "
            "coefficients."
        ),
    )

    def declare(self) -> list[Any]:
        return [
            p.source(),
            p.field("DEPENDENT", msg("Dependent variable")),
            p.field("EXPLANATORY", msg("Explanatory variables"), multiple=True, optional=True),
            p.field("GROUP_FIELD", msg("Group field")),
            p.choice("MODEL", msg("Model"), _MODELS),
            *p.weights_options(),
            p.explained(
                p.weights_file("GROUP_WEIGHTS", msg("Weights file for the groups"), optional=True),
                msg(
                    "For λ. Its ids are the values of the group field. Without a file, the "
                    "features are dissolved by group, and groups that touch are neighbours."
                ),
            ),
            p.layer_output(msg("Residuals")),
            p.layer_output(msg("Group effects"), "GROUPS"),
            *table_outputs(),
            p.report(),
            p.number_output("UNIT_VARIANCE", msg("Variance within groups")),
            p.number_output("GROUP_VARIANCE", msg("Variance between groups")),
            p.number_output("ICC", msg("Groups' share of the unexplained variance (ICC)")),
            p.number_output("RHO", msg("Dependence among features (ρ)")),
            p.number_output("LAMBDA", msg("Dependence among groups (λ)")),
            p.number_output("LOG_LIKELIHOOD", msg("Restricted log-likelihood")),
        ]
