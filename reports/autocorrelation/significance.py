"""The parts of a report that say how local statistics were tested, and what that left."""

from __future__ import annotations

import numpy as np

from ...core.autocorrelation.corrections import Correction, correction_name, threshold
from ...core.autocorrelation.significance import ROUNDING, Alternative, Draws, Significance
from ...core.messages import Message, msg, plural
from ..blocks import Block, Bullets, Heading, Paragraph, PValue, Table


def describe_test(test: Significance) -> Message:
    values = {"alpha": test.options.alpha, "correction": correction_name(test.options.correction)}
    if test.options.sides == 1:
        return msg("one-sided, α = {alpha}, {correction}", **values)
    return msg("α = {alpha}, {correction}", **values)


def verdict(test: Significance) -> Message:
    values = {"tested": len(test.p), "test": describe_test(test)}
    if not test.n_significant:
        return msg("No feature is significant, out of {tested} tested ({test}).", **values)
    return plural(
        "{n} feature is significant, out of {tested} tested ({test}).",
        "{n} features are significant, out of {tested} tested ({test}).",
        test.n_significant,
        **values,
    )


def only_by_fdr(test: Significance) -> list[Message]:
    count = int((test.passing(Correction.FDR) & ~test.significant).sum())
    sentence = plural(
        "There is weaker evidence for {n} feature, which passes only the milder test of the false "
        "discovery rate.",
        "There is weaker evidence for {n} features, which pass only the milder test of the false "
        "discovery rate.",
        count,
    )
    return [sentence] if count else []


def why_empty(test: Significance) -> Message:
    """The likeliest reason for a map with nothing on it."""
    if test.smallest_p > test.threshold:
        return msg(
            "That says little, because too few permutations were drawn to reach the threshold: "
            "set them to 0 (automatic)."
        )
    if test.reachable.mean() < 0.5:
        return msg(
            "That says little, because most features have too few neighbours or too many ties "
            "ever to pass: try weights with more neighbours."
        )
    return msg(
        "Without a correction the count would be {count}, and chance alone gives about "
        "{expected:.0f}.",
        count=test.count(Correction.NONE),
        expected=test.options.alpha * len(test.p),
    )


def significance_blocks(
    test: Significance, tails: tuple[Message, Message], method: Message | None = None
) -> list[Block]:
    """`tails` name what the upper and the lower tail find; `method` is for a test without draws."""
    sides = msg(
        "Every p-value here is two-sided. GeoDa and PySAL report the smaller tail alone, so their "
        "permutation p-values are half of these, and their default maps apply no correction."
    )
    if test.options.sides == 1:
        sides = msg(
            "Every local p-value here is one-sided: the test looks only for {sought}. That is "
            "valid only if the side was chosen before seeing the map.",
            sought=tails[test.options.alternative == Alternative.LOWER],
        )
    return [
        Heading(msg("How much depends on the correction")),
        _corrections(test),
        Heading(msg("How the p-values were found")),
        Bullets(
            [
                method
                or msg("The p-values come from the normal approximation, with no permutations.")
            ]
            if test.draws is None
            else _draws(test.draws)
        ),
        Paragraph(sides),
    ]


def _corrections(test: Significance) -> Table:
    alpha, chosen = test.options.alpha, test.options.correction
    shown = list(dict.fromkeys([Correction.NONE, Correction.FDR, Correction.BONFERRONI, chosen]))
    rows = []
    for correction in shown:
        cut_off = threshold(test.p, alpha, correction)
        count = msg("too few permutations") if test.smallest_p > cut_off else test.count(correction)
        rows.append([correction_name(correction), PValue(cut_off), count])
    return Table(
        [
            msg("Correction for multiple testing"),
            msg("Threshold for the p-values"),
            msg("Number of significant features"),
        ],
        rows,
        msg(
            "The verdicts use the row in bold. Without a correction, chance alone marks about "
            "{expected:.0f} of these features.",
            expected=alpha * len(test.p),
        ),
        [shown.index(chosen)],
    )


def _draws(draws: Draws) -> list[Message]:
    drawn = draws.counts[draws.counts > 0]
    facts = []
    if len(drawn):
        facts.append(
            msg(
                "Permutations drawn for a feature: up to {most:,d}. Its own value stays in place, "
                "and its neighbours are drawn from all the others.",
                most=int(drawn.max()),
            )
        )
    if draws.smallest_p:
        facts.append(
            msg(
                "The smallest p-value that so many permutations can give is {smallest:.3g}.",
                smallest=min(draws.smallest_p, 1),
            )
        )
    if len(drawn) and drawn.min() < drawn.max():
        facts.append(
            msg(
                "Drawing stopped early where the p-value was already precise; the median number "
                "of permutations is {median:,d}.",
                median=int(np.median(drawn)),
            )
        )
    if len(drawn) < len(draws.counts):
        facts.append(
            msg(
                "Features with an exact p-value, from counting every arrangement: {count}.",
                count=len(draws.counts) - len(drawn),
            )
        )
    if draws.rounded.any():
        facts.append(
            msg(
                "The counting needs no seed. It rounds the values to a fine grid, which can make a "
                "p-value up to {bound:.0%} too large, but never too small. A p-value far under the "
                "threshold is an upper limit.",
                bound=ROUNDING,
            )
        )
    if draws.overruled.any():
        facts.append(
            msg(
                "Features that instead have the larger, approximate p-value from the counts that "
                "their neighbours' populations would give: {count}.",
                count=int(draws.overruled.sum()),
            )
        )
    if draws.approximated.any():
        facts.append(
            msg(
                "The number of permutations was capped to save time. Features more extreme than "
                "all of them, whose p-value comes from Skovgaard's saddlepoint approximation: "
                "{count}.",
                count=int(draws.approximated.sum()),
            )
        )
    if np.isfinite(draws.approximation_error):
        facts.append(
            msg(
                "As a check, it was applied to the most extreme features that the permutations did "
                "measure. Nine in ten agreed within a factor of {factor:.2f}.",
                factor=draws.approximation_error,
            )
        )
    facts.append(
        msg(
            "Features that cannot reach the threshold under any arrangement, for having too few "
            "neighbours or too many tied values: {count}.",
            count=int(draws.unreachable.sum()),
        )
    )
    if len(drawn):
        facts.append(
            msg(
                "Features so near the threshold that another seed could change their verdict "
                "(within Monte Carlo error): {count}. More permutations make them fewer.",
                count=int((draws.uncertain & ~draws.rounded).sum()),
            )
        )
    if undecided := int((draws.uncertain & draws.rounded).sum()):
        facts.append(
            msg(
                "Features too near the threshold for the finest grid to tell, which were left as "
                "not significant: {count}.",
                count=undecided,
            )
        )
    return facts
