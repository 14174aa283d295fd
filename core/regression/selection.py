"""Choosing among the eight models."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from enum import IntEnum

from ..arrays import Floats
from ..messages import InputError, Message, msg
from .dependence_tests import common_factor, nests_error_model, remaining_dependence
from .fit import Fit, likelihood_ratio, scaled_likelihood_ratio
from .inference import Test
from .models import Model, Regimes
from .nesting import fit_model
from .process import SpatialProcess
from .regressors import Regressors

_CLOSE_CRITERION = 2
_WORTH_A_TERM = 0.157  # The p-value below which one more term lowers the AIC.
_SDM_LEAD = 1  # In AIC points. Of the two, a wrongly chosen SDM misleads less than SDEM.

# From the widest down, so that a model comes after every model that nests it.
_RESTRICTIONS = {
    Model.GNS: {Model.SDM: "λ = 0", Model.SDEM: "ρ = 0", Model.SAC: "θ = 0"},
    Model.SDM: {Model.SAR: "θ = 0", Model.SEM: "θ = −ρβ", Model.SLX: "ρ = 0"},
    Model.SDEM: {Model.SEM: "θ = 0", Model.SLX: "λ = 0"},
    Model.SAC: {Model.SAR: "λ = 0", Model.SEM: "ρ = 0"},
    Model.SLX: {Model.OLS: "θ = 0"},
    Model.SAR: {Model.OLS: "ρ = 0"},
    Model.SEM: {Model.OLS: "λ = 0"},
}
_JOINT = {
    Model.SAR: "θ = λ = 0",
    Model.SEM: "ρ = θ = 0",
    Model.SLX: "ρ = λ = 0",
    Model.OLS: "ρ = θ = λ = 0",
}


class Strategy(IntEnum):
    SPECIFIC_TO_GENERAL = 0
    GENERAL_TO_SPECIFIC = 1
    INFORMATION_CRITERION = 2


@dataclass(frozen=True)
class Step:
    """A test of whether `narrow` is enough beside `wide`. `test` decides, and `wald` confirms.

    A likelihood ratio needs equal variances, so after robust fits it is scaled, or else replaced.
    """

    wide: Model
    narrow: Model
    restriction: str
    test: Test
    rejected: bool
    wald: Test | None = None


@dataclass(frozen=True, eq=False)
class Candidates:
    """The models that could be fitted, and why the others could not."""

    fits: Mapping[Model, Fit]
    failures: Mapping[Model, Message]


@dataclass(frozen=True, eq=False)
class Selection:
    candidates: Candidates
    chosen: Model
    reason: Message
    steps: tuple[Step, ...] = ()
    warnings: tuple[Message, ...] = ()
    against_gns: tuple[Step, ...] = ()

    @property
    def fit(self) -> Fit:
        return self.candidates.fits[self.chosen]


def fit_candidates(
    y: Floats,
    regressors: Regressors,
    process: SpatialProcess,
    *,
    name: str = "y",
    regimes: Regimes | None = None,
    robust: bool = False,
) -> Candidates:
    """All eight by maximum likelihood. Only a failure of OLS is raised."""
    fits: dict[Model, Fit] = {}
    failures: dict[Model, Message] = {}
    for model in Model:
        if model.has_theta and not regressors.lag_of:
            failures[model] = msg("No variable has a spatial lag that adds anything.")
            continue
        try:
            fits[model] = fit_model(
                y, regressors, process, model, name=name, regimes=regimes, robust=robust
            )
        except InputError as error:
            if model == Model.OLS:
                raise
            failures[model] = error.message
    return Candidates(fits, failures)


def specific_to_general(candidates: Candidates, alpha: float = 0.05) -> Selection:
    """Up from OLS by the LM tests, and on to a Durbin model if the WX terms add to the result."""
    fits = candidates.fits
    chosen, reason, steps = _by_lagrange_multipliers(fits[Model.OLS], alpha)
    if chosen in candidates.failures:
        raise InputError(candidates.failures[chosen])
    wider = Model.of(chosen.has_rho, True, chosen.has_lambda)
    if wider in fits and Model.SLX in fits:
        steps.append(_step(fits[wider], fits[chosen], alpha))
        if steps[-1].rejected:
            chosen = _with_durbin_terms(fits, alpha, steps)
            reason = msg("The neighbours' explanatory variables matter.")
        elif chosen == Model.SAR and _doubts_sar(fits, alpha):
            chosen = _with_durbin_terms(fits, alpha, steps)
            reason = msg(
                "The LM tests point to SAR, but the data leave in doubt that all variables spill "
                "over alike, as SAR assumes."
            )
        if wider != Model.SDEM and chosen == Model.SEM:
            reason = msg("A spatial error explains what looked like a spillover.")
    joint = _against_gns(fits, alpha)
    warnings = (*_outdone(chosen, joint), *_close_rival(fits, chosen))
    return Selection(candidates, chosen, reason, tuple(steps), warnings, joint)


def _doubts_sar(fits: Mapping[Model, Fit], alpha: float) -> bool:
    """SAR gives a spillover to every variable that matters, so “not rejected” is too little."""
    lag, durbin = fits[Model.SAR], fits[Model.SDM]
    rivals = (fits[model].aic for model in (Model.SLX, Model.SDEM) if model in fits)
    return min(rivals) < lag.aic + _CLOSE_CRITERION or any(
        lag.wald("wald", [of]).p_value < alpha
        and durbin.wald("wald", [term]).p_value < _WORTH_A_TERM
        for term, of in durbin.regressors.lag_of.items()
        if term not in durbin.regressors.controls
    )


def _with_durbin_terms(fits: Mapping[Model, Fit], alpha: float, steps: list[Step]) -> Model:
    """Missing WX terms mislead the LM tests, so ρ and λ are tested afresh, and added to `steps`."""
    rivals = [model for model in (Model.SDM, Model.SDEM) if model in fits]
    added = [_step(fits[model], fits[Model.SLX], alpha) for model in rivals]
    steps += added
    if not any(step.rejected for step in added):
        return Model.SLX
    aic = {model: fits[model].aic for model in (*rivals, Model.SAR, Model.SEM) if model in fits}
    if Model.SDM in aic:  # SDM also stands in for SAR, which it nests.
        aic[Model.SDM] = min(aic[Model.SDM] - _SDM_LEAD, aic.get(Model.SAR, math.inf))
    best = min(rivals, key=aic.__getitem__)
    untested = not any(step.narrow == Model.SEM for step in steps)
    if untested and aic.get(Model.SEM, math.inf) < aic[best]:
        steps.append(_step(fits[best], fits[Model.SEM], alpha))
        return best if steps[-1].rejected else Model.SEM
    return best


def _outdone(chosen: Model, joint: Sequence[Step]) -> list[Message]:
    return [
        msg(
            "GNS, which has every spatial term, fits clearly better than {chosen} (p {p:p}). This "
            "strategy cannot choose it; try general to specific.",
            chosen=chosen.name,
            p=step.test.p_value,
        )
        for step in joint
        if step.narrow == chosen and step.rejected
    ]


def _close_rival(fits: Mapping[Model, Fit], chosen: Model) -> list[Message]:
    rival = {Model.SDM: Model.SDEM, Model.SDEM: Model.SDM}.get(chosen)
    if rival is None or rival not in fits or fits[rival].aic > fits[chosen].aic + _CLOSE_CRITERION:
        return []
    return [
        msg(
            "{rival} fits about as well as {chosen}, so the size of the spillovers is less certain "
            "than their intervals say. Fit it with “Spatial regression”, and report both.",
            rival=rival.name,
            chosen=chosen.name,
        )
    ]


def _by_lagrange_multipliers(ols: Fit, alpha: float) -> tuple[Model, Message, list[Step]]:
    """Anselin's rule: the LM tests and, if both reject, their robust forms."""
    tests = {test.name: test for test in remaining_dependence(ols)}

    def pair(prefix: str) -> list[Step]:
        return [
            Step(model, Model.OLS, restriction, test, test.p_value < alpha)
            for model, restriction, test in (
                (Model.SAR, "ρ = 0", tests[f"{prefix}lm_lag"]),
                (Model.SEM, "λ = 0", tests[f"{prefix}lm_error"]),
            )
        ]

    steps = pair("")
    if all(step.rejected for step in steps):
        steps += pair("robust_")
    rejected = sum(step.rejected for step in steps)
    deciding = steps[2:] if rejected > 2 else steps[:2]
    chosen = max(deciding, key=lambda step: step.test.statistic).wide if rejected else Model.OLS
    reason = (
        msg("Neither LM test finds spatial dependence in OLS."),
        msg("Only its LM test finds spatial dependence in OLS."),
        msg(
            "Both LM tests reject OLS and neither robust test does, so the larger LM statistic "
            "decides."
        ),
        msg("Both LM tests reject OLS, but only this model's robust test does."),
        msg(
            "Both LM tests and both robust tests reject OLS, so the larger robust statistic "
            "decides."
        ),
    )[rejected]
    return chosen, reason, steps


