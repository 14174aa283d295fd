"""What the area-level and the unit-level model share: their result and the choice of terms."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..messages import Message
from ..regression.elimination import DroppedTerm
from ..regression.inference import Estimates, Test
from .estimates import AreaEstimates


@dataclass(frozen=True)
class Selection:
    """Backward elimination of fields by Wald tests at `alpha`. The `forced` ones always stay."""

    alpha: float = 0.05
    forced: Collection[str] = ()


@dataclass(frozen=True, eq=False)
class ModelEstimates(AreaEstimates):
    """One fitted model's estimates. `gamma` is the weight of each area's own sample.

    `unit_variance` is NaN at the area level. `dependence` is ρ or α: 0 when no correlation was
    found, and NaN when it was not or could not be estimated. `log_likelihood` is REML's, up to a
    constant that models with the same terms share.
    """

    gamma: Floats
    coefficients: Estimates
    area_variance: float
    unit_variance: float
    log_likelihood: float
    dependence: float = np.nan
    dependence_error: float = np.nan

    def publishable(self, max_cv: float) -> Bools:
        """Never when the area variance is zero, which often means that the inputs are wrong."""
        return super().publishable(max_cv) & (self.area_variance > 0)


@dataclass(frozen=True, eq=False)
class Eblup:
    """The estimators side by side. `spatial` is None unless correlated effects were asked for."""

    direct: AreaEstimates
    independent: ModelEstimates
    spatial: ModelEstimates | None
    sampled: Ints
    dropped: tuple[DroppedTerm, ...] | None = None
    warnings: tuple[Message, ...] = ()
    notes: tuple[Message, ...] = ()

    @property
    def model(self) -> ModelEstimates:
        """The model that was asked for."""
        return self.spatial or self.independent

    @property
    def spatial_test(self) -> Test:
        """The likelihood ratio against independent effects."""
        gain = self.model.log_likelihood - self.independent.log_likelihood
        return Test.chi_squared("lr", 2 * gain, 1)
