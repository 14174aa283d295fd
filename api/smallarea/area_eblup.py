"""The area-level model."""

from __future__ import annotations

from enum import IntEnum

from ...core.arrays import Floats
from ...core.journal import Journal
from ...core.messages import msg
from ...core.smallarea import area_level
from ...core.smallarea.eblup import Selection
from ...core.tables import sampling
from ...core.tables.dataset import Dataset
from ...core.weights.matrix import Standardise, Weights
from .._tool import Fields, tool
from ..result import Result
from ._models import MAX_CV_RANGE, Correlation, model_result, with_effects, with_forced


class Variances(IntEnum):
    GIVEN = 0
    POOLED = 1


@tool(max_cv=MAX_CV_RANGE)
def area_eblup(
    journal: Journal,
    input: Dataset,
    field: str,
    variance_field: str,
    *,
    explanatory: Fields = (),
    correlation: Correlation = Correlation.INDEPENDENT,
    variances: Variances = Variances.GIVEN,
    count_field: str = "",
    max_cv: float = 20,
    weights: Weights | None = None,
    id_field: str = "",
    standardise: Standardise = Standardise.ROWS,
    select: bool = False,
    alpha: float = 0.05,
    forced: Fields = (),
) -> Result:
    """Blend each area's direct estimate with a regression's prediction (Fay and Herriot)."""
    direct, given = input.numbers(field), input.numbers(variance_field)
    counts = _sample_sizes(input, count_field, variance_field, journal)
    explanatory = with_forced(explanatory, forced)
    sampling.check_roles([field, *explanatory])
    areas = sampling.select(input, journal, variables=explanatory, id_field=id_field)
    areas, effects = with_effects(
        journal, areas, field, correlation, weights, id_field, standardise
    )
    design = areas.design(explanatory)
    journal.tell(notes=design.notes)
    result = area_level.area_eblup(
        direct[areas.rows],
        given[areas.rows],
        design,
        effects,
        counts=None if counts is None else counts[areas.rows],
        pooled=variances == Variances.POOLED,
        selection=Selection(alpha, forced) if select else None,
        field=field,
        names=areas.names,
        progress=journal.progress,
    )
    if result.warnings and not areas.id_field:
        journal.note(msg("Without an id field, messages name areas by their feature id."))
    return model_result(journal, areas, result, field, correlation, max_cv)


def _sample_sizes(
    table: Dataset, field: str, variance_field: str, journal: Journal
) -> Floats | None:
    """`field`, or else the sample sizes that `directestimates` wrote with the variances."""
    # After a second run on the same layer, the names no longer say which fields belong together.
    once = table.has("n_sample") and not table.has("n_sample_2")
    if not field and once and variance_field == "direct_var":
        field = "n_sample"
        journal.note(msg("The sample sizes were taken from “{field}”.", field=field))
    return table.numbers(field) if field else None
