"""A small map of who is whose neighbour."""

from __future__ import annotations

from typing import Any

import numpy as np
import shapely

from ...core.arrays import Floats
from ...core.geometry import Shapes
from ...core.messages import msg
from ...core.weights.matrix import Weights
from ..blocks import Block, Paragraph, Plot
from ..outlines import MAP
from ..plots import BLUE, GREY, INK, ORANGE, RED, label, new_figure

_MOST_LINKS = 60_000
_MOST_VERTICES = 500_000


def link_map(weights: Weights, shapes: Shapes) -> Block:
    if max(weights.n_links, weights.n) > _MOST_LINKS:
        return Paragraph(
            msg("There are too many links for a map on this page. The layer of links shows them.")
        )
    # Longitudes are counted from the first feature's, so that the 180° meridian cuts no link.
    middle = shapes.centroids[0, 0] if shapes.is_geographic else None
    xy = _around(shapes.centroids, middle)
    figure, axes = new_figure(size=(7, 5.5))
    if shapes.dimension and shapely.get_num_coordinates(shapes.geometries).sum() < _MOST_VERTICES:
        _outlines(axes, shapes, middle)
    links = weights.matrix.astype(bool)
    mutual = links.multiply(links.T)
    width = float(np.clip(40 / np.sqrt(weights.n_links + 1), 0.15, 1.1))
    for chosen, colour, name in (
        (links > mutual, ORANGE, msg("Linked one way only")),
        (mutual, BLUE, msg("Linked both ways")),
    ):
        first, second = chosen.nonzero()
        if len(first):
            path = np.stack([xy[first], xy[second], np.full((len(first), 2), np.nan)], axis=1)
            axes.plot(*path.reshape(-1, 2).T, color=colour, linewidth=width, label=label(name))
    axes.plot(*xy.T, "o", color=INK, markersize=2.2 * width, markeredgewidth=0)
    if weights.islands.any():
        islands = label(msg("No neighbours"))
        axes.plot(*xy[weights.islands].T, "o", color=RED, markersize=5, label=islands)
    stretch = np.cos(np.radians(np.clip(xy[:, 1].mean(), -80, 80))) if shapes.is_geographic else 1
    axes.set_aspect(1 / stretch, adjustable="datalim")
    axes.set_axis_off()
    legend = axes.legend(loc="upper center", bbox_to_anchor=(0.5, 0), ncol=3, frameon=False)
    for line in legend.get_lines():
        line.set_linewidth(2)
    figure.set_gid(MAP)
    return Plot(figure, msg("Each line joins a feature to one of its neighbours."))


def _outlines(axes: Any, shapes: Shapes, middle: float | None) -> None:
    parts = shapely.get_parts(shapes.geometries)
    lines = shapely.get_rings(parts) if shapes.dimension == 2 else parts
    xy, line = shapely.get_coordinates(lines, return_index=True)
    xy = _around(xy, middle)
    breaks = np.diff(line) > 0
    if middle is not None:
        breaks |= np.abs(np.diff(xy[:, 0])) > 180
    axes.plot(
        *np.insert(xy, np.flatnonzero(breaks) + 1, np.nan, axis=0).T, color=GREY, linewidth=0.3
    )


def _around(xy: Floats, middle: float | None) -> Floats:
    if middle is None:
        return xy
    return np.column_stack([(xy[:, 0] - middle + 180) % 360, xy[:, 1]])
