"""Each feature's own impacts: the diagonal of S = (I − ρW)⁻¹(βI + θW), and the rest of its sums."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from scipy import sparse

from ..arrays import Floats, Sparse
from ..progress import Progress, silent
from ..sparse_cholesky import Dissection
from ..tables.transforms import Form, Forms
from ._products import filter_matrix, product
from .fit import Fit
from .impacts import AS_THEY_ARE


@dataclass(frozen=True, eq=False)
class LocalImpacts:
    """`values` and `std_errors` are indexed [variable, kind, feature]. The kinds are:

    direct: on a feature, of one more unit in it;
    sent: on all others together, of one more unit in it;
    received: on a feature, of one more unit in all others.
    """

    variables: tuple[str, ...]
    values: Floats
    std_errors: Floats


class _Multipliers:
    """The three kinds for A⁻¹M, with A = I − ρW and M a regime's rows of I or of W.

    A⁻¹M = (A′A)⁻¹A′M, and A′M has the pattern of A′A, so its diagonal needs only those entries of
    (A′A)⁻¹ that a sparse Cholesky factor gives.
    """

    def __init__(self, fit: Fit, rhos: Floats, plan: Dissection | None, progress: Progress) -> None:
        self.process, self.rho = fit.process, fit._problem.by_feature(rhos)
        system, size = filter_matrix(self.process.matrix, self.rho), self.process.n
        inverse = sparse.identity(size, format="csr")
        if plan is not None:
            inverse = plan.factor(product(system.T, system), progress).selected_inverse(progress)
        groups = np.ones((size, 1)) if fit.regimes is None else fit.regimes.indicators
        reach = self.process.solve(self.rho, np.ones(size), transposed=True)
        self.parts: dict[tuple[bool, int], tuple[Sparse, Floats, Floats]] = {}
        for regime, mask in enumerate(groups.T):
            rows = sparse.diags(mask, format="csr")
            for lagged in {False, fit.model.has_theta}:
                part = rows @ self.process.matrix if lagged else rows
                diagonal = inverse.multiply(product(part.T, system)) @ np.ones(size)
                self.parts[lagged, regime] = part, diagonal, part.T @ reach

    def __call__(self, lagged: bool, regime: int, slopes: Floats) -> Floats:
        """`slopes` holds the change of a term, in each feature, per unit of its variable."""
        part, diagonal, column_sums = self.parts[lagged, regime]
        direct, row_sums = diagonal * slopes, self.process.solve(self.rho, part @ slopes)
        return np.array([direct, column_sums * slopes - direct, row_sums - direct])


def local_impacts(
    fit: Fit, forms: Forms = AS_THEY_ARE, progress: Progress = silent
) -> LocalImpacts:
    """A variable with a square is taken at each feature's own value. Errors by the delta method."""
    variables = tuple(name for name in fit.regressors.variables if name not in forms.squares)
    places, plan = fit.positions("rho"), None
    rhos = fit.estimates[places]
    if places:
        links = filter_matrix(fit.process.matrix, -1.0)
        plan = Dissection(product(links.T, links), progress)
    terms = [_terms(fit, name, forms.terms.get(name, Form(name))) for name in variables]

    def linear(multipliers: _Multipliers, own: dict[int, tuple[bool, int, Floats]]) -> Floats:
        return np.stack([multipliers(*term) for term in own.values()], axis=-1)

    def values_at(multipliers: _Multipliers) -> Floats:
        values = [linear(multipliers, own) @ fit.estimates[list(own)] for own in terms]
        return np.reshape(values, (len(terms), 3, fit.process.n))

    steps = [-math.copysign(1e-6 * fit.process.bounds[1], rho) for rho in rhos]
    shifted = [values_at(_Multipliers(fit, rhos + row, plan, progress)) for row in np.diag(steps)]
    multipliers = _Multipliers(fit, rhos, plan, progress)
    values = values_at(multipliers)
    errors = np.empty_like(values)
    for index, own in enumerate(terms):
        by_rho = [(moved[index] - values[index]) / step for moved, step in zip(shifted, steps)]
        gradient = np.dstack([linear(multipliers, own), *by_rho])
        covariance = fit.covariance[np.ix_([*own, *places], [*own, *places])]
        errors[index] = np.sqrt(((gradient @ covariance) * gradient).sum(axis=-1).clip(0))
    return LocalImpacts(variables, values, errors)


def _terms(fit: Fit, variable: str, form: Form) -> dict[int, tuple[bool, int, Floats]]:
    """The arguments of `_Multipliers` for each coefficient through which `variable` acts."""
    slopes = {variable: np.ones(fit.process.n)}
    if form.square:
        slopes[form.square.term] = form.square.slope(fit.regressors.column(variable))
    lag_of = fit.regressors.lag_of
    return {
        place: (term in lag_of, regime, slopes[lag_of.get(term, term)])
        for term in fit.regressors.terms
        if lag_of.get(term, term) in slopes
        for regime, place in enumerate(fit.positions(term))
    }
