"""The tests of a panel regression, in plain words."""

from __future__ import annotations

from collections.abc import Iterator

from ...core.messages import Message, msg
from ...core.regression.models import Model
from ...core.spacetime.panel_fit import Effects
from ...core.spacetime.panel_regression import PanelAnalysis
from ..regression.model_tables import LEVEL


def verdicts(analysis: PanelAnalysis) -> list[Message]:
    return [*_on_the_past(analysis), *_on_effects(analysis), *_on_spatial_terms(analysis)]


def standing(analysis: PanelAnalysis) -> Message:
    """The gravest doubt about the result, or else what it compares."""
    fit = analysis.fit
    failed = {test.name for test in analysis.tests if test.p_value < LEVEL}
    if analysis.dynamics and analysis.dynamics.long_run is None:
        return msg("The estimated process is explosive, so there is no long run to report.")
    if analysis.dynamics and "stability" not in failed:
        return msg("The long run is unknown, because the data do not show that shocks fade.")
    if (
        ("f_unit_effects" in failed and fit.unit_effects is None)
        or ("f_time_effects" in failed and fit.time_effects is None)
        or ("hausman" in failed and fit.effects == Effects.RANDOM)
    ):
        return msg("This may mislead, because the tests call for other panel effects.")
    if analysis.gaps_matter:
        return msg(
            "The spillover is probably understated, unless the gaps are units that did not exist "
            "then."
        )
    if fit.time_lags and not fit.corrected:
        return msg("This is biased, because the correction for fixed effects is off.")
    if fit.time_lags and "serial_correlation" in failed:
        return msg("This may be biased, because one period back does not capture the dynamics.")
    if analysis.errors_persist and not fit.robust:
        return msg("The intervals are probably too narrow, because errors persist over time.")
    if fit.effects.fixes_units:
        return msg("This rests on changes within each unit, not on differences between units.")
    return msg("This rests on differences between units as well as on changes over time.")


def _on_the_past(analysis: PanelAnalysis) -> Iterator[Message]:
    if test := analysis.test("wald_static"):
        p = test.p_value
        yield (
            msg("The period before matters, so a dynamic model is needed (p {p:p}).", p=p)
            if p < LEVEL
            else msg("There is no clear need for a dynamic model (p {p:p}).", p=p)
        )


def _on_effects(analysis: PanelAnalysis) -> Iterator[Message]:
    if test := analysis.test("f_unit_effects"):
        p = test.p_value
        yield (
            msg("Unit effects are needed: the units differ in lasting ways (p {p:p}).", p=p)
            if p < LEVEL
            else msg("There is no clear need for unit effects (p {p:p}).", p=p)
        )
    if test := analysis.test("f_time_effects"):
        p = test.p_value
        yield (
            msg("Time effects are needed: something moves all units together (p {p:p}).", p=p)
            if p < LEVEL
            else msg("There is no clear need for time effects (p {p:p}).", p=p)
        )
    if test := analysis.test("hausman"):
        p = test.p_value
        yield (
            msg("Hausman's test favours fixed unit effects over random ones (p {p:p}).", p=p)
            if p < LEVEL
            else msg("Hausman's test does not speak against random effects (p {p:p}).", p=p)
        )


def _on_spatial_terms(analysis: PanelAnalysis) -> Iterator[Message]:
    model = analysis.fit.model
    restrictions = {
        simpler.name: analysis.test(f"wald_{simpler.name.lower()}") for simpler in Model
    }
    if model == Model.SDM:
        restrictions["SEM"] = analysis.test("wald_common_factor")
    tested = {name: test.p_value for name, test in restrictions.items() if test}
    enough = [name for name, p in tested.items() if p >= LEVEL]
    if enough:
        yield msg(
            "These simpler models fit about as well as {model}: {models}.",
            model=model.name,
            models=enough,
        )
    elif tested:
        yield msg(
            "{model} fits clearly better than the simpler models that it contains: {models}.",
            model=model.name,
            models=list(tested),
        )
    if (test := analysis.test("lm_sarma")) and test.p_value < LEVEL:
        yield msg(
            "Spatial dependence is left in the residuals (p {p:p}). Try SDM: its tests show "
            "whether SAR or SEM is enough.",
            p=test.p_value,
        )
