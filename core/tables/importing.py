"""A table as it was read, made ready for use: typed, and tied to the units of a map."""

from __future__ import annotations

import re
from dataclasses import dataclass

import numpy as np
import pandas as pd

from ..arrays import Ints
from ..journal import Journal
from ..messages import InputError, examples, msg, plural
from .dataset import Dataset
from .places import Match, match_places

_CODE = re.compile(r"0\d+|\d{16,}")
_CODE_NAME = re.compile(
    r"(?:^|[\W_])(?:id|code|kod|код|teryt|fips|geoid|октмо|окато)\d?(?:$|[\W_])"
)
_PERIOD = re.compile(r"(?:19|20)\d\d\.[01]\d|[01]\d\.(?:19|20)\d\d")


@dataclass(frozen=True, eq=False)
class Join:
    """`id_field` is the table's, and `left_rows` its rows that found no unit."""

    id_field: str
    match: Match
    left_rows: Ints

    @property
    def left_units(self) -> Ints:
        return np.flatnonzero(self.match.rows < 0)


def typed_column(table: Dataset, name: str, is_id: bool, journal: Journal) -> np.ndarray:
    """Numbers where the field measures something. Codes stay text, and keep their zeros."""
    field = table.field(name)
    distinct = [text for text in pd.unique(field.texts) if text]
    is_id = is_id or bool(_CODE_NAME.search(name.casefold()))
    if any(map(_CODE.fullmatch, distinct)) or (distinct and all(map(_PERIOD.fullmatch, distinct))):
        return field.texts
    if is_id:
        is_whole = all(text.isascii() and text.isdigit() for text in distinct)
        return np.array([t and int(t) for t in field.texts], object) if is_whole else field.texts
    if not field.holds_numbers:
        is_text = set(map(type, field.cells)) & {str, int, float}
        return table.labels(name) if is_text else field.cells
    try:
        values = table.numbers(name)
    except InputError as error:
        journal.warn(
            msg("“{field}” was kept as text. {problem}", field=name, problem=error.message)
        )
        return field.texts
    gaps = np.isnan(values)
    known = np.where(gaps, 0, values)
    if gaps.all() or (known % 1).any() or np.abs(known).max() > 2**53:
        return values
    return np.ma.array(known.astype(np.int64), mask=gaps)


def join(
    table: Dataset, id_field: str, units: Dataset, units_id_field: str, journal: Journal
) -> Join:
    """Without `id_field`, the table's column that finds the most units is taken."""
    known = units.texts(units_id_field)
    if id_field:
        id_field, match = table.field(id_field).name, match_places(table.texts(id_field), known)
    else:
        id_field, match = _best_column(table, units, units_id_field, journal)
    ids = table.texts(id_field)
    if len(match.doubted_rows) >= 2 * len(match.doubted_units) > 2 * match.count:
        raise InputError(
            msg(
                "The table has several rows for each unit, such as {ids}, and a map has room for "
                "one. Keep one row per unit. If the rows are periods, import the table without a "
                "map, and give both to a space-time tool.",
                ids=examples(dict.fromkeys(ids[match.doubted_rows]), 3),
            )
        )
    if not match.count:
        raise InputError(
            msg(
                "No value of “{field}” ({ids}) matches one of “{map_field}” on the map ({known}). "
                "Choose fields that hold the same codes or names.",
                field=id_field,
                ids=examples(filter(None, ids), 3),
                map_field=units_id_field,
                known=examples(filter(None, known), 3),
            )
        )
    found = Join(id_field, match, np.setdiff1d(np.arange(len(table)), match.rows))
    _tell(found, table, units, units_id_field, journal)
    return found


def _best_column(
    table: Dataset, units: Dataset, units_id_field: str, journal: Journal
) -> tuple[str, Match]:
    known = units.texts(units_id_field)
    names = [f.name for f in table.fields if _may_hold_ids(f.texts)] or table.field_names[:1]
    # Any two lists of row numbers match perfectly, and mean nothing.
    if all(text and text.isdecimal() and int(text) <= 2 * len(known) for text in known) and not any(
        text.startswith("0") and text != "0" for text in known
    ):
        names = [table.field(units_id_field).name] if table.has(units_id_field) else []
    matches = {}
    for at, name in enumerate(names):
        matches[name] = match_places(table.field(name).texts, known)
        journal.progress(0.5 * at / len(names))
    best = max(matches, key=lambda n: matches[n].count + len(matches[n].doubted_units), default="")
    if not best or any(_contradicts(match, matches[best]) for match in matches.values()):
        raise InputError(
            msg(
                "It is not clear which column of the table matches “{map_field}”. Set “{setting}” "
                "to one of these: {names}.",
                map_field=units_id_field,
                setting=journal.setting("id_field"),
                names=examples(table.field_names, limit=15),
            )
        )
    return best, matches[best]


def _may_hold_ids(texts: np.ndarray) -> bool:
    return not any(re.fullmatch(r"-?\d+[.,]\d*[1-9]", text or "") for text in texts[:200])


def _contradicts(rival: Match, best: Match) -> bool:
    both = (rival.rows >= 0) & (best.rows >= 0)
    return 2 * rival.count > best.count and bool((rival.rows != best.rows)[both].any())


def _tell(
    found: Join, table: Dataset, units: Dataset, units_id_field: str, journal: Journal
) -> None:
    journal.note(
        msg(
            "The table's “{field}” was matched with the map's “{map_field}”.",
            field=found.id_field,
            map_field=units_id_field,
        )
    )
    if len(loose := found.match.loose_units):
        pairs = zip(
            table.texts(found.id_field)[found.match.rows[loose]], units.texts(units_id_field)[loose]
        )
        journal.note(
            msg(
                "These were joined although they are spelled differently: {pairs}.",
                pairs=examples((f"“{own}” = “{known}”" for own, known in pairs), 10),
            )
        )
    if len(found.match.doubted_rows):
        journal.warn(
            msg(
                "These have more than one candidate, and were not joined: {ids}. Join by a code, "
                "or make the names differ.",
                ids=examples(dict.fromkeys(table.texts(found.id_field)[found.match.doubted_rows])),
            )
        )
    rows = np.setdiff1d(found.left_rows, found.match.doubted_rows)
    features = np.setdiff1d(found.left_units, found.match.doubted_units)
    if len(rows):
        journal.warn(
            plural(
                "{n} row of the table is not on the map, and was left out: {ids}.",
                "{n} rows of the table are not on the map, and were left out: {ids}.",
                len(rows),
                ids=table.name_rows(rows, found.id_field),
            )
        )
    if len(features):
        journal.warn(
            plural(
                "{n} feature of the map has no row in the table, and got no values: {ids}.",
                "{n} features of the map have no row in the table, and got no values: {ids}.",
                len(features),
                ids=units.name_rows(features, units_id_field),
            )
        )
