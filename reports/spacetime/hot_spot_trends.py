"""The report on hot spots over time."""

from __future__ import annotations

from collections import Counter

import numpy as np
from matplotlib.colors import ListedColormap

from ...core.arrays import Texts
from ...core.autocorrelation.corrections import Correction, correction_name
from ...core.autocorrelation.significance import ROUNDING, Inference
from ...core.messages import Message, examples, msg
from ...core.spacetime.hot_spot_patterns import FORMER_SHARE, PATTERNS, PERSISTENT_SHARE
from ...core.spacetime.hot_spot_trends import HotSpotTrends
from ...core.spacetime.periods import Periods
from ..blocks import Block, Heading, Paragraph, Plot, Report, Table
from ..plots import BLUE, GREY, RED, label, new_figure
from .series import legend_above
from .time_axis import label_periods

_MOST_ROWS = 1500
_MOST_LABELS = 40


def hot_spot_trends_report(result: HotSpotTrends, periods: Periods, names: Texts) -> Report:
    method = msg(
        "Each period was tested by itself at α = {alpha:g} ({correction}), against its own mean. "
        "The correction covers the units of one period, so over many periods a few chance "
        "results are to be expected.",
        alpha=result.options.alpha,
        correction=correction_name(result.options.correction),
    )
    blocks: list[Block] = [_counts_plot(result, periods), Paragraph(method), _source(result)]
    if result.has_pattern.any():
        blocks += [Heading(msg("Patterns over time")), _patterns(result, names)]
        blocks.append(_histories(result, periods, names))
    blocks += [Heading(msg("Rules of the patterns")), _rules()]
    title = msg("Hot spots of {field} over time", field=result.name)
    return Report(title, _finding(result, periods), blocks)


def _source(result: HotSpotTrends) -> Paragraph:
    if result.options.inference != Inference.PERMUTATION:
        return Paragraph(
            msg("The p-values come from the normal approximation, with no permutations.")
        )
    exact = int(result.spots.exact.sum())
    sentence = msg(
        "Permutation tests made by counting every arrangement, exact to within {bound:.0%}: "
        "{exact}. Made by random draws: {drawn}.",
        bound=ROUNDING,
        exact=exact,
        drawn=int(result.periods_tested.sum()) - exact,
    )
    return Paragraph(sentence)


def _finding(result: HotSpotTrends, periods: Periods) -> list[Message]:
    signs = result.spots.signs
    if not signs.any():
        none = msg(
            "“{field}” has no significant hot or cold spot in any period.", field=result.name
        )
        if result.options.correction in (Correction.FDR, Correction.NONE):
            return [none, msg("Its values may be scattered at random, or their clusters weak.")]
        strict = msg(
            "Its values may be scattered at random, or their clusters too weak for this "
            "correction; the false discovery rate is less strict."
        )
        return [none, strict]
    first, last = np.flatnonzero(np.isfinite(result.spots.z).any(axis=1))[[0, -1]]
    change = msg(
        "Between {first} and {last}, the number of units in hot spots of “{field}” went from "
        "{hot_then} to {hot_now}, and in cold spots from {cold_then} to {cold_now}.",
        first=periods.labels[first],
        last=periods.labels[last],
        field=result.name,
        hot_then=(signs[first] > 0).sum(),
        hot_now=(signs[last] > 0).sum(),
        cold_then=(signs[first] < 0).sum(),
        cold_now=(signs[last] < 0).sum(),
    )
    if not result.has_pattern.any():
        return [change, msg("No unit was significant often or lately enough to have a pattern.")]
    counts = Counter(result.patterns)
    commonest = max(PATTERNS, key=lambda entry: counts[entry.code])
    summary = msg(
        "Among the units that have a pattern over time ({count}), the most common is "
        "“{pattern}” ({times}).",
        count=result.has_pattern.sum(),
        pattern=commonest.label,
        times=counts[commonest.code],
    )
    return [change, summary]


def _counts_plot(result: HotSpotTrends, periods: Periods) -> Plot:
    figure, axes = new_figure(size=(7.5, 3.2))
    tested = np.isfinite(result.spots.z).any(axis=1)
    for code, colour, name in (("HOT", RED, msg("Hot spot")), ("COLD", BLUE, msg("Cold spot"))):
        counts = np.where(tested, (result.spots.classes == code).sum(axis=1), np.nan)
        axes.plot(periods.positions, counts, ".-", color=colour, label=label(name))
    axes.set_ylim(0, max(axes.get_ylim()[1], 1))
    axes.set_ylabel(label(msg("Number of units")))
    axes.yaxis.get_major_locator().set_params(integer=True)
    label_periods(axes, periods)
    legend_above(axes)
    return Plot(figure, msg("The number of units in hot and cold spots in each period."))


def _patterns(result: HotSpotTrends, names: Texts) -> Table:
    members = [(entry, names[result.patterns == entry.code]) for entry in PATTERNS]
    rows = [[e.label, e.code, len(units), examples(units)] for e, units in members if len(units)]
    return Table(
        [msg("Pattern over time"), msg("Code"), msg("Number of units"), msg("Examples")], rows
    )


def _histories(result: HotSpotTrends, periods: Periods, names: Texts) -> Plot:
    signs = np.where(np.isfinite(result.spots.z), result.spots.signs, 2)
    units = np.flatnonzero(result.has_pattern)
    units = units[np.argsort(-result.spots.signs[:, units].sum(axis=0), kind="stable")]
    units = units[:: -(-len(units) // _MOST_ROWS)]
    figure, axes = new_figure(size=(7.5, min(1.2 + 0.14 * len(units), 6.0)))
    # Each period's column reaches to the next period, also across skipped ones.
    edges = np.append(periods.positions, periods.positions[-1] + 1) - 0.5
    colours = ListedColormap([BLUE, "#eeeeee", RED, GREY])
    rows = np.arange(len(units) + 1) - 0.5
    axes.pcolormesh(edges, rows, signs[:, units].T, cmap=colours, vmin=-1.5, vmax=2.5)
    axes.invert_yaxis()
    named = units if len(units) <= _MOST_LABELS else units[:0]
    axes.set_yticks(range(len(named)))
    axes.set_yticklabels([label(str(names[unit])[:30]) for unit in named], fontsize=7)
    label_periods(axes, periods)
    caption = msg(
        "Each row is a unit that has a pattern: red when it was a hot spot, blue when it was a "
        "cold spot, and dark grey when it was not tested."
    )
    return Plot(figure, caption)


def _rules() -> Table:
    rules = (
        msg("Persistent, and its z-score rises more steadily than random drift would."),
        msg(
            "Hot in the last period, and in at least {share:.0%} of all periods.",
            share=PERSISTENT_SHARE,
        ),
        msg("Persistent, but its z-score falls more steadily than random drift would."),
        msg("Hot in one unbroken run up to the last period, and never before."),
        msg("Hot in the last period, for the first time."),
        msg("Hot in the last period, and cold at some earlier time."),
        msg("Hot in the last period, and on and off before."),
        msg(
            "Not significant in the last period, but hot in at least {share:.0%} of all periods "
            "and at least twice.",
            share=FORMER_SHARE,
        ),
    )
    rows = [[entry.label, rule] for entry, rule in zip(PATTERNS, rules)]
    caption = msg(
        "The rules for cold spots mirror these. The three persistent patterns take precedence, and "
        "then a change of sign."
    )
    return Table([msg("Pattern over time"), msg("Rule")], rows, caption)
