"""Plots of a fitted model: estimates with their intervals, and residuals."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from scipy import special

from ...core.arrays import Floats
from ...core.messages import msg
from ...core.regression.impacts import Impacts
from ...core.regression.inference import Estimates
from ..blocks import Plot, Text
from ..plots import BLUE, GREY, INK, ORANGE, RED, label, new_figure

_MAX_TERMS = 30
_MAX_POINTS = 5000
_NAME_LENGTH = 32


def impact_plot(impacts: Impacts, spreads: Mapping[str, float], dependent: str) -> list[Plot]:
    """`spreads` holds each term's standard deviation; without terms there is no plot."""
    series = [
        (msg("Direct impact"), impacts.direct, BLUE),
        (msg("Indirect impact"), impacts.indirect, ORANGE),
        (msg("Total impact"), impacts.total, INK),
    ]
    caption = msg(
        "Impacts with 95% intervals, scaled so that variables in different units can be compared. "
        "An interval that crosses zero leaves the sign in doubt."
    )
    return _interval_plot(series, spreads, dependent, caption)


def coefficient_plot(
    estimates: Estimates, spreads: Mapping[str, float], dependent: str
) -> list[Plot]:
    """Of the terms that are in `spreads`."""
    caption = msg(
        "Coefficients with 95% intervals, scaled so that variables in different units can be "
        "compared. An interval that crosses zero leaves the sign in doubt."
    )
    return _interval_plot([("", estimates, BLUE)], spreads, dependent, caption)


def residual_plot(fitted: Floats, standardised: Floats, lagged: Floats) -> Plot:
    """`lagged` is the spatial lag of the standardised residuals."""
    figure, (spread, normal, spatial) = new_figure(1, 3, (8.4, 3.0))
    order = np.argsort(standardised)
    ranks = _thinned(len(order))
    shown = order[ranks]
    dots = {"color": BLUE, "alpha": 0.6 if len(shown) < 1000 else 0.25, "markersize": 4}
    residual = label(msg("Standardised residual"))
    spread.plot(fitted[shown], standardised[shown], ".", **dots)
    spread.axhline(0, color=GREY, linewidth=1)
    spread.set(xlabel=label(msg("Fitted value")), ylabel=residual)
    spread.locator_params(axis="x", nbins=4)
    quantiles = special.ndtri((ranks + 0.5) / len(order))
    normal.plot(quantiles, standardised[shown], ".", **dots)
    normal.plot(quantiles[[0, -1]], quantiles[[0, -1]], color=GREY, linewidth=1)
    normal.set(xlabel=label(msg("Normal quantile")), ylabel=residual)
    spatial.plot(standardised[shown], lagged[shown], ".", **dots)
    ends = standardised[order[[0, -1]]]
    spatial.plot(ends, np.polyval(np.polyfit(standardised, lagged, 1), ends), color=RED)
    spatial.set(xlabel=residual, ylabel=label(msg("Neighbours' residual")))
    caption = msg(
        "In a model that suits the data, the dots form an even band on the left and follow the "
        "line in the middle, and the red line on the right is flat. A large layer is thinned out."
    )
    return Plot(figure, caption)


def _thinned(size: int) -> np.ndarray:
    """Evenly spaced ranks, and the most extreme ones."""
    even = np.linspace(0, size - 1, min(size, _MAX_POINTS)).round().astype(int)
    tail = np.arange(min(size, 20))
    return np.unique(np.concatenate([even, tail, size - 1 - tail]))


def _interval_plot(
    series: Sequence[tuple[Text, Estimates, str]],
    spreads: Mapping[str, float],
    dependent: str,
    caption: Text,
) -> list[Plot]:
    terms = series[0][1].terms
    rows = [row for row, term in enumerate(terms) if term in spreads]
    if not 0 < len(rows) <= _MAX_TERMS:
        return []
    scale = np.array([spreads[terms[row]] for row in rows])
    height = 1.0 + len(rows) * (0.12 + 0.14 * len(series)) + 0.3 * (len(series) > 1)
    figure, axes = new_figure(size=(7.0, height))
    axes.axvline(0, color=GREY, linewidth=1)
    for index, (name, estimates, colour) in enumerate(series):
        places = np.arange(len(rows)) + 0.24 * (index - (len(series) - 1) / 2)
        axes.hlines(places, *(estimates.intervals()[rows].T * scale), color=colour)
        axes.plot(
            estimates.estimates[rows] * scale,
            places,
            "o",
            color=colour,
            label=label(name),
            markersize=5,
        )
    _name_rows(axes, [terms[row] for row in rows])
    title = msg("Change in {field} per standard deviation of the term", field=_shortened(dependent))
    axes.set_xlabel(label(title))
    if len(series) > 1:
        axes.legend(loc="lower center", bbox_to_anchor=(0.5, 1), ncol=3, frameon=False, fontsize=9)
    return [Plot(figure, caption)]


def _name_rows(axes: Any, names: Sequence[str]) -> None:
    axes.set_yticks(range(len(names)))
    axes.set_yticklabels([label(_shortened(name)) for name in names])
    axes.set_ylim(len(names) - 0.5, -0.5)


def _shortened(name: str) -> str:
    half = _NAME_LENGTH // 2
    return name if len(name) <= _NAME_LENGTH else f"{name[:half]}…{name[1 - half :]}"
