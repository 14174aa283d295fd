"""Spatial lag."""

from __future__ import annotations

from ...core.autocorrelation.lag import spatial_lags
from ...core.journal import Journal
from ...core.messages import msg
from ...core.tables.dataset import Dataset
from ...core.tables.sampling import select, with_weights
from ...core.weights.matrix import Standardise, Weights
from ...reports.autocorrelation.spatial_lag import lag_report
from .._tool import Fields, tool
from ..columns import Column
from ..maps.styles import Look, sequential
from ..result import Output, Result


@tool(order=(1, 100))
def spatial_lag(
    journal: Journal,
    input: Dataset,
    fields: Fields,
    *,
    weights: Weights | None = None,
    id_field: str = "",
    standardise: Standardise = Standardise.ROWS,
    order: int = 1,
) -> Result:
    """Add the neighbours' average of each field, as `W_<field>`."""
    sample = select(input, journal, fields, id_field=id_field)
    sample = with_weights(sample, weights, journal, standardise, islands="silent", studied=())
    result = spatial_lags(sample.values, sample.weights, order, standardise, journal.progress)
    journal.tell(result.warnings)

    titles = {name: msg("Spatial lag of {field}", field=name) for name in fields}
    columns = [Column(f"W_{name}", result.lags[name]) for name in fields]
    styles = [sequential(titles[name], f"W_{name}", result.lags[name]) for name in fields]
    output = Output.layer(sample, columns, Look(titles[fields[0]], styles))
    return Result({"output": output}, lambda: lag_report(sample.values, result), details=result)
