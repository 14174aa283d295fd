"""Whether a panel regression needs unit effects, and time effects."""

from __future__ import annotations

import math
from contextlib import suppress

import numpy as np
from scipy import special

from ...arrays import Floats
from ...messages import InputError
from ...progress import Progress
from ...regression._estimation.triangle import triangle_of
from ...regression.fit import Fit
from ...regression.inference import Test
from ...regression.models import Model
from ..panel_fit import Effects, PanelFit
from ._data import PanelData, absorbed, within
from ._fixed_effects import fit_stack


def comparisons(fit: PanelFit) -> dict[str, tuple[Effects, Effects]]:
    """For each kind of fixed effects, the model without them and the one with."""
    units, periods = fit.unit_effects is not None, fit.effects.fixes_periods
    pairs = {
        "f_unit_effects": (Effects.fixed(False, periods), Effects.fixed(True, periods)),
        "f_time_effects": (Effects.fixed(units, False), Effects.fixed(units, True)),
    }
    if fit.time_lags:  # Beside last period's y, unit effects seem needed even where there are none.
        del pairs["f_unit_effects"]
    return pairs


def effects_tests(data: PanelData, fit: PanelFit, progress: Progress) -> list[Test]:
    pairs = comparisons(fit)
    tests = []
    for done, (name, (narrow, wide)) in enumerate(pairs.items()):
        progress(done / len(pairs))
        with suppress(InputError):
            tests.append(_f_test(name, data.estimable(narrow), fit.model, narrow, wide))
    return tests


def _f_test(name: str, data: PanelData, model: Model, narrow: Effects, wide: Effects) -> Test:
    """Least squares' F test, on data filtered with the wide model's corrected ρ and λ.

    A likelihood ratio would reject far too often, because the many effects bias ρ and λ. Under
    the narrow model's ρ, large common shocks would hide in ρ itself.
    """
    rest = data.estimable(wide)
    free = _free(rest, wide)
    df = _free(data, narrow) - free
    free -= model.has_rho + model.has_lambda
    if min(df, free) < 1:
        return Test.chi_squared(name, math.nan, 0)
    filtered = _filtered(data, fit_stack(rest, model, wide, correct=True))
    before, after = (_squares_left(filtered, effects) for effects in (narrow, wide))
    statistic = max(before / after - 1, 0) * free / df
    return Test(name, statistic, df, float(special.fdtrc(df, free, statistic)))


def _filtered(data: PanelData, fit: Fit) -> Floats:
    """(I − λW)[1, X, E(Wy), y − ρWy] as T × n × k. E(Wy) lets the regression adjust ρ."""
    process, y = data.process, data.y.ravel()
    parts = [np.ones(len(y)), data.regressors.columns, y]
    if fit.model.has_rho:
        slopes = np.array([fit[term] for term in fit.regressors.terms])
        expected = process.lag(process.solve(fit.rho, fit.regressors.columns @ slopes))
        parts[2:] = [expected, y - fit.rho * process.lag(y)]
    columns = np.column_stack(parts)
    if fit.model.has_lambda:
        columns -= fit.lambda_ * process.lag(columns)
    return columns.reshape(*data.y.shape, -1)


def _squares_left(values: Floats, effects: Effects) -> float:
    """Of the last column, after the others and the effects."""
    keep = np.append(~absorbed(values[:, :, :-1], effects), True)
    columns = within(values[:, :, keep], effects).reshape(-1, keep.sum())
    triangle = triangle_of(columns - columns.mean(axis=0))
    lengths = np.linalg.norm(triangle[:, :-1], axis=0)
    terms, target = triangle[:, :-1] / lengths, triangle[:, -1]
    left = target - terms @ np.linalg.lstsq(terms, target, rcond=1e-7)[0]
    return float(left @ left)


def _free(data: PanelData, effects: Effects) -> int:
    cells = (data.periods - effects.fixes_units) * (data.process.n - effects.fixes_periods)
    return cells - (effects == Effects.POOLED) - len(data.regressors.terms)
