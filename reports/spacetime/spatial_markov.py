"""The report on a spatial Markov chain."""

from __future__ import annotations

from itertools import zip_longest
from typing import Any

import numpy as np

from ...core.arrays import Floats, Ints, Texts
from ...core.messages import Message, examples, msg
from ...core.spacetime.markov import SpatialMarkov
from ...core.spacetime.periods import Periods
from ..blocks import Block, Heading, Paragraph, Plot, Report, Table, Text
from ..plots import INK, label, new_figure
from ..regression.model_tables import LEVEL, diagnostic_table

_SAME = msg("Moves do not depend on the neighbours' class")
_TESTS: dict[str, tuple[Text, Text]] = {
    "likelihood_ratio": (msg("Likelihood ratio test (χ²)"), _SAME),
    "pearson": (msg("Pearson's Q test (χ²)"), _SAME),
    "permutation": (msg("Likelihood ratio test (permutations)"), _SAME),
}
_MOST_PRINTED = 7


def markov_report(result: SpatialMarkov, periods: Periods, names: Texts) -> Report:
    caution = msg(
        "The verdict rests on the permutations, which shuffle whole histories over the map; χ² "
        "takes all moves as independent. No test shows that neighbours cause the moves: they may "
        "share their circumstances."
    )
    blocks: list[Block] = [
        _movers(result, names),
        Heading(msg("Transitions")),
        _heat_maps(result),
        _classes(result),
        Heading(msg("Do the neighbours matter?")),
        diagnostic_table([test for test in result.tests if np.isfinite(test.p_value)], _TESTS),
        Paragraph(caution),
        Heading(msg("Long-run distribution")),
        _long_run(result, periods),
    ]
    title = msg("Moves of {field} between classes", field=result.name)
    return Report(title, _finding(result), blocks)


def _finding(result: SpatialMarkov) -> list[Message]:
    staying = msg(
        "From one period to the next, units stay in their class of “{field}” {share:.0%} of the "
        "time.",
        field=result.name,
        share=result.counts[0].trace() / result.counts[0].sum(),
    )
    p = result.p_value
    if p > LEVEL:
        return [
            staying,
            msg("Their moves do not clearly depend on their neighbours (p {p:p}).", p=p),
        ]
    finding = [
        staying,
        msg("Their chances of moving go with their neighbours' values (p {p:p}).", p=p),
    ]
    rises, falls = result.chances(1), result.chances(-1)
    if np.isfinite([*rises, *falls]).all():
        chances = msg(
            "From the same class, {up_high:.0%} move up beside high neighbours and {up_low:.0%} "
            "beside low ones; {down_high:.0%} and {down_low:.0%} move down.",
            up_low=rises[0],
            up_high=rises[1],
            down_low=falls[0],
            down_high=falls[1],
        )
        finding.append(chances)
    return finding


def _movers(result: SpatialMarkov, names: Texts) -> Table:
    change = result.classes[-1] - result.classes[0]
    order = np.argsort(-np.abs(change), kind="stable")
    kinds = ((msg("Rose"), 1), (msg("Same class"), 0), (msg("Fell"), -1))
    groups = [(title, names[order[np.sign(change[order]) == sign]]) for title, sign in kinds]
    rows = [[title, len(units), examples(units)] for title, units in groups]
    caption = msg(
        "The last period against the first. The examples are the units that moved furthest."
    )
    return Table(["", msg("Number of units"), msg("Examples")], rows, caption)


def _conditions(result: SpatialMarkov) -> list[Message]:
    given = (msg("Neighbours in class {number}", number=m) for m in range(1, len(result.counts)))
    return [msg("All moves"), *given]


def _heat_maps(result: SpatialMarkov) -> Plot:
    count = len(result.counts)
    columns = 2 if count == 4 else 3
    rows = -(-count // columns)
    figure, grid = new_figure(rows, columns, (8.0, 2.7 * rows), squeeze=False)
    for axes, title, shares, counts in zip(
        grid.flat, _conditions(result), result.shares, result.counts
    ):
        _heat_map(axes, shares, counts.sum(axis=1))
        axes.set_title(label(title), fontsize=10)
    for axes in grid.flat[count:]:
        axes.set_visible(False)
    for axes in grid[:, 0]:
        axes.set_ylabel(label(msg("From class")))
    for axes in grid.flat[count - columns : count]:
        axes.set_xlabel(label(msg("To class")))
    caption = msg(
        "Each row shows, in per cent, where the units of a class were one period later. Class 1 is "
        "the lowest. In brackets is the row's number of moves: with few, its shares are rough."
    )
    return Plot(figure, caption)


def _heat_map(axes: Any, shares: Floats, totals: Ints) -> None:
    size = len(shares)
    # The square root keeps the rare moves visible beside the diagonal.
    axes.imshow(np.sqrt(shares), cmap="Blues", vmin=0, vmax=1, aspect="auto")
    axes.set(xticks=range(size), yticks=range(size))
    axes.set_xticklabels(range(1, size + 1))
    axes.set_yticklabels([f"{row} ({total})" for row, total in enumerate(totals, 1)], fontsize=8)
    for row, column in np.argwhere(np.nan_to_num(shares) > 0):
        share = shares[row, column]
        style = {
            "color": "white" if share > 0.4 else INK,
            "size": 8 if size <= _MOST_PRINTED else 6,
        }
        text = f"{100 * share:.0f}" if share > 0.005 else "<1"
        axes.text(column, row, text, ha="center", va="center", **style)


def _classes(result: SpatialMarkov) -> Table:
    def spans(breaks: Floats) -> list[Message]:
        return [
            *(msg("up to {value}", value=float(edge)) for edge in breaks),
            msg("above {value}", value=float(breaks[-1])),
        ]

    pairs = zip_longest(spans(result.breaks), spans(result.lag_breaks))
    rows = [[number, *pair] for number, pair in enumerate(pairs, 1)]
    caption = msg("The classes are quantiles over all periods together.")
    if result.scale:
        caption = msg("{first} {second}", first=caption, second=result.scale)
    return Table([msg("Class"), result.name, msg("Neighbours' average")], rows, caption)


def _long_run(result: SpatialMarkov, periods: Periods) -> Table:
    size = result.counts.shape[1]
    seen = [np.bincount(row, minlength=size) / len(row) for row in result.classes[[0, -1]]]
    titles = [
        *periods.labels[[0, -1]],
        *(msg("Long run: {moves}", moves=c) for c in _conditions(result)),
    ]
    rows = [
        [title, *(None if np.isnan(share) else msg("{value:.0%}", value=share) for share in shares)]
        for title, shares in zip(titles, [*seen, *result.long_run])
    ]
    caption = msg(
        "The share of units in each class: as observed, and where it would settle if the chances "
        "of a matrix held for ever. That describes the moves, and is no forecast. A row is empty "
        "where the moves are too few to tell."
    )
    headers = [msg("Class {number}", number=number) for number in range(1, size + 1)]
    return Table(["", *headers], rows, caption)
