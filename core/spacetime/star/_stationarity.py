"""Running a STAR process, and the spectral radius that says whether its shocks die out."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from scipy.sparse import linalg

from ...arrays import Floats
from ..space import Space

_DENSE_LIMIT = 300
_POWER_STEPS = 1000


def next_period(coefficients: Floats, space: Space, history: Sequence[Floats] | Floats) -> Floats:
    """Σ φ[τ − 1, s]·L(s)·x(t − τ). `history` ends with x(t − 1), and units are each x's rows."""
    total = np.zeros_like(history[-1])
    for order, by_lag in enumerate(coefficients.T):
        mixed = sum(phi * history[-lag] for lag, phi in enumerate(by_lag, 1) if phi)
        if by_lag.any():
            total += space.lag(order) @ mixed if order else mixed
    return total


def spectral_radius(coefficients: Floats, space: Space) -> float:
    """The largest modulus among the eigenvalues of the process's companion matrix."""
    lags, units = len(coefficients), space.weights.n
    if not lags:
        return 0.0
    if coefficients.shape[1] == 1:
        return float(np.abs(np.roots([1, *-coefficients[:, 0]])).max())

    def advance(state: Floats) -> Floats:
        history = state.reshape(lags, units, -1)
        following = next_period(coefficients, space, history)
        return np.concatenate([history[1:], following[None]]).reshape(state.shape)

    size = lags * units
    if size <= _DENSE_LIMIT:
        return float(np.abs(np.linalg.eigvals(advance(np.eye(size)))).max())
    state = np.random.default_rng(0).normal(size=size)
    # Eigenvalues crowd at the rim, where Arnoldi's method may settle on one that is not the
    # largest. Steps of the process weed the others out first, and their growth is the fallback.
    growth = []
    for _ in range(_POWER_STEPS):
        state = advance(state)
        growth.append(np.linalg.norm(state))
        state /= growth[-1]
    try:
        operator = linalg.LinearOperator((size, size), advance, dtype=float)
        found = linalg.eigs(operator, 4, v0=state, ncv=40, maxiter=30, tol=1e-5)[0]
    except linalg.ArpackError:
        return float(np.exp(np.log(growth[_POWER_STEPS // 2 :]).mean()))
    return float(np.abs(found).max())
