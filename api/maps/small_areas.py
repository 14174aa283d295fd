"""The fields and the map of small-area estimates."""

from __future__ import annotations

import numpy as np

from ...core.arrays import Ints
from ...core.messages import Message, msg
from ...core.smallarea.direct import DirectEstimates
from ...core.smallarea.eblup import ModelEstimates
from ...core.smallarea.estimates import AreaEstimates
from ..columns import Column
from .conditions import Where
from .styles import Look, Rule, Style, ranges, sequential

_HATCH = "#f4511e"  # Shows on the lightest class and on the darkest.
_ERROR_COLOURS = ("#1a9850", "#a6d96a", "#fdae61", "#d73027")


def count_column(counts: Ints) -> Column:
    return Column("n_sample", counts, msg("Sample size"))


def direct_output(direct: DirectEstimates, field: str, max_cv: float) -> tuple[list[Column], Look]:
    columns = [
        Column("direct", direct.values, msg("Direct estimate")),
        Column("direct_var", direct.mse, msg("Variance of the direct estimate")),
        Column("direct_cv", direct.cv, msg("Relative error of the direct estimate (%)")),
        _verdicts("direct_pub", msg("Direct estimate is publishable"), direct, max_cv),
    ]
    if direct.clusters is not None:
        columns.append(Column("n_cluster", direct.clusters, msg("Clusters in the sample")))
    if direct.variance_factors is not None:
        alias = msg("Small-sample factor of the variance")
        columns.append(Column("var_factor", direct.variance_factors, alias))
    if direct.hajek is not None:
        columns += [
            Column("hajek", direct.hajek.values, msg("Weighted mean (Hájek)")),
            Column("hajek_var", direct.hajek.mse, msg("Variance of the weighted mean")),
        ]
    title = msg("Direct estimate of {field}", field=field)
    return columns, _look(title, direct, max_cv, "direct", "direct_cv", "direct_pub")


def eblup_output(model: ModelEstimates, title: Message, max_cv: float) -> tuple[list[Column], Look]:
    columns = [
        Column("eblup", model.values, msg("Model estimate (EBLUP)")),
        Column("mse", model.mse, msg("Mean squared error")),
        Column("cv", model.cv, msg("Relative error (%)")),
        Column("gamma", model.gamma, msg("Weight of the area's own sample")),
        _verdicts("publish", msg("Model estimate is publishable"), model, max_cv),
    ]
    return columns, _look(title, model, max_cv, "eblup", "cv", "publish")


def _verdicts(name: str, alias: Message, estimates: AreaEstimates, max_cv: float) -> Column:
    cases = [estimates.publishable(max_cv), estimates.unpublishable(max_cv)]
    return Column(name, np.select(cases, ["YES", "NO"], "NODATA"), alias, is_class=True)


def _look(
    title: Message, estimates: AreaEstimates, max_cv: float, value: str, error: str, verdict: str
) -> Look:
    caution = msg("Not publishable: relative error over {limit}% or unknown", limit=max_cv)
    hatching = Rule(Where(verdict, "=", "NO"), caution, _HATCH, "hatch")
    levels = sequential(title, value, estimates.values).rules
    errors = ranges(error, [max_cv / 2, max_cv, max_cv * 1.5], _ERROR_COLOURS)
    styles = [
        Style(title, rules=(*levels, hatching)),
        Style(msg("Relative error (%)"), rules=errors),
    ]
    return Look(title, styles)
