"""Hierarchical models: features within groups."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING, Any

from ...core.messages import msg
from ...core.progress import part
from .. import parameters as p
from ..base import Algorithm, Help
from ._groups import dissolved, group_matrix
from ._inputs import check_roles
from ._outputs import write_coefficients, write_impacts, write_tests
from ._parameters import table_outputs

if TYPE_CHECKING:
    from ...core.regression.hierarchical import HierarchicalFit
    from ..run import Run

# Each model's label, and whether it has ρ and λ.
_MODELS = (
    (msg("HLM: independent group effects"), False, False),
    (msg("HSAR: dependence among features (ρ) and among groups (λ)"), True, True),
    (msg("HSAR: dependence among features only (ρ)"), True, False),
    (msg("HSAR: dependence among groups only (λ)"), False, True),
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
            p.choice("MODEL", msg("Model"), [title for title, *_ in _MODELS]),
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

    def execute(self, run: Run) -> dict[str, Any]:
        from ...core.regression.hierarchical import Groups, fit_hierarchical
        from ...api.maps.group_effects import effect_columns, effect_look, member_column
        from ...api.maps.residuals import residual_columns, residual_look
        from ...reports.regression.hierarchical import hierarchical_report

        dependent, fields = run.text("DEPENDENT"), run.fields("EXPLANATORY")
        group_field = run.text("GROUP_FIELD")
        _, has_rho, has_lambda = _MODELS[run.choice("MODEL")]
        check_roles([dependent, *fields, group_field])
        run.journal.tell(
            msg("“{setting}” has no effect on this model.", setting=run.label(name))
            for name, used in (("WEIGHTS", has_rho), ("GROUP_WEIGHTS", has_lambda))
            if run.text(name) and not used
        )
        sample = run.sample([dependent], fields, [group_field])
        if has_rho:
            sample = run.weighted(sample, islands="keep", studied=[dependent])
        groups = Groups.from_labels(sample[group_field], group_field)
        groups.check(has_lambda)
        design, areas = sample.design(fields), dissolved(run, sample, groups)
        fit = fit_hierarchical(
            sample[dependent],
            design,
            groups,
            sample.matrix if has_rho else None,
            group_matrix(run, areas, groups, dependent) if has_lambda else None,
            dependent=dependent,
            progress=part(run.progress, 0.25, 1),
        )
        run.journal.tell(fit.warnings, fit.notes)

        columns = residual_columns(fit.fitted, fit.residuals, fit.standardised_residuals)
        look = residual_look(dependent, fit.model, fit.fitted)
        run.write_layer(sample, [*columns, member_column(fit)], look)
        run.write_layer(areas, effect_columns(fit), effect_look(fit, dependent), "GROUPS")
        write_coefficients(run, fit.coefficients)
        write_impacts(run, fit.impacts)
        write_tests(run, fit.tests)
        run.write_report(lambda: hierarchical_report(fit, dependent, design))
        return _numbers(fit)


def _numbers(fit: HierarchicalFit) -> dict[str, Any]:
    values = {
        "UNIT_VARIANCE": fit.unit_variance,
        "GROUP_VARIANCE": fit.group_variance,
        "ICC": fit.group_share,
        "RHO": fit.rho,
        "LAMBDA": fit.lambda_,
        "LOG_LIKELIHOOD": fit.log_likelihood,
    }
    return {name: None if math.isnan(value) else value for name, value in values.items()}
