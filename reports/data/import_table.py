"""The report on an imported table."""

from __future__ import annotations

from collections.abc import Mapping
from itertools import islice
from typing import Any

import numpy as np

from ...core.arrays import Ints
from ...core.messages import Message, examples, msg
from ...core.tables.dataset import Dataset
from ...core.tables.importing import Join
from ..blocks import Block, Heading, Paragraph, Report, Table

_MOST_LISTED = 1000


def import_report(
    table: Dataset,
    columns: Mapping[str, np.ma.MaskedArray],
    units: Dataset | None,
    units_id_field: str,
    found: Join | None,
) -> Report:
    finding = [
        msg(
            "The table “{table}” is {rows} × {columns} (rows × columns).",
            table=table.name,
            rows=len(table),
            columns=len(columns),
        )
    ]
    blocks: list[Block] = []
    if units is not None and found is not None:
        finding.append(
            msg(
                "Features of the map that got a row: {count} of {total}. Rows left out: {left}.",
                count=found.match.count,
                total=len(units),
                left=len(found.left_rows),
            )
        )
        title = msg("Features without a row")
        blocks += _left(title, units, units_id_field, found.left_units, found.match.doubted_units)
        title = msg("Rows without a feature")
        blocks += _left(title, table, found.id_field, found.left_rows, found.match.doubted_rows)
    headers = [msg("Field"), msg("Type"), msg("Missing values"), msg("Minimum"), msg("Maximum")]
    rows = [_described(name, values) for name, values in columns.items()]
    blocks += [Heading(msg("Fields")), Table(headers, rows[:_MOST_LISTED])]
    return Report(msg("Imported table"), finding, blocks)


def _described(name: str, values: np.ma.MaskedArray) -> list[Any]:
    kind, known = values.dtype.kind, values.compressed()
    word = msg("number") if kind in "fi" else msg("date") if kind == "M" else msg("text")
    ends = [None, None]
    if kind in "fi" and len(known):
        ends = [known.min().item(), known.max().item()]
    return [name, word, len(values) - len(known), *ends]


def _left(title: Message, side: Dataset, id_field: str, rows: Ints, doubted: Ints) -> list[Block]:
    """Codes come with a name beside them, if a field has one."""
    if not len(rows):
        return []
    named = (f for f in side.fields if f.name != id_field and not f.holds_numbers)
    fields = [side.field(id_field), *islice(named, 1)]
    listed = [
        [
            *(examples([field.texts[row] or ""])[0] for field in fields),
            msg("several candidates") if row in doubted else msg("no match"),
        ]
        for row in rows[:_MOST_LISTED]
    ]
    blocks: list[Block] = [
        Heading(title),
        Table([*(f.name for f in fields), msg("Reason")], listed),
    ]
    if len(rows) > _MOST_LISTED:
        blocks.append(Paragraph(msg("Only the first {count} are listed.", count=_MOST_LISTED)))
    return blocks
