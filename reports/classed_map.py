"""A result's map as its layer is styled, with the legend beside it."""

from __future__ import annotations

import textwrap
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from matplotlib.collections import PathCollection
from matplotlib.figure import Figure
from matplotlib.legend_handler import HandlerTuple
from matplotlib.lines import Line2D
from matplotlib.patches import Patch

from ..core.arrays import Bools, Floats
from ..core.geometry import Shapes
from .blocks import Text
from .outlines import MAP, MOST_OUTLINED, edge_width, flattener, outlines
from .plots import label, new_figure

_HATCHES = {"hatch": "//////", "dots": "....."}
_DASHES = {"": "-", "hatch": "--", "dots": ":"}
_EDGE = "#8c8c8c"
_WIDTH, _MAP_WIDTH, _LEGEND_LETTERS = 9.0, 5.8, 36


@dataclass(frozen=True, eq=False)
class MapClass:
    """The `members` have the colour `ground`, if any, and over it any `pattern` in `ink`."""

    label: Text
    members: Bools
    ground: str
    pattern: str = ""
    ink: str = ""
    outlined: bool = False


def classed_map(shapes: Shapes, classes: Sequence[MapClass]) -> Figure:
    flatten = flattener(shapes)
    as_dots = shapes.dimension == 0 or len(shapes) > MOST_OUTLINED
    paths = [] if as_dots else outlines(shapes, flatten)
    xy = flatten(shapes.centroids) if as_dots else np.vstack([path.vertices for path in paths])
    across, up = np.ptp(xy, axis=0)
    height = _MAP_WIDTH * float(np.clip(up / across if across else 1, 0.5, 1.15))
    figure, axes = new_figure(
        1, 2, (_WIDTH, height), gridspec_kw={"width_ratios": (_MAP_WIDTH, _WIDTH - _MAP_WIDTH)}
    )
    picture, keys = axes[0], {}
    # The largest class first, so that it hides no other; patterns without a ground last.
    for entry in sorted(classes, key=lambda each: (not each.ground, -each.members.sum())):
        if as_dots:
            keys[entry] = _dots(picture, xy, entry, fills=shapes.dimension == 2)
        else:
            draw = _areas if shapes.dimension == 2 else _lines
            keys[entry] = draw(picture, paths, entry)
    picture.update_datalim([xy.min(axis=0), xy.max(axis=0)])
    picture.margins(0.02)
    picture.autoscale_view()
    picture.set_aspect("equal")
    legend = axes[1].legend(
        [keys[entry] for entry in classes],
        [textwrap.fill(label(entry.label), _LEGEND_LETTERS) for entry in classes],
        handler_map={tuple: HandlerTuple()},
        loc="center left",
        frameon=False,
        fontsize=9,
        handleheight=1.4,
        borderaxespad=0,
    )
    legend.set_in_layout(False)
    for panel in axes:
        panel.set_axis_off()
    figure.set_gid(MAP)
    return figure


def _areas(axis: Any, paths: list[Any], entry: MapClass) -> tuple[Any, ...]:
    chosen, keys = [paths[row] for row in np.flatnonzero(entry.members)], []
    if entry.ground:
        width = edge_width(len(paths))
        edge = {"edgecolor": _EDGE if width else entry.ground, "linewidth": width or 0.2}
        if entry.outlined:
            edge = {"edgecolor": _EDGE, "linewidth": 1.0}
        axis.add_collection(PathCollection(chosen, facecolor=entry.ground, **edge), autolim=False)
        keys.append(
            Patch(facecolor=entry.ground, edgecolor=_EDGE, linewidth=1.0 if entry.outlined else 0.3)
        )
    if entry.pattern:
        style = {"facecolor": "none", "edgecolor": entry.ink, "hatch": _HATCHES[entry.pattern]}
        axis.add_collection(PathCollection(chosen, linewidth=0, **style), autolim=False)
        keys.append(Patch(linewidth=0, **style))
    return tuple(keys)


def _lines(axis: Any, paths: list[Any], entry: MapClass) -> Any:
    chosen = [paths[row] for row in np.flatnonzero(entry.members)]
    colour, style = entry.ink or entry.ground, {"linestyle": _DASHES[entry.pattern]}
    axis.add_collection(
        PathCollection(chosen, facecolor="none", edgecolor=colour, **style), autolim=False
    )
    return Line2D([], [], color=colour, **style)


def _dots(axis: Any, xy: Floats, entry: MapClass, fills: bool) -> tuple[Any, ...]:
    """With `fills`, the dots stand for small polygons, and are large enough to meet."""
    size = float(np.clip((800 if fills else 200) / np.sqrt(len(xy)), 0.9, 6))
    marks: list[dict[str, Any]] = []
    if entry.ground:
        rim = 0.3 if size > 3 and not fills else 0
        marks.append({"marker": "o", "mfc": entry.ground, "mec": _EDGE, "mew": rim})
    if entry.pattern:
        shape = "x" if entry.pattern == "hatch" else "o"
        marks.append({"marker": shape, "mfc": "none", "mec": entry.ink, "mew": size / 8})
    for mark in marks:
        axis.plot(*xy[entry.members].T, linestyle="", markersize=size, **mark)
    return tuple(Line2D([], [], linestyle="", markersize=7, **mark) for mark in marks)
