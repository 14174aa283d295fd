"""The unit-level model."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...core.messages import Message, msg
from .. import parameters as p
from ..base import Algorithm, Help
from ..regression._inputs import check_roles
from . import parameters as shared

if TYPE_CHECKING:
    from ..run import Run


class UnitEblup(Algorithm):
    ID = "uniteblup"
    TITLE = msg("Unit-level model (nested-error EBLUP)")
    TAGS = ("small area", "Battese-Harter-Fuller", "EBLUP", "SEBLUP", "survey", "REML", "SAE")
    HELP = Help(
        when=msg(
            "Use it when you have the survey's own rows, and know each area's population mean of "
            "the explanatory variables. The area layer must hold those means under the same names."
        ),
        adds=msg(
            "The area layer with the sample size (n_sample), the estimate (eblup), its mean "
            "squared error (mse), its relative error in per cent (cv), the weight of the area's "
            "own sample (gamma) and whether it is publishable (publish). The report compares it "
            "with the sample mean."
        ),
        reading=msg(
            "Hatched areas are too uncertain to publish. An area without a sample gets the model's "
            "prediction. Survey weights are not used, so if some groups were oversampled, include "
            "the fields that define them or use the area-level model."
        ),
    )

    def declare(self) -> list[Any]:
        def fields(name: str, label: Message, of: str) -> Any:
            return p.field(name, label, of=of, multiple=True, optional=True)

        return [
            shared.sample(),
            p.field("DEPENDENT", msg("Field to estimate")),
            fields("EXPLANATORY", msg("Explanatory variables"), "INPUT"),
            *shared.areas(),
            fields("AREA_EXPLANATORY", msg("Explanatory variables of whole areas"), "AREAS"),
            shared.correlation(),
            shared.max_cv(),
            *shared.model_options("AREAS"),
            p.advanced(
                fields("AREA_FORCED", msg("Variables of whole areas to keep always"), "AREAS")
            ),
            *shared.model_outputs(),
            p.number_output("UNIT_VARIANCE", msg("Variance within areas")),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        from ...core.smallarea.unit_level import unit_eblup
        from ...api.maps.small_areas import count_column
        from ..running import small_areas
        from ..running.survey import population_fields, population_means, read_areas, read_survey

        field, area_field = run.text("DEPENDENT"), run.text("AREA_FIELD")
        explanatory = small_areas.explanatory_fields(run, "EXPLANATORY", "FORCED")
        of_areas = small_areas.explanatory_fields(run, "AREA_EXPLANATORY", "AREA_FORCED")
        check_roles([field, *explanatory, area_field])
        small_areas.check_size(run, len(run.table("AREAS")))
        table = run.table(only=[field, *explanatory, area_field])
        rows = run.sample([field], explanatory, [area_field], table=table)
        areas = read_areas(run, population_fields(run, rows, explanatory), of_areas)
        areas, effects = small_areas.with_effects(run, areas, field)
        survey = read_survey(run, rows, areas)
        design, area_design = survey.rows.design(explanatory), areas.design(of_areas)
        run.journal.tell(notes=design.notes + area_design.notes)
        result = unit_eblup(
            survey.rows[field],
            design,
            survey.areas,
            population_means(areas, design),
            effects,
            area_design=area_design,
            selection=small_areas.selection(run, run.fields("FORCED") + run.fields("AREA_FORCED")),
            field=field,
            names=areas.names,
            progress=run.progress,
        )
        numbers = small_areas.write_eblup(run, areas, result, field, [count_column(survey.counts)])
        return {**numbers, "UNIT_VARIANCE": result.model.unit_variance}
