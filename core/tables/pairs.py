"""A table of origins and destinations, long or square, read into `Pairs`."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ..arrays import Floats, Texts
from ..messages import InputError, Message, examples, msg
from ..weights.flows import Pairs, match_headers
from .dataset import Dataset
from .diagnosis import UNNAMED, check_decoded
from .ids import check_unique


def long_pairs(table: Dataset, origin: str, destination: str, value: str) -> Pairs:
    """Without a `value` field, each row counts as 1."""
    if not origin or not destination or origin == destination:
        raise InputError(
            msg(
                "A table with a row per pair needs two different fields for the origin and the "
                "destination. Choose them, or set the layout to a square matrix."
            )
        )
    ends = table.texts(origin), table.texts(destination)
    return Pairs(*ends, table.numbers(value) if value else np.ones(len(table)), table.name, value)


def square_pairs(table: Dataset, origin: str, ids: Texts) -> tuple[Pairs, list[Message]]:
    """Columns are found by their names, never by their position. Also returns warnings."""
    fields = [name for name in table.field_names if name != "fid" or name == origin]
    headers = [name.strip() for name in fields]
    if all(map(UNNAMED.fullmatch, fields)) and len(table) > 1:
        # QGIS takes a header of numbers for a row of data.
        headers = [table.texts(name)[0] or "" for name in fields]
        table = table.take(range(1, len(table)))
        origin = fields[headers.index(origin)] if origin in headers else origin
    is_id = match_headers(np.array(headers, dtype=object), ids) >= 0
    origin = origin or fields[int(is_id.argmin())]
    row_ids = table.texts(origin)
    check_decoded(table.name, origin, headers)
    others = [at for at, name in enumerate(fields) if table.find(name) is not table.find(origin)]
    names = np.array(headers, dtype=object)[others]
    found = match_headers(names, ids)
    if (found >= 0).sum() < 2:
        raise InputError(
            msg(
                "The columns of “{table}” must be named by the layer's ids, such as {known}, but "
                "are named {names}. Check the id field, the table's separator and encoding, and "
                "that no title stands above its header.",
                table=table.name,
                known=examples(ids, 3),
                names=examples(headers),
            )
        )
    destinations = ids[found[found >= 0]]
    check_unique(destinations, table.name)
    values = _numbers(table, [fields[at] for at in np.array(others)[found >= 0]])
    ends = np.repeat(row_ids, len(destinations)), np.tile(destinations, len(table))
    return Pairs(*ends, values.ravel(), table.name), _unmatched(names[found < 0], ids, destinations)


def _numbers(table: Dataset, fields: list[str]) -> Floats:
    """The columns are read as one, so that all of them get the same decimal mark and codes."""
    table = table.as_one(fields, table.name)
    # Routing tools write infinity where there is no route.
    return np.column_stack([table.numbers(name, infinity_is_missing=True) for name in fields])


def _unmatched(strangers: Texts, ids: Texts, destinations: Texts) -> list[Message]:
    absent = ids[~pd.Index(ids).isin(destinations)]
    skipped = msg(
        "These columns of the table match no id of the layer, and were skipped: {names}.",
        names=examples(strangers),
    )
    lacking = msg(
        "These features have no column in the table, so they are nobody's destination: {ids}.",
        ids=examples(absent),
    )
    return [message for message, items in ((skipped, strangers), (lacking, absent)) if len(items)]
