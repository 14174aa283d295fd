"""The report on a geographically weighted regression."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np
from matplotlib.ticker import FuncFormatter, LogLocator, NullFormatter

from ...core.messages import Message, examples, msg, plural
from ...core.regression.gwr import EXACT_LIMIT, GwrFit, Reach
from ..blocks import Block, Heading, Paragraph, Plot, Report, Table, Text
from ..plots import BLUE, GREY, INK, RED, label, new_figure
from .model_tables import term_title, two_decimals
from .prediction import prediction_blocks, prediction_finding

_MOST_PANELS = 9
_MOST_DOTS = 500


def gwr_report(fit: GwrFit, dependent: str, alpha: float, in_metres: bool) -> Report:
    blocks: list[Block] = [
        *(_scale_blocks(fit, alpha, in_metres) if fit.scales else []),
        Heading(msg("Local coefficients")),
        _coefficient_table(fit, alpha),
        _coefficient_plot(fit, alpha),
        *([Paragraph(_significance(fit, alpha))] if _has_varying_scale(fit) else []),
        *map(Paragraph, _tests(fit, alpha)),
        Heading(msg("Comparison with a global regression")),
        _fit_table(fit),
        Paragraph(
            msg(
                "A better fit does not prove that the effects differ: a missing variable or a "
                "curved relationship also makes local coefficients vary. They describe "
                "association, not cause."
            )
        ),
    ]
    if len(fit.search) > 1 and not fit.scales:
        blocks += [Heading(msg("Bandwidth search")), _search_plot(fit, in_metres)]
    title = msg("Geographically weighted regression of {field}", field=dependent)
    if fit.scales:
        title = msg("Multiscale geographically weighted regression of {field}", field=dependent)
    finding = _finding(fit, dependent, alpha, in_metres)
    if fit.prediction and np.isfinite(fit.prediction.values).any():
        how = msg(
            "Each known feature is predicted with its own outcome left out, at the same bandwidths."
        )
        caution = msg(
            "This error and the intervals hold for places among the known features. Far from "
            "them, the effects may be different and the predictions much worse."
        )
        blocks[:0] = [*prediction_blocks(fit.model, *fit.left_out_errors, how), Paragraph(caution)]
        # The scales have a table of their own, so they give way to the caution on the intervals.
        del finding[1 if _has_varying_scale(fit) else 2]
        finding.insert(0, prediction_finding(fit.prediction, dependent))
    return Report(title, finding, blocks)


def _has_varying_scale(fit: GwrFit) -> bool:
    return any(scale.reach != Reach.EVERYWHERE for scale in fit.scales[1:])


def _finding(fit: GwrFit, dependent: str, alpha: float, in_metres: bool) -> list[Message]:
    verdict = _verdict(fit, dependent)
    if not fit.scales:
        return [verdict, _significance(fit, alpha), _bandwidth(fit, in_metres)]
    caution = msg(
        "Where an effect varies, trust its broad pattern and not single values: in simulations, "
        "its 95% intervals held the true value only about three times in four."
    )
    last = caution if _has_varying_scale(fit) else _significance(fit, alpha)
    return [verdict, _reaches(fit, alpha), last]


def _verdict(fit: GwrFit, dependent: str) -> Message:
    if fit.beats_global:
        return msg(
            "Local coefficients describe “{field}” better than one global regression does, though "
            "a missing variable with a spatial pattern can produce such maps too.",
            field=dependent,
        )
    if fit.error_model and fit.beats(fit.global_fit.aicc):
        return msg(
            "GWR does not describe “{field}” clearly better than one global regression with "
            "autocorrelated errors (SEM), so the differences between local coefficients may only "
            "show that neighbours are alike.",
            field=dependent,
        )
    return msg(
        "One global regression describes “{field}” about as well as GWR, so the differences "
        "between local coefficients may be chance.",
        field=dependent,
    )


def _tests(fit: GwrFit, alpha: float) -> Iterator[Message]:
    yield msg(
        "A coefficient counts as significant when |t| is at least {critical}. A variable "
        "without any effect reaches that somewhere on its map with a chance of about {alpha} at "
        "most, if the errors have equal spread.",
        critical=msg("its term's critical value")
        if fit.scales
        else msg("{value:.2f}", value=fit.critical_t(alpha)),
        alpha=alpha,
    )
    yield msg(
        "Smoothing flattens the peaks of an effect that varies, and the standard errors do not "
        "allow for that."
    )
    if fit.scales and len(fit.residuals) > EXACT_LIMIT:
        yield msg("On a layer of this size, the standard errors are approximate, to about 5%.")
    if fit.widening >= 1.005:
        yield msg(
            "Neighbours' errors are alike, so the standard errors are too small by a factor of "
            "about {factor:.2f}. The corrected p-values, the maps and the bands allow for that, "
            "but false patches remain more common than stated: distrust small ones.",
            factor=fit.widening,
        )
    elif fit.error_model:
        yield msg(
            "Neighbours' errors may be alike, which GWR's residuals hide. False patches are then "
            "far more common than stated: distrust small ones."
        )


def _actions(fit: GwrFit, alpha: float) -> list[Message]:
    """How each term acts. One that shows no effect has no scale to speak of."""
    words = {
        Reach.LOCAL: msg("locally"),
        Reach.REGIONAL: msg("regionally"),
        Reach.EVERYWHERE: msg("everywhere alike"),
    }
    shows = [True, *fit.significant(alpha).any(axis=0)[1:]]
    return [
        words[scale.reach] if shown or scale.reach != Reach.EVERYWHERE else msg("no clear effect")
        for scale, shown in zip(fit.scales, shows)
    ]


def _reaches(fit: GwrFit, alpha: float) -> Message:
    terms: dict[Message, list[str]] = {}
    for term, action in zip(fit.terms[1:], _actions(fit, alpha)[1:]):
        terms.setdefault(action, []).append(term)
    groups = [msg("{how} ({terms})", how=how, terms=examples(each)) for how, each in terms.items()]
    if fit.error_model and _has_varying_scale(fit):
        return msg(
            "How the variables act, though autocorrelated errors can make a constant effect seem "
            "to vary: {groups}.",
            groups=groups,
        )
    return msg("How the variables act: {groups}.", groups=groups)


def _scale_blocks(fit: GwrFit, alpha: float, in_metres: bool) -> list[Block]:
    headers = [
        msg("Term"),
        msg("How it acts"),
        _bandwidth_title(fit, in_metres),
        msg("Effective number of parameters"),
        msg("Corrected critical t-value"),
    ]
    number = int if fit.adaptive else float
    columns = zip(fit.terms, _actions(fit, alpha), fit.scales, fit.critical_values(alpha))
    rows = [
        [term_title(term), how, number(own.bandwidth), own.parameters, critical]
        for term, how, own, critical in columns
    ]
    caption = msg(
        "An effect is local if it clearly varies and its window holds at most a fifth of the "
        "features, and regional if it varies over wider windows. “Everywhere alike” means that "
        "no variation was shown, whatever the bandwidth: bandwidths are rough estimates."
    )
    return [Heading(msg("Bandwidths")), Table(headers, rows, caption)]


def _bandwidth_title(fit: GwrFit, in_metres: bool) -> Message:
    if fit.adaptive:
        return msg("Bandwidth (nearest features)")
    return msg("Bandwidth (m)") if in_metres else msg("Bandwidth (the layer's units)")


def _bandwidth(fit: GwrFit, in_metres: bool) -> Message:
    if fit.adaptive:
        return plural(
            "The bandwidth is {n} nearest feature.",
            "The bandwidth is {n} nearest features.",
            int(fit.bandwidth),
        )
    if in_metres:
        return msg("The bandwidth is {distance} m.", distance=fit.bandwidth)
    return msg("The bandwidth is {distance} in the layer's units.", distance=fit.bandwidth)


def _significance(fit: GwrFit, alpha: float) -> Message:
    counts = fit.significant(alpha)[:, 1:].sum(axis=0)
    if not counts.any():
        return msg(
            "No variable is significant anywhere after correction, so their maps are grey: the "
            "relationships are weak, or the windows hold too few features to show them."
        )
    term, count, total = fit.terms[1 + counts.argmax()], int(counts.max()), len(fit.residuals)
    values = {"term": term, "count": count, "total": total}
    if fit.error_model and count < total / 4:
        return msg(
            "“{term}” is significant most widely, but only at {count} of {total} features, which "
            "autocorrelated errors can produce by chance.",
            **values,
        )
    return msg("“{term}” is significant most widely: at {count} of {total} features.", **values)


def _coefficient_table(fit: GwrFit, alpha: float) -> Table:
    significant = fit.significant(alpha)
    rows = []
    for j, term in enumerate(fit.terms):
        values = fit.coefficients[:, j]
        known = np.isfinite(values)
        spread = np.quantile(values[known], [0, 0.5, 1]) if known.any() else [None] * 3
        signs = [int((significant[:, j] & side).sum()) for side in (values > 0, values < 0)]
        inflation = np.nanmax(fit.inflation[:, j - 1]) if j and known.any() else None
        rows.append([term_title(term), fit.global_fit.coefficients[j], *spread, *signs, inflation])
    headers = [
        msg("Term"),
        msg("Global estimate"),
        msg("Minimum"),
        msg("Median"),
        msg("Maximum"),
        msg("Significantly positive"),
        msg("Significantly negative"),
        msg("Largest local VIF"),
    ]
    caption = msg(
        "The range of each local coefficient, and at how many features it is significant."
    )
    return Table(headers, rows, caption)


def _coefficient_plot(fit: GwrFit, alpha: float) -> Plot:
    shown = range(1, min(len(fit.terms), _MOST_PANELS + 1))
    columns = 2 if len(shown) == 4 else min(len(shown), 3)
    rows = -(-len(shown) // columns)
    figure, axes = new_figure(rows, columns, (7.5, 0.4 + 2.4 * rows), squeeze=False)
    for j, panel, critical in zip(shown, axes.flat, fit.critical_values(alpha)[1:]):
        _ranked_coefficients(panel, fit, j, critical)
    for panel in axes.flat[len(shown) :]:
        panel.set_visible(False)
    figure.supxlabel(
        label(msg("Features, from the lowest coefficient to the highest (%)")), size=10
    )
    return Plot(
        figure,
        msg(
            "Local coefficients with their corrected confidence band. Red and blue ones differ "
            "significantly from zero. The dashed line is the global estimate: where the band "
            "covers it, the local effect may well equal the global one."
        ),
    )


def _ranked_coefficients(panel: Any, fit: GwrFit, j: int, critical: float) -> None:
    order = np.argsort(fit.coefficients[:, j])[: np.isfinite(fit.coefficients[:, j]).sum()]
    order = order[np.linspace(0, len(order) - 1, min(len(order), _MOST_DOTS)).astype(int)]
    values, margin = fit.coefficients[order, j], critical * fit.std_errors[order, j]
    ranks = np.linspace(0, 100, len(order))
    panel.fill_between(ranks, values - margin, values + margin, color=GREY, alpha=0.3, linewidth=0)
    colours = np.where(np.abs(values) < margin, GREY, np.where(values > 0, RED, BLUE))
    panel.scatter(ranks, values, c=colours.tolist(), s=6, linewidths=0)
    panel.axhline(0, color=INK, linewidth=0.6)
    panel.axhline(fit.global_fit.coefficients[j], color=INK, linewidth=1, linestyle="--")
    panel.set_title(label(fit.terms[j]), size=10)


def _fit_table(fit: GwrFit) -> Table:
    overall = fit.global_fit
    models: list[tuple[Text, float, float | None, float]] = [
        (msg("Global regression (OLS)"), overall.aicc, overall.r_squared, len(fit.terms)),
        *((f.model, f.aicc, f.r_squared, f.effective_parameters) for f in (fit.single, fit) if f),
    ]
    best = 0
    if rival := fit.error_model:
        name = msg(
            "Global regression with autocorrelated errors (SEM, λ = {value:.2f})",
            value=rival.lambda_,
        )
        models.insert(1, (name, rival.aicc, None, len(fit.terms) + 1))
        best = int(rival.aicc < overall.aicc)
    if fit.beats_global:
        best = min(range(len(models)), key=lambda row: models[row][1])
    return Table(
        [msg("Model"), msg("AICc"), msg("R²"), msg("Effective number of parameters")],
        [[name, two_decimals(aicc), *rest] for name, aicc, *rest in models],
        msg("A lower AICc is better; a small gain does not count."),
        strong=[best],
    )


def _search_plot(fit: GwrFit, in_metres: bool) -> Plot:
    bandwidths, scores = np.array(list(fit.search.items())).T
    figure, axes = new_figure(size=(7.0, 3.2))
    axes.plot(bandwidths, np.where(np.isfinite(scores), scores, np.nan), ".-", color=BLUE, ms=4)
    axes.plot(fit.bandwidth, fit.aicc, "o", color=RED)
    axes.axhline(fit.global_fit.aicc, color=INK, linewidth=1, linestyle="--")
    # The narrowest windows can score so badly that the rest of the curve would look flat.
    gain = max(abs(fit.global_fit.aicc - fit.aicc), 10)
    lowest = min(fit.aicc, fit.global_fit.aicc)
    axes.set_ylim(lowest - 0.2 * gain, lowest + 2.5 * gain)
    axes.set(
        xscale="log",
        xlabel=label(_bandwidth_title(fit, in_metres)),
        ylabel=label(msg("AICc")),
    )
    wide = bandwidths[-1] > 300 * bandwidths[0]
    axes.xaxis.set_major_locator(LogLocator(subs=(1,) if wide else (1, 2, 5)))
    axes.xaxis.set_major_formatter(FuncFormatter(lambda value, _: label(value)))
    axes.xaxis.set_minor_formatter(NullFormatter())
    return Plot(
        figure,
        msg(
            "The fit at each bandwidth tried; the red dot is the one chosen, and the dashed line "
            "is the global regression. Where the curve is flat, other bandwidths fit about as well."
        ),
    )
