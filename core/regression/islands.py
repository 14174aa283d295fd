"""Whether a fit rests on the features that have no neighbours."""

from __future__ import annotations

import numpy as np

from ..messages import InputError
from .fit import Fit
from .nesting import fit_model

_SHIFT = 0.5  # In standard errors. Such a bias takes a 95% interval down to 92%.


def distorted_by_islands(fit: Fit) -> bool:
    """Whether ρ or θ moves once the islands get an intercept of their own.

    An island's lag is zero, as in R. If the other lags lie far from zero, a few islands outweigh
    the whole map.
    """
    problem, islands = fit._problem, fit.process.row_sums == 0
    terms = [term for term in (*fit.regressors.lag_of, "rho") if fit.positions(term)]
    if not (terms and islands.any()):
        return False
    try:
        other = fit_model(
            problem.original,
            fit.regressors.with_controls(islands[:, None], ["island"]),
            fit.process,
            fit.model,
            regimes=fit.regimes,
            estimator=fit.estimator,
            instruments=fit.instruments,
        )
    except InputError:  # As when the model has such a term already.
        return False
    before, after = ([i for term in terms for i in each.positions(term)] for each in (fit, other))
    shifts = np.abs(fit.estimates[before] - other.estimates[after])
    return bool((shifts > _SHIFT * other.std_errors[after]).any())
