"""Weights from attributes."""

from __future__ import annotations

from typing import Any

from ...core.messages import msg
from .. import parameters as p
from ..base import Algorithm, Help
from . import parameters as shared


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