def general_to_specific(
    candidates: Candidates, alpha: float = 0.05, start: Model = Model.GNS
) -> Selection:
    """Down every path from `start`, for as long as no test rejects the restriction.

    From GNS, the joint tests count too: two restrictions may pass one by one and fail together.
    Of the models at which the paths end, the one with the lowest AIC is chosen.
    """
    fits = candidates.fits
    first = next((model for model in (start, Model.SDM, Model.SAC) if model in fits), None)
    if first is None:
        raise InputError(candidates.failures[Model.SDM])
    joint = _against_gns(fits, alpha)
    barred = {step.narrow for step in joint if step.rejected and first == Model.GNS}
    steps: list[Step] = []

    def stands(model: Model) -> bool:
        verdicts = [step.rejected for step in steps if step.narrow == model]
        return model == first or (bool(verdicts) and not any(verdicts) and model not in barred)

    for wide, narrower in _RESTRICTIONS.items():
        if stands(wide):
            steps += [_step(fits[wide], fits[m], alpha) for m in narrower if m in fits]
    ends = [m for m in fits if stands(m) and not any(map(stands, _below(m)))]
    chosen = min(ends, key=lambda model: fits[model].aic)
    reason = msg(
        "It is the simplest model that the tests do not reject, going down from {start}.",
        start=first.name,
    )
    if chosen == first:
        reason = msg("The tests reject every simplification of it.")
    elif len(ends) > 1:
        reason = msg(
            "Going down from {start}, the tests stop at {models}. Of these, it has the lowest AIC.",
            start=first.name,
            models=[model.name for model in ends],
        )
    warnings = []
    if first != start:
        warnings.append(
            msg(
                "{wanted} could not be fitted, so the search starts from {start}.",
                wanted=start.name,
                start=first.name,
            )
        )
    return Selection(candidates, chosen, reason, tuple(steps), tuple(warnings), joint)


