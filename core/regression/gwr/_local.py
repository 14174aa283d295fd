"""Weighted least squares in many windows at once, from their sums of products."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property, partial

import numpy as np

from ...arrays import Bools, Floats, Ints
from ...progress import Progress
from ._windows import Tile, Windows

# A term is singular in a window when the earlier terms leave it less variance than this, in
# units of its typical spread over the whole layer.
_SINGULAR = 1e-9
_BATCH_CELLS = 100_000


@dataclass(frozen=True, eq=False)
class Scaled:
    """The columns [x, y], less `centre` and over `spread`, neither of which an outlier moves."""

    values: Floats
    centre: Floats
    spread: Floats

    @classmethod
    def of(cls, columns: Floats) -> Scaled:
        centre = np.median(columns, axis=0)
        gaps = np.abs(columns - centre).T
        # Gaps of the size of rounding are ties, as in a computed 0/1 field.
        floors = 8 * np.finfo(float).eps * np.abs(centre)
        spread = np.array([np.median(gap[gap > floor]) for gap, floor in zip(gaps, floors)])
        return cls((columns - centre) / spread, centre, spread)


class LocalFits:
    """The regressions at `rows`. Everything is in the units of `Scaled`.

    `sums` are the weighted products of [1, x − origin, y − origin], and `squared_sums` the same
    under squared weights. A term that is singular in a window is left out of that window.
    """

    def __init__(
        self, data: Scaled, rows: Ints, radii: Floats, origin: Floats, *packed: Floats
    ) -> None:
        self.rows, self.radii, self._data, self._origin = rows, radii, data, origin
        sums, *self._squared_sums = (_unpacked(part, origin.shape[1] + 1) for part in packed)
        self._weight = sums[:, 0, 0]
        moments = sums / self._weight[:, None, None]
        self._mean = moments[:, 0, 1:]
        self._covariance = moments[:, 1:, 1:] - self._mean[:, :, None] * self._mean[:, None, :]
        self._variance = np.einsum("nii->ni", self._covariance)
        self._floor = _SINGULAR * np.maximum(np.einsum("nii->ni", moments)[:, 1:], 1)
        self._inverse, self._kept = _inverse(self._covariance[:, :-1, :-1], self._floor)
        self._slopes = np.einsum("nij,nj->ni", self._inverse, self._covariance[:, :-1, -1])
        self._own = data.values[rows] - origin - self._mean

    @property
    def residuals(self) -> Floats:
        return self._own[:, -1] - np.einsum("ni,ni->n", self._own[:, :-1], self._slopes)

    @property
    def leverage(self) -> Floats:
        """The diagonal of the hat matrix. A feature's weight in its own window is one."""
        x = self._own[:, :-1]
        return (1 + np.einsum("ni,nij,nj->n", x, self._inverse, x)) / self._weight

    @property
    def hat_squares(self) -> Floats:
        """The sum of squares of each row of the hat matrix."""
        slopes = np.einsum("nij,nj->ni", self._inverse, self._own[:, :-1])
        row = np.column_stack([1 - np.einsum("ni,ni->n", slopes, self._mean[:, :-1]), slopes])
        sums = self._squared_sums[0][:, :-1, :-1]
        return np.einsum("ni,nij,nj->n", row, sums, row) / self._weight**2

    @property
    def influence(self) -> Floats:
        """What a feature's outcome counts in each slope of its window, in that slope's errors."""
        own = np.einsum("nij,nj->ni", self._inverse, self._own[:, :-1])
        return own / np.sqrt(np.where(self._kept, np.einsum("nii->ni", self._inverse), 1))

    @property
    def total_squares(self) -> Floats:
        """The weighted sum of squares of y about its local mean; NaN where y is constant."""
        variance = self._variance[:, -1]
        return np.where(variance > self._floor[:, -1], variance * self._weight, np.nan)

    @cached_property
    def _level(self) -> Floats:
        """The local means, measured from the variables' own zeros."""
        return self._mean + self._origin + self._data.centre / self._data.spread

    @property
    def coefficients(self) -> Floats:
        """The intercept first; NaN for those that the window cannot tell."""
        intercept = self._level[:, -1] - np.einsum("ni,ni->n", self._level[:, :-1], self._slopes)
        return np.where(self._estimable, np.column_stack([intercept, self._slopes]), np.nan)

    @property
    def unit_errors(self) -> Floats:
        """Standard errors for σ = 1: with b = T X'Wy, the root of the diagonal of T X'W²X T'."""
        shift = -np.einsum("nij,nj->ni", self._inverse, self._mean[:, :-1])
        slopes = np.concatenate([shift[:, :, None], self._inverse], axis=2)
        intercept = -np.einsum("ni,nij->nj", self._level[:, :-1], slopes)
        intercept[:, 0] += 1
        operator = np.concatenate([intercept[:, None], slopes], axis=1)
        variance = ((operator @ self._squared_sums[0][:, :-1, :-1]) * operator).sum(axis=2)
        return np.sqrt(np.where(self._estimable, variance, np.nan)) / self._weight[:, None]

    @cached_property
    def singular(self) -> Bools:
        """The terms that are constant in a window, or collinear with others there."""
        shares = self._dependence**2 * self._variance[:, :-1, None]
        return ~self._kept | (shares > self._floor[:, None, :-1]).any(axis=2)

    @cached_property
    def _dependence(self) -> Floats:
        """Column j expresses the term j by the kept ones, if it varies and yet was left out."""
        collinear = ~self._kept & (self._variance > self._floor)[:, :-1]
        return (self._inverse @ self._covariance[:, :-1, :-1]) * collinear[:, None, :]

    @cached_property
    def _estimable(self) -> Bools:
        # The intercept absorbs a left-out term, unless that term is zero where the others are.
        level = self._level[:, :-1]
        absorbed = level - np.einsum("ni,nij->nj", level, self._dependence)
        intercept = (self._kept | (absorbed**2 <= self._floor[:, :-1])).all(axis=1)
        return np.column_stack([intercept, ~self.singular])

    @property
    def predictable(self) -> Bools:
        """The centre agrees with its window on every term that was left out there."""
        own = self._own[:, :-1]
        gap = own - np.einsum("ni,nij->nj", own, self._dependence)
        return (self._kept | (gap**2 <= 100 * self._floor[:, :-1])).all(axis=1)

    @property
    def inflation(self) -> Floats:
        """Each term's variance inflation factor under the window's weights."""
        factors = np.einsum("nii->ni", self._inverse) * self._variance[:, :-1]
        return np.where(self.singular, np.nan, factors)

    @property
    def condition(self) -> Floats:
        """The root of the largest over the least eigenvalue of the terms' local correlations."""
        regular = self._kept.all(axis=1)
        deviation = np.sqrt(self._variance[regular, :-1])
        correlation = (
            self._covariance[regular, :-1, :-1] / deviation[:, None] / deviation[..., None]
        )
        eigenvalues = np.linalg.eigvalsh(correlation)
        condition = np.full(len(regular), np.nan)
        condition[regular] = np.sqrt(eigenvalues[:, -1] / np.maximum(eigenvalues[:, 0], 1e-16))
        return condition


