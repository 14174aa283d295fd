"""Numbers that arrive as text."""

from __future__ import annotations

import re
from collections.abc import Iterable

from ..messages import InputError, msg

_MISSING = frozenset(
    {"", "-", "--", ".", "..", "...", "…", ":", "x", "х", "×", "?", "#", "*", "na", "n/a", "n.a."}
    | {"#n/a", "#n/d", "#н/д", "nan", "null", "none", "b.d.", "b.d", "bd", "b/d", "brak"}
    | {"brakdanych", "н/д", "н.д.", "нд", "нетданных"}
)
_DASHES = str.maketrans(dict.fromkeys("−–—‐‑", "-"))
_SPACES = re.compile(r"[\s'’]")
_SPACED = re.compile(r"[+-]?\s*\d{1,3}(?:[\s'’]\d{3})+(?:[.,]\d+)?", re.ASCII)
_DRESSED = re.compile(r"[(<>~≈$€£ ]*([-+\d., ]*\d)(?:[)*$€£₽-]+| [^\d]{1,4})?")
_OTHER_SPACES = str.maketrans(dict.fromkeys("\u00a0\u202f\u2009\u2007", " "))


def _pattern(decimal: str, group: str) -> re.Pattern[str]:
    whole = rf"(?:\d+|[1-9]\d{{0,2}}(?:[{group}]\d{{3}})+)"
    number = rf"(?:{whole}(?:[{decimal}]\d*)?|[{decimal}]\d+)(?:e[+-]?\d+)?"
    return re.compile(rf"[+-]?(?:{number}|inf|infinity|∞)", re.ASCII)


_WITH_POINT, _WITH_COMMA = _pattern(".", ","), _pattern(",", ".")


def _tidy(text: str) -> str:
    if not text.strip("0123456789.,-"):
        return text
    text = text.translate(_DASHES).translate(_OTHER_SPACES).strip().lower()
    if text.endswith("%"):
        text = text[:-1].rstrip()
    return _SPACES.sub("", text) if _SPACED.fullmatch(text) else text


def is_missing(text: str) -> bool:
    """True for the marks that statistical offices and spreadsheets print for “no value”."""
    return _is_mark(_tidy(text))


def _is_mark(tidy: str) -> bool:
    return tidy.replace(" ", "") in _MISSING


def is_number(text: str) -> bool:
    text = _tidy(text)
    return bool(_WITH_POINT.fullmatch(text) or _WITH_COMMA.fullmatch(text))


def looks_like_number(text: str) -> bool:
    """Also true of `(0.16)`, `12 km`, `$5` or `<0,1`, which are refused but are no categories."""
    dressed = _DRESSED.fullmatch(_tidy(text))
    return is_number(text) or bool(dressed and is_number(dressed[1]))


def parse_numbers(texts: Iterable[str], field: str) -> dict[str, float]:
    """The number for each distinct text of one column; NaN for a missing-value mark.

    The column as a whole decides whether the comma is its decimal mark, so `1,234` is read
    beside `12,5` or `1,234.5`, and refused alone. `12%` is 12.
    """
    tidy = {text: _tidy(text) for text in texts}
    numbers = {text: float("nan") for text, clean in tidy.items() if _is_mark(clean)}
    only_point = only_comma = either = None
    for text, clean in tidy.items():
        if text in numbers:
            continue
        point, comma = _WITH_POINT.fullmatch(clean), _WITH_COMMA.fullmatch(clean)
        if not point and not comma:
            raise NotANumber(text, field)
        if not comma:
            only_point = text
        elif not point:
            only_comma = text
        elif "," in clean:
            either = text
    if only_point and only_comma:
        raise InputError(
            msg(
                "“{field}” mixes decimal points and decimal commas, as in “{first}” and "
                "“{second}”. Write all its numbers one way.",
                field=field,
                first=only_point,
                second=only_comma,
            )
        )
    if either and not only_point and not only_comma:
        raise InputError(
            msg(
                "“{value}” in “{field}” is ambiguous: the comma may be a decimal mark or separate "
                "thousands. Replace it with a point or remove it, with the field calculator.",
                value=either,
                field=field,
            )
        )
    marks = str.maketrans({",": ".", ".": None} if only_comma else {",": None})
    for text, clean in tidy.items():
        if text not in numbers:
            numbers[text] = float(clean.translate(marks).replace("∞", "inf"))
    return numbers


class NotANumber(InputError):
    """Carries the text, so that the caller can say where it stands."""

    def __init__(self, text: str, field: str) -> None:
        super().__init__(
            msg(
                "“{field}” holds “{value}”, which is not a number. Correct it, clear it, or "
                "choose a field of numbers.",
                field=field,
                value=text[:60],
            )
        )
        self.text = text
