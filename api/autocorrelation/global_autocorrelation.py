"""Global autocorrelation."""

from __future__ import annotations

from ...core.autocorrelation import global_statistics as core
from ...core.autocorrelation.local_moran import moran_axes, moran_quadrants
from ...core.journal import Journal
from ...core.messages import msg
from ...core.tables.dataset import Dataset
from ...core.tables.sampling import select, with_weights
from ...core.weights.matrix import Standardise, Weights
from ...reports.autocorrelation.global_statistics import global_report
from .._tool import DEFAULT_SEED, tool
from ..columns import Column
from ..maps.clusters import quadrant_style
from ..maps.styles import Look
from ..result import Output, Result

_COLUMNS = ("value", "expected", "variance", "var_normal", "z", "p_value", "p_perm")


@tool(permutations=(0, 2**31 - 1))
def global_autocorrelation(
    journal: Journal,
    input: Dataset,
    field: str,
    *,
    weights: Weights | None = None,
    id_field: str = "",
    standardise: Standardise = Standardise.ROWS,
    alpha: float = 0.05,
    permutations: int = 0,
    seed: int = DEFAULT_SEED,
) -> Result:
    """Test whether neighbours are alike over the whole map: Moran's I, Geary's C, G and gamma."""
    sample = select(input, journal, [field], id_field=id_field)
    sample = with_weights(sample, weights, journal, standardise, islands="drop")
    values, names = sample[field], sample.names
    result = core.global_autocorrelation(
        values,
        sample.weights,
        standardise,
        name=field,
        alpha=alpha,
        permutations=permutations,
        seed=seed,
        progress=journal.progress,
    )
    journal.tell(result.warnings, result.notes)

    table = {key: [getattr(test, key) for test in result.tests.values()] for key in _COLUMNS}
    scores, lag = moran_axes(values, sample.matrix)
    columns = [
        Column("li_quad", moran_quadrants(scores, lag), msg("Moran quadrant"), is_class=True),
        Column("li_std", scores, msg("Standardised value")),
        Column("li_lag", lag, msg("Lag of the standardised value")),
    ]
    look = Look(msg("Moran quadrants of {field}", field=field), [quadrant_style("li_quad")])
    moran = result.moran
    return Result(
        {
            "statistics": Output.table({"statistic": list(result.tests), **table}),
            "output": lambda: Output.layer(sample, columns, look),
        },
        lambda: global_report(result, field, values, scores, lag, names),
        {"moran_i": moran.value, "moran_p": moran.p_value, "moran_p_perm": moran.p_perm},
        details=result,
    )
