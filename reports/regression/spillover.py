"""The report on a spillover."""

from __future__ import annotations

import numpy as np

from ...core.arrays import Texts
from ...core.messages import Message, msg
from ...core.regression.analysis import Analysis
from ...core.regression.spillover import Spillover
from ...core.regression.wording import MODEL_TITLES
from ..blocks import Block, Heading, Paragraph, Plot, Report, Table
from ..plots import BLUE, GREY, ORANGE, label, new_figure
from .model import check_blocks, coefficient_blocks, trust_finding
from .model_sentences import decimals, difference, interval

_FURTHEST_STEP = 6
_LISTED = 10


def spillover_report(
    analysis: Analysis, result: Spillover, variable: str, change: float, names: Texts
) -> Report:
    fit = analysis.fit
    caveat = msg(
        "The figures come from the fitted model ({model}), with the other variables held fixed. "
        "They forecast the result of an intervention only if that model describes cause and "
        "effect, which these data cannot show.",
        model=MODEL_TITLES[fit.model.name],
    )
    blocks: list[Block] = [
        Paragraph(caveat),
        _sums(result),
        _decay(result, fit.dependent),
        *_most_affected(result, names),
        *coefficient_blocks(fit),
        *check_blocks(analysis),
    ]
    title = msg(
        "Spillover to {field} of a change in {variable}", field=fit.dependent, variable=variable
    )
    finding = _finding(result, fit.dependent, variable, change)
    return Report(title, [*finding, *trust_finding(fit)], blocks)


def _finding(result: Spillover, dependent: str, variable: str, change: float) -> list[Message]:
    sums, count = result.sums, int(result.changed.sum())
    ends = dict(zip(sums.terms, sums.intervals()))
    mean = sums["changed"] / count
    own = msg(
        "If {variable} is {change} in the changed features, {field} there is on average {value}.",
        change=difference(change, 12),
        variable=variable,
        value=difference(mean, decimals(mean, *ends["changed"] / count)),
        field=dependent,
    )
    if not sums.std_error("others") > 0:
        return [own, msg("No other feature is affected.")]
    low, high = ends["others"]
    digits = decimals(sums["others"], low, high)
    others = msg(
        "Summed over all other features, it is {value} ({interval}).",
        value=difference(sums["others"], digits),
        interval=interval(low, high, digits),
    )
    return [own, others]


def _sums(result: Spillover) -> Table:
    sums, count = result.sums, int(result.changed.sum())
    titles = (msg("Changed features"), msg("Other features"), msg("All features"))
    counts = (count, len(result.changed) - count, len(result.changed))
    rows = [
        [*cells, msg("{low} to {high}", low=low, high=high)]
        for (low, high), *cells in zip(
            sums.intervals(), titles, counts, sums.estimates, sums.std_errors
        )
    ]
    headers = (
        msg("Number of features"),
        msg("Sum of the changes"),
        msg("Standard error"),
        msg("95% interval"),
    )
    return Table(["", *headers], rows)


def _decay(result: Spillover, dependent: str) -> Plot:
    steps = np.unique(result.steps[result.steps <= _FURTHEST_STEP]).astype(int)
    means = [result.effects[result.steps == step].mean() for step in steps]
    figure, axes = new_figure(size=(6.0, 3.4))
    axes.bar(steps, means, color=[BLUE if step else ORANGE for step in steps])
    axes.axhline(0, color=GREY, linewidth=1)
    axes.set_xticks(steps)
    axes.set(
        xlabel=label(msg("Links from the nearest changed feature")),
        ylabel=label(msg("Expected change in {field}", field=dependent)),
    )
    caption = msg(
        "The average change in the changed features (0), their neighbours (1), and so on."
    )
    return Plot(figure, caption)


def _most_affected(result: Spillover, names: Texts) -> list[Block]:
    others = np.flatnonzero(~result.changed & (result.effects != 0))
    top = others[np.argsort(-np.abs(result.effects[others]), kind="stable")[:_LISTED]]
    if not len(top):
        return []
    rows = [[str(names[row]), result.effects[row], result.std_errors[row]] for row in top]
    return [
        Heading(msg("The other features that are most affected")),
        Table([msg("Feature"), msg("Expected change"), msg("Standard error")], rows),
    ]
