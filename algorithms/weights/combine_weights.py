"""Combining and converting weights."""

from __future__ import annotations

from typing import Any

from ...core.messages import msg
from .. import parameters as p
from ..base import Algorithm, Help
from . import parameters as shared


class CombineWeights(Algorithm):
    ID = "combineweights"
    TITLE = msg("Combine or convert weights")
    TAGS = ("weights", "union", "intersection", "symmetric", "export", "gal", "gwt", "kwt", "swm")
    HELP = Help(
        when=msg(
            "Use it to mix two ideas of neighbourhood, such as contiguity and trade, to make "
            "weights symmetric, or to save them for GeoDa, R or ArcGIS."
        ),
        adds=shared.BUILDER_OUTPUTS,
        reading=msg(
            "Features are paired across the files by their ids or shapes. A convex combination "
            "first scales each file's rows to sum to one, so that the shares mean what they say. "
            "A product keeps only the links that all files have. The input layer is needed only "
            "for the map, for attaching islands, or to pair files that have no ids in common."
        ),
    )

    def declare(self) -> list[Any]:
        operations = (
            msg("Sum of the weights"),
            msg("Convex combination (weighted mean)"),
            msg("Product, link by link"),
            msg("Union: linked in any file"),
            msg("Intersection: linked in every file"),
            msg("Make one file symmetric"),
            msg("Convert one file to another type"),
        )
        shares = p.explained(
            p.text("SHARES", msg("Shares in a convex combination")),
            msg("One for each file, in their order, such as “0.7; 0.3”. Empty means equal shares."),
        )
        return [
            p.files("WEIGHTS_FILES", msg("Weights files")),
            p.choice("OPERATION", msg("Operation"), operations),
            shares,
            p.source(optional=True),
            p.advanced(p.id_field()),
            *shared.builder_outputs(),
        ]
