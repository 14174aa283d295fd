"""From a design to a fit with its impacts and diagnostics."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from ..arrays import Floats
from ..messages import InputError, Message, examples, msg
from ..tables.design import Design
from ..tables.transforms import Forms
from .diagnostics import Diagnostics, diagnose
from .fit import Fit
from .impacts import AS_THEY_ARE, Impacts, impacts
from .regressors import Regressors
from .trend import polynomial_trend


@dataclass(frozen=True, eq=False)
class Analysis:
    fit: Fit
    impacts: Impacts
    diagnostics: Diagnostics

    @property
    def warnings(self) -> tuple[Message, ...]:
        return self.fit.warnings + self.diagnostics.warnings

    @property
    def notes(self) -> tuple[Message, ...]:
        return self.fit.notes


def analyse(fit: Fit, forms: Forms = AS_THEY_ARE) -> Analysis:
    return Analysis(fit, impacts(fit, forms), diagnose(fit))


def with_trend(regressors: Regressors, coordinates: Floats, degree: int) -> Regressors:
    trend = polynomial_trend(coordinates, degree)
    if degree and not trend.terms:
        raise InputError(
            msg("All features lie at one point, so there is no trend surface. Set its degree to 0.")
        )
    return regressors.with_controls(trend.columns(coordinates), trend.terms)


def durbin_terms(design: Design, fields: Sequence[str]) -> list[str]:
    """The terms that get a spatial lag: those of `fields`, or all when there are none."""
    unknown = [name for name in fields if name not in design.fields]
    if unknown:
        raise InputError(
            msg(
                "Only explanatory variables can get a spatial lag, and these are not among them: "
                "{fields}. Add them there, or remove them here.",
                fields=examples(f"“{name}”" for name in unknown),
            )
        )
    return [design.terms[index] for index in design.columns_of(fields or design.fields)]
