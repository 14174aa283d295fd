"""Least squares on all units and periods at once, with classical and robust standard errors.

The design is never held whole. It is reduced, a few periods at a time, to triangular factors,
which stand in for its rows in the least squares of any subset of its terms.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import numpy as np
from scipy import linalg, stats

from ..arrays import Floats
from ..checks import check_rows
from ..limits import check_design_size
from ..messages import InputError, examples, msg
from ..progress import Progress, silent
from ..regression._estimation.least_squares import least_squares
from ..regression._estimation.triangle import triangle_of
from ..regression.inference import Estimates
from ..regression.models import Model

_MAX_CLUSTERS = 120
_BLOCK_CELLS = 2_000_000
_COLLINEAR = 1e-7
_EXACT = 1e-10


@dataclass(frozen=True, eq=False)
class Term:
    """A regressor: `values` times `profile`, which both broadcast to periods × units.

    A trend term is a map (1 × n) times a series (T × 1), and so takes no room of its own.
    """

    name: str
    values: Floats
    profile: Floats | float = 1.0

    def block(self, shape: tuple[int, ...], periods: slice = slice(None)) -> Floats:
        values, profile = (np.broadcast_to(part, shape) for part in (self.values, self.profile))
        return values[periods] * profile[periods]


@dataclass(frozen=True, eq=False)
class PooledFit:
    """The intercept comes first. `residuals` are periods × units.

    A robust variance is the classical one, plus what the jackknife over periods adds to it, plus
    what clustering by unit adds. So it allows any correlation within a period or within a unit.
    """

    terms: tuple[str, ...]
    estimates: Floats
    covariance: Floats
    robust_errors: Floats
    robust_df: int
    residuals: Floats
    r_squared: float

    @property
    def df(self) -> int:
        return self.residuals.size - len(self.terms)

    @property
    def residual_squares(self) -> float:
        return float(np.square(self.residuals).sum())

    @property
    def sigma(self) -> float:
        return float(np.sqrt(self.residual_squares / self.df))

    def errors(self, robust: bool = False) -> Floats:
        return self.robust_errors if robust else np.sqrt(np.diag(self.covariance))

    def table(self, robust: bool = False) -> Estimates:
        df = self.robust_df if robust else self.df
        return Estimates(self.terms, self.estimates, self.errors(robust), df)

    def p_values(self, robust: bool = False) -> Floats:
        return self.table(robust).p_values

    def margins(self, alpha: float, robust: bool = False) -> Floats:
        """Half the width of each confidence interval."""
        return np.asarray(self.table(robust).intervals(1 - alpha)[:, 1] - self.estimates)


class PooledModel:
    """The regression of `target` (periods × units), the field `name`, on some of `terms`."""

    def __init__(
        self, target: Floats, terms: Sequence[Term], name: str, progress: Progress = silent
    ) -> None:
        check_rows(target.size, len(terms) + 3, [name])
        self._name = name
        self._shape = target.shape
        self._columns = [Term("intercept", np.ones(1)), *terms, Term(name, target)]
        self._positions = {term.name: index for index, term in enumerate(terms, 1)}
        if len(self._positions) < len(terms):
            raise ValueError("expected terms with different names")
        width = len(self._columns)
        clusters = np.array_split(np.arange(len(target)), min(len(target), _MAX_CLUSTERS))
        check_design_size(max(target.shape[1], len(clusters) * width), width)
        # Centring keeps the digits of values such as 1e9 ± 1.
        self._means = np.array([0, *(c.block(self._shape).mean() for c in self._columns[1:])])
        self._factors = np.zeros((len(clusters), width, width))
        step = max(_BLOCK_CELLS // (width * target.shape[1]), 1)
        for factor, periods in zip(self._factors, clusters):
            end = periods[-1] + 1
            for start in range(periods[0], end, step):
                rows = self._rows(range(width), slice(start, min(start + step, end)))
                factor[:] = triangle_of(np.vstack([factor, rows]))
                progress(start / len(target))
        self._factor = triangle_of(self._factors.reshape(-1, width))

    def fit(self, names: Iterable[str] | None = None) -> PooledFit:
        chosen = self._chosen(self._positions if names is None else names)
        triangle = self._triangle(chosen)
        if abs(triangle[-1, -1]) <= _EXACT * np.linalg.norm(triangle[:, -1]):
            raise InputError(
                msg(
                    "The model reproduces “{field}” exactly, so there is nothing to test. Choose "
                    "a field that was measured in every period, not computed or interpolated.",
                    field=self._name,
                )
            )
        inverse = linalg.solve_triangular(triangle[:-1, :-1], np.eye(len(chosen)))
        centred, bread, _ = least_squares(triangle[:, -1], triangle[:, :-1], Model.OLS)
        residuals = self._centred(-1)
        for index, estimate in zip(chosen, centred):
            residuals -= estimate * self._centred(index)
        restore = np.eye(len(chosen))
        restore[0, 1:] = -self._means[chosen[1:]]
        estimates, root = restore @ centred, restore @ inverse
        estimates[0] += self._means[-1]
        variance = triangle[-1, -1] ** 2 / (residuals.size - len(chosen))
        covariance = restore @ bread @ restore.T * variance
        classical = np.diag(covariance)
        variances = classical.copy()
        for shifts in (
            self._period_shifts(chosen, inverse, centred),
            self._unit_shifts(chosen, inverse, residuals),
        ):
            variances += np.maximum(np.square(shifts @ root.T).sum(axis=0) - classical, 0)
        return PooledFit(
            tuple(self._columns[index].name for index in chosen),
            estimates,
            covariance,
            np.sqrt(variances),
            max(min(len(self._factors), self._shape[1]) - 1, 1),
            residuals,
            float(1 - triangle[-1, -1] ** 2 / np.square(triangle[1:, -1]).sum()),
        )

    def f_test(self, names: Sequence[str], tested: Sequence[str]) -> float:
        """The classical p-value of adding `tested` to a model of `names`."""
        last = self._triangle(self._chosen([*names, *tested]))[:, -1]
        df = int(np.prod(self._shape)) - (len(last) - 1)
        with np.errstate(divide="ignore", invalid="ignore"):
            ratio = np.square(last[-1 - len(tested) : -1]).mean() / (last[-1] ** 2 / df)
        return float(stats.f.sf(ratio, len(tested), df))

    def _chosen(self, names: Iterable[str]) -> list[int]:
        return [0, *(self._positions[name] for name in names)]

    def _centred(self, index: int, periods: slice = slice(None)) -> Floats:
        return self._columns[index].block(self._shape, periods) - self._means[index]

    def _rows(self, indices: Iterable[int], periods: slice) -> Floats:
        return np.array([self._centred(index, periods).ravel() for index in indices]).T

    def _triangle(self, chosen: list[int]) -> Floats:
        """The R of the QR decomposition of the chosen columns and then the target."""
        triangle = triangle_of(self._factor[:, [*chosen, -1]])
        sizes = np.linalg.norm(triangle, axis=0)[:-1]
        for last in np.flatnonzero(np.abs(np.diag(triangle))[:-1] <= _COLLINEAR * sizes)[:1]:
            shares = linalg.solve_triangular(triangle[:last, :last], triangle[:last, last])
            involved = [*np.flatnonzero(np.abs(shares) * sizes[:last] > 1e-6 * sizes[last]), last]
            raise InputError(
                msg(
                    "In the model of “{field}” these terms are collinear: {terms}. Use lower "
                    "orders or a lower trend degree, or leave out a field that follows from the "
                    "others.",
                    field=self._name,
                    terms=examples((f"“{self._columns[chosen[i]].name}”" for i in involved), 12),
                )
            )
        return triangle

    def _period_shifts(self, chosen: list[int], inverse: Floats, estimates: Floats) -> Floats:
        """How far the orthonormalised estimates move when a cluster of periods is left out."""
        design = self._factors[:, :, chosen]
        residuals = self._factors[:, :, -1:] - design @ estimates[:, None]
        basis = (design @ inverse).transpose(0, 2, 1)
        rest = np.eye(len(chosen)) - basis @ basis.transpose(0, 2, 1)
        # A term that rests on one cluster alone has a zero score there, and the ridge keeps it so.
        shifts = np.linalg.solve(rest + 1e-9 * np.eye(len(chosen)), basis @ residuals)[:, :, 0]
        return shifts * np.sqrt(1 - 1 / len(shifts))

    def _unit_shifts(self, chosen: list[int], inverse: Floats, residuals: Floats) -> Floats:
        """Each unit's contribution to the orthonormalised estimates."""
        scores = [np.einsum("ti,ti->i", self._centred(index), residuals) for index in chosen]
        units = self._shape[1]
        return np.transpose(scores) @ inverse * np.sqrt(units / max(units - 1, 1))
