"""Direct, indirect and total impacts, from S = (I − ρW)⁻¹(βI + θW)."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace

import numpy as np
from scipy import sparse

from ..arrays import Floats
from ..tables.transforms import Form, Forms
from ._estimation.problem import Problem
from .fit import Fit
from .inference import Estimates
from .log_determinant._factorisation import Factoriser
from .models import Regimes
from .process import SpatialProcess
from .regressors import Regressors

_PROBE_CELLS = 400_000
AS_THEY_ARE = Forms()


@dataclass(frozen=True)
class Reading:
    """What a row of impacts is about. At `turn`, a curve's direct impact changes its sign."""

    form: Form
    regime: str = ""
    turn: float = math.nan


@dataclass(frozen=True, eq=False)
class Impacts:
    """A row for each variable, or for each variable in each regime. Errors by the delta method.

    Direct is the mean diagonal of S, and total its sum over n. A regime's row is for a change
    made in that regime, wherever it is felt. A variable with a square has one row, for the slope
    at its mean.
    """

    direct: Estimates
    indirect: Estimates
    total: Estimates
    readings: tuple[Reading, ...] = ()
    dependent: Form | None = None

    @property
    def terms(self) -> tuple[str, ...]:
        return self.direct.terms


def impacts(fit: Fit, forms: Forms = AS_THEY_ARE) -> Impacts:
    rhos = fit.estimates[fit.positions("rho")]
    multipliers = (
        _shared(fit.process, rhos) if fit.regimes is None else _by_regime(fit._problem, rhos)
    )
    positions = fit._problem.positions
    return _combine(
        fit, fit.covariance, positions, fit.regressors, fit.regimes, forms, *multipliers
    )


def impacts_of(
    estimates: Estimates,
    covariance: Floats,
    regressors: Regressors,
    process: SpatialProcess,
    forms: Forms = AS_THEY_ARE,
) -> Impacts:
    """For a model with a likelihood of its own, whose terms are those of `regressors` and `rho`."""
    positions = {term: [index] for index, term in enumerate(estimates.terms)}
    multipliers = _shared(process, estimates.estimates[positions.get("rho", [])])
    return _combine(estimates, covariance, positions, regressors, None, forms, *multipliers)


def _combine(
    fit: Estimates,
    covariance: Floats,
    positions: Mapping[str, list[int]],
    regressors: Regressors,
    regimes: Regimes | None,
    forms: Forms,
    multipliers: Floats,
    slopes: Floats,
) -> Impacts:
    count, known = multipliers.shape[1], len(fit.terms)
    lag_terms = {of: term for term, of in regressors.lag_of.items()}

    def picks_of(variable: str) -> Floats:
        """Selects its β in each regime, and then its θ."""
        picks = np.zeros((2 * count, known))
        for half, term in enumerate([variable, lag_terms.get(variable, "")]):
            for regime, position in enumerate(positions.get(term, [])):
                picks[half * count + regime, position] = 1
        return picks

    terms, values, gradients, readings = [], [], [], []
    for variable in (name for name in regressors.variables if name not in forms.squares):
        terms += [variable] if regimes is None else regimes.terms(variable)
        form, picks = forms.terms.get(variable, Form(variable)), picks_of(variable)
        rows = _readings(form, variable, regressors, regimes)
        parts = [(np.ones(count), picks)]
        if square := form.square:
            bends = picks_of(square.term)
            parts.append((np.array([square.slope(row.form.mean) for row in rows]), bends))
            straight, bent = (multipliers[0] @ part @ fit.estimates for part in (picks, bends))
            turns = square.centre - straight / np.where(bent, 2 * square.scale * bent, np.nan)
            rows = [replace(row, turn=float(turn)) for row, turn in zip(rows, turns)]
        readings += rows
        value, gradient = np.zeros((2, count)), np.zeros((2, count, known))
        for weights, part in parts:
            coefficients = part @ fit.estimates
            change = multipliers @ part
            change[..., positions.get("rho", [])] = np.moveaxis(slopes @ coefficients, 0, -1)
            value += weights * (multipliers @ coefficients)
            gradient += weights[:, None] * change
        values.append(value)
        gradients.append(gradient)
    value = np.concatenate(values, axis=1) if terms else np.empty((2, 0))
    gradient = np.concatenate(gradients, axis=1) if terms else np.empty((2, 0, known))

    def kind(mix: list[int]) -> Estimates:
        rows = np.tensordot(mix, gradient, 1)
        variances = ((rows @ np.nan_to_num(covariance)) * rows).sum(axis=1)
        errors = np.sqrt(variances.clip(0))
        return Estimates(tuple(terms), np.dot(mix, value), errors, np.min(fit.degrees_of_freedom))

    return Impacts(kind([1, 0]), kind([-1, 1]), kind([0, 1]), tuple(readings), forms.dependent)


