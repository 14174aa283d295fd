"""Finding variables and periods in the field names of a wide table."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import combinations

import numpy as np

from ..messages import InputError, Message, examples, msg, plural
from .panel import doubts_about
from .periods import Periods, read_periods
from .periods._spellings import readings

_TOKEN = re.compile(r"\d+|[^\W\d_]+")
_LETTER = re.compile(r"[^\W\d_]")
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
        plausible = len(periods) > 1 and (periods.unit == "year" or regular or bare)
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
                "like unemp_2011, unemp_2012 or 2011-01, 2011-02. If the table has a title above "
                "its header, or its columns were not split, add it with Layer › Add Layer › Add "
                "Delimited Text Layer.",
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
    return _aligned(chosen, dated)


def _splits(name: str) -> Iterator[tuple[str, str, str]]:
    """Each way to cut a period out of a name: what is left, the kind of period, and its text."""
    tokens = list(_TOKEN.finditer(name))[-_MOST_TOKENS:]
    for first, last in combinations(range(len(tokens) + 1), 2):
        start, end = tokens[first].start(), tokens[last - 1].end()
        options = readings(name[start:end])
        if options:
            parts = (re.sub(r"[\W_]+$", "", name[:start]), re.sub(r"^[\W_]+", "", name[end:]))
            kind = next(iter(options.values())).unit
            yield "_".join(filter(None, parts)), kind, name[start:end]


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


def _aligned(chosen: Sequence[_Series], other_kind: Sequence[str]) -> WideFields:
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
