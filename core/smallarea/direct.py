"""Direct estimates: each area's mean from its own sample alone."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats, Ints, Texts
from ..messages import InputError, Message, msg
from ..tables.survey import SurveyDesign
from ._linearisation import Linearisation
from ._naming import named
from .estimates import AreaEstimates

FEWEST_TO_PUBLISH = 5
_SIZE_MISMATCH = 1.25
_FIXED_SIZES = 1 / 3  # Standard errors. Half the median gap that random sample sizes leave.
_WASTEFUL = 2


@dataclass(frozen=True, eq=False)
class DirectEstimates(AreaEstimates):
    """An unsampled area has no value, and one with a single observation or cluster no variance.

    `clusters` counts each area's clusters, if the survey has any. Under a stated design,
    `variance_factors` remove the bias that a weighted mean's variance has in small samples.
    `hajek` holds the weighted means, if they differ from the estimates by sampling error.
    """

    counts: Ints
    warnings: tuple[Message, ...] = ()
    notes: tuple[Message, ...] = ()
    clusters: Ints | None = None
    variance_factors: Floats | None = None
    hajek: AreaEstimates | None = None

    def publishable(self, max_cv: float) -> Bools:
        """Never for a handful of draws, whose estimated error is often small by chance."""
        draws = self.counts if self.clusters is None else self.clusters
        return super().publishable(max_cv) & ~(draws < FEWEST_TO_PUBLISH)


def direct_estimates(
    values: Floats,
    areas: Ints,
    area_count: int,
    weights: Floats | None = None,
    sizes: Floats | None = None,
    names: Texts | None = None,
    design: SurveyDesign | None = None,
) -> DirectEstimates:
    """Means by area, which for 0/1 values are shares. `areas` holds each row's area, from 0.

    The mean is Σwy/Σw (Hájek), or with weights and population `sizes` Σwy/N (Horvitz–Thompson).
    Its variance comes from the residuals y − ȳ, unless Σw strays from N as it does when the
    areas' sample sizes are random; then it comes from y itself.
    """
    values, areas = np.asarray(values, dtype=float), np.asarray(areas)
    w = np.ones(len(values)) if weights is None else np.asarray(weights, dtype=float)
    if not (np.isfinite(values) & np.isfinite(w) & (w > 0)).all():
        raise InputError(msg("Every sample row needs a value and a survey weight above zero."))
    counts, reached = np.bincount(areas, minlength=area_count), np.bincount(areas, w, area_count)
    shares = w / reached[areas]
    means, residuals = _centred(values, areas, shares, area_count)
    linear = None if design is None else Linearisation(design, areas, area_count)

    def variance(scores: Floats, unsampled_share: Floats | float, centred: bool) -> Floats:
        if linear is not None:
            return linear.variances(scores)
        squares = np.bincount(areas, unsampled_share * scores**2, area_count)
        return squares * counts / np.maximum(counts - 1, 1) if centred else squares

    variances = variance(shares * residuals, 1, True)
    factors = None if linear is None else linear.shortfall(shares)
    draws, hajek = counts if linear is None else linear.clusters, None
    warnings: list[Message] = []
    notes = [_method(weights is not None, sizes is not None)]
    if sizes is not None:
        sizes = np.asarray(sizes, dtype=float)
        known = (sizes > 0) & (counts > 0)
        warnings += _check_sizes(sizes, known, counts, names)
        if weights is None and linear is None:
            variances[known] *= 1 - counts[known] / sizes[known]
        elif weights is not None and known.any():
            sizes, rest = np.where(known, sizes, np.nan), np.maximum(1 - 1 / w, 0)
            fixed = _has_fixed_size(reached, sizes, np.bincount(areas, rest * w**2, area_count))
            # A small gap between Σw and N is no sampling error, but it does shift the estimate.
            shift = means * (reached / sizes - 1)
            residual = variance(shares * residuals, rest, True) + shift**2
            raw = variance(w * values / sizes[areas], rest, False)
            warnings += _weight_warnings(reached[known].sum(), sizes[known].sum())
            if (random := known & ~fixed).any():
                hajek = AreaEstimates(means, np.where(draws < 2, np.nan, variances))
                warnings += _waste_warnings(raw[random], variances[random])
            if fixed.any():
                notes.append(_fixed_sizes())
            variances = np.select([fixed, random], [residual, raw], variances)
            means = np.where(known, means + shift, means)
    clusters = None
    if design is not None and linear is not None:
        clusters = linear.clusters if design.clustered else None
        warnings += _design_warnings(linear, counts, names)
    variances[draws < 2] = np.nan
    warnings += _thin_sample_warnings(counts, variances, names)
    return DirectEstimates(
        means, variances, counts, tuple(warnings), tuple(notes), clusters, factors, hajek
    )


def _centred(values: Floats, areas: Ints, shares: Floats, count: int) -> tuple[Floats, Floats]:
    """The areas' weighted means, and the rows' residuals."""
    # Measuring from one of the area's own values makes the variance of equal values exactly zero.
    origin = np.full(count, np.nan)
    origin[areas] = values
    offsets = values - origin[areas]
    shift = np.bincount(areas, shares * offsets, count)
    return origin + shift, offsets - shift[areas]


def _has_fixed_size(reached: Floats, sizes: Floats, random_variances: Floats) -> Bools:
    """Where the design or a calibration ties Σw to N, give or take rounding and lost rows."""
    known, gaps = np.isfinite(sizes), np.abs(reached - sizes)
    close = (gaps <= _FIXED_SIZES * np.sqrt(random_variances))[known].mean() > 0.5
    return known & (close | (gaps <= 1e-6 * sizes))


def _method(weighted: bool, sized: bool) -> Message:
    if not weighted:
        return msg("No survey weights were given, so each direct estimate is a plain sample mean.")
    if sized:
        return msg(
            "Each direct estimate is the weighted total divided by the area's population size "
            "(Horvitz–Thompson)."
        )
    return msg("Each direct estimate is the weighted mean of the area's sample (Hájek).")


def _fixed_sizes() -> Message:
    return msg(
        "Where an area's weights add up to its population size, the variance is that of a sample "
        "of fixed size."
    )


def _waste_warnings(totals: Floats, means: Floats) -> Iterator[Message]:
    if np.median(totals) > _WASTEFUL * np.median(means) > 0:
        yield msg(
            "The areas' weights do not add up to their population sizes, which makes the "
            "variances about {ratio:.0f} times as large. Leave the population size out for more "
            "precise estimates.",
            ratio=float(np.median(totals) / np.median(means)),
        )


def _design_warnings(linear: Linearisation, counts: Ints, names: Texts | None) -> Iterator[Message]:
    if linear.lonely_strata:
        yield msg(
            "Strata with a single cluster or row: {count}. Each was compared with its area's mean "
            "instead of its stratum's, which tends to overstate the errors. Merge such strata "
            "with similar ones.",
            count=linear.lonely_strata,
        )
    if (single := (linear.clusters == 1) & (counts > 1)).any():
        yield msg(
            "Areas whose whole sample is one cluster: {count} ({areas}). Their variance cannot be "
            "estimated, so they are marked as not publishable.",
            count=int(single.sum()),
            areas=named(single, names),
        )


def _check_sizes(sizes: Floats, known: Bools, counts: Ints, names: Texts | None) -> list[Message]:
    too_small = known & (sizes < counts)
    if too_small.any():
        raise InputError(
            msg(
                "The population size is smaller than the sample in these areas: {areas}. Give it "
                "in the units that were surveyed (such as persons, not thousands).",
                areas=named(too_small, names),
            )
        )
    unknown = ~known & (counts > 0)
    if not unknown.any():
        return []
    return [
        msg(
            "Sampled areas without a population size above zero: {count} ({areas}). They got the "
            "mean of their sample instead.",
            count=int(unknown.sum()),
            areas=named(unknown, names),
        )
    ]


def _weight_warnings(reached: float, population: float) -> Iterator[Message]:
    if not population / _SIZE_MISMATCH <= reached <= population * _SIZE_MISMATCH:
        yield msg(
            "The survey weights add up to {weights}, but the population sizes to {sizes}, so the "
            "estimates are probably off by that ratio. Check that both count the same units, or "
            "leave the population size out.",
            weights=reached,
            sizes=population,
        )


def _thin_sample_warnings(
    counts: Ints, variances: Floats, names: Texts | None
) -> Iterator[Message]:
    if (unsampled := counts == 0).any():
        yield msg(
            "Areas without a sample: {count} ({areas}). They get no direct estimate.",
            count=int(unsampled.sum()),
            areas=named(unsampled, names),
        )
    if (single := counts == 1).any():
        yield msg(
            "Areas with a single observation: {count} ({areas}). Their variance cannot be "
            "estimated, so they are marked as not publishable.",
            count=int(single.sum()),
            areas=named(single, names),
        )
    if (uniform := variances == 0).any():
        yield msg(
            "Areas whose variance is estimated at zero: {count} ({areas}). A small sample of "
            "equal values does not prove precision, so they are marked as not publishable.",
            count=int(uniform.sum()),
            areas=named(uniform, names),
        )
