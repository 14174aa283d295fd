"""What all plots share. They use `Figure` directly: pyplot is not safe off the main thread."""

from __future__ import annotations

import base64
import io
import warnings
from typing import Any

from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from matplotlib.ticker import ScalarFormatter

from ..i18n import decimal_mark, tr

BLUE, RED, GREY, ORANGE, GREEN, INK = (
    "#2166ac",
    "#b2182b",
    "#9aa5b1",
    "#e08214",
    "#1b7837",
    "#1f2933",
)
SERIES = (BLUE, ORANGE, GREEN, RED, "#762a83", GREY)
_DPI = 150


class _Figure(Figure):
    if not hasattr(Figure, "supxlabel"):  # matplotlib 3.3 leaves room for such text only on top.
        supxlabel = Figure.suptitle


def new_figure(
    rows: int = 1, columns: int = 1, size: tuple[float, float] = (7.0, 4.0), **shared: Any
) -> tuple[Figure, Any]:
    """A figure of `size` inches and its axes, as `Figure.subplots` returns them."""
    figure = _Figure(figsize=size, constrained_layout=True)
    FigureCanvasAgg(figure)
    axes = figure.subplots(rows, columns, **shared)
    for panel in figure.axes:
        for side in ("top", "right"):
            panel.spines[side].set_visible(False)
        panel.tick_params(labelsize=9)
    return figure, axes


def label(text: Any) -> str:
    """Translated text that matplotlib shows as it is; use it for every title, label and tick."""
    shown = tr(text).replace("$", r"\$")
    # A legend skips labels that start with an underscore.
    return f" {shown}" if shown.startswith("_") else shown


class _LocalTicks(ScalarFormatter):
    def __call__(self, x: float, pos: int | None = None) -> str:
        return str(super().__call__(x, pos)).replace(".", decimal_mark())

    def get_offset(self) -> str:
        return str(super().get_offset()).replace(".", decimal_mark())


def as_data_uri(figure: Figure) -> str:
    for panel in figure.axes:
        for axis in (panel.xaxis, panel.yaxis):
            if type(axis.get_major_formatter()) is ScalarFormatter:
                axis.set_major_formatter(_LocalTicks())
    image = io.BytesIO()
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing")
        figure.savefig(image, format="png", dpi=_DPI, pil_kwargs={"compress_level": 3})
    return "data:image/png;base64," + base64.b64encode(image.getvalue()).decode()
