"""Moves between classes, and whether the neighbours change their chances."""

from __future__ import annotations

import numpy as np

from ...core.journal import Journal
from ...core.messages import msg
from ...core.spacetime.markov import SpatialMarkov
from ...core.spacetime.markov import spatial_markov as count_moves
from ...core.spacetime.panel import Gaps
from ...core.tables.dataset import Dataset
from ...core.tables.panels import LongTable, Panel, read_panel
from ...core.weights.matrix import Standardise, Weights
from ...reports.spacetime.spatial_markov import markov_report
from .._tool import DEFAULT_SEED, tool
from ..columns import Column
from ..maps.styles import DIVERGING, Look, Style, ranges, sequential
from ..regressions._outputs import table_of_tests
from ..result import Output, Result
from ._choices import OnGaps
from ._outputs import unit_layer


@tool(classes=(2, 10), permutations=(99, 99_999))
def spatial_markov(
    journal: Journal,
    input: Dataset,
    id_field: str,
    time_field: str,
    field: str,
    *,
    classes: int = 5,
    relative: bool = True,
    units: Dataset | None = None,
    units_id_field: str = "",
    weights: Weights | None = None,
    gaps: OnGaps = OnGaps.REFUSE,
    standardise: Standardise = Standardise.ROWS,
    permutations: int = 999,
    seed: int = DEFAULT_SEED,
) -> Result:
    """Count how units move between classes, and test whether their neighbours' class matters."""
    source = LongTable(input, id_field, time_field, units, units_id_field, weights, Gaps[gaps.name])
    panel = read_panel(
        source, journal, [field], islands="drop", consecutive=True, standardise=standardise
    )
    result = count_moves(
        panel[field],
        panel.matrix,
        classes,
        relative,
        permutations,
        seed,
        journal.progress,
        name=field,
    )
    journal.tell(result.warnings)
    outputs = {
        "output": _moves(panel, result),
        "transitions": _transitions(result),
        "tests": table_of_tests(result.tests),
    }
    return Result(
        outputs,
        lambda: markov_report(result, panel.periods, panel.names),
        {"p_value": result.p_value},
        details=result,
    )


def _moves(panel: Panel, result: SpatialMarkov) -> Output:
    first, last = result.classes[[0, -1]] + 1
    latest = Column("mk_last", last, msg("Class in the last period"))
    change = Column("mk_change", last - first, msg("Classes risen or fallen"))
    columns = [Column("mk_first", first, msg("Class in the first period")), latest, change]
    labels = (
        msg("Fell by two classes or more"),
        msg("Fell by one class"),
        msg("Same class"),
        msg("Rose by one class"),
        msg("Rose by two classes or more"),
    )
    colours = [DIVERGING[place] for place in (0, 1, 3, 5, 6)]
    styles = [
        Style(change.alias, rules=ranges(change.name, (-1, 0, 1, 2), colours, labels)),
        sequential(latest.alias, latest.name, last),
    ]
    title = msg(
        "Change in the class of {field}, {first} to {last}",
        field=result.name,
        first=panel.periods.labels[0],
        last=panel.periods.labels[-1],
    )
    return unit_layer(panel, columns, Look(title, styles))


def _transitions(result: SpatialMarkov) -> Output:
    around, start, end = np.indices(result.counts.shape).reshape(3, -1)
    columns = {"lag_class": around, "from_class": start + 1, "to_class": end + 1}
    return Output.table({**columns, "count": result.counts.ravel(), "share": result.shares.ravel()})
