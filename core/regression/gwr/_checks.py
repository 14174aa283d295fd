"""What GWR refuses, and what it warns of."""

from __future__ import annotations

import math

import numpy as np
import pandas as pd

from ...arrays import Bools, Floats
from ...checks import check_full_rank, check_rows, check_variable, is_constant
from ...geometry import Shapes
from ...messages import InputError, Message, examples, msg, plural
from ...tables.design import Design
from ._fit import GwrFit
from ._windows import Kernel

MAX_TERMS = 50
MAX_PAIRS = 2_500_000_000  # Per bandwidth of a search; it bounds time, not memory.
HIGH_INFLATION = 10
MAX_MULTISCALE_FEATURES = 25_000
MAX_MULTISCALE_TERMS = 15
FEWEST_MULTISCALE_NEIGHBOURS = 10


def check_model(y: Floats, dependent: str, design: Design, shapes: Shapes) -> None:
    if not design.terms:
        raise InputError(msg("Choose at least one explanatory variable."))
    if len(design.terms) > MAX_TERMS:
        raise InputError(
            msg(
                "The number of terms in the model is {count}, and GWR takes at most {limit}. Use "
                "fewer variables or categories.",
                count=len(design.terms),
                limit=MAX_TERMS,
            )
        )
    check_rows(len(y), len(design.terms) + 6, [dependent, *dict.fromkeys(design.fields)])
    check_variable(y, dependent)
    check_full_rank(design.columns, design.terms)
    if all(map(is_constant, shapes.points.T)):
        raise InputError(
            msg(
                "All features lie at the same place, so there are no local windows to compare. "
                "Check the layer's geometry."
            )
        )


def check_multiscale(n: int, design: Design, dependent: str) -> None:
    check_rows(n, 2 * FEWEST_MULTISCALE_NEIGHBOURS, [dependent, *dict.fromkeys(design.fields)])
    if n > MAX_MULTISCALE_FEATURES or len(design.terms) > MAX_MULTISCALE_TERMS:
        raise InputError(
            msg(
                "Multiscale GWR is limited in features ({most_features}) and in terms "
                "({most_terms}), and this model has {features} and {terms}. Use fewer, or turn "
                "multiscale off.",
                most_features=MAX_MULTISCALE_FEATURES,
                most_terms=MAX_MULTISCALE_TERMS,
                features=n,
                terms=len(design.terms),
            )
        )


def fewest_neighbours(kernel: Kernel, terms: int) -> int:
    """A bisquare window needs more features than terms, and gives its last one no weight."""
    return terms + 2 if kernel == Kernel.BISQUARE else 2


def check_bandwidth(bandwidth: float, adaptive: bool, kernel: Kernel, n: int, terms: int) -> None:
    if not 0 <= bandwidth < math.inf:
        raise ValueError(f"expected a finite bandwidth of 0 or more, got {bandwidth}")
    fewest = fewest_neighbours(kernel, terms)
    if bandwidth and adaptive and (bandwidth % 1 or not fewest <= bandwidth <= n):
        raise InputError(
            msg(
                "An adaptive bandwidth is a whole number of features, here from {low} to {high}, "
                "but {value:.12g} was given. Enter 0 to search for it, or turn the adaptive "
                "bandwidth off to give a distance in metres.",
                low=fewest,
                high=n,
                value=bandwidth,
            )
        )
    if not bandwidth and kernel != Kernel.BISQUARE and n * n > MAX_PAIRS:
        raise InputError(
            msg(
                "This kernel weighs every pair of features, so its bandwidth search is limited "
                "by their number: the limit is {limit}, and the layer has {count}. Use the "
                "bisquare kernel, or enter a bandwidth.",
                limit=math.isqrt(MAX_PAIRS),
                count=n,
            )
        )


def check_freedom(aicc: float) -> None:
    if aicc == math.inf:
        raise InputError(
            msg(
                "With this bandwidth, the windows hold too few features to estimate anything. "
                "Enter a larger one (a fixed bandwidth is in metres), or 0 to search for it."
            )
        )


