"""The steps that the small-area models share: area effects and outputs."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from enum import IntEnum

from ...core.journal import Journal
from ...core.messages import examples, msg
from ...core.smallarea.eblup import Eblup
from ...core.smallarea.effects import (
    DecayEffects,
    SarEffects,
    SpatialEffects,
    check_area_count,
    check_sar_count,
)
from ...core.tables.sample import Sample
from ...core.tables.sampling import with_geometry, with_weights
from ...core.weights.matrix import Standardise, Weights
from ...reports.smallarea.comparison import Areas
from ...reports.smallarea.eblup import eblup_report
from ..columns import Column
from ..maps.small_areas import eblup_output
from ..regressions._outputs import coefficient_table
from ..result import Output, Result

MAX_CV_RANGE = (0.01, 1000)


class Correlation(IntEnum):
    INDEPENDENT = 0
    SAR = 1
    DISTANCE = 2


def with_forced(fields: Sequence[str], forced: Sequence[str]) -> list[str]:
    """A forced field is in the model even if it was not listed as explanatory."""
    return list(dict.fromkeys([*fields, *forced]))


def with_effects(
    journal: Journal,
    areas: Sample,
    field: str,
    correlation: Correlation,
    weights: Weights | None,
    id_field: str,
    standardise: Standardise,
) -> tuple[Sample, SpatialEffects | None]:
    """The areas that can take part under `correlation`, and their effects."""
    if correlation != Correlation.SAR and weights is not None:
        journal.warn(msg("The weights file was not used: only SAR area effects need one."))
    if correlation == Correlation.INDEPENDENT:
        return areas, None
    if correlation == Correlation.SAR:
        check_sar_count(len(areas))
        keyed = replace(areas, id_field=id_field or _weights_id(areas, weights))
        keyed = with_weights(
            keyed, weights, journal, standardise, islands="silent", studied=[field]
        )
        areas = replace(keyed, id_field=areas.id_field or keyed.id_field)
        _warn_of_islands(areas, journal)
        return areas, SarEffects(areas.matrix)
    check_area_count(len(areas))
    areas = with_geometry(areas, journal)
    if areas.shapes.system is None:
        journal.tell(notes=areas.shapes.distance_notes())
    return areas, DecayEffects.from_shapes(areas.shapes, journal.linking)


def _warn_of_islands(areas: Sample, journal: Journal) -> None:
    if (islands := areas.weights.islands).any():
        journal.warn(
            msg(
                "Areas without neighbours: {count} ({areas}). The SAR model lets their effects "
                "vary less than the others, so their errors may be too small. Build weights that "
                "attach islands to their nearest area.",
                count=int(islands.sum()),
                areas=examples(areas.names[islands]),
            )
        )


def _weights_id(areas: Sample, weights: Weights | None) -> str:
    """The areas' own id, unless the weights have a surer way to recognise them."""
    if weights is None or not (areas.table.has(weights.id_field) or weights.footprints is not None):
        return areas.id_field
    return ""


def model_result(
    journal: Journal,
    areas: Sample,
    result: Eblup,
    field: str,
    correlation: Correlation,
    max_cv: float,
    leading: Sequence[Column] = (),
    *,
    unclustered: bool,
    **numbers: float,
) -> Result:
    journal.tell(result.warnings, result.notes)
    model, decay = result.model, correlation == Correlation.DISTANCE
    # The name that `directestimates` gives its field says nothing of what was estimated.
    unnamed = field == "direct"
    subject = msg("Estimate") if unnamed else field
    title = msg("Model estimate (EBLUP)") if unnamed else msg("EBLUP of {field}", field=field)
    columns, look = eblup_output(model, title, max_cv)
    dependence = None if math.isnan(model.dependence) else model.dependence
    return Result(
        {
            "output": Output.layer(areas, [*leading, *columns], look),
            "coefficients": coefficient_table(model.coefficients),
        },
        lambda: eblup_report(result, Areas.of(areas, subject, max_cv), decay, unclustered),
        {
            "area_variance": model.area_variance,
            "rho": dependence if correlation == Correlation.SAR else None,
            "decay_range": dependence if decay else None,
            "n_unsampled": len(areas) - len(result.sampled),
            "n_unpublishable": model.unpublishable(max_cv).sum(),
            **numbers,
        },
        details=result,
    )
