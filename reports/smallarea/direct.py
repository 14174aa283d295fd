"""The report on direct estimates."""

from __future__ import annotations

import numpy as np

from ...core.messages import msg
from ...core.smallarea.direct import FEWEST_TO_PUBLISH, DirectEstimates
from ..blocks import Report, Table
from . import comparison

_SIZE_CLASSES = (0, 1, 2, 5, 10, 30, 100)


def direct_report(result: DirectEstimates, areas: comparison.Areas) -> Report:
    publishable = int(result.publishable(areas.max_cv).sum())
    finding = [
        msg(
            "The survey alone estimates “{field}” well enough to publish in {count} of {total} "
            "areas (a relative error of at most {limit}%).",
            field=areas.subject,
            count=publishable,
            total=len(result.values),
            limit=areas.max_cv,
        )
    ]
    if publishable < len(result.values):
        finding.append(
            msg(
                "For the others, run “Area-level model (Fay–Herriot EBLUP)” on this result. It "
                "borrows strength from other areas and from explanatory variables."
            )
        )
    estimators = [(msg("Direct estimate"), result)]
    blocks = [
        *comparison.maps(estimators, areas),
        *comparison.errors(estimators, areas.max_cv),
        *comparison.summary(estimators, areas.max_cv),
        _by_sample_size(result, areas.max_cv),
    ]
    return Report(msg("Direct estimates from a survey"), finding, blocks)


def _by_sample_size(result: DirectEstimates, max_cv: float) -> Table:
    classes = np.digitize(result.counts, _SIZE_CLASSES)
    rows = []
    for members in (classes == index for index in np.unique(classes)):
        low, high = result.counts[members].min(), result.counts[members].max()
        rows.append(
            [
                f"{low}" if low == high else f"{low}–{high}",
                int(members.sum()),
                int(result.publishable(max_cv)[members].sum()),
                round(comparison.median(result.cv[members]), 1),
            ]
        )
    headers = [
        msg("Sample size"),
        msg("Number of areas"),
        msg("Publishable areas"),
        msg("Median relative error (%)"),
    ]
    caption = msg(
        "In a very small sample the error is itself a rough estimate, so an area with fewer than "
        "{limit} observations is never publishable.",
        limit=FEWEST_TO_PUBLISH,
    )
    return Table(headers, rows, caption)
