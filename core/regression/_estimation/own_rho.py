"""The log-determinant and traces of A = I − diag(ρ)W, where each regime has its own ρ."""

from __future__ import annotations

import numpy as np

from ...arrays import Floats
from ..process import Traces
from .problem import Problem

_PROBE_CELLS = 2_000_000
_BLOCK_CELLS = 10_000_000


def lowest(problem: Problem) -> float:
    """The lower bound that keeps A invertible for any mix of the regimes' ρ."""
    low, high = problem.process.bounds
    return low if problem.process.log_determinant.has_real_eigenvalues else max(low, -high)


def log_determinant(problem: Problem, rhos: Floats) -> tuple[float, Floats, Floats]:
    """The value, gradient and Hessian. Only the Hessian, which just steers the search, is rough."""
    service = problem.process.log_determinant
    steering = traces(problem, rhos, None, probes=4)
    value = service.by_row(problem.by_feature(rhos))
    if problem.process.is_exact:
        return value, -steering.single, -steering.product
    step = 1e-5 * service.bounds[1]
    ends = [
        [service.by_row(problem.by_feature(rhos + sign * shift)) for sign in (-1, 1)]
        for shift in step * np.eye(len(rhos))
    ]
    return value, np.diff(ends).ravel() / (2 * step), -steering.product


def traces(problem: Problem, rhos: Floats, lambda_: float | None, probes: int = 0) -> Traces:
    """Of B D_r W A⁻¹ B⁻¹ for each regime r and, unless `lambda_` is None, of W B⁻¹; B = I − λW."""
    count = len(rhos) + (lambda_ is not None)
    size = problem.process.n
    single, product, cross = np.zeros(count), np.zeros((count, count)), np.zeros((count, count))
    width = max(_BLOCK_CELLS // (count * size), 1)
    for whole in problem.process.probes(probes or max(_PROBE_CELLS // size, 8)):
        for start in range(0, whole.shape[1], width):
            block = whole[:, start : start + width]
            forward, backward = products(problem, rhos, lambda_, block)
            single += forward @ block.ravel()
            product += backward @ forward.T
            cross += (forward @ forward.T + backward @ backward.T) / 2
    return Traces(single, (product + product.T) / 2, cross)


def products(
    problem: Problem, rhos: Floats, lambda_: float | None, block: Floats
) -> tuple[Floats, Floats]:
    """Each of those matrices, and each transpose, times `block`, flattened into rows."""
    process, matrix, rho = problem.process, problem.process.matrix, problem.by_feature(rhos)
    masks = problem.by_regime(np.ones(process.n)).T[:, :, None]
    error = lambda_ or 0.0
    unfiltered = process.solve(error, block)
    spread = matrix @ process.solve(rho, unfiltered)
    forward = [problem.filtered(error, mask * spread) for mask in masks]
    filtered = block - error * (matrix.T @ block)
    backward = [process.solve(rho, matrix.T @ (mask * filtered), True) for mask in masks]
    if lambda_ is not None:
        forward.append(matrix @ unfiltered)
        backward = [process.solve(error, part, True) for part in [*backward, matrix.T @ block]]
    return np.reshape(forward, (len(forward), -1)), np.reshape(backward, (len(forward), -1))
