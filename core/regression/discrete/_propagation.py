"""The spatial probit's likelihood by expectation propagation, and its maximum.

With A = I − ρW, the latent y* is normal with the precision AᵀA, and each outcome cuts one of its
coordinates at zero. Each cut is replaced by a normal "site" that leaves the same mean and
variance. Nothing is drawn at random, and the order of the rows does not matter.
"""

from __future__ import annotations

import math

import numpy as np
from scipy import sparse, special

from ...arrays import Floats, Sparse
from ...progress import Progress, part
from ..log_determinant import LogDeterminant
from ._shared import creeping, dissect, falling_root, unsettled

_EDGE = 3.5  # On the search's scale: ρ stays 0.1% of its range away from each bound.


def hazard(z: Floats) -> tuple[Floats, Floats]:
    """The slope of log Φ(z), and minus its curvature."""
    slope = math.sqrt(2 / math.pi) / special.erfcx(-z.clip(max=35) / math.sqrt(2))
    return slope, (slope * (slope + z)).clip(0, 1 - 1e-9)


class Propagation:
    """`signs` is 1 for yes and −1 for no, and `start` holds the plain probit's coefficients."""

    def __init__(
        self, signs: Floats, matrix: Floats, weights: Sparse, start: Floats, progress: Progress
    ) -> None:
        self._signs, self._matrix, self._weights = signs, matrix, weights
        self.log_determinant = LogDeterminant(weights)
        self._both, self._square = weights + weights.T, sparse.csr_matrix(weights.T @ weights)
        self._plan = dissect(self._both + self._square, part(progress, 0, 0.1))
        self._tick = creeping(part(progress, 0.1, 1), 48)
        self._sites = self._matched(matrix @ start, np.ones(len(signs)))[0]
        self._values, self._covariance = start, np.empty((0, 0))

    def _matched(self, means: Floats, variances: Floats) -> tuple[Floats, Floats, Floats]:
        """The sites (precision, and that times the mean), means and variances of cut normals."""
        spreads = np.sqrt(variances)
        slope, bend = hazard(self._signs * means / spreads)
        moved, shrunk = self._signs * spreads * slope, variances * (1 - bend)
        return np.array([bend, bend * means + moved]) / shrunk, means + moved, shrunk

    def _precision(self, rho: float) -> Sparse:
        return sparse.identity(len(self._signs)) - rho * self._both + rho**2 * self._square

    def _score(self, rho: float) -> float:
        """The log-likelihood's slope in ρ, at the best coefficients for that ρ."""
        n, matrix, weights = len(self._signs), self._matrix, self._weights
        precision, filtered = self._precision(rho), matrix - rho * (weights.T @ matrix)
        jacobian = self.log_determinant.derivatives(rho)[1]
        change, share, last = self._both / 2 - rho * self._square, 1.0, math.inf
        for _ in range(300):
            self._tick()
            factor = self._plan.factor(precision + sparse.diags(self._sites[0]))
            solved = factor.solve(np.column_stack([self._sites[1], filtered]))
            inverse = factor.selected_inverse()
            del factor
            self._covariance = np.linalg.inv(matrix.T @ matrix - filtered.T @ solved[:, 1:])
            self._values = self._covariance @ (filtered.T @ solved[:, 0])
            means, variances = solved[:, 0] + solved[:, 1:] @ self._values, inverse.diagonal()
            lagged = weights @ means
            score = jacobian + (means - rho * lagged - matrix @ self._values) @ lagged
            score += inverse.multiply(change).sum()
            rest = 1 / (1 / variances - self._sites[0])
            if not (rest > 0).all():
                break
            sites, cut_means, cut_variances = self._matched(
                rest * (means / variances - self._sites[1]), rest
            )
            gaps = (cut_means - means) ** 2 / variances + np.log(cut_variances / variances) ** 2
            gap = math.sqrt(gaps.mean())
            # All sites move at once, which overshoots when the dependence is strong.
            if gap > (0.7 if share > 0.5 else 1) * last:
                share = max(0.7 * share, 0.2)
            self._sites, last = self._sites + share * (sites - self._sites), gap
            # Far from the top, a rough slope is enough.
            if gap < max(0.02 / math.sqrt(n), min(0.2 * abs(score) / n, 0.03)):
                return float(score)
        raise unsettled()

    def maximum(self) -> tuple[Floats, Floats]:
        """The coefficients followed by ρ, and their covariance."""
        low, high = self.log_determinant.bounds
        middle, half, n = (high + low) / 2, (high - low) / 2, len(self._signs)

        def rho_at(place: float) -> float:
            return middle + half * math.tanh(place)

        def slope(place: float) -> float:
            return self._score(rho_at(place)) * half / math.cosh(place) ** 2 / (0.8 * n)

        step = min(0.5 / math.sqrt(n), 0.05)  # About a quarter of a standard error.
        start = math.atanh((0.3 * high - middle) / half)
        place = falling_root(slope, start, (-_EDGE, _EDGE), step)
        for _ in range(8):
            if abs(place) >= _EDGE:
                break
            (before, first, one), (after, second, other) = (
                (self._score(rho), np.r_[self._values, rho], self._covariance)
                for rho in (rho_at(place - step), rho_at(place + step))
            )
            if before <= after:
                break
            share = before / (before - after)
            if abs(share - 0.5) > 1:  # The search's rough slopes misled it.
                place += min(max((2 * share - 1) * step, -0.5), 0.5)
                continue
            # The profile likelihood gives ρ's variance, and the coefficients move along with ρ.
            along = (second - first) / (second[-1] - first[-1])
            covariance = np.outer(along, along) * (second[-1] - first[-1]) / (before - after)
            covariance[:-1, :-1] += (one + other) / 2
            return first + (second - first) * share, covariance
        raise unsettled()

    def shortfall(self, rho: float) -> float:
        """How much too near zero the approximation may put ρ, however many features there are.

        It is worst where single neighbours are strongly correlated. The bound is empirical: it
        follows the exact likelihood of isolated pairs, and is generous for more neighbours.
        """
        sums, squares = (self._weights.power(p) @ np.ones(len(self._signs)) for p in (1, 2))
        per_neighbour = np.mean(squares[sums > 0] / sums[sums > 0] ** 2)
        return float(0.3 * abs(rho) * (per_neighbour * rho / self.log_determinant.bounds[1]) ** 2)

    def reduced_form(self, rho: float) -> tuple[Floats, Floats, Floats]:
        """A⁻¹X, and the diagonal and the row sums of A⁻¹: each over the deviation of y*."""
        self._tick()
        inverse = self._plan.factor(self._precision(rho)).selected_inverse()
        variances = inverse.diagonal()
        # A⁻¹ = (AᵀA)⁻¹Aᵀ
        own = variances - rho * np.asarray(inverse.multiply(self._weights).sum(axis=1)).ravel()
        solved = self.log_determinant.solve(rho, np.column_stack([np.ones(len(own)), self._matrix]))
        spreads = np.sqrt(variances)
        return solved[:, 1:] / spreads[:, None], own / spreads, solved[:, 0] / spreads
