"""From a standardised summary of the sample to estimates in the user's units."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Floats, Texts
from ..checks import check_full_rank, collinear_columns
from ..messages import InputError, Message, examples, msg
from ..progress import Progress, part
from ..regression.elimination import eliminate_backwards
from ..regression.inference import Estimates, wald_test
from ..tables.design import Design
from . import _diagnostics
from ._prediction import (
    Prediction,
    allowing_for,
    predict_independent,
    predict_spatial,
    undetected_variance,
)
from ._reml import Fit, Reml, Summary
from ._sparse_sar import SparseSar, suits
from .eblup import Eblup, ModelEstimates, Selection
from .effects import DecayEffects, SarEffects, SpatialEffects, check_area_count
from .estimates import AreaEstimates


@dataclass(frozen=True, eq=False)
class Scaling:
    """Centres and spreads of the terms and the response. They free the fit of the user's units."""

    centres: Floats
    spreads: Floats

    @classmethod
    def of(cls, columns: Floats, response: Floats) -> Scaling:
        variables = [*columns.T, response]
        return cls(np.array([v.mean() for v in variables]), np.array([v.std() for v in variables]))

    def rows(self, columns: Floats, response: Floats | None = None) -> Floats:
        """The intercept, the standardised terms and, if given, the standardised response."""
        stack = columns if response is None else np.column_stack([columns, response])
        count = stack.shape[1]
        scaled = (stack - self.centres[:count]) / self.spreads[:count]
        return np.column_stack([np.ones(len(stack)), scaled])


@dataclass(frozen=True, eq=False)
class Problem:
    """`population` holds the terms' means for every area, sampled or not."""

    data: Summary
    scaling: Scaling
    population: Design
    direct: AreaEstimates
    names: Texts | None


def check_terms(sampled: Floats, population: Design) -> None:
    """Refuse collinear terms, and say so when only the lack of a sample makes them so."""
    involved = collinear_columns(sampled)
    if not involved:
        return
    if len(population.columns) > len(involved) + 1 and not collinear_columns(
        population.columns[:, involved]
    ):
        raise InputError(
            msg(
                "The sample cannot show the effect of {terms}, as when a category occurs only in "
                "areas without a sample. Merge categories, or leave the field out.",
                terms=examples(f"“{population.terms[column]}”" for column in involved),
            )
        )
    check_full_rank(sampled, population.terms)


def estimate(
    problem: Problem,
    effects: SpatialEffects | None,
    selection: Selection | None,
    progress: Progress,
) -> Eblup:
    data, design = problem.data, problem.population
    _check_sampled_areas(data, effects is not None)
    reml, fields = _engine(data, effects, part(progress, 0, 0)), tuple(dict.fromkeys(design.fields))
    steps = _steps(part(progress, 0, 0.85), selection is not None)

    def refit(kept: Sequence[str]) -> Fit:
        return reml.fit([0, *(1 + column for column in design.columns_of(kept))], next(steps))

    if selection is None:
        fit, dropped = refit(fields), None
    else:
        elimination = eliminate_backwards(
            fields, refit, lambda f: _wald_tests(f, design), selection.alpha, selection.forced
        )
        fit, dropped = elimination.reduced, elimination.dropped

    targets = problem.scaling.rows(design.columns)[:, fit.columns]
    plain = fit if effects is None else Reml(data).fit(fit.columns, part(progress, 0.85, 0.85))
    undetected = undetected_variance(data, plain)
    prediction = allowing_for(predict_independent(data, plain, targets), undetected)
    independent, spatial = _in_units(problem, plain, prediction), None
    warnings: list[Message] = []
    if effects is not None and fit.phi is not None:
        decay = isinstance(effects, DecayEffects)
        if fit.area_variance == plain.area_variance == 0:
            spatial = independent
        elif decay and (fit.phi == effects._grid[0] or fit.deviance >= plain.deviance):
            spatial = replace(independent, dependence=0.0)
            warnings.append(_diagnostics.no_decay())
        else:
            if isinstance(reml, SparseSar):
                prediction = reml.predict(fit, targets, part(progress, 0.85, 1))
            else:
                prediction = predict_spatial(data, fit, targets, effects, part(progress, 0.85, 1))
            spatial = _in_units(problem, fit, allowing_for(prediction, undetected), decay)
            warnings += _diagnostics.spatial_warnings(fit, prediction, np.ptp(effects._grid))
    result = Eblup(problem.direct, independent, spatial, data.sampled, dropped)
    warnings += _diagnostics.model_warnings(result, prediction, problem.names)
    progress(1)
    return replace(result, warnings=tuple(warnings), notes=tuple(_diagnostics.model_notes(result)))


def _engine(data: Summary, effects: SpatialEffects | None, progress: Progress) -> Reml | SparseSar:
    if isinstance(effects, SarEffects):
        if suits(data, effects):
            return SparseSar(data, effects, progress)
        check_area_count(effects.matrix.shape[0])
    return Reml(data, effects)


def _steps(progress: Progress, several: bool) -> Iterator[Progress]:
    """Progress for an unknown number of fits: each takes half of what is left."""
    start = 0.0
    while True:
        end = (start + 1) / 2 if several else 1.0
        yield part(progress, start, end)
        start = end


def _check_sampled_areas(data: Summary, spatial: bool) -> None:
    """Terms that do not vary within areas, and the variance parameters, each use up an area."""
    terms = data.within[:, :-1]
    varying = np.linalg.matrix_rank(terms, 1e-7) if len(terms) else 0
    needed = int(terms.shape[1] - varying) + 2 + spatial
    if len(data.sampled) < needed:
        raise InputError(
            msg(
                "Too few areas have a sample: there are {count}, and this model needs at least "
                "{needed}. Use fewer explanatory variables, or check the area ids.",
                count=len(data.sampled),
                needed=needed,
            )
        )


def _wald_tests(fit: Fit, design: Design) -> dict[str, float]:
    """A p-value per field, so that a field's dummies stay or go together."""
    owners = np.array([None, *design.fields], dtype=object)[fit.columns]
    tests = {}
    for field in dict.fromkeys(owners[1:]):
        own = np.flatnonzero(owners == field)
        covariance = fit.covariance[np.ix_(own, own)]
        tests[field] = wald_test("wald", fit.coefficients[own], covariance).p_value
    return tests


def _in_units(
    problem: Problem, fit: Fit, prediction: Prediction, decay: bool = False
) -> ModelEstimates:
    centres, spreads = problem.scaling.centres, problem.scaling.spreads
    kept, unit = [column - 1 for column in fit.columns[1:]], float(spreads[-1])
    back = np.diag(unit / np.r_[1, spreads[kept]])
    back[0, 1:] = -centres[kept] * back.diagonal()[1:]
    coefficients = back @ fit.coefficients
    coefficients[0] += centres[-1]
    terms = ("intercept", *(problem.population.terms[column] for column in kept))
    errors = np.sqrt((back @ fit.covariance @ back.T).diagonal())
    dependence, error = np.nan if fit.phi is None else fit.phi, prediction.phi_error
    if decay:
        dependence, error = np.exp(dependence), np.exp(dependence) * error
    return ModelEstimates(
        values=centres[-1] + unit * prediction.values,
        mse=unit**2 * prediction.mse,
        gamma=prediction.gamma,
        coefficients=Estimates(terms, coefficients, errors, np.inf),
        area_variance=unit**2 * fit.area_variance,
        unit_variance=unit**2 * fit.unit_variance if problem.data.within_df else np.nan,
        log_likelihood=-fit.deviance / 2,
        dependence=float(dependence),
        dependence_error=float(error),
    )