def local_fits(
    windows: Windows,
    data: Scaled,
    bandwidth: float,
    adaptive: bool,
    progress: Progress,
    *,
    with_errors: bool = False,
    centres: Scaled | None = None,
) -> Iterator[LocalFits]:
    """The regression at every feature, in batches of bounded size.

    `centres` holds the values at the windows' centres, if those are other features.
    """
    centres = centres or data
    batch: list[tuple[Floats, ...]] = []
    for done, tile in enumerate(windows.tiles, 1):
        radii = windows.radii(tile, bandwidth, adaptive)
        batch.append(_tile_sums(windows, data, centres, tile, radii, with_errors))
        progress(done / len(windows.tiles))
        if done == len(windows.tiles) or len(batch) * batch[0][-1].size > _BATCH_CELLS:
            yield LocalFits(centres, *map(np.concatenate, zip(*batch)))
            batch = []


def _tile_sums(
    windows: Windows, data: Scaled, centres: Scaled, tile: Tile, radii: Floats, squared: bool
) -> tuple[Floats, ...]:
    # Products about a local origin keep their digits when the window's mean is taken out.
    count = len(tile.rows)
    origin = np.sort(centres.values[tile.rows], axis=0)[count // 2]
    sums = windows.sums(tile, radii, partial(_products, data.values, origin), squared)
    parts = (sums[:count], sums[count:]) if squared else (sums,)
    return (tile.rows, radii, np.repeat(origin[None], count, axis=0), *parts)


def _products(values: Floats, origin: Floats, rows: Ints) -> Floats:
    """For each row, the upper triangle of zz', where z = [1, values − origin]."""
    size = len(origin) + 1
    products = np.empty((size * (size + 1) // 2, len(rows)))
    z = products[:size]
    z[0], z[1:] = 1, (values[rows] - origin).T
    start = size
    for index in range(1, size):
        np.multiply(z[index], z[index:], out=products[start : start + size - index])
        start += size - index
    return products.T


def _unpacked(triangles: Floats, size: int) -> Floats:
    position = np.empty((size, size), dtype=int)
    first, second = np.triu_indices(size)
    position[first, second] = position[second, first] = np.arange(len(first))
    return triangles[:, position]


def _inverse(covariance: Floats, floor: Floats) -> tuple[Floats, Bools]:
    """Generalised inverses, built up term by term, with zeros for the singular terms."""
    inverse = np.zeros_like(covariance)
    kept = np.empty(covariance.shape[:2], dtype=bool)
    for term in range(covariance.shape[1]):
        upto = slice(term + 1)
        column = covariance[:, upto, term]
        contrast = -np.einsum("nij,nj->ni", inverse[:, upto, upto], column)
        contrast[:, term] = 1
        left = np.einsum("ni,ni->n", contrast, column)
        kept[:, term] = left > floor[:, term]
        scaled = contrast / np.where(kept[:, term], left, np.inf)[:, None]
        inverse[:, upto, upto] += scaled[:, :, None] * contrast[:, None, :]
    return inverse, kept
