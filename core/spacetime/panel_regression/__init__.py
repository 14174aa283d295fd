"""Regression on a balanced panel: the eight models, with fixed, random or no effects."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...arrays import Floats
from ...checks import check_variable
from ...messages import InputError, Message, examples, msg
from ...progress import Progress, part, silent
from ...regression._left_over import left_over_warnings
from ...regression.dependence_tests import remaining_dependence
from ...regression.fit import Fit
from ...regression.impacts import AS_THEY_ARE, Impacts, impacts_of
from ...regression.inference import Test
from ...regression.models import Model
from ...regression.process import SpatialProcess
from ...regression.regressors import Regressors
from ...tables.transforms import Forms
from ..panel_fit import Effects, PanelFit
from . import _tests as tests
from ._data import PanelData, check_not_absorbed
from ._effects_tests import effects_tests
from ._fitting import clustered, fit_either

_LEVEL = 0.05
_FEW_UNITS = 30


@dataclass(frozen=True, eq=False)
class PanelAnalysis:
    """`tests` leaves out any that is undefined for these data. The messages include the fit's."""

    fit: PanelFit
    impacts: Impacts
    tests: tuple[Test, ...]
    warnings: tuple[Message, ...]
    notes: tuple[Message, ...]

    def test(self, name: str) -> Test | None:
        return next((test for test in self.tests if test.name == name), None)


def fit_panel(
    y: Floats,
    regressors: Regressors,
    process: SpatialProcess,
    model: Model,
    effects: Effects = Effects.UNIT,
    *,
    name: str = "y",
    bias_correction: bool = True,
    robust: bool = False,
) -> PanelFit:
    """`y` is T × n. `regressors` has Tn rows, period after period, and holds the WX terms.

    `bias_correction` is Lee and Yu's. `robust` clusters the standard errors by unit.
    """
    data, model = _prepared(y, regressors, process, model, effects, name)
    fit, stacked = fit_either(data, model, effects, bias_correction)
    return clustered(fit, stacked) if robust else fit


def analyse_panel(
    y: Floats,
    regressors: Regressors,
    process: SpatialProcess,
    model: Model,
    effects: Effects = Effects.UNIT,
    *,
    name: str = "y",
    bias_correction: bool = True,
    robust: bool = False,
    progress: Progress = silent,
    forms: Forms = AS_THEY_ARE,
) -> PanelAnalysis:
    """`fit_panel`, with its impacts and tests."""
    data, model = _prepared(y, regressors, process, model, effects, name)
    plain, stacked = fit_either(data, model, effects, bias_correction)
    fit = clustered(plain, stacked) if robust else plain
    progress(0.2)
    found = [
        *effects_tests(data, fit, part(progress, 0.2, 0.5)),
        *tests.random_effects_tests(data, plain, robust, part(progress, 0.5, 0.8)),
        *tests.restriction_tests(data, fit, bias_correction, part(progress, 0.8, 1)),
        *([] if stacked is None else remaining_dependence(stacked)),
        tests.serial_correlation(fit.residuals),
    ]
    defined = tuple(test for test in found if np.isfinite(test.p_value))
    warnings = (
        *data.regressors.warnings,
        *fit.warnings,
        *_warnings(data, fit, defined),
        *_understated(fit, stacked),
    )
    impacts = impacts_of(fit, fit.covariance, fit.regressors, process, forms)
    notes = fit.notes
    if tests.hausman_is_costly(fit):
        skipped = msg(
            "Hausman's test was skipped, because it is slow for SEM on weights this large. Run "
            "the model with random effects to get it."
        )
        notes += (skipped,)
    return PanelAnalysis(fit, impacts, defined, tuple(dict.fromkeys(warnings)), notes)


