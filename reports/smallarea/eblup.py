"""The report on a small-area model, which compares it with the direct estimates."""

from __future__ import annotations

import math

from ...core.messages import Message, msg
from ...core.smallarea.eblup import Eblup
from ..blocks import Block, Heading, Paragraph, Plot, Report, Table
from ..plots import INK, label, new_figure
from ..regression.elimination import dropped_terms
from ..regression.model_tables import LEVEL, coefficient_table
from . import comparison


def eblup_report(result: Eblup, areas: comparison.Areas, decay: bool, unclustered: bool) -> Report:
    """`unclustered` says that the errors are known to ignore any clusters of the survey."""
    estimators = [(msg("Direct estimate"), result.direct), (msg("EBLUP"), result.independent)]
    if result.spatial is not None:
        estimators.append((msg("Spatial EBLUP"), result.spatial))
    blocks: list[Block] = [
        Heading(msg("The estimators compared")),
        *comparison.maps(estimators, areas),
        *comparison.summary(estimators, areas.max_cv),
        *comparison.errors(estimators, areas.max_cv),
        _shrinkage(result),
        Heading(msg("The fitted model")),
        coefficient_table(result.model.coefficients),
        _variances(result, decay),
        Paragraph(
            msg(
                "The errors hold on average over areas, and only if the model describes them well. "
                "The coefficients serve prediction and do not show causes."
            )
        ),
    ]
    if result.dropped is not None:
        blocks += [
            Heading(msg("Selection of explanatory variables")),
            dropped_terms(result.dropped),
        ]
    title = msg("Small-area estimates")
    if not isinstance(areas.subject, Message):
        title = msg("Small-area estimates of {field}", field=areas.subject)
    return Report(title, _finding(result, areas, unclustered), blocks)


def _finding(result: Eblup, areas: comparison.Areas, unclustered: bool) -> list[Message]:
    model, direct = result.model, result.direct
    if model.area_variance == 0:
        return [
            msg(
                "None of the model's estimates should be published as an area's own figure: the "
                "survey shows no differences between areas beyond what sampling error and any "
                "explanatory variables account for."
            ),
            msg(
                "Either the sample is too thin to show them, or its errors are overstated, or "
                "there are none."
            ),
        ]
    finding = [
        msg(
            "The model's estimates are precise enough to publish in {count} of {total} areas (a "
            "relative error of at most {limit}%); the direct estimates are so in {direct}.",
            count=int(model.publishable(areas.max_cv).sum()),
            total=len(model.values),
            limit=areas.max_cv,
            direct=int(direct.publishable(areas.max_cv).sum()),
        )
    ]
    if unclustered:
        finding.append(comparison.no_clusters())
    if result.spatial is None or not unclustered:
        finding.append(
            msg(
                "The model's error is smaller than the direct estimate's in {share:.0%} of the "
                "areas that have both.",
                share=comparison.share_better(model, direct),
            )
        )
    if result.spatial is None:
        return finding
    p_value = result.spatial_test.p_value
    if p_value < LEVEL:
        verdict = msg(
            "The area effects are spatially correlated (p {p:p}), so the spatial model fits better "
            "than the one with independent effects.",
            p=p_value,
        )
    else:
        verdict = msg(
            "There is no clear sign that the area effects are spatially correlated (p {p:p}), so "
            "the model with independent effects serves as well.",
            p=p_value,
        )
    return [*finding, verdict]


def _shrinkage(result: Eblup) -> Plot:
    direct, model = result.direct.values[result.sampled], result.model.values[result.sampled]
    figure, axes = new_figure(size=(5.0, 4.4))
    colour = comparison.COLOURS[1 if result.spatial is None else 2]
    axes.plot(direct, model, ".", color=colour, ms=comparison.dot_size(len(direct)))
    ends = [direct.min(), direct.max()]
    axes.plot(ends, ends, color=INK, lw=0.8)
    axes.set(xlabel=label(msg("Direct estimate")), ylabel=label(msg("Model estimate (EBLUP)")))
    caption = msg(
        "Each dot is a sampled area; on the line the two estimates agree. The model pulls extreme "
        "values in, so a flatter cloud is normal. A curved one suggests that the model is wrong."
    )
    return Plot(figure, caption)


def _variances(result: Eblup, decay: bool) -> Table:
    models = [result.independent, *([] if result.spatial is None else [result.spatial])]
    rows = [[msg("Variance of the area effects"), *(model.area_variance for model in models)]]
    if not math.isnan(result.model.unit_variance):
        rows.append([msg("Variance within areas"), *(model.unit_variance for model in models)])
    if result.spatial is None:
        return Table([msg("Parameter (REML)"), msg("EBLUP")], rows)
    if decay:
        name = msg("Range α of the area effects (km)")
        caption = msg(
            "The effects of two areas α apart have a correlation of 0.27, and at 3α of 0.05."
        )
    else:
        name = msg("Spatial parameter ρ of the area effects")
        caption = msg(
            "A positive ρ means that neighbours have similar effects. The spatial model's variance "
            "is that of the part of an effect that does not come from the neighbours."
        )
    rows += [
        [name, None, result.spatial.dependence],
        [msg("Its standard error"), None, result.spatial.dependence_error],
        [msg("Likelihood ratio against independent effects"), None, result.spatial_test.statistic],
    ]
    return Table([msg("Parameter (REML)"), msg("EBLUP"), msg("Spatial EBLUP")], rows, caption)