def _readings(
    form: Form, variable: str, regressors: Regressors, regimes: Regimes | None
) -> list[Reading]:
    if regimes is None:
        return [Reading(form)]
    if not form.square:
        return [Reading(form, label) for label in regimes.labels]
    parts = (regressors.column(variable)[mask > 0] for mask in regimes.indicators.T)
    return [
        Reading(replace(form, mean=float(x.mean()), span=(x.min(), x.max())), label)
        for x, label in zip(parts, regimes.labels)
    ]


def _shared(process: SpatialProcess, rhos: Floats) -> tuple[Floats, Floats]:
    """What multiplies (β, θ), indexed [direct or total, regime, coefficient]; and that by ρ."""
    rho = float(rhos.sum())
    _, first, second = process.log_determinant.derivatives(rho)
    if process.is_row_standardised:
        sums = [1 / (1 - rho), 1 / (1 - rho) ** 2]
    else:
        once = process.solve(rho, process.row_sums)
        sums = [once.mean(), process.lag(process.solve(rho, once)).mean()]
    # The mean diagonal and the mean row sum of G = W(I − ρW)⁻¹, and of its derivative G².
    level, slope = np.array([[-first / process.n, -second / process.n], sums]).T
    multipliers = np.column_stack([1 + rho * level, level])[:, None]
    slopes = np.column_stack([level + rho * slope, slope])[None, :, None]
    return multipliers, slopes[: len(rhos)]


def _by_regime(problem: Problem, rhos: Floats) -> tuple[Floats, Floats]:
    """The slopes only enter standard errors, so they may use random probes; the values may not."""
    multipliers = _regime_multipliers(problem, rhos, _probed_feedback)
    steps = [-math.copysign(1e-7 * problem.process.bounds[1], rho) for rho in rhos]
    slopes = [
        (_regime_multipliers(problem, rhos + shift, _probed_feedback) - multipliers) / step
        for step, shift in zip(steps, np.diag(steps))
    ]
    if not problem.process.is_exact:
        multipliers = _regime_multipliers(problem, rhos, _factorised_feedback)
    return multipliers, np.reshape(slopes, (len(rhos), *multipliers.shape))


def _regime_multipliers(problem: Problem, rhos: Floats, find: Callable[..., Floats]) -> Floats:
    """With D_r selecting regime r, S = A⁻¹ Σ_s D_s(β_s I + θ_s W), summed over the columns in r.

    `find` gives the feedback tr(D_r A⁻¹ D_s W) for each pair of regimes.
    """
    process, rho = problem.process, problem.by_feature(rhos)
    groups = problem.regimes.indicators if problem.regimes else np.ones((process.n, 1))
    sizes = groups.sum(axis=0)
    reach = process.solve(rho, np.ones(process.n), transposed=True)
    total = np.hstack([np.diag(reach @ groups), process.lag(groups).T @ (groups * reach[:, None])])
    feedback = find(process, rho, groups) if np.any(rhos) else np.zeros((len(sizes),) * 2)
    by_regime = np.broadcast_to(rho, process.n) @ groups / sizes
    direct = np.hstack([np.diag(sizes + feedback @ by_regime), feedback])
    return np.array([direct, total]) / sizes[:, None]


def _factorised_feedback(process: SpatialProcess, rho: Floats | float, groups: Floats) -> Floats:
    """As the slope of log|A + ε D_s W D_r| in ε."""
    links, codes = process.matrix.tocoo(), groups.argmax(axis=1)
    scaled = links.data * np.broadcast_to(rho, process.n)[links.row]
    pairs = codes[links.col] * groups.shape[1] + codes[links.row]
    step = 1e-7 * process.bounds[1]

    def value(change: Floats | float) -> float:
        process.log_determinant.checkpoint()
        matrix = sparse.csr_matrix((scaled - change, (links.row, links.col)), links.shape)
        return Factoriser(matrix)(1.0, pivoting=True).log_determinant()

    base, traces = value(0.0), np.zeros((groups.shape[1],) * 2)
    for pair in np.unique(pairs):
        traces.flat[pair] = (value(step * links.data * (pairs == pair)) - base) / step
    return traces


def _probed_feedback(process: SpatialProcess, rho: Floats | float, groups: Floats) -> Floats:
    """The first and largest term of its series in ρ is exact."""
    matrix = process.matrix
    by_row = np.broadcast_to(rho, process.n)[:, None]
    traces = (groups * by_row).T @ (matrix.multiply(matrix.T) @ groups)
    count = int(np.clip(_PROBE_CELLS // groups.sum(axis=0).min(), 16, 200))
    for block in process.probes(count):
        lagged = matrix @ block
        for regime, mask in enumerate(groups.T):
            once = by_row * (matrix @ (mask[:, None] * lagged))
            further = process.solve(rho, by_row * (matrix @ once))
            traces[:, regime] += np.einsum("ij,ij->i", block, further) @ groups
    return traces
