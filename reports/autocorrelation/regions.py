"""The report on regions."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np
from matplotlib.ticker import MaxNLocator

from ...core.arrays import Floats
from ...core.messages import Message, msg
from ...core.regions import Regions
from ..blocks import Paragraph, Plot, Report, Table
from ..plots import BLUE, RED, label, new_figure

_LISTED = 50


def regions_report(title: Message, result: Regions, fields: Mapping[str, Floats]) -> Report:
    share = float(np.mean(list(result.by_field.values())))
    finding = [
        msg(
            "The number of regions is {count}, with sizes from {least} to {most}; differences "
            "between them make up {share:.0%} of the fields' variance.",
            count=result.count,
            least=int(result.sizes.min()),
            most=int(result.sizes.max()),
            share=max(share, 0),
        ),
        msg("The method draws regions on any map, even of noise, so they are not a test."),
    ]
    if result.is_chosen:
        finding.append(
            msg("Their number was chosen by the Caliński–Harabasz index; try others too.")
        )
    means = [result.means(values) for values in fields.values()]
    table = Table(
        [
            msg("Region"),
            msg("Features in the group"),
            *(msg("Mean of {field}", field=field) for field in fields),
        ],
        [
            [
                str(index + 1),
                int(size),
                *(column[index] for column in means),
            ]
            for index, size in enumerate(result.sizes[:_LISTED])
        ],
        msg("The regions by size, up to the {count} largest.", count=_LISTED),
        paper=True,
    )
    between = msg("Variance between regions, %")
    shares = Table([msg("Field"), between], [[k, 100 * v] for k, v in result.by_field.items()])
    figure, axes = new_figure(size=(6.0, 3.5))
    axes.plot(result.counts, 100 * result.explained, ".-", color=BLUE)
    axes.plot(result.count, 100 * share, "o", color=RED)
    axes.set(xlabel=label(msg("Number of regions")), ylabel=label(between))
    axes.xaxis.set_major_locator(MaxNLocator(integer=True))
    caption = msg("More regions always fit better. A good number is where the curve flattens.")
    advice = msg(
        "Regions can serve as the regimes or groups of a model. Do not build them from its "
        "dependent variable: they differ in it by construction, and the p-values would not hold."
    )
    return Report(title, finding, [table, shares, Plot(figure, caption), Paragraph(advice)])
