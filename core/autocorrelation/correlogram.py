"""Moran's I at growing separations, by neighbour order or by distance."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

import numpy as np
from scipy import sparse

from ..arrays import Floats, Ints, Sparse
from ..checks import check_variable
from ..geometry import Shapes
from ..limits import MAX_LINKS
from ..messages import InputError, Message, msg, plural
from ..progress import Progress, part, silent
from ..weights.matrix import Standardise, Weights
from ..weights.neighbours import link_distances, nearest_distances, pairs_within
from ..weights.order import rings
from ._cross_product import WeightSums
from ._global_forms import moran
from ._local import FEWEST_FEATURES, standardised
from .corrections import Correction, adjust
from .global_statistics import GlobalTest

_COVERED = 0.9  # The share that a typical distance covers, so that remote features do not set it.
_ON_THE_EDGE = 1e-9  # As in a distance band, a pair this near the limit is inside.
_FEW_LINKS = 60
_SKEWED = 2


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
    """The steps that hold pairs. `adjusted` are the rings' p-values after Holm's correction."""

    steps: tuple[CorrelogramStep, ...]
    by_distance: bool
    adjusted: Floats
    alpha: float
    warnings: tuple[Message, ...]
    notes: tuple[Message, ...]

    @property
    def peak(self) -> CorrelogramStep:
        """Where all pairs so far give the highest z-score; the first such step."""
        return _peak(self.steps)

    @property
    def has_peak(self) -> bool:
        """False when even the peak shows no significant likeness."""
        return _has_peak(self.steps, self.alpha)


def correlogram_by_order(
    values: Floats,
    weights: Weights,
    shapes: Shapes | None = None,
    steps: int = 10,
    *,
    standardise: Standardise = Standardise.ROWS,
    alpha: float = 0.05,
    name: str = "x",
    progress: Progress = silent,
) -> Correlogram:
    """Order s links the features that are exactly s links of `weights` apart."""
    check_variable(values, name, FEWEST_FEATURES)

    cut_short: list[Message] = []

    def orders() -> Iterator[tuple[int, float, Sparse]]:
        following = rings(weights, part(progress, 0, 0))
        for number in range(1, steps + 1):
            try:
                ring = next(following, None)
            except InputError:
                cut_short.append(_cut_short(number - 1))
                return
            if ring is None:
                return
            metres = math.nan if shapes is None else _covering(link_distances(shapes, ring))
            yield number, metres, ring
            progress(number / steps)

    links = weights.matrix.astype(bool)
    found = _measure(values, orders(), standardise, symmetric=not (links != links.T).nnz)
    notes = [] if shapes is None else [*shapes.distance_notes()]
    if np.ptp(weights.matrix.data):
        notes.append(msg("The correlogram counts every link as 1, whatever its weight."))
    last = len(found) if cut_short else steps
    warnings = [*cut_short, *_warnings(found, last, values, name, alpha)]
    return _result(found, False, alpha, warnings, notes)


def correlogram_by_distance(
    values: Floats,
    shapes: Shapes,
    steps: int = 10,
    width: float = 0,
    *,
    standardise: Standardise = Standardise.ROWS,
    alpha: float = 0.05,
    name: str = "x",
    progress: Progress = silent,
) -> Correlogram:
    """Classes `width` metres wide; with 0, wide enough to give 90% of the places a neighbour."""
    check_variable(values, name, FEWEST_FEATURES)
    asked, width = steps, width or _automatic_width(shapes)
    steps, (first, second, metres) = _affordable_pairs(shapes, steps, width, part(progress, 0, 0.3))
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

    found = _measure(values, classes(), standardise, symmetric=True)
    warnings = [_cut_short(steps)] * (steps < asked) + [
        *_warnings(found, steps, values, name, alpha)
    ]
    return _result(found, True, alpha, warnings, shapes.distance_notes())


def _affordable_pairs(
    shapes: Shapes, steps: int, width: float, progress: Progress
) -> tuple[int, tuple[Ints, Ints, Floats]]:
    """The pairs of as many classes as the limit on links allows, if that is two or more."""
    while True:
        try:
            return steps, pairs_within(shapes, steps * width, progress)
        except InputError:
            if steps <= 2:
                raise
            steps = max(steps * 4 // 5, 2)
            progress(0)


def _cut_short(step: int) -> Message:
    return msg(
        "The correlogram ends at step {step}, because more steps would pass the limit on links "
        "({limit}).",
        step=step,
        limit=MAX_LINKS,
    )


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
    symmetric: bool,
) -> list[CorrelogramStep]:
    z, found, reached = standardised(np.asarray(values, dtype=float)), [], []
    counts, sums = np.zeros(len(z), dtype=int), np.zeros(len(z))
    for number, distance, ring in separations:
        own_counts, own_sums = np.diff(ring.indptr), ring @ z
        counts, sums = counts + own_counts, sums + own_sums
        reached.append(ring)
        tests = (
            _moran(z, [ring], own_counts, own_sums, standardise, symmetric),
            _moran(z, reached, counts, sums, standardise, symmetric),
        )
        found.append(CorrelogramStep(number, distance, ring.nnz, int((counts == 0).sum()), *tests))
    if all(math.isnan(step.within.z) for step in found):
        raise InputError(
            msg(
                "No step can be tested, because the first already links all features, or none. "
                "Use narrower distance classes or other weights."
            )
        )
    return found


def _moran(
    z: Floats,
    parts: Sequence[Sparse],
    counts: Ints,
    neighbour_sums: Floats,
    standardise: Standardise,
    symmetric: bool,
) -> GlobalTest:
    """Over the links of all `parts`. Joining and transposing them would take most of the time."""
    shares = 1 / np.maximum(counts, 1) if standardise == Standardise.ROWS else np.ones(len(z))
    rows = shares * counts
    columns = mutual = sum(links.T @ shares for links in parts)
    if not symmetric:
        joined: Sparse = sum(parts[1:], parts[0])
        mutual = joined.multiply(joined.T) @ shares
    sums = WeightSums(rows.sum(), shares @ (rows + mutual), rows + columns)
    return GlobalTest(*moran(sums).moments(z, z @ (shares * neighbour_sums)))


def _peak(steps: Sequence[CorrelogramStep]) -> CorrelogramStep:
    return steps[int(np.nanargmax([step.within.z for step in steps]))]


def _has_peak(steps: Sequence[CorrelogramStep], alpha: float) -> bool:
    adjusted = adjust(np.array([step.within.p_value for step in steps]), Correction.HOLM)
    peak = _peak(steps)
    return bool(peak.within.z > 0 and adjusted[steps.index(peak)] <= alpha)


def _result(
    steps: Sequence[CorrelogramStep],
    by_distance: bool,
    alpha: float,
    warnings: Iterable[Message],
    notes: Iterable[Message],
) -> Correlogram:
    adjusted = adjust(np.array([step.ring.p_value for step in steps]), Correction.HOLM)
    return Correlogram((*steps,), by_distance, adjusted, alpha, (*warnings,), (*notes,))


def _warnings(
    steps: Sequence[CorrelogramStep],
    asked: int,
    values: Floats,
    name: str,
    alpha: float,
) -> Iterator[Message]:
    peak = _peak(steps)
    if not _has_peak(steps, alpha):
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
    if abs(skewness := float(np.mean(standardised(values) ** 3))) > _SKEWED:
        yield msg(
            "“{field}” is skewed or has outliers (skewness {skewness:.1f}), so these p-values "
            "from the normal approximation are too small. Analyse logarithms or ranks.",
            field=name,
            skewness=skewness,
        )
