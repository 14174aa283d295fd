"""The links of a weights matrix as a line layer."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
import shapely

from ...core.arrays import Floats, Ints, Texts
from ...core.geometry import Shapes
from ...core.messages import InputError, msg
from ...core.weights.matrix import Weights
from ...core.weights.neighbours import link_distances
from ..columns import Column
from .conditions import Where
from .styles import SEQUENTIAL, Look, Rule, Style, no_data, ranges, rounded_breaks

MAX_LINES = 2_000_000
_MUTUAL, _ONE_WAY, _ISLAND = "#2166ac", "#e08214", "#b2182b"
_SHADES = ("#8fbbdd", "#5ba0cf", "#3182bd", "#08519c", "#08306b")
_WIDTHS = (0.15, 0.25, 0.4, 0.6, 0.9)


def link_lines(
    weights: Weights, shapes: Shapes, names: Texts
) -> tuple[np.ndarray, list[Column], Look]:
    """A line from each feature to each of its neighbours, with the fields and the look."""
    if weights.n_links > MAX_LINES:
        raise InputError(
            msg(
                "The layer of links would have {count} lines, and the limit is {limit}. Skip that "
                "output.",
                count=weights.n_links,
                limit=MAX_LINES,
            )
        )
    links = weights.matrix.tocoo()
    # The heaviest lines come last, so that they are drawn on top.
    order = np.argsort(links.data, kind="stable")
    first, second, values = links.row[order], links.col[order], links.data[order]
    back = np.asarray(weights.matrix[second, first]).ravel() if len(order) else values
    start, end = shapes.centroids[first], shapes.centroids[second]
    if shapes.is_geographic:
        end[:, 0] += 360 * np.round((start[:, 0] - end[:, 0]) / 360)
    row_sums = np.bincount(first, values, minlength=weights.n)
    columns = [
        Column("from_id", names[first], msg("Feature")),
        Column("to_id", names[second], msg("Its neighbour")),
        Column("weight", values, msg("Weight as stored")),
        Column("row_weight", values / row_sums[first], msg("Share of the feature's weights")),
        Column("mutual", back > 0, msg("Linked both ways")),
        Column("distance", link_distances(shapes, weights.matrix)[order], msg("Distance")),
    ]
    styles = [_by_direction(len(values), back)]
    if len(values) and np.ptp(values) > 1e-9 * values.max():
        styles.insert(0, _by_weight(values))
    lines = shapely.linestrings(np.stack([start, end], axis=1))
    return lines, columns, Look(msg("Links between neighbours"), styles)


def neighbour_count_style(field: str, counts: Ints) -> Style:
    """Islands in red, then up to five classes of whole numbers."""
    linked = counts[counts > 0] if counts.any() else np.ones(1)
    lows = np.unique(np.ceil(np.quantile(linked, [0, 0.1, 0.35, 0.65, 0.9]))).astype(int).tolist()
    highs = [low - 1 for low in lows[1:]] + [int(linked.max())]
    picks = np.linspace(0, len(SEQUENTIAL) - 1, len(lows)).round().astype(int)
    rules = [] if counts.all() else [Rule(Where(field, "=", 0), msg("No neighbours"), _ISLAND)]
    for low, high, pick in zip(lows, highs, picks):
        label = str(low) if low == high else f"{low}–{high}"
        rules.append(
            Rule(Where(field, ">=", low) & Where(field, "<=", high), label, SEQUENTIAL[pick])
        )
    return Style(msg("Number of neighbours"), rules=(*rules, no_data(field)))


def _by_direction(count: int, back: Floats) -> Style:
    width = 0.3 if count < 10_000 else 0.1
    mutual = Rule(Where("mutual", "=", 1), msg("Linked both ways"), _MUTUAL, width=width)
    one_way = Rule(Where("mutual", "=", 0), msg("Linked one way only"), _ONE_WAY, width=width)
    return Style(msg("Direction"), rules=(mutual,) if back.all() else (mutual, one_way))


def _by_weight(values: Floats) -> Style:
    """The top classes are the narrowest, because a few strong links are what one looks for."""
    quantiles = np.quantile(values, [0.4, 0.7, 0.9, 0.97])
    breaks = [
        b for b in rounded_breaks(quantiles, np.ptp(values)) if values.min() < b <= values.max()
    ]
    picks = np.linspace(0, len(_SHADES) - 1, len(breaks) + 1).round().astype(int)
    rules = ranges("weight", breaks, [_SHADES[pick] for pick in picks])
    widened = (replace(rule, width=_WIDTHS[pick]) for rule, pick in zip(rules, picks))
    return Style(msg("Weight as stored"), rules=tuple(widened))
