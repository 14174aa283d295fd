"""The parameters and outputs that the local statistics share."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...core.messages import msg
from .. import parameters as p

if TYPE_CHECKING:
    from ...core.autocorrelation.significance import InferenceOptions, Significance
    from ...api.columns import Column
    from ..run import Run

_MOST_PERMUTATIONS = 999_999_999


def inference_parameters(*, total_randomisation: bool = False) -> list[Any]:
    """`ALPHA`, `CORRECTION`, `INFERENCE`, `PERMUTATIONS` and `SEED`."""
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
            "Permutations hold for any data. The normal approximation is instant, but shows "
            "false clusters when the values are skewed."
        ),
    )
    permutations = p.integer(
        "PERMUTATIONS", msg("Permutations (0 is automatic)"), 0, 0, _MOST_PERMUTATIONS
    )
    return [p.alpha(), correction, p.advanced(inference), p.advanced(permutations), p.seed()]


def read_inference(run: Run) -> InferenceOptions:
    from ...core.autocorrelation.corrections import Correction
    from ...core.autocorrelation.significance import Inference, InferenceOptions

    return InferenceOptions(
        run.number("ALPHA"),
        Correction(run.choice("CORRECTION")),
        Inference(run.choice("INFERENCE")),
        run.integer("PERMUTATIONS"),
        run.integer("SEED"),
    )


def significance_outputs() -> list[Any]:
    return [
        p.number_output("THRESHOLD", msg("Threshold for the p-values")),
        p.number_output("N_SIGNIFICANT", msg("Number of significant features")),
    ]


def significance_numbers(test: Significance) -> dict[str, Any]:
    return {"THRESHOLD": test.threshold, "N_SIGNIFICANT": test.n_significant}


def significance_columns(prefix: str, test: Significance) -> list[Column]:
    from ...api.columns import Column

    return [
        Column(f"{prefix}_p", test.p, msg("p-value (two-sided)")),
        Column(f"{prefix}_padj", test.adjusted, msg("Corrected p-value")),
        Column(f"{prefix}_class", test.classes, msg("Cluster class"), is_class=True),
        Column(f"{prefix}_type", test.types, msg("Class if significant"), is_class=True),
    ]
