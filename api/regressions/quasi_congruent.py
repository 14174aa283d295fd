"""The quasi-congruent spatial model."""

from __future__ import annotations

from typing import Any

from ...core.journal import Journal
from ...core.progress import part
from ...core.regression import quasi_congruent as congruent
from ...core.regression.analysis import Analysis
from ...core.regression.impacts import impacts
from ...core.regression.process import SpatialProcess
from ...core.tables.dataset import Dataset
from ...core.tables.sampling import check_roles, select, with_weights
from ...core.weights.matrix import Standardise, Weights
from ...reports.regression.quasi_congruent import quasi_congruent_report
from .._tool import Fields, tool
from ..result import Output, Result
from ._outputs import fit_numbers, model_tables, residual_layer


@tool(max_trend_degree=(0, 6))
def quasi_congruent(
    journal: Journal,
    input: Dataset,
    dependent: str,
    explanatory: Fields,
    *,
    weights: Weights | None = None,
    id_field: str = "",
    standardise: Standardise = Standardise.ROWS,
    alpha: float = 0.05,
    max_trend_degree: int = 3,
    robust: bool = False,
) -> Result:
    """Regress with each variable's own trend and spatial lag, and drop what proves needless."""
    check_roles([dependent, *explanatory])
    sample = select(input, journal, [dependent], explanatory, id_field=id_field, geometry=True)
    sample = with_weights(
        sample, weights, journal, standardise, islands="keep", studied=[dependent]
    )
    result = congruent.quasi_congruent(
        sample[dependent],
        sample.design(explanatory),
        sample.shapes.planar,
        SpatialProcess(sample.matrix, part(journal.progress, 0, 0)),
        name=dependent,
        max_degree=max_trend_degree,
        alpha=alpha,
        robust=robust,
        progress=journal.progress,
    )
    journal.tell(result.warnings, result.notes)
    # A weak lag that was dropped can still carry much of an impact.
    analysis = Analysis(result.final, impacts(result.full), result.diagnostics)
    journal.tell(analysis.warnings, analysis.notes)

    outputs = {
        "output": residual_layer(sample, analysis.fit),
        **model_tables(analysis),
        "stages": Output.table(_stages(result)),
    }
    numbers = {**fit_numbers(analysis.fit), "degree_used": result.degree}
    return Result(
        outputs, lambda: quasi_congruent_report(result, analysis), numbers, details=result
    )


def _stages(result: congruent.QuasiCongruent) -> dict[str, Any]:
    """A row for each term of each fit; a dropped term has the p-value with which it left."""
    fits = [("structure", s.fit) for s in result.structures if s.fit is not None]
    fits += [("naive", result.naive), ("full", result.full), ("reduced", result.reduced)]
    rows: list[tuple[Any, ...]] = [
        (stage, fit.dependent, *entry)
        for stage, fit in fits
        for entry in zip(fit.terms, fit.estimates, fit.std_errors, fit.p_values)
    ]
    rows += [
        ("dropped", result.full.dependent, entry.term, None, None, entry.p_value)
        for entry in result.elimination.dropped
    ]
    names = ("stage", "dependent", "term", "estimate", "std_error", "p_value")
    return dict(zip(names, zip(*rows)))
