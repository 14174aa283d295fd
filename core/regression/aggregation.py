"""The aggregation effect: one quasi-congruent model on units, and on groups of them."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import product

import numpy as np
import shapely
from scipy import sparse

from ..arrays import Floats, Ints, Sparse, Texts
from ..autocorrelation.global_statistics import moran_test
from ..geometry import Shapes
from ..messages import InputError, Message, examples, msg
from ..progress import Progress, part, silent
from ..tables.design import design_matrix
from ..weights.attribute import attribute_weights, economic_distance
from ..weights.built import Built
from ..weights.matrix import Standardise, Weights
from ..weights.wording import recipe_warnings
from .log_determinant import EIGENVALUE_LIMIT
from .process import SpatialProcess
from .quasi_congruent import QuasiCongruent, quasi_congruent


@dataclass(frozen=True, eq=False)
class Grouping:
    """Units in groups; `codes` index `labels`.

    Fields in `summed` are added up. The others are averaged: by `sizes`, if those are given and
    the field is not in `unweighted`.
    """

    field: str
    labels: Texts
    codes: Ints
    summed: Collection[str] = ()
    sizes: Floats | None = None
    unweighted: Collection[str] = ()

    @classmethod
    def from_labels(
        cls,
        values: Texts,
        field: str,
        summed: Collection[str] = (),
        sizes: Floats | None = None,
        unweighted: Collection[str] = (),
    ) -> Grouping:
        labels, codes = np.unique(np.asarray(values).astype(str), return_inverse=True)
        if sizes is not None:
            bad = (np.bincount(codes, sizes) <= 0) | (np.bincount(codes, sizes < 0) > 0)
            if bad.any():
                raise InputError(
                    msg(
                        "The field that weights the means is negative, or zero throughout, in "
                        "these groups: {groups}. Correct it, or choose another field.",
                        groups=examples(labels[bad]),
                    )
                )
        return cls(field, labels, codes, summed, sizes, unweighted)

    @property
    def counts(self) -> Ints:
        return np.bincount(self.codes)

    def _mean(self, values: Floats, sizes: Floats | None = None) -> Floats:
        return np.bincount(self.codes, values * (1 if sizes is None else sizes)) / np.bincount(
            self.codes, sizes
        )

    def aggregate(self, name: str, values: Floats) -> Floats:
        if name in self.summed:
            return np.bincount(self.codes, values)
        return self._mean(values, None if name in self.unweighted else self.sizes)

    def links(self, weights: Weights) -> Weights:
        """Two groups are neighbours when any of their units are."""
        members: Sparse = sparse.identity(len(self.labels), format="csr")[self.codes]
        return Weights((members.T @ weights.matrix @ members).astype(bool))

    def centres(self, shapes: Shapes) -> Floats:
        """The centroids of the dissolved groups, in the coordinates of `Shapes.planar`."""
        areas = shapely.area(shapes.geometries)
        usable = np.bincount(self.codes, areas).all()
        return np.column_stack(
            [self._mean(xy, areas if usable else None) for xy in shapes.planar.T]
        )


@dataclass(frozen=True, eq=False)
class LevelFit:
    """`level` is `units` or `groups`, and `weights` is `contiguity` or `economic`.

    `moran` holds each variable's Moran's I at that level, under those weights.
    """

    level: str
    weights: str
    model: QuasiCongruent
    moran: Mapping[str, float]


@dataclass(frozen=True, eq=False)
class AggregationEffect:
    """`fits` are units, then groups, under contiguity; then the same under economic distance.

    `economic` names the fields that this distance was computed from.
    """

    grouping: Grouping
    group_values: Mapping[str, Floats]
    economic: tuple[str, ...]
    fits: tuple[LevelFit, ...]
    warnings: tuple[Message, ...]
    notes: tuple[Message, ...]


def aggregation_effect(
    values: Mapping[str, Floats],
    dependent: str,
    explanatory: Sequence[str],
    grouping: Grouping,
    contiguity: Weights,
    shapes: Shapes,
    *,
    economic: Sequence[str] = (),
    all_pairs: bool = False,
    exponent: float = 0.5,
    max_degree: int = 3,
    alpha: float = 0.05,
    progress: Progress = silent,
    robust: bool = False,
) -> AggregationEffect:
    """The economic distance comes from the fields `economic`, by default the explanatory ones.

    Elimination spares ρ and the slopes: among few groups a term drops out for want of data,
    which would read as an effect of zero.
    """
    _check(grouping, contiguity.n, len(explanatory), all_pairs)
    economic = tuple(economic or explanatory)
    used = (dependent, *explanatory, *economic)
    grouped = {name: grouping.aggregate(name, values[name]) for name in used}
    binary, links = Weights(contiguity.standardised(Standardise.BINARY)), grouping.links(contiguity)
    levels = (
        _Level("units", values, binary, shapes.planar),
        _Level("groups", grouped, links, grouping.centres(shapes)),
    )
    fits: list[LevelFit] = []
    warnings = [*_incomparable(grouping, dependent, explanatory), *_islands(grouping, links)]
    for kind, level in product(("contiguity", "economic"), levels):
        share = part(progress, len(fits) / 4, (len(fits) + 1) / 4)
        try:
            built = Built(level.contiguity)
            if kind == "economic":
                built = level.economic_weights(economic, exponent, all_pairs)
            model = level.fit(
                built.weights, dependent, explanatory, max_degree, alpha, robust, share
            )
        except InputError as error:
            raise InputError(_about(level.name, kind, error.message)) from None
        matrix = model.reduced.process.matrix
        moran = {
            name: moran_test(level.values[name], matrix, name).value
            for name in (dependent, *explanatory)
        }
        fits.append(LevelFit(level.name, kind, model, moran))
        problems = (*built.warnings, *model.warnings, *model.diagnostics.warnings)
        warnings += [_about(level.name, kind, text) for text in problems]
        warnings += recipe_warnings(built.weights.recipe, [dependent])
    notes = tuple(note for fit in fits for note in fit.model.notes)
    return AggregationEffect(grouping, grouped, economic, tuple(fits), tuple(warnings), notes)


@dataclass(frozen=True, eq=False)
class _Level:
    name: str
    values: Mapping[str, Floats]
    contiguity: Weights
    coordinates: Floats

    def economic_weights(self, fields: Sequence[str], exponent: float, all_pairs: bool) -> Built:
        measure = economic_distance({name: self.values[name] for name in fields}, (exponent,))
        return attribute_weights(measure, among=None if all_pairs else self.contiguity)

    def fit(
        self,
        weights: Weights,
        dependent: str,
        explanatory: Sequence[str],
        max_degree: int,
        alpha: float,
        robust: bool,
        progress: Progress,
    ) -> QuasiCongruent:
        design = design_matrix({name: self.values[name] for name in explanatory}, weights.n)
        return quasi_congruent(
            self.values[dependent],
            design,
            self.coordinates,
            SpatialProcess(weights.standardised(), part(progress, 0, 0)),
            name=dependent,
            max_degree=max_degree,
            alpha=alpha,
            robust=robust,
            protected=("rho", *design.terms),
            progress=progress,
        )


def describe_level(level: str, weights: str) -> Message:
    return {
        ("units", "contiguity"): msg("Units, contiguity"),
        ("groups", "contiguity"): msg("Groups, contiguity"),
        ("units", "economic"): msg("Units, economic distance"),
        ("groups", "economic"): msg("Groups, economic distance"),
    }[level, weights]


def _about(level: str, weights: str, text: Message) -> Message:
    return msg("{model}: {text}", model=describe_level(level, weights), text=text)


def _check(grouping: Grouping, units: int, variables: int, all_pairs: bool) -> None:
    needed = 2 * variables + 6
    if not needed <= len(grouping.labels) < units:
        raise InputError(
            msg(
                "The number of groups in “{field}” is {count}. This model needs at least {needed}, "
                "and fewer than there are features ({units}). Choose another group field, or fewer "
                "variables.",
                field=grouping.field,
                count=len(grouping.labels),
                needed=needed,
                units=units,
            )
        )
    if all_pairs and units > EIGENVALUE_LIMIT:
        raise InputError(
            msg(
                "Economic distance between all pairs is limited here to {limit} features, and the "
                "layer has {count}. Use it between neighbours only.",
                limit=EIGENVALUE_LIMIT,
                count=units,
            )
        )


def _incomparable(
    grouping: Grouping, dependent: str, explanatory: Sequence[str]
) -> Iterator[Message]:
    for name in explanatory:
        if (name in grouping.summed) != (dependent in grouping.summed):
            yield msg(
                "One of “{dependent}” and “{field}” is summed and the other averaged, so the slope "
                "changes its scale with the size of the groups, and cannot be compared.",
                dependent=dependent,
                field=name,
            )


def _islands(grouping: Grouping, links: Weights) -> Iterator[Message]:
    if links.islands.any():
        yield msg(
            "These groups border no other, and stay in with a spatial lag of zero: {groups}.",
            groups=examples(grouping.labels[links.islands]),
        )
