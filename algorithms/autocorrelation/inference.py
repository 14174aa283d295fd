"""The parameters and outputs that the local statistics share."""

from __future__ import annotations

from typing import Any

from ...core.messages import Message, msg
from .. import parameters as p

_MOST_PERMUTATIONS = 999_999_999


def inference_parameters(*, total_randomisation: bool = False, source: bool = True) -> list[Any]:
    """`ALPHA`, `CORRECTION`, `INFERENCE` (with `source`), `PERMUTATIONS` and `SEED`."""
    corrections = (
        msg("Bonferroni (α/n)"),
        msg("False discovery rate"),
        msg("Holm"),
        msg("Šidák"),
        msg("No correction"),
    )
    methods = [msg("Permutations"), msg("Normal approximation (conditional)")]
    if total_randomisation:
        methods.append(msg("Normal approximation (total randomisation)"))
    correction = p.explained(
        p.choice("CORRECTION", msg("Correction for multiple testing"), corrections),
        msg(
            "Every feature is a test, so without a correction pure noise shows clusters too. "
            "Bonferroni keeps the chance of any false cluster under α. The false discovery rate "
            "finds more, and allows a share α of them to be false."
        ),
    )
    inference = p.explained(
        p.choice("INFERENCE", msg("Source of the p-values"), methods),
        msg(
            "Permutations hold for values of any shape. The normal approximation is instant, but "
            "shows false clusters when the values are skewed."
        ),
    )
    permutations = p.integer(
        "PERMUTATIONS", msg("Permutations (0 is automatic)"), 0, 0, _MOST_PERMUTATIONS
    )
    sources = [p.advanced(inference)] if source else []
    return [p.alpha(), correction, *sources, p.advanced(permutations), p.seed()]


def alternative(upper: Message, lower: Message) -> Any:
    """`upper` and `lower` say what each tail of the statistic finds."""
    choice = p.choice(
        "ALTERNATIVE", msg("What to look for"), (msg("Both (two-sided)"), upper, lower)
    )
    tooltip = msg("A one-sided test finds more, but only if you choose the side before you look.")
    return p.added(p.advanced(p.explained(choice, tooltip)))


def population() -> Any:
    return p.explained(
        p.field("POPULATION_FIELD", msg("Population field (for rates)"), optional=True),
        msg(
            "To analyse a rate, choose its count of events as the field, and its population here. "
            "The test then allows for the chance swings of small populations."
        ),
    )


def significance_outputs() -> list[Any]:
    return [
        p.number_output("THRESHOLD", msg("Threshold for the p-values")),
        p.number_output("N_SIGNIFICANT", msg("Number of significant features")),
    ]
