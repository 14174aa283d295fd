"""The report on a regression for counts."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from ...core.arrays import Texts
from ...core.messages import Message, msg
from ...core.regression.discrete.counts import LIKELY, CountFit, CountModel
from ...core.regression.discrete.wording import COUNT_MODELS, clustered_residuals
from ...core.tables.design import Design
from ..blocks import Block, Heading, Paragraph, PValue, Report, Table, Text
from .comparisons import clearest, comparison, nothing_clear
from .model_tables import LEVEL, coefficient_table, diagnostic_table
from .prediction import prediction_finding

SHORT_NAMES = ("CAR", "Poisson", "NB")
_LISTED = 10
_UNLIKE = msg("Neighbours' residuals are no more alike than others")
_TESTS: dict[str, tuple[Text, Text]] = {
    "overdispersion": (
        msg("Overdispersion (negative binomial against Poisson)"),
        msg("The counts vary no more than a Poisson regression allows"),
    ),
    "moran_poisson": (msg("Moran's I of the residuals without the spatial effect"), _UNLIKE),
    "moran_residuals": (msg("Moran's I of this model's residuals"), _UNLIKE),
}


def count_report(fit: CountFit, field: str, design: Design, names: Texts) -> Report:
    spatial = fit.model == CountModel.POISSON_CAR
    finding = [_risk_finding(fit, field, names)] if spatial else []
    finding += [_ratio_finding(fit, field, design)] if design.terms else []
    finding += [] if spatial else [_trust_finding(fit)]
    if not fit.known.all():
        finding.append(prediction_finding(fit.prediction, field))
    blocks: list[Block] = []
    if design.terms:
        blocks += [Heading(msg("Rate ratios")), _ratio_table(fit, design)]
    if spatial:
        blocks += _highest_risks(fit, names)
    else:
        blocks.append(
            Paragraph(
                msg(
                    "In this model, a feature's risk and its interval are those of all features "
                    "with the same explanatory values. For each feature's own risk, choose the "
                    "spatial model."
                )
            )
        )
    caption = msg(
        "On the scale of the logarithm of the rate. They describe association, not cause."
    )
    blocks += [Heading(msg("Coefficients")), coefficient_table(fit.rates.coefficients, caption)]
    blocks += [
        Heading(msg("Diagnostic tests")),
        diagnostic_table(fit.tests, _TESTS),
        _measures(fit),
    ]
    blocks += [Heading(msg("How well the models predict")), _error_table(fit)]
    title = msg("{model}: {field}", model=COUNT_MODELS[fit.model], field=field)
    return Report(title, finding, blocks)


def _risk_finding(fit: CountFit, field: str, names: Texts) -> Message:
    likely = np.flatnonzero(fit.exceedance >= LIKELY)
    if not len(likely):
        return msg("Nowhere is the risk of “{field}” clearly above the overall rate.", field=field)
    top = likely[fit.risks[likely].argmax()]
    return msg(
        "The risk of “{field}” is above the overall rate, with a probability of 95% or more, in "
        "{count} of the {total} features; of these, “{name}” has the highest, at {ratio:.2f} "
        "times that rate.",
        field=field,
        count=len(likely),
        total=len(names),
        name=names[top],
        ratio=fit.risks[top] / fit.overall_rate,
    )


def _ratios(fit: CountFit, design: Design) -> tuple[tuple[Message, ...], np.ndarray]:
    openings, steps = zip(*(comparison(design, index) for index in range(len(design.terms))))
    return openings, fit.rate_ratios(np.r_[1, steps])[1:]


def _ratio_finding(fit: CountFit, field: str, design: Design) -> Message:
    index = clearest(fit.rates.coefficients, design.terms)
    if index is None:
        return nothing_clear(field)
    openings, ratios = _ratios(fit, design)
    ratio, low, high = ratios[index]
    # A ratio near 1 needs more digits to show its interval.
    digits = int(np.clip(1 - math.floor(math.log10(max(high - low, 1e-9))), 2, 6))
    ratio, low, high = (round(float(value), digits) for value in (ratio, low, high))
    return msg(
        "{where}, the rate of “{field}” is {ratio:.12g} times as high (95% interval {low:.12g} to "
        "{high:.12g}).",
        where=openings[index],
        field=field,
        ratio=ratio,
        low=low,
        high=high,
    )


def _trust_finding(fit: CountFit) -> Message:
    """The worst that the tests say of a plain model's intervals."""
    failed = {test.name: test.p_value for test in fit.tests if test.p_value < LEVEL}
    if "overdispersion" in failed and fit.model == CountModel.POISSON:
        return msg(
            "The counts vary {ratio:.1f} times as much as this model allows, so its intervals are "
            "too narrow: do not quote them.",
            ratio=fit.dispersion,
        )
    if "moran_residuals" in failed:
        return clustered_residuals(failed["moran_residuals"])
    if not failed:
        return msg("The counts vary no more than chance explains, once the model is allowed for.")
    return msg(
        "The counts vary {ratio:.1f} times as much as chance explains, and this model allows for "
        "that.",
        ratio=fit.dispersion,
    )


