"""The terms of a polynomial trend in space and time, and of its seasons."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Floats
from ..checks import collinear_columns, is_constant
from .pooled import Term

MAX_TREND_DEGREE = 6

Powers = tuple[int, int, int]


@dataclass(frozen=True, eq=False)
class TrendTerms:
    """Every u1^a·u2^b·t^c with a + b + c ≤ `degree`, and then the effect-coded seasons.

    `position` holds u1 and u2, the coordinates centred and scaled, and t counts periods from the
    middle of the series. `surface` lists the (a, b) that the units' positions can tell apart.
    """

    position: Floats
    surface: tuple[tuple[int, int], ...]
    periods: int
    degree: int
    season_length: int

    @classmethod
    def over(
        cls, shape: tuple[int, ...], coordinates: Floats | None, degree: int, season_length: int
    ) -> TrendTerms:
        """For a panel of `shape`, periods × units."""
        position = np.zeros((shape[1], 2))
        for axis, values in enumerate(() if coordinates is None else coordinates.T):
            if not is_constant(values):
                position[:, axis] = (values - values.mean()) / values.std()
        surface = [(total - b, b) for total in range(1, degree + 1) for b in range(total + 1)]
        while surface and (
            aliased := collinear_columns(np.transpose([_monomial(position, *s) for s in surface]))
        ):
            del surface[aliased[-1]]
        return cls(position, ((0, 0), *surface), shape[0], degree, season_length)

    def reduced(self, degree: int, season_length: int) -> TrendTerms:
        return replace(self, degree=degree, season_length=season_length)

    @property
    def powers(self) -> list[Powers]:
        """(a, b, c) of each polynomial term, by rising degree."""
        return [
            (a, b, total - a - b)
            for total in range(1, self.degree + 1)
            for a, b in reversed(self.surface)
            if a + b <= total
        ]

    @property
    def names(self) -> list[str]:
        seasons = [f"season_{number}" for number in range(1, self.season_length)]
        return [*map(_name, self.powers), *seasons]

    def maps(self) -> Floats:
        """Units × terms: each term's factor in space."""
        columns = [_monomial(self.position, a, b) for a, b, _ in self.powers]
        columns += [np.ones(len(self.position))] * max(self.season_length - 1, 0)
        return np.reshape(columns, (len(columns), len(self.position))).T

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


def _monomial(position: Floats, a: int, b: int) -> Floats:
    return position[:, 0] ** a * position[:, 1] ** b


def _name(powers: Powers) -> str:
    factors = zip(("u1", "u2", "t"), powers)
    return "*".join(name if power == 1 else f"{name}^{power}" for name, power in factors if power)
