"""Weights from how alike features are: taxonomic and economic distance, and shared groups."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from enum import IntEnum
from typing import Any

import numpy as np
import pandas as pd
from scipy import sparse

from ..arrays import Floats, Ints, Sparse
from ..checks import check_variable
from ..messages import InputError, Message, msg, plural
from ..progress import Progress, part, silent
from ._sparse import BLOCK_LINKS, all_pairs, origins, spread_places, windows, with_values
from .built import Built
from .decay import without_zeros
from .matrix import Weights
from .neighbours import check_neighbour_count, check_ties, nearest_among
from .recipe import Recipe

MAX_COMPARED_FEATURES = 50_000
_ROUNDING = 8 * np.finfo(float).eps


class Weighting(IntEnum):
    INVERSE = 0
    DISTANCE = 1
    BINARY = 2


@dataclass(frozen=True, eq=False)
class Dissimilarity:
    """d_ij = (Σ_k share · (|x_ik − x_jk| / unit_k)^power_k)^(1/root), with x in `columns` (k × n).

    Make one with `taxonomic_distance` or `economic_distance`.
    """

    columns: Floats
    units: Floats
    powers: Floats
    share: float
    root: float
    fields: tuple[str, ...]
    settings: Mapping[str, Any]

    @property
    def n(self) -> int:
        return int(self.columns.shape[1])

    def between(self, first: Ints, second: Ints) -> Floats:
        """For rows that broadcast against each other."""
        total = np.zeros(np.broadcast(first, second).shape)
        for column, unit, power in zip(self.columns, self.units, self.powers):
            difference = np.abs(column[first] - column[second])
            # 0.1 + 0.2 and 0.3 are one value; their inverse distance would swamp a row.
            difference[difference <= _ROUNDING * np.abs(column).max()] = 0
            total += (difference / unit) ** power
        return (self.share * total) ** (1 / self.root)


def taxonomic_distance(
    variables: Mapping[str, Floats], power: float = 2, standardise: bool = True
) -> Dissimilarity:
    """Minkowski's distance: (Σ_k |x_ik − x_jk|^p)^(1/p), with p ≥ 1."""
    columns, units = _columns(variables, standardise)
    settings = {"measure": "taxonomic", "power": power, "standardised": standardise}
    return Dissimilarity(
        columns, units, np.full(len(columns), power), 1, power, (*variables,), settings
    )


def economic_distance(
    variables: Mapping[str, Floats],
    exponents: Sequence[float] = (0.5,),
    periods: int = 1,
    standardise: bool = True,
) -> Dissimilarity:
    """Σ over variables of the mean over periods of |x_i − x_j|^δ.

    Each `periods` fields in a row are one variable. `exponents` has one δ, or one per variable.
    """
    count, rest = divmod(len(variables), periods)
    if rest:
        raise InputError(
            msg(
                "The number of fields ({count}) is not a multiple of the number of periods "
                "({periods}). Choose every period of the first variable, then of the next.",
                count=len(variables),
                periods=periods,
            )
        )
    if len(exponents) not in (1, count) or not all(0 < delta <= 10 for delta in exponents):
        raise InputError(
            msg(
                "Give one exponent δ, or one for each variable ({count}). Each must be above 0 "
                "and at most 10.",
                count=count,
            )
        )
    powers = np.repeat(np.broadcast_to(np.asarray(exponents, dtype=float), count), periods)
    settings = {
        "measure": "economic",
        "exponents": [float(delta) for delta in exponents],
        "periods": periods,
        "standardised": standardise,
    }
    columns, units = _columns(variables, standardise)
    return Dissimilarity(columns, units, powers, 1 / periods, 1, (*variables,), settings)


