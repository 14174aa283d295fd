"""Hot spots by Getis and Ord's statistics."""

from __future__ import annotations

from enum import IntEnum

from ...core.autocorrelation import hot_spots as core
from ...core.autocorrelation.classes import HOT_SPOT_CLASSES
from ...core.autocorrelation.corrections import Correction
from ...core.autocorrelation.significance import Inference, InferenceOptions
from ...core.journal import Journal
from ...core.messages import msg
from ...core.tables.dataset import Dataset
from ...core.tables.sampling import select, with_weights
from ...core.weights.matrix import Standardise, Weights
from ...reports.autocorrelation.clusters import hot_spot_report
from .._tool import DEFAULT_SEED, tool
from ..columns import Column
from ..maps import clusters as styles
from ..maps.styles import Look
from ..result import Result
from ._clusters import PERMUTATIONS, ConditionalInference, cluster_result, significance_columns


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
) -> Result:
    """Find hot and cold spots (Getis–Ord Gi*), as `gi_class`."""
    options = InferenceOptions(alpha, correction, Inference(inference), permutations, seed)
    sample = select(input, journal, [field], id_field=id_field)
    sample = with_weights(sample, weights, journal, standardise, islands="drop")
    values, star = sample[field], statistic == Statistic.GI_STAR
    result = core.hot_spots(
        values, sample.weights, standardise, options, journal.progress, name=field, star=star
    )
    journal.tell(result.warnings)

    test = result.significance
    columns = [
        Column("gi_z", result.z, msg("z-score")),
        *significance_columns("gi", test),
        Column("gi_bin", result.bins, msg("Confidence level (−3 to 3)")),
    ]
    maps = [
        styles.class_style(msg("Hot spots"), "gi_class", HOT_SPOT_CLASSES),
        styles.bin_style("gi_bin"),
        styles.significance_style("gi", options),
    ]
    title = msg("Hot spots of {field}", field=field)
    look = Look(title, maps, properties=styles.cluster_properties("getis_ord", field, test))
    return cluster_result(
        sample,
        weights,
        columns,
        look,
        lambda: hot_spot_report(result, values, sample.names, field, star),
        result,
    )
