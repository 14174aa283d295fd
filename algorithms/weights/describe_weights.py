"""Describing weights."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...core.messages import InputError, msg
from .. import parameters as p
from ..base import Algorithm, Help
from . import parameters as shared

if TYPE_CHECKING:
    from ...core.weights.summary import Summary
    from ..running.run import Run
    from ..running.sample import Sample


class DescribeWeights(Algorithm):
    ID = "describeweights"
    TITLE = msg("Describe and map weights")
    TAGS = ("weights", "neighbours", "islands", "components", "connectivity", "graph", "links")
    HELP = Help(
        when=msg(
            "Use it to check weights before you rely on them, above all a file from another "
            "program. Give a layer, a weights file, or both."
        ),
        adds=msg(
            "A report, a copy of the layer with each feature's number of neighbours (n_neigh), sum "
            "of weights (w_sum) and component, and on request the links as a line layer."
        ),
        reading=msg(
            "Look for islands, for separate groups, and for links that should not be there. A "
            "component is a group of features that links join, directly or through others. Long "
            "lines all over the map mean that the file's ids do not fit the layer."
        ),
    )

    def declare(self) -> list[Any]:
        copy = p.layer_output(msg("Number of neighbours"), optional=True)
        copy.setCreateByDefault(True)
        return [
            p.source(optional=True),
            p.weights(),
            p.advanced(p.id_field()),
            copy,
            shared.links(),
            p.report(),
            *shared.counts(),
            p.number_output("N_COMPONENTS", msg("Number of components")),
            p.number_output("N_ONE_WAY", msg("Links without a link back")),
            p.number_output("SYMMETRIC", msg("Symmetric as stored (1 or 0)")),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        from ...core.weights.files import read_weights
        from ...core.weights.matrix import Standardise
        from ...core.weights.summary import summarise
        from ...core.weights.wording import recipe_warnings
        from ..running import building

        sample = None
        if run.optional_table("INPUT") is not None:
            sample = run.sample(geometry=bool(run.table().has_geometry.any()))
            sample = run.weighted(sample, islands="silent", standardise=Standardise.AS_STORED)
            summary = summarise(sample.weights)
            _write_copy(run, sample, summary)
        elif run.text("WEIGHTS"):
            summary = summarise(read_weights(run.text("WEIGHTS")))
            run.journal.tell(recipe_warnings(summary.weights.recipe, ()))
        else:
            raise InputError(msg("Choose a layer, a weights file, or both."))
        building.describe(run, summary, sample, building.shapes_of(sample))
        return {
            "N_LINKS": summary.weights.n_links,
            "N_ISLANDS": summary.n_islands,
            "N_COMPONENTS": summary.n_components,
            "N_ONE_WAY": summary.one_way_links,
            "SYMMETRIC": int(summary.symmetric),
        }


def _write_copy(run: Run, sample: Sample, summary: Summary) -> None:
    from ...layers.columns import Column
    from ...layers.links import neighbour_count_style
    from ...layers.styles import Look

    title, counts = msg("Number of neighbours"), summary.weights.neighbour_counts
    columns = [
        Column("n_neigh", counts, title),
        Column("w_sum", summary.row_sums, msg("Sum of weights as stored")),
        Column("component", summary.component, msg("Component (1 is the largest)")),
    ]
    run.write_layer(sample, columns, Look(title, [neighbour_count_style("n_neigh", counts)]))
