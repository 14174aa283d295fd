"""Fixed effects and the pooled model: the nesting model on a demeaned stack."""

from __future__ import annotations

import numpy as np

from ...arrays import Floats
from ...messages import Message, msg
from ...regression.fit import Fit
from ...regression.models import Model, Stack
from ...regression.nesting import fit_model
from ..panel_fit import Effects, PanelFit
from ._data import PanelData, within

UNCORRECTED = msg(
    "The Lee–Yu correction is off. Unit effects then make the standard errors too small when "
    "there are few periods, and time effects pull ρ and λ down when there are few units."
)


def fit_stack(data: PanelData, model: Model, effects: Effects, correct: bool) -> Fit:
    """Lee and Yu's orthogonal transformation is demeaning, with fewer observations counted."""
    units, periods = effects.fixes_units, effects.fixes_periods
    lost = int(correct and units)
    reduced = correct and periods and data.process.is_row_standardised
    free = (data.periods - units) * (data.process.n - periods)
    counted = (data.periods - lost) * (data.process.n - reduced)
    stack = Stack(data.periods, lost, periods, reduced, counted - free)
    if units:
        data = data.with_values(within(data.y, Effects.UNIT), within(data.x, Effects.UNIT))
    y, pooled = data.y.ravel(), effects == Effects.POOLED
    return fit_model(
        y, data.regressors, data.process, model, name=data.name, intercept=pooled, stack=stack
    )


def fixed_effects(
    data: PanelData, model: Model, effects: Effects, correct: bool
) -> tuple[PanelFit, Fit]:
    fit = fit_stack(data, model, effects, correct)
    unit_effects, time_effects = effects_of(data, fit, effects)
    result = PanelFit(
        *(fit.terms, fit.estimates, fit.std_errors, fit.degrees_of_freedom, fit.covariance),
        model=fit.model,
        effects=effects,
        corrected=fit.n < data.y.size,
        robust=False,
        dependent=data.name,
        regressors=data.regressors,
        process=data.process,
        observed=data.y,
        residuals=fit.residuals.reshape(data.y.shape),
        sigma2=fit.sigma2,
        log_likelihood=fit.log_likelihood,
        unit_effects=unit_effects,
        time_effects=time_effects,
        warnings=(*fit.warnings, *_bias_warnings(data, fit.model, effects, correct)),
        notes=fit.notes,
    )
    return result, fit


def effects_of(data: PanelData, fit: Fit | PanelFit, effects: Effects) -> list[Floats | None]:
    """Of the units and of the periods, around the common level."""
    levels = remainder(data, fit)
    levels -= levels.mean()
    kinds = enumerate([effects.fixes_units, effects.fixes_periods])
    return [levels.mean(axis=axis) if fixed else None for axis, fixed in kinds]


def remainder(data: PanelData, fit: Fit | PanelFit) -> Floats:
    """y − ρWy − Xβ − WXθ, as T × n: the intercept, the effects and the errors."""
    slopes = np.array([fit[term] for term in data.regressors.terms])
    spilled = fit.rho * data.process.lag(data.y.T).T if fit.model.has_rho else 0
    return np.asarray(data.y - spilled - data.x @ slopes)


def _bias_warnings(data: PanelData, model: Model, effects: Effects, correct: bool) -> list[Message]:
    if not (model.has_rho or model.has_lambda) or effects == Effects.POOLED:
        return []
    if not correct:
        return [UNCORRECTED]
    if effects.fixes_periods and not data.process.is_row_standardised:
        return [
            msg(
                "The Lee–Yu correction for time effects needs weights whose rows all sum to one, "
                "so it was not applied to them. With few units, ρ and λ may be too low. Let the "
                "rows sum to one, and give every unit a neighbour."
            )
        ]
    return []
