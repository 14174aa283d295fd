"""Local spatial heteroscedasticity."""

from __future__ import annotations

from ...core.autocorrelation.corrections import Correction
from ...core.autocorrelation.losh import VarianceTest, losh
from ...core.autocorrelation.significance import Alternative, InferenceOptions
from ...core.journal import Journal
from ...core.messages import msg
from ...core.tables.dataset import Dataset
from ...core.tables.sampling import select, with_weights
from ...core.weights.matrix import Weights
from ...reports.autocorrelation.losh import losh_report
from ...reports.autocorrelation.significance import describe_test
from .._tool import DEFAULT_SEED, tool
from ..columns import Column
from ..maps.styles import sequential
from ..result import Result
from . import _clusters as clusters
from ._variable import Variable


@tool(permutations=clusters.PERMUTATIONS)
def local_variance(
    journal: Journal,
    input: Dataset,
    field: str,
    *,
    weights: Weights | None = None,
    id_field: str = "",
    alpha: float = 0.05,
    correction: Correction = Correction.BONFERRONI,
    inference: VarianceTest = VarianceTest.PERMUTATION,
    permutations: int = 0,
    seed: int = DEFAULT_SEED,
    alternative: Alternative = Alternative.TWO_SIDED,
) -> Result:
    """Find neighbourhoods whose values are unusually uneven, or even (LOSH), as `losh_class`."""
    options = InferenceOptions(
        alpha, correction, permutations=permutations, seed=seed, alternative=alternative
    )
    sample = select(input, journal, [field], id_field=id_field)
    sample = with_weights(sample, weights, journal, islands="drop")
    values = sample[field]
    result = losh(values, sample.weights, options, inference, journal.progress, name=field)
    journal.tell(result.warnings)

    test, alias = result.significance, msg("Local variance (1 is the average)")
    columns = [
        Column("losh", result.statistic, alias),
        *clusters.significance_columns("losh", test),
    ]
    title = msg("Local variance of {field}", field=field)
    method = msg("LOSH, tested by permutation ({test}).", test=describe_test(test))
    if inference == VarianceTest.CHI_SQUARE:
        method = msg("LOSH, tested by chi-square ({test}).", test=describe_test(test))
    variable = Variable(sample, field, values, values)
    others = [sequential(alias, "losh", result.statistic)]
    layer = clusters.cluster_layer("losh", title, variable, weights, test, columns, others, method)
    return Result(
        {"output": layer},
        lambda: losh_report(title, result, field, values, sample.names),
        clusters.numbers(test),
        details=result,
    )