def by_criterion(candidates: Candidates, bic: bool = False, alpha: float = 0.05) -> Selection:
    name = "BIC" if bic else "AIC"
    values = {model: fit.bic if bic else fit.aic for model, fit in candidates.fits.items()}
    chosen, *others = sorted(values, key=values.__getitem__)
    close = [model.name for model in others if values[model] < values[chosen] + _CLOSE_CRITERION]
    reason = msg("It has the lowest {criterion}.", criterion=name)
    if close:
        reason = msg(
            "It has the lowest {criterion}, but these are within 2 points and fit about as well: "
            "{models}.",
            criterion=name,
            models=close,
        )
    return Selection(candidates, chosen, reason, against_gns=_against_gns(candidates.fits, alpha))


def _below(model: Model) -> set[Model]:
    """Every model that this one nests."""
    return {deeper for step in _RESTRICTIONS.get(model, ()) for deeper in {step, *_below(step)}}


def _step(wide: Fit, narrow: Fit, alpha: float) -> Step:
    restriction = {**_JOINT, **_RESTRICTIONS[wide.model]}[narrow.model]
    test = likelihood_ratio("lr", wide, narrow)
    if (wide.model, narrow.model) == (Model.SDM, Model.SEM):
        wald = common_factor(wide)
        test = test if nests_error_model(wide) and not wide.robust else wald
    else:
        terms = [*wide.regressors.lag_of, "rho", "lambda"]
        terms = [term for term in terms if wide.positions(term) and not narrow.positions(term)]
        wald = wide.wald("wald", terms)
        if wide.robust and wide.model == Model.SLX:
            test = wald
        elif wide.robust:
            # Wald tests reject far too often where ρ and λ are hard to tell apart.
            test = scaled_likelihood_ratio("scaled_lr", wide, narrow, terms)
    return Step(wide.model, narrow.model, restriction, test, not test.p_value >= alpha, wald)


def _against_gns(fits: Mapping[Model, Fit], alpha: float) -> tuple[Step, ...]:
    narrower = [*_RESTRICTIONS[Model.GNS], *_JOINT] if Model.GNS in fits else []
    return tuple(_step(fits[Model.GNS], fits[m], alpha) for m in narrower if m in fits)
