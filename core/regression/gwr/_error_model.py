"""GWR's rival: one set of coefficients, and errors that resemble their neighbours'.

Such errors make local coefficients vary too, and make their standard errors too small.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...arrays import Floats
from ...messages import InputError
from ...progress import Progress
from ...weights.matrix import Weights
from ...weights.neighbours import nearest_among
from ..process import SpatialProcess

NEIGHBOURS = 6  # As many as an area has on average.
_LAMBDAS = np.linspace(0, 0.99, 199)
_CLEAR = 3.84  # The likelihood ratio at p = 0.05.


@dataclass(frozen=True, eq=False)
class ErrorFit:
    """`squares` is the sum of squares that independent errors would need to be as likely."""

    lambda_: float
    squares: float


class Neighbours:
    """Links from each feature to its nearest ones, and back."""

    def __init__(self, points: Floats, progress: Progress) -> None:
        self._process: SpatialProcess | None = None
        try:
            links = nearest_among(points, min(NEIGHBOURS, len(points) // 3), progress=progress)
        except InputError:  # Thousands of features at one place have no nearest few.
            return
        self._process = SpatialProcess(Weights(links + links.T).standardised(), progress)

    def fit(self, columns: Floats) -> ErrorFit | None:
        """The last column on the others and a constant. None unless λ is clearly positive."""
        if self._process is None:
            return None
        n, log_determinant = len(columns), self._process.log_determinant
        columns = np.column_stack([np.ones(n), columns])
        both = np.linalg.qr(np.hstack([columns, self._process.lag(columns)]), mode="r")
        own, lagged = np.hsplit(both, 2)
        triangles = np.array([np.linalg.qr(own - value * lagged, mode="r") for value in _LAMBDAS])
        squares = np.maximum(triangles[:, -1, -1] ** 2, 1e-100)
        best = np.argmax(log_determinant.sketch(_LAMBDAS) - n / 2 * np.log(squares))
        lambda_ = float(_LAMBDAS[best])
        equivalent = squares[best] * np.exp(-2 * log_determinant(lambda_) / n)
        clear = n * np.log(squares[0] / equivalent) > _CLEAR
        return ErrorFit(lambda_, float(equivalent)) if clear else None

    def widening(self, lambda_: float, influence: Floats, residuals: Floats) -> Floats:
        """By what factor each slope's standard error is too small, if the errors have this λ.

        A column u of `influence` is what each feature's outcome counts in a slope near it. With
        A = I − λW, the slope's variance grows by |A⁻ᵀu|²/|u|², and the shocks' variance is that
        of the residuals r times |Ar|²/|r|².
        """
        if self._process is None or not lambda_:
            return np.ones(influence.shape[1])
        spread = (self._process.solve(lambda_, influence, transposed=True) ** 2).sum(axis=0)
        growth = spread / np.maximum((influence**2).sum(axis=0), 1e-100)
        shocks = residuals - lambda_ * self._process.lag(residuals)
        return np.sqrt(np.maximum(growth * (shocks @ shocks) / (residuals @ residuals), 1))
