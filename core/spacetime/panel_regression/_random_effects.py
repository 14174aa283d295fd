"""Random unit effects, by maximum likelihood. They are independent between units."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np
from scipy.linalg import block_diag

from ...arrays import Floats
from ...messages import InputError, msg
from ...regression._estimation.problem import prepare
from ...regression._estimation.solution import bound_warnings
from ...regression.fit import Fit
from ...regression.models import Model, Stack
from ..panel_fit import Effects, PanelFit
from ._data import PanelData
from ._fixed_effects import fit_stack, remainder
from ._random_likelihood import RandomLikelihood

RANDOM_MODELS = (Model.OLS, Model.SLX, Model.SAR, Model.SEM, Model.SDM)


def random_effects(data: PanelData, model: Model) -> tuple[PanelFit, Fit | None]:
    """The result and, unless the errors are spatial, the fit on quasi-demeaned data behind it."""
    if model not in RANDOM_MODELS:
        raise InputError(
            msg(
                "Random effects are available for OLS, SLX, SAR, SEM and SDM, but not for "
                "{model}. Choose one of those models, or fixed effects.",
                model=model.name,
            )
        )
    problem = prepare(
        data.y.ravel(),
        data.regressors,
        data.process,
        model,
        name=data.name,
        intercept=True,
        stack=Stack(data.periods),
        regimes=None,
    )
    likelihood = RandomLikelihood(problem)
    best = likelihood.maximum()
    triangle, _ = likelihood.whitened(best.point)
    variance = float(likelihood.squares(triangle, best.point[-1])) / problem.size
    fit = None
    if model.has_lambda:
        estimates, covariance = _generalised(likelihood, best.point, triangle, variance)
        warnings = tuple(bound_warnings(problem, np.empty(0), best.point[1]))
    else:
        fit, estimates, covariance = _quasi_demeaned(data, model, 1 / math.cosh(best.point[0]))
        warnings = fit.warnings
    sigma2, share = variance * problem.scale**2, math.sinh(best.point[0]) ** 2
    result = PanelFit(
        terms=problem.terms + ("lambda",) * model.has_lambda,
        estimates=estimates,
        std_errors=np.sqrt(covariance.diagonal()),
        degrees_of_freedom=math.inf if fit is None else fit.degrees_of_freedom,
        covariance=covariance,
        model=model,
        effects=Effects.RANDOM,
        corrected=False,
        robust=False,
        dependent=data.name,
        regressors=data.regressors,
        process=data.process,
        observed=data.y,
        residuals=data.y,
        sigma2=sigma2,
        log_likelihood=best.value,
        unit_variance=sigma2 * share / data.periods if share > 1e-10 else 0.0,
        warnings=warnings,
        notes=() if fit is None else fit.notes,
    )
    return _with_effects(result, data, likelihood, best.point), fit


def _quasi_demeaned(data: PanelData, model: Model, kept: float) -> tuple[Fit, Floats, Floats]:
    """Leaving the share `kept` of each unit's mean makes the errors independent.

    The information matrix of the result is also that of the whole model, once both variances
    are eliminated.
    """
    y, x = (v - v.mean(axis=0) + kept * v.mean(axis=0) for v in (data.y, data.x))
    fit = fit_stack(data.with_values(y, x), model, Effects.POOLED, correct=False)
    scales = np.append(1 / kept, np.ones(len(fit.terms) - 1))
    return fit, fit.estimates * scales, fit.covariance * np.outer(scales, scales)


def _generalised(
    likelihood: RandomLikelihood, point: Floats, triangle: Floats, variance: float
) -> tuple[Floats, Floats]:
    """β by generalised least squares, and λ with its variance from the likelihood's curvature."""
    problem, width = likelihood.problem, likelihood.width
    root = problem.transform @ np.linalg.inv(triangle[:width, :width])
    estimates = np.append(root @ triangle[:width, -1] + problem.offset, point[1])
    spread = np.linalg.inv(-likelihood(point)[2])[1, 1]
    return estimates, block_diag(variance * root @ root.T, spread)


def _with_effects(
    fit: PanelFit, data: PanelData, likelihood: RandomLikelihood, point: Floats
) -> PanelFit:
    """The best linear prediction of the effects is sB′(I + sBB′)⁻¹Bē."""
    errors = remainder(data, fit) - fit["intercept"]
    means, share, lag = errors.mean(axis=0), math.sinh(point[0]) ** 2, data.process.lag
    if not fit.model.has_lambda:
        effects = means * share / (1 + share) * bool(fit.unit_variance)
        return replace(fit, unit_effects=effects, residuals=errors - effects)
    solved = likelihood.between_factor(point).solve(means - fit.lambda_ * lag(means))
    effects = (
        share * (solved - fit.lambda_ * lag(solved, transposed=True)) * bool(fit.unit_variance)
    )
    errors -= effects
    return replace(fit, unit_effects=effects, residuals=errors - fit.lambda_ * lag(errors.T).T)
