"""F tests for one series or one map whose errors are autocorrelated to an unknown degree.

The test is exact by generalised least squares for each candidate autocorrelation. Its p-values
are averaged with the restricted likelihood as the weight. Plugging in the best candidate instead
would reject far too often in short, persistent series.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from functools import partial

import numpy as np
from scipy import special

from ..arrays import Floats, Sparse
from ..regression.log_determinant import LogDeterminant

Candidate = tuple[Callable[[Floats], Floats], float]
"""A linear filter that would make the errors independent, and its log-determinant."""

_PERIODS_FOR_SECOND_LAG = 24


def _correlations(count: int) -> Floats:
    """Candidates within (−1, 1), closer together near the ends, where they matter most."""
    return np.sin(np.pi * ((np.arange(count) + 0.5) / count - 0.5))


def serial_candidates(periods: int) -> Iterator[Candidate]:
    """AR(1) errors, or AR(2) in a long series, by their partial autocorrelations."""
    for second in _correlations(15) if periods >= _PERIODS_FOR_SECOND_LAG else [0.0]:
        for first in _correlations(40):
            determinant = np.log1p(-(first**2)) / 2 + np.log1p(-(second**2))
            yield partial(_serial_filter, first, second), determinant


def _serial_filter(first: float, second: float, series: Floats) -> Floats:
    filtered = np.empty_like(series)
    filtered[0] = series[0] * np.sqrt((1 - first**2) * (1 - second**2))
    filtered[1] = (series[1] - first * series[0]) * np.sqrt(1 - second**2)
    filtered[2:] = series[2:] - first * (1 - second) * series[1:-1] - second * series[:-2]
    return filtered


def spatial_candidates(matrix: Sparse) -> list[Candidate]:
    """SAR errors on a row-standardised matrix. Rough log-determinants do for mere weights."""
    if not matrix.nnz:
        return [(np.asarray, 0.0)]
    grid = _correlations(40)
    determinants = LogDeterminant(matrix).sketch(grid)
    return [(partial(_spatial_filter, matrix, rho), d) for rho, d in zip(grid, determinants)]


def _spatial_filter(matrix: Sparse, rho: float, maps: Floats) -> Floats:
    return maps - rho * (matrix @ maps)


def averaged_f_test(
    targets: Floats, design: Floats, tested: int, candidates: Iterable[Candidate], noise: float
) -> Floats:
    """For each column of `targets`, the p-value of the last `tested` columns of `design`.

    `design` holds its own constant. Variation below `noise` per row is rounding, and no evidence.
    """
    df = len(design) - design.shape[1]
    total = np.full(targets.shape[1], -np.inf)
    average = np.zeros(targets.shape[1])
    for whiten, log_determinant in candidates:
        basis, triangle = np.linalg.qr(whiten(design))
        filtered = whiten(targets)
        effects = basis.T @ filtered
        squares = np.square(filtered - basis @ effects).sum(axis=0) + len(design) * noise**2
        ratio = np.square(effects[-tested:]).mean(axis=0) / (squares / df)
        weight = (
            log_determinant - np.log(np.abs(np.diag(triangle))).sum() - df / 2 * np.log(squares)
        )
        grown = np.logaddexp(total, weight)
        average *= np.exp(total - grown)
        average += np.exp(weight - grown) * special.fdtrc(tested, df, ratio)
        total = grown
    return np.minimum(average, 1)
