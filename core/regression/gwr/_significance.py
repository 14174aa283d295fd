"""The chance that noise reaches a t-value anywhere on a coefficient's map.

Bonferroni over the number of windows that do not overlap misses the peaks between them. The tube
formula (Sun and Loader 1994) counts those too, from the map's size in units of its smoothness.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from scipy import optimize, stats

from ...arrays import Floats

# ∫K · ∫(∂K/∂x)² / ∫K² for a kernel K: 10π/9 for the bisquare, and π for the other two.
_AREA_OF_A_WINDOW = 10 * math.pi / 9


@dataclass(frozen=True)
class MapTest:
    """The map is taken as a square of `windows` − 1 windows, since a single one is a single test.

    `scale` turns a reported t-value into one whose error variance is unbiased.
    """

    windows: float
    features: int
    freedom: float
    scale: float

    def p_values(self, t_values: Floats) -> Floats:
        t, df = np.abs(t_values) * self.scale, self.freedom
        area = _AREA_OF_A_WINDOW * round(self.windows - 1, 10)
        single = 2 * stats.t.sf(t, df)
        edges = 2 * math.sqrt(area) * (1 + t**2 / df) ** (-df / 2)
        # t times its density peaks at 1, and a p-value must not rise with t.
        past_peak = np.maximum(t, 1)
        inside = area * past_peak * stats.t.pdf(past_peak, df)
        tube = single + (edges + inside) / math.pi
        return np.minimum(np.minimum(tube, self.features * single), 1)

    def critical_t(self, alpha: float) -> float:
        above = stats.t.isf(alpha / self.features / 4, self.freedom) / self.scale
        return float(optimize.brentq(lambda t: self.p_values(t) - alpha, 0, above))
