"""Direct estimates: each area's mean from its own sample alone."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats, Ints, Texts
from ..messages import InputError, Message, msg
from ._naming import named
from .estimates import AreaEstimates

FEWEST_TO_PUBLISH = 5
_SIZE_MISMATCH = 1.25


@dataclass(frozen=True, eq=False)
class DirectEstimates(AreaEstimates):
    """An unsampled area has no value, and one with a single observation no variance."""

    counts: Ints
    warnings: tuple[Message, ...] = ()
    notes: tuple[Message, ...] = ()

    def publishable(self, max_cv: float) -> Bools:
        """Never for a handful of observations, whose estimated error is often small by chance."""
        return super().publishable(max_cv) & ~(self.counts < FEWEST_TO_PUBLISH)


def direct_estimates(
    values: Floats,
    areas: Ints,
    area_count: int,
    weights: Floats | None = None,
    sizes: Floats | None = None,
    names: Texts | None = None,
) -> DirectEstimates:
    """Means by area, which for 0/1 values are shares. `areas` holds each row's area, from 0.

    Hájek, without population `sizes`: Σwy/Σw, with variance n/(n − 1) · Σw²(y − ȳ)²/(Σw)².
    Horvitz–Thompson, with them: Σwy/N, with variance Σw(w − 1)y²/N².
    With sizes but no weights, the sample is simple random: ȳ, with variance (1 − n/N)s²/n.
    """
    values, areas = np.asarray(values, dtype=float), np.asarray(areas)
    survey_weights = np.ones(len(values)) if weights is None else np.asarray(weights, dtype=float)
    if not (np.isfinite(values) & np.isfinite(survey_weights) & (survey_weights > 0)).all():
        raise InputError(msg("Every sample row needs a value and a survey weight above zero."))
    counts = np.bincount(areas, minlength=area_count)
    means, variances = _hajek(values, areas, survey_weights, counts)
    warnings: list[Message] = []
    if sizes is not None:
        sizes = np.asarray(sizes, dtype=float)
        known = (sizes > 0) & (counts > 0)
        warnings += _check_sizes(sizes, known, counts, names)
        if weights is None:
            variances[known] *= 1 - counts[known] / sizes[known]
        else:
            w = survey_weights
            terms = (w * values, w * np.maximum(w - 1, 0) * values**2, w)
            total, spread, reached = (np.bincount(areas, t, area_count)[known] for t in terms)
            means[known], variances[known] = total / sizes[known], spread / sizes[known] ** 2
            warnings += _weight_warnings(reached.sum(), sizes[known].sum())
    variances[counts < 2] = np.nan
    warnings += _thin_sample_warnings(counts, variances, names)
    method = _method(weights is not None, sizes is not None)
    return DirectEstimates(means, variances, counts, tuple(warnings), (method,))


def _hajek(values: Floats, areas: Ints, weights: Floats, counts: Ints) -> tuple[Floats, Floats]:
    # Measuring from one of the area's own values makes the variance of equal values exactly zero.
    origin = np.full(len(counts), np.nan)
    origin[areas] = values
    offsets = values - origin[areas]
    shares = weights / np.bincount(areas, weights)[areas]
    shift = np.bincount(areas, shares * offsets, len(counts))
    squares = np.bincount(areas, (shares * (offsets - shift[areas])) ** 2, len(counts))
    return origin + shift, squares * counts / np.maximum(counts - 1, 1)


def _method(weighted: bool, sized: bool) -> Message:
    if not weighted:
        return msg("No survey weights were given, so each direct estimate is a plain sample mean.")
    if sized:
        return msg(
            "Each direct estimate is the weighted total divided by the area's population size "
            "(Horvitz–Thompson)."
        )
    return msg("Each direct estimate is the weighted mean of the area's sample (Hájek).")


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
