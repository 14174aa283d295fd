"""The report on join counts."""

from __future__ import annotations

from ...core.arrays import Ints, Texts
from ...core.autocorrelation.classes import JOIN_CLASSES
from ...core.autocorrelation.join_counts import JoinCounts
from ...core.messages import Message, msg
from ..blocks import Paragraph, PValue, Report, Table
from .marked import strongest
from .significance import only_by_fdr, significance_blocks, verdict, why_empty


def join_report(result: JoinCounts, name: str, names: Texts, neighbours: Ints) -> Report:
    test, members = result.significance, result.members
    finding = [_overall(result, name), verdict(test), *only_by_fdr(test)]
    if not test.n_significant:
        finding.append(why_empty(test))
    kinds = {
        "bb": msg("Both in the category (BB)"),
        "bw": msg("One in, one outside (BW)"),
        "ww": msg("Both outside (WW)"),
    }
    joins = Table(
        [
            msg("Pairs of neighbours"),
            msg("Count"),
            msg("Expected"),
            msg("z-score"),
            msg("p-value (two-sided)"),
        ],
        [[kinds[k], t.value, t.expected, t.z, PValue(t.p_perm)] for k, t in result.tests.items()],
        msg(
            "The p-values come from shuffling the features (permutations: {count:,d}). A link that "
            "runs one way counts as half a pair.",
            count=result.permutations,
        ),
        paper=True,
    )
    columns = [
        (msg("Neighbours in the category"), result.counts[members]),
        (msg("Number of neighbours"), neighbours[members]),
    ]
    method = msg(
        "Only the features in the category are tested. Their p-values are exact: with no pattern, "
        "the number of neighbours in the category is hypergeometric."
    )
    tails = msg("features among their own kind"), msg("features apart from their own kind")
    blocks = [
        *map(Paragraph, finding[3:]),
        joins,
        *strongest(test, JOIN_CLASSES, names[members], columns),
        *significance_blocks(test, tails, method),
    ]
    return Report(msg("Join counts of {field}", field=name), finding[:3], blocks)


def _overall(result: JoinCounts, name: str) -> Message:
    joins = result.tests["bb"]
    evidence = msg(
        "the number of neighbouring pairs among them is {count:,.10g}, where chance would give "
        "about {expected:,.1f} (p {p:p})",
        count=joins.value,
        expected=joins.expected,
        p=joins.p_perm,
    )
    values = {"name": name, "evidence": evidence}
    if joins.p_perm > result.significance.options.alpha:
        return msg("Features with “{name}” show no clear pattern: {evidence}.", **values)
    if joins.value > joins.expected:
        return msg("Features with “{name}” lie together: {evidence}.", **values)
    return msg("Features with “{name}” keep apart: {evidence}.", **values)
