"""Conditional permutation inference, for every local statistic.

With a feature's own value held fixed, each statistic rises or falls with T = Σ w·f(v) over
its neighbours' values v, where f(v) is v itself or, for local Geary, (v − own)². `null` states
that problem, and `engine` chooses between `exact`, `brackets`, `sequential` and `saddlepoint`.
"""
