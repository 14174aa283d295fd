"""The ways in which people write a period. `periods` judges a column of them as a whole."""

from __future__ import annotations

import datetime
import re
from collections.abc import Callable
from typing import NamedTuple

_MONTH_NAMES = (
    "january styczeń stycznia styczen январь января",
    "february luty lutego февраль февраля",
    "march marzec marca март марта",
    "april kwiecień kwietnia kwiecien апрель апреля",
    "may maj maja май мая",
    "june czerwiec czerwca июнь июня",
    "july lipiec lipca июль июля",
    "august sierpień sierpnia sierpien август августа",
    "september wrzesień września wrzesien wrzesnia сентябрь сентября",
    "october październik października pazdziernik pazdziernika октябрь октября",
    "november listopad listopada ноябрь ноября",
    "december grudzień grudnia grudzien декабрь декабря",
)
_MONTHS = {
    name[:length]: number
    for number, names in enumerate(_MONTH_NAMES, 1)
    for name in names.split()
    for length in (3, 4, None)
}
_ROMAN = {
    name: n
    for n, name in enumerate(
        ["i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x", "xi", "xii"], 1
    )
}
_MARKS = str.maketrans({**dict.fromkeys("−–—‐‑", "-"), **dict.fromkeys("’‘`´", "'")})
_YEAR_WORD = re.compile(r"^(?:year|rok|год) ?|(?<=\d{4}) ?(?:r|г|rok|roku|год|года)\b\.?")
_ORDINAL_WORDS = [
    (re.compile(rf"\b(?:{words}|{number}-?(?:st|nd|rd|th|[ыои]?й|о?е))(?= [qkкhpп])"), str(number))
    for number, words in enumerate(
        (
            "first|pierwsz[ye]|перв(?:ый|ое)",
            "second|drugie?|второ[йе]",
            "third|trzeci|третий",
            "fourth|czwarty|четв[её]ртый",
        ),
        1,
    )
]
_ZONE = r"(?:z|utc|([+-])(\d\d):?(\d\d)?)?"
_CLOCK = re.compile(rf"(?<=\d)(?:t|,? )(\d\d?):(\d\d)(?::(\d\d)(?:[.,]\d+)?)? ?([ap]m)? ?{_ZONE}$")
_LONGEST = 60
_EPOCH = datetime.date(1970, 1, 1)

_YEAR = r"(?P<year>[12]\d{3})"
_GAP = r"[-./_' ]"
_ORDINAL = r"(?P<part>\d|i{1,3}|iv)"
_QUARTER = r"(?:q|qtr|quarter|k|kw|kwartał|kwartal|к|кв|квартал)\.?"
_HALF = r"(?:h|s|half|półrocze|polrocze|полугодие)"
_NAME = r"(?P<name>[^\W\d_]+)\.?"


class Reading(NamedTuple):
    """`number` counts `unit`s: from year 0 down to months, and from 1970 for shorter ones."""

    unit: str
    number: int


Readings = dict[str, Reading]
"""What a text would mean under each convention that can read it."""


def readings(text: str) -> Readings:
    """Empty for a text that is no period. The key "" stands for any convention."""
    text = " ".join(text.translate(_MARKS).casefold().split()).lstrip("'")
    if len(text) > _LONGEST:
        return {}
    for words, number in _ORDINAL_WORDS if " " in text else ():
        text = words.sub(number, text)
    clock = _CLOCK.search(text)
    text = _YEAR_WORD.sub("", text[: clock.start()] if clock else text)
    for pattern, read in _FORMS:
        if (match := pattern.fullmatch(text)) and (found := read(match)):
            return _at_time(found, clock) if clock else found
    return {}


def _at_time(days: Readings, clock: re.Match[str]) -> Readings:
    hour, minute, second = (int(part or 0) for part in clock.group(1, 2, 3))
    if hour > 24 or minute > 59 or second > 60:
        return {}
    if clock[4]:
        hour = hour % 12 + (12 if clock[4] == "pm" else 0)
    seconds = 3600 * hour + 60 * minute + second
    # Local midnight names a day, whatever the zone; summer time would otherwise shift it.
    if clock[5] and seconds:
        seconds -= int(f"{clock[5]}1") * (3600 * int(clock[6]) + 60 * int(clock[7] or 0))
    return {
        convention: Reading("second", 86400 * day.number + seconds)
        for convention, day in days.items()
        if day.unit == "day"
    }


def _part(convention: str, unit: str, year: str | int, part: int) -> Readings:
    count = {"half": 2, "quarter": 4, "month": 12}[unit]
    return {convention: Reading(unit, int(year) * count + part - 1)} if 1 <= part <= count else {}


def _day(convention: str, year: str, month: str | int, day: str) -> Readings:
    try:
        date = datetime.date(int(year), int(month), int(day))
    except ValueError:
        return {}
    return {convention: Reading("day", (date - _EPOCH).days)}


