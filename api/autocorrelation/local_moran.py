"""Local Moran's I."""

from __future__ import annotations

from ...core.autocorrelation import local_moran as core
from ...core.autocorrelation.corrections import Correction
from ...core.autocorrelation.significance import Alternative, Inference, InferenceOptions
from ...core.journal import Journal
from ...core.messages import msg
from ...core.tables.dataset import Dataset
from ...core.weights.matrix import Standardise, Weights
from ...reports.autocorrelation.clusters import moran_report
from .._tool import DEFAULT_SEED, tool
from ..columns import Column
from ..maps import clusters as styles
from ..result import Result
from . import _clusters as clusters
from ._clusters import PERMUTATIONS
from ._variable import read_variable


@tool(permutations=PERMUTATIONS)
def local_moran(
    journal: Journal,
    input: Dataset,
    field: str,
    *,
    weights: Weights | None = None,
    id_field: str = "",
    standardise: Standardise = Standardise.ROWS,
    alpha: float = 0.05,
    correction: Correction = Correction.BONFERRONI,
    inference: Inference = Inference.PERMUTATION,
    permutations: int = 0,
    seed: int = DEFAULT_SEED,
    second_field: str = "",
    population_field: str = "",
    alternative: Alternative = Alternative.TWO_SIDED,
) -> Result:
    """Find clusters of high or low values, and spatial outliers (LISA), as `li_class`."""
    options = InferenceOptions(
        alpha, correction, inference, permutations, seed, alternative=alternative
    )
    variable = read_variable(
        journal, input, field, population_field, weights, id_field, standardise, second_field
    )
    result = core.local_moran(
        variable.values,
        variable.sample.weights,
        standardise,
        options,
        journal.progress,
        name=variable.name,
        second=variable.sample[second_field] if second_field else None,
        second_name=second_field,
        rates=variable.rates,
    )
    journal.tell(result.warnings)

    test = result.significance
    columns = [
        Column("li_i", result.statistic, msg("Local Moran's I")),
        Column("li_z", result.z, msg("z-score")),
        *clusters.significance_columns("li", test),
        Column("li_quad", result.quadrants, msg("Moran quadrant"), is_class=True),
        Column("li_std", result.scores, msg("Standardised value")),
        Column("li_lag", result.lag, msg("Lag of the standardised value")),
    ]
    title = msg("Local Moran clusters of {field}", field=variable.name)
    others = [styles.quadrant_style("li_quad")]
    return Result(
        {
            "output": clusters.cluster_layer(
                "moran", title, variable, weights, test, columns, others
            )
        },
        lambda: moran_report(
            result, clusters.subject(variable, alpha, journal.progress, second_field)
        ),
        clusters.numbers(test),
        details=result,
    )
