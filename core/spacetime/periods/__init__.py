"""Periods: read from a column of text, ordered by time, and placed on the calendar."""

from __future__ import annotations

import datetime
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
import pandas as pd

from ...arrays import Bools, Ints, Texts
from ...messages import InputError, msg
from ._spellings import Reading, Readings, readings

_MONTHS_IN = {"year": 12, "half": 6, "quarter": 3, "month": 1}
_PER_YEAR = {"year": 1, "half": 2, "quarter": 4, "month": 12, "week": 52}
_FIRST_MADE_UP_DAY = np.datetime64("2000-01-01")
# Where a column can be read under both conventions of a pair, neither is the likelier one.
_RIVALS = ({"day first", "month first"}, {"roman month", "roman quarter"})


@dataclass(frozen=True, eq=False)
class Periods:
    """Distinct periods in time order, each `step` units long.

    `unit` is "year", "half", "quarter", "month", "week", "day", "second", or "index" for
    plain numbers. `numbers` count those units, and `origin` is the number of the first period
    that was read.
    """

    unit: str
    numbers: Ints
    step: int = 1
    origin: int = 0

    def __len__(self) -> int:
        return len(self.numbers)

    def take(self, keep: Ints | Bools | slice) -> Periods:
        return replace(self, numbers=self.numbers[keep])

    def following(self, count: int) -> Periods:
        """The periods after the last one, as for a forecast."""
        return replace(self, numbers=self.numbers[-1] + self.step * np.arange(1, count + 1))

    @cached_property
    def labels(self) -> Texts:
        """Such as 2011, 2011Q1, 2011-01 or 2011-01-31. `read_periods` reads them back."""
        return np.array([_label(self.unit, int(number)) for number in self.numbers], dtype=object)

    @property
    def positions(self) -> Ints:
        """Steps since the first period: 0, 1, 2, … unless some are skipped."""
        return (self.numbers - self.numbers[0]) // self.step

    @property
    def is_consecutive(self) -> bool:
        return bool(self.positions[-1] == len(self) - 1)

    def skipped(self) -> Iterator[str]:
        """The labels of the periods that are missing between the first and the last."""
        for before, after in zip(self.numbers.tolist(), self.numbers[1:].tolist()):
            for number in range(before + self.step, after, self.step):
                yield _label(self.unit, number)

    @property
    def per_year(self) -> int:
        """12 for months, 4 for quarters, and so on; 0 where periods do not divide a year."""
        count, rest = divmod(_PER_YEAR.get(self.unit, 0), self.step)
        return 0 if rest else count

    @property
    def starts(self) -> np.ndarray:
        """As `datetime64`. Plain numbers have no dates, and get a day each from 2000-01-01."""
        return self._moments(self.numbers)

    @property
    def ends(self) -> np.ndarray:
        """The first moment after each period."""
        return self._moments(self.numbers + self.step)

    def _moments(self, numbers: Ints) -> np.ndarray:
        if self.unit == "index":
            days = np.minimum((numbers - self.origin) // self.step, 2_000_000)
            return _FIRST_MADE_UP_DAY + days
        return _moments(self.unit, numbers)


class UnreadablePeriod(InputError):
    """Carries the text, so that the caller can say where it stands."""

    def __init__(self, text: str, field: str) -> None:
        super().__init__(
            msg(
                "“{field}” holds “{value}”, which cannot be read as a period. Write periods like "
                "2011, 2011-01, 2011Q1 or 2011-01-31, or number them 1, 2, 3.",
                field=field,
                value=text[:60],
            )
        )
        self.text = text


def read_periods(texts: Texts, field: str, skip_unreadable: bool = False) -> tuple[Periods, Ints]:
    """The periods in a column, and each row's place among them (−1 for None or a skipped text).

    The column as a whole decides what 01/02/2011 means, and is refused if it cannot. Dates
    that lie whole months, quarters or years apart stand for those.
    """
    codes, distinct = pd.factorize(np.asarray(texts, dtype=object))
    options = {text: readings(str(text)) for text in distinct}
    readable = {text: found for text, found in options.items() if found}
    if not readable or (len(readable) < len(options) and not skip_unreadable):
        raise UnreadablePeriod(next((str(t) for t in options if t not in readable), ""), field)
    chosen = _under_one_convention(readable, field)
    unit, numbers = _coarsest(*_in_one_unit(chosen, field))
    ordered, places = np.unique(numbers, return_inverse=True)
    place_of = dict(zip(chosen, places.tolist()))
    step = int(np.gcd.reduce(np.diff(ordered))) if len(ordered) > 1 else 1
    # The extra −1 is for None, which factorize codes as −1.
    lookup = np.array([*(place_of.get(text, -1) for text in distinct), -1])
    return Periods(unit, ordered, step, int(ordered[0])), lookup[codes]


def _under_one_convention(options: dict[str, Readings], field: str) -> dict[str, Reading]:
    """Texts that offer the same conventions must all be read under the same one."""
    rejected = set()
    for family in (*_RIVALS, {"calendar", "count"}, {"span", "month", "decimal"}):
        members = {text: found for text, found in options.items() if family & found.keys()}
        fitting = {name for name in family if all(name in found for found in members.values())}
        if members and not fitting:
            first = min(members, key=lambda text: len(members[text]))
            other = next(t for t in members if not members[first].keys() <= members[t].keys())
            raise _mixed(first, other, field)
        if members and family in _RIVALS and len(fitting) > 1:
            _refuse_ambiguous(members, field)
        rejected |= family - {_likeliest(fitting, members)}
    return {
        text: next(reading for name, reading in found.items() if name not in rejected)
        for text, found in options.items()
    }


def _likeliest(fitting: set[str], members: dict[str, Readings]) -> str:
    # 2011.1 is October beside 2011.09, and January beside 2011.2 or alone.
    if "decimal" in fitting and any(text[-2:-1] == "0" for text in members):
        return "decimal"
    order = ("span", "month", "calendar", *sorted(fitting))
    return next((name for name in order if name in fitting), "")


def _refuse_ambiguous(members: dict[str, Readings], field: str) -> None:
    # The Census heads years with 7/1/2020: as July or as January, it stands for the same year.
    (unit, numbers), (other_unit, others) = (
        _coarsest(each[0].unit, np.array([reading.number for reading in each]))
        for each in zip(*(found.values() for found in members.values()))
    )
    if unit == other_unit == "year" and (numbers == others).all():
        return
    for text, found in members.items():
        first, second = found.values()
        if first != second:
            raise InputError(
                msg(
                    "“{value}” in “{field}” is ambiguous: it may mean {first} or {second}. Write "
                    "the periods in one of those two forms.",
                    value=text,
                    field=field,
                    first=_label(*first),
                    second=_label(*second),
                )
            )


def _mixed(first: str, second: str, field: str) -> InputError:
    return InputError(
        msg(
            "“{field}” mixes different kinds of period, as in “{first}” and “{second}”. Keep one "
            "kind, and write it one way.",
            field=field,
            first=first,
            second=second,
        )
    )


def _in_one_unit(chosen: dict[str, Reading], field: str) -> tuple[str, Ints]:
    example_of = {reading.unit: text for text, reading in chosen.items()}
    if example_of.keys() == {"day", "second"}:
        scale = {"day": 86400, "second": 1}
        return "second", np.array([scale[unit] * number for unit, number in chosen.values()])
    if len(example_of) > 1:
        first, second, *_ = example_of.values()
        raise _mixed(first, second, field)
    return next(iter(example_of)), np.array([r.number for r in chosen.values()], dtype=np.int64)


def _coarsest(unit: str, numbers: Ints) -> tuple[str, Ints]:
    """Dates often stand for the month, quarter or year that they begin or end."""
    count = len(np.unique(numbers))
    if unit == "second" and len(np.unique(numbers // 86400)) == count:
        unit, numbers = "day", numbers // 86400
    if unit != "day" or count < 2:
        return unit, numbers
    days = numbers.astype("datetime64[D]")
    months = days.astype("datetime64[M]")
    # A few days' play covers the first and the last working day.
    since, until = (days - months).astype(int), (months + 1 - days).astype(int)
    if len(np.unique(months)) < count or min(np.ptp(since), np.ptp(until)) > 3:
        return unit, numbers
    numbers = months.astype(np.int64) + 1970 * 12
    for unit, length in _MONTHS_IN.items():
        within = np.unique(numbers % length)
        if len(within) == 1 and (unit == "year" or within[0] in (0, length - 1)):
            break
    return unit, numbers // length


def _moments(unit: str, numbers: Ints) -> np.ndarray:
    if unit in _MONTHS_IN:
        months = numbers * _MONTHS_IN[unit] - 1970 * 12
        return months.astype("datetime64[M]").astype("datetime64[D]")
    if unit == "week":
        return (7 * numbers + 4).astype("datetime64[D]")  # 1970-01-05 was a Monday.
    return numbers.astype("datetime64[D]" if unit == "day" else "datetime64[s]")


def _label(unit: str, number: int) -> str:
    if unit in ("index", "year"):
        return str(number)
    if unit in _MONTHS_IN:
        year, part = divmod(number, _PER_YEAR[unit])
        return f"{year}-{part + 1:02}" if unit == "month" else f"{year}{unit[0].upper()}{part + 1}"
    moment = _moments(unit, np.array([number]))[0]
    if unit == "week":
        year, week, _ = datetime.date.isocalendar(moment.item())
        return f"{year}-W{week:02}"
    return str(moment).replace("T", " ")
