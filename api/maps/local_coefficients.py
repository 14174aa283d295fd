"""GWR's result fields, and a style for each coefficient."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...core.arrays import Floats
from ...core.messages import Message, msg
from ...core.regression.gwr import GwrFit
from ..columns import Column
from .conditions import Null, Where
from .residuals import residual_style
from .styles import (
    ISLAND,
    NOT_SIGNIFICANT,
    Look,
    Rule,
    Style,
    no_data,
    ranges,
    rounded_breaks,
    sequential,
)

# From the weakest effect to the strongest. None is pale enough to pass for "not significant".
_NEGATIVE = ("#92c5de", "#4393c3", "#1b5596")
_POSITIVE = ("#f4a582", "#d6604d", "#9e1026")
_FEWEST_TO_SPLIT = 6


def gwr_columns(fit: GwrFit) -> list[Column]:
    t_values, adjusted_p = fit.t_values, fit.adjusted_p
    columns = []
    for j, term in enumerate(fit.terms):
        columns += [
            Column(f"b_{j}", fit.coefficients[:, j], _title(term)),
            Column(f"se_{j}", fit.std_errors[:, j], msg("Standard error: {term}", term=term)),
            Column(f"t_{j}", t_values[:, j], msg("t-value: {term}", term=term)),
            Column(f"padj_{j}", adjusted_p[:, j], msg("Corrected p-value: {term}", term=term)),
        ]
    columns += [
        Column("local_r2", fit.local_r_squared, msg("Local R²")),
        Column("local_vif", fit.inflation.max(axis=1), msg("Largest local VIF")),
        Column("local_cn", fit.condition, msg("Local condition number")),
    ]
    if not fit.scales:
        columns.append(Column("radius", fit.radii, msg("Bandwidth as a distance")))
    return columns


def gwr_look(fit: GwrFit, dependent: str, alpha: float) -> Look:
    """The first variable's coefficient is the default style, and the intercept follows the rest."""
    styles = [_coefficient_style(fit, j, alpha) for j in (*range(1, len(fit.terms)), 0)]
    styles.append(sequential(msg("Local R²"), "local_r2", fit.local_r_squared))
    if len(fit.terms) > 2:
        labels = (msg("VIF below 5"), msg("VIF from 5 to 10"), msg("VIF of 10 or more: unstable"))
        rules = ranges("local_vif", (5, 10), ("#fff7bc", "#fe9929", "#993404"), labels)[:-1]
        if np.isnan(fit.inflation).any():
            rules += (_not_estimable("local_vif"),)
        styles.append(Style(msg("Local collinearity"), rules=(*rules, no_data("fitted"))))
    values = {"model": fit.model, "field": dependent, "term": fit.terms[1]}
    title = msg("{model} of {field}: effect of {term}", **values)
    method = msg(
        "Local coefficients of {term} in the {model} of {field}. Grey ones are not significant at "
        "α = {alpha}, after correction for the many tests.",
        alpha=alpha,
        **values,
    )
    return Look(title, [*styles, residual_style()], method=method)


def _title(term: str) -> Message:
    return msg("Coefficient: {term}", term=term)


def _not_estimable(field: str) -> Rule:
    condition = Null(field) & Null("fitted", is_null=False)
    return Rule(condition, msg("Cannot be estimated here"), ISLAND)


def _coefficient_style(fit: GwrFit, j: int, alpha: float) -> Style:
    fields, critical = (f"b_{j}", f"t_{j}"), float(fit.critical_values(alpha)[j])
    shown = fit.coefficients[fit.significant(alpha)[:, j], j]
    rules = [
        replace(rule, condition=rule.condition & Where(fields[1], ">=", critical, absolute=True))
        for rule in _signed_ranges(fields[0], shown, split=not fit.is_uniform(j))
    ]
    rules.append(
        Rule(
            Where(fields[1], "<", critical, absolute=True), msg("Not significant"), NOT_SIGNIFICANT
        )
    )
    if np.isnan(fit.coefficients[:, j]).any():
        rules.append(_not_estimable(fields[0]))
    return Style(_title(fit.terms[j]), rules=(*rules, no_data("fitted")))


def _signed_ranges(field: str, values: Floats, split: bool) -> list[Rule]:
    """Up to three classes of about equal counts for each sign: blue below zero, red above.

    Without `split` there is one, since shades would draw a pattern where none was found.
    """
    rules: list[Rule] = []
    for side, colours in ((values[values < 0], _NEGATIVE[::-1]), (values[values > 0], _POSITIVE)):
        if not len(side):
            continue
        inner = rounded_breaks(np.quantile(side, [1 / 3, 2 / 3]), np.ptp(side))
        inner = [
            edge
            for edge in inner
            if split and side.min() < edge < side.max() and len(side) >= _FEWEST_TO_SPLIT
        ]
        picked = [[colours[1]], [colours[0], colours[2]], list(colours)][len(inner)]
        sign = Where(field, "<" if side[0] < 0 else ">", 0)
        edges = [side.min(), *inner, side.max()]
        digits = _digits(edges)
        labels = [
            msg("{low:,.12g} to {high:,.12g}", low=round(low, digits), high=round(high, digits))
            for low, high in zip(edges, edges[1:])
        ]
        if len(side) == 1:
            labels = [msg("{value:.3g}", value=side[0])]
        classes = ranges(field, inner, picked, labels)[:-1]
        rules += [replace(rule, condition=rule.condition & sign) for rule in classes]
    return rules


def _digits(edges: list[float]) -> int:
    """The decimals that tell the edges from each other and from zero."""
    gap = max(np.diff(np.unique([0, *edges])).min(), 1e-6 * np.abs(edges).min())
    return 1 - int(np.floor(np.log10(gap)))
