"""Estimates for areas, with their errors and whether they may be published."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats


@dataclass(frozen=True, eq=False)
class AreaEstimates:
    """A value per area and its mean squared error (a direct estimate's variance); NaN for none."""

    values: Floats
    mse: Floats

    @property
    def cv(self) -> Floats:
        """The relative error in per cent.

        It is NaN for an error of zero, which a thin sample shows by chance and not by precision.
        """
        known = (self.mse > 0) & (self.values != 0)
        return 100 * np.sqrt(self.mse) / np.where(known, np.abs(self.values), np.nan)

    def publishable(self, max_cv: float) -> Bools:
        """True where the relative error is known and at most `max_cv` per cent."""
        return self.cv <= max_cv

    def unpublishable(self, max_cv: float) -> Bools:
        """True where there is an estimate, but its relative error is larger or unknown."""
        return np.isfinite(self.values) & ~self.publishable(max_cv)
