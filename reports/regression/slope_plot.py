"""The same terms in several models, side by side."""

from __future__ import annotations

import math
from collections.abc import Sequence

from ...core.messages import msg
from ...core.regression.fit import Fit
from ..blocks import Plot, Text
from ..plots import GREY, label, new_figure
from .model_tables import term_title

_MAX_PANELS = 9
_COLUMNS = 3


def slope_plot(fits: Sequence[tuple[Text, Fit, str]], terms: Sequence[str]) -> Plot:
    """A panel for each of the first terms, and in it a row for each (title, fit, colour)."""
    terms = terms[:_MAX_PANELS]
    columns = 2 if len(terms) == 4 else min(len(terms), _COLUMNS)
    rows = math.ceil(len(terms) / columns)
    size = (7.5, rows * (0.8 + 0.33 * len(fits)))
    figure, panels = new_figure(rows, columns, size, sharey=True, squeeze=False)
    for axes, term in zip(panels.flat, terms):
        axes.axvline(0, color=GREY, linewidth=1)
        for place, (_, fit, colour) in enumerate(fits):
            if term in fit.terms:
                axes.hlines(place, *fit.intervals()[fit.terms.index(term)], color=colour)
                axes.plot(fit[term], place, "o", color=colour)
            else:
                axes.plot(0, place, "x", color=colour)
        axes.set_title(label(term_title(term[:28])), fontsize=10)
        axes.locator_params(axis="x", nbins=4)
        axes.set_yticks(range(len(fits)))
        axes.set_yticklabels([label(title) for title, _, _ in fits])
        axes.set_ylim(len(fits) - 0.5, -0.5)
    for axes in panels.flat[len(terms) :]:
        axes.set_visible(False)
    caption = msg("Coefficients with 95% intervals in each model.")
    if any(term not in fit.terms for term in terms for _, fit, _ in fits):
        caption = msg(
            "Coefficients with 95% intervals in each model. A cross marks a dropped term."
        )
    return Plot(figure, caption)
