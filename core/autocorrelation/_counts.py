"""Counts under independent risks: Poisson given the risk, and the risks from one gamma law."""

from __future__ import annotations

import numpy as np
from scipy.optimize import minimize_scalar
from scipy.special import gammaln, ndtr

from ..arrays import Floats, Sparse

_LOG_DISPERSIONS = (np.log(1e-8), np.log(1e3))
_STEPS = 100
_CENTRAL = 0.05  # Nearer the mean, the saddlepoint formula is 0/0.


def fit_risks(events: Floats, population: Floats) -> tuple[float, float]:
    """The risks' mean and squared coefficient of variation, by maximum likelihood."""
    order = np.lexsort((events, population))  # So that the row order cannot move the optimum.
    events, population = events[order], population[order]
    distinct, times = np.unique(events, return_counts=True)

    def mean_risk(dispersion: float) -> float:
        risk = events.sum() / population.sum()
        for _ in range(5):
            trust = 1 / (1 + dispersion * risk * population)
            risk = (trust @ events) / (trust @ population)
        return float(risk)

    def misfit(log_dispersion: float) -> float:
        shape = np.exp(-log_dispersion)
        excess = mean_risk(1 / shape) * population / shape
        fit = events @ np.log(excess) - (events + shape) @ np.log1p(excess)
        return -float(fit + times @ (gammaln(distinct + shape) - gammaln(shape)))

    best = minimize_scalar(
        misfit, bounds=_LOG_DISPERSIONS, method="bounded", options={"xatol": 0.01}
    )
    return mean_risk(np.exp(best.x)), float(np.exp(best.x))


def count_tails(events: Floats, expected: Floats, dispersion: float, matrix: Sparse) -> Floats:
    """The lower and upper tail, as 2 × n, of each row's Σ w·events / (1 + dispersion·expected).

    That sum is the score test of a changed risk. Its tail is Daniels's saddlepoint approximation
    with his second continuity correction; the tail on the other side of the mean is given as 1.
    """
    starts, links = matrix.indptr[:-1], np.diff(matrix.indptr)
    means = expected[matrix.indices]
    excess = dispersion * means
    steps = matrix.data / (1 + excess)
    steps /= np.repeat(np.maximum.reduceat(steps, starts), links)

    def total(terms: Floats) -> Floats:
        return np.add.reduceat(terms, starts)

    def cumulants(tilt: Floats) -> tuple[Floats, Floats, Floats]:
        """The sum's cumulant generating function, and its first two derivatives."""
        exponent = steps * np.repeat(tilt, links)
        growth = excess * np.expm1(exponent)
        tilted = means * np.exp(exponent) / (1 - growth)
        spread = steps**2 * tilted * (1 + dispersion * tilted)
        return -total(np.log1p(-growth)) / dispersion, total(steps * tilted), total(spread)

    centre = total(steps * means)
    gap = total(steps * events[matrix.indices]) - centre
    target = centre + np.sign(gap) * np.maximum(np.abs(gap) - 0.5, 0)
    pole = np.minimum.reduceat(np.log1p(1 / excess) / np.maximum(steps, 1e-100), starts)
    tilt = np.zeros(len(starts))
    for _ in range(_STEPS):
        value, slope, curvature = cumulants(tilt)
        miss = np.log(target / slope)
        if np.abs(miss).max() < 1e-11:
            break
        tilt = np.minimum(tilt + miss * slope / curvature, (tilt + pole) / 2)

    root = np.sqrt(2 * np.maximum(tilt * target - value, 0))
    away = root > _CENTRAL
    root, size = root[away], np.abs(tilt[away])
    log_wald = size / 2 + np.log(-np.expm1(-size)) + np.log(curvature[away]) / 2
    tail = np.full(len(starts), 0.5)
    tail[away] = np.maximum(ndtr(-root - (log_wald - np.log(root)) / root), 1e-300)
    return np.where([gap < -0.5, gap > 0.5], tail, 1.0)
