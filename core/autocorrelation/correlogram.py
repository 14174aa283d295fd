"""Moran's I at growing separations, by neighbour order or by distance."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import islice

import numpy as np
from scipy import sparse

from ..arrays import Floats, Sparse
from ..checks import check_variable
from ..geometry import Shapes
from ..messages import InputError, Message, msg, plural
from ..progress import Progress, part, silent
from ..weights.matrix import Standardise, Weights
from ..weights.neighbours import link_distances, nearest_distances, pairs_within
from ..weights.order import rings
from ._local import FEWEST_FEATURES, standardised
from .corrections import Correction, adjust
from .global_statistics import GlobalTest, moran_test

_COVERED = (
    0.9  # A distance that stands for many covers this share, so remote features do not set it.
)
_ON_THE_EDGE = 1e-9  # As in a distance band, a pair this near the limit is inside.
_FEW_LINKS = 60
_DOMINANT = 0.25  # One value's share of the variance, past which the normal curve fails.


@dataclass(frozen=True)
class CorrelogramStep:
    """`ring` tests the pairs of this step alone, and `within` those of all steps up to it.

    `distance` is a class's upper limit. For an order it covers 90% of the pairs, or is NaN
    without geometry. `n_unlinked` counts the features that have no neighbour up to here.
    """

    number: int
    distance: float
    n_links: int
    n_unlinked: int
    ring: GlobalTest
    within: GlobalTest


@dataclass(frozen=True, eq=False)
class Correlogram:
    """The steps that hold pairs. `adjusted` are the rings' p-values, corrected for their number."""

    steps: tuple[CorrelogramStep, ...]
    by_distance: bool
    adjusted: Floats
    alpha: float
    correction: Correction
    warnings: tuple[Message, ...]
    notes: tuple[Message, ...]

    @property
    def peak(self) -> CorrelogramStep:
        """Where all pairs so far give the highest z-score; the first such step."""
        return _peak(self.steps)

    @property
    def has_peak(self) -> bool:
        """False when even the peak shows no significant likeness."""
        return _has_peak(self.steps, self.alpha, self.correction)


def correlogram_by_order(
    values: Floats,
    weights: Weights,
    shapes: Shapes | None = None,
    steps: int = 10,
    *,
    standardise: Standardise = Standardise.ROWS,
    alpha: float = 0.05,
    correction: Correction = Correction.BONFERRONI,
    name: str = "x",
    progress: Progress = silent,
) -> Correlogram:
    """Order s links the features that are exactly s links of `weights` apart."""
    check_variable(values, name, FEWEST_FEATURES)

    def orders() -> Iterator[tuple[int, float, Sparse]]:
        for number, ring in enumerate(islice(rings(weights, part(progress, 0, 0)), steps), 1):
            metres = math.nan if shapes is None else _covering(link_distances(shapes, ring))
            yield number, metres, ring
            progress(number / steps)

    found = _measure(values, orders(), standardise, name)
    notes = [] if shapes is None else [*shapes.distance_notes()]
    if np.ptp(weights.matrix.data):
        notes.append(msg("The correlogram counts every link as 1, whatever its weight."))
    warnings = _warnings(found, steps, values, name, alpha, correction)
    return _result(found, False, alpha, correction, warnings, notes)


def correlogram_by_distance(
    values: Floats,
    shapes: Shapes,
    steps: int = 10,
    width: float = 0,
    *,
    standardise: Standardise = Standardise.ROWS,
    alpha: float = 0.05,
    correction: Correction = Correction.BONFERRONI,
    name: str = "x",
    progress: Progress = silent,
) -> Correlogram:
    """Classes `width` metres wide; with 0, wide enough to give 90% of the places a neighbour."""
    check_variable(values, name, FEWEST_FEATURES)
    width = width or _automatic_width(shapes)
    first, second, metres = pairs_within(shapes, steps * width, part(progress, 0, 0.3))
    if not len(metres):
        raise InputError(
            msg(
                "No two features lie within {distance} m, the reach of all classes together. Set "
                "the class width to 0 to have it chosen, or make it larger.",
                distance=steps * width,
            )
        )
    numbers = np.clip(np.ceil(metres / (width * (1 + _ON_THE_EDGE))), 1, steps).astype(np.int16)
    del metres

    def classes() -> Iterator[tuple[int, float, Sparse]]:
        for number in np.flatnonzero(np.bincount(numbers)).tolist():
            inside = np.flatnonzero(numbers == number)
            entries = np.ones(len(inside), dtype=bool), (first[inside], second[inside])
            one_way = sparse.csr_matrix(entries, (len(values), len(values)))
            yield number, float(f"{number * width:.12g}"), one_way + one_way.T
            progress(0.3 + 0.7 * number / steps)

    found = _measure(values, classes(), standardise, name)
    warnings = _warnings(found, steps, values, name, alpha, correction)
    return _result(found, True, alpha, correction, warnings, shapes.distance_notes())


