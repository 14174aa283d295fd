"""The inverse of the information matrix."""

from __future__ import annotations

import numpy as np

from ...arrays import Floats
from ...messages import msg
from ..models import FitError, Model
from . import own_rho as _own_rho
from .problem import Problem
from .triangle import triangle_of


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
    means = problem.columns
    if model.has_rho:
        expected = problem.lags - problem.by_regime(problem.spread(rhos, remainder))
        means = np.column_stack([means, expected])
    count = problem.width + len(parameters)
    root = np.zeros((count + len(parameters), count))
    if means.size:
        triangle = triangle_of(problem.filtered(lambda_, means))
        root[: len(triangle), : len(triangle)] = triangle / np.sqrt(variance)
    sizes, axes = np.linalg.eigh(block)
    root[count:, problem.width :] = (axes * np.sqrt(sizes.clip(0))).T
    return inverse_cross_product(root, problem.model)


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
