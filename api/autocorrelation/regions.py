"""Regions."""

from __future__ import annotations

from ...core.journal import Journal
from ...core.messages import msg
from ...core.regions import find_regions
from ...core.tables.dataset import Dataset
from ...core.tables.sampling import select, with_weights
from ...core.weights.matrix import Standardise, Weights
from ...reports.autocorrelation.regions import regions_report
from .._tool import Fields, tool
from ..columns import Column
from ..maps.regions import region_style
from ..maps.styles import Look
from ..result import Output, Result


@tool(count=(0, 1000))
def regions(
    journal: Journal,
    input: Dataset,
    fields: Fields,
    *,
    count: int = 0,
    weights: Weights | None = None,
    id_field: str = "",
) -> Result:
    """Merge neighbours that are alike in `fields` into `count` regions (0 chooses), as `region`."""
    sample = select(input, journal, fields, id_field=id_field)
    sample = with_weights(sample, weights, journal, Standardise.BINARY, islands="drop", studied=())
    result = find_regions(sample.values, sample.matrix, count, journal.progress)

    title = msg("Regions by {fields}", fields=list(fields))
    method = msg("Ward's clustering of the standardised fields, merging neighbours only.")
    look = Look(title, [region_style("region", result.labels, sample.matrix)], method=method)
    return Result(
        {"output": Output.layer(sample, [Column("region", result.labels, msg("Region"))], look)},
        lambda: regions_report(title, result, sample.values),
        {"n_regions": result.count},
        details=result,
    )
