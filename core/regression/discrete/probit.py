"""Probit regression, plain or with a spatial lag: y* = ρWy* + Xβ + ε, and yes where y* > 0."""

from __future__ import annotations

import math
from dataclasses import dataclass
from enum import IntEnum

import numpy as np
from scipy import linalg, special

from ...arrays import Bools, Floats, Sparse
from ...messages import InputError, Message, examples, msg
from ...progress import Progress, silent
from ...tables.design import Design
from ..impacts import Impacts
from ..inference import Estimates, Test
from ._propagation import Propagation, hazard
from ._shared import (
    FEW_EVENTS,
    LEVEL,
    Basis,
    Unbounded,
    check_size,
    few_events,
    maximise,
    residual_moran,
    separating_terms,
)
from ._slopes import plain_impacts, rough_slopes, spatial_impacts
from .wording import clustered_residuals

MAX_POINTS = 200_000
_NEGLIGIBLE = 0.01  # Of ρ's upper bound.


class ProbitModel(IntEnum):
    SPATIAL_LAG = 0
    PLAIN = 1


@dataclass(frozen=True, eq=False)
class ProbitFit:
    """`probabilities` follow from everybody's variables, and not from the neighbours' outcomes.

    `impacts` are their mean slopes. Under a spatial lag, the indirect and total ones are skewed.
    `doubt` is the warning, if any, that the approximate likelihood understates ρ.
    """

    model: ProbitModel
    outcomes: Bools
    coefficients: Estimates
    impacts: Impacts
    probabilities: Floats
    tests: tuple[Test, ...]
    warnings: tuple[Message, ...]
    doubt: Message | None

    @property
    def rho(self) -> float:
        return self.coefficients["rho"] if self.model == ProbitModel.SPATIAL_LAG else math.nan


def check_points(count: int, entries: float = 0) -> None:
    check_size(count, MAX_POINTS, entries)


def fit_probit(
    outcomes: Bools,
    design: Design,
    weights: Sparse | None,
    model: ProbitModel,
    name: str = "y",
    progress: Progress = silent,
) -> ProbitFit:
    """The plain model uses `weights`, if given, to test its residuals."""
    n, signs = len(outcomes), np.where(outcomes, 1.0, -1.0)
    spatial = model == ProbitModel.SPATIAL_LAG
    if spatial and weights is not None:
        check_points(n, min((np.diff(weights.indptr) ** 2.0).sum() / 4, n**2))
    basis = Basis.of(design, np.ones(n, dtype=bool), name)
    values, covariance = _plain_fit(signs, basis, design, name)
    residuals = outcomes - special.ndtr(basis.matrix @ values)
    tests = residual_moran("moran_probit" if spatial else "moran_residuals", residuals, weights)
    warnings = [clustered_residuals(t.p_value) for t in tests if t.p_value < LEVEL and not spatial]
    if (rarer := int(min(outcomes.sum(), n - outcomes.sum()))) < FEW_EVENTS * len(basis.terms):
        warnings.append(few_events(rarer))
    doubt = None
    if spatial:
        propagation = Propagation(signs, basis.matrix, weights, values, progress)
        estimates, covariance = propagation.maximum()
        values, reduced = estimates[:-1], propagation.reduced_form(estimates[-1])
        wider = Basis((*basis.terms, "rho"), basis.matrix, linalg.block_diag(basis.back, 1))
        coefficients = wider.estimates(estimates, covariance)
        z = coefficients.statistics
        impacts = spatial_impacts(propagation, reduced, estimates, covariance, basis, z)
        doubt = _doubt(propagation, coefficients)
    else:
        reduced = basis.matrix, np.ones(n), np.ones(n)
        coefficients = basis.estimates(values, covariance)
        impacts = plain_impacts(reduced, values, covariance, basis)
    probabilities = special.ndtr(reduced[0] @ values)
    warnings += rough_slopes(reduced, values, basis, design, impacts.total)
    warnings += [doubt] if doubt else []
    found = coefficients, impacts, probabilities
    return ProbitFit(model, outcomes, *found, tuple(tests), tuple(warnings), doubt)


def _doubt(propagation: Propagation, coefficients: Estimates) -> Message | None:
    rho, error = coefficients.estimates[-1], coefficients.std_errors[-1]
    gap = propagation.shortfall(rho)
    if gap <= max(error / 2, _NEGLIGIBLE * propagation.log_determinant.bounds[1]):
        return None
    return msg(
        "With so few neighbours each, the dependence (ρ = {rho:.2f}) may be understated by up to "
        "{gap:.2g}, and the spillovers with it: do not quote their intervals, or use weights with "
        "more neighbours.",
        rho=rho,
        gap=gap,
    )


def _plain_fit(signs: Floats, basis: Basis, design: Design, name: str) -> tuple[Floats, Floats]:
    def likelihood(predictor: Floats) -> tuple[float, Floats, Floats]:
        slopes, bends = hazard(signs * predictor)
        return float(special.log_ndtr(signs * predictor).sum()), signs * slopes, bends

    try:
        values = maximise(basis.matrix, likelihood)
    except Unbounded as error:
        direction, everyone = (basis.back @ error.direction)[1:], np.ones(len(signs), dtype=bool)
        raise InputError(
            msg(
                "Perfect separation: in some or all rows, “{field}” follows without exception from "
                "{terms}, so the effect has no finite estimate. Leave that variable out, or merge "
                "its categories.",
                field=name,
                terms=examples(separating_terms(design, everyone, likelihood, direction)),
            )
        ) from None
    bends = likelihood(basis.matrix @ values)[2]
    return values, np.linalg.inv(basis.matrix.T @ (basis.matrix * bends[:, None]))
