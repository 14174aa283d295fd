"""Choosing among the eight models."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from enum import IntEnum

from ..arrays import Floats
from ..messages import InputError, Message, msg
from .dependence_tests import common_factor, nests_error_model, remaining_dependence
from .fit import Fit, likelihood_ratio
from .inference import Test
from .models import Model, Regimes
from .nesting import fit_model
from .process import SpatialProcess
from .regressors import Regressors

_CLOSE_CRITERION = 2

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


class Strategy(IntEnum):
    SPECIFIC_TO_GENERAL = 0
    GENERAL_TO_SPECIFIC = 1
    INFORMATION_CRITERION = 2


@dataclass(frozen=True)
class Step:
    """A test of whether `narrow` is enough beside `wide`. `test` decides, and `wald` confirms."""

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
) -> Candidates:
    """All eight by maximum likelihood. Only a failure of OLS is raised."""
    fits: dict[Model, Fit] = {}
    failures: dict[Model, Message] = {}
    for model in Model:
        if model.has_theta and not regressors.lag_of:
            failures[model] = msg("No variable has a spatial lag that adds anything.")
            continue
        try:
            fits[model] = fit_model(y, regressors, process, model, name=name, regimes=regimes)
        except InputError as error:
            if model == Model.OLS:
                raise
            failures[model] = error.message
    return Candidates(fits, failures)


def specific_to_general(candidates: Candidates, alpha: float = 0.05) -> Selection:
    """Anselin's rule: up from OLS by the LM tests and, if both reject, by their robust forms."""
    tests = {test.name: test for test in remaining_dependence(candidates.fits[Model.OLS])}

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
    if chosen in candidates.failures:
        raise InputError(candidates.failures[chosen])
    return Selection(candidates, chosen, reason, tuple(steps), _outdone(candidates, chosen, alpha))


def general_to_specific(
    candidates: Candidates, alpha: float = 0.05, start: Model = Model.GNS
) -> Selection:
    """Down every path from `start`, for as long as no test rejects the restriction.

    Of the models at which the paths end, the one with the lowest AIC is chosen.
    """
    fits = candidates.fits
    first = next((model for model in (start, Model.SDM, Model.SAC) if model in fits), None)
    if first is None:
        raise InputError(candidates.failures[Model.SDM])
    steps: list[Step] = []

    def stands(model: Model) -> bool:
        verdicts = [step.rejected for step in steps if step.narrow == model]
        return model == first or (bool(verdicts) and not any(verdicts))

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
    return Selection(candidates, chosen, reason, tuple(steps), tuple(warnings))


def by_criterion(candidates: Candidates, bic: bool = False) -> Selection:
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
    return Selection(candidates, chosen, reason)


def _below(model: Model) -> set[Model]:
    """Every model that this one nests."""
    return {deeper for step in _RESTRICTIONS.get(model, ()) for deeper in {step, *_below(step)}}


def _step(wide: Fit, narrow: Fit, alpha: float) -> Step:
    restriction = _RESTRICTIONS[wide.model][narrow.model]
    test = likelihood_ratio("lr", wide, narrow)
    if (wide.model, narrow.model) == (Model.SDM, Model.SEM):
        wald = common_factor(wide)
        test = test if nests_error_model(wide) else wald
    else:
        terms = [*wide.regressors.lag_of, "rho", "lambda"]
        wald = wide.wald(
            "wald", [t for t in terms if wide.positions(t) and not narrow.positions(t)]
        )
    return Step(wide.model, narrow.model, restriction, test, not test.p_value >= alpha, wald)


def _outdone(candidates: Candidates, chosen: Model, alpha: float) -> tuple[Message, ...]:
    """The LM tests never look at WX, so say when a model with it is clearly better."""
    fits = candidates.fits
    wider = Model.of(chosen.has_rho, True, chosen.has_lambda)
    if wider not in fits or not (step := _step(fits[wider], fits[chosen], alpha)).rejected:
        return ()
    return (
        msg(
            "{wider}, which adds the neighbours' explanatory variables, fits clearly better than "
            "{chosen} (p {p:p}). This strategy cannot choose it; try general to specific.",
            wider=wider.name,
            chosen=chosen.name,
            p=step.test.p_value,
        ),
    )
