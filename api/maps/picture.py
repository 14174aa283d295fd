"""An output's default style as a picture for its report."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...core.messages import msg
from ...core.tables.dataset import Dataset
from ...reports.blocks import Plot
from ...reports.classed_map import MapClass, classed_map
from ..columns import Column
from .conditions import Columns, Null, Where
from .styles import Look, Rule, Style

_ONLY_IF_PRESENT = ("ISLAND", "NODATA")


def picture(dataset: Dataset, columns: Sequence[Column], look: Look) -> Plot | None:
    """None when there is nothing to draw. Of a layer with periods, the last one is drawn."""
    if not look.styles or not dataset.is_spatial or not len(dataset):
        return None
    values = {column.name: column.array for column in columns}
    rows, title = np.arange(len(dataset)), look.title or look.styles[0].name
    caption = look.method or msg("{title}.", title=title)
    if look.period:
        starts = values[look.period[0]]
        if not starts.count():
            return None
        rows = np.flatnonzero((starts == starts.compressed().max()).filled(False))
        dataset = dataset.take(rows)
        caption = msg(
            "{first} {second}", first=caption, second=msg("The map shows the last period.")
        )
    placed = np.flatnonzero(dataset.has_geometry)
    if not len(placed):
        return None
    shown = {name: column[rows[placed]] for name, column in values.items()}
    classes = _classes(look.styles[0], shown)
    return Plot(classed_map(dataset.shapes(placed), classes), caption)


def _classes(style: Style, columns: Columns) -> list[MapClass]:
    by_value = [Rule(Where(style.field, "=", c.value), c.label, c.colour) for c in style.categories]
    classes = []
    for rule in by_value or style.rules:
        members, test = rule.condition.holds(columns), rule.condition
        is_gap = isinstance(test, Null) or getattr(test, "value", None) in _ONLY_IF_PRESENT
        if members.any() or not is_gap:
            ground, ink = (rule.ground, rule.colour) if rule.pattern else (rule.colour, "")
            classes.append(
                MapClass(rule.label, members, ground, rule.pattern, ink, bool(rule.width))
            )
    return classes
