"""The report on Lee's L."""

from __future__ import annotations

from ...core.arrays import Texts
from ...core.autocorrelation.classes import LEE_CLASSES
from ...core.autocorrelation.lee import Lee
from ...core.messages import Message, msg
from ..blocks import Heading, Paragraph, Plot, PValue, Report, Table
from ..plots import GREY, INK, label, new_figure
from .marked import larger_p_blocks, strongest
from .significance import describe_test, only_by_fdr, verdict, why_empty


def lee_report(title: Message, result: Lee, fields: tuple[str, str], names: Texts) -> Report:
    test = result.significance
    counts = {entry.code: int((test.classes == entry.code).sum()) for entry in LEE_CLASSES}
    local = msg(
        "Of {tested} features, the neighbours are unusually high in both fields around {HH}, low "
        "in both around {LL}, and high in one but low in the other around {mixed} ({test}).",
        tested=len(test.p),
        HH=counts["HH"],
        LL=counts["LL"],
        mixed=counts["HL"] + counts["LH"],
        test=describe_test(test),
    )
    finding = [*_overall(result, fields), local if test.n_significant else verdict(test)]
    finding += only_by_fdr(test)
    if test.smallest_p > test.threshold or test.reachable.mean() < 0.5:
        finding.append(why_empty(test))
    table = Table(
        [msg("Lee's L"), msg("Expected"), msg("p-value (two-sided)"), msg("Correlation")],
        [[result.value, result.expected, PValue(result.p), result.pearson]],
        msg(
            "The pairs of values are shuffled together (permutations: {count:,d}). That keeps "
            "their ordinary correlation, so the test asks only whether they form a spatial "
            "pattern.",
            count=result.permutations,
        ),
        paper=True,
    )
    null = msg(
        "Each field is tested by itself against a map with no pattern, and a feature's p-value is "
        "the larger of the two. A cluster in one field alone is therefore not marked, but clusters "
        "of two unrelated fields can overlap by chance."
    )
    blocks = [
        *map(Paragraph, finding[3:]),
        table,
        *strongest(test, LEE_CLASSES, names, [(msg("Local Lee's L"), result.local)]),
        _plot(result, fields),
        Heading(msg("What was tested")),
        Paragraph(null),
        *larger_p_blocks(test, (msg("hot spots"), msg("cold spots"))),
    ]
    return Report(title, finding[:3], blocks)


def _overall(result: Lee, fields: tuple[str, str]) -> list[Message]:
    values = {"field": fields[0], "second": fields[1], "value": result.value, "p": result.p}
    # An L nearer to zero than a shuffled map's is significant, but is no shared pattern.
    stronger = (result.value - result.expected) * result.value > 0
    if result.p > result.significance.options.alpha or not stronger:
        return [
            msg(
                "“{field}” and “{second}” share no more of a spatial pattern than shuffled maps "
                "do (Lee's L = {value:.2f}, p {p:p}).",
                **values,
            )
        ]
    if result.value > 0:
        summary = msg(
            "On this map, neighbourhoods high in “{field}” tend to be high in “{second}” (Lee's "
            "L = {value:.2f}, p {p:p}).",
            **values,
        )
    else:
        summary = msg(
            "On this map, neighbourhoods high in “{field}” tend to be low in “{second}” (Lee's "
            "L = {value:.2f}, p {p:p}).",
            **values,
        )
    caveat = msg(
        "That does not show a link, since unrelated fields often pass this test if either is "
        "clustered: test the link with “Spatial regression”."
    )
    return [summary, caveat]


def _plot(result: Lee, fields: tuple[str, str]) -> Plot:
    figure, axes = new_figure(size=(5.5, 4.5))
    codes = result.significance.classes
    axes.plot(*result.lags[:, codes == "NS"], ".", color=GREY, alpha=0.6)
    for entry in LEE_CLASSES:
        if (marked := codes == entry.code).any():
            axes.plot(*result.lags[:, marked], "o", color=entry.colour, label=label(entry.label))
    if (codes != "NS").any():
        axes.legend(loc="upper left" if result.value > 0 else "upper right")
    for line in (axes.axhline, axes.axvline):
        line(0, color=INK, linewidth=0.8)
    first, second = (label(msg("Spatial lag of {field}", field=field)) for field in fields)
    axes.set(xlabel=first, ylabel=second)
    caption = msg(
        "Each dot is a feature's neighbours, in standard deviations of the two fields. Local L is "
        "the product of its coordinates."
    )
    return Plot(figure, caption)
