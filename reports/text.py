"""Rendering a report to plain text."""

from __future__ import annotations

import textwrap
from collections.abc import Iterator

from ..core.messages import msg
from ..i18n import tr
from .blocks import Block, Bullets, Heading, Paragraph, Record, Report, Table, Text
from .cells import cell_text, holds_numbers

_WIDTH = 88


def as_text(report: Report, record: Record) -> str:
    blocks: list[Block] = [Heading(report.title), *map(Paragraph, report.finding)]
    if record.warnings:
        blocks += [Heading(msg("Read this before you use the result")), Bullets(record.warnings)]
    blocks += report.blocks
    if record.notes:
        blocks += [Heading(msg("Data and weights")), Bullets(record.notes)]
    return "\n\n".join(filter(None, ("\n".join(_lines(block)) for block in blocks)))


def _lines(block: Block) -> Iterator[str]:
    if isinstance(block, Heading):
        yield from (tr(block.text), "-" * len(tr(block.text)))
    elif isinstance(block, Paragraph):
        yield _filled(block.text)
    elif isinstance(block, Bullets):
        yield from (_filled(item, "- ") for item in block.items)
    elif isinstance(block, Table):
        yield from _table(block)


def _filled(text: Text, mark: str = "") -> str:
    return textwrap.fill(tr(text), _WIDTH, initial_indent=mark, subsequent_indent=" " * len(mark))


def _table(table: Table) -> Iterator[str]:
    rows = [list(map(cell_text, row)) for row in (table.headers, *table.rows)]
    columns = range(len(table.headers))
    widths = [max(len(row[at]) for row in rows if at < len(row)) for at in columns]
    pads = [str.rjust if holds_numbers(table.rows, at) else str.ljust for at in columns]
    for row in rows:
        yield "  ".join(pad(cell, width) for cell, width, pad in zip(row, widths, pads)).rstrip()
    if table.caption:
        yield _filled(table.caption)
