"""Simulated units within groups."""

from types import SimpleNamespace

import numpy as np

from support.data import rook_lattice


def nested(side=6, block=3, rho=0.0, lambda_=0.0, variance=0.5, seed=0):
    """A grid of `side`² square groups of `block`² units, in the order of `squares`.

    y = ρWy + 1 + a + b + θ + ε under rook weights, where b is the group's own variable.
    """
    random = np.random.default_rng(seed)
    row, column = np.divmod(np.arange((side * block) ** 2), side * block)
    codes = row // block * side + column // block
    w, m = rook_lattice(side * block).standardised(), rook_lattice(side).standardised()
    shocks = random.normal(0, variance**0.5, side**2)
    effects = np.linalg.solve(np.eye(side**2) - lambda_ * m.toarray(), shocks)
    x = np.column_stack([random.normal(size=len(codes)), random.normal(size=side**2)[codes]])
    y = signal = 1 + x.sum(axis=1) + effects[codes] + random.normal(size=len(codes))
    for _ in range(80):
        y = signal + rho * (w @ y)
    labels = np.array([f"g{code:04}" for code in codes])
    return SimpleNamespace(y=y, x=x, codes=codes, labels=labels, w=w, m=m, effects=effects)
