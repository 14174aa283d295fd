"""Poisson regression with an intrinsic CAR effect, by a sparse Laplace approximation.

log μ = offset + Xβ + u, where u has the precision τQ, Q = D − B, and sums to zero in each
component. β has a flat prior, and τ maximises the marginal likelihood.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from scipy import sparse
from scipy.sparse import csgraph

from ...arrays import Bools, Floats, Sparse
from ...progress import Progress, part
from ...sparse_cholesky import Dissection
from ._shared import creeping, dissect, falling_root, row_variances, unsettled

_LOWEST_PRECISION = 1e-3
_WIDEST = 5.0


class Graph:
    """Who is whose neighbour. An island's effect is independent, with the variance 1/τ.

    Summing to zero would deny it any effect, and so claim to know its risk from the variables
    alone. A component without a single count falls apart into islands.
    """

    def __init__(self, matrix: Sparse, known: Bools) -> None:
        links = sparse.csr_matrix((matrix + matrix.T) > 0, dtype=float)
        self.was_symmetric = links.nnz == matrix.nnz
        labels = csgraph.connected_components(links, directed=False)[1]
        links = sparse.diags(1.0 * (np.bincount(labels, known) > 0)[labels]) @ links
        links.eliminate_zeros()
        degrees = np.asarray(links.sum(axis=1)).ravel()
        self.islands = degrees == 0
        self.structure = sparse.csr_matrix(sparse.diags(degrees + self.islands) - links)
        rows = np.flatnonzero(~self.islands)
        found, codes = np.unique(labels[rows], return_inverse=True)
        self.components = len(found)
        self.members = sparse.csr_matrix(
            (np.ones(len(rows)), (codes, rows)), shape=(len(found), len(degrees))
        )


@dataclass(frozen=True, eq=False)
class CarFit:
    """`variances` are those of Xβ + u at the fitted τ, and `mean_squares` allow for doubt about τ.

    `skew` is the coefficients' posterior mean less their mode. Where the effect `vanishes`, τ is
    at its upper bound.
    """

    values: Floats
    covariance: Floats
    skew: Floats
    effects: Floats
    variances: Floats
    mean_squares: Floats
    precision: float
    vanishes: bool


class _Curvature:
    """The posterior precision of (β, u) at the expected counts `means`, under the constraints."""

    def __init__(
        self, plan: Dissection, graph: Graph, matrix: Floats, means: Floats, precision: float
    ) -> None:
        self._graph, self._matrix = graph, matrix
        self._factor = plan.factor(precision * graph.structure + sparse.diags(means))
        self._weighted = matrix * means[:, None]
        # Components do not interact, so one column serves the constraints of them all.
        solved = self._factor.solve(np.column_stack([~graph.islands, self._weighted]))
        self._sums = solved[:, 0]
        totals = graph.members.T @ (graph.members @ self._sums)
        self._shares = self._sums / np.where(graph.islands, 1, totals)
        self._taken = self._constrained(solved[:, 1:])
        self.covariance = np.linalg.inv(self._weighted.T @ (matrix - self._taken))
        self.log_determinant = (
            self._factor.log_determinant()
            + np.log(graph.members @ self._sums).sum()
            - np.linalg.slogdet(self.covariance)[1]
        )

    def _constrained(self, solved: Floats) -> Floats:
        members = self._graph.members
        return np.asarray(solved - self._shares[:, None] * (members.T @ (members @ solved)))

    def solve(self, by_values: Floats, by_effects: Floats) -> tuple[Floats, Floats]:
        effects = self._constrained(self._factor.solve(by_effects[:, None]))[:, 0]
        values = self.covariance @ (by_values - self._weighted.T @ effects)
        return values, effects - self._taken @ values

    def moments(self) -> tuple[Floats, float]:
        """The variances of Xβ + u, and tr(Q var u)."""
        inverse, structure = self._factor.selected_inverse(), self._graph.structure
        own = inverse.diagonal() - self._shares * self._sums
        trace = inverse.multiply(structure).sum() - self._shares @ (structure @ self._sums)
        trace += (self.covariance * (self._taken.T @ (structure @ self._taken))).sum()
        shared = row_variances(self._matrix - self._taken, self.covariance)
        return own.clip(0) + shared, float(trace)


class _Laplace:
    """Keeps the last mode, from which the next is a short way."""

    def __init__(
        self,
        counts: Floats,
        exposure: Floats,
        matrix: Floats,
        graph: Graph,
        start: Floats,
        progress: Progress,
    ) -> None:
        self._counts, self._exposure, self._matrix, self._graph = counts, exposure, matrix, graph
        self._plan = dissect(graph.structure, part(progress, 0, 0.15))
        self._tick = creeping(part(progress, 0.15, 1), 30)
        self.values, self.effects = start, np.zeros(len(counts))
        self.covariance, self.variances, self.skew = np.empty((0, 0)), np.empty(0), np.empty(0)
        self.log_precision = self._marginal = self._free = math.nan

    def _at(self, values: Floats, effects: Floats, precision: float) -> tuple[float, Floats]:
        predictor = self._matrix @ values + effects
        means = self._exposure * np.exp(predictor.clip(max=300))
        penalty = precision * effects @ (self._graph.structure @ effects) / 2
        return float(self._counts @ predictor - means.sum() - penalty), means

    def _mode(self, precision: float) -> tuple[_Curvature, Floats]:
        """Newton's method. Each factor serves for more steps while those shrink quickly."""
        height, means = self._at(self.values, self.effects, precision)
        for _ in range(100):
            self._tick()
            curvature = _Curvature(self._plan, self._graph, self._matrix, means, precision)
            last = math.inf
            for turn in range(8):
                left = self._counts - means
                pull = precision * (self._graph.structure @ self.effects)
                values, effects = curvature.solve(self._matrix.T @ left, left - pull)
                size = np.abs(self._matrix @ values + effects).max()
                if size < 1e-5 and not turn:
                    self.values, self.effects = self.values + values, self.effects + effects
                    return curvature, means
                if size > last / 2 or size < 2e-6:
                    break
                last, floor = size, height - 1e-11 * abs(height)
                for share in min(1, 4 / size) * 0.5 ** np.arange(40):
                    trial = self.values + share * values, self.effects + share * effects
                    height, means = self._at(*trial, precision)
                    if height >= floor:
                        break
                self.values, self.effects = trial
            del curvature  # Never hold two factors.
        raise unsettled()

    def slope(self, log_precision: float) -> float:
        """Of the marginal likelihood in log τ, scaled to be about the distance to its top."""
        precision = math.exp(log_precision)
        curvature, means = self._mode(precision)
        self.variances, trace = curvature.moments()
        self.covariance, self.log_precision = curvature.covariance, log_precision
        pull = precision * (self._graph.structure @ self.effects)
        push = -self.variances * means / 2
        self.skew, effects = curvature.solve(self._matrix.T @ push, push)
        drift = 2 * effects @ pull  # The determinant also moves with the mode.
        rank = len(means) - self._graph.components
        free = self._free = rank - precision * trace - drift
        self._marginal, final = self._at(self.values, self.effects, precision)
        # Leaving a row out divides by 1 − mean × variance, so the two must match to the last digit.
        self.variances *= np.divide(means, final, out=np.ones(len(final)), where=final > 0)
        self._marginal += (rank * log_precision - curvature.log_determinant) / 2
        roughness = self.effects @ pull
        return float(2 * (free - roughness) / (abs(free) + roughness + 1e-300))

    def mean_squares(self, highest: float) -> Floats:
        """Of Xβ + u about the present mode, over the posterior of σ = 1/√τ under a flat prior.

        A faint pattern is often fitted as none, and intervals at that τ would be far too narrow.
        """
        n, free = len(self._counts), max(self._free, 1)
        if free**2 > 200 * n:  # Then σ is known to 5% or better.
            return self.variances
        mode, top = (self.values, self.effects), self._marginal
        centre = self._matrix @ self.values + self.effects
        fitted, least = math.exp(-self.log_precision / 2), math.exp(-highest / 2)
        first = max(fitted / math.sqrt(free), 0.2 / math.sqrt(self._counts.mean() * math.sqrt(n)))
        nodes = {fitted: (1.0, self.variances)}
        for step in (first, -first):
            (self.values, self.effects), sigma, density = mode, fitted, 1.0
            while density > 0.02 and sigma < _WIDEST and (step > 0 or sigma > 1.01 * least):
                sigma, step = max(sigma + step, least), 1.3 * step
                self.slope(-2 * math.log(sigma))
                density = math.exp(min(self._marginal - top, 0))
                gaps = self._matrix @ self.values + self.effects - centre
                nodes[sigma] = density, self.variances + gaps**2
        sigmas = sorted(nodes)
        if len(sigmas) == 1:
            return nodes[fitted][1]
        widths = np.diff([sigmas[0], *sigmas]) + np.diff([*sigmas, sigmas[-1]])
        masses = widths * [nodes[sigma][0] for sigma in sigmas]
        return np.asarray(np.average([nodes[sigma][1] for sigma in sigmas], 0, masses))


def fit_car(
    counts: Floats,
    exposure: Floats,
    matrix: Floats,
    graph: Graph,
    start: Floats,
    excess: float,
    progress: Progress,
) -> CarFit:
    """A row without a count has zero for it and for its exposure.

    `start` holds the Poisson coefficients, and `excess` is a guess at the variance of u.
    """
    laplace = _Laplace(counts, exposure, matrix, graph, start, progress)
    # Beyond this, even the smoothest pattern on a chain is far below the counts' noise.
    highest = math.log(1e3 * max(counts.sum(), len(counts)))
    guess = min(-math.log(min(max(excess, 0.1 / counts.mean()), 1)), highest - 1)
    lowest = math.log(_LOWEST_PRECISION)
    found = falling_root(laplace.slope, guess, (lowest, highest), 1e-4)
    if found == lowest:
        raise unsettled()
    if found != laplace.log_precision:
        laplace.slope(found)
    parts = laplace.values, laplace.covariance, laplace.skew, laplace.effects, laplace.variances
    return CarFit(*parts, laplace.mean_squares(highest), math.exp(found), found == highest)
