"""Hot spots by Getis and Ord's statistics."""

from __future__ import annotations

from enum import IntEnum

from ...core.autocorrelation import hot_spots as core
from ...core.autocorrelation.corrections import Correction
from ...core.autocorrelation.significance import Alternative, Inference, InferenceOptions
from ...core.journal import Journal
from ...core.messages import msg
from ...core.tables.dataset import Dataset
from ...core.weights.matrix import Standardise, Weights
from ...reports.autocorrelation.clusters import hot_spot_report
from .._tool import DEFAULT_SEED, tool
from ..columns import Column
from ..maps import clusters as styles
from ..result import Result
from . import _clusters as clusters
from ._clusters import PERMUTATIONS, ConditionalInference
from ._variable import read_variable


class Statistic(IntEnum):
    GI_STAR = 0
    GI = 1


@tool(permutations=PERMUTATIONS)
def hot_spots(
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
    statistic: Statistic = Statistic.GI_STAR,
    population_field: str = "",
    alternative: Alternative = Alternative.TWO_SIDED,
) -> Result:
    """Find hot and cold spots (Getis–Ord Gi*), as `gi_class`.

    With `population_field`, `field` is a count of events, and its rate is tested.
    """
    method = Inference(inference)
    options = InferenceOptions(
        alpha, correction, method, permutations, seed, alternative=alternative
    )
    variable = read_variable(
        journal, input, field, population_field, weights, id_field, standardise
    )
    star = statistic == Statistic.GI_STAR
    result = core.hot_spots(
        variable.values,
        variable.sample.weights,
        standardise,
        options,
        journal.progress,
        name=variable.name,
        star=star,
        rates=variable.rates,
    )
    journal.tell(result.warnings)

    test = result.significance
    columns = [
        Column("gi_z", result.z, msg("z-score")),
        *clusters.significance_columns("gi", test),
        Column("gi_bin", result.bins, msg("Confidence level (−3 to 3)")),
    ]
    title, others = msg("Hot spots of {field}", field=variable.name), [styles.bin_style("gi_bin")]
    layer = clusters.cluster_layer("getis_ord", title, variable, weights, test, columns, others)
    return Result(
        {"output": layer},
        lambda: hot_spot_report(result, clusters.subject(variable, alpha, journal.progress), star),
        clusters.numbers(test),
        details=result,
    )
