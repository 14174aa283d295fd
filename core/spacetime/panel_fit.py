"""The kinds of effects in a panel regression, and its result."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from enum import IntEnum

import numpy as np

from ..arrays import Bools, Floats
from ..messages import Message
from ..regression.inference import Estimates
from ..regression.models import Model
from ..regression.process import SpatialProcess
from ..regression.regressors import Regressors


class Effects(IntEnum):
    UNIT = 0
    TIME = 1
    BOTH = 2
    RANDOM = 3
    POOLED = 4

    @property
    def fixes_units(self) -> bool:
        return self in (Effects.UNIT, Effects.BOTH)

    @property
    def fixes_periods(self) -> bool:
        return self in (Effects.TIME, Effects.BOTH)

    @classmethod
    def fixed(cls, units: bool, periods: bool) -> Effects:
        return (cls.POOLED, cls.UNIT, cls.TIME, cls.BOTH)[units + 2 * periods]


@dataclass(frozen=True, eq=False)
class PanelFit(Estimates):
    """y_t = ρWy_t + X_tβ + WX_tθ + μ + α_t + u_t, with u_t = λWu_t + ε_t.

    `observed` and `residuals` (ε) are T × n. `unit_effects` (μ) and `time_effects` (α) are
    deviations from the common level, and None where the model has none. `unit_variance` is that
    of random effects. `corrected` tells whether Lee and Yu's correction changed anything.

    `time_lags` are a dynamic model's terms for τ and perhaps η; its periods start at the second.
    In a panel with gaps, those are NaN, and `process` is of all the cells that are present.
    """

    covariance: Floats
    model: Model
    effects: Effects
    corrected: bool
    robust: bool
    dependent: str
    regressors: Regressors
    process: SpatialProcess
    observed: Floats
    residuals: Floats
    sigma2: float
    log_likelihood: float
    unit_effects: Floats | None = None
    time_effects: Floats | None = None
    unit_variance: float = math.nan
    warnings: tuple[Message, ...] = ()
    notes: tuple[Message, ...] = ()
    time_lags: tuple[str, ...] = ()

    @property
    def present(self) -> Bools:
        return np.isfinite(self.observed)

    def clustered(self, covariance: Floats) -> PanelFit:
        """With a `covariance` that is clustered by unit."""
        return replace(
            self,
            covariance=covariance,
            std_errors=np.sqrt(covariance.diagonal().clip(0)),
            degrees_of_freedom=int(self.present.any(axis=0).sum()) - 1,
            robust=True,
        )

    @property
    def rho(self) -> float:
        return self["rho"] if self.model.has_rho else math.nan

    @property
    def lambda_(self) -> float:
        return self["lambda"] if self.model.has_lambda else math.nan

    @property
    def aic(self) -> float:
        """Counts the variances and no fixed effects, so it compares fits with the same effects."""
        return 2 * (len(self.terms) + 1 + (self.effects == Effects.RANDOM) - self.log_likelihood)

    @property
    def fitted(self) -> Floats:
        """With the effects, and with the neighbours' observed values."""
        return self.observed - self.residuals

    @property
    def standardised_residuals(self) -> Floats:
        return self.residuals / math.sqrt(self.sigma2)

    @property
    def pseudo_r2(self) -> float:
        """The squared correlation of observed and fitted values."""
        return _squared_correlation(self.observed, self.fitted)

    @property
    def within_r2(self) -> float:
        """The same, of their deviations from each unit's mean."""
        return _squared_correlation(*(v - known_mean(v, 0) for v in (self.observed, self.fitted)))


def known_mean(values: Floats, axis: int) -> Floats:
    """Without the gaps, and NaN where there is nothing else."""
    return np.asarray(np.ma.masked_invalid(values).mean(axis).filled(np.nan))


def _squared_correlation(first: Floats, second: Floats) -> float:
    first, second = (np.nan_to_num(values - np.nanmean(values)) for values in (first, second))
    spread = np.linalg.norm(first) * np.linalg.norm(second)
    return float(((first * second).sum() / spread) ** 2) if spread else 0.0
