"""Polynomial trends in space, or in space and time."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import combinations_with_replacement

import numpy as np

from ..arrays import Floats
from ..limits import check_design_size


@dataclass(frozen=True, eq=False)
class Trend:
    """Every product of coordinates up to a total degree, without the constant, by rising degree.

    Coordinates are centred and divided by their standard deviations. Terms are named like
    `trend_x`, `trend_x2`, `trend_xy` and `trend_x2t`.
    """

    terms: tuple[str, ...]
    powers: tuple[tuple[int, ...], ...]
    centre: Floats
    scale: Floats

    @property
    def degrees(self) -> tuple[int, ...]:
        return tuple(sum(powers) for powers in self.powers)

    def columns(self, coordinates: Floats) -> Floats:
        """The terms at these coordinates, which may be new places or later times."""
        check_design_size(len(coordinates), len(self.terms))
        scaled = (np.asarray(coordinates, dtype=float) - self.centre) / self.scale
        columns = np.ones((len(scaled), len(self.terms)))
        for column, powers in zip(columns.T, self.powers):
            for axis, power in zip(scaled.T, powers):
                if power:
                    column *= axis**power
        return columns


def polynomial_trend(coordinates: Floats, degree: int, axes: Sequence[str] = "xyt") -> Trend:
    """The trend for an array with a column per axis.

    Powers that an axis has too few values for are left out: a row of cells has no trend in y,
    and two periods have no t².
    """
    coordinates = np.asarray(coordinates, dtype=float)
    centre, scale = coordinates.mean(axis=0), coordinates.std(axis=0)
    scale = np.where(scale > 1e-12 * np.abs(centre), scale, np.inf)
    highest = [len(np.unique(axis)) - 1 for axis in ((coordinates - centre) / scale).round(7).T]
    every = (
        tuple(factors.count(axis) for axis in range(len(highest)))
        for total in range(1, degree + 1)
        for factors in combinations_with_replacement(range(len(highest)), total)
    )
    powers = tuple(term for term in every if np.less_equal(term, highest).all())
    names = (
        "".join(f"{axis}{power if power > 1 else ''}" for axis, power in zip(axes, term) if power)
        for term in powers
    )
    return Trend(tuple(f"trend_{name}" for name in names), powers, centre, scale)
