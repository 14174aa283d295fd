"""Numbers that arrive as text."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, field

from ..messages import InputError, Message, msg
from .codes import CANDIDATES
from .marks import DASHES, is_missing, split_footnote

_SPACES = re.compile(r"[\s'’]")
_SPACED = re.compile(r"[+-]?\s*\d{1,3}(?:[\s'’]\d{3})+(?:[.,]\d+)?", re.ASCII)
_DRESSED = re.compile(r"[(<>~≈$€£ ]*([-+\d., ]*\d)(?:[)*$€£₽-]+| [^\d]{1,4})?")
_OTHER_SPACES = str.maketrans(dict.fromkeys("\u00a0\u202f\u2009\u2007", " "))
# Eurostat's flags and footnote letters. No unit is among them: `5 m`, `3k` and `2 bn` are refused.
_FLAGGED = re.compile(
    r"(.*?[\d%])(\s*(?:(?!bn)[abcdefinprsuz]{1,3}\)?|\([A-Za-z]{1,3}\)|\[\w{1,3}\]|\*{1,3}|"
    r"[⁰¹²³⁴-⁹]{1,2}[⁾)]?|\(\d\)))"
)
_GROUPED = re.compile(r"[+-]?[1-9]\d{0,2}[.,]\d{3}", re.ASCII)
_MOST_CLASSES = 12


def _pattern(decimal: str, group: str) -> re.Pattern[str]:
    whole = rf"(?:\d+|[1-9]\d{{0,2}}(?:[{group}]\d{{3}})+)"
    number = rf"(?:{whole}(?:[{decimal}]\d*)?|[{decimal}]\d+)(?:e[+-]?\d+)?"
    return re.compile(rf"[+-]?(?:{number}|inf|infinity|∞)", re.ASCII)


_WITH_POINT, _WITH_COMMA = _pattern(".", ","), _pattern(",", ".")


def _tidy(text: str) -> str:
    if not text.strip("0123456789.,-"):
        return text
    text = text.translate(DASHES).translate(_OTHER_SPACES).strip().lower()
    if text.endswith("%"):
        text = text[:-1].rstrip()
    return _SPACES.sub("", text) if _SPACED.fullmatch(text) else text


def is_number(text: str) -> bool:
    text = _tidy(text)
    return bool(_WITH_POINT.fullmatch(text) or _WITH_COMMA.fullmatch(text))


def looks_like_number(text: str) -> bool:
    """Also true of `(0.16)`, `12 km`, `$5` or `<0,1`, which are refused but are no categories."""
    dressed = _DRESSED.fullmatch(_tidy(text))
    return is_number(text) or bool(dressed and is_number(dressed[1]))


@dataclass
class Spelled:
    """A column's distinct texts, sorted into `numbers`, `marks` and the `unreadable`.

    `flags` holds what stood beside a number, and `thousands` a text whose lone mark was taken to
    separate thousands. With a `refusal`, the numbers cannot be told and are NaN.
    """

    numbers: dict[str, float] = field(default_factory=dict)
    marks: list[str] = field(default_factory=list)
    unreadable: list[str] = field(default_factory=list)
    flags: dict[str, str] = field(default_factory=dict)
    thousands: str = ""
    refusal: Message | None = None


def spell_out(texts: Iterable[str], name: str, decimal: str = "") -> Spelled:
    """The column as a whole decides its decimal mark. `decimal` settles what it leaves open."""
    found, bare = Spelled(), {}
    rest: list[str] = []
    shown: dict[str, str] = {}  # A text for each decimal mark that it proves, and "" for a tie.

    def add(text: str, clean: str) -> bool:
        point, comma = _WITH_POINT.fullmatch(clean), _WITH_COMMA.fullmatch(clean)
        if not point and not comma:
            return False
        bare[text] = clean
        if not point or not comma:
            shown["." if point else ","] = text
        elif "," in clean or "." in clean:
            shown[""] = text
        return True

    for text in texts:
        if not add(text, _tidy(text)):
            (found.marks if is_missing(text) else rest).append(text)
    flagged = _flagged(rest, bare.values())
    for text in rest:
        if text in flagged and add(text, flagged[text][0]):
            found.flags[text] = flagged[text][1].strip()
        else:
            found.unreadable.append(text)

    mark = "," if "," in shown else "."
    if "." in shown and "," in shown:
        found.refusal = msg(
            "“{field}” mixes decimal points and decimal commas, as in “{first}” and "
            "“{second}”. Write all its numbers one way.",
            field=name,
            first=shown["."],
            second=shown[","],
        )
    elif list(shown) == [""]:
        lone = "," if any("," in clean for clean in bare.values()) else "."
        mark = _decimal_mark(bare.values(), lone, decimal)
        if not mark:
            found.refusal = _ambiguous(shown[""], name, lone)
        elif mark not in bare[shown[""]]:
            found.thousands = shown[""]
    marks = str.maketrans({",": ".", ".": None} if mark == "," else {",": None})
    for text, clean in bare.items():
        plain = "nan" if found.refusal else clean.translate(marks).replace("∞", "inf")
        found.numbers[text] = float(plain)
    return found


def _flagged(texts: Collection[str], plain: Collection[str]) -> Mapping[str, tuple[str, str]]:
    """The number and the flag of each text that has both."""
    if not texts:
        return {}
    decimals = set(map(_decimals, plain))
    split = {}
    for text in texts:
        number, flag = split_footnote(text)
        if flag and len(decimals) == 1 and _decimals(number) - 1 in decimals - {0}:
            number, flag = number[:-1], number[-1] + flag  # A footnote of two digits.
        if not flag and len(text) < 60 and (found := _FLAGGED.fullmatch(text)):
            number, flag = found[1], found[2]
        if flag and number[-1] not in ".," and is_number(number):
            split[text] = _tidy(number), flag
    numbers = {*plain, *(number for number, _ in split.values())}
    few_and_whole = len(numbers) <= _MOST_CLASSES and all(map(str.isdigit, numbers))
    if few_and_whole and (not plain or max(map(len, numbers)) <= 2):
        # `1a`, `1b`, `2` and `1980s`, `1990s` name classes.
        return {text: parts for text, parts in split.items() if not parts[1].isalpha()}
    return split


def _decimals(number: str) -> int:
    at = max(number.rfind(","), number.rfind("."))
    return len(number) - at - 1 if at >= 0 else 0


def _decimal_mark(numbers: Collection[str], lone: str, hint: str) -> str:
    """For a column like `1.099`, `876`, where three digits follow every mark; "" if unknowable."""
    other = "." if lone == "," else ","
    marked = [number for number in numbers if _GROUPED.fullmatch(number)]
    if any(other in number for number in marked):
        return hint
    parts = [abs(float(number.replace(",", "."))) for number in marked]
    wholes = {float(number) for number in numbers if number.lstrip("+-").isdigit()}
    wholes = {abs(whole) for whole in wholes if whole and whole not in CANDIDATES}
    usual = hint or ("." if lone == "." else "")
    # Whoever groups thousands groups them all, and a lone 100 tops a column of percentages.
    if not wholes or max(wholes) >= 1000 or (max(wholes) == 100 and len(wholes) < 3):
        return usual
    if max(wholes) >= max(100, 10 * min(parts)):
        if len(wholes) < 3 and hint == lone and min(wholes) >= 100:
            return ""  # Too few to overrule the rest of the file, and too large to be ignored.
        return other if min(wholes) >= 100 or len(wholes) >= 3 else hint
    # Whoever writes 7 for 7.000 writes 1.23 for 1.230.
    padded = len(wholes) > 1 and any(number.endswith("0") for number in marked)
    return hint if padded or min(wholes) > 10 * max(parts) else usual


def _ambiguous(text: str, name: str, mark: str) -> Message:
    if mark == ".":
        return msg(
            "“{value}” in “{field}” is ambiguous: the point may be a decimal mark or separate "
            "thousands. With the field calculator, remove the points or make it a number field.",
            value=text,
            field=name,
        )
    return msg(
        "“{value}” in “{field}” is ambiguous: the comma may be a decimal mark or separate "
        "thousands. Replace it with a point or remove it, with the field calculator.",
        value=text,
        field=name,
    )


def parse_numbers(texts: Iterable[str], field: str) -> dict[str, float]:
    """The number for each distinct text of one column; NaN for a missing-value mark.

    `1,234` is read beside `12,5` or `1,234.5`, and refused alone. `12%` is 12.
    """
    found = spell_out(texts, field)
    if found.unreadable:
        raise NotANumber(found.unreadable[0], field)
    if found.refusal:
        raise InputError(found.refusal)
    return {**found.numbers, **dict.fromkeys(found.marks, float("nan"))}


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
