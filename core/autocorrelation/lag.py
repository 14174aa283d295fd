"""The spatial lag of variables."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats
from ..messages import InputError, Message, msg, plural
from ..progress import Progress, silent
from ..weights.matrix import Standardise, Weights
from ..weights.order import neighbours_of_order


@dataclass(frozen=True, eq=False)
class Lags:
    """Each variable's lag, which is NaN for a feature with no neighbour of that order."""

    lags: Mapping[str, Floats]
    order: int
    warnings: tuple[Message, ...]


def spatial_lags(
    variables: Mapping[str, Floats],
    weights: Weights,
    order: int = 1,
    standardise: Standardise = Standardise.ROWS,
    progress: Progress = silent,
) -> Lags:
    weights = neighbours_of_order(weights, order, progress=progress)
    if not weights.n_links:
        raise InputError(
            msg("No feature has neighbours of order {order}. Choose a lower order.", order=order)
        )
    matrix, islands = weights.standardised(standardise), weights.islands
    lags = {name: np.where(islands, np.nan, matrix @ values) for name, values in variables.items()}
    warning = plural(
        "{n} feature has no neighbours of order {order}, so it gets no value.",
        "{n} features have no neighbours of order {order}, so they get no value.",
        int(islands.sum()),
        order=order,
    )
    return Lags(lags, order, (warning,) if islands.any() else ())
