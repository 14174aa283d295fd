"""Impacts in plain words, whichever model they come from."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from ...core.messages import Message, msg
from ...core.regression.impacts import Impacts, Reading
from ...core.tables.transforms import Form

LEVEL = 0.05
_ONE_PER_CENT = math.log(1.01)


def impact_sentences(impacts: Impacts, dependent: str) -> list[Message]:
    """One or two sentences for each term, in their order."""
    return [_sentences(impacts, row, dependent) for row in range(len(impacts.terms))]


def impact_finding(impacts: Impacts, dependent: str) -> Message:
    """The impact that is furthest from zero in standard errors, or that none is clear."""
    clarity = np.fmin(impacts.total.p_values, impacts.direct.p_values)
    if (clarity < LEVEL).any():
        strength = np.fmax(np.abs(impacts.total.statistics), np.abs(impacts.direct.statistics))
        return _sentences(impacts, int(np.nanargmax(strength)), dependent)
    if any(reading.form.square for reading in impacts.readings):
        return msg(
            "Near its mean, no explanatory variable is clearly related to {field}. For a curve, "
            "see the coefficient of the square.",
            field=dependent,
        )
    return msg("No explanatory variable is clearly related to {field}.", field=dependent)


def difference(value: float, digits: int, per_cent: bool = False) -> Message:
    """Such as “0.09 lower”."""
    amount = _amount(abs(value), digits, per_cent)
    if value < 0:
        return msg("{amount} lower", amount=amount)
    return msg("{amount} higher", amount=amount)


def interval(low: float, high: float, digits: int, per_cent: bool = False) -> Message:
    """To follow a `difference`, whose direction it shares unless it says so."""
    if low < 0 < high:
        return msg(
            "95% interval {low} to {high}, so it may be none",
            low=difference(low, digits, per_cent),
            high=difference(high, digits, per_cent),
        )
    near, far = (_amount(abs(end), digits, per_cent) for end in sorted((low, high), key=abs))
    return msg("95% interval {low} to {high}", low=near, high=far)


def decimals(value: float, low: float, high: float) -> int:
    """Enough for two digits of a value, and for one of the distance to its interval's ends."""
    sizes = (max(abs(value), (high - low) / 2) / 10, (high - low) / 2)
    return max((-math.floor(math.log10(size)) for size in sizes if 0 < size < math.inf), default=2)


def _amount(size: float, digits: int, per_cent: bool) -> Any:
    """Never rounded down to nothing."""
    size = round(float(size), digits) or float(f"{size:.1g}")
    return msg("{value}%", value=size) if per_cent else size


def _reading(impacts: Impacts, row: int) -> Reading:
    return impacts.readings[row] if impacts.readings else Reading(Form(impacts.terms[row]))


def impact_words(impacts: Impacts, row: int, dependent: str) -> dict[str, Any]:
    """The parts of a sentence about one row."""
    form, outcome = _reading(impacts, row).form, impacts.dependent or Form(dependent)
    ends = impacts.total.intervals()[row]
    values = np.array([impacts.direct.estimates[row], impacts.total.estimates[row], *ends])
    values *= _ONE_PER_CENT if form.logged else form.step
    if outcome.logged:
        values = 100 * np.expm1(values.clip(max=700))
    direct, total, low, high = values.tolist()
    style = decimals(total, low, high), outcome.logged
    return {
        "where": _where(form),
        "field": outcome.field,
        "direct": difference(direct, *style),
        "total": difference(total, *style),
        "interval": interval(low, high, *style),
    }


def _sentences(impacts: Impacts, row: int, dependent: str) -> Message:
    reading, words = _reading(impacts, row), impact_words(impacts, row, dependent)
    form, own = reading.form, words.pop("direct")
    if impacts.indirect.std_errors[row] > 0:
        if not impacts.direct.p_values[row] < LEVEL:
            own = msg("{difference}, which may be chance", difference=own)
        sentence = msg(
            "{where}, {field} is {direct}. With the spillover to other places, it is {total} "
            "({interval}).",
            direct=own,
            **words,
        )
    else:
        sentence = msg("{where}, {field} is {total} ({interval}).", **words)
    if form.span[0] < reading.turn < form.span[1]:
        sentence = msg(
            "{sentence} The direction reverses where {variable} passes {value}.",
            sentence=sentence,
            variable=form.field,
            value=_in_own_units(form, reading.turn),
        )
    if reading.regime:
        return msg("Regime “{regime}”: {sentence}", regime=reading.regime, sentence=sentence)
    return sentence


def _where(form: Form) -> Message:
    if form.compared:
        level, base = form.compared
        return msg(
            "Where {variable} is “{level}”, compared with “{base}”",
            variable=form.field,
            level=level,
            base=base,
        )
    step = msg("{value}%", value=1) if form.logged else form.step
    if form.square:
        return msg(
            "Where {variable} is {step} higher, near its mean of {mean}",
            variable=form.field,
            step=step,
            mean=_in_own_units(form, form.mean),
        )
    return msg("Where {variable} is {step} higher", variable=form.field, step=step)


def _in_own_units(form: Form, value: float) -> float:
    return math.exp(value) if form.logged else value
