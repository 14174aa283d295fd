"""The inverse of the information matrix, and a sandwich around it."""

from __future__ import annotations

import numpy as np

from ...arrays import Floats
from ...messages import msg
from ..models import FitError, Model
from . import own_rho as _own_rho
from .problem import Problem
from .triangle import triangle_of

_PROBE_CELLS = 1_000_000
_BLOCK_CELLS = 10_000_000


def likelihood_covariance(
    problem: Problem, model: Model, rhos: Floats, lambda_: float, remainder: Floats, variance: float
) -> Floats:
    """Of (b, ρ…, λ) in `model`, which a score test makes wider than the problem's own.

    With σ² eliminated, the information is Z′Z/σ² plus a block of traces, where
    Z = (I − λW)[X, E(Wy), 0] and E(Wy) = Wy − Gu.
    """
    parameters = [*rhos.tolist(), *[lambda_] * model.has_lambda]
    if len(rhos) > 1:
        traces = _own_rho.traces(problem, rhos, lambda_ if model.has_lambda else None)
    else:
        traces = problem.process.traces(parameters, problem.stack.reduced)
    periods = problem.stack.effective_periods
    block = periods * (traces.product + traces.cross)
    block -= 2 * periods**2 * np.outer(traces.single, traces.single) / problem.size
    means = _means(problem, model, rhos, remainder)
    count = problem.width + len(parameters)
    root = np.zeros((count + len(parameters), count))
    if means.size:
        triangle = triangle_of(problem.filtered(lambda_, means))
        root[: len(triangle), : len(triangle)] = triangle / np.sqrt(variance)
    sizes, axes = np.linalg.eigh(block)
    root[count:, problem.width :] = (axes * np.sqrt(sizes.clip(0))).T
    return inverse_cross_product(root, problem.model)


def robust_covariance(
    problem: Problem, rhos: Floats, lambda_: float, remainder: Floats, bread: Floats
) -> Floats:
    """For errors with unequal variances. `bread` is the `likelihood_covariance`.

    Each score is (z′ε + ε′Bε)/σ², where B is a multiplier G less its mean diagonal. Features'
    scores are not independent, so White's sum would miss the variance of the second part. That
    is half the squared norm of D(B + B′)D, with the errors' sizes on the diagonal of D.
    """
    errors = problem.filtered(lambda_, remainder)
    means = problem.filtered(lambda_, _means(problem, problem.model, rhos, remainder))
    scores = means * errors[:, None]
    meat = np.zeros_like(bread)
    meat[: means.shape[1], : means.shape[1]] = scores.T @ scores
    meat[problem.width :, problem.width :] += _quadratic_meat(problem, rhos, lambda_, errors)
    size, variance = problem.size, errors @ errors / problem.size
    return bread @ meat @ bread / variance**2 * size / (size - len(bread))


def _quadratic_meat(problem: Problem, rhos: Floats, lambda_: float, errors: Floats) -> Floats:
    process, sizes = problem.process, np.abs(errors)[:, None]
    error = lambda_ if problem.model.has_lambda else None
    count = len(rhos) + problem.model.has_lambda
    if len(rhos) > 1:
        single = _own_rho.traces(problem, rhos, error).single
    else:
        parameters = [*rhos.tolist(), lambda_][:count]
        single = -np.array([process.log_determinant.derivatives(rho)[1] for rho in parameters])
    meat, width = np.zeros((count, count)), max(_BLOCK_CELLS // (count * process.n), 1)
    for whole in process.probes(max(_PROBE_CELLS // process.n, 8)):
        for start in range(0, whole.shape[1], width):
            block = sizes * whole[:, start : start + width]
            forward, backward = _own_rho.products(problem, rhos, error, block)
            both = (forward + backward)[-count:] - np.outer(2 * single / process.n, block)
            both = (both.reshape(count, *block.shape) * sizes).reshape(count, -1)
            meat += both @ both.T / 2
    return meat


def _means(problem: Problem, model: Model, rhos: Floats, remainder: Floats) -> Floats:
    """[X, E(Wy)]."""
    if not model.has_rho:
        return problem.columns
    expected = problem.lags - problem.by_regime(problem.spread(rhos, remainder))
    return np.column_stack([problem.columns, expected])


def inverse_cross_product(root: Floats, model: Model) -> Floats:
    """(A′A)⁻¹ from A itself, which loses half as many digits."""
    lengths = np.linalg.norm(root, axis=0).clip(np.finfo(float).tiny)
    triangle = triangle_of(root / lengths)
    if len(triangle) < len(lengths) or not (np.abs(triangle.diagonal()) > 2e-8).all():
        raise FitError(
            msg(
                "The spatial parameters of {model} cannot be told apart on these data, as when "
                "the variables explain nothing or every feature is a neighbour of every other. "
                "Choose a simpler model, or other weights.",
                model=model.name,
            )
        )
    inverse = np.linalg.inv(triangle) / lengths[:, None]
    return inverse @ inverse.T
