"""The aggregation effect."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...core.messages import InputError, examples, msg
from .. import parameters as p
from ..base import Algorithm, Help
from ._congruence import search_options
from ._inputs import check_roles

if TYPE_CHECKING:
    from ...core.regression.aggregation import AggregationEffect, Grouping
    from ..run import Run
    from ...core.tables.sample import Sample


class Aggregation(Algorithm):
    ID = "aggregationeffect"
    TITLE = msg("Aggregation effect")
    TAGS = ("MAUP", "modifiable areal unit", "scale", "ecological fallacy", "dissolve", "Szulc")
    HELP = Help(
        when=msg(
            "Use it to see whether a relation changes when small units are merged into larger "
            "ones, such as counties into regions. It fits the quasi-congruent model at both "
            "levels, under contiguity and under economic distance."
        ),
        adds=msg(
            "A layer of the merged groups with their values and residuals, a table of the four "
            "models' coefficients, and a report that sets them side by side."
        ),
        reading=msg(
            "If a slope differs between the levels, a result for one must not be quoted for the "
            "other. The spatial dependence ρ tends to fall with aggregation. Sum counts and "
            "amounts; average rates, best weighted by their base, such as the population."
        ),
    )

    def declare(self) -> list[Any]:
        def fields(name: str, label: Any) -> Any:
            return p.field(name, label, multiple=True, optional=True)

        economic = msg("Fields for the economic distance (the explanatory ones, if none is chosen)")
        pairs = (msg("Between neighbours only"), msg("Between all pairs"))
        return [
            p.source(needs_geometry=True),
            p.field("DEPENDENT", msg("Dependent variable")),
            p.field("EXPLANATORY", msg("Explanatory variables"), multiple=True),
            p.field("GROUP_FIELD", msg("Field that says which units to merge")),
            fields("SUM_FIELDS", msg("Variables to sum (the others are averaged)")),
            p.field("WEIGHT_FIELD", msg("Field that weights the means"), optional=True),
            p.advanced(fields("MEAN_FIELDS", msg("Variables to average without those weights"))),
            p.advanced(fields("ECONOMIC_FIELDS", economic)),
            p.advanced(p.choice("ECONOMIC_PAIRS", msg("Economic distance"), pairs)),
            p.advanced(
                p.number("DELTA", msg("Exponent of the economic distance (δ)"), 0.5, 0.01, 10)
            ),
            p.advanced(p.weights()),
            p.advanced(p.id_field()),
            *search_options(),
            p.layer_output(msg("Merged groups")),
            p.table_output("COMPARISON", msg("Coefficients at both levels")),
            p.report(),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        from ...core.regression.aggregation import aggregation_effect
        from ...reports.regression.aggregation import aggregation_report

        dependent, fields = run.text("DEPENDENT"), run.fields("EXPLANATORY")
        economic = run.fields("ECONOMIC_FIELDS")
        sample, grouping = _read(run, dependent, [*fields, *economic])
        result = aggregation_effect(
            sample.values,
            dependent,
            fields,
            grouping,
            sample.weights,
            sample.shapes,
            economic=economic,
            all_pairs=run.choice("ECONOMIC_PAIRS") == 1,
            exponent=run.number("DELTA"),
            max_degree=run.integer("MAX_TREND_DEGREE"),
            alpha=run.number("ALPHA"),
            progress=run.progress,
        )
        run.journal.tell(result.warnings, result.notes)

        if run.outputs.wants("OUTPUT"):
            _write_groups(run, sample, result)
        run.write_table("COMPARISON", _comparison(result))
        run.write_report(lambda: aggregation_report(result, run.text("WEIGHT_FIELD")))
        return {}


def _read(run: Run, dependent: str, others: list[str]) -> tuple[Sample, Grouping]:
    from ...core.regression.aggregation import Grouping

    group, size = run.text("GROUP_FIELD"), run.text("WEIGHT_FIELD")
    summed, unweighted = run.fields("SUM_FIELDS"), run.fields("MEAN_FIELDS")
    check_roles([dependent, *run.fields("EXPLANATORY"), group])
    stray = [name for name in (*summed, *unweighted) if name not in (dependent, *others)]
    if stray := stray or [name for name in summed if name in unweighted]:
        raise InputError(
            msg(
                "A field to sum or to average must be one of the model's variables, and in only "
                "one of the two lists. Check these: {fields}.",
                fields=examples(stray),
            )
        )
    sample = run.sample([dependent, *others, size], labels=[group], geometry=True)
    sample = run.weighted(sample, islands="keep", studied=[dependent])
    if sample.weights.recipe.method != "contiguity":
        run.journal.note(
            msg("Here “contiguity” means the links of these weights, each counted as 1.")
        )
    if summed and len(sample) < len(sample.table):
        run.journal.warn(msg("The rows that were left out are missing from their groups' sums."))
    sizes = sample[size] if size else None
    return sample, Grouping.from_labels(sample[group], group, summed, sizes, unweighted)


def _write_groups(run: Run, sample: Sample, result: AggregationEffect) -> None:
    from ...core.dissolve import dissolve
    from ...core.progress import part
    from ...core.tables.names import free_name
    from ...api.columns import Column
    from ...layers.writing.content import new_features
    from ...api.maps.residuals import residual_columns, residual_look

    grouping, fit = result.grouping, result.fits[1].model.reduced
    added = [
        Column("n_units", grouping.counts, msg("Number of units")),
        *residual_columns(fit.fitted, fit.residuals, fit.standardised_residuals),
    ]
    own = {grouping.field: grouping.labels, **result.group_values}
    taken = [*own, *(column.name for column in added)]
    # A variable that is named like a result gives way, since the style refers to the result.
    columns = [
        Column(free_name(name, taken) if taken.count(name) > 1 else name, values)
        for name, values in own.items()
    ]
    shapes = dissolve(
        sample.shapes.geometries, grouping.codes, len(grouping.labels), part(run.progress, 1, 1)
    )
    groups = new_features(len(shapes), shapes, sample.table.crs)
    look = residual_look(fit.dependent, fit.model.name, fit.fitted)
    run.write_layer(groups, [*columns, *added], look)


def _comparison(result: AggregationEffect) -> dict[str, Any]:
    rows = [
        (entry.level, entry.weights, *term)
        for entry in result.fits
        for fit in [entry.model.reduced]
        for term in zip(fit.terms, fit.estimates, fit.std_errors, fit.p_values)
    ]
    return dict(zip(("level", "weights", "term", "estimate", "std_error", "p_value"), zip(*rows)))
