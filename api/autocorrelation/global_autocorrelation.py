"""Global autocorrelation."""

from __future__ import annotations

from ...core.autocorrelation import global_statistics as core
from ...core.autocorrelation.local_moran import moran_axes, moran_quadrants
from ...core.journal import Journal
from ...core.messages import msg
from ...core.tables.dataset import Dataset
from ...core.weights.matrix import Standardise, Weights
from ...reports.autocorrelation.global_statistics import global_report
from .._tool import DEFAULT_SEED, tool
from ..columns import Column
from ..maps.clusters import quadrant_style
from ..maps.styles import Look
from ..result import Output, Result
from ._variable import read_variable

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
    population_field: str = "",
) -> Result:
    """Test whether neighbours are alike over the whole map: Moran's I, Geary's C, G and gamma."""
    variable = read_variable(
        journal, input, field, population_field, weights, id_field, standardise
    )
    sample, field, values = variable.sample, variable.name, variable.values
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
    no_g = msg("Getis–Ord G was not computed, because standardised rates can be negative.")
    journal.tell(result.warnings, [no_g] if population_field else result.notes)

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
        lambda: global_report(
            result, field, variable.shown, scores, lag, sample.names, variable.looks_like_a_rate
        ),
        {"moran_i": moran.value, "moran_p": moran.p_value, "moran_p_perm": moran.p_perm},
        details=result,
    )
