"""The report on spatial lags."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from ...core.arrays import Floats
from ...core.autocorrelation.lag import Lags
from ...core.checks import is_constant
from ...core.messages import msg
from ..blocks import Plot, Report, Table
from ..plots import BLUE, label, new_figure


def lag_report(variables: Mapping[str, Floats], result: Lags) -> Report:
    known = np.isfinite(next(iter(result.lags.values())))
    pairs = {name: (variables[name][known], lag[known]) for name, lag in result.lags.items()}
    first = next(iter(pairs))
    correlation = _correlation(*pairs[first])
    finding = msg(
        "The correlation between “{field}” and its spatial lag is {value:.2f}. Above zero, "
        "neighbours tend to be alike; test that with “Global autocorrelation”.",
        field=first,
        value=correlation,
    )
    if np.isnan(correlation):
        finding = msg(
            "“{field}” or its spatial lag is the same everywhere, so they have no correlation.",
            field=first,
        )
    figure, axes = new_figure(size=(5.5, 4.5))
    axes.plot(*pairs[first], ".", color=BLUE, alpha=0.6)
    axes.set(xlabel=label(first), ylabel=label(msg("Spatial lag of {field}", field=first)))
    table = Table(
        [msg("Field"), msg("Mean"), msg("Mean of the lag"), msg("Correlation")],
        [[name, x.mean(), lag.mean(), _correlation(x, lag)] for name, (x, lag) in pairs.items()],
    )
    caption = msg("Each dot is a feature: its own value against that of its neighbours.")
    return Report(
        msg("Spatial lag of {field}", field=list(result.lags)),
        [finding],
        [Plot(figure, caption), table],
    )


def _correlation(values: Floats, lag: Floats) -> float:
    if is_constant(values) or is_constant(lag):
        return float("nan")
    return float(np.corrcoef(values, lag)[0, 1])
