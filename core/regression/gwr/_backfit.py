"""y = Σ_j b_j(s) x_j + e with a bandwidth for each term, fitted one term at a time."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from functools import partial

import numpy as np

from ...arrays import Floats
from ...messages import msg
from ...progress import Progress, part
from ..models import FitError
from ._search import golden_bandwidth
from ._windows import Windows

_MOST_SEARCHES = 10
_MOST_SWEEPS = 150
_MEMORY = 4  # Earlier sweeps that Anderson's extrapolation draws on.
_EMPTY = 1e-12  # A window with a smaller Σwx² says nothing about the standardised x.


class Smoother:
    """Weighted sums in all windows. `step` is called after each tile, so the user can cancel."""

    def __init__(self, windows: Windows, adaptive: bool, step: Callable[[], None]) -> None:
        self.windows, self.adaptive, self._step = windows, adaptive, step
        self._radii: dict[float, list[Floats]] = {}

    def sums(self, bandwidth: float, values: Floats, squared: bool = False) -> Floats:
        """Σ_j w_ij v_j for each window i, or with `squared`, Σ_j w_ij² v_j."""
        tiles, known = self.windows.tiles, self._radii.setdefault(bandwidth, [])
        sums = np.empty((len(self.windows.centres), values.shape[1]), dtype=values.dtype)
        for index, tile in enumerate(tiles):
            if index == len(known):
                known.append(self.windows.radii(tile, bandwidth, self.adaptive))
            found = self.windows.sums(tile, known[index], values.__getitem__, squared)
            sums[tile.rows] = found[-len(tile.rows) :]
            self._step()
        return sums


class Term:
    """The local regression of anything on the one column `x`, through the origin."""

    def __init__(self, smoother: Smoother, x: Floats, bandwidth: float) -> None:
        self.x, self.bandwidth, self._smoother = x[:, None], bandwidth, smoother
        totals = smoother.sums(bandwidth, self.x**2)
        self.totals = np.where(totals > _EMPTY, totals, np.nan)

    def __call__(self, outcomes: Floats) -> Floats:
        sums = self._smoother.sums(self.bandwidth, self.x.astype(outcomes.dtype) * outcomes)
        sums /= self.totals
        return sums

    def variances(self) -> Floats:
        """Of its coefficients, for independent outcomes of variance one."""
        return (self._smoother.sums(self.bandwidth, self.x**2, True) / self.totals**2)[:, 0]


def term_aicc(residuals: Floats, parameters: float) -> float:
    """Up to a constant."""
    n, squares = len(residuals), float(residuals @ residuals)
    if not parameters < n - 2:
        return math.inf
    return n * math.log(max(squares, 1e-100)) + n * (n + parameters) / (n - 2 - parameters)


def choose_bandwidths(
    smoother: Smoother, x: Floats, y: Floats, low: float, high: float, progress: Progress
) -> tuple[list[float], Floats]:
    """Each term's bandwidth of least AICc given the others' fits, and the coefficients so far."""

    def fit(column: Floats, outcome: Floats, bandwidth: float) -> tuple[float, Floats]:
        products, totals = smoother.sums(
            bandwidth, np.column_stack([column * outcome, column**2])
        ).T
        if totals.min() <= _EMPTY:
            return math.inf, totals
        slopes = products / totals
        return term_aicc(outcome - column * slopes, float((column**2 / totals).sum())), slopes

    coefficients = np.tile(np.linalg.lstsq(x, y, rcond=None)[0], (len(y), 1))
    tried: list[list[float]] = []
    for sweep in range(_MOST_SEARCHES):
        bandwidths = []
        for j, column in enumerate(x.T):
            progress(1 - 0.6 ** (sweep + j / x.shape[1]))
            outcome = y - (x * coefficients).sum(axis=1) + column * coefficients[:, j]
            bandwidth, coefficients[:, j] = golden_bandwidth(
                partial(fit, column, outcome), low, high, smoother.adaptive, len(y)
            )
            bandwidths.append(bandwidth)
        if bandwidths in tried:
            break
        tried.append(bandwidths)
    return bandwidths, coefficients


def backfit(
    terms: Sequence[Term],
    outcomes: Floats,
    tolerance: float,
    progress: Progress,
    start: Floats | None = None,
) -> Floats:
    """The coefficients (term, feature, outcome) at which no term would change its own.

    Correlated terms trade their shares back and forth for hundreds of sweeps, so each sweep is
    extrapolated from the last few (Anderson 1965).
    """
    x = np.array([term.x for term in terms], dtype=outcomes.dtype)
    if start is None:
        overall = np.linalg.lstsq(x[:, :, 0].T, outcomes, rcond=None)[0]
        start = np.repeat(overall[:, None], len(outcomes), axis=1)
    point = start
    results: list[Floats] = []
    changes: list[Floats] = []
    for sweep in range(_MOST_SWEEPS):
        result, residuals = point.copy(), outcomes - np.einsum("jn,jnc->nc", x[:, :, 0], point)
        for j, term in enumerate(terms):
            part(progress, 1 - 0.75**sweep, 1 - 0.75 ** (sweep + 1))(j / len(terms))
            residuals += x[j] * result[j]
            result[j] = term(residuals)
            residuals -= x[j] * result[j]
        change = result - point
        # Term by term, since a wide window's coefficients are far smaller than a narrow one's.
        if all(np.linalg.norm(c) <= tolerance * np.linalg.norm(r) for c, r in zip(change, result)):
            return result
        results, changes = [*results[-_MEMORY:], result], [*changes[-_MEMORY:], change]
        point = _extrapolated(results, changes)
    raise FitError(
        msg(
            "Multiscale GWR cannot tell the terms apart: some are collinear, or nearly constant "
            "within their windows. Leave out such variables, or turn multiscale off."
        )
    )


def _extrapolated(results: list[Floats], changes: list[Floats]) -> Floats:
    """The mixture of the results whose changes cancel best."""
    products = np.array([[np.vdot(a, b) for a in changes] for b in changes], dtype=float)
    products[np.diag_indices(len(changes))] *= 1 + 100 * np.finfo(changes[0].dtype).eps
    shares = np.linalg.solve(products, np.ones(len(changes)))
    point = np.zeros_like(results[0])
    for share, result in zip((shares / shares.sum()).tolist(), results):
        point += share * result
    return point
