"""The report on a correlogram."""

from __future__ import annotations

import math
from typing import Any

import numpy as np
from matplotlib.ticker import MaxNLocator
from scipy.special import ndtri

from ...core.autocorrelation.correlogram import Correlogram
from ...core.messages import Message, msg
from ..blocks import Block, Heading, Paragraph, Plot, PValue, Report, Table
from ..plots import BLUE, GREY, RED, label, new_figure


def correlogram_report(result: Correlogram, field: str, in_metres: bool) -> Report:
    """Without `in_metres`, distances are in the units of a layer with no coordinate system."""
    method = msg(
        "P-values are two-sided, from the normal approximation under randomisation, with Holm's "
        "correction for the number of steps. Negative values far out are usual when near features "
        "are alike, since all pairs together must balance."
    )
    blocks: list[Block] = [
        _ring_plot(result, in_metres),
        _peak_plot(result, in_metres),
        Heading(msg("All steps")),
        _table(result, in_metres),
        Paragraph(method),
    ]
    return Report(
        msg("Correlogram of {field}", field=field), _finding(result, field, in_metres), blocks
    )


def _length(distance: float, in_metres: bool) -> Message:
    if not in_metres:
        return msg("{distance:,.6g} layer units", distance=distance)
    if distance >= 1000:
        return msg("{distance:,.6g} km", distance=distance / 1000)
    return msg("{distance:,.6g} m", distance=distance)


def _finding(result: Correlogram, field: str, in_metres: bool) -> list[Message]:
    if not result.has_peak:
        return [
            msg(
                "At none of the separations tried are the values of “{field}” in nearby features "
                "more alike than chance would make them, taking all pairs up to that separation.",
                field=field,
            )
        ]
    peak = result.peak
    distance = _length(peak.distance, in_metres)
    if result.by_distance:
        finding = [
            msg(
                "The clustering of “{field}” shows most clearly among features up to {distance} "
                "apart (z = {z:.1f}).",
                field=field,
                distance=distance,
                z=peak.within.z,
            )
        ]
    else:
        finding = [
            msg(
                "The clustering of “{field}” shows most clearly among neighbours up to order "
                "{order} (z = {z:.1f}).",
                field=field,
                order=peak.number,
                z=peak.within.z,
            )
        ]
        if not math.isnan(peak.distance):
            finding.append(msg("As a distance band, that is about {distance}.", distance=distance))
    return finding + _fading(result, in_metres)


def _fading(result: Correlogram, in_metres: bool) -> list[Message]:
    alike = [
        step.ring.z > 0 and p <= result.alpha for step, p in zip(result.steps, result.adjusted)
    ]
    if all(alike):
        return [msg("The likeness is still significant at the last step.")]
    if not alike[0]:
        return []
    last = result.steps[alike.index(False) - 1]
    if result.by_distance:
        reach = _length(last.distance, in_metres)
        return [msg("The likeness is significant at every step up to {distance}.", distance=reach)]
    return [msg("The likeness is significant at every order up to {order}.", order=last.number)]


def _axes(result: Correlogram, in_metres: bool) -> tuple[Any, Any, np.ndarray]:
    """A figure, its axes, and the steps' places on them."""
    figure, axes = new_figure(size=(7, 3.3))
    places = np.array(
        [step.distance if result.by_distance else step.number for step in result.steps]
    )
    if not result.by_distance:
        axes.xaxis.set_major_locator(MaxNLocator(integer=True))
        title = msg("Neighbour order")
    elif in_metres and places[-1] >= 2000:
        places, title = places / 1000, msg("Distance (km)")
    else:
        title = _distance_title(in_metres)
    axes.set_xlabel(label(title))
    axes.axhline(0, color=GREY, linewidth=0.8)
    return figure, axes, places


def _distance_title(in_metres: bool) -> Message:
    return msg("Distance (m)") if in_metres else msg("Distance (layer units)")


def _ring_plot(result: Correlogram, in_metres: bool) -> Plot:
    figure, axes, places = _axes(result, in_metres)
    values, expected, variances = np.array(
        [(step.ring.value, step.ring.expected, step.ring.variance) for step in result.steps]
    ).T
    reach = -ndtri(result.alpha / 2) * np.sqrt(variances)
    axes.fill_between(
        places, expected - reach, expected + reach, color=GREY, alpha=0.3, linewidth=0
    )
    axes.plot(places, values, "o-", color=BLUE, markerfacecolor="white")
    significant = result.adjusted <= result.alpha
    axes.plot(places[significant], values[significant], "o", color=BLUE)
    axes.set_ylabel(label(msg("Moran's I")))
    caption = msg(
        "Moran's I among the pairs of each step alone. Filled dots are significant; the grey band "
        "is the range of chance for a single step."
    )
    return Plot(figure, caption)


def _peak_plot(result: Correlogram, in_metres: bool) -> Plot:
    figure, axes, places = _axes(result, in_metres)
    axes.plot(places, [step.within.z for step in result.steps], "o-", color=BLUE)
    peak = places[result.steps.index(result.peak)], result.peak.within.z
    axes.plot(*peak, "o", color=RED, markerfacecolor="none", markersize=14, markeredgewidth=1.5)
    axes.set_ylabel(label(msg("z-score of all pairs so far")))
    axes.margins(y=0.1)
    caption = msg(
        "The strength of the evidence when all pairs up to each step count as neighbours. The "
        "circled peak suggests a distance band for the weights."
    )
    return Plot(figure, caption)


def _table(result: Correlogram, in_metres: bool) -> Table:
    headers = [
        msg("Step") if result.by_distance else msg("Neighbour order"),
        _distance_title(in_metres),
        msg("Links"),
        msg("Moran's I"),
        msg("z-score"),
        msg("Corrected p-value"),
        msg("z-score of all pairs so far"),
    ]
    rows = [
        [s.number, s.distance, s.n_links, s.ring.value, s.ring.z, PValue(p), s.within.z]
        for s, p in zip(result.steps, result.adjusted)
    ]
    caption = (
        msg("The distance is the upper limit of the class. Classes without pairs are left out.")
        if result.by_distance
        else msg("The distance covers 90% of the pairs of that order.")
    )
    return Table(headers, rows, caption, [result.steps.index(result.peak)])
