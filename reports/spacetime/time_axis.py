"""Plotting values against periods."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...core.arrays import Floats
from ...core.messages import msg
from ...core.spacetime.periods import Periods
from ..plots import BLUE, label

_MOST_TICKS = 8


def label_periods(axes: Any, periods: Periods) -> None:
    """Name the ticks of a plot whose x is `periods.positions`."""
    stride = -(-len(periods) // _MOST_TICKS)
    if periods.per_year > 1 and stride > periods.per_year / 2:
        stride = -(-stride // periods.per_year) * periods.per_year
    names = periods.labels[::stride]
    axes.set_xticks(periods.positions[::stride])
    slant = {"rotation": 30, "ha": "right"} if len(names[0]) > len("2011-01") else {}
    axes.set_xticklabels([label(name) for name in names], **slant)


def plot_spread(axes: Any, periods: Periods, values: Floats) -> None:
    """The median of a T × n array in each period, in a band that holds 80% of the units."""
    low, median, high = np.array(
        [
            np.nanquantile(row, [0.1, 0.5, 0.9]) if np.isfinite(row).any() else [np.nan] * 3
            for row in values
        ]
    ).T
    band = label(msg("Middle 80% of the units"))
    axes.fill_between(periods.positions, low, high, color=BLUE, alpha=0.18, lw=0, label=band)
    axes.plot(periods.positions, median, ".-", ms=3, color=BLUE, label=label(msg("Median")))
    label_periods(axes, periods)
