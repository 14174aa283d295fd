"""Local Moran's I."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...core.messages import InputError, msg, plural
from .. import parameters as p
from ..base import Algorithm, Help
from . import inference

if TYPE_CHECKING:
    from ..run import Run
    from ...core.tables.sample import Sample


class LocalMoranClusters(Algorithm):
    ID = "localmoran"
    TITLE = msg("Local Moran clusters (LISA)")
    TAGS = ("LISA", "Anselin", "cluster", "outlier", "bivariate", "empirical Bayes", "rates")
    HELP = Help(
        when=msg(
            "Use it to find where high or low values cluster, and which features are the opposite "
            "of their neighbours. A second field compares each feature with another variable "
            "around it. A population field turns counts into rates, and allows for their "
            "unreliability in small places."
        ),
        adds=msg(
            "A copy of the layer with the cluster class (li_class), local Moran's I (li_i), its "
            "z-score and p-values, and a report. The layer's Styles menu also has a significance "
            "map."
        ),
        reading=msg(
            "Red is a high value among high neighbours, and blue a low one among low neighbours. "
            "Pale red and pale blue are spatial outliers. A coloured feature is the core of a "
            "cluster. The default correction is strict, so what it shows is very unlikely to be "
            "chance; the report says what the others would show."
        ),
    )

    def declare(self) -> list[Any]:
        second = p.field("SECOND_FIELD", msg("Neighbours' field (bivariate)"), optional=True)
        population = p.field(
            "POPULATION_FIELD", msg("Population field (empirical Bayes rates)"), optional=True
        )
        return [
            p.source(),
            p.field("FIELD", msg("Field to analyse")),
            *p.weights_options(),
            *inference.inference_parameters(total_randomisation=True),
            p.advanced(second),
            p.advanced(population),
            p.layer_output(msg("Local Moran clusters")),
            p.report(),
            *inference.significance_outputs(),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        from ...core.autocorrelation.classes import MORAN_CLASSES
        from ...core.autocorrelation.local_moran import local_moran
        from ...core.autocorrelation.rates import empirical_bayes_scores
        from ...api.maps import clusters as styles
        from ...api.columns import Column
        from ...api.maps.styles import Look
        from ...reports.autocorrelation.clusters import moran_report

        field, second, population = map(run.text, ("FIELD", "SECOND_FIELD", "POPULATION_FIELD"))
        options = inference.read_inference(run)
        sample = _read(run, field, second, population)
        values = shown = sample[field]
        if population:
            values = empirical_bayes_scores(values, sample[population], field, population)
            field, shown = f"{field} / {population}", shown / sample[population]
        result = local_moran(
            values,
            sample.weights,
            sample.standardise,
            options,
            run.progress,
            name=field,
            second=sample[second] if second else None,
            second_name=second,
        )
        run.journal.tell(result.warnings)

        test = result.significance
        columns = [
            Column("li_i", result.statistic, msg("Local Moran's I")),
            Column("li_z", result.z, msg("z-score")),
            *inference.significance_columns("li", test),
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
        properties = styles.cluster_properties("moran", field, test)
        run.write_layer(sample, columns, Look(title, maps, properties=properties))
        run.write_report(lambda: moran_report(result, shown, sample.names, field, second))
        return inference.significance_numbers(test)


def _read(run: Run, field: str, second: str, population: str) -> Sample:
    from ...core.checks import check_rows

    if second and population:
        raise InputError(
            msg("Choose either the neighbours' field or the population field, not both.")
        )
    sample = run.sample([field, second, population])
    if population:
        run.journal.note(
            msg(
                "The rates were standardised by empirical Bayes (Assunção and Reis), which trusts "
                "a rate less where the population is small."
            )
        )
        empty = sample[population] == 0
        if empty.any():
            run.journal.warn(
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
            sample = sample.take(~empty)
            check_rows(len(sample), 2, [population])
    return run.weighted(sample, islands="drop", studied=[field, second or field])
