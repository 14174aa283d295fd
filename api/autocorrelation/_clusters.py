"""What the local statistics share: their options, fields and result."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace
from enum import IntEnum
from typing import Any

from ...core.autocorrelation.significance import Inference, Significance
from ...core.messages import msg
from ...core.tables.sample import Sample
from ...core.weights.matrix import Weights
from ...reports.blocks import Report
from ..columns import Column
from ..maps.styles import Look
from ..result import Output, Result

PERMUTATIONS = (0, 999_999_999)


class ConditionalInference(IntEnum):
    """For the statistics to which total randomisation does not apply."""

    PERMUTATION = Inference.PERMUTATION
    NORMAL_CONDITIONAL = Inference.NORMAL_CONDITIONAL


def significance_columns(prefix: str, test: Significance) -> list[Column]:
    return [
        Column(f"{prefix}_p", test.p, msg("p-value (two-sided)")),
        Column(f"{prefix}_padj", test.adjusted, msg("Corrected p-value")),
        Column(f"{prefix}_class", test.classes, msg("Cluster class"), is_class=True),
        Column(f"{prefix}_type", test.types, msg("Class if significant"), is_class=True),
    ]


def cluster_result(
    sample: Sample,
    weights: Weights | None,
    columns: Sequence[Column],
    look: Look,
    report: Callable[[], Report],
    details: Any,
) -> Result:
    # So that the explorer shows the neighbours that the result rests on.
    used = ["" if weights is None else weights.source, sample.id_field, int(sample.standardise)]
    look = replace(look, properties={**look.properties, "weights": used})
    test = details.significance
    numbers = {"threshold": test.threshold, "n_significant": test.n_significant}
    return Result({"output": Output.layer(sample, columns, look)}, report, numbers, details=details)
