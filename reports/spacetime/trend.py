"""The report on a space-time trend."""

from __future__ import annotations

import numpy as np

from ...core.messages import Message, msg
from ...core.spacetime.periods import Periods
from ...core.spacetime.trend import SpaceTimeTrend
from ..blocks import Block, Heading, Plot, PValue, Report, Table
from ..plots import BLUE, GREY, ORANGE, RED, label, new_figure
from .series import legend_above, plot_units, pooled_table, verdict
from .time_axis import label_periods


def trend_report(result: SpaceTimeTrend, periods: Periods) -> Report:
    caption = msg(
        "In a term such as trend_x2t, x and y are the units' east and north coordinates, "
        "standardised; t counts periods from "
        "the middle of the series. Season 1 is that of the first period."
    )
    blocks: list[Block] = [_decomposition(result, periods)]
    if result.terms.season_length:
        blocks += [Heading(msg("Seasons")), _seasons(result, periods)]
    blocks += [
        *trend_tests(result),
        Heading(msg("Coefficients")),
        pooled_table(result.fit, caption, robust=False),
    ]
    return Report(
        msg("Space-time trend of {field}", field=result.name), _finding(result, periods), blocks
    )


def trend_tests(result: SpaceTimeTrend) -> list[Block]:
    """The table of the tests of degrees and seasons, with a heading; nothing if there were none."""
    settings, tests = result.settings, result.degree_tests
    entries = [
        (msg("Degree {degree}", degree=degree), test, settings.alpha / len(tests))
        for degree, test in enumerate(tests, 1)
    ]
    if result.season_test is not None:
        entries.append((msg("Seasons"), result.season_test, settings.alpha))
    if not entries:
        return []
    rows = [
        [
            name,
            test.count,
            PValue(test.classical_p),
            PValue(test.robust_p),
            threshold,
            verdict(test.p_value(settings.robust) <= threshold),
        ]
        for name, test, threshold in entries
    ]
    headers = [msg("Tested terms"), msg("Number of terms"), msg("Classical p"), msg("Robust p")]
    caption = msg(
        "The robust test allows for autocorrelation in space and time; the classical F test "
        "mistakes it for a trend. When the degree is chosen, it is the highest significant one."
    )
    chosen = [result.degree - 1] if tests and result.degree else []
    return [
        Heading(msg("Tests of the trend")),
        Table([*headers, msg("Threshold"), msg("Significant")], rows, caption, chosen),
    ]


def _finding(result: SpaceTimeTrend, periods: Periods) -> list[Message]:
    share = float(np.var(result.trend) / np.var(result.values))
    if result.degree:
        level = result.trend.mean(axis=1)
        opening = msg(
            "A trend of degree {degree} accounts for {share:.0%} of the variation in “{field}”. "
            "Averaged over the units, it runs from {start} in {first} to {end} in {last}.",
            degree=result.degree,
            share=share,
            field=result.name,
            start=level[0],
            first=periods.labels[0],
            end=level[-1],
            last=periods.labels[-1],
        )
    elif result.degree_tests:
        opening = msg(
            "“{field}” shows no significant trend: its drifts are no larger than persistent "
            "random movements can produce. To describe them anyway, set the trend degree yourself.",
            field=result.name,
        )
    else:
        opening = msg("The trend of “{field}” is a constant: its mean.", field=result.name)
    if result.season_test is None:
        return [opening]
    if result.season_test.p_value(result.settings.robust) > result.settings.alpha:
        return [opening, msg("The seasonal effects are not significant.")]
    effects = result.season_effects
    seasons = msg(
        "The seasons move it between {low:+.3g} (as in {trough}) and {high:+.3g} (as in {peak}).",
        low=effects.min(),
        trough=periods.labels[effects.argmin()],
        high=effects.max(),
        peak=periods.labels[effects.argmax()],
    )
    return [opening, seasons]


def _decomposition(result: SpaceTimeTrend, periods: Periods) -> Plot:
    figure, (top, bottom) = new_figure(2, 1, (7.5, 5.6), sharex=True)
    level = result.trend.mean(axis=1)
    plot_units(top, result.values)
    top.plot(level, color=RED, label=label(msg("Trend")))
    if result.terms.season_length:
        name = label(msg("Trend and seasons"))
        top.plot(level + result.season[:, 0], color=ORANGE, linewidth=1, label=name)
    top.set_ylabel(label(result.name))
    legend_above(top, 2)
    bottom.axhline(0, color=GREY, linewidth=0.8)
    plot_units(bottom, result.remainder)
    bottom.set_ylabel(label(msg("Remainder")))
    label_periods(bottom, periods)
    caption = msg(
        "Above, the variable and its trend, averaged over the units. Below, what the trend and "
        "the seasons leave. The output layer shows how the trend varies across the map."
    )
    return Plot(figure, caption)


def _seasons(result: SpaceTimeTrend, periods: Periods) -> Plot:
    effects = result.season_effects
    figure, axes = new_figure(size=(7.5, 2.6))
    axes.bar(np.arange(len(effects)), effects, color=np.where(effects > 0, RED, BLUE))
    axes.axhline(0, color=GREY, linewidth=0.8)
    axes.set_ylabel(label(msg("Seasonal effect")))
    label_periods(axes, periods.take(slice(len(effects))))
    caption = msg(
        "The seasonal effects in the first cycle. They repeat in every cycle, and sum to zero."
    )
    return Plot(figure, caption)
