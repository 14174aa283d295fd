"""Regression for yes/no outcomes."""

from __future__ import annotations

import math

from ...core.journal import Journal
from ...core.messages import msg
from ...core.regression.discrete.probit import ProbitModel, check_points, fit_probit
from ...core.regression.impacts import Impacts
from ...core.tables.dataset import Dataset
from ...core.tables.outcomes import yes_no
from ...core.tables.sampling import check_roles, select, with_weights
from ...core.weights.matrix import Standardise, Weights
from ...reports.regression.probit import probit_report
from .._tool import Fields, tool
from ..columns import Column
from ..maps.risks import probability_look
from ..result import Output, Result
from ._outputs import coefficient_table, impact_table


@tool()
def probit(
    journal: Journal,
    input: Dataset,
    dependent: str,
    explanatory: Fields,
    *,
    model: ProbitModel = ProbitModel.SPATIAL_LAG,
    weights: Weights | None = None,
    id_field: str = "",
    standardise: Standardise = Standardise.ROWS,
) -> Result:
    """Explain a field with two values: `impacts` on its probability, and that probability."""
    check_roles([dependent, *explanatory])
    sample = select(input, journal, variables=[dependent, *explanatory], id_field=id_field)
    # Both refuse before any weights are built.
    yes_no(sample[dependent], dependent)
    if spatial := model == ProbitModel.SPATIAL_LAG:
        check_points(len(sample))
    linked = spatial or weights is not None or input.is_spatial
    if linked:
        sample = with_weights(
            sample,
            weights,
            journal,
            standardise,
            islands="keep" if spatial else "silent",
            studied=[dependent],
        )
    answer, design = yes_no(sample[dependent], dependent), sample.design(explanatory)
    values = {"field": dependent, "yes": answer.yes}
    journal.note(
        msg("In “{field}”, “{yes}” counts as yes, and “{no}” as no.", no=answer.no, **values)
    )
    matrix = sample.matrix if linked else None
    fit = fit_probit(answer.outcomes, design, matrix, model, dependent, journal.progress)
    journal.tell(fit.warnings, design.notes)

    title = msg("Probability that {field} is “{yes}”", **values)
    columns = [Column("prob", fit.probabilities, title)]
    outputs = {
        "output": Output.layer(sample, columns, probability_look(title, answer.outcomes.mean())),
        "coefficients": coefficient_table(fit.coefficients),
        "impacts": _impact_table(fit.impacts),
    }
    numbers = {"rho": None if math.isnan(fit.rho) else fit.rho}
    return Result(
        outputs, lambda: probit_report(fit, dependent, answer.yes, design), numbers, details=fit
    )


def _impact_table(impacts: Impacts) -> Output:
    """With the 95% limits, since those of a skewed impact do not follow from its standard error."""
    table = impact_table(impacts)
    kinds = {"dir": impacts.direct, "indir": impacts.indirect, "total": impacts.total}
    limits = [
        Column(f"{name}_{end}", values)
        for name, kind in kinds.items()
        for end, values in zip(("low", "high"), kind.intervals().T)
    ]
    return Output(table.dataset, [*table.columns, *limits])
