"""The instruments of a model, their strength, and whether they agree."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np
from scipy import linalg

from ...arrays import Floats
from ...limits import check_design_size
from ...messages import Message, examples, msg
from ..inference import Test
from ..models import FitError
from .least_squares import least_squares
from .problem import Problem

WEAK_F = 10


def endogenous_places(problem: Problem) -> list[int]:
    """Among the problem's `explanatory` columns: the chosen variables, their lags, and Wy."""
    given, lag_of = problem.instruments, problem.regressors.lag_of
    terms = [
        term
        for term in problem.regressors.terms
        if lag_of.get(term, term) in given.endogenous
        or (term in lag_of and given.matrix is not None)
    ]
    return [place for term in (*terms, "rho") for place in problem.positions.get(term, ())]


def instrument_basis(problem: Problem) -> Floats:
    """An orthonormal basis of the exogenous terms and the instruments; split by regime.

    With ρ, two lags of them all are added. The lags are under the instruments' own weights, if
    there are any.
    """
    given, regressors, places = problem.instruments, problem.regressors, endogenous_places(problem)
    lag = problem.lag if given.matrix is None else given.matrix.dot
    own = [term for term in regressors.terms if problem.positions[term][0] not in places]
    raw = np.column_stack([np.ones(problem.size), *map(regressors.column, own), *given.columns])
    base: Floats = raw - np.append(0, raw[:, 1:].mean(axis=0)) * problem.intercept
    outside = base[:, 1 + len(own) :]
    if given.matrix is not None and regressors.lag_of:
        base = np.column_stack([base, lag(base)])
    elif set(regressors.lag_of.values()) & set(given.endogenous):
        base = np.column_stack([base, lag(outside)])
    added = [base[:, 1 + len(own) :]]
    if problem.model.has_rho or given.matrix is not None:
        added.append(lag(base[:, not problem.intercept :]))
    if problem.model.has_rho:
        added.append(lag(added[-1]))
    extra = np.column_stack(added)
    if problem.regimes is not None:
        check_design_size(problem.size, extra.shape[1] * len(problem.regimes.labels))
        extra = np.hstack([extra * mask[:, None] for mask in problem.regimes.indicators.T])
    check_design_size(problem.size, extra.shape[1] + problem.width)
    every = np.column_stack([np.delete(problem.explanatory, places, axis=1), extra])
    every /= np.linalg.norm(every, axis=0).clip(np.finfo(float).tiny)
    basis, triangle, _ = linalg.qr(every, mode="economic", pivoting=True, overwrite_a=True)
    # Lags of values with a large mean carry its rounding, which must not pass for an instrument.
    spreads = raw[:, 1:].std(axis=0).clip(np.finfo(float).tiny)
    noise = 1e-14 * (np.abs(raw[:, 1:]).max(axis=0) / spreads).max(initial=0)
    rank = int((np.abs(triangle.diagonal()) > min(1e-8 + noise, 1e-3)).sum())
    if not problem.width + problem.rho_count <= rank < problem.size:
        raise _unidentified(problem, places)
    return basis[:, :rank]


def first_stage(problem: Problem, basis: Floats, robust: bool) -> list[Test]:
    """An F statistic for each endogenous term, given the others (Sanderson and Windmeijer 2016).

    Instruments that predict two terms well, but alike, are weak; a plain F would not show it.
    """
    places, explanatory = endogenous_places(problem), problem.explanatory
    exogenous = basis.T @ np.delete(explanatory, places, axis=1)
    excluded = basis @ np.linalg.qr(exogenous, mode="complete")[0][:, exogenous.shape[1] :]
    count, df = excluded.shape[1] - len(places) + 1, problem.size - basis.shape[1]
    columns, tests = explanatory[:, places], []
    for index, place in enumerate(places):
        others = np.delete(columns, index, axis=1)
        slopes = np.linalg.lstsq(excluded.T @ others, excluded.T @ columns[:, index], rcond=None)[0]
        own = columns[:, index] - others @ slopes
        left = own - basis @ (basis.T @ own)
        value = _distance(excluded, own, others, left, robust) * df / problem.size
        test = Test.chi_squared("first_stage", value, count, problem.terms[place])
        tests.append(replace(test, statistic=value / count))
    return tests


def over_identification(problem: Problem, lambda_: float, basis: Floats, robust: bool) -> Test:
    """Sargan's test or, for unequal variances, Hansen's J. NaN without a spare instrument."""
    y, explanatory = (problem.filtered(lambda_, v) for v in (problem.y, problem.explanatory))
    spare = basis.shape[1] - explanatory.shape[1]
    errors = y - explanatory @ least_squares(y, explanatory, problem.model, basis)[0]
    value = _distance(basis, errors, explanatory, errors, robust) if spare else math.nan
    return Test.chi_squared("over_identification", value, spare)


def weak_warnings(problem: Problem, tests: list[Test]) -> tuple[Message, ...]:
    weak = [test for test in tests if test.statistic < WEAK_F]
    if not weak:
        return ()
    value = min(test.statistic for test in weak)
    if not problem.instruments:
        return (
            msg(
                "The instruments are weak (first-stage F = {value:.1f}, below 10), so ρ and the "
                "impacts may be biased. Compare them with maximum likelihood.",
                value=value,
            ),
        )
    return (
        msg(
            "The instruments are weak for {terms} (first-stage F = {value:.1f}, below 10), so the "
            "estimates may be biased and their intervals wrong. Find instruments that predict "
            "these terms better, or choose a simpler model.",
            terms=_named([test.term for test in weak]),
            value=value,
        ),
    )


def _distance(basis: Floats, y: Floats, columns: Floats, errors: Floats, robust: bool) -> float:
    """The least χ² distance from zero of basis′(y − columns·b). `errors` give its covariance."""
    scores = basis * (errors[:, None] if robust else np.sqrt(np.mean(errors**2)))
    sizes, axes = np.linalg.eigh(scores.T @ scores)
    whitening = (axes / np.sqrt(sizes.clip(1e-12 * sizes.max() + 1e-100))).T
    target, sources = whitening @ (basis.T @ y), whitening @ (basis.T @ columns)
    left = target - sources @ np.linalg.lstsq(sources, target, rcond=None)[0]
    return float(left @ left)


def _named(terms: list[str]) -> object:
    return examples("ρ" if term == "rho" else f"“{term}”" for term in terms)


def _unidentified(problem: Problem, places: list[int]) -> FitError:
    if not problem.instruments:
        return FitError(
            msg(
                "IV/GMM cannot estimate ρ here: it needs explanatory variables whose spatial lags "
                "add information, and more rows than instruments. Use maximum likelihood."
            )
        )
    return FitError(
        msg(
            "There are too few instruments for {terms}. Each of these terms needs one that does "
            "not repeat the other variables, and there must be more rows than instruments.",
            terms=_named([problem.terms[place] for place in places]),
        )
    )
