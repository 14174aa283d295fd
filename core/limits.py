"""Shared defaults and size limits. A limit is checked before the memory is taken."""

from __future__ import annotations

from .messages import InputError, msg

DEFAULT_SEED = 12345
MAX_LINKS = 100_000_000
MAX_FEATURES = 20_000_000
MAX_DUMMY_LEVELS = 500
MAX_DESIGN_CELLS = 500_000_000


def check_links(count: int) -> None:
    if count > MAX_LINKS:
        raise InputError(
            msg(
                "The number of links in these weights would be {count}, and the limit is {limit}. "
                "Use nearest neighbours, a shorter distance or a lower order.",
                count=int(count),
                limit=MAX_LINKS,
            )
        )


def check_design_size(rows: int, columns: int) -> None:
    if rows * columns > MAX_DESIGN_CELLS:
        raise InputError(
            msg(
                "The model's table would be {rows} × {columns} (rows × terms), and the limit on "
                "its cells is {limit}. Use fewer variables or categories.",
                rows=rows,
                columns=columns,
                limit=MAX_DESIGN_CELLS,
            )
        )
