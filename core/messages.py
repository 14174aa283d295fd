"""Texts for the user, kept as an English template plus values until they are shown.

`scripts/translations.py` collects the first arguments of every `msg` and `plural` call,
so those must be string literals.
"""

from __future__ import annotations

import math
import numbers
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from string import Formatter
from typing import Any


@dataclass(frozen=True)
class Message:
    """A text with `{name}` placeholders. `singular` is set when it varies with `values["n"]`."""

    template: str
    values: Mapping[str, Any] = field(default_factory=dict, hash=False)
    singular: str | None = None

    @property
    def english_template(self) -> str:
        if self.singular is not None and self.values["n"] == 1:
            return self.singular
        return self.template

    def __str__(self) -> str:
        return ENGLISH.render(self)


def msg(template: str, /, **values: Any) -> Message:
    """A translatable text. Values may be numbers, users' text, other messages or lists.

    Numbers take the usual format specs, and `{p:p}` formats a p-value with its sign,
    as in "= 0.03" or "< 0.001". Tables keep the digits, with `exact p`.
    """
    return Message(template, values)


def plural(singular: str, template: str, /, n: int, **values: Any) -> Message:
    """A translatable text whose wording depends on the count `{n}`."""
    return Message(template, {"n": int(n), **values}, singular)


def examples(items: Iterable[Any], limit: int = 5) -> list[str]:
    """The first few items, shortened, as a value for a message."""
    shown: list[str] = []
    for item in items:
        if len(shown) == limit:
            return [*shown, "…"]
        text = str(item)
        shown.append(text if len(text) <= 60 else text[:59] + "…")
    return shown


class InputError(ValueError):
    """The data or the settings cannot give a result. The message says what to do."""

    def __init__(self, message: Message) -> None:
        super().__init__(message)
        self.message = message


@dataclass(frozen=True)
class Language:
    """Turns messages and numbers into text."""

    template_for: Callable[[Message], str]
    decimal_mark: str = "."
    group_mark: str = ","
    quotes: str = "“”"

    def render(self, value: Any, spec: str = "") -> str:
        if isinstance(value, Message):
            return "".join(
                literal + ("" if name is None else self.render(value.values[name], form or ""))
                for literal, name, form, _ in Formatter().parse(self.template_for(value))
            )
        if isinstance(value, (list, tuple)):
            decimals = self.decimal_mark == "," and any(isinstance(v, float) for v in value)
            items = (self._requoted(self.render(item, spec)) for item in value)
            return ("; " if decimals else ", ").join(items)
        if isinstance(value, numbers.Real) and not isinstance(value, bool):
            marks = {".": self.decimal_mark, ",": self.group_mark, "-": "−"}
            return "".join(marks.get(sign, sign) for sign in _format_number(value, spec))
        return "—" if value is None else str(value)

    def _requoted(self, item: str) -> str:
        """Lists of names come in English quotation marks."""
        is_quoted = item.startswith("“") and item.endswith("”")
        return self.quotes[0] + item[1:-1] + self.quotes[1] if is_quoted else item


def _format_number(value: Any, spec: str) -> str:
    if math.isnan(value):
        return "—"
    if math.isinf(value):
        return "∞" if value > 0 else "-∞"
    if spec == "p":
        return "< 0.001" if value < 0.001 else f"= {value:.3g}"
    if spec == "exact p":
        return "< 1e-300" if value < 1e-300 else f"= {value:.3g}"
    if spec:
        return format(value, spec)
    if 10_000 <= abs(value) < 1e15:
        return f"{value:,.0f}"
    # Four-digit integers stay ungrouped, since they are often years.
    return f"{value + 0:.0f}" if 1000 <= abs(value) < 10_000 else f"{value + 0:.4g}"


ENGLISH = Language(lambda message: message.english_template)
