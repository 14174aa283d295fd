"""The styles of cluster, hot spot and significance maps."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Any, Literal

from ...core.autocorrelation.classes import (
    GEARY_CLASSES,
    HOT_SPOT_CLASSES,
    JOIN_CLASSES,
    LEE_CLASSES,
    MORAN_CLASSES,
    VARIANCE_CLASSES,
    ClusterClass,
)
from ...core.autocorrelation.corrections import Correction, correction_name
from ...core.autocorrelation.hot_spots import BIN_LEVELS
from ...core.autocorrelation.significance import InferenceOptions, Significance
from ...core.messages import Message, msg
from .conditions import Columns, Condition, Where
from .styles import (
    DIVERGING,
    ISLAND,
    NO_DATA,
    NOT_SIGNIFICANT,
    Category,
    Rule,
    Style,
    classes,
    no_data,
)

_GREENS = ("#00682a", "#41ab5d", "#c7e9c0")
_WHITE, _NAVY, _OUT_OF_REACH = "#ffffff", "#061f45", "#fff7bc"

STATISTICS = {
    "moran": ("li", MORAN_CLASSES),
    "getis_ord": ("gi", HOT_SPOT_CLASSES),
    "geary": ("lc", GEARY_CLASSES),
    "joins": ("jc", JOIN_CLASSES),
    "lee": ("lee", LEE_CLASSES),
    "losh": ("losh", VARIANCE_CLASSES),
}
"""Each local statistic's field prefix and classes."""

# The customary red and blue are one grey in print, so low values also get dots.
_TEXTURES: dict[str, tuple[Literal["hatch", "dots"], str]] = {
    "LL": ("dots", _NAVY),
    "COLD": ("dots", _NAVY),
    "BW": ("dots", _NAVY),
    "LH": ("dots", _WHITE),
    "NEG": ("hatch", _NAVY),
}


def class_rule(
    entry: ClusterClass, condition: Condition, label: Message, weak: bool = False
) -> Rule:
    """Weak evidence is a pattern on white: a paler fill would pass for a spatial outlier."""
    pattern, ink = _TEXTURES.get(entry.code, ("hatch", ""))
    if weak:
        return Rule(condition, label, entry.colour, pattern, _WHITE)
    if ink:
        return Rule(condition, label, ink, pattern, entry.colour)
    return Rule(condition, label, entry.colour)


def cluster_style(statistic: str, options: InferenceOptions, columns: Columns) -> Style:
    """The verdicts, what passes only the false discovery rate, and what could never pass."""
    prefix, entries = STATISTICS[statistic]
    verdict, kind, tier, reach = (f"{prefix}_{end}" for end in ("class", "type", "tier", "reach"))
    test, failed = correction_name(options.correction), Where(verdict, "=", "NS")
    strong = [
        class_rule(e, Where(verdict, "=", e.code), msg("{kind}, {test}", kind=e.label, test=test))
        for e in entries
    ]
    weak = [
        class_rule(
            entry,
            failed & Where(tier, ">=", 2) & Where(kind, "=", entry.code),
            msg("{kind}, only by false discovery rate", kind=entry.label),
            weak=True,
        )
        for entry in entries
    ]
    rest = failed & Where(tier, "<", 2)
    never = msg("Could never pass (few neighbours or many ties)")
    plain = msg("Not significant at α = {alpha}", alpha=options.alpha)
    if options.sides == 1:
        plain = msg("Not significant at α = {alpha}, one-sided", alpha=options.alpha)
    others = [
        Rule(rest & Where(reach, "=", 0), never, _OUT_OF_REACH, width=0.35),
        Rule(rest & Where(reach, "=", 1), plain, NOT_SIGNIFICANT),
        Rule(Where(verdict, "=", "ISLAND"), msg("No neighbours"), ISLAND),
        Rule(Where(verdict, "=", "NODATA"), msg("No data"), NO_DATA),
    ]
    rules = []
    for rule in (*strong, *weak, *others):
        count = int(rule.condition.holds(columns).sum())
        if count or (rule in strong[:2] and options.sides == 2):
            label = msg("{label}: {count:,d}", label=rule.label, count=count)
            rules.append(replace(rule, label=label))
    name = msg("Hot spots") if statistic == "getis_ord" else msg("Clusters")
    return Style(name, rules=tuple(rules))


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
