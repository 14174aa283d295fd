"""A probit's impacts: the mean slopes of its probabilities."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from scipy import special

from ...arrays import Floats
from ...messages import Message, msg
from ...tables.design import Design
from ..impacts import Impacts
from ..inference import Estimates
from ._propagation import Propagation
from ._shared import LEVEL, Basis, row_variances

Reduced = tuple[Floats, Floats, Floats]
"""As `Propagation.reduced_form` gives it."""

_KINDS = np.array([[1, 0], [-1, 1], [0, 1]])  # Direct, indirect and total, from direct and total.
_SLICES = special.ndtri(0.975) * np.sin(np.arange(-4, 5) * math.pi / 8)


@dataclass(frozen=True, eq=False)
class Skewed(Estimates):
    """Impacts that grow ever faster with ρ, so that symmetric intervals would end too early.

    An interval is the impact's range over the parameters' confidence ellipsoid. That is cut into
    `_SLICES`, in standard errors of ρ, in each of which the impact has a centre and a spread.
    `z` tests the parameter that most easily makes the impact zero, and so agrees with the interval.
    """

    centres: Floats
    spreads: Floats
    z: Floats

    @property
    def statistics(self) -> Floats:
        return np.copysign(self.z, self.estimates)

    def intervals(self, level: float = 0.95) -> Floats:
        room = special.ndtri((1 + level) / 2) ** 2 - _SLICES**2
        inside = room > -1e-9
        centres = self.centres[inside]
        reach = np.sqrt(room[inside].clip(0))[:, None] * self.spreads[inside]
        return np.column_stack([(centres - reach).min(axis=0), (centres + reach).max(axis=0)])


def plain_impacts(reduced: Reduced, values: Floats, covariance: Floats, basis: Basis) -> Impacts:
    effects, gradients = _effects(reduced, values, basis)
    kinds = zip(effects, _errors(gradients, covariance))
    direct, indirect, total = (Estimates(basis.terms[1:], *kind, math.inf) for kind in kinds)
    return Impacts(direct, indirect, total)


def spatial_impacts(
    propagation: Propagation,
    reduced: Reduced,
    estimates: Floats,
    covariance: Floats,
    basis: Basis,
    z: Floats,
) -> Impacts:
    """ρ comes last in the `estimates`, and in `z`, the statistics of the model's coefficients."""
    values, rho = estimates[:-1], float(estimates[-1])
    low, high = propagation.log_determinant.bounds
    effects, gradients = _effects(reduced, values, basis)
    step = -math.copysign(1e-6 * high, rho)
    by_rho = (_effects(propagation.reduced_form(rho + step), values, basis)[0] - effects) / step
    errors = _errors(np.concatenate([gradients, by_rho[..., None]], axis=-1), covariance)

    along = covariance[:-1, -1] / covariance[-1, -1]
    given_rho = covariance[:-1, :-1] - np.outer(along, covariance[:-1, -1])
    shifts = np.clip(_SLICES * math.sqrt(covariance[-1, -1]), 0.9 * (low - rho), 0.9 * (high - rho))
    slices = []
    for shift in shifts:
        form = propagation.reduced_form(rho + shift) if shift else reduced
        centre, slopes = _effects(form, values + shift * along, basis)
        slices.append((centre, _errors(slopes, given_rho)))
    centres, spreads = np.transpose(slices, (1, 2, 0, 3))

    def skewed(kind: int, z: Floats) -> Skewed:
        return Skewed(terms, effects[kind], errors[kind], math.inf, centres[kind], spreads[kind], z)

    terms, of_terms = basis.terms[1:], np.abs(z[1:-1])
    direct = Estimates(terms, effects[0], errors[0], math.inf)
    return Impacts(direct, skewed(1, np.minimum(of_terms, abs(z[-1]))), skewed(2, of_terms))


def _effects(reduced: Reduced, values: Floats, basis: Basis) -> tuple[Floats, Floats]:
    """Indexed [kind, term]; and their gradients in the coefficients."""
    matrix, *reaches = reduced
    index, slopes = matrix @ values, basis.back[1:] @ values
    shares = _KINDS @ reaches * np.exp(-(index**2) / 2) / (math.sqrt(2 * math.pi) * len(index))
    scales, by_values = shares.sum(axis=1), -(shares * index) @ matrix
    gradients = scales[:, None, None] * basis.back[1:] + slopes[:, None] * by_values[:, None]
    return np.outer(scales, slopes), gradients


def _errors(gradients: Floats, covariance: Floats) -> Floats:
    return np.sqrt([row_variances(kind, covariance) for kind in gradients])


def rough_slopes(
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
