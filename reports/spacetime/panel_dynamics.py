"""A dynamic panel regression's long run, and the path to it."""

from __future__ import annotations

import numpy as np

from ...core.arrays import Floats
from ...core.messages import Message, msg
from ...core.regression.impacts import Impacts
from ...core.spacetime.panel_regression import PanelAnalysis
from ..blocks import Block, Bullets, Heading, Paragraph, Plot
from ..plots import BLUE, GREY, ORANGE, label, new_figure
from ..regression import model_tables as tables
from ..regression.model_sentences import impact_words

_MOST_SENTENCES = 10
_MOST_PLOTS = 6


def dynamic_finding(analysis: PanelAnalysis) -> list[Message]:
    """The clearest total impact at once, and in the end if shocks are known to fade."""
    dynamics, short = analysis.dynamics, analysis.impacts
    if not dynamics or not (short.total.p_values < tables.LEVEL).any():
        return []
    row, field = int(np.nanargmax(np.abs(short.total.statistics))), analysis.fit.dependent
    at_once = msg(
        "{where}, {field} is {total} in the same period, with the spillover to other places "
        "({interval}).",
        **impact_words(short, row, field),
    )
    if not (dynamics.long_run and dynamics.stability.p_value < tables.LEVEL):
        return [at_once]
    words = impact_words(dynamics.long_run, row, field)
    return [at_once, msg("If that lasts, it is {total} in the long run ({interval}).", **words)]


def long_run_blocks(analysis: PanelAnalysis) -> list[Block]:
    dynamics = analysis.dynamics
    if not dynamics or not dynamics.long_run or dynamics.direct is None or dynamics.total is None:
        return []
    impacts = dynamics.long_run
    meaning = msg(
        "These hold once a lasting change has worked through. Of a passing shock, up to "
        "{share:.0%} is left after one period.",
        share=dynamics.root,
    )
    blocks: list[Block] = [Heading(msg("Long-run impacts")), Paragraph(meaning)]
    if dynamics.stability.p_value >= tables.LEVEL:
        blocks.append(Paragraph(msg("Do not quote these: the data do not show that shocks fade.")))
    elif len(impacts.terms) <= _MOST_SENTENCES:
        blocks.append(Bullets(tables.impact_sentences(impacts, analysis.fit.dependent)))
    blocks.append(tables.impact_table(impacts))
    if impacts.terms:
        blocks.append(_paths(impacts, dynamics.direct, dynamics.total))
    return blocks


def _paths(long_run: Impacts, direct: Floats, total: Floats) -> Plot:
    shown = np.sort(np.argsort(long_run.total.p_values)[:_MOST_PLOTS])
    columns = min(len(shown), 2)
    rows = -(-len(shown) // columns)
    figure, grid = new_figure(rows, columns, (7.5, 0.5 + 2.5 * rows), squeeze=False)
    kinds = (
        (msg("Direct impact"), direct, long_run.direct, BLUE, 1.06),
        (msg("Total impact"), total, long_run.total, ORANGE, 1.12),
    )
    for axes, row in zip(grid.flat, shown):
        axes.axhline(0, color=GREY, linewidth=1)
        for name, path, end, colour, place in kinds:
            axes.plot(path[:, row], ".-", ms=3, color=colour, label=label(name))
            at = place * (len(path) - 1)
            axes.plot([at, at], end.intervals()[row], color=colour)
            axes.plot(at, end.estimates[row], "o", ms=4, color=colour)
        axes.set_xticks(range(0, len(total), -(-len(total) // 30) * 5))
        axes.set_title(label(long_run.terms[row]), fontsize=10)
        axes.set_xlabel(label(msg("Periods since the change")))
    for axes in grid.flat[len(shown) :]:
        axes.set_visible(False)
    grid.flat[0].legend(frameon=False, fontsize=9)
    caption = msg(
        "How the impact of one more unit of a variable builds up, if the change lasts. The dots on "
        "the right are the long run, with its 95% interval."
    )
    return Plot(figure, caption)
