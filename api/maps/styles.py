"""What a map should look like, as plain values. `symbology` turns them into QGIS renderers."""

from __future__ import annotations

import dataclasses
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Literal

import numpy as np

from ...core.arrays import Floats
from ...core.messages import Message, msg
from .conditions import Condition, Null, Where

NOT_SIGNIFICANT = "#eeeeee"
NO_DATA = "#9e9e9e"
ISLAND = "#5c5c5c"
CROWDED = 5000  # Past this many features, outlines would hide the colours.
SEQUENTIAL = ("#ffffcc", "#a1dab4", "#41b6c4", "#2c7fb8", "#253494")
DIVERGING = ("#2166ac", "#67a9cf", "#d1e5f0", "#f7f7f7", "#fddbc7", "#ef8a62", "#b2182b")


@dataclass(frozen=True)
class Category:
    """A stored value and its legend entry."""

    value: str | int
    label: Message | str
    colour: str


@dataclass(frozen=True)
class Rule:
    """A legend entry for the features that meet a condition.

    A `pattern` is drawn in `colour`: on the colour `ground` or, without one, over the other rules.
    On points it is a cross or a ring, and on lines dashes or dots.
    """

    condition: Condition
    label: Message | str
    colour: str
    pattern: Literal["", "hatch", "dots"] = ""
    ground: str = ""
    width: float | None = None


@dataclass(frozen=True)
class Style:
    """A named style: either `categories` of `field`, or `rules`."""

    name: Message | str
    field: str = ""
    categories: tuple[Category, ...] = ()
    rules: tuple[Rule, ...] = ()


@dataclass(frozen=True)
class Look:
    """All that is set on an output layer. The first style is the default.

    `period` names the start and end fields for the temporal controller; the end is exclusive.
    `properties` are JSON values, kept with the layer under `spatialecon/<key>`. `method` says in
    a sentence how the map was made, for its caption; without it the tool's settings do.
    """

    title: Message | str = ""
    styles: Sequence[Style] = ()
    period: tuple[str, str] | None = None
    properties: Mapping[str, Any] = dataclasses.field(default_factory=dict)
    method: Message | str = ""


def classes(name: Message | str, field: str, categories: Sequence[Category]) -> Style:
    """A style for a class field. `ISLAND` and `NODATA` join the legend where they occur."""
    special = (
        Category("ISLAND", msg("No neighbours"), ISLAND),
        Category("NODATA", msg("No data"), NO_DATA),
    )
    return Style(name, field, (*categories, *special))


def no_data(field: str) -> Rule:
    """Joins the legend only where the field has a NULL."""
    return Rule(Null(field), msg("No data"), NO_DATA)


def ranges(
    field: str,
    breaks: Sequence[float],
    colours: Sequence[str],
    labels: Sequence[Message | str] | None = None,
) -> tuple[Rule, ...]:
    """A rule below the first break, between each two, and from the last on; and one for NULL."""
    edges = [float(edge) for edge in breaks]
    above = [Where(field, ">=", edge) for edge in edges]
    below = [Where(field, "<", edge) for edge in edges]
    between = [low & high for low, high in zip(above, below[1:])]
    conditions = [below[0], *between, above[-1]] if edges else [Null(field, is_null=False)]
    rules = [Rule(*entry) for entry in zip(conditions, labels or _range_labels(edges), colours)]
    return (*rules, no_data(field))


def sequential(name: Message | str, field: str, values: Floats) -> Style:
    """Five classes of about equal counts, from light to dark."""
    finite = _finite(values)
    breaks = rounded_breaks(np.quantile(finite, [0.2, 0.4, 0.6, 0.8]), np.ptp(finite))
    breaks = [edge for edge in breaks if finite.min() < edge <= finite.max()]
    picks = np.linspace(0, len(SEQUENTIAL) - 1, len(breaks) + 1).round().astype(int)
    return Style(name, rules=ranges(field, breaks, [SEQUENTIAL[pick] for pick in picks]))


def diverging(name: Message | str, field: str, values: Floats) -> Style:
    """Seven classes around zero: blue below, red above."""
    sizes = np.abs(_finite(values))
    reach = float(np.quantile(sizes, 0.95) or sizes.max() or 1)
    steps = [float(f"{reach * share:.2g}") for share in (0.2, 0.6, 1.0)]
    return Style(name, rules=ranges(field, [-s for s in reversed(steps)] + steps, DIVERGING))


def _finite(values: Floats) -> Floats:
    values = np.asarray(values, dtype=float)
    return values[np.isfinite(values)] if np.isfinite(values).any() else np.zeros(1)


def rounded_breaks(breaks: Floats, spread: float) -> list[float]:
    """Breaks with no more digits than tell them apart."""
    breaks = np.unique(breaks)
    gap = np.diff(breaks).min(initial=spread)
    digits = 1 - int(np.floor(np.log10(gap))) if gap > 0 else 15
    return sorted({round(float(edge), digits) for edge in breaks})


def _range_labels(edges: Sequence[float]) -> list[Message]:
    if not edges:
        return [msg("All values")]
    return [
        msg("below {value:,.12g}", value=edges[0]),
        *(msg("{low:,.12g} to {high:,.12g}", low=a, high=b) for a, b in zip(edges, edges[1:])),
        msg("{value:,.12g} or more", value=edges[-1]),
    ]
