"""Estimators side by side: their maps, their relative errors and a summary."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...core.arrays import Floats, Ints
from ...core.geometry import Shapes
from ...core.messages import Message, msg
from ...core.smallarea.estimates import AreaEstimates
from ...core.tables.sample import Sample
from ..blocks import Block, Paragraph, Plot, Table, Text
from ..maps import MapPanel, choropleths
from ..plots import BLUE, GREY, INK, ORANGE, label, new_figure

COLOURS = (GREY, BLUE, ORANGE)
Estimators = Sequence[tuple[Message, AreaEstimates]]
"""Each with its name; the direct one comes first."""


@dataclass(frozen=True, eq=False)
class Areas:
    """What is estimated and where. `shapes` belong to the areas at the positions `placed`."""

    subject: Text
    max_cv: float
    shapes: Shapes | None
    placed: Ints

    @classmethod
    def of(cls, areas: Sample, subject: Text, max_cv: float) -> Areas:
        placed = np.flatnonzero(areas.table.has_geometry[areas.rows])
        shapes = areas.table.shapes(areas.rows[placed]) if len(placed) else None
        return cls(subject, max_cv, shapes, placed)


def no_clusters() -> Message:
    return msg(
        "This assumes that the sample's rows were drawn one by one: if whole households, villages "
        "or schools were drawn, the true errors are larger, often much larger."
    )


def maps(estimators: Estimators, areas: Areas) -> list[Block]:
    if areas.shapes is None:
        return []
    panels = [
        MapPanel(name, e.values[areas.placed], e.unpublishable(areas.max_cv)[areas.placed])
        for name, e in estimators
    ]
    caption = msg(
        "Hatched or crossed areas are not publishable: their relative error is over {limit}% or "
        "unknown. Grey areas have no estimate.",
        limit=areas.max_cv,
    )
    return [Plot(choropleths(areas.shapes, panels, areas.subject), caption)]


def errors(estimators: Estimators, max_cv: float) -> list[Block]:
    """Every area's relative errors, sorted by the direct estimate's."""
    order = np.argsort(estimators[0][1].cv, kind="stable")
    known = np.concatenate([e.cv[np.isfinite(e.cv)] for _, e in estimators])
    if not len(known):
        return []
    # An estimate near zero has a huge relative error, which would flatten all the others.
    top = max(min(known.max(), 2 * np.quantile(known, 0.95)), max_cv)
    figure, axes = new_figure(size=(7.5, 4.0))
    for (name, estimates), colour in zip(estimators, COLOURS):
        heights = np.minimum(estimates.cv[order], top)
        ranks = np.arange(1, len(order) + 1)
        axes.plot(ranks, heights, ".", color=colour, ms=dot_size(len(order)), label=label(name))
    axes.axhline(max_cv, color=INK, ls="--", lw=0.8, label=label(msg("Limit for publishing")))
    axes.set(
        ylim=(0, 1.05 * top),
        xlabel=label(msg("Areas, sorted by the relative error of the direct estimate")),
        ylabel=label(msg("Relative error (%)")),
    )
    axes.locator_params(axis="x", integer=True)
    axes.legend(loc="upper left", fontsize=9, markerscale=9 / dot_size(len(order)))
    caption = msg(
        "Lower is more precise. Areas whose direct error is unknown come last, and very large "
        "errors are drawn at the top edge."
    )
    return [Plot(figure, caption)]


def summary(estimators: Estimators, max_cv: float) -> list[Block]:
    direct = estimators[0][1]
    headers = [
        msg("Estimator"),
        msg("Areas with an estimate"),
        msg("Publishable areas"),
        msg("Median relative error (%)"),
        msg("More precise than direct (% of areas)"),
    ]
    rows = [
        [
            name,
            int(np.isfinite(estimates.values).sum()),
            int(estimates.publishable(max_cv).sum()),
            round(median(estimates.cv), 1),
            None if estimates is direct else round(100 * share_better(estimates, direct), 1),
        ]
        for name, estimates in estimators
    ]
    width = len(headers) - (len(estimators) == 1)
    blocks: list[Block] = [Table(headers[:width], [row[:width] for row in rows])]
    if np.nanmin(direct.values) < 0 < np.nanmax(direct.values):
        remark = msg(
            "The direct estimates are both positive and negative. Near zero a relative error is "
            "large however precise the estimate is, so judge by the absolute error instead."
        )
        blocks.append(Paragraph(remark))
    return blocks


def share_better(model: AreaEstimates, direct: AreaEstimates) -> float:
    """Of the areas with a direct variance, the share where the model's MSE is smaller."""
    known = direct.mse > 0
    return float((model.mse[known] < direct.mse[known]).mean()) if known.any() else np.nan


def median(values: Floats) -> float:
    return float(np.nanmedian(values)) if np.isfinite(values).any() else np.nan


def dot_size(count: int) -> float:
    return float(np.clip(80 / np.sqrt(count), 1.5, 9))
