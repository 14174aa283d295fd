"""Correlogram."""

from __future__ import annotations

import math
from enum import IntEnum
from typing import Any

from ...core.autocorrelation.correlogram import (
    Correlogram,
    correlogram_by_distance,
    correlogram_by_order,
)
from ...core.journal import Journal
from ...core.messages import msg
from ...core.tables.dataset import Dataset
from ...core.tables.sampling import select, with_weights
from ...core.weights.matrix import Standardise, Weights
from ...reports.autocorrelation.correlogram import correlogram_report
from .._tool import tool
from ..result import Output, Result


class Separation(IntEnum):
    ORDER = 0
    DISTANCE = 1


@tool(steps=(2, 100), step_distance=(0, math.inf))
def correlogram(
    journal: Journal,
    input: Dataset,
    field: str,
    *,
    method: Separation = Separation.ORDER,
    steps: int = 10,
    step_distance: float = 0,
    weights: Weights | None = None,
    id_field: str = "",
    standardise: Standardise = Standardise.ROWS,
    alpha: float = 0.05,
) -> Result:
    """Moran's I at each neighbour order or distance class, and where clustering peaks."""
    placed = method == Separation.DISTANCE or bool(input.has_geometry.any())
    sample = select(input, journal, [field], id_field=id_field, geometry=placed)
    options: dict[str, Any] = {
        "standardise": standardise,
        "alpha": alpha,
        "name": field,
        "progress": journal.progress,
    }
    if method == Separation.DISTANCE:
        if weights is not None:
            journal.warn(msg("A correlogram by distance does not use the weights file."))
        result = correlogram_by_distance(
            sample[field], sample.shapes, steps, step_distance, **options
        )
    else:
        if step_distance:
            journal.warn(msg("A correlogram by order does not use the width of a class."))
        sample = with_weights(sample, weights, journal, standardise, islands="drop")
        shapes = sample.shapes if placed else None
        result = correlogram_by_order(sample[field], sample.weights, shapes, steps, **options)
    journal.tell(result.warnings, result.notes)

    in_metres = not placed or sample.shapes.system is not None
    distance = None if math.isnan(result.peak.distance) else result.peak.distance
    return Result(
        {"output": Output.table(_table(result))},
        lambda: correlogram_report(result, field, in_metres),
        {"peak_distance": distance, "peak_step": result.peak.number},
        details=result,
    )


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
