"""Weights from attributes."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...core.messages import msg
from .. import parameters as p
from ..base import Algorithm, Help
from . import parameters as shared

if TYPE_CHECKING:
    from ...core.weights.attribute import Dissimilarity
    from ...core.weights.built import Built
    from ..running.run import Run
    from ..running.sample import Sample

_ECONOMIC, _MODIFIED, _GROUPS = 1, 2, 3
_MOST_SIMILAR, _NEIGHBOURS = 1, 2


class AttributeWeights(Algorithm):
    ID = "attributeweights"
    TITLE = msg("Attribute weights (economic distance, groups)")
    TAGS = ("weights", "economic", "taxonomic", "Minkowski", "similarity", "block", "modified")
    HELP = Help(
        when=msg(
            "Use it when regions influence each other because they are alike, or belong to one "
            "group, and not only because they are near. The modified matrix, which adds the "
            "taxonomic distance to contiguity, needs nothing but the fields."
        ),
        adds=shared.BUILDER_OUTPUTS,
        reading=msg(
            "With the inverse of the distance, similar regions weigh most. With the distance "
            "itself, as in the modified matrix, unlike regions do, which pushes Moran's I down. "
            "Do not build the weights from the variable that you will study: its p-values would "
            "not hold."
        ),
    )

    def declare(self) -> list[Any]:
        methods = (
            msg("Taxonomic (Minkowski) distance"),
            msg("Economic distance"),
            msg("Modified matrix: contiguity plus taxonomic distance"),
            msg("Same group: equal values in the fields"),
        )
        pairs = (msg("All pairs"), msg("The most similar features"), msg("Only spatial neighbours"))
        weightings = (
            msg("Inverse of the distance"),
            msg("The distance itself"),
            msg("Binary (every link is 1)"),
        )
        periods = p.explained(
            p.integer("PERIODS", msg("Periods per variable (economic distance)"), 1, 1),
            msg(
                "With 3, each three fields in a row are one variable in three periods, and enter "
                "as their mean term. Order the fields variable by variable."
            ),
        )
        exponents = p.explained(
            p.text("EXPONENTS", msg("Exponents δ (economic distance)"), "0.5"),
            msg("One number for all variables, or one for each, with semicolons between them."),
        )
        return [
            p.source(),
            p.id_field(),
            p.field("FIELDS", msg("Fields to compare"), multiple=True),
            p.choice("METHOD", msg("Kind of weights"), methods),
            p.choice("PAIRS", msg("Which pairs to link"), pairs),
            shared.neighbour_count(),
            p.choice("WEIGHTING", msg("Weight of a link"), weightings),
            p.advanced(p.weights()),
            p.advanced(p.flag("STANDARDISE_FIELDS", msg("Standardise the fields first"), True)),
            p.advanced(p.number("POWER", msg("Minkowski power p (2 is Euclidean)"), 2, 1, 20)),
            p.advanced(exponents),
            p.advanced(periods),
            *shared.builder_outputs(),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        from ...core.weights.attribute import group_weights
        from ..running import building

        everyone, fields = building.features(run, needs_geometry=False), run.fields("FIELDS")
        placed = building.shapes_of(everyone) is not None
        method, pairs = run.choice("METHOD"), run.choice("PAIRS")
        free, spatial = method < _MODIFIED, method == _MODIFIED
        building.warn_if_unused(run, "PAIRS", free)
        building.warn_if_unused(run, "K", free and pairs == _MOST_SIMILAR)
        building.warn_if_unused(run, "WEIGHTS", spatial or (free and pairs == _NEIGHBOURS))
        building.warn_if_unused(run, "PERIODS", method == _ECONOMIC)
        if method == _GROUPS:
            sample = run.sample(labels=fields, geometry=placed)
            built = group_weights(sample.values)
        else:
            sample, built = _by_distance(run, run.sample(fields, geometry=placed))
        return building.finish(run, sample, built, everyone=everyone)


def _by_distance(run: Run, sample: Sample) -> tuple[Sample, Built]:
    from ...core.weights.attribute import Weighting, attribute_weights, modified_weights
    from ...core.weights.matrix import Standardise

    method, pairs = run.choice("METHOD"), run.choice("PAIRS")
    if method == _MODIFIED or pairs == _NEIGHBOURS:
        scaling = Standardise.ROWS if method == _MODIFIED else Standardise.BINARY
        sample = run.weighted(sample, islands="silent", studied=(), standardise=scaling)
    measure = _measure(run, sample)
    if method == _MODIFIED:
        return sample, modified_weights(measure, sample.weights, run.progress)
    return sample, attribute_weights(
        measure,
        Weighting(run.choice("WEIGHTING")),
        k=run.integer("K") if pairs == _MOST_SIMILAR else 0,
        among=sample.stored_weights,
        progress=run.progress,
    )


def _measure(run: Run, sample: Sample) -> Dissimilarity:
    from ...core.weights.attribute import economic_distance, taxonomic_distance
    from ..running.building import number_list

    standardise = run.flag("STANDARDISE_FIELDS")
    if run.choice("METHOD") != _ECONOMIC:
        return taxonomic_distance(sample.values, run.number("POWER"), standardise)
    exponents = number_list(run, "EXPONENTS") or [0.5]
    return economic_distance(sample.values, exponents, run.integer("PERIODS"), standardise)
