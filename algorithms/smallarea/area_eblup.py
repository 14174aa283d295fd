"""The area-level model."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...core.messages import msg
from .. import parameters as p
from ..base import Algorithm, Help
from ..regression._inputs import check_roles
from . import parameters as shared

if TYPE_CHECKING:
    from ..run import Run


class AreaEblup(Algorithm):
    ID = "areaeblup"
    TITLE = msg("Area-level model (Fay–Herriot EBLUP)")
    TAGS = ("small area", "Fay-Herriot", "EBLUP", "SEBLUP", "survey", "REML", "SAE")
    HELP = Help(
        when=msg(
            "Use it when you have a direct estimate and its variance for each area, and they are "
            "too uncertain to publish. It blends each with a prediction from fields known for "
            "all areas, such as census or register data."
        ),
        adds=msg(
            "A copy of the layer with the estimate (eblup), its mean squared error (mse), its "
            "relative error in per cent (cv), the weight of the area's own sample (gamma) and "
            "whether it is publishable (publish). The report compares it with the direct estimate."
        ),
        reading=msg(
            "Hatched areas are too uncertain to publish. Where gamma is near 1 the estimate comes "
            "from the area's own sample, and near 0 from the model. An area without a direct "
            "estimate gets the model's prediction. If areas have under about ten observations, "
            "choose pooled variances."
        ),
    )

    def declare(self) -> list[Any]:
        variances = (msg("As given"), msg("Pooled over areas (for very small samples)"))
        return [
            p.source("INPUT", msg("Area layer")),
            p.field("FIELD", msg("Direct estimate")),
            p.explained(
                p.field("VARIANCE_FIELD", msg("Variance of the direct estimate")),
                msg("The squared standard error, not the standard error itself."),
            ),
            p.field("EXPLANATORY", msg("Explanatory variables"), multiple=True, optional=True),
            shared.correlation(),
            p.choice("VARIANCES", msg("Sampling variances"), variances),
            p.explained(
                p.field("COUNT_FIELD", msg("Sample size field"), optional=True),
                msg(
                    "Needed to pool variances, and to replace those that are zero or missing. On "
                    "the result of “Direct estimates from a survey” it is found by itself."
                ),
            ),
            shared.max_cv(),
            *shared.model_options("INPUT"),
            *shared.model_outputs(),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        from ...core.smallarea.area_level import area_eblup
        from ..running import small_areas

        table, field = run.table(), run.text("FIELD")
        direct, variances = table.numbers(field), table.numbers(run.text("VARIANCE_FIELD"))
        counts = small_areas.sample_sizes(run)
        explanatory = small_areas.explanatory_fields(run, "EXPLANATORY", "FORCED")
        check_roles([field, *explanatory])
        areas, effects = small_areas.with_effects(run, run.sample(variables=explanatory), field)
        design = areas.design(explanatory)
        run.journal.tell(notes=design.notes)
        result = area_eblup(
            direct[areas.rows],
            variances[areas.rows],
            design,
            effects,
            counts=None if counts is None else counts[areas.rows],
            pooled=run.choice("VARIANCES") == 1,
            selection=small_areas.selection(run, run.fields("FORCED")),
            field=field,
            names=areas.names,
            progress=run.progress,
        )
        if result.warnings and not areas.id_field:
            run.journal.note(msg("Without an id field, messages name areas by their feature id."))
        return small_areas.write_eblup(run, areas, result, field)
