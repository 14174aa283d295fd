"""Where a change in one variable, made in some features, is felt."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.sparse import csgraph

from ..arrays import Bools, Floats
from ..messages import InputError, Message, msg
from ..tables.transforms import Square
from .fit import Fit
from .inference import Estimates


@dataclass(frozen=True, eq=False)
class Spillover:
    """The expected change in y in each feature, with its standard error by the delta method.

    `sums` has the terms `changed`, `others` and `all`. `steps` counts the links from the nearest
    changed feature, and is infinite where no path leads.
    """

    effects: Floats
    std_errors: Floats
    changed: Bools
    steps: Floats
    sums: Estimates
    warnings: tuple[Message, ...]


def spillover(fit: Fit, variable: str, change: Floats, square: Square | None = None) -> Spillover:
    """(I − ρW)⁻¹(βI + θW) times `change`, which holds each feature's change in `variable`.

    Its `square`, if the model has one, changes with it.
    """
    process, changed = fit.process, np.asarray(change) != 0
    if variable not in fit.regressors.variables or len(changed) != process.n:
        raise ValueError(f"expected one of {fit.regressors.variables}, and {process.n} changes")
    if not changed.any():
        raise InputError(msg("The change is zero, so nothing happens. Enter another change."))
    lags = {of: term for term, of in fit.regressors.lag_of.items()}
    changes = {variable: change}
    if square is not None:
        changes[square.term] = square.rise(fit.regressors.column(variable), change)
    lagged = {lags[term]: process.lag(values) for term, values in changes.items() if term in lags}
    groups = np.ones((process.n, 1)) if fit.regimes is None else fit.regimes.indicators
    places, pushes = [], []
    for term, values in {**changes, **lagged}.items():
        if fit.positions(term):
            places += fit.positions(term)
            pushes.append(groups * np.asarray(values, dtype=float)[:, None])
    rho = fit._problem.by_feature(fit.estimates[fit.positions("rho")])
    gradient = process.solve(rho, np.hstack(pushes))
    effects = gradient @ fit.estimates[places]
    if fit.model.has_rho:
        places += fit.positions("rho")
        through_rho = process.solve(rho, fit._problem.by_regime(process.lag(effects)))
        gradient = np.hstack([gradient, through_rho])
    covariance = fit.covariance[np.ix_(places, places)]

    def errors(rows: Floats) -> Floats:
        return np.sqrt(((rows @ covariance) * rows).sum(axis=1).clip(0))

    parts = np.array([changed, ~changed, np.ones(process.n)], dtype=float)
    names = ("changed", "others", "all")
    sums = Estimates(names, parts @ effects, errors(parts @ gradient), fit.degrees_of_freedom)
    steps = csgraph.dijkstra(
        process.matrix.T.tocsr(), indices=np.flatnonzero(changed), unweighted=True, min_only=True
    )
    warnings = _warnings(fit, variable, bool(lagged), float(np.abs(change).max()))
    return Spillover(effects, errors(gradient), changed, steps, sums, warnings)


def _warnings(fit: Fit, variable: str, lagged: bool, size: float) -> tuple[Message, ...]:
    warnings = []
    if not (fit.model.has_rho or lagged):
        warnings.append(
            msg(
                "In {model}, “{field}” cannot spill over, so only the changed features are "
                "affected. Choose a model with ρ or with a lag of this variable, such as SDM.",
                model=fit.model.name,
                field=variable,
            )
        )
    if variable in fit.regressors.terms and size > (
        reach := np.ptp(fit.regressors.column(variable))
    ):
        warnings.append(
            msg(
                "The change is larger than the whole range of “{field}” in the data ({range}), so "
                "the model may not hold for it.",
                field=variable,
                range=float(reach),
            )
        )
    return tuple(warnings)
