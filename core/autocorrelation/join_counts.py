"""Join counts (Cliff and Ord, 1981) and local join counts (Anselin and Li, 2019)."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
from scipy import stats

from ..arrays import Bools, Ints
from ..libraries import optional
from ..messages import InputError, msg
from ..progress import Progress, part, silent
from ..weights.matrix import Standardise, Weights
from . import _local
from .global_statistics import GlobalTest, global_autocorrelation
from .significance import InferenceOptions, Significance


@dataclass(frozen=True, eq=False)
class JoinCounts:
    """`tests` holds `bb`, `bw` and `ww`, where B is a member of the category.

    `counts` is a member's number of neighbours that are members, and 0 for the others.
    `significance` follows the members alone, since only they are tested.
    """

    tests: Mapping[str, GlobalTest]
    members: Bools
    counts: Ints
    significance: Significance
    permutations: int


def join_counts(
    members: Bools,
    weights: Weights,
    options: InferenceOptions | None = None,
    progress: Progress = silent,
    *,
    name: str = "x",
) -> JoinCounts:
    """Every link counts as 1, and one that runs one way as half a join. No islands."""
    options = options or InferenceOptions()
    esda, libpysal = optional("esda.join_counts"), optional("libpysal.weights")
    members = np.asarray(members, dtype=bool)
    values = members.astype(float)
    matrix = _local.checked_matrix(values, weights, Standardise.BINARY, name)
    if min(members.sum(), (~members).sum()) < 2 or not np.ptp(values[matrix.indices]):
        raise InputError(
            msg(
                "Join counts need at least two features with neighbours in the category of "
                "“{field}”, and two outside it. Choose another category.",
                field=name,
            )
        )
    inside, outside = (
        global_autocorrelation(
            side,
            weights,
            Standardise.BINARY,
            name=name,
            alpha=options.alpha,
            permutations=options.permutations,
            seed=options.seed,
            progress=part(progress, start, start + 0.45),
        )
        for side, start in ((values, 0), (1 - values, 0.45))
    )
    graph = libpysal.WSP(matrix).to_W(silence_warnings=True)
    joins = esda.Join_Counts(members.astype(int), graph, permutations=0)
    # BB and WW are half of gamma, and BW is Geary's C times its own expectation.
    n, size = len(members), int(members.sum())
    mixed = matrix.nnz * size * (n - size) / (n * (n - 1))
    tests = {
        "bb": _scaled(joins.bb, inside.tests["gamma"], 0.5),
        "bw": _scaled(joins.bw, inside.tests["geary"], mixed),
        "ww": _scaled(joins.ww, outside.tests["gamma"], 0.5),
    }
    counts = np.rint(values * (matrix @ values)).astype(int)
    evidence = _hypergeometric(counts[members], weights.neighbour_counts[members], n)
    test = _local.judge(evidence, np.where(evidence.upper, "BB", "BW"), options)
    return JoinCounts(tests, members, counts, test, len(inside.moran_draws))


def _scaled(count: float, test: GlobalTest, factor: float) -> GlobalTest:
    expected, variance = factor * test.expected, factor**2 * test.variance
    return GlobalTest(float(count), expected, variance, test.z, p_perm=test.p_perm)


def _hypergeometric(counts: Ints, neighbours: Ints, n: int) -> _local.Evidence:
    """Each member's neighbours are drawn from the other n − 1 features."""
    cases, case = np.unique(np.column_stack([counts, neighbours]), axis=0, return_inverse=True)
    (count, drawn), others = cases.T, len(counts) - 1
    law = stats.hypergeom(n - 1, others, drawn)
    fewest, most = np.maximum(drawn - (n - 1 - others), 0), np.minimum(drawn, others)
    tails = np.array([law.cdf(count), law.sf(count - 1)])[:, case.ravel()]
    least = np.array([law.cdf(fewest), law.sf(most - 1)])[:, case.ravel()]
    return _local.Evidence(tails, least, tails[1] < tails[0])
