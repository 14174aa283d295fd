"""The result of a geographically weighted regression."""

from __future__ import annotations

import math
from dataclasses import dataclass, field

import numpy as np

from ...arrays import Bools, Floats
from ...messages import Message
from ._significance import MapTest
from ._windows import Kernel


@dataclass(frozen=True, eq=False)
class GlobalFit:
    """The same model by least squares, with one set of coefficients for the whole layer."""

    coefficients: Floats
    r_squared: float
    aicc: float


@dataclass(frozen=True, eq=False)
class ErrorModel:
    """The same model with one set of coefficients and autocorrelated errors (SEM)."""

    lambda_: float
    aicc: float


@dataclass(frozen=True, eq=False)
class GwrFit:
    """Arrays have a row per feature, and `coefficients` a column per term, the intercept first.

    A coefficient that its window cannot tell is NaN. `inflation` holds the local variance
    inflation factors of the terms after the intercept, `radii` each window's bandwidth in
    metres, and `search` the AICc of each bandwidth tried. `residual_freedom` is
    n − 2 tr S + tr S'S, the residual sum of squares that errors of variance one would leave.

    `error_model` is None unless the global model's errors are clearly autocorrelated. The tests
    take the standard errors to be too small by the factor `widening`, for that reason.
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
    residual_freedom: float
    search: dict[float, float] = field(default_factory=dict)
    warnings: tuple[Message, ...] = ()
    notes: tuple[Message, ...] = ()
    error_model: ErrorModel | None = None
    widening: float = 1

    @property
    def t_values(self) -> Floats:
        return self.coefficients / self.std_errors

    @property
    def effective_tests(self) -> float:
        """How many separate windows the map holds (da Silva and Fotheringham)."""
        return max(self.effective_parameters / len(self.terms), 1.0)

    @property
    def degrees_of_freedom(self) -> float:
        return len(self.residuals) - self.effective_parameters

    @property
    def adjusted_p(self) -> Floats:
        """The chance that a term without any effect has so large a |t| anywhere on its map."""
        return self._test.p_values(self.t_values)

    def critical_t(self, alpha: float) -> float:
        return self._test.critical_t(alpha)

    @property
    def _test(self) -> MapTest:
        # The errors divide by n − tr S, as is customary, which flatters narrow windows.
        scale = math.sqrt(self.residual_freedom / self.degrees_of_freedom) / self.widening
        return MapTest(self.effective_tests, len(self.residuals), self.degrees_of_freedom, scale)

    @property
    def beats_global(self) -> bool:
        """Both least squares and the spatial error model."""
        return self.beats(self.global_fit) and self.beats(self.error_model or self.global_fit)

    def beats(self, rival: GlobalFit | ErrorModel) -> bool:
        """By the customary 3 in AICc, and 2 more for a bandwidth that was fitted to the data."""
        return self.aicc < rival.aicc - (5 if self.search else 3)

    def significant(self, alpha: float) -> Bools:
        return np.abs(self.t_values) >= self.critical_t(alpha)
