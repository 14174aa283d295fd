"""The result of a geographically weighted regression."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from enum import IntEnum

import numpy as np

from ...arrays import Bools, Floats
from ...messages import Message
from ...tables.unknown import Prediction
from ._significance import MapTest
from ._windows import Kernel

_CLEAR_GAIN = 8
_LOCAL_SHARE = 0.2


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


class Reach(IntEnum):
    """Over what area a term keeps its effect."""

    LOCAL = 0
    REGIONAL = 1
    EVERYWHERE = 2


@dataclass(frozen=True, eq=False)
class Scale:
    """One term of a multiscale fit.

    `parameters` is its effective number of them, and `gain` what it gains in AICc over one
    constant coefficient. `share` is the part of the features that its typical window holds.
    """

    bandwidth: float
    parameters: float
    gain: float
    share: float
    widening: float = 1

    @property
    def reach(self) -> Reach:
        """A constant effect often gets a narrow bandwidth by chance, so it takes a clear gain."""
        # Autocorrelated errors inflate the fall in the residuals, but not the price of 2 for
        # each parameter.
        price = 2 * max(self.parameters - 1, 0)
        if (self.gain + price) / self.widening**2 - price <= _CLEAR_GAIN:
            return Reach.EVERYWHERE
        return Reach.LOCAL if self.share <= _LOCAL_SHARE else Reach.REGIONAL


@dataclass(frozen=True, eq=False)
class GwrFit:
    """Arrays have a row per feature, and `coefficients` a column per term, the intercept first.

    A coefficient that its window cannot tell is NaN. `inflation` holds the local variance
    inflation factors of the terms after the intercept, `radii` each window's bandwidth in
    metres, and `search` the AICc of each bandwidth tried. `residual_freedom` is
    n − 2 tr S + tr S'S, the residual sum of squares that errors of variance one would leave.

    `error_model` is None unless the global model's errors are clearly autocorrelated. The tests
    take the standard errors to be too small by the factor `widening`, for that reason.

    A multiscale fit has `scales`, one for each term. Its `bandwidth`, `radii`, `search`, local
    R² and collinearity refer to the windows of `single`, the fit with one bandwidth.
    `left_out_errors` are the cross-validated errors of this model and of least squares.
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
    residual_freedom: float = math.nan
    error_model: ErrorModel | None = None
    widening: float = 1
    scales: tuple[Scale, ...] = ()
    single: GwrFit | None = None
    prediction: Prediction | None = None
    left_out_errors: tuple[float, float] = (math.nan, math.nan)

    @property
    def model(self) -> str:
        return "MGWR" if self.scales else "GWR"

    def is_uniform(self, term: int) -> bool:
        """A multiscale fit found no variation in this term's coefficient."""
        return bool(self.scales) and self.scales[term].reach == Reach.EVERYWHERE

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
        return np.column_stack([test.p_values(t) for test, t in zip(self._tests, self.t_values.T)])

    def critical_t(self, alpha: float) -> float:
        """In a multiscale fit, the largest of the variables'."""
        return float(self.critical_values(alpha)[1:].max())

    def critical_values(self, alpha: float) -> Floats:
        """The |t| from which each term is significant."""
        found = {test: test.critical_t(alpha) for test in set(self._tests)}
        return np.array([found[test] for test in self._tests])

    @property
    def _tests(self) -> list[MapTest]:
        # The errors divide by n − tr S, as is customary, which flatters narrow windows.
        scale = math.sqrt(self.residual_freedom / self.degrees_of_freedom)
        maps = [(self.effective_tests, self.widening)] * len(self.terms)
        if self.scales:
            maps = [(max(own.parameters, 1), own.widening) for own in self.scales]
            # About the variables' own zeros, the intercept is a mixture of all the terms.
            maps[0] = (max(windows for windows, _ in maps), self.widening)
        n, freedom = len(self.residuals), self.degrees_of_freedom
        return [MapTest(windows, n, freedom, scale / widening) for windows, widening in maps]

    @property
    def beats_global(self) -> bool:
        """Both least squares and the spatial error model.

        The latter's neighbours are a guess, and the true ones would gain about a third more.
        """
        if all(map(self.is_uniform, range(len(self.terms)))):
            return False
        gain = max(self.global_fit.aicc - self.error_model.aicc, 0) if self.error_model else 0
        return self.beats(self.global_fit.aicc - gain * 4 / 3)

    def beats(self, aicc: float) -> bool:
        """By the customary 3 in AICc, and 2 more for a bandwidth that was fitted to the data."""
        return self.aicc < aicc - (5 if self.search else 3)

    def significant(self, alpha: float) -> Bools:
        return np.abs(self.t_values) >= self.critical_values(alpha)
