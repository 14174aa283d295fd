"""Local Moran's I."""

from __future__ import annotations

from ...core.autocorrelation import local_moran as core
from ...core.autocorrelation.classes import MORAN_CLASSES
from ...core.autocorrelation.corrections import Correction
from ...core.autocorrelation.rates import empirical_bayes_scores
from ...core.autocorrelation.significance import Inference, InferenceOptions
from ...core.checks import check_rows
from ...core.journal import Journal
from ...core.messages import InputError, msg, plural
from ...core.tables.dataset import Dataset
from ...core.tables.sample import Sample
from ...core.tables.sampling import select, with_weights
from ...core.weights.matrix import Standardise, Weights
from ...reports.autocorrelation.clusters import moran_report
from .._tool import DEFAULT_SEED, tool
from ..columns import Column
from ..maps import clusters as styles
from ..maps.styles import Look
from ..result import Result
from ._clusters import PERMUTATIONS, cluster_result, significance_columns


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
) -> Result:
    """Find clusters of high or low values, and spatial outliers (LISA), as `li_class`."""
    if second_field and population_field:
        raise InputError(
            msg("Choose either the neighbours' field or the population field, not both.")
        )
    options = InferenceOptions(alpha, correction, inference, permutations, seed)
    sample = select(input, journal, [field, second_field, population_field], id_field=id_field)
    if population_field:
        sample = _populated(sample, population_field, journal)
    studied = [field, second_field or field]
    sample = with_weights(sample, weights, journal, standardise, islands="drop", studied=studied)
    values = shown = sample[field]
    if population_field:
        values = empirical_bayes_scores(values, sample[population_field], field, population_field)
        field, shown = f"{field} / {population_field}", shown / sample[population_field]
    result = core.local_moran(
        values,
        sample.weights,
        standardise,
        options,
        journal.progress,
        name=field,
        second=sample[second_field] if second_field else None,
        second_name=second_field,
    )
    journal.tell(result.warnings)

    test = result.significance
    columns = [
        Column("li_i", result.statistic, msg("Local Moran's I")),
        Column("li_z", result.z, msg("z-score")),
        *significance_columns("li", test),
        Column("li_quad", result.quadrants, msg("Moran quadrant"), is_class=True),
        Column("li_std", result.scores, msg("Standardised value")),
        Column("li_lag", result.lag, msg("Lag of the standardised value")),
    ]
    maps = [
        styles.class_style(msg("Clusters"), "li_class", MORAN_CLASSES),
        styles.significance_style("li", options),
        styles.quadrant_style("li_quad"),
    ]
    title = msg("Local Moran clusters of {field}", field=field)
    look = Look(title, maps, properties=styles.cluster_properties("moran", field, test))
    return cluster_result(
        sample,
        weights,
        columns,
        look,
        lambda: moran_report(result, shown, sample.names, field, second_field),
        result,
    )


def _populated(sample: Sample, population: str, journal: Journal) -> Sample:
    journal.note(
        msg(
            "The rates were standardised by empirical Bayes (Assunção and Reis), which trusts "
            "a rate less where the population is small."
        )
    )
    empty = sample[population] == 0
    if not empty.any():
        return sample
    journal.warn(
        plural(
            "{n} row has no rate, because “{field}” is zero, and was left out (feature "
            "id {features}).",
            "{n} rows have no rate, because “{field}” is zero, and were left out (feature "
            "id {features}).",
            int(empty.sum()),
            field=population,
            features=sample.table.name_rows(sample.rows[empty]),
        )
    )
    check_rows(int((~empty).sum()), 2, [population])
    return sample.take(~empty)