def _whole_number(match: re.Match[str]) -> Readings:
    digits, found = match[1], {}
    if re.fullmatch(r"[12]\d{3}", digits):
        found = {"calendar": Reading("year", int(digits))}
    elif re.fullmatch(r"(?:1[6-9]|2\d)\d{4}", digits):
        found = _part("calendar", "month", digits[:4], int(digits[4:]))
    elif re.fullmatch(r"(?:1[6-9]|2\d)\d{6}", digits):
        found = _day("calendar", digits[:4], digits[4:6], digits[6:])
    return {**found, "count": Reading("index", int(digits))}


def _year_then_number(match: re.Match[str]) -> Readings:
    """2011/12 may be a school year; and a number field drops the last zero of 2011.10."""
    year, digits = int(match["year"]), match["part"]
    found = _part("month", "month", year, int(digits)) if len(digits) < 3 else {}
    if len(digits) > 1 and int(digits) in (year + 1, (year + 1) % 100):
        found["span"] = Reading("year", year)
    if match["mark"] in ".," and (len(digits) == 2 or digits == "1"):
        found.update(_part("decimal", "month", year, int(digits.ljust(2, "0"))))
    return found


def _month_then_year(match: re.Match[str]) -> Readings:
    """A number field turns 01.2010 into 1.201, so a cut year gets its zeros back."""
    return _part("", "month", match["year"].ljust(4, "0"), int(match["part"]))


def _named_month(match: re.Match[str]) -> Readings:
    name = match["name"]
    if name in _ROMAN and "day" not in match.groupdict():
        number = _ROMAN[name]
        return {
            **_part("roman month", "month", match["year"], number),
            **_part("roman quarter", "quarter", match["year"], number),
        }
    month = _MONTHS.get(name) or _ROMAN.get(name, 0)
    if "day" in match.groupdict():
        return _day("", match["year"], month, match["day"])
    return _part("", "month", match["year"], month)


def _year_last(match: re.Match[str]) -> Readings:
    first, second, year = match.group("first", "second", "year")
    found = _day("day first", year, second, first)
    # Dates with points have the day first wherever they are used.
    return found if match["mark"] == "." else {**found, **_day("month first", year, first, second)}


def _week(match: re.Match[str]) -> Readings:
    try:
        monday = datetime.date.fromisocalendar(int(match["year"]), int(match["part"]), 1)
    except ValueError:
        return {}
    return {"": Reading("week", (monday - _EPOCH).days // 7)}


def _parts_of(unit: str) -> Callable[[re.Match[str]], Readings]:
    return lambda m: _part("", unit, m["year"], _ROMAN.get(m["part"]) or int(m["part"]))


def _either_order(part: str) -> list[str]:
    return [rf"{_YEAR},?{_GAP}?{part}", rf"{part}(?:,| of)?{_GAP}?{_YEAR}"]


def _marked(word: str) -> list[str]:
    return [*_either_order(rf"{word} ?{_ORDINAL}"), *_either_order(rf"{_ORDINAL} ?{word}")]


_SPELLINGS: list[tuple[list[str], Callable[[re.Match[str]], Readings]]] = [
    ([r"(-?\d{1,15})(?:[.,]0)?", r"(?:t|period|okres|период)[ _]?(\d{1,3})"], _whole_number),
    ([rf"{_YEAR}(?P<mark>{_GAP}|,)(?P<part>\d\d?|\d{{4}})"], _year_then_number),
    ([rf"{_YEAR}{_GAP}?[mм](?P<part>\d\d?)"], _parts_of("month")),
    ([rf"(?P<part>\d\d?){_GAP}{_YEAR}"], _month_then_year),
    ([r"(?P<part>\d\d?)\.(?P<year>19[5-9]|20[1-9]|2)"], _month_then_year),
    (_marked(_QUARTER), _parts_of("quarter")),
    (_marked(_HALF), _parts_of("half")),
    ([rf"{_YEAR}{_GAP}?w(?P<part>\d\d?)"], _week),
    ([rf"{_YEAR}{_GAP}(\d\d?){_GAP}(\d\d?)"], lambda m: _day("", m[1], m[2], m[3])),
    ([rf"(?P<first>\d\d?)(?P<mark>{_GAP})(?P<second>\d\d?)(?P=mark){_YEAR}"], _year_last),
    (_either_order(_NAME), _named_month),
    ([rf"(?P<day>\d\d?)\.?{_GAP}?{_NAME},?{_GAP}?{_YEAR}"], _named_month),
    ([rf"{_NAME} (?P<day>\d\d?),? {_YEAR}"], _named_month),
]
_FORMS = [(re.compile(form), read) for forms, read in _SPELLINGS for form in forms]
