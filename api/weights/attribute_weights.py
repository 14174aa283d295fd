"""Weights from how alike features are."""

from __future__ import annotations

from collections.abc import Sequence
from enum import IntEnum

from ...core.journal import Journal
from ...core.tables.dataset import Dataset
from ...core.tables.sampling import select, with_weights
from ...core.weights import attribute
from ...core.weights.attribute import Weighting
from ...core.weights.matrix import Standardise, Weights
from .._tool import Fields, tool
from ..result import Result
from . import _building as building


class Method(IntEnum):
    TAXONOMIC = 0
    ECONOMIC = 1
    MODIFIED = 2
    GROUPS = 3


class Pairs(IntEnum):
    ALL = 0
    MOST_SIMILAR = 1
    NEIGHBOURS = 2


@tool(k=building.COUNT, power=(1, 20), periods=building.COUNT)
def attribute_weights(
    journal: Journal,
    input: Dataset,
    fields: Fields,
    *,
    id_field: str = "",
    method: Method = Method.TAXONOMIC,
    pairs: Pairs = Pairs.ALL,
    k: int = 8,
    weighting: Weighting = Weighting.INVERSE,
    weights: Weights | None = None,
    standardise_fields: bool = True,
    power: float = 2.0,
    exponents: str | Sequence[float] = "0.5",
    periods: int = 1,
    attach_islands: bool = False,
) -> Result:
    """Link features by the distance between their values, or by equal values."""
    everyone = building.features(input, id_field, journal, needs_geometry=False)
    placed = building.shapes_of(everyone) is not None
    free, modified = method < Method.MODIFIED, method == Method.MODIFIED
    spatial = modified or (free and pairs == Pairs.NEIGHBOURS)
    journal.warn_if_unused("pairs", free)
    journal.warn_if_unused("k", free and pairs == Pairs.MOST_SIMILAR)
    journal.warn_if_unused("weights", spatial)
    journal.warn_if_unused("periods", method == Method.ECONOMIC)
    if method == Method.GROUPS:
        sample = select(input, journal, labels=fields, id_field=id_field, geometry=placed)
        built = attribute.group_weights(sample.values)
        return building.finish(journal, sample, built, attach=attach_islands, everyone=everyone)

    sample = select(input, journal, fields, id_field=id_field, geometry=placed)
    if spatial:
        scaling = Standardise.ROWS if modified else Standardise.BINARY
        sample = with_weights(sample, weights, journal, scaling, islands="silent", studied=())
    if method == Method.ECONOMIC:
        deltas = building.number_list(exponents, journal.setting("exponents")) or [0.5]
        measure = attribute.economic_distance(sample.values, deltas, periods, standardise_fields)
    else:
        measure = attribute.taxonomic_distance(sample.values, power, standardise_fields)
    if modified:
        built = attribute.modified_weights(measure, sample.weights, journal.progress)
    else:
        built = attribute.attribute_weights(
            measure,
            weighting,
            k=k if pairs == Pairs.MOST_SIMILAR else 0,
            among=sample.stored_weights,
            progress=journal.progress,
        )
    return building.finish(journal, sample, built, attach=attach_islands, everyone=everyone)