def _ratio_table(fit: CountFit, design: Design) -> Table:
    p_values = fit.rates.coefficients.p_values[1:]
    rows = [
        [opening, ratio, msg("{low} to {high}", low=low, high=high), PValue(float(p_value))]
        for opening, (ratio, low, high), p_value in zip(*_ratios(fit, design), p_values)
    ]
    headers: list[Text] = ["", msg("Rate ratio"), msg("95% interval"), msg("p-value")]
    caption = msg(
        "A ratio of 1.2 means a rate that is 20% higher, and 0.8 one that is 20% lower, with the "
        "other variables unchanged."
    )
    return Table(headers, rows, caption, np.flatnonzero(p_values < LEVEL).tolist(), paper=True)


def _highest_risks(fit: CountFit, names: Texts) -> list[Block]:
    low, high = fit.risk_limits
    risks, chances = fit.risks, fit.exceedance
    order = np.lexsort((-risks, chances < LIKELY))[:_LISTED]
    rows = [
        [
            names[row],
            fit.counts[row],
            fit.counts[row] / fit.exposure[row],
            risks[row],
            msg("{low} to {high}", low=low[row], high=high[row]),
            _chance(chances[row]),
        ]
        for row in order
    ]
    headers = [
        msg("Feature"),
        msg("Events"),
        msg("Raw rate"),
        msg("Smoothed risk"),
        msg("95% interval"),
        msg("Probability of excess"),
    ]
    caption = msg(
        "The overall rate is {rate}. A smoothed risk weighs the feature's own count against its "
        "neighbours and its variables, so a lone peak is flattened. Features in bold exceed the "
        "overall rate with a probability of 95% or more, and come first.",
        rate=fit.overall_rate,
    )
    strong = np.flatnonzero(chances[order] >= LIKELY).tolist()
    return [Heading(msg("The highest risks")), Table(headers, rows, caption, strong)]


def _chance(value: float) -> Message:
    """No model makes it certain."""
    if value > 0.99:
        return msg("over {value:.2f}", value=0.99)
    return msg("{value:.2f}", value=value)


def _measures(fit: CountFit) -> Table:
    rows: list[list[Any]] = [
        [msg("Observations"), int(fit.known.sum())],
        [msg("Events"), int(np.nansum(fit.counts))],
        [msg("Features without an event"), int((fit.counts == 0).sum())],
        [msg("Dispersion under Poisson regression (1 if it fits)"), fit.dispersion],
    ]
    if fit.model == CountModel.POISSON_CAR:
        rows.append([msg("Precision of the spatial effect (τ)"), fit.precision])
    if fit.model == CountModel.NEGATIVE_BINOMIAL:
        rows.append([msg("Shape of the negative binomial (θ)"), fit.rates.theta])
    return Table([msg("Measure"), msg("Value")], rows)


def _error_table(fit: CountFit) -> Table:
    models = sorted(fit.models)
    rows: list[list[Any]] = [[COUNT_MODELS[model], fit.error(model)] for model in models]
    rows.append([msg("OLS on the rates"), fit.ols_error])
    caption = msg(
        "In events. Each count is predicted from all the others (approximate leave-one-out), and "
        "lower is better. The chosen model is in bold."
    )
    headers = [msg("Model"), msg("Cross-validated error (root mean square)")]
    return Table(headers, rows, caption, [models.index(fit.model)])
