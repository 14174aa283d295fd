"""Join counts."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import replace

import numpy as np

from ...core.arrays import Bools
from ...core.autocorrelation import join_counts as core
from ...core.autocorrelation.corrections import Correction
from ...core.autocorrelation.significance import Alternative, InferenceOptions
from ...core.journal import Journal
from ...core.messages import InputError, examples, msg
from ...core.tables.dataset import Dataset
from ...core.tables.field import as_label
from ...core.tables.sample import Sample
from ...core.tables.sampling import select, with_weights
from ...core.weights.matrix import Standardise, Weights
from ...reports.autocorrelation.join_counts import join_report
from ...reports.autocorrelation.significance import describe_test
from .._tool import DEFAULT_SEED, tool
from ..columns import Column
from ..maps.clusters import cluster_style
from ..maps.conditions import Where
from ..maps.styles import NOT_SIGNIFICANT, Look, Rule
from ..result import Output, Result
from . import _clusters as clusters

_COLUMNS = ("value", "expected", "variance", "z", "p_value", "p_perm")


@tool(permutations=clusters.PERMUTATIONS)
def join_counts(
    journal: Journal,
    input: Dataset,
    field: str,
    *,
    category: str = "",
    weights: Weights | None = None,
    id_field: str = "",
    alpha: float = 0.05,
    correction: Correction = Correction.BONFERRONI,
    permutations: int = 0,
    seed: int = DEFAULT_SEED,
    alternative: Alternative = Alternative.TWO_SIDED,
) -> Result:
    """Test whether, and where, the features of one category lie together, as `jc_class`.

    `category` may be left out for a field of 0 and 1.
    """
    options = InferenceOptions(
        alpha, correction, permutations=permutations, seed=seed, alternative=alternative
    )
    numeric = input.field(field).holds_numbers
    numbers, labels = ([field], []) if numeric else ([], [field])
    sample = select(input, journal, numbers, labels=labels, id_field=id_field)
    sample = with_weights(sample, weights, journal, Standardise.BINARY, islands="drop")
    members, category = _members(sample[field], field, category.strip())
    result = core.join_counts(members, sample.weights, options, journal.progress, name=field)

    name = f"{field} = {category}"
    table = {key: [getattr(test, key) for test in result.tests.values()] for key in _COLUMNS}
    return Result(
        {
            "output": _layer(sample, result, name),
            "statistics": Output.table({"statistic": list(result.tests), **table}),
        },
        lambda: join_report(result, name, sample.names, sample.weights.neighbour_counts),
        clusters.numbers(result.significance),
        details=result,
    )


def _members(values: np.ndarray, field: str, category: str) -> tuple[Bools, str]:
    """The rows of the category, and its name as the field spells it."""
    distinct, codes = np.unique(values, return_inverse=True)
    known = [as_label(value) for value in distinct.tolist()]
    folded = [str(label).casefold() for label in known]
    if not category and not (set(folded) <= {"0", "1"} or set(folded) <= {"false", "true"}):
        raise InputError(
            msg(
                "“{field}” is not a field of 0 and 1, so enter the category to test. Its values "
                "include {values}.",
                field=field,
                values=examples(known),
            )
        )
    wanted = category or ("true" if "true" in folded else "1")
    if distinct.dtype.kind == "f":
        with suppress(ValueError):
            number = {"true": "1", "false": "0"}.get(wanted.casefold(), wanted.replace(",", "."))
            wanted = str(as_label(float(number)))
    if wanted.casefold() not in folded:
        raise InputError(
            msg(
                "No feature that is used has “{category}” in “{field}”. Its values include "
                "{values}.",
                category=category or wanted,
                field=field,
                values=examples(known),
            )
        )
    code = known.index(wanted) if wanted in known else folded.index(wanted.casefold())
    return codes == code, str(known[code])


def _layer(sample: Sample, result: core.JoinCounts, name: str) -> Output:
    test, rows = result.significance, np.flatnonzero(result.members)
    columns = [Column("jc_count", result.counts, msg("Neighbours in the category"))]
    for tested in (*clusters.significance_columns("jc", test), *clusters.tier_columns("jc", test)):
        column = tested.spread(len(sample), rows, rows[:0])
        if column.is_class:
            column.values[~result.members] = "OTHER"
        columns.append(column)
    output = Output.layer(sample, columns, Look())
    style = cluster_style("joins", test.options, {c.name: c.array for c in output.columns})
    outside = msg("Outside the category")
    label = msg("{label}: {count:,d}", label=outside, count=len(sample) - len(rows))
    # The category must stand out from the rest even where it is not significant.
    own = (replace(r, colour="#f4c7b0") if r.colour == NOT_SIGNIFICANT else r for r in style.rules)
    rules = (*own, Rule(Where("jc_class", "=", "OTHER"), label, "#ffffff"))
    method = msg("Local join counts, tested exactly ({test}).", test=describe_test(test))
    title = msg("Join counts of {field}", field=name)
    return replace(output, look=Look(title, [replace(style, rules=rules)], method=method))
