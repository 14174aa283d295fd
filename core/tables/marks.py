"""What offices and spreadsheets print in place of a value, or beside one."""

from __future__ import annotations

import re
from collections.abc import Collection

DASHES = str.maketrans(dict.fromkeys("−–—‐‑", "-"))

_MARKS = frozenset(
    {"", "-", "--", "---", ".", "..", "...", "....", "…", "·", ":", "×", "?", "n/a", "n.a.", "n.a"}
    | {"#n/a", "#n/d", "#n/d!", "#н/д", "nan", "<na>", "null", "(x)", "(na)", "(d)", "(s)", "(n)"}
    | {"b.d.", "b.d", "b/d", "brakdanych", "н/д", "н.д.", "нетданных", "nodata", "n/d", "n.d."}
)
# Also codes: of Namibia, Bangladesh, “no”, the north, a third sex.
_LETTERS = frozenset({"x", "х", "n", "na", "bd", "нд"})
# Missing among numbers, but answers like any other among words.
_WORDS = frozenset({"none", "brak", "d", "s", "к"})
_NAMES = frozenset({"Nan"})  # A province of Thailand; programs write NaN, nan or NAN.
_WORLD_REGIONS = frozenset({"EMEA", "APAC", "LATAM"})
_SIGNS = re.compile(
    r"\*+|#+|#[^\W\d]+(?:/0)?[!?]|(?:err|błąd|ошибка):\d{3}|:[a-z@]{1,3}|(?:[-.…:xх]|\.{3})\d\)"
)
_LONGEST = 20
_FOOTNOTE = re.compile(r"([^()]*?[^\s(),;])\s*((?:\d\)[,;]?\s*)*\d\))")


def _key(text: str) -> str:
    return "".join(text.translate(DASHES).lower().split()).removesuffix("%")


def is_missing(text: str) -> bool:
    """True for what means “no value” in a column of numbers."""
    if len(text) > _LONGEST or text[:1].isdigit():
        return False
    key = _key(text)
    return key in _MARKS or key in _LETTERS or key in _WORDS or bool(_SIGNS.fullmatch(key))


def marks_among(categories: Collection[str], *, keep_letters: bool = False) -> set[str]:
    """Those of a column's distinct categories that mean “no value”. Their company decides."""
    marks = {text for text in categories if is_missing(text) and _key(text) not in _WORDS}
    others = [text for text in categories if text not in marks] if marks else []

    def is_category(text: str) -> bool:
        if _key(text) in _LETTERS:
            return keep_letters or _is_code(text, others)
        if text in _NAMES:
            return True
        if text.strip("*"):
            return _key(text) in ("-", "--") and "+" in others
        return not others

    return {text for text in marks if not is_category(text)}


def _is_code(text: str, others: Collection[str]) -> bool:
    """`N` beside `Y` or `NE`, and `NA` among two-letter codes, but not beside `YES` and `NO`."""
    if text == "NA" and not _WORLD_REGIONS.isdisjoint(others):
        return True
    alike = [o for o in others if len(o) <= 2 and o[0].isalpha() and o.isupper() == text.isupper()]
    pairs = sum(len(other) == 2 for other in alike)
    is_letter = len(text) == 1 and (len(alike) > pairs or (text == "X" and pairs > 0))
    return 2 * pairs > len(others) or is_letter


def split_footnote(text: str) -> tuple[str, str]:
    """`46,31)` is `46,3` and `1)`: a footnote's raised digit falls in line when it is saved."""
    found = _FOOTNOTE.fullmatch(text) if text.endswith(")") and len(text) < 200 else None
    return (found[1], found[2]) if found else (text, "")
