"""The report on direct estimates."""

from __future__ import annotations

import numpy as np

from ...core.messages import msg
from ...core.smallarea.direct import FEWEST_TO_PUBLISH, DirectEstimates
from ..blocks import Report, Table
from . import comparison

_SIZE_CLASSES = (0, 1, 2, 5, 10, 30, 100)
_FEW_CLUSTERS = 10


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
    if result.clusters is None:
        finding.append(comparison.no_clusters())
    elif (result.clusters[result.publishable(areas.max_cv)] < _FEW_CLUSTERS).any():
        finding.append(
            msg(
                "The errors allow for the survey's clusters, but are rough and often too small in "
                "areas with fewer than {limit} of them.",
                limit=_FEW_CLUSTERS,
            )
        )
    else:
        finding.append(msg("The errors allow for the survey's clusters."))
    if publishable < len(result.values):
        finding.append(
            msg("For the other areas, run “Area-level model (Fay–Herriot EBLUP)” on this result.")
        )
    estimators = [(msg("Direct estimate"), result)]
    blocks = [
        *comparison.maps(estimators, areas),
        *comparison.errors(estimators, areas.max_cv),
        *comparison.summary(estimators, areas.max_cv),
        _by_sample_size(result, areas.max_cv),
    ]
    return Report(msg("Direct estimate of {field}", field=areas.subject), finding, blocks)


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
        "{limit} observations, or clusters if there are any, is never publishable.",
        limit=FEWEST_TO_PUBLISH,
    )
    return Table(headers, rows, caption)
