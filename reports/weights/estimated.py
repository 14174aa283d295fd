"""The report on weights that were estimated from the data."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...core.messages import Message, msg
from ...core.regression.estimated_weights import LEVEL, WeightsFit
from ..blocks import Block, Heading, Paragraph, Plot, Report, Table, Text
from ..plots import BLUE, INK, label, new_figure
from ..regression.model_tables import coefficient_table, two_decimals


def estimated_weights_report(fit: WeightsFit) -> Report:
    title = msg(
        "Weights estimated for {field} ({model})", field=fit.dependent, model=fit.model.name
    )
    blocks: list[Block] = [
        _share_plot(fit) if fit.has_shares else _decay_plot(fit),
        _estimates(fit),
        _comparison(fit),
        Heading(msg("Coefficients")),
        Paragraph(
            msg(
                "These standard errors allow for the estimation of the weights. “Spatial "
                "regression” with the new file gives the same coefficients and their impacts, but "
                "takes the weights as known, so its intervals are too narrow."
            )
        ),
        coefficient_table(fit.coefficients),
    ]
    return Report(title, [fit.doubt] if fit.doubt else [_estimate(fit), _gain(fit)], blocks)


def _estimate(fit: WeightsFit) -> Message:
    top = int(fit.parameters.estimates.argmax())
    value, (low, high) = fit.parameters.estimates[top], fit.intervals[top]
    if fit.has_shares:
        return msg(
            "In the mix that fits “{field}” best, “{name}” has the largest share: {value:.0%} (95% "
            "interval {low:.0%} to {high:.0%}).",
            field=fit.dependent,
            name=fit.parameters.terms[top],
            value=value,
            low=low,
            high=high,
        )
    return msg(
        "For “{field}”, the weight 1/d^θ fits best with θ = {value:.2f} (95% interval {low:.2f} to "
        "{high:.2f}): a neighbour twice as far away counts {share:.0%} as much.",
        field=fit.dependent,
        value=value,
        low=low,
        high=high,
        share=0.5**value,
    )


def _gain(fit: WeightsFit) -> Message:
    values = {"rival": _rivals(fit)[fit.rivals.argmax()], "p": fit.gain.p_value}
    if fit.gain.p_value < LEVEL:
        return msg("That fits clearly better than {rival} (p {p:p}).", **values)
    return msg("The simpler choice, {rival}, fits about as well (p {p:p}).", **values)


def _rivals(fit: WeightsFit) -> list[Text]:
    if fit.has_shares:
        return [msg("“{name}” alone", name=name) for name in fit.parameters.terms]
    return ["1/d", "1/d²"]


def _estimates(fit: WeightsFit) -> Table:
    found = fit.parameters
    names: list[Text] = [*found.terms] if fit.has_shares else [msg("Decay exponent θ")]
    rows = [
        [name, value, error, msg("{low} to {high}", low=low, high=high)]
        for name, value, error, (low, high) in zip(
            names, found.estimates, found.std_errors, fit.intervals
        )
    ]
    first = [msg("Weights"), msg("Share")] if fit.has_shares else [msg("Term"), msg("Estimate")]
    return Table([*first, msg("Standard error"), msg("95% interval")], rows, paper=True)


def _comparison(fit: WeightsFit) -> Table:
    rows: list[list[Any]] = [[msg("The estimated weights"), two_decimals(fit.log_likelihood)]]
    rows += [[name, two_decimals(value)] for name, value in zip(_rivals(fit), fit.rivals)]
    caption = msg("A higher log-likelihood is a better fit. A difference under 2 means little.")
    return Table([msg("Weights"), msg("Log-likelihood")], rows, caption, strong=[0])


def _share_plot(fit: WeightsFit) -> Plot:
    shares, places = 100 * fit.parameters.estimates, -np.arange(len(fit.parameters.terms))
    figure, axes = new_figure(size=(7, 1 + 0.45 * len(places)))
    axes.barh(places, shares, 0.6, color=BLUE, alpha=0.6)
    axes.hlines(places, *(100 * fit.intervals.T), color=INK)
    axes.set_yticks(places)
    axes.set_yticklabels([label(name[:40]) for name in fit.parameters.terms])
    axes.set(xlim=(0, 100), xlabel=label(msg("Share in the mix, %")))
    return Plot(figure, msg("Each candidate's share, with its 95% interval as a line."))


def _decay_plot(fit: WeightsFit) -> Plot:
    distances = np.linspace(1, 5, 200)
    figure, axes = new_figure(size=(7, 3))
    ends = (100 * distances**-exponent for exponent in fit.intervals[0])
    axes.fill_between(distances, *ends, color=BLUE, alpha=0.2, linewidth=0)
    axes.plot(distances, 100 * distances ** -fit.parameters.estimates[0], color=BLUE)
    axes.set(
        xlim=(1, 5),
        ylim=(0, 102),
        xlabel=label(msg("Distance, as a multiple of the nearest neighbour's")),
        ylabel=label(msg("Weight, % of the nearest neighbour's")),
    )
    return Plot(figure, msg("How the weight falls with distance, with its 95% interval as a band."))
