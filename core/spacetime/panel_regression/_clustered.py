"""Standard errors that allow for any correlation between one unit's errors over time."""

from __future__ import annotations

import numpy as np
from scipy.linalg import block_diag

from ...arrays import Floats, Ints
from ...regression.fit import Fit


def clustered_covariance(fit: Fit) -> Floats:
    """A sandwich around the inverse information V, which is Arellano's for least squares.

    The score has a part that is linear in ε, Z′ε/σ², which is summed by unit. The part that is
    quadratic, of ρ and λ, links pairs of units. If a unit's errors have the T × T covariance Σ,
    its variance is the model's own, V⁻¹ − Z′Z/σ², times T·tr(Σ²)/(tr Σ)².
    """
    problem, solution, size = fit._problem, fit._solution, fit.process.n
    means = problem.columns
    if fit.model.has_rho:
        rest = problem.y - problem.explanatory @ solution.coefficients
        expected = problem.lags[:, 0] - problem.spread(np.array([fit.rho]), rest)
        means = np.column_stack([means, expected])
    bread = solution.covariance
    influence = problem.filtered(solution.lambda_, means) @ bread[: means.shape[1]]
    errors = fit.residuals.reshape(-1, size) / problem.scale
    by_unit = np.einsum("ti,tik->ik", errors, influence.reshape(*errors.shape, -1))
    linear = by_unit.T @ by_unit / solution.variance**2 * size / (size - 1)
    quadratic = bread - influence.T @ influence / solution.variance
    inner = linear + quadratic * problem.stack.effective_periods * concentration(errors)
    transform = block_diag(problem.transform, np.eye(int(fit.model.has_lambda)))
    return np.asarray(transform @ inner @ transform.T)


def score_by_unit(terms: Floats, errors: Floats, unit: Ints, centre: Floats) -> Floats:
    """The variance of Z′ε − `centre`·ε′ε, as if different units' shares of it were unrelated."""
    shares = errors[:, None] * (terms - np.outer(errors, centre))
    sums = np.array([np.bincount(unit, column) for column in shares.T])
    count = len(np.unique(unit))
    return np.asarray(sums @ sums.T * count / (count - 1))


def concentration(errors: Floats) -> float:
    """tr(Σ²)/(tr Σ)², from the products of different units' series."""
    gram = errors @ errors.T if len(errors) < errors.shape[1] else errors.T @ errors
    lengths = (errors**2).sum(axis=0)
    own = lengths @ lengths
    return float(((gram**2).sum() - own) / (lengths.sum() ** 2 - own))
