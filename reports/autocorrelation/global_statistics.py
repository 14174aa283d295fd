"""The report on global autocorrelation."""

from __future__ import annotations

import numpy as np

from ...core.arrays import Floats, Texts
from ...core.autocorrelation.global_statistics import GlobalAutocorrelation, GlobalTest
from ...core.autocorrelation.local_moran import moran_quadrants
from ...core.messages import Message, msg
from ..blocks import Block, Heading, Paragraph, Plot, PValue, Report, Table
from ..plots import GREY, RED, label, new_figure
from .scatterplot import moran_scatterplot
from .subject import rate_doubt

_MOST_OUTLIERS = 15


def global_report(
    result: GlobalAutocorrelation,
    field: str,
    values: Floats,
    scores: Floats,
    lag: Floats,
    names: Texts,
    looks_like_a_rate: bool = False,
) -> Report:
    """`scores` and `lag` are the scatterplot's axes."""
    quadrants = moran_quadrants(scores, lag)
    conventions = msg(
        "All p-values are two-sided. The permutation p of GeoDa and PySAL, and the default p of "
        "R's spdep, are one-sided, and so about half of these. The z-scores use the variance "
        "under randomisation. G and gamma depend on the variable's zero, and G never uses "
        "row-standardised weights."
    )
    blocks = [
        moran_scatterplot(scores, lag, field, codes=quadrants, names=names),
        Heading(msg("Global statistics")),
        _statistics(result),
        Paragraph(conventions),
        _shuffles(result),
        *_outliers(field, values, scores, quadrants, names),
    ]
    title = msg("Global autocorrelation of {field}", field=field)
    finding = _finding(result, field)
    if looks_like_a_rate and result.moran.p_perm <= result.alpha:
        finding.append(rate_doubt(field))
    return Report(title, finding, blocks)


def _finding(result: GlobalAutocorrelation, field: str) -> list[Message]:
    moran = result.moran
    if moran.p_perm > result.alpha:
        verdict = msg(
            "Over the whole map, the pattern of “{field}” cannot be told from a random one. Local "
            "clusters may still exist.",
            field=field,
        )
    elif moran.value > np.median(result.moran_draws):
        verdict = msg(
            "“{field}” is clustered: neighbours are more alike than chance would make them.",
            field=field,
        )
    else:
        verdict = msg(
            "“{field}” is dispersed: neighbours differ more than chance would make them.",
            field=field,
        )
    numbers = msg(
        "Moran's I is {value:.3f}, where a random map would give about {expected:.3f} (permutation "
        "p {p:p}).",
        value=moran.value,
        expected=moran.expected,
        p=moran.p_perm,
    )
    return [verdict, numbers]


def _statistics(result: GlobalAutocorrelation) -> Table:
    alike, unlike = msg("neighbours are alike"), msg("neighbours differ")
    linked = (
        msg("high values have high or many neighbours"),
        msg("high values have low or few neighbours"),
    )
    wording = {
        "moran": (msg("Moran's I"), alike, unlike),
        "geary": (msg("Geary's C"), unlike, alike),
        "getis_ord": (msg("Getis–Ord G"), *linked),
        "gamma": (msg("Gamma (cross-product)"), *linked),
    }

    def row(test: GlobalTest, title: Message, above: Message, below: Message) -> list[object]:
        reading = above if test.z > 0 else below
        if not test.p_perm <= result.alpha:
            reading = msg("not computed") if np.isnan(test.value) else msg("not significant")
        p_values = PValue(test.p_value), PValue(test.p_perm)
        return [title, test.value, test.expected, test.z, *p_values, reading]

    headers = [
        msg("Statistic"),
        msg("Value"),
        msg("Expected by chance"),
        msg("z-score"),
        msg("p (normal)"),
        msg("p (permutation)"),
        msg("What it shows"),
    ]
    caption = msg(
        "The number of permutations is {count}, so the smallest permutation p-value is "
        "{floor:.2g}.",
        count=len(result.moran_draws),
        floor=min(2 / (len(result.moran_draws) + 1), 1),
    )
    return Table(headers, [row(test, *wording[key]) for key, test in result.tests.items()], caption)


def _shuffles(result: GlobalAutocorrelation) -> Plot:
    figure, axes = new_figure(size=(7, 2.6))
    draws, observed = result.moran_draws, result.moran.value
    # Draws that are all equal would leave the bars no width.
    margin = 1e-6 * max(np.abs(draws).max(), 1e-3)
    edges = np.linspace(draws.min() - margin, draws.max() + margin, 41)
    axes.hist(draws, edges, color=GREY, label=label(msg("Shuffled maps")))
    axes.axvline(observed, color=RED, linewidth=2, label=label(msg("This map")))
    axes.set(xlabel=label(msg("Moran's I")), yticks=[])
    axes.spines["left"].set_visible(False)
    axes.legend(loc="lower center", bbox_to_anchor=(0.5, 1), ncol=2, frameon=False, fontsize=9)
    caption = msg(
        "Moran's I after the same values were shuffled among the features. The further the red "
        "line is from the grey heap, the less chance explains the map."
    )
    return Plot(figure, caption)


def _outliers(
    field: str, values: Floats, scores: Floats, quadrants: Texts, names: Texts
) -> list[Block]:
    count = int((np.abs(scores) > 2).sum())
    rows = np.argsort(-np.abs(scores), kind="stable")[: min(count, _MOST_OUTLIERS)]
    if not count:
        return []
    table = Table(
        [msg("Feature"), field, msg("Standardised value"), msg("Moran quadrant")],
        [[str(names[row]), values[row], scores[row], str(quadrants[row])] for row in rows],
        msg(
            "Values more than two standard deviations from the mean weigh most in the result. "
            "Shown: {shown} of {count}.",
            shown=len(rows),
            count=count,
        ),
    )
    return [Heading(msg("Extreme values")), table]
