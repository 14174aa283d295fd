"""The fields and the maps of risks and of probabilities."""

from __future__ import annotations

import numpy as np

from ...core.messages import Message, msg
from ...core.regression.discrete.counts import LIKELY, CountFit
from ...core.regression.discrete.wording import COUNT_MODELS
from ..columns import Column
from .conditions import Where
from .styles import DIVERGING, SEQUENTIAL, Look, Rule, Style, ranges

_INK = "#1f2933"
_RATIOS = (
    (0.85, 0.9, 0.97, 1.03, 1.1, 1.15),
    (0.7, 0.8, 0.95, 1.05, 1.2, 1.4),
    (0.5, 0.7, 0.9, 1.1, 1.5, 2.0),
    (0.25, 0.5, 0.8, 1.25, 2.0, 4.0),
)


def risk_columns(fit: CountFit) -> list[Column]:
    low, high = fit.risk_limits
    return [
        Column("fitted", np.where(fit.known, fit.fitted, np.nan), msg("Fitted value")),
        Column("risk", fit.risks, msg("Risk (fitted count over exposure)")),
        Column("risk_low", low, msg("Risk: lower end of the 95% interval")),
        Column("risk_high", high, msg("Risk: upper end of the 95% interval")),
        Column(
            "p_exceed", fit.exceedance, msg("Probability that the risk is above the overall rate")
        ),
    ]


def risk_look(fit: CountFit, field: str) -> Look:
    """Classes are multiples of the overall rate, so that they read alike in any unit."""
    reach = np.quantile(np.abs(np.log(fit.risks / fit.overall_rate)), 0.9)
    ratios = next((steps for steps in _RATIOS if np.log(steps[-1]) >= reach), _RATIOS[-1])
    labels = [
        msg("Under {ratio} × the overall rate", ratio=ratios[0]),
        *(msg("{low} to {high}", low=low, high=high) for low, high in zip(ratios, ratios[1:])),
        msg("Over {ratio} × the overall rate", ratio=ratios[-1]),
    ]
    levels = ranges("risk", np.multiply(ratios, fit.overall_rate).tolist(), DIVERGING, labels)
    likely = msg("Above the overall rate, with a probability of 95% or more")
    dots = Rule(Where("p_exceed", ">=", LIKELY), likely, _INK, "dots")
    chances = ranges("p_exceed", (0.05, 0.2, 0.8, LIKELY), [DIVERGING[i] for i in (0, 2, 3, 4, 6)])
    title = msg("Risk of {field}", field=field)
    method = msg(
        "Risk of {field}, as a multiple of the overall rate ({rate}). Model: {model}.",
        field=field,
        rate=fit.overall_rate,
        model=COUNT_MODELS[fit.model],
    )
    styles = [
        Style(title, rules=(*levels, dots)),
        Style(msg("Probability that the risk is above the overall rate"), rules=chances),
    ]
    return Look(title, styles, method=method)


def probability_look(title: Message, share: float) -> Look:
    """`share` is that of yes. A rare outcome gets classes that tell small probabilities apart."""
    breaks = [0.2, 0.4, 0.6, 0.8]
    if min(share, 1 - share) < 0.15:
        steps = [float(f"{min(share, 1 - share) * times:.1g}") for times in (0.25, 0.5, 1.5, 3)]
        breaks = steps if share < 0.5 else [1 - step for step in reversed(steps)]
    return Look(title, [Style(title, rules=ranges("prob", breaks, SEQUENTIAL))])
