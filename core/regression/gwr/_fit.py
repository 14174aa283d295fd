"""The result of a geographically weighted regression."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np
from scipy import stats

from ...arrays import Bools, Floats
from ...messages import Message
from ._windows import Kernel


@dataclass(frozen=True, eq=False)
class GlobalFit:
    """The same model by least squares, with one set of coefficients for the whole layer."""

    coefficients: Floats
    r_squared: float
    aicc: float


@dataclass(frozen=True, eq=False)
class GwrFit:
    """Arrays have a row per feature, and `coefficients` a column per term, the intercept first.

    A coefficient that its window cannot tell is NaN. `inflation` holds the local variance
    inflation factors of the terms after the intercept, `radii` each window's bandwidth in
    metres, and `search` the AICc of each bandwidth tried.
    """

    terms: tuple[str, ...]
    kernel: Kernel
    adaptive: bool
    bandwidth: float
    radii: Floats
    coefficients: Floats
    std_errors: Floats
    fitted: Floats
    residuals: Floats
    standardised_residuals: Floats
    local_r_squared: Floats
    inflation: Floats
    condition: Floats
    effective_parameters: float
    r_squared: float
    aicc: float
    global_fit: GlobalFit
    search: dict[float, float] = field(default_factory=dict)
    warnings: tuple[Message, ...] = ()
    notes: tuple[Message, ...] = ()

    @property
    def t_values(self) -> Floats:
        return self.coefficients / self.std_errors

    @property
    def effective_tests(self) -> float:
        """How many independent tests a coefficient's map is worth (da Silva and Fotheringham)."""
        return max(self.effective_parameters / len(self.terms), 1.0)

    @property
    def degrees_of_freedom(self) -> float:
        return len(self.residuals) - self.effective_parameters

    @property
    def adjusted_p(self) -> Floats:
        """Two-sided p-values, corrected for the tests at all features."""
        p_values = 2 * stats.t.sf(np.abs(self.t_values), self.degrees_of_freedom)
        return np.minimum(p_values * self.effective_tests, 1)

    def critical_t(self, alpha: float) -> float:
        return float(stats.t.isf(alpha / self.effective_tests / 2, self.degrees_of_freedom))

    def significant(self, alpha: float) -> Bools:
        return np.abs(self.t_values) >= self.critical_t(alpha)
