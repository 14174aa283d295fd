"""Hierarchical models: features within groups."""

from __future__ import annotations

import math
from enum import IntEnum

from ...core.journal import Journal
from ...core.messages import msg
from ...core.progress import part
from ...core.regression.hierarchical import Groups, fit_hierarchical
from ...core.tables.dataset import Dataset
from ...core.tables.sampling import check_roles, select, with_weights
from ...core.weights.matrix import Standardise, Weights
from ...reports.regression.hierarchical import hierarchical_report
from .._tool import Fields, tool
from ..maps.group_effects import effect_columns, effect_look, member_column
from ..maps.residuals import residual_columns, residual_look
from ..result import Output, Result
from ._groups import dissolved, group_matrix
from ._outputs import coefficient_table, impact_table, table_of_tests


class GroupModel(IntEnum):
    HLM = 0
    HSAR = 1
    HSAR_RHO = 2
    HSAR_LAMBDA = 3


@tool()
def hierarchical(
    journal: Journal,
    input: Dataset,
    dependent: str,
    explanatory: Fields = (),
    *,
    group_field: str,
    model: GroupModel = GroupModel.HLM,
    weights: Weights | None = None,
    id_field: str = "",
    standardise: Standardise = Standardise.ROWS,
    group_weights: Weights | None = None,
) -> Result:
    """Give each group a level of its own, with dependence among features (ρ) or groups (λ)."""
    has_rho = model in (GroupModel.HSAR, GroupModel.HSAR_RHO)
    has_lambda = model in (GroupModel.HSAR, GroupModel.HSAR_LAMBDA)
    check_roles([dependent, *explanatory, group_field])
    journal.tell(
        msg("“{setting}” has no effect on this model.", setting=journal.setting(name))
        for name, used in (("weights", has_rho), ("group_weights", has_lambda))
        if name in journal.changed and not used
    )
    sample = select(input, journal, [dependent], explanatory, [group_field], id_field=id_field)
    if has_rho:
        sample = with_weights(
            sample, weights, journal, standardise, islands="keep", studied=[dependent]
        )
    groups = Groups.from_labels(sample[group_field], group_field)
    groups.check(has_lambda)
    design, areas = sample.design(explanatory), dissolved(sample, groups, journal)
    fit = fit_hierarchical(
        sample[dependent],
        design,
        groups,
        sample.matrix if has_rho else None,
        group_matrix(areas, groups, group_weights, dependent, journal) if has_lambda else None,
        dependent=dependent,
        progress=part(journal.progress, 0.25, 1),
    )
    journal.tell(fit.warnings, fit.notes)

    columns = residual_columns(fit.fitted, fit.residuals, fit.standardised_residuals)
    look = residual_look(dependent, fit.model, fit.fitted)
    outputs = {
        "output": Output.layer(sample, [*columns, member_column(fit)], look),
        "groups": Output(areas, effect_columns(fit), effect_look(fit, dependent)),
        "coefficients": coefficient_table(fit.coefficients),
        "impacts": impact_table(fit.impacts),
        "tests": table_of_tests(fit.tests),
    }
    values = {
        "unit_variance": fit.unit_variance,
        "group_variance": fit.group_variance,
        "icc": fit.group_share,
        "rho": fit.rho,
        "lambda": fit.lambda_,
        "log_likelihood": fit.log_likelihood,
    }
    numbers = {name: None if math.isnan(value) else value for name, value in values.items()}
    return Result(
        outputs, lambda: hierarchical_report(fit, dependent, design), numbers, details=fit
    )
