"""F tests for one series or one map whose errors are autocorrelated to an unknown degree.

The test is exact by generalised least squares for each candidate autocorrelation. Its p-values
are averaged with the restricted likelihood as the weight. Plugging in the best candidate instead
would reject far too often in short, persistent series.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from scipy import special

from ..arrays import Floats, Sparse
from ..progress import Progress, silent
from ..regression.log_determinant import LogDeterminant

_PERIODS_FOR_SECOND_LAG = 24
_TARGETS_AT_ONCE = 500


@dataclass(frozen=True, eq=False)
class Candidates:
    """Linear filters, of which one would make the errors independent, with their log-determinants.

    Filter g turns Z into Σ_j `mixes`[g, j] · `parts`(Z)[j], so the parts' cross-products serve all.
    """

    parts: Callable[[Floats], Floats]
    mixes: Floats
    log_determinants: Floats


def serial_candidates(periods: int) -> Candidates:
    """AR(1) errors, or AR(2) in a long series, by their partial autocorrelations."""
    seconds = _correlations(15) if periods >= _PERIODS_FOR_SECOND_LAG else np.zeros(1)
    return _autoregressions(*(grid.ravel() for grid in np.meshgrid(_correlations(40), seconds)))


def _autoregressions(first: Floats, second: Floats) -> Candidates:
    scale = np.sqrt(1 - second**2)
    opening = [scale * np.sqrt(1 - first**2), scale, -first * scale]
    mixes = np.column_stack([*opening, np.ones(len(first)), -first * (1 - second), -second])
    return Candidates(_serial_parts, mixes, np.log(opening[0] * scale))


def _serial_parts(series: Floats) -> Floats:
    """The first two periods lack a past, and so have terms of their own."""
    parts = np.zeros((6, *series.shape))
    parts[0, 0], parts[1, 1], parts[2, 1] = series[0], series[1], series[0]
    parts[3:, 2:] = series[2:], series[1:-1], series[:-2]
    return parts


def spatial_candidates(matrix: Sparse, progress: Progress = silent) -> Candidates:
    """SAR errors on a row-standardised matrix."""
    grid = _correlations(40)
    # The sketched determinant would double the rate of false trends when ρ is near 1.
    determinants = [*map(LogDeterminant(matrix, progress), grid)] if matrix.nnz else 0 * grid
    return Candidates(
        lambda maps: np.array([maps, matrix @ maps]),
        np.column_stack([np.ones(len(grid)), -grid]),
        np.array(determinants),
    )


def _correlations(count: int) -> Floats:
    """Values within (−1, 1), closer together near the ends, where they matter most."""
    return np.sin(np.pi * ((np.arange(count) + 0.5) / count - 0.5))


def averaged_f_test(
    targets: Floats, design: Floats, tested: int, candidates: Candidates, noise: float
) -> Floats:
    """For each column of `targets`, the p-value of the last `tested` columns of `design`.

    `design` holds its own constant. Variation below `noise` per row is rounding, and no evidence.
    """
    df, mixes = len(design) - design.shape[1], candidates.mixes
    pairs = mixes[:, :, None] * mixes[:, None, :]

    def filtered_products(first: Floats, second: Floats) -> Floats:
        return np.tensordot(pairs, first.transpose(0, 2, 1)[:, None] @ second[None], 2)

    # Cross-products keep their digits on an orthonormal basis and on least-squares residuals.
    basis = np.linalg.qr(design)[0]
    columns = candidates.parts(basis)
    roots = np.linalg.cholesky(filtered_products(columns, columns))
    priors = candidates.log_determinants - np.log(np.einsum("gkk->gk", roots)).sum(axis=1)
    p_values = []
    for block in np.array_split(targets, -(-targets.shape[1] // _TARGETS_AT_ONCE), axis=1):
        ordinary = basis.T @ block
        residuals = candidates.parts(block - basis @ ordinary)
        effects = np.linalg.solve(roots, filtered_products(columns, residuals))
        squares = np.tensordot(pairs, np.einsum("inm,jnm->ijm", residuals, residuals), 2)
        squares = np.maximum(squares - np.square(effects).sum(axis=1), 0) + len(design) * noise**2
        effects += roots.transpose(0, 2, 1) @ ordinary
        ratios = np.square(effects[:, -tested:]).mean(axis=1) / (squares / df)
        weights = special.softmax(priors[:, None] - df / 2 * np.log(squares), axis=0)
        p_values.append((weights * special.fdtrc(tested, df, ratios)).sum(axis=0))
    return np.minimum(np.concatenate(p_values), 1)
