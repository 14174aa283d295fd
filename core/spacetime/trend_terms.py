"""The terms of a polynomial trend in space and time, and of its seasons."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Floats
from ..checks import collinear_columns
from ..limits import check_design_size
from ..regression.trend import polynomial_trend
from .pooled import Term


@dataclass(frozen=True, eq=False)
class TrendTerms:
    """Every x^a·y^b·t^c with a + b + c ≤ `degree`, and then the effect-coded seasons.

    x and y are the coordinates, centred and scaled; t counts periods from the middle of the series.
    `surface` maps each (a, b) that the units' positions can tell apart to its values.
    """

    surface: Mapping[tuple[int, ...], Floats]
    periods: int
    degree: int
    season_length: int

    @classmethod
    def over(
        cls, shape: tuple[int, ...], coordinates: Floats | None, degree: int, season_length: int
    ) -> TrendTerms:
        """For a panel of `shape`, periods × units."""
        check_design_size(shape[1], (degree + 1) ** 3 + season_length)
        surface: dict[tuple[int, ...], Floats] = {}
        if coordinates is not None:
            plane = polynomial_trend(coordinates, degree)
            surface = dict(zip(plane.powers, plane.columns(coordinates).T))
        while surface and (aliased := collinear_columns(np.transpose([*surface.values()]))):
            del surface[list(surface)[aliased[-1]]]
        return cls({**surface, (0, 0): np.ones(shape[1])}, shape[0], degree, season_length)

    def reduced(self, degree: int, season_length: int) -> TrendTerms:
        return replace(self, degree=degree, season_length=season_length)

    @property
    def powers(self) -> list[tuple[int, int, int]]:
        """(a, b, c) of each polynomial term, by rising degree."""
        return [
            (a, b, total - a - b)
            for total in range(1, self.degree + 1)
            for a, b in sorted(self.surface, key=lambda powers: (-sum(powers), powers[1]))
            if a + b <= total
        ]

    @property
    def names(self) -> list[str]:
        seasons = [f"season_{number}" for number in range(1, self.season_length)]
        return [*map(_name, self.powers), *seasons]

    def maps(self) -> Floats:
        """Units × terms: each term's factor in space."""
        constant = self.surface[0, 0]
        columns = [self.surface[a, b] for a, b, _ in self.powers]
        columns += [constant] * max(self.season_length - 1, 0)
        return np.reshape(columns, (len(columns), len(constant))).T

    def series(self, start: int = 0, stop: int | None = None) -> Floats:
        """Periods × terms: each term's factor in time. `stop` may lie past the data."""
        index = np.arange(start, self.periods if stop is None else stop)
        columns = [(index - (self.periods - 1) / 2) ** c for _, _, c in self.powers]
        for season in range(self.season_length - 1):
            phase = index % self.season_length
            columns.append(1.0 * (phase == season) - (phase == self.season_length - 1))
        return np.reshape(columns, (len(columns), len(index))).T

    def terms(self, start: int = 0) -> list[Term]:
        """For a regression on the periods from `start` on."""
        parts = zip(self.names, self.maps().T, self.series(start).T)
        return [Term(name, across, along[:, None]) for name, across, along in parts]


def _name(powers: tuple[int, ...]) -> str:
    factors = (f"{axis}{power if power > 1 else ''}" for axis, power in zip("xyt", powers) if power)
    return "trend_" + "".join(factors)
