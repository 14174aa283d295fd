"""Direct estimates."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...core.messages import msg
from .. import parameters as p
from ..base import Algorithm, Help
from . import parameters as shared

if TYPE_CHECKING:
    from ..run import Run


class DirectEstimates(Algorithm):
    ID = "directestimates"
    TITLE = msg("Direct estimates from a survey")
    TAGS = ("survey", "small area", "Horvitz-Thompson", "Hajek", "mean", "share", "SAE")
    HELP = Help(
        when=msg(
            "Use it to turn a survey of persons or households into a mean or a share for each "
            "area, and to see where the sample is too thin."
        ),
        adds=msg(
            "The area layer with the sample size (n_sample), the estimate (direct), its variance "
            "(direct_var), its relative error in per cent (direct_cv) and whether it is "
            "publishable (direct_pub), and a report. The area-level model takes this layer as it "
            "is."
        ),
        reading=msg(
            "The mean of a 0/1 field is a share. Hatched areas are too uncertain to publish, and "
            "grey ones have no sample. The variances ignore strata and clusters, so for a "
            "clustered survey they are too small."
        ),
    )

    def declare(self) -> list[Any]:
        size = p.field("SIZE_FIELD", msg("Population size of each area"), of="AREAS", optional=True)
        category = p.text("CATEGORY", msg("Estimate the share of rows with this value"))
        return [
            shared.sample(),
            p.field("FIELD", msg("Field to estimate")),
            p.explained(
                p.field("WEIGHT_FIELD", msg("Survey weight field"), optional=True),
                msg("How many members of the population each row stands for."),
            ),
            *shared.areas(),
            p.explained(
                size,
                msg(
                    "With it, the weighted total is divided by this size (Horvitz–Thompson); "
                    "without, by the sum of the weights (Hájek), which is usually more precise."
                ),
            ),
            shared.max_cv(),
            p.advanced(category),
            p.layer_output(msg("Direct estimates")),
            p.report(),
            *shared.area_counts(),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        from ...core.smallarea.direct import direct_estimates
        from ...api.maps.small_areas import count_column, direct_output
        from ...reports.smallarea.direct import direct_report
        from ..running.small_areas import for_report
        from ..running.survey import membership, read_areas, read_survey, with_positive_weights

        field, weight, size = map(run.text, ("FIELD", "WEIGHT_FIELD", "SIZE_FIELD"))
        category, max_cv = run.text("CATEGORY").strip(), run.number("MAX_CV")
        areas, area_field = read_areas(run), run.text("AREA_FIELD")
        complete = run.sample(
            numbers=[weight, "" if category else field],
            labels=[area_field, field if category else ""],
            table=run.table(only=[field, weight, area_field]),
        )
        usable = with_positive_weights(run, complete, weight)
        if size and weight and len(usable) < len(usable.table):
            run.journal.warn(
                msg(
                    "Rows that were left out still count in the population sizes, which pulls the "
                    "estimates towards zero. Leave the population size out to avoid that."
                )
            )
        survey = read_survey(run, usable, areas)
        result = direct_estimates(
            membership(survey.rows, field, category) if category else survey.rows[field],
            survey.areas,
            len(areas),
            survey.rows[weight] if weight else None,
            areas.table.numbers(size) if size else None,
            areas.names,
        )
        run.progress(1)
        run.journal.tell(result.warnings, result.notes)

        subject = f"{field} = {category}" if category else field
        columns, look = direct_output(result, subject, max_cv)
        run.write_layer(areas, [count_column(result.counts), *columns], look)
        run.write_report(lambda: direct_report(result, for_report(run, areas, subject)))
        return {
            "N_UNSAMPLED": (result.counts == 0).sum(),
            "N_UNPUBLISHABLE": result.unpublishable(max_cv).sum(),
        }
