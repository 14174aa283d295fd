"""What a user must know about a fitted small-area model."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from scipy import special

from ..arrays import Texts
from ..messages import Message, msg, plural
from ._naming import named
from ._prediction import Prediction
from ._reml import Fit
from .eblup import Eblup

_FEW_AREAS = 10
_FALSE_ALARMS = 0.01  # The chance that a well-behaved data set has any area named as outlying.


def no_decay() -> Message:
    return msg(
        "The area effects show no correlation that fades with distance, so the results are those "
        "of the model with independent effects."
    )


def spatial_warnings(fit: Fit, prediction: Prediction, span: float) -> Iterator[Message]:
    """`span` is the width of the spatial parameter's whole range."""
    if fit.at_edge:
        yield msg(
            "The spatial parameter ended at the edge of its range, so the errors treat it as known "
            "and may be too small. Compare the result with independent effects, and look for a "
            "missing explanatory variable."
        )
    elif not 2 * special.ndtri(0.975) * prediction.phi_error < span:  # Or there is no error.
        yield msg(
            "The sample says almost nothing about the spatial parameter: any value in its range "
            "would fit about as well. Do not quote it, and prefer independent area effects."
        )


def model_warnings(result: Eblup, prediction: Prediction, names: Texts | None) -> Iterator[Message]:
    model, direct = result.model, result.direct.values[result.sampled]
    if model.area_variance == 0:
        yield msg(
            "The variance of the area effects is estimated at zero, so each estimate is the "
            "regression's prediction alone, and none is marked as publishable. The errors allow "
            "for differences too small for this sample to detect. Check that the sampling "
            "variances are not overstated, or use larger areas."
        )
    if len(direct) < _FEW_AREAS:
        yield msg(
            "The number of sampled areas is only {count}, so the errors are rough approximations.",
            count=len(direct),
        )
    outlying = np.abs(prediction.outlyingness) > -special.ndtri(_FALSE_ALARMS / 2 / len(direct))
    if outlying.any():
        yield msg(
            "Areas whose sample lies much further from the model than its errors allow: {count} "
            "({areas}). Their estimates may be biased; check their data and their variances.",
            count=int(outlying.sum()),
            areas=named(outlying, names),
        )
    if direct.min() >= 0:
        impossible = (model.values < 0) | ((model.values > 1) & (direct.max() <= 1))
        if impossible.any():
            yield msg(
                "Areas whose estimate is below 0, or for a share above 1, though no direct "
                "estimate is: {count} ({areas}). The model is linear and knows no bounds, so the "
                "values were left as they are.",
                count=int(impossible.sum()),
                areas=named(impossible, names),
            )


def model_notes(result: Eblup) -> Iterator[Message]:
    if unsampled := len(result.model.values) - len(result.sampled):
        yield plural(
            "{n} area has no sample, so its estimate rests on the model alone.",
            "{n} areas have no sample, so their estimates rest on the model alone.",
            unsampled,
        )
    if result.dropped:
        yield msg(
            "These variables were dropped as not significant: {fields}. The errors and p-values do "
            "not allow for that choice.",
            fields=[entry.term for entry in result.dropped],
        )
