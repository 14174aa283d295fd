"""Combining and converting weights."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ...core.messages import msg
from .. import parameters as p
from ..base import Algorithm, Help
from . import parameters as shared

if TYPE_CHECKING:
    from ...core.weights.matrix import Weights
    from ..running.run import Run
    from ..running.sample import Sample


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

    def execute(self, run: Run) -> dict[str, Any]:
        from ...core.weights.combine import Operation, combine_weights
        from ..running import building

        sample, parts = _parts(run, run.files("WEIGHTS_FILES"))
        run.progress(0.5)
        shares = building.number_list(run, "SHARES")
        operation = Operation(run.choice("OPERATION"))
        building.warn_if_unused(run, "SHARES", operation == Operation.CONVEX)
        return building.finish(run, sample, combine_weights(parts, operation, shares))


def _parts(run: Run, paths: list[str]) -> tuple[Sample | None, list[Weights]]:
    """The files' weights in one row order: the layer's, or else the first file's."""
    from ...core.weights.combine import align
    from ...core.weights.files import read_weights
    from ...core.weights.matrix import Standardise
    from ..running import building

    if run.optional_table("INPUT") is None:
        building.check_output(run)
        parts, warnings = align([*map(read_weights, paths)], [Path(f).name for f in paths])
        run.journal.tell(warnings)
        return None, parts
    sample = building.features(run, needs_geometry=False)
    paired = [
        run.weighted(sample, islands="silent", path=path, standardise=Standardise.AS_STORED)
        for path in paths
    ]
    id_field = next((each.id_field for each in paired if each.id_field), "")
    return replace(sample, id_field=id_field), [each.weights for each in paired]
