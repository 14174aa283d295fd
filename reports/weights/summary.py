"""The report on a weights matrix, for every builder and for “Describe weights”."""

from __future__ import annotations

from typing import Any

import numpy as np
from matplotlib.ticker import MaxNLocator

from ...core.arrays import Texts
from ...core.geometry import Shapes
from ...core.messages import Message, examples, msg, plural
from ...core.weights.summary import Summary
from ...core.weights.wording import describe_recipe
from ..blocks import Block, Paragraph, Plot, Report, Table
from ..plots import BLUE, RED, label, new_figure
from .link_map import link_map

_MOST_BARS = 60


def weights_report(summary: Summary, names: Texts, shapes: Shapes | None) -> Report:
    blocks: list[Block] = [] if shapes is None else [link_map(summary.weights, shapes)]
    if np.ptp(summary.weights.neighbour_counts):
        blocks.append(_histogram(summary))
    blocks.append(_facts(summary, names))
    lonely = int((summary.weights.neighbour_counts == 1).sum())
    if lonely:
        remark = plural(
            "{n} feature has a single neighbour. A local test has little power there.",
            "{n} features have a single neighbour. A local test has little power there.",
            lonely,
        )
        blocks.append(Paragraph(remark))
    return Report(msg("Spatial weights"), _finding(summary), blocks)


def _finding(summary: Summary) -> list[Message]:
    weights, counts = summary.weights, summary.weights.neighbour_counts
    recipe = msg("The weights are: {recipe}.", recipe=describe_recipe(weights.recipe))
    if not weights.n_links:
        return [msg("No feature has a neighbour, so these weights cannot be used."), recipe]
    if counts.min() == counts.max():
        neighbours = plural(
            "Every feature has {n} neighbour.", "Every feature has {n} neighbours.", counts[0]
        )
    else:
        neighbours = msg(
            "The number of neighbours is {mean:,.1f} on average, and runs from {least} to {most}.",
            mean=float(counts.mean()),
            least=int(counts.min()),
            most=int(counts.max()),
        )
    if summary.n_islands:
        reach = plural("{n} feature is an island.", "{n} features are islands.", summary.n_islands)
    elif summary.n_components > 1:
        reach = summary.warnings[0]
    else:
        reach = msg("There are no islands, and the links join all features into one whole.")
    return [recipe, neighbours, reach]


def _histogram(summary: Summary) -> Plot:
    counts = summary.weights.neighbour_counts
    step = int(np.ptp(counts)) // _MOST_BARS + 1
    edges = np.arange(counts.min(), counts.max() + step + 1, step) - 0.5
    figure, axes = new_figure(size=(7, 2.8))
    bars = axes.hist(counts, edges, color=BLUE, rwidth=0.85)[2]
    if step == 1 and counts.min() == 0:
        bars[0].set_facecolor(RED)
    axes.set(xlabel=label(msg("Number of neighbours")), ylabel=label(msg("Number of features")))
    axes.set_xlim(edges[0] - step, edges[-1] + step)
    for axis in (axes.xaxis, axes.yaxis):
        axis.set_major_locator(MaxNLocator(integer=True))
    caption = msg(
        "How many neighbours the features have. With very few, the neighbours' average is noisy; "
        "with very many, local patterns are smoothed away."
    )
    return Plot(figure, caption)


def _facts(summary: Summary, names: Texts) -> Table:
    weights, counts = summary.weights, summary.weights.neighbour_counts
    values, sizes = weights.matrix.data, np.bincount(summary.component)[1:]

    def having(count: int) -> list[str] | str:
        return examples(names[counts == count]) if np.ptp(counts) else ""

    rows: list[list[Any]] = [
        [msg("Number of features"), weights.n, ""],
        [msg("Links (two mutual neighbours count twice)"), weights.n_links, ""],
        [
            msg("Linked pairs, % of all"),
            100 * weights.n_links / max(weights.n**2 - weights.n, 1),
            "",
        ],
        [msg("Fewest neighbours"), int(counts.min()), having(counts.min())],
        [msg("Median number of neighbours"), float(np.median(counts)), ""],
        [msg("Most neighbours"), int(counts.max()), having(counts.max())],
        [msg("Islands (no neighbours)"), summary.n_islands, examples(names[counts == 0], 20)],
        [msg("Components (separate groups, islands included)"), summary.n_components, ""],
        [msg("Features in the largest component"), int(sizes[0]), ""],
        [msg("Links without a link back"), summary.one_way_links, ""],
        [msg("Symmetric as stored"), msg("yes") if summary.symmetric else msg("no"), ""],
    ]
    if len(values) and np.ptp(values):
        rows.append([msg("Smallest weight"), float(values.min()), ""])
        rows.append([msg("Largest weight"), float(values.max()), ""])
    return Table([msg("Property"), msg("Value"), msg("Which features")], rows)
