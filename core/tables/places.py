"""Finding a table's rows on a map, by official code or by name, without ever guessing."""

from __future__ import annotations

import re
import unicodedata
from collections import defaultdict
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from ..arrays import Ints, Texts
from .ids import loose_id, without_footnote

_KINDS = {
    "city": "m|st|miasto|stołeczne|г|гор|город|city",
    "county": "powiat|pow|county|parish|borough|район|р н|муниципальный|округ",
    "commune": "gmina|gm",
    "province": "województwo|woj|voivodeship|область|обл|край|республика|респ|автономный|"
    "автономная|авт|округ|ао|state",
    "": r"na prawach powiatu|od \d{4}|федерального значения|of",
}
_KIND_PATTERNS = {kind: re.compile(rf"\b(?:{words})\b") for kind, words in _KINDS.items()}
# Kansas City is not Kansas, nor St. Charles Charles.
_PART_OF_NAME = re.compile(r"(?:\bCity|^St|^State)\b(?! of)")
_CENSUS_PREFIX = re.compile(r"^\d{3}\w{4}US(?=\d)")
_MOST_ZEROS = 9

Key = Callable[[str], str]


@dataclass(frozen=True, eq=False)
class Match:
    """`rows[unit]` is the table's row for each unit, or −1.

    `doubted_rows` and `doubted_units` mark those that had several candidates, and `loose_units`
    those that were found only without their accents, or without what follows a comma.
    """

    rows: Ints
    doubted_rows: Ints
    doubted_units: Ints
    loose_units: Ints

    @property
    def count(self) -> int:
        return int((self.rows >= 0).sum())


def match_places(table: Texts, units: Texts) -> Match:
    """Ever looser spellings are tried on what is left. A pair must be alone on both sides."""
    rows = np.full(len(units), -1)
    left, right = ({at: text for at, text in enumerate(side) if text} for side in (table, units))
    doubted_rows: set[int] = set()
    doubted_units: set[int] = set()

    def pair_by(table_key: Key, unit_key: Key) -> None:
        candidates = _grouped(right, unit_key)
        for key, found in _grouped(left, table_key).items():
            others = candidates.get(key, []) if key else []
            if len(found) == len(others) == 1:
                if _may_be_one(left[found[0]], right[others[0]]):
                    rows[others[0]] = found[0]
                    del left[found[0]], right[others[0]]
            elif others:
                doubted_rows.update(found)
                doubted_units.update(others)

    pair_by(str, str)
    pair_by(*_code_keys(left.values(), right.values(), np.count_nonzero(rows >= 0)))
    key: Key
    for key in (_plain, _bare):
        pair_by(key, key)
    unpaired = set(right)
    for key in (_unaccented, lambda name: _unaccented(name.partition(",")[0])):
        pair_by(key, key)
    doubts = (sorted(d & s.keys()) for d, s in ((doubted_rows, left), (doubted_units, right)))
    return Match(
        rows, *(np.array(each, dtype=int) for each in (*doubts, sorted(unpaired - {*right})))
    )


def _grouped(texts: dict[int, str], key: Key) -> dict[str, list[int]]:
    groups = defaultdict(list)
    for at, text in texts.items():
        groups[key(text)].append(at)
    return groups


def _code_keys(table: Iterable[str], units: Iterable[str], exact: int) -> tuple[Key, Key]:
    """Offices pad codes with zeros: 0201000 is county 0201. One padding holds for a column."""
    own, known = ({_code(text) for text in side} for side in (table, units))

    def overlap(zeros: int) -> int:
        shorter, longer = (known, own) if zeros >= 0 else (own, known)
        found = sum(code + "0" * abs(zeros) in longer for code in shorter if code.isdigit())
        return found + exact * (zeros == 0)

    zeros = max(sorted(range(-_MOST_ZEROS, _MOST_ZEROS + 1), key=abs), key=overlap)
    # A few hits are chance: 10, 20 and 30 are not the padded 1, 2 and 3 of a longer list.
    if 2 * overlap(zeros) <= min(len(own), len(known)):
        zeros = 0

    def padded(count: int) -> Key:
        return lambda text: code + "0" * count if (code := _code(text)).isdigit() else code

    return padded(-zeros), padded(zeros)


def _code(text: str) -> str:
    return loose_id(_CENSUS_PREFIX.sub("", text.lstrip("'")))


@lru_cache(maxsize=2**16)
def _plain(name: str) -> str:
    """Empty for a code, which has had its turn."""
    text = unicodedata.normalize("NFKC", without_footnote(name)).casefold().replace("ё", "е")
    return " ".join(re.findall(r"[^\W_]+", text)) if any(map(str.isalpha, text)) else ""


@lru_cache(maxsize=2**16)
def _bare(name: str) -> str:
    text = _plain(name)
    for pattern in _KIND_PATTERNS.values():
        text = pattern.sub("", text)
    return " ".join(text.split())


def _unaccented(name: str) -> str:
    letters = unicodedata.normalize("NFD", _bare(name).replace("ł", "l"))
    return "".join(letter for letter in letters if not unicodedata.combining(letter))


def _may_be_one(first: str, second: str) -> bool:
    """Baltimore County is not Baltimore city, nor is one state's county another's."""
    if first == second:
        return True
    for name, other in ((first, second), (second, first)):
        if not set(_plain(" ".join(_PART_OF_NAME.findall(name))).split()) <= {
            *_plain(other).split()
        }:
            return False
    kinds = [
        {kind for kind, pattern in _KIND_PATTERNS.items() if kind and pattern.search(_plain(name))}
        for name in (first, second)
    ]
    within = {_unaccented(name.partition(",")[2]) for name in (first, second)} - {""}
    return len(within) < 2 and (not all(kinds) or bool(kinds[0] & kinds[1]))
