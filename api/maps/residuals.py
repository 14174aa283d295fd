"""A regression's result fields, and the map of its residuals."""

from __future__ import annotations

from ...core.arrays import Floats
from ...core.messages import msg
from ..columns import Column
from .styles import DIVERGING, Look, Style, ranges, sequential

_BREAKS = (-2.5, -1.5, -0.5, 0.5, 1.5, 2.5)


def residual_columns(fitted: Floats, residuals: Floats, standardised: Floats) -> list[Column]:
    return [
        Column("fitted", fitted, msg("Fitted value")),
        Column("residual", residuals, msg("Residual")),
        Column("std_resid", standardised, msg("Standardised residual")),
    ]


def residual_style() -> Style:
    labels = (
        msg("Far below the model (under −2.5 s.d.)"),
        msg("Below the model (−2.5 to −1.5)"),
        msg("A little below (−1.5 to −0.5)"),
        msg("Close to the model (−0.5 to 0.5)"),
        msg("A little above (0.5 to 1.5)"),
        msg("Above the model (1.5 to 2.5)"),
        msg("Far above the model (over 2.5 s.d.)"),
    )
    return Style(
        msg("Standardised residual"), rules=ranges("std_resid", _BREAKS, DIVERGING, labels)
    )


def residual_look(dependent: str, model: str, fitted: Floats) -> Look:
    """`model` is an abbreviation, such as SAR."""
    title = msg("Residuals of {field} ({model})", field=dependent, model=model)
    method = msg(
        "Observed {field} less the value that the {model} regression fits, in standard deviations "
        "of its errors.",
        field=dependent,
        model=model,
    )
    styles = [residual_style(), sequential(msg("Fitted value"), "fitted", fitted)]
    return Look(title, styles, method=method)
