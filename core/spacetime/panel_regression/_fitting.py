"""One call for fixed and random effects, for the fit itself and for the tests that refit."""

from __future__ import annotations

import numpy as np

from ...messages import InputError, msg
from ...regression.fit import Fit
from ...regression.models import Model
from ..panel_fit import Effects, PanelFit
from ._clustered import clustered_covariance
from ._data import PanelData
from ._fixed_effects import fixed_effects
from ._random_effects import random_effects


def fit_either(
    data: PanelData, model: Model, effects: Effects, correct: bool
) -> tuple[PanelFit, Fit | None]:
    """The result, and the fit on the transformed stack where there is one."""
    if not model.has_theta:
        data = data.without(list(data.regressors.lag_of))
    model = Model.of(model.has_rho, bool(data.regressors.lag_of), model.has_lambda)
    if effects == Effects.RANDOM:
        return random_effects(data, model)
    return fixed_effects(data, model, effects, correct)


def clustered(fit: PanelFit, stacked: Fit | None) -> PanelFit:
    if stacked is None:
        raise InputError(
            msg(
                "Clustered standard errors are not available for SEM with random effects. Turn "
                "them off, or choose fixed effects or SDM."
            )
        )
    # Random effects have rescaled the stack's intercept.
    scales = fit.std_errors / stacked.std_errors
    return fit.clustered(clustered_covariance(stacked) * np.outer(scales, scales))
