"""Local Geary's c."""

from __future__ import annotations

from ...core.autocorrelation import local_geary as core
from ...core.autocorrelation.classes import GEARY_CLASSES
from ...core.autocorrelation.corrections import Correction
from ...core.autocorrelation.significance import Inference, InferenceOptions
from ...core.journal import Journal
from ...core.messages import msg
from ...core.tables.dataset import Dataset
from ...core.tables.sampling import select, with_weights
from ...core.weights.matrix import Standardise, Weights
from ...reports.autocorrelation.clusters import geary_report
from .._tool import DEFAULT_SEED, tool
from ..columns import Column
from ..maps import clusters as styles
from ..maps.styles import Look
from ..result import Result
from ._clusters import PERMUTATIONS, ConditionalInference, cluster_result, significance_columns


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
) -> Result:
    """Find features that are unusually like or unlike their neighbours, as `lc_class`."""
    options = InferenceOptions(alpha, correction, Inference(inference), permutations, seed)
    sample = select(input, journal, [field], id_field=id_field)
    sample = with_weights(sample, weights, journal, standardise, islands="drop")
    values = sample[field]
    result = core.local_geary(
        values, sample.weights, standardise, options, journal.progress, name=field
    )
    journal.tell(result.warnings)

    test = result.significance
    columns = [
        Column("lc_c", result.statistic, msg("Local Geary's c")),
        Column("lc_z", result.z, msg("z-score")),
        *significance_columns("lc", test),
    ]
    maps = [
        styles.class_style(msg("Clusters"), "lc_class", GEARY_CLASSES),
        styles.significance_style("lc", options),
    ]
    title = msg("Local Geary clusters of {field}", field=field)
    look = Look(title, maps, properties=styles.cluster_properties("geary", field, test))
    return cluster_result(
        sample,
        weights,
        columns,
        look,
        lambda: geary_report(result, values, sample.names, field),
        result,
    )
