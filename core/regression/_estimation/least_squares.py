"""Ordinary and two-stage least squares."""

from __future__ import annotations

import numpy as np

from ...arrays import Floats
from ..models import Model
from .information import inverse_cross_product
from .problem import Problem
from .solution import Solution
from .triangle import triangle_of


def least_squares(
    y: Floats, columns: Floats, model: Model, instruments: Floats | None = None
) -> tuple[Floats, Floats, Floats]:
    """The coefficients, (Ẑ′Ẑ)⁻¹ and Ẑ, which is `columns` projected on orthonormal instruments."""
    if not columns.shape[1]:
        return np.empty(0), np.empty((0, 0)), columns
    projected = columns if instruments is None else instruments @ (instruments.T @ columns)
    triangle = triangle_of(projected, y)[:-1]
    bread = inverse_cross_product(triangle[:, :-1], model)
    return np.linalg.solve(triangle[:, :-1], triangle[:, -1]), bread, projected


def sandwich(bread: Floats, projected: Floats, errors: Floats) -> Floats:
    """White's covariance."""
    influence = (projected * errors[:, None]) @ bread
    return influence.T @ influence


def ordinary(problem: Problem, robust: bool) -> Solution:
    coefficients, bread, _ = least_squares(problem.y, problem.columns, problem.model)
    errors = problem.y - problem.columns @ coefficients
    size, squares = problem.size, errors @ errors
    df = size - problem.stack.absorbed - problem.width
    covariance = bread * squares / df
    if robust:
        covariance = sandwich(bread, problem.columns, errors) * len(errors) / df
    likelihood = -size / 2 * (np.log(2 * np.pi * problem.scale**2 * squares / size) + 1)
    return Solution(coefficients, 0.0, covariance, squares / df, likelihood, df)
