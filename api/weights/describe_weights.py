"""A description of weights."""

from __future__ import annotations

from ...core.journal import Journal
from ...core.messages import InputError, msg
from ...core.tables.dataset import Dataset
from ...core.tables.sample import Sample
from ...core.tables.sampling import select, with_weights
from ...core.weights.matrix import Standardise, Weights
from ...core.weights.summary import Summary, summarise
from ...core.weights.wording import recipe_warnings
from .._tool import tool
from ..columns import Column
from ..maps.links import neighbour_count_style
from ..maps.styles import Look
from ..result import Output, Result
from . import _building as building


@tool()
def describe_weights(
    journal: Journal,
    input: Dataset | None = None,
    weights: Weights | None = None,
    *,
    id_field: str = "",
) -> Result:
    """Count the links, islands and components of weights, or of the input's default ones."""
    sample, outputs = None, {}
    if input is not None:
        sample = select(input, journal, id_field=id_field, geometry=bool(input.has_geometry.any()))
        sample = with_weights(sample, weights, journal, Standardise.AS_STORED, islands="silent")
        summary = summarise(sample.weights)
        outputs["output"] = _counted(sample, summary)
    elif weights is not None:
        summary = summarise(weights)
        journal.tell(recipe_warnings(weights.recipe, ()))
    else:
        raise InputError(msg("Choose a layer, a weights file, or both."))
    links, report = building.describe(journal, summary, sample, building.shapes_of(sample))
    numbers = {
        "n_links": summary.weights.n_links,
        "n_islands": summary.n_islands,
        "n_components": summary.n_components,
        "n_one_way": summary.one_way_links,
        "symmetric": int(summary.symmetric),
    }
    return Result({**outputs, "links": links}, report, numbers, details=summary)


def _counted(sample: Sample, summary: Summary) -> Output:
    title, counts = msg("Number of neighbours"), summary.weights.neighbour_counts
    columns = [
        Column("n_neigh", counts, title),
        Column("w_sum", summary.row_sums, msg("Sum of weights as stored")),
        Column("component", summary.component, msg("Component (1 is the largest)")),
    ]
    return Output.layer(sample, columns, Look(title, [neighbour_count_style("n_neigh", counts)]))
