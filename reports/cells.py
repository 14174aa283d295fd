"""A table's cells as text, for every format of a report."""

from __future__ import annotations

import numbers
from typing import Any

from ..i18n import tr
from .blocks import PValue


def cell_text(value: Any) -> str:
    if isinstance(value, PValue):
        return tr(value.value, "exact p").removeprefix("= ")
    return tr(value)


def holds_numbers(rows: Any, column: int) -> bool:
    cells = (row[column] for row in rows if column < len(row))
    return any(isinstance(cell, (numbers.Real, PValue)) for cell in cells)
