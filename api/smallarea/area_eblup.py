"""The area-level model."""

from __future__ import annotations

from enum import IntEnum

import numpy as np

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
    ours = _is_direct_output(input, variance_field)
    if ours and field == "direct" and input.has("hajek") and input.has("hajek_var"):
        direct, given = input.numbers("hajek"), input.numbers("hajek_var")
        journal.warn(
            msg(
                "The weighted means in “hajek” and “hajek_var” were used as the direct estimates. "
                "Those in “direct” rise and fall with their own variances, which would bias the "
                "model."
            )
        )
    if ours:
        count_field = count_field or _count_field(input, journal)
        given = _unbiased(input, given, journal)
    counts = input.numbers(count_field) if count_field else None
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
    unclustered = ours and not input.has("n_cluster")
    return model_result(journal, areas, result, field, correlation, max_cv, unclustered=unclustered)


def _is_direct_output(table: Dataset, variance_field: str) -> bool:
    # After a second run on the same layer, the names no longer say which fields belong together.
    return variance_field == "direct_var" and table.has("n_sample") and not table.has("n_sample_2")


def _count_field(table: Dataset, journal: Journal) -> str:
    """In a clustered survey, it is the clusters that were drawn independently."""
    field = "n_cluster" if table.has("n_cluster") else "n_sample"
    journal.note(msg("The sample sizes were taken from “{field}”.", field=field))
    return field


def _unbiased(table: Dataset, variances: Floats, journal: Journal) -> Floats:
    if not table.has("var_factor"):
        return variances
    journal.note(
        msg("The variances were multiplied by “var_factor”, which corrects them for small samples.")
    )
    return variances * np.nan_to_num(table.numbers("var_factor"), nan=1)
