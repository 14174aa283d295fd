"""The fields and the map of a spillover."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...core.arrays import Floats
from ...core.messages import msg
from ...core.regression.spillover import Spillover
from ..columns import Column
from .conditions import Where
from .styles import Look, Rule, Style, ranges

_BLUES = ("#3182bd", "#6baed6", "#b3d3e8", "#e1edf8")
_REDS = ("#fee5d9", "#fcbba1", "#fb7c5c", "#e23b2e")
_NEGLIGIBLE = "#f7f7f7"
_SHARES = (0.003, 0.03, 0.3, 1.5)


def spillover_columns(result: Spillover) -> list[Column]:
    return [
        Column("sp_effect", result.effects, msg("Expected change")),
        Column("sp_se", result.std_errors, msg("Standard error of the expected change")),
        Column("sp_changed", result.changed, msg("Changed feature (1 = yes)")),
    ]


def spillover_look(
    result: Spillover, dependent: str, variable: str, change: float, model: str
) -> Look:
    title = msg("Expected change in {field}", field=dependent)
    changed = Rule(Where("sp_changed", "=", 1), msg("Changed features"), "#000000", "hatch")
    method = msg(
        "The change in {field} that the {model} regression expects if {variable} changes by "
        "{change} in the hatched features.",
        field=dependent,
        model=model,
        variable=variable,
        change=change,
    )
    style = Style(title, rules=(*_classes(result.effects, result.changed), changed))
    return Look(title, [style], method=method)


def _classes(effects: Floats, changed: np.ndarray) -> tuple[Rule, ...]:
    """An effect fades geometrically, so the breaks are far apart: up to tenfold."""
    reach = np.abs(effects[~changed]).max(initial=0) or np.abs(effects).max() / 2 or 1
    edges = [float(f"{reach * share:.1g}") for share in _SHARES]
    below = [-edge for edge in edges if effects.min() < -edge][::-1]
    above = [edge for edge in edges if effects.max() >= edge]
    colours = (*_BLUES[len(_BLUES) - len(below) :], _NEGLIGIBLE, *_REDS[: len(above)])
    rules = list(ranges("sp_effect", below + above, colours))
    label = msg("Negligible (within ±{value:,.12g})", value=edges[0])
    rules[len(below)] = replace(rules[len(below)], label=label)
    return tuple(rules)
