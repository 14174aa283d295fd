"""Local Geary's c."""

from __future__ import annotations

from ...core.autocorrelation import local_geary as core
from ...core.autocorrelation.corrections import Correction
from ...core.autocorrelation.significance import Alternative, Inference, InferenceOptions
from ...core.journal import Journal
from ...core.messages import msg
from ...core.tables.dataset import Dataset
from ...core.weights.matrix import Standardise, Weights
from ...reports.autocorrelation.clusters import geary_report
from .._tool import DEFAULT_SEED, tool
from ..columns import Column
from ..result import Result
from . import _clusters as clusters
from ._clusters import PERMUTATIONS, ConditionalInference
from ._variable import read_variable


@tool(permutations=PERMUTATIONS)
def local_geary(
    journal: Journal,
    input: Dataset,
    field: str,
    *,
    weights: Weights | None = None,
    id_field: str = "",
    standardise: Standardise = Standardise.ROWS,
    alpha: float = 0.05,
    correction: Correction = Correction.BONFERRONI,
    inference: ConditionalInference = ConditionalInference.PERMUTATION,
    permutations: int = 0,
    seed: int = DEFAULT_SEED,
    alternative: Alternative = Alternative.TWO_SIDED,
) -> Result:
    """Find features that are unusually like or unlike their neighbours, as `lc_class`."""
    method = Inference(inference)
    options = InferenceOptions(
        alpha, correction, method, permutations, seed, alternative=alternative
    )
    variable = read_variable(journal, input, field, "", weights, id_field, standardise)
    result = core.local_geary(
        variable.values, variable.sample.weights, standardise, options, journal.progress, name=field
    )
    journal.tell(result.warnings)

    test = result.significance
    columns = [
        Column("lc_c", result.statistic, msg("Local Geary's c")),
        Column("lc_z", result.z, msg("z-score")),
        *clusters.significance_columns("lc", test),
    ]
    title = msg("Local Geary clusters of {field}", field=field)
    return Result(
        {"output": clusters.cluster_layer("geary", title, variable, weights, test, columns)},
        lambda: geary_report(result, clusters.subject(variable, alpha, journal.progress)),
        clusters.numbers(test),
        details=result,
    )
