"""What an estimator returns, and the checks that all of them share."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ...arrays import Floats
from ...messages import Message, msg
from ..inference import Test
from ..models import FitError
from .newton import AT_BOUND
from .problem import Problem

_NEAR_BOUND = 0.01


@dataclass(frozen=True, eq=False)
class Solution:
    """On the problem's scale. `covariance` covers `coefficients` (b, then ρ) and then any λ.

    After robust maximum likelihood, `plain_covariance` is the one for equal variances.
    """

    coefficients: Floats
    lambda_: float
    covariance: Floats
    variance: float
    log_likelihood: float = math.nan
    degrees_of_freedom: float = math.inf
    warnings: tuple[Message, ...] = ()
    plain_covariance: Floats | None = None
    instrument_tests: tuple[Test, ...] = ()


def check_inside(
    problem: Problem, rhos: Floats, lambda_: float, bounds: tuple[float, float]
) -> None:
    for symbol, value, _ in _near(problem, rhos, lambda_, bounds, AT_BOUND):
        raise at_bound(problem, symbol, value, bounds)


def at_bound(problem: Problem, symbol: str, value: float, bounds: tuple[float, float]) -> FitError:
    if problem.stack.periods > 1:  # A panel has no trend surface and no other estimator.
        return FitError(
            msg(
                "In {model}, the estimate of {symbol} is {value:.4g}, at or beyond the bound of "
                "its feasible range, so the model has no valid fit. Try time effects, another "
                "model or other weights.",
                model=problem.model.name,
                symbol=symbol,
                value=value,
            )
        )
    return FitError(
        msg(
            "In {model}, the estimate of {symbol} is {value:.4g}, at or beyond the bound of its "
            "feasible range ({low:.4g} to {high:.4g}), so the model has no valid fit. This happens "
            "when a smooth trend or an important variable is missing, or the weights do not suit "
            "the data. Add a trend surface, or try another model, estimator or weights.",
            model=problem.model.name,
            symbol=symbol,
            value=value,
            low=bounds[0],
            high=bounds[1],
        )
    )


def bound_warnings(problem: Problem, rhos: Floats, lambda_: float) -> list[Message]:
    advice = msg("A smooth trend may be missing from the model: add a trend surface.")
    if problem.stack.periods > 1:
        advice = msg("Try time effects, another model or other weights.")
    return [
        msg(
            "{symbol} = {value:.4g} is very close to its bound of {bound:.4g}. Standard errors and "
            "impacts are unreliable there. {advice}",
            advice=advice,
            symbol=symbol,
            value=value,
            bound=bound,
        )
        for symbol, value, bound in _near(
            problem, rhos, lambda_, problem.process.bounds, _NEAR_BOUND
        )
    ]


def _near(
    problem: Problem, rhos: Floats, lambda_: float, bounds: tuple[float, float], share: float
) -> list[tuple[str, float, float]]:
    symbols = problem.regimes.terms("ρ") if problem.regimes and len(rhos) > 1 else ["ρ"] * len(rhos)
    return [
        (symbol, float(value), bound)
        for symbol, value in zip([*symbols, "λ"], np.append(rhos, lambda_))
        for bound in bounds
        if value / bound > 1 - share
    ]
