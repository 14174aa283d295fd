"""The report on local variance."""

from __future__ import annotations

from ...core.arrays import Floats, Texts
from ...core.autocorrelation.classes import VARIANCE_CLASSES
from ...core.autocorrelation.losh import Losh
from ...core.messages import Message, msg
from ..blocks import Heading, Paragraph, Report
from .marked import larger_p_blocks, strongest
from .significance import describe_test, only_by_fdr, verdict, why_empty


def losh_report(title: Message, result: Losh, field: str, values: Floats, names: Texts) -> Report:
    test = result.significance
    summary = msg(
        "Of {tested} features, “{field}” is unusually uneven around {uneven}, and unusually even "
        "around {even} ({test}).",
        tested=len(test.p),
        field=field,
        uneven=int((test.classes == "HIGH").sum()),
        even=int((test.classes == "LOW").sum()),
        test=describe_test(test),
    )
    finding = [summary if test.n_significant else verdict(test), *only_by_fdr(test)]
    if not test.n_significant and test.reachable.any():
        finding.append(why_empty(test))
    method = msg("The p-values come from Ord and Getis's chi-square approximation.")
    if result.shuffles:
        method = msg(
            "Each feature is ranked among all features of shuffled maps (permutations: "
            "{count:,d}). That is done for the values and for their residuals, and the larger "
            "p-value is kept.",
            count=result.shuffles,
        )
    meaning = msg(
        "A residual is a feature's value less its neighbours' mean. LOSH is the mean squared "
        "residual of a feature's neighbours, over that of the whole map. It is high where values "
        "scatter, and also along a sharp step, or where large values swing more than small ones."
    )
    columns = [("LOSH", result.statistic), (field, values)]
    tails = msg("uneven neighbourhoods"), msg("even neighbourhoods")
    blocks = [
        *strongest(test, VARIANCE_CLASSES, names, columns),
        Heading(msg("What was tested")),
        Paragraph(meaning),
        *larger_p_blocks(test, tails, method),
    ]
    return Report(title, finding, blocks)
