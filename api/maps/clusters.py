"""The styles of cluster, hot spot and significance maps."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from ...core.autocorrelation.classes import MORAN_CLASSES, ClusterClass
from ...core.autocorrelation.corrections import Correction
from ...core.autocorrelation.hot_spots import BIN_LEVELS
from ...core.autocorrelation.significance import InferenceOptions, Significance
from ...core.messages import Message, msg
from .conditions import Where
from .styles import DIVERGING, NOT_SIGNIFICANT, Category, Rule, Style, classes, no_data

_GREENS = ("#00682a", "#41ab5d", "#c7e9c0")


def class_style(name: Message, field: str, entries: Sequence[ClusterClass]) -> Style:
    rest = Category("NS", msg("Not significant"), NOT_SIGNIFICANT)
    return classes(name, field, [*(Category(*entry) for entry in entries), rest])


def quadrant_style(field: str) -> Style:
    """Every feature by its quarter of the Moran scatterplot, significant or not."""
    entries = [Category(*entry) for entry in MORAN_CLASSES]
    return classes(msg("Moran quadrants (untested)"), field, entries)


def bin_style(field: str) -> Style:
    """Hot and cold spots by the corrected level that they pass."""

    def label(code: int) -> Message:
        if not code:
            return msg("Not significant")
        level = BIN_LEVELS[abs(code) - 1]
        if code > 0:
            return msg("Hot spot, corrected p ≤ {level:.2f}", level=level)
        return msg("Cold spot, corrected p ≤ {level:.2f}", level=level)

    rules = [
        Rule(Where(field, "=", code), label(code), DIVERGING[code + 3]) for code in range(3, -4, -1)
    ]
    return Style(msg("Confidence levels"), rules=(*rules, no_data(field)))


def significance_style(prefix: str, options: InferenceOptions) -> Style:
    """By the fields `<prefix>_p`, `_padj` and `_type`: strong, significant, and nominal only."""
    p, adjusted, kind = f"{prefix}_p", f"{prefix}_padj", f"{prefix}_type"
    alpha, strict = options.alpha, options.alpha / 5
    corrected = options.correction != Correction.NONE

    def passing(level: float) -> Message:
        if corrected:
            return msg("Corrected p ≤ {level:.3g}", level=level)
        return msg("Uncorrected p ≤ {level:.3g}", level=level)

    bands = [
        (Where(adjusted, "<=", strict), passing(strict)),
        (Where(adjusted, ">", strict) & Where(adjusted, "<=", alpha), passing(alpha)),
    ]
    if corrected:
        nominal = msg("p ≤ {level:.3g} only without the correction", level=alpha)
        bands.append((Where(adjusted, ">", alpha) & Where(p, "<=", alpha), nominal))
    rules = [
        Rule(condition & Where(kind, "<>", "NS"), label, colour)
        for (condition, label), colour in zip(bands, _GREENS)
    ]
    rest = Rule(
        Where(p, ">", alpha) | Where(kind, "=", "NS"), msg("Not significant"), NOT_SIGNIFICANT
    )
    return Style(msg("Significance"), rules=(*rules, rest, no_data(p)))


def cluster_properties(statistic: str, field: str, test: Significance) -> dict[str, Any]:
    """What the explorer needs to restyle a result for another α or correction."""
    return {
        "statistic": statistic,
        "alpha": test.options.alpha,
        "correction": int(test.options.correction),
        "field": field,
        "tested": len(test.p),
        "smallest_p": test.smallest_p,
    }
