"""Correlogram."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING, Any

from ...core.messages import msg
from .. import parameters as p
from ..base import Algorithm, Help

if TYPE_CHECKING:
    from ...core.autocorrelation.correlogram import Correlogram
    from ..run import Run


class SpatialCorrelogram(Algorithm):
    ID = "correlogram"
    TITLE = msg("Correlogram (Moran's I by distance or order)")
    TAGS = ("incremental spatial autocorrelation", "peak distance", "range", "scale", "Moran")
    HELP = Help(
        when=msg(
            "Use it to see how far the likeness between features reaches, and to choose a "
            "distance band or a neighbour order for the weights."
        ),
        adds=msg(
            "A report with Moran's I at each step, the same as a table, and the peak distance in "
            "metres, which a model can pass on to the distance weights."
        ),
        reading=msg(
            "Moran's I usually starts high and falls; where it reaches zero, the likeness ends. "
            "The peak is where all pairs up to that step give the strongest evidence of "
            "clustering. Weights chosen this way suit the variable, so later p-values for the "
            "same variable are somewhat too small."
        ),
    )

    def declare(self) -> list[Any]:
        methods = (msg("By neighbour order"), msg("By distance"))
        width = p.explained(
            p.number(
                "STEP_DISTANCE", msg("Width of a distance class (metres; 0 is automatic)"), 0, 0
            ),
            msg(
                "Used by distance only. The automatic width gives 90% of the features a neighbour."
            ),
        )
        return [
            p.source(),
            p.field("FIELD", msg("Field to analyse")),
            p.choice("METHOD", msg("How to separate the features"), methods),
            p.integer("STEPS", msg("Number of steps"), 10, 2, 100),
            width,
            *p.weights_options(),
            p.advanced(p.alpha()),
            p.table_output("OUTPUT", msg("Correlogram"), by_default=True),
            p.report(),
            p.number_output("PEAK_DISTANCE", msg("Peak distance (metres)")),
            p.number_output("PEAK_STEP", msg("Step or order of the peak")),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        from ...core.autocorrelation import correlogram as core
        from ...core.weights.matrix import Standardise
        from ...reports.autocorrelation.correlogram import correlogram_report

        field, steps, by_distance = (
            run.text("FIELD"),
            run.integer("STEPS"),
            run.choice("METHOD") == 1,
        )
        placed = by_distance or bool(run.table().has_geometry.any())
        sample = run.sample([field], geometry=placed)
        options: dict[str, Any] = {
            "standardise": Standardise(run.choice("STANDARDISE")),
            "alpha": run.number("ALPHA"),
            "name": field,
            "progress": run.progress,
        }
        if by_distance:
            if run.text("WEIGHTS"):
                run.journal.warn(msg("A correlogram by distance does not use the weights file."))
            width = run.number("STEP_DISTANCE")
            result = core.correlogram_by_distance(
                sample[field], sample.shapes, steps, width, **options
            )
        else:
            if run.number("STEP_DISTANCE"):
                run.journal.warn(msg("A correlogram by order does not use the width of a class."))
            sample = run.weighted(sample, islands="drop")
            shapes = sample.shapes if placed else None
            result = core.correlogram_by_order(
                sample[field], sample.weights, shapes, steps, **options
            )
        run.journal.tell(result.warnings, result.notes)

        run.write_table("OUTPUT", _table(result))
        in_metres = not placed or sample.shapes.system is not None
        run.write_report(lambda: correlogram_report(result, field, in_metres))
        peak = result.peak
        distance = None if math.isnan(peak.distance) else peak.distance
        return {"PEAK_DISTANCE": distance, "PEAK_STEP": peak.number}


def _table(result: Correlogram) -> dict[str, Any]:
    steps = result.steps
    return {
        "step": [step.number for step in steps],
        "distance": [step.distance for step in steps],
        "n_links": [step.n_links for step in steps],
        "moran_i": [step.ring.value for step in steps],
        "expected": [step.ring.expected for step in steps],
        "variance": [step.ring.variance for step in steps],
        "z": [step.ring.z for step in steps],
        "p_value": [step.ring.p_value for step in steps],
        "p_adj": result.adjusted,
        "cum_i": [step.within.value for step in steps],
        "cum_z": [step.within.z for step in steps],
    }
