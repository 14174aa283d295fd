"""The area-level model of Fay and Herriot: direct = x̄β + u + e, with the variances of e known."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..arrays import Floats, Texts
from ..checks import check_rows, check_variable
from ..progress import Progress, silent
from ..tables.design import Design
from ._fitting import Problem, Scaling, check_terms, estimate
from ._reml import Summary
from ._variances import sampling_variances
from .direct import DirectEstimates
from .eblup import Eblup, Selection
from .effects import SpatialEffects
from .estimates import AreaEstimates

_SMALLEST_VARIANCE = 1e-9  # Of the median. A smaller one would cost the eigenvalues their digits.


def area_eblup(
    direct: Floats,
    variances: Floats,
    design: Design,
    effects: SpatialEffects | None = None,
    *,
    counts: Floats | None = None,
    pooled: bool = False,
    selection: Selection | None = None,
    field: str = "direct",
    names: Texts | None = None,
    progress: Progress = silent,
) -> Eblup:
    """EBLUPs by REML for every row of `design`. `direct` is NaN for an unsampled area.

    `counts` are the sample sizes. With them, a zero or missing variance is replaced by a pooled
    σ²ₑ/n and a thin sample's is blended with it; with `pooled` all are replaced. `field`
    and `names` serve the messages.
    """
    direct, variances = np.asarray(direct, dtype=float), np.asarray(variances, dtype=float)
    sampled = np.flatnonzero(~np.isnan(direct))
    response, columns = direct[sampled], design.columns[sampled]
    check_rows(len(sampled), len(design.terms) + 3, [field])
    check_variable(response, field)
    check_terms(columns, design)
    used, own, warnings, notes = sampling_variances(direct, variances, counts, pooled, names)

    scaling = Scaling.of(columns, response)
    noise = used[sampled] / scaling.spreads[-1] ** 2
    noise = np.maximum(noise, _SMALLEST_VARIANCE * np.median(noise))
    means = scaling.rows(columns, response)
    data = Summary(means, noise, sampled, within=means[:0])
    compared = AreaEstimates(direct, used if pooled else own)
    if counts is not None and not pooled:
        compared = DirectEstimates(direct, compared.mse, np.asarray(counts))
    problem = Problem(data, scaling, design, compared, names)
    result = estimate(problem, effects, selection, progress)
    return replace(result, warnings=(*warnings, *result.warnings), notes=(*notes, *result.notes))