def _prepared(
    y: Floats,
    regressors: Regressors,
    process: SpatialProcess,
    model: Model,
    effects: Effects,
    name: str,
) -> tuple[PanelData, Model]:
    y = np.asarray(y, dtype=float)
    if y.ndim != 2 or y.shape[1] != process.n or len(regressors.columns) != y.size:
        raise ValueError(f"expected T × {process.n} values, and a row of regressors for each")
    if len(y) < 2:
        raise InputError(msg("A panel regression needs at least two periods."))
    check_variable(y.ravel(), name)
    if not model.has_theta:
        regressors = replace(regressors.without_lags(), warnings=())
    data = PanelData(y, regressors, process, name)
    # The intercept's own lag is no choice of the user's, so it goes without a word.
    data = data.without([t for t in data.absorbed_terms(effects) if t in regressors.controls])
    check_not_absorbed(data, effects)
    return data, Model.of(model.has_rho, bool(data.regressors.lag_of), model.has_lambda)


def _warnings(data: PanelData, fit: PanelFit, found: tuple[Test, ...]) -> list[Message]:
    failed = {test.name: test.p_value for test in found if test.p_value < _LEVEL}
    warnings = left_over_warnings(fit.model, failed)
    if "f_unit_effects" in failed and fit.unit_effects is None:
        problem = msg(
            "The units differ in lasting ways that this model ignores (p {p:p}), so its "
            "estimates may mislead. Choose effects that include the units.",
            p=failed["f_unit_effects"],
        )
        warnings.append(_making_room(problem, data, Effects.fixed(True, fit.effects.fixes_periods)))
    if "f_time_effects" in failed and fit.time_effects is None:
        problem = msg(
            "The periods differ in ways that this model ignores (p {p:p}). A shock common to "
            "all units then looks like spillover between neighbours. Compare the result with "
            "unit and time fixed effects.",
            p=failed["f_time_effects"],
        )
        warnings.append(_making_room(problem, data, Effects.BOTH))
    if "hausman" in failed and fit.effects == Effects.RANDOM:
        problem = msg(
            "Hausman's test rejects random effects (p {p:p}): they are correlated with the "
            "variables, which biases the estimates. Choose unit fixed effects.",
            p=failed["hausman"],
        )
        warnings.append(_making_room(problem, data, Effects.UNIT))
    if fit.robust and fit.process.n < _FEW_UNITS:
        warnings.append(
            msg(
                "With fewer than {limit} units, clustered standard errors are themselves "
                "uncertain, and tend to be too small.",
                limit=_FEW_UNITS,
            )
        )
    if "serial_correlation" in failed and not fit.robust:
        problem = msg(
            "Each unit's errors are correlated over time (p {p:p}), so the standard errors and "
            "p-values are probably too small.",
            p=failed["serial_correlation"],
        )
        advice = msg("Turn on standard errors clustered by unit.")
        if fit.effects == Effects.RANDOM and fit.model.has_lambda:
            advice = msg("Choose SDM, and turn on standard errors clustered by unit.")
        warnings.append(msg("{first} {second}", first=problem, second=advice))
    return warnings


def _making_room(advice: Message, data: PanelData, effects: Effects) -> Message:
    """`advice` to use `effects`, with the variables that must go if it is to work."""
    own = data.without([*data.regressors.lag_of, *data.regressors.controls])
    kept = own.estimable(effects).regressors.terms
    absorbed = [f"“{term}”" for term in own.regressors.terms if term not in kept]
    if not absorbed:
        return advice
    then = msg("Leave out what those effects absorb: {terms}.", terms=examples(absorbed))
    return msg("{first} {second}", first=advice, second=then)


def _understated(fit: PanelFit, stacked: Fit | None) -> list[Message]:
    """Catches unequal variances too, and only where they matter."""
    if fit.robust or stacked is None:
        return []
    ratios = clustered(fit, stacked).std_errors / fit.std_errors
    # A clustered standard error has a relative error of its own, of about 1/√(2n).
    limit = 1 + max(0.25, 4 / np.sqrt(2 * fit.process.n))
    terms = [term for term, ratio in zip(fit.terms, ratios) if ratio > limit]
    if not terms:
        return []
    return [
        msg(
            "Standard errors clustered by unit would be larger, by a factor of up to {ratio:.1f}, "
            "for these terms: {terms}. Turn them on before you rely on the p-values.",
            ratio=float(ratios.max()),
            terms=examples(f"“{term}”" for term in terms),
        )
    ]
