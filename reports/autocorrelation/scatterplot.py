"""The Moran scatterplot."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ...core.arrays import Floats, Ints, Texts
from ...core.autocorrelation.classes import MORAN_CLASSES, ClusterClass
from ...core.messages import msg
from ..blocks import Plot, Text
from ..plots import BLUE, GREY, INK, label, new_figure

_OUTLYING = 2
_MOST_LABELS = 8
_CROWDED = 3000
_GRID = 400


def moran_scatterplot(
    scores: Floats,
    lag: Floats,
    field: Text,
    *,
    lag_field: Text | None = None,
    codes: Texts | None = None,
    classes: Sequence[ClusterClass] = MORAN_CLASSES,
    names: Sequence[str] | Texts | None = None,
) -> Plot:
    """Standardised values against their lag, coloured by `codes`; a code not in `classes` is grey.

    Points beyond two standard deviations are ringed, and the farthest get their `names`.
    """
    figure, axes = new_figure(size=(7.0, 5.0))
    size = float(np.clip(60 / len(scores) ** 0.4, 1.5, 5.5))
    dots = {"linestyle": "", "marker": "o", "markersize": size, "markeredgewidth": 0}
    cells = _cells(scores, lag)
    layers: list[tuple[Any, str, Text]] = [(np.ones(len(scores), dtype=bool), BLUE, "")]
    if codes is not None:
        layers = [(codes == entry.code, entry.colour, entry.label) for entry in classes]
        rest = ~np.any([chosen for chosen, _, _ in layers], axis=0)
        layers.append((rest, GREY, msg("Not significant")))
    for chosen, colour, text in layers:
        if chosen.any():
            rows = _thinned(np.flatnonzero(chosen), cells)
            depth = {"alpha": 0.6, "zorder": 2} if colour in (GREY, BLUE) else {"zorder": 3}
            axes.plot(scores[rows], lag[rows], color=colour, label=label(text), **dots, **depth)
    for draw in (axes.axhline, axes.axvline):
        draw(0, color=GREY, linewidth=0.8, zorder=1)

    slope = float(scores @ (lag - lag.mean()) / (scores @ scores))
    ends = np.array([scores.min(), scores.max()])
    line = label(msg("Slope {slope:.3f}", slope=slope))
    axes.plot(ends, lag.mean() + slope * ends, color=INK, linewidth=1.2, label=line, zorder=4)
    _mark_outliers(axes, scores, lag, names, size)
    axes.set_xlabel(label(msg("{field}, standardised", field=field)))
    axes.set_ylabel(label(msg("Spatial lag of {field}", field=lag_field or field)))
    legend = axes.legend(
        loc="upper center", bbox_to_anchor=(0.5, -0.13), ncol=2, frameon=False, fontsize=9
    )
    for handle in legend.get_lines():
        handle.set_markersize(6)
    caption = msg(
        "Moran scatterplot. Each dot is a feature: its own value against that of its neighbours. "
        "Upper right and lower left, they are on the same side of the mean. When rows of the "
        "weights sum to one, the line's slope is Moran's I."
    )
    return Plot(figure, caption)


def _cells(scores: Floats, lag: Floats) -> Ints:
    """Each point's place on a grid that is finer than the dots."""
    column, row = (((v - v.min()) * (_GRID / (np.ptp(v) or 1))).astype(int) for v in (scores, lag))
    return column * (_GRID + 1) + row


def _thinned(rows: Ints, cells: Ints) -> Ints:
    """One point per cell: the same picture, at a cost that does not grow with the layer."""
    if len(rows) <= _CROWDED:
        return rows
    kept = np.full((_GRID + 1) ** 2, -1)
    kept[cells[rows]] = rows
    return kept[kept >= 0]


def _mark_outliers(
    axes: Any, scores: Floats, lag: Floats, names: Sequence[str] | Texts | None, size: float
) -> None:
    # Weights that do not sum to one stretch the lag, so it is then measured by its own spread.
    distance = np.maximum(np.abs(scores), np.abs(lag) / max(lag.std(), 1))
    rows = np.flatnonzero(distance > _OUTLYING)
    if not len(rows):
        return
    text = label(msg("Beyond two standard deviations"))
    if len(scores) > _CROWDED:  # Thousands of rings would hide the colours.
        for edge in (-_OUTLYING, _OUTLYING):
            if scores.min() < edge < scores.max():
                axes.axvline(edge, color=INK, linewidth=0.6, linestyle=":", label=text)
                text = ""
    else:
        rings = {"markerfacecolor": "none", "markeredgecolor": INK, "markeredgewidth": 0.5}
        axes.plot(scores[rows], lag[rows], "o", markersize=size + 2, label=text, zorder=3, **rings)
    if names is None:
        return
    placed: list[Floats] = []
    spans = np.array([np.ptp(scores), np.ptp(lag) or 1])
    for row in rows[np.argsort(-distance[rows])[:50]]:
        point = np.array([scores[row], lag[row]])
        crowded = any((np.abs(point - other) < spans * (0.14, 0.045)).all() for other in placed)
        if not crowded and len(placed) < _MOST_LABELS:
            placed.append(point)
            side = -1 if scores[row] > 0 else 1
            axes.annotate(
                label(str(names[row])[:24]),
                point,
                xytext=(5 * side, 4),
                textcoords="offset points",
                horizontalalignment="left" if side > 0 else "right",
                fontsize=8,
                zorder=5,
            )
