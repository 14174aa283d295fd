"""The report on a reshaped table."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np
import pandas as pd

from ...core.messages import examples, msg
from ...core.spacetime.wide import WideFields
from ..blocks import Block, Plot, Report, Table
from ..plots import label, new_figure
from .time_axis import plot_spread

_MOST_PLOTS = 6


def reshaping_report(wide: WideFields, variables: Mapping[str, np.ndarray]) -> Report:
    periods = wide.periods
    finding = msg(
        "The long table is {units} × {periods} (units × periods), from {first} to {last}. It "
        "holds these variables: {variables}.",
        units=next(iter(variables.values())).shape[1],
        periods=len(periods),
        first=periods.labels[0],
        last=periods.labels[-1],
        variables=examples((f"“{name}”" for name in variables), limit=10),
    )
    rows = []
    for (name, values), fields in zip(variables.items(), wide.variables.values()):
        used = [field for field in fields if field]
        rows.append([name, used[0], used[-1], len(used), int(pd.isna(values).sum())])
    headers = [
        msg("Variable"),
        msg("First field"),
        msg("Last field"),
        msg("Number of periods"),
        msg("Missing values"),
    ]
    blocks: list[Block] = [Table(headers, rows)]
    numeric = [name for name, values in variables.items() if values.dtype.kind == "f"]
    for name in numeric[:_MOST_PLOTS]:
        figure, axes = new_figure(size=(7.0, 3.0))
        plot_spread(axes, periods, variables[name])
        axes.set(ylabel=label(name))
        axes.legend(frameon=False, fontsize=9)
        caption = msg(
            "“{field}” over time. A sudden jump may mean that a field was misread.", field=name
        )
        blocks.append(Plot(figure, caption))
    return Report(msg("Long table"), [finding], blocks)
