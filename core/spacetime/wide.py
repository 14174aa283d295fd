"""Finding variables and periods in the field names of a wide table."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import combinations

import numpy as np

from ..messages import InputError, Message, examples, msg, plural
from ..tables.ids import without_footnote
from .panel import doubts_about
from .periods import Periods, read_periods
from .periods._spellings import readings

_TOKEN = re.compile(r"\d+|[^\W\d_]+")
_LETTER = re.compile(r"[^\W\d_]")
_WORD = re.compile(r"[^\W\d_]{3}")
_YEAR = re.compile(r"(?<!\d)(?:19|20)\d\d(?!\d)")
_RANGE = re.compile(r"([^\W\d_]{3,}) ?[-–—] ?([^\W\d_]{3,})")
_AFTER_FOOTNOTE = re.compile(r"(?<=\d\)) ")
_TRIMMINGS = re.compile(
    r" ?\[(?:YR)?\d{4}(?:[MQ]\d\d?)?\]$(?<!^\[\d{4}\])"  # The World Bank's 2019 [YR2019].
    r"|(?<=\d{4}) ?(?:г|год|года|r|rok|roku)\b\.?"
    r"|^(?:на|stan na|as of) (?=\d\d? )"
    r"|(?<=\d) ?\([per]\)$",  # Provisional, estimated, revised.
    re.IGNORECASE,
)
_MOST_TOKENS = 24
_FILLED = 0.75


@dataclass(frozen=True, eq=False)
class WideFields:
    """`variables[name][t]` is the field that holds the variable in `periods[t]`, or None.

    The variable "" is made of fields whose whole name is a period.
    """

    periods: Periods
    variables: Mapping[str, Sequence[str | None]]
    warnings: tuple[Message, ...] = ()
    notes: tuple[Message, ...] = ()


@dataclass(frozen=True, eq=False)
class _Series:
    """Fields whose names differ only in a period: `texts[field]` is that part of the name."""

    stem: str
    texts: dict[str, str]
    periods: Periods
    place_of: dict[str, int]

    @property
    def rank(self) -> tuple[bool, bool, int, int]:
        """Tells pm10_2011, pm10_2012 (years) from u_10_2011, u_11_2011 (months)."""
        periods = self.periods
        bare = not self.stem and not _LETTER.search("".join(self.texts))
        regular = len(periods) >= _FILLED * (periods.positions[-1] + 1) and periods.per_year != 1
        named = periods.per_year > 1 and all(map(_WORD.search, self.texts.values()))
        plausible = len(periods) > 1 and (periods.unit == "year" or regular or bare or named)
        # On a tie, 2011-01-01 is one date, and x_2011 is not October.
        length = sum(map(len, self.texts.values()))
        whole_dates = bare or (periods.unit == "year" and length >= 8 * len(self.texts))
        return (
            periods.unit != "index",
            plausible,
            len(self.texts),
            length if whole_dates else -length,
        )


def find_periods(names: Sequence[str], all_hold_periods: bool = False) -> WideFields:
    """Group names such as `unemp_2011`, `2011'01` or `gdp2011Q1` by variable and period.

    Unless `all_hold_periods`, a variable needs two periods, and only the commonest kind of
    period counts: a few yearly fields in a monthly table stay ordinary fields.
    """
    found = _best_series(names, fewest=1 if all_hold_periods else 2)
    unused = [name for name in names if not any(name in series.texts for series in found)]
    if all_hold_periods and unused:
        raise InputError(
            msg(
                "No period was found in the names of these fields: {fields}. Unselect them, or "
                "rename them like unemp_2011 or unemp_2011-01.",
                fields=examples(unused),
            )
        )
    if not found:
        raise InputError(
            msg(
                "No series of periods was found in the field names ({fields}). They should look "
                "like unemp_2011, unemp_2012 or 2011-01, 2011-02. If these are not the table's "
                "column names, give the row of its header in “Import a table”.",
                fields=examples(names, limit=8),
            )
        )
    unit = max(found, key=lambda series: series.rank).periods.unit
    chosen = [series for series in found if series.periods.unit == unit]
    others = [name for series in found if series not in chosen for name in series.texts]
    if all_hold_periods and others:
        raise InputError(
            msg(
                "The fields “{first}” and “{second}” hold different kinds of period. Select one "
                "kind at a time.",
                first=next(iter(chosen[0].texts)),
                second=others[0],
            )
        )
    chosen.sort(key=lambda series: min(map(list(names).index, series.texts)))
    dated = [n for s in found if s not in chosen and s.periods.unit != "index" for n in s.texts]
    return _aligned(
        chosen, dated, [name for name in unused if _YEAR.search(without_footnote(name))]
    )


def _splits(name: str) -> Iterator[tuple[str, str, str]]:
    """Each way to cut a period out of a name: what is left, the kind of period, and its text."""
    name = _TRIMMINGS.sub("", " ".join(map(without_footnote, _AFTER_FOOTNOTE.split(name))))
    tokens = list(_TOKEN.finditer(name))[-_MOST_TOKENS:]
    spans = [
        (tokens[first].start(), tokens[last - 1].end())
        for first, last in combinations(range(len(tokens) + 1), 2)
    ]
    # January-March is a running total, not a month.
    is_range = any(_is_month(a) and _is_month(b) for a, b in _RANGE.findall(name))
    for start, end in spans:
        if (kind := _kind(name[start:end])) and not (is_range and kind == "month"):
            yield _stem(name[:start], name[end:]), kind, name[start:end]
    years = list(_YEAR.finditer(name))
    if len(years) != 1 or is_range:
        return
    # Statistics Poland keeps the month away from its year: styczeń;ogółem;2015;[%].
    (left, right), year = years[0].span(), years[0][0]
    for start, end in spans:
        part = name[start:end]
        if (end < left or start > right) and _WORD.search(part):
            kind = _kind(f"{part} {year}")
            if kind in ("month", "quarter", "half"):
                a, b, c, d = sorted((start, end, left, right))
                yield _stem(name[:a], name[b:c], name[d:]), kind, f"{part} {year}"


def _kind(text: str) -> str:
    return next((reading.unit for reading in readings(text).values()), "")


def _is_month(word: str) -> bool:
    return _kind(f"{word} 2000") == "month"


def _stem(*parts: str) -> str:
    pieces = (piece for part in parts for piece in re.split(r"[;\[\]]", part))
    trimmed = (re.sub(r"^[\W_]+|(?:[^\w)]|_)+$", "", piece) for piece in pieces)
    return "_".join(filter(None, trimmed))


def _best_series(names: Sequence[str], fewest: int) -> list[_Series]:
    groups: dict[tuple[str, str], tuple[str, dict[str, str]]] = {}
    for name in names:
        for stem, kind, text in _splits(name):
            groups.setdefault((stem.casefold(), kind), (stem, {}))[1][name] = text
    candidates, refused = [], []
    for stem, texts in groups.values():
        if len(texts) >= fewest:
            try:
                periods, places = read_periods(np.array(list(texts.values())), next(iter(texts)))
                candidates.append(_Series(stem, texts, periods, dict(zip(texts, places))))
            except InputError as error:
                refused.append((texts, error))
    best: list[_Series] = []
    taken: set[str] = set()
    for series in sorted(candidates, key=lambda series: series.rank, reverse=True):
        if taken.isdisjoint(series.texts):
            best.append(series)
            taken.update(series.texts)
    for texts, refusal in refused:
        # Dates such as 01/02/2011 must not pass as years or months just because they are ambiguous.
        holders = [series for series in best if not series.texts.keys().isdisjoint(texts)]
        dates = len(texts) > 1 and not _LETTER.search("".join(texts.values()))
        if dates and all(_is_part_of(series, texts) for series in holders):
            raise refusal
    return best


def _is_part_of(series: _Series, texts: Mapping[str, str]) -> bool:
    return all(len(text) < len(texts.get(name, "")) for name, text in series.texts.items())


def _aligned(
    chosen: Sequence[_Series], other_kind: Sequence[str], alone: Sequence[str]
) -> WideFields:
    numbers = np.unique(np.concatenate([series.periods.numbers for series in chosen]))
    step = int(np.gcd.reduce(np.diff(numbers))) if len(numbers) > 1 else 1
    periods = Periods(chosen[0].periods.unit, numbers, step, int(numbers[0]))
    variables, warnings = {}, []
    for series in chosen:
        fields: list[str | None] = [None] * len(periods)
        places = np.searchsorted(numbers, series.periods.numbers)
        for name, place in series.place_of.items():
            if fields[places[place]] is not None:
                raise InputError(
                    msg(
                        "The fields “{first}” and “{second}” are duplicates: both hold {period}. "
                        "Rename or unselect one of them.",
                        first=fields[places[place]],
                        second=name,
                        period=series.periods.labels[place],
                    )
                )
            fields[places[place]] = name
        variables[series.stem] = fields
        if None in fields:
            warnings.append(
                msg(
                    "“{variable}” has no field for some periods, and is empty there: {periods}.",
                    variable=series.stem or next(iter(series.texts)),
                    periods=examples(np.delete(periods.labels, places)),
                )
            )
    notes = []
    if other_kind:
        notes.append(
            plural(
                "{n} field holds another kind of period and was copied as it is: {fields}.",
                "{n} fields hold another kind of period and were copied as they are: {fields}.",
                len(other_kind),
                fields=examples(other_kind),
            )
        )
    if alone:
        notes.append(
            msg(
                "These fields name a year but belong to no series, and were copied as they are: "
                "{fields}.",
                fields=examples(alone),
            )
        )
    return WideFields(periods, variables, (*warnings, *_doubts(periods)), tuple(notes))


def _doubts(periods: Periods) -> Iterator[Message]:
    if periods.unit == "index":
        yield msg(
            "The field names hold no four-digit years, so their numbers were taken as periods in "
            "this order: {periods}. If that is not the order in time, rename the fields.",
            periods=examples(periods.labels, limit=12),
        )
    else:
        yield from doubts_about(periods)