def attribute_weights(
    measure: Dissimilarity,
    weighting: Weighting = Weighting.INVERSE,
    *,
    k: int = 0,
    among: Weights | None = None,
    progress: Progress = silent,
) -> Built:
    """Weights for the links of `among`, or else for the `k` most similar, or else for all pairs.

    Under the inverse, a distance of zero counts as the smallest one above zero.
    """
    settings = {**measure.settings, "weighting": Weighting(weighting).name.lower()}
    if among is not None:
        links = among.matrix
    elif k:
        links = _most_similar(measure, k, part(progress, 0, 0.6))
        tied = int((np.diff(links.indptr) > k).sum())
        settings.update({"k": k, **({"tied": tied} if tied else {})})
    else:
        links = all_pairs(measure.n)
    values = _along(measure, links, part(progress, 0.6 if k else 0, 1))
    warnings: tuple[Message, ...] = ()
    if weighting == Weighting.INVERSE:
        values, warnings = without_zeros(values)
        values = 1 / values
    elif weighting == Weighting.BINARY:
        if among is not None or not k:
            raise InputError(
                msg(
                    "A weight of 1 for every link would ignore the fields. Link the most similar "
                    "features, or choose another weight."
                )
            )
        values = np.ones(len(values))
    elif not values.all():
        warnings = (
            plural(
                "{n} link joins features with the same values. Its weight is zero, so it is lost.",
                "{n} links join features with the same values. Their weight is zero, so they are "
                "lost.",
                int((values == 0).sum()),
            ),
        )
    parents = () if among is None else (among.recipe,)
    recipe = Recipe("attribute", settings, measure.fields, weighting == Weighting.DISTANCE, parents)
    return Built(Weights(with_values(links, values), recipe=recipe), warnings)


def modified_weights(
    measure: Dissimilarity, contiguity: Weights, progress: Progress = silent
) -> Built:
    """Pietrzykowski's matrix: row-standardised contiguity plus the distances, symmetrised."""
    links = all_pairs(measure.n)
    rows = contiguity.standardised()
    matrix = with_values(links, _along(measure, links, progress)) + (rows + rows.T) / 2
    recipe = Recipe("modified", measure.settings, measure.fields, True, (contiguity.recipe,))
    return Built(Weights(matrix, recipe=recipe))


def group_weights(labels: Mapping[str, np.ndarray]) -> Built:
    """Binary weights between features that have the same label in every field."""
    codes = np.column_stack([pd.factorize(np.asarray(column))[0] for column in labels.values()])
    groups, group = np.unique(codes, axis=0, return_inverse=True)
    none = sparse.csr_matrix((len(groups), len(groups)), dtype=bool)
    recipe = Recipe("groups", {"groups": len(groups)}, (*labels,))
    return Built(Weights(spread_places(none, group.ravel()), recipe=recipe))


def _columns(variables: Mapping[str, Floats], standardise: bool) -> tuple[Floats, Floats]:
    columns = np.array(list(variables.values()), dtype=float)
    for name, column in zip(variables, columns):
        check_variable(column, name, needed=2)
    # Dividing after the subtraction keeps ties exact.
    return columns, columns.std(axis=1, ddof=1) if standardise else np.ones(len(columns))


def _along(measure: Dissimilarity, links: Sparse, progress: Progress) -> Floats:
    first, distances = origins(links), np.empty(links.nnz)
    with np.errstate(over="ignore"):
        for window in windows(links.nnz, BLOCK_LINKS // 4, progress):
            distances[window] = measure.between(first[window], links.indices[window])
    if not np.isfinite(distances).all():
        raise InputError(
            msg(
                "The distances are too large to compute. Standardise the fields, or lower the "
                "power."
            )
        )
    return distances


def _most_similar(measure: Dissimilarity, k: int, progress: Progress) -> Sparse:
    power = measure.powers[0]
    if len(measure.columns) == 1 or (power >= 1 and (measure.powers == power).all()):
        points = (measure.columns.T - measure.columns.min(axis=1)) / measure.units
        return nearest_among(points / points.max(), k, max(power, 1), progress)
    # Below a power of 1 no KD-tree applies, and every pair must be compared.
    check_neighbour_count(k, measure.n)
    if measure.n > MAX_COMPARED_FEATURES:
        raise InputError(
            msg(
                "Finding the most similar features by economic distance compares every pair, "
                "which is limited to {limit} features; the layer has {count}. Use the taxonomic "
                "distance, or link only neighbours.",
                limit=MAX_COMPARED_FEATURES,
                count=measure.n,
            )
        )
    everyone, parts, total = np.arange(measure.n), [], 0
    for window in windows(measure.n, max(BLOCK_LINKS // 4 // measure.n, 1), progress):
        rows = everyone[window]
        distances = measure.between(rows[:, None], everyone)
        distances[np.arange(len(rows)), rows] = np.inf
        last = np.partition(distances, k - 1, axis=1)[:, [k - 1]]
        parts.append(sparse.csr_matrix(distances <= last * (1 + 1e-9)))
        total += parts[-1].nnz
        check_ties(total, k * (int(rows[-1]) + 1), int(np.diff(parts[-1].indptr).max()))
    return sparse.vstack(parts, format="csr")
