"""Small choropleth maps for a report, side by side on one colour scale."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from matplotlib.cm import ScalarMappable
from matplotlib.collections import PathCollection
from matplotlib.colors import Normalize, to_rgba
from matplotlib.figure import Figure
from matplotlib.path import Path

from ..core.arrays import Bools, Floats
from ..core.geometry import Shapes
from .blocks import Text
from .outlines import MAP, MOST_OUTLINED, edge_width, flattener, outlines
from .plots import label, new_figure

_NO_DATA = "#bdbdbd"
_HATCH = "#f4511e"  # Shows at both ends of the scale.
_CLIPPED_SHARE = 0.02


@dataclass(frozen=True, eq=False)
class MapPanel:
    """A value per shape; NaN is grey. `hatched` shapes are hatched, or crossed if they are dots."""

    title: Text
    values: Floats
    hatched: Bools | None = None


def choropleths(shapes: Shapes, panels: Sequence[MapPanel], legend_title: Text) -> Figure:
    """Polygons are filled; other shapes, and very many polygons, become dots."""
    xy = flattener(shapes)
    centres = xy(shapes.centroids)
    filled = shapes.dimension == 2 and len(shapes) <= MOST_OUTLINED
    paths = outlines(shapes, xy) if filled else []
    corners = np.vstack([centres, *(path.vertices for path in paths)])
    across, up = np.ptp(corners, axis=0)
    width = 9.0 if len(panels) > 1 else 5.5
    height = width / len(panels) * float(np.clip(up / across if across else 1, 0.4, 1.2))
    figure, axes = new_figure(1, len(panels), (width, height + 1.0), squeeze=False)
    scale, extend = _shared_scale(panels)
    for axis, panel in zip(axes[0], panels):
        colours = scale.to_rgba(np.nan_to_num(panel.values))
        colours[~np.isfinite(panel.values)] = to_rgba(_NO_DATA)
        hatched = np.zeros(len(shapes), dtype=bool) if panel.hatched is None else panel.hatched
        if filled:
            _fill(axis, paths, colours, hatched)
        else:
            size = float(np.clip(6000 / len(shapes), 1, 40))
            axis.scatter(*centres.T, s=size, c=colours, linewidths=0)
            axis.scatter(*centres[hatched].T, s=size, c=_HATCH, marker="x", linewidths=0.5)
        axis.update_datalim(corners)
        axis.margins(0.02)
        axis.autoscale_view()
        axis.set_aspect("equal")
        axis.set_axis_off()
        axis.set_title(label(panel.title), fontsize=11)
    bar = figure.colorbar(
        scale, ax=list(axes[0]), orientation="horizontal", shrink=0.5, aspect=35, extend=extend
    )
    bar.set_label(label(legend_title))
    bar.ax.tick_params(labelsize=9)
    figure.set_gid(MAP)
    return figure


def _shared_scale(panels: Sequence[MapPanel]) -> tuple[ScalarMappable, str]:
    """The extremes are clipped, so that a few of them do not wash out the rest."""
    values = np.concatenate([panel.values[np.isfinite(panel.values)] for panel in panels])
    values = values if len(values) else np.zeros(1)
    low, high = np.quantile(values, [_CLIPPED_SHARE, 1 - _CLIPPED_SHARE])
    if low == high:
        low, high = values.min(), values.max()
    beyond = int(values.min() < low) + 2 * int(values.max() > high)
    return ScalarMappable(Normalize(low, high), "YlGnBu"), ("neither", "min", "max", "both")[beyond]


def _fill(axis: Any, paths: list[Path], colours: Floats, hatched: Bools) -> None:
    edge = edge_width(len(paths))
    axis.add_collection(
        PathCollection(paths, facecolors=colours, edgecolors="#777777", linewidths=edge)
    )
    marked = [paths[row] for row in np.flatnonzero(hatched)]
    if marked:
        style = {"facecolors": "none", "edgecolors": _HATCH, "linewidths": 0, "hatch": "////"}
        axis.add_collection(PathCollection(marked, **style))
