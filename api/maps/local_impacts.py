"""The fields and the maps of each feature's own impacts."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...core.arrays import Floats
from ...core.messages import Message, msg
from ...core.regression.local_impacts import LocalImpacts
from ..columns import Column
from .styles import Look, Style, diverging, sequential

_FIELDS = (("direct", "dir_se"), ("sent", "sent_se"), ("recv", "recv_se"))
_MOST_MAPPED = 10


def local_impact_columns(impacts: LocalImpacts) -> list[Column]:
    """Numbered from 1, as the rows of the table of impacts; the aliases name the variables."""
    columns = []
    for index, variable in enumerate(impacts.variables):
        kinds = zip(_FIELDS, _titles(variable), impacts.values[index], impacts.std_errors[index])
        for (name, error_name), title, values, errors in kinds:
            error_title = msg("Standard error: {term}", term=title)
            columns += [
                Column(f"{name}_{index + 1}", values, title),
                Column(f"{error_name}{index + 1}", errors, error_title),
            ]
    return columns


def local_impact_look(impacts: LocalImpacts, dependent: str, model: str) -> Look:
    """Opens with the spillover that is sent, which differs most between features."""
    styles = [
        _style(_titles(variable)[kind], f"{_FIELDS[kind][0]}_{index + 1}", values[kind])
        for index, (variable, values) in enumerate(
            zip(impacts.variables[:_MOST_MAPPED], impacts.values)
        )
        for kind in (1, 0, 2)
    ]
    method = msg(
        "The impact on {field} of one more unit of a variable, by the {model} regression. A "
        "feature sends a spillover to all others together, and receives one from a change in all "
        "of them.",
        field=dependent,
        model=model,
    )
    title = msg("Local impacts on {field} ({model})", field=dependent, model=model)
    return Look(title, styles, method=method)


def _titles(variable: str) -> tuple[Message, Message, Message]:
    return (
        msg("Direct impact of {variable}", variable=variable),
        msg("Spillover of {variable} that is sent", variable=variable),
        msg("Spillover of {variable} that is received", variable=variable),
    )


def _style(name: Message, field: str, values: Floats) -> Style:
    if np.ptp(values) <= 1e-9 * np.abs(values).max():  # Rounding must not draw a pattern.
        return sequential(name, field, values[:1])
    if values.min() < 0 < values.max():
        return diverging(name, field, values)
    style = sequential(name, field, values)
    if values.min() >= 0:
        return style
    *classes, gaps = style.rules  # The strongest impacts are the darkest, also when negative.
    turned = (replace(rule, colour=other.colour) for rule, other in zip(classes, classes[::-1]))
    return replace(style, rules=(*turned, gaps))