def _automatic_width(shapes: Shapes) -> float:
    places = shapes.take(np.unique(shapes.points, axis=0, return_index=True)[1])
    width = _covering(nearest_distances(places), digits=2)
    if not width:
        raise InputError(
            msg("All features lie in one place, so there are no distances. Check their geometry.")
        )
    return width


def _covering(metres: Floats, digits: int = 3) -> float:
    """A round distance that at least 90% of these do not exceed."""
    rank = math.ceil(_COVERED * len(metres)) - 1
    exact = float(np.partition(metres, rank)[rank]) / (1 + _ON_THE_EDGE / 2)
    if not exact:
        return 0.0
    unit = 10.0 ** (math.floor(math.log10(exact)) - digits + 1)
    return float(f"{math.ceil(exact / unit) * unit:.12g}")


def _measure(
    values: Floats,
    separations: Iterable[tuple[int, float, Sparse]],
    standardise: Standardise,
    name: str,
) -> list[CorrelogramStep]:
    def test(links: Sparse) -> GlobalTest:
        counts = np.diff(links.indptr)
        shares = (
            1 / np.maximum(counts, 1) if standardise == Standardise.ROWS else np.ones(len(counts))
        )
        entries = np.repeat(shares, counts), links.indices, links.indptr
        return moran_test(values, sparse.csr_matrix(entries, links.shape), name)

    found, reached = [], sparse.csr_matrix((len(values), len(values)), dtype=bool)
    for number, distance, ring in separations:
        reached = reached + ring
        unlinked = int((np.diff(reached.indptr) == 0).sum())
        found.append(
            CorrelogramStep(number, distance, ring.nnz, unlinked, test(ring), test(reached))
        )
    if all(math.isnan(step.within.z) for step in found):
        raise InputError(
            msg(
                "No step can be tested, because the first already links all features, or none. "
                "Use narrower distance classes or other weights."
            )
        )
    return found


def _peak(steps: Sequence[CorrelogramStep]) -> CorrelogramStep:
    return steps[int(np.nanargmax([step.within.z for step in steps]))]


def _has_peak(steps: Sequence[CorrelogramStep], alpha: float, correction: Correction) -> bool:
    adjusted = adjust(np.array([step.within.p_value for step in steps]), correction)
    peak = _peak(steps)
    return bool(peak.within.z > 0 and adjusted[steps.index(peak)] <= alpha)


def _result(
    steps: Sequence[CorrelogramStep],
    by_distance: bool,
    alpha: float,
    correction: Correction,
    warnings: Iterable[Message],
    notes: Iterable[Message],
) -> Correlogram:
    adjusted = adjust(np.array([step.ring.p_value for step in steps]), correction)
    return Correlogram((*steps,), by_distance, adjusted, alpha, correction, (*warnings,), (*notes,))


def _warnings(
    steps: Sequence[CorrelogramStep],
    asked: int,
    values: Floats,
    name: str,
    alpha: float,
    correction: Correction,
) -> Iterator[Message]:
    peak = _peak(steps)
    if not _has_peak(steps, alpha, correction):
        yield msg(
            "Neighbours are not significantly alike at any reach, so the peak distance only marks "
            "the highest of some chance values. Do not rely on it."
        )
    elif peak.number == asked:
        yield msg(
            "The z-score is highest at the last step, so the true peak may lie further out. Add "
            "steps. If it keeps rising, the map has a broad trend and no typical cluster size."
        )
    if math.isnan(peak.distance):
        yield msg("The layer has no geometry, so there is a peak order but no peak distance.")
    if peak.n_unlinked:
        yield plural(
            "{n} feature has no neighbour within the peak. It counts in the mean and the variance "
            "only.",
            "{n} features have no neighbour within the peak. They count in the mean and the "
            "variance only.",
            peak.n_unlinked,
        )
    if thin := [step.number for step in steps if step.n_links < _FEW_LINKS]:
        yield msg(
            "These steps have fewer than {count} links, so their values are unsteady: {steps}.",
            count=_FEW_LINKS,
            steps=thin,
        )
    if (share := float(np.max(standardised(values) ** 2)) / len(values)) > _DOMINANT:
        yield msg(
            "One value accounts for {share:.0%} of the variance of “{field}”, so p-values from the "
            "normal approximation are unreliable. Analyse logarithms or ranks.",
            share=share,
            field=name,
        )
