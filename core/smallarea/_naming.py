"""Areas in messages."""

from __future__ import annotations

import numpy as np

from ..arrays import Bools, Texts
from ..messages import examples


def named(chosen: Bools, names: Texts | None) -> list[str]:
    """The first few of the chosen areas, by name or else by position."""
    return examples(row if names is None else names[row] for row in np.flatnonzero(chosen))
