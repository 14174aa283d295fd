"""The tests of the effects and of left-over dependence, for a panel with gaps."""

from __future__ import annotations

from contextlib import suppress

import numpy as np
from scipy import special

from ...messages import InputError
from ...regression.inference import Test, wald_test
from ...regression.models import Model
from ..panel_fit import Effects, PanelFit
from ._effects_tests import comparisons
from ._unbalanced import Projection, Score, Unbalanced, solved


def dependence_tests(model: Model, score: Score) -> list[Test]:
    """Score tests of ρ (0) and λ (1), where the model lacks them."""
    wanted = {"lm_error": [1], "lm_lag": [0], "lm_sarma": [0, 1]}
    if model.has_rho or model.has_lambda:
        wanted = {"lm_error_after_sar": [1]} if model.has_rho else {"lm_lag_after_sem": [0]}
    spread, count = score.spread(), len(score.slopes)
    scales = np.sqrt(spread.diagonal())
    spread = spread / np.outer(scales, scales)
    known = [*range(count), *[count] * model.has_rho, *[count + 1] * model.has_lambda]
    left = spread - spread[:, known] @ np.linalg.solve(spread[np.ix_(known, known)], spread[known])
    values, left = np.array([score[0], score[1]]) / scales[count:], left[count:, count:]
    return [wald_test(name, values[at], left[np.ix_(at, at)]) for name, at in wanted.items()]


def effects_tests(data: Unbalanced, fit: PanelFit, score: Score) -> list[Test]:
    """As in a balanced panel: F tests on data filtered with the wide model's ρ and λ."""
    tests = []
    for name, (narrow, wide) in comparisons(fit).items():
        with suppress(InputError):
            own = score.correct and wide == fit.effects
            wider = score if own else solved(data.estimable(wide), fit.model, wide, True)[0]
            before, most = _squares_left(data, wider, narrow)
            after, free = _squares_left(data, wider, wide)
            if min(df := most - free, free) > 0:
                statistic = max(before / after - 1, 0) * free / df
                tests.append(Test(name, statistic, df, float(special.fdtrc(df, free, statistic))))
    return tests


def _squares_left(data: Unbalanced, score: Score, effects: Effects) -> tuple[float, int]:
    """With their degrees of freedom. E(Wy) among the terms lets the regression adjust ρ."""
    process, (rho, lambda_) = data.process, score.at
    mean = score.data.regressors.columns @ score.slopes
    expected = [process.lag(process.solve(rho, mean))] if rho else []
    target = data.y - rho * process.lag(data.y)
    columns = np.column_stack([data.estimable(effects).regressors.columns, *expected, target])
    columns -= columns.mean(axis=0)
    dummies = data.dummies(effects)[0]
    within = Projection(dummies - lambda_ * (process.matrix @ dummies))
    columns = within(columns - lambda_ * process.lag(columns))
    terms = columns[:, :-1] / np.linalg.norm(columns[:, :-1], axis=0).clip(1e-300)
    slopes, _, rank, _ = np.linalg.lstsq(terms, columns[:, -1], rcond=1e-7)
    left = columns[:, -1] - terms @ slopes
    return float(left @ left), len(left) - dummies.shape[1] - int(rank) - bool(lambda_)
