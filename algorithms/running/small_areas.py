"""The steps that the small-area algorithms share: area effects, selection and outputs."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from ...core.arrays import Floats
from ...core.messages import Message, examples, msg
from ...core.progress import part
from ...core.smallarea.eblup import Eblup, Selection
from ...core.smallarea.effects import DecayEffects, SarEffects, SpatialEffects, check_area_count
from ...core.weights.files import read_weights
from ...api.columns import Column
from ...api.maps.small_areas import eblup_output
from ...reports.smallarea.comparison import Areas
from ...reports.smallarea.eblup import eblup_report
from ..regression._outputs import write_coefficients
from ...core.tables import sampling
from ..run import Run
from ...core.tables.sample import Sample

_INDEPENDENT, _SAR, _DECAY = range(3)


def explanatory_fields(run: Run, name: str, forced: str) -> list[str]:
    """A forced field is in the model even if it was not listed as explanatory."""
    return list(dict.fromkeys([*run.fields(name), *run.fields(forced)]))


def check_size(run: Run, area_count: int) -> None:
    if run.choice("CORRELATION") != _INDEPENDENT:
        check_area_count(area_count)


def sample_sizes(run: Run) -> Floats | None:
    """`COUNT_FIELD`, or else the sample sizes that `directestimates` wrote with the variances."""
    table, field = run.table(), run.text("COUNT_FIELD")
    # After a second run on the same layer, the names no longer say which fields belong together.
    once = table.find_field("n_sample") >= 0 > table.find_field("n_sample_2")
    if not field and once and run.text("VARIANCE_FIELD") == "direct_var":
        field = "n_sample"
        run.journal.note(msg("The sample sizes were taken from “{field}”.", field=field))
    return table.numbers(field) if field else None


def selection(run: Run, forced: Sequence[str]) -> Selection | None:
    return Selection(run.number("ALPHA"), forced) if run.flag("SELECT") else None


def with_effects(run: Run, areas: Sample, field: str) -> tuple[Sample, SpatialEffects | None]:
    """The areas that can take part under `CORRELATION`, and their effects."""
    correlation = run.choice("CORRELATION")
    if correlation != _SAR and run.text("WEIGHTS"):
        run.journal.warn(msg("The weights file was not used: only SAR area effects need one."))
    if correlation == _INDEPENDENT:
        return areas, None
    check_size(run, len(areas))
    if correlation == _SAR:
        id_field = run.text("ID_FIELD") or _weights_id(run, areas)
        weighted = run.weighted(areas, islands="silent", studied=[field], id_field=id_field)
        areas = replace(weighted, id_field=areas.id_field or weighted.id_field)
        _warn_of_islands(run, areas)
        return areas, SarEffects(areas.matrix)
    areas = sampling.with_geometry(areas, run.journal)
    if areas.shapes.system is None:
        run.journal.tell(notes=areas.shapes.distance_notes())
    return areas, DecayEffects.from_shapes(areas.shapes, part(run.journal.advance, 0.1, 0.15))


def _warn_of_islands(run: Run, areas: Sample) -> None:
    if (islands := areas.weights.islands).any():
        run.journal.warn(
            msg(
                "Areas without neighbours: {count} ({areas}). The SAR model lets their effects "
                "vary less than the others, so their errors may be too small. Build weights that "
                "attach islands to their nearest area.",
                count=int(islands.sum()),
                areas=examples(areas.names[islands]),
            )
        )


def _weights_id(run: Run, areas: Sample) -> str:
    """The areas' own id, unless the weights file has a surer way to recognise them."""
    if areas.id_field and run.text("WEIGHTS"):
        stored = read_weights(run.text("WEIGHTS"))
        remembered = stored.id_field and areas.table.find_field(stored.id_field) >= 0
        if remembered or stored.footprints is not None:
            return ""
    return areas.id_field


def for_report(run: Run, areas: Sample, subject: Message | str) -> Areas:
    placed = np.flatnonzero(areas.table.has_geometry[areas.rows])
    shapes = areas.table.shapes(areas.rows[placed]) if len(placed) else None
    return Areas(subject, run.number("MAX_CV"), shapes, placed)


def write_eblup(
    run: Run, areas: Sample, result: Eblup, field: str, leading: Sequence[Column] = ()
) -> dict[str, Any]:
    """Write a model's layer, table and report, and return its numbers."""
    run.journal.tell(result.warnings, result.notes)
    model, max_cv, correlation = result.model, run.number("MAX_CV"), run.choice("CORRELATION")
    # The name that `directestimates` gives its field says nothing of what was estimated.
    unnamed = field == "direct"
    subject = msg("Estimate") if unnamed else field
    title = msg("Model estimate (EBLUP)") if unnamed else msg("EBLUP of {field}", field=field)
    columns, look = eblup_output(model, title, max_cv)
    run.write_layer(areas, [*leading, *columns], look)
    write_coefficients(run, model.coefficients)
    run.write_report(
        lambda: eblup_report(result, for_report(run, areas, subject), decay=correlation == _DECAY)
    )
    dependence = None if math.isnan(model.dependence) else model.dependence
    return {
        "AREA_VARIANCE": model.area_variance,
        "RHO": dependence if correlation == _SAR else None,
        "DECAY_RANGE": dependence if correlation == _DECAY else None,
        "N_UNSAMPLED": len(areas) - len(result.sampled),
        "N_UNPUBLISHABLE": model.unpublishable(max_cv).sum(),
    }