def check_not_exact(squares: float, n: int, dependent: str) -> None:
    """`squares` is the residual sum of squares, in units of the variable's typical spread."""
    if squares < 1e-20 * n:
        raise InputError(
            msg(
                "The model fits “{field}” exactly, so there is no error to test against. Check "
                "that it is not among the explanatory variables or computed from them, and that "
                "no features are duplicated.",
                field=dependent,
            )
        )


def repeat_warnings(values: Floats, points: Floats) -> list[Message]:
    repeats = int(pd.DataFrame(np.hstack([points, values])).duplicated().sum())
    if not repeats:
        return []
    return [
        plural(
            "{n} feature repeats another's place and values. Copies predict each other, which "
            "narrows the bandwidth and overstates significance. Delete them, unless they are "
            "separate observations.",
            "{n} features repeat another's place and values. Copies predict each other, which "
            "narrows the bandwidth and overstates significance. Delete them, unless they are "
            "separate observations.",
            repeats,
        )
    ]


def search_warnings(at_narrowest: bool, at_limit: bool) -> list[Message]:
    if at_narrowest:
        return [
            msg(
                "The search ended at the narrowest bandwidth, so each local model rests on very "
                "few features. A variable that changes from place to place may be missing from "
                "the model."
            )
        ]
    if at_limit:
        return [
            msg(
                "The search ended at the widest bandwidth that it tries on a layer of this size. "
                "A wider one, or a global regression, may fit better."
            )
        ]
    return []


def prediction_warnings(values: Floats) -> list[Message]:
    if not (missing := int(np.isnan(values).sum())):
        return []
    return [
        msg(
            "Some features get no prediction ({count}), because their windows hold no known "
            "feature like them. Use an adaptive bandwidth, or a wider one.",
            count=missing,
        )
    ]


def fit_warnings(fit: GwrFit, singular: Bools, multiscale: bool) -> list[Message]:
    def named(flags: Bools) -> list[str]:
        return examples(f"“{fit.terms[1 + index]}”" for index in np.flatnonzero(flags.any(axis=0)))

    warnings = []
    if singular.any() and multiscale:
        warnings.append(
            msg(
                "These terms are constant or collinear over whole areas: {terms}. Their "
                "coefficients there rest on features elsewhere, or on the intercept.",
                terms=named(singular),
            )
        )
    elif singular.any():
        warnings.append(
            plural(
                "In the window of {n} feature, these terms are constant or collinear: {terms}. "
                "The coefficients that cannot be estimated there are left empty; the others and "
                "the fitted values hold. Use a wider bandwidth, or leave those terms out.",
                "In the windows of {n} features, these terms are constant or collinear: {terms}. "
                "The coefficients that cannot be estimated there are left empty; the others and "
                "the fitted values hold. Use a wider bandwidth, or leave those terms out.",
                int(singular.any(axis=1).sum()),
                terms=named(singular),
            )
        )
    inflated = fit.inflation > HIGH_INFLATION
    if inflated.any():
        warnings.append(
            plural(
                "In the window of {n} feature, these terms are strongly correlated (VIF above "
                "{limit}): {terms}. Their coefficients are unstable there; see the field "
                "local_vif.",
                "In the windows of {n} features, these terms are strongly correlated (VIF above "
                "{limit}): {terms}. Their coefficients are unstable there; see the field "
                "local_vif.",
                int(inflated.any(axis=1).sum()),
                limit=HIGH_INFLATION,
                terms=named(inflated),
            )
        )
    if not (fit.radii.all() or multiscale):
        warnings.append(
            plural(
                "{n} feature shares its place with at least as many as the bandwidth counts. Its "
                "window holds all the features at that place, equally weighted, and no others.",
                "{n} features share their place with at least as many as the bandwidth counts. "
                "Each window holds all the features at that place, equally weighted, and no "
                "others.",
                int((fit.radii == 0).sum()),
            )
        )
    return warnings
