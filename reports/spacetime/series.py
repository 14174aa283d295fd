"""Plots over time, and the tables that the trend, STAR and congruent reports share."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from typing import Any

import numpy as np

from ...core.arrays import Floats
from ...core.messages import Message, msg
from ...core.spacetime.pooled import PooledFit
from ..blocks import PValue, Table, Text
from ..plots import BLUE, label


def plot_units(axes: Any, values: Floats, start: int = 0) -> None:
    """The mean of the units in each period from `start` on, and the band of the middle 80%."""
    steps = np.arange(start, start + len(values))
    band = np.quantile(values, [0.1, 0.9], axis=1)
    name = label(msg("Middle 80% of the units"))
    axes.fill_between(steps, *band, color=BLUE, alpha=0.13, linewidth=0, label=name)
    axes.plot(steps, values.mean(axis=1), color=BLUE, label=label(msg("Mean of the units")))


def legend_above(axes: Any, columns: int = 3) -> None:
    axes.legend(loc="lower left", bbox_to_anchor=(0, 1), ncol=columns, frameon=False, fontsize=9)


def verdict(significant: bool) -> Message:
    return msg("yes") if significant else msg("no")


def coefficient_table(
    fit: PooledFit, caption: Text = "", *, alpha: float | None, hidden: Collection[str] = ()
) -> Table:
    """With `alpha`, robust errors are added, and the terms significant by them are emphasised."""
    headers = [msg("Term"), msg("Estimate"), msg("Classical std. error"), msg("Classical p")]
    columns: list[Sequence[Any]] = [fit.terms, fit.estimates.tolist(), fit.errors().tolist()]
    columns.append([PValue(p) for p in fit.p_values()])
    if alpha is not None:
        headers += [msg("Robust std. error"), msg("Robust p")]
        columns += [fit.errors(True).tolist(), [PValue(p) for p in fit.p_values(True)]]
    rows = [row for row in zip(*columns) if row[0] not in hidden]
    strong = [i for i, row in enumerate(rows) if alpha is not None and row[-1].value <= alpha]
    return Table(headers, rows, caption, strong)


def lag_terms_key() -> Message:
    return msg(
        "In a term such as L1_t2, the first number is the neighbour order (0 is the unit itself) "
        "and the second is the lag in periods. Robust errors allow for correlation within a "
        "period and within a unit; bold terms are significant by them."
    )
