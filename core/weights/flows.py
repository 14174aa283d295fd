"""Weights from a table of pairs: trade, migration, road distance, travel time."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum
from typing import Any

import numpy as np
import pandas as pd

from ..arrays import Floats, Ints, Sparse, Texts
from ..geometry import Shapes
from ..limits import check_links
from ..messages import InputError, Message, examples, msg, plural
from ..tables.ids import match_ids
from ._sparse import directed, origins
from .built import Built
from .decay import Decay, from_logs, log_weights, usual_exponent
from .matrix import Weights
from .recipe import Recipe


class Meaning(IntEnum):
    FLOW = 0
    COST_POWER = 1
    COST_EXPONENTIAL = 2
    LINK = 3


class Direction(IntEnum):
    OUTGOING = 0
    INCOMING = 1
    BOTH = 2


@dataclass(frozen=True, eq=False)
class Pairs:
    """A long table. Ids are text or None, and a missing value is NaN."""

    origins: Texts
    destinations: Texts
    values: Floats
    name: str = ""
    value_field: str = ""


def table_weights(
    ids: Texts,
    pairs: Pairs,
    meaning: Meaning = Meaning.FLOW,
    direction: Direction = Direction.OUTGOING,
    *,
    exponent: float = 0,
    cutoff: float = 0,
    shapes: Shapes | None = None,
) -> Built:
    """Weights among the features `ids`. Repeated flows add up; of repeated costs the least holds.

    `cutoff` keeps costs up to it, and flows from it on. An `exponent` of 0 is `usual_exponent`.
    With `shapes`, distances that were given as flows are noticed.
    """
    is_cost = meaning in (Meaning.COST_POWER, Meaning.COST_EXPONENTIAL)
    first, second, values, warnings = _known_links(np.asarray(ids), pairs, is_cost)
    if direction == Direction.INCOMING:
        first, second = second, first
    elif direction == Direction.BOTH:
        first, second, values = np.r_[first, second], np.r_[second, first], np.r_[values, values]
    merged = pd.Series(values).groupby(first.astype(np.int64) * len(ids) + second)
    totals = merged.min() if is_cost else merged.sum()
    if cutoff:
        totals = totals[totals <= cutoff] if is_cost else totals[totals >= cutoff]
    totals = totals if is_cost else totals[totals > 0]
    check_links(len(totals))
    if totals.empty:
        raise InputError(
            msg(
                "No pair in “{table}” gives a link. Check its values and the cut-off.",
                table=pairs.name,
            )
        )
    # Grouping sorts the pairs, so the values are in the order of the matrix's entries.
    links = directed(len(ids), *np.divmod(totals.index.to_numpy(), len(ids)))
    values = totals.to_numpy()
    settings: dict[str, Any] = {
        "table": pairs.name,
        "value": pairs.value_field,
        "meaning": "cost" if is_cost else Meaning(meaning).name.lower(),
        "direction": Direction(direction).name.lower(),
        "cutoff": cutoff,
    }
    if is_cost:
        decay = Decay.POWER if meaning == Meaning.COST_POWER else Decay.EXPONENTIAL
        exponent = exponent or usual_exponent(decay, values)
        settings.update(decay=decay.name.lower(), exponent=exponent)
        logs, zeros = log_weights(decay, values, exponent)
        links, steep = from_logs(links, logs)
        warnings += [*zeros, *steep]
    elif meaning == Meaning.FLOW:
        links = links.astype(float)
        links.data[:] = values
    if direction != Direction.BOTH:
        warnings += _one_triangle(links)
    rising = meaning == Meaning.FLOW and shapes is not None and _rises_with_distance(links, shapes)
    if rising:
        warnings.append(
            msg(
                "The values grow with the distance between the features, but were used as flows. "
                "If they are distances or times, say so in “What the values are”."
            )
        )
    recipe = Recipe("table", settings, grows_with_distance=rising)
    return Built(Weights(links, recipe=recipe), tuple(warnings))


def match_headers(headers: Texts, ids: Texts) -> Ints:
    """The feature that each column name stands for, or −1. R puts an X before a number."""
    found = match_ids(headers, ids)
    bare = [name[1:] if name[:1] in "X_" and name[1:2].isdigit() else name for name in headers]
    return np.where(found >= 0, found, match_ids(np.array(bare, dtype=object), ids))


def _rises_with_distance(matrix: Sparse, shapes: Shapes) -> bool:
    """True when the weights follow the distance so closely that they must be distances."""
    if matrix.nnz < 12:
        return False
    links = np.unique(np.linspace(0, matrix.nnz - 1, 5000).astype(int))
    metres = shapes.distances(origins(matrix)[links], matrix.indices[links])
    ranks = pd.DataFrame({"metres": metres, "weight": matrix.data[links]}).corr("spearman")
    return bool(ranks.iloc[0, 1] > 0.7)


def _known_links(
    ids: Texts, pairs: Pairs, is_cost: bool
) -> tuple[Ints, Ints, Floats, list[Message]]:
    """The rows that join two different features and have a value."""
    first, second = match_ids(pairs.origins, ids), match_ids(pairs.destinations, ids)
    known = (first >= 0) & (second >= 0)
    strangers = pd.unique(np.r_[pairs.origins[first < 0], pairs.destinations[second < 0]])
    strangers = examples("—" if pd.isna(name) else name for name in strangers)
    if not known.any():
        raise InputError(
            msg(
                "No row of “{table}” joins two features of the layer. The table has ids such as "
                "{ids}, and the layer such as {known}. Check the id fields and the table's "
                "encoding.",
                table=pairs.name,
                ids=strangers,
                known=examples(ids, 3),
            )
        )
    between = known & (first != second)
    negative = np.flatnonzero(between & (pairs.values < 0))
    if len(negative):
        raise InputError(
            msg(
                "“{table}” has negative values, which cannot be weights: {pairs}. Correct or "
                "clear them.",
                table=pairs.name,
                pairs=_named(pairs, negative),
            )
        )
    blank = between & np.isnan(pairs.values)
    used = np.flatnonzero(between & ~blank)
    repeated = used[pd.Index(first[used].astype(np.int64) * len(ids) + second[used]).duplicated()]
    warnings = _skipped(pairs, int((~known).sum()), strangers, np.flatnonzero(blank))
    warnings += _repeats(pairs, repeated, is_cost)
    return first[used], second[used], pairs.values[used], warnings


def _named(pairs: Pairs, rows: Ints) -> list[str]:
    return examples(f"{pairs.origins[row]} → {pairs.destinations[row]}" for row in rows)


def _skipped(pairs: Pairs, unknown: int, strangers: list[str], blank: Ints) -> list[Message]:
    foreign = plural(
        "{n} pair in the table was skipped, because the layer lacks these ids: {ids}.",
        "{n} pairs in the table were skipped, because the layer lacks these ids: {ids}.",
        unknown,
        ids=strangers,
    )
    empty = plural(
        "{n} pair in the table has no value, so it is not linked: {pairs}.",
        "{n} pairs in the table have no value, so they are not linked: {pairs}.",
        len(blank),
        pairs=_named(pairs, blank),
    )
    return [message for message in (foreign, empty) if message.values["n"]]


def _repeats(pairs: Pairs, rows: Ints, is_cost: bool) -> list[Message]:
    if not len(rows):
        return []
    warning = msg(
        "Some pairs occur more than once in the table ({count}, such as {pairs}). {treatment} If "
        "the table covers several years or goods, filter it first.",
        count=len(rows),
        pairs=_named(pairs, rows),
        treatment=msg("The smallest value was kept.")
        if is_cost
        else msg("Their values were added."),
    )
    return [warning]


def _one_triangle(links: Sparse) -> list[Message]:
    if not links.nnz or links.astype(bool).multiply(links.T.astype(bool)).nnz:
        return []
    return [
        msg(
            "No pair is linked both ways. If the table gives each pair only once, set "
            "“Direction” to both directions."
        )
    ]
