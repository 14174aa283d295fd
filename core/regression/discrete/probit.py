"""Probit regression, plain or with a spatial lag: y* = ρWy* + Xβ + ε, and yes where y* > 0."""

from __future__ import annotations

import math
from collections.abc import Iterator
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
    clustered_residuals,
    few_events,
    maximise,
    residual_moran,
    row_variances,
    separating_terms,
)

MAX_POINTS = 200_000

Reduced = tuple[Floats, Floats, Floats]


class ProbitModel(IntEnum):
    SPATIAL_LAG = 0
    PLAIN = 1


@dataclass(frozen=True, eq=False)
class ProbitFit:
    """`probabilities` follow from everybody's variables, and not from the neighbours' outcomes.

    `impacts` are their mean slopes.
    """

    model: ProbitModel
    outcomes: Bools
    coefficients: Estimates
    impacts: Impacts
    probabilities: Floats
    tests: tuple[Test, ...]
    warnings: tuple[Message, ...]

    @property
    def rho(self) -> float:
        return self.coefficients["rho"] if self.model == ProbitModel.SPATIAL_LAG else math.nan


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
        check_size(n, MAX_POINTS, min((np.diff(weights.indptr) ** 2.0).sum() / 4, n**2))
    basis = Basis.of(design, np.ones(n, dtype=bool), name)
    values, covariance = _plain_fit(signs, basis, design, name)
    residuals = outcomes - special.ndtr(basis.matrix @ values)
    tests = residual_moran("moran_probit" if spatial else "moran_residuals", residuals, weights)
    warnings = [clustered_residuals(t.p_value) for t in tests if t.p_value < LEVEL and not spatial]
    if (rarer := int(min(outcomes.sum(), n - outcomes.sum()))) < FEW_EVENTS * len(basis.terms):
        warnings.append(few_events(rarer))
    reduced: Reduced = basis.matrix, np.ones(n), np.ones(n)
    if spatial:
        propagation = Propagation(signs, basis.matrix, weights, values, progress)
        estimates, covariance = propagation.maximum()
        values, rho = estimates[:-1], float(estimates[-1])
        step = -math.copysign(1e-6 * propagation.log_determinant.bounds[1], rho)
        reduced, nearby = map(propagation.reduced_form, (rho, rho + step))
        effects, gradients = _effects(reduced, values, basis)
        by_rho = (_effects(nearby, values, basis)[0] - effects) / step
        gradients = np.concatenate([gradients, by_rho[..., None]], axis=-1)
        wider = Basis((*basis.terms, "rho"), basis.matrix, linalg.block_diag(basis.back, 1))
        coefficients = wider.estimates(estimates, covariance)
    else:
        effects, gradients = _effects(reduced, values, basis)
        coefficients = basis.estimates(values, covariance)

    def kind(mix: list[int]) -> Estimates:
        errors = np.sqrt(row_variances(np.tensordot(mix, gradients, 1), covariance))
        return Estimates(design.terms, np.dot(mix, effects), errors, math.inf)

    impacts = Impacts(kind([1, 0]), kind([-1, 1]), kind([0, 1]))
    probabilities = special.ndtr(reduced[0] @ values)
    warnings += _rough_slopes(reduced, values, basis, design, impacts.total)
    found = coefficients, impacts, probabilities
    return ProbitFit(model, outcomes, *found, tuple(tests), tuple(warnings))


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


def _effects(reduced: Reduced, values: Floats, basis: Basis) -> tuple[Floats, Floats]:
    """Indexed [direct or total, term]; and their gradients in the coefficients."""
    matrix, *reaches = reduced
    index, slopes = matrix @ values, basis.back[1:] @ values
    shares = np.array(reaches) * np.exp(-(index**2) / 2) / (math.sqrt(2 * math.pi) * len(index))
    scales, by_values = shares.sum(axis=1), -(shares * index) @ matrix
    gradients = scales[:, None, None] * basis.back[1:] + slopes[:, None] * by_values[:, None]
    return np.outer(scales, slopes), gradients


def _rough_slopes(
    reduced: Reduced, values: Floats, basis: Basis, design: Design, total: Estimates
) -> Iterator[Message]:
    """A dummy moves by a whole unit, over which the slope can change a great deal."""
    matrix, _, reach = reduced
    slopes, fields = (basis.back @ values)[1:], np.array(design.fields)
    for j, term in enumerate(design.terms):
        if total.p_values[j] >= LEVEL or not np.isin(design.columns[:, j], (0, 1)).all():
            continue
        own = np.r_[0, slopes * (fields == fields[j])]
        base = matrix @ (values - np.linalg.solve(basis.back, own))
        change = np.mean(special.ndtr(base + slopes[j] * reach) - special.ndtr(base))
        if abs(change - total.estimates[j]) > max(0.1 * abs(change), total.std_errors[j] / 2):
            yield msg(
                "The effect of “{term}” is too large for a slope to describe. Switching it from 0 "
                "to 1 everywhere changes the probability by {change:+.1f} percentage points, and "
                "not by {slope:+.1f}: quote the former.",
                term=term,
                change=100 * change,
                slope=100 * total.estimates[j],
            )
