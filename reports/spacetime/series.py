"""Plots over time, and the tables that the trend, STAR and congruent reports share."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import replace
from typing import Any

import numpy as np

from ...core.arrays import Floats
from ...core.messages import Message, msg
from ...core.spacetime.dependence import Memory
from ...core.spacetime.pooled import PooledFit
from ..blocks import PValue, Table, Text
from ..plots import BLUE, label
from ..regression.model_tables import coefficient_table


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


def pooled_table(
    fit: PooledFit, caption: Text = "", *, robust: bool, hidden: Collection[str] = ()
) -> Table:
    whole = fit.table(robust)
    shown = [place for place, term in enumerate(fit.terms) if term not in hidden]
    terms = tuple(fit.terms[place] for place in shown)
    errors = whole.std_errors[shown]
    table = replace(whole, terms=terms, estimates=fit.estimates[shown], std_errors=errors)
    method = (
        msg("The standard errors allow for correlation within a period and within a unit.")
        if robust
        else msg("The standard errors assume independent errors of equal variance.")
    )
    return coefficient_table(table, msg("{first} {second}", first=caption, second=method))


def lag_terms_key() -> Message:
    return msg(
        "In a term such as L1_t2, the first number is the neighbour order (0 is the unit itself) "
        "and the second is the lag in periods."
    )


def memory_table(memory: Memory, alpha: float) -> list[Table]:
    """Nothing for a model without seasons."""
    pairs = zip(memory.correlations, memory.p_values)
    rows = [[lag, value, PValue(p)] for lag, (value, p) in enumerate(pairs, 1)]
    headers = [msg("Lag in periods"), msg("Correlation of the residuals"), msg("Corrected p-value")]
    caption = msg("Up to one seasonal cycle back. In a good model, all are near zero.")
    strong = [place for place, p in enumerate(memory.p_values) if p <= alpha]
    return [Table(headers, rows, caption, strong)] if rows else []
