"""The report on the aggregation effect."""

from __future__ import annotations

from collections.abc import Sequence

from ...core.messages import Message, msg
from ...core.regression.aggregation import AggregationEffect, describe_level
from ...core.regression.fit import Fit
from ...core.regression.impacts import impacts
from ..blocks import Block, Heading, Paragraph, Report, Table, Text
from ..plots import BLUE, ORANGE
from .model_tables import LEVEL, paper_table
from .slope_plot import slope_plot

_FEW_GROUPS = 30


def aggregation_report(result: AggregationEffect, size_field: str) -> Report:
    """`size_field` names the field that weighted the means, if any did."""
    fits = [
        (
            describe_level(fit.level, fit.weights),
            fit.model.final,
            BLUE if fit.level == "units" else ORANGE,
        )
        for fit in result.fits
    ]
    units, groups = fits[0][1], fits[1][1]
    terms = result.fits[0].model.naive.regressors.terms
    method = msg(
        "Each model is a quasi-congruent one in which ρ and the slopes are never dropped. The "
        "economic weights are the inverse of a distance computed at each level from: {fields}. "
        "Both levels come from the same data, so their differences are described, not tested.",
        fields=list(result.economic),
    )
    blocks: list[Block] = [
        slope_plot(fits, ["rho", *terms]),
        Heading(msg("The four models")),
        paper_table(
            {title: fit for title, fit, _ in fits},
            {title: impacts(each.model.full) for (title, _, _), each in zip(fits, result.fits)},
            msg("The impacts are those of the full models, before any term was dropped."),
        ),
        Paragraph(method),
        Heading(msg("The variables at each level")),
        _variables(result, [title for title, _, _ in fits], size_field),
        Heading(msg("How the terms were chosen")),
        _selection(result),
    ]
    finding = [
        _slopes(terms, units, groups),
        msg(
            "When the units ({units}) are merged by “{field}” into groups ({groups}), the spatial "
            "dependence ρ goes from {before:.2f} to {after:.2f} under contiguity.",
            units=units.n,
            field=result.grouping.field,
            groups=groups.n,
            before=units.rho,
            after=groups.rho,
        ),
    ]
    if groups.n < _FEW_GROUPS:
        finding.append(
            msg("With so few groups their estimates are rough, and ρ tends to come out too low.")
        )
    return Report(msg("Aggregation effect on {field}", field=units.dependent), finding, blocks)


def _slopes(terms: Sequence[str], units: Fit, groups: Fit) -> Message:
    """The slope that moves most, in standard errors of the groups' estimate."""
    term = max(terms, key=lambda term: abs(units[term] - groups[term]) / groups.std_error(term))
    # The largest of several shifts needs a wider interval.
    low, high = groups.intervals(1 - LEVEL / len(terms))[groups.terms.index(term)]
    values = {"term": term, "before": units[term], "after": groups[term]}
    if low <= units[term] <= high:
        return msg(
            "Merging changes no slope clearly: that of “{term}” goes from {before:.3g} to "
            "{after:.3g}, which is within the uncertainty of the groups' estimate.",
            **values,
        )
    return msg(
        "Merging changes the slope of “{term}” from {before:.3g} to {after:.3g}, so a result for "
        "one level must not be quoted for the other.",
        **values,
    )


def _selection(result: AggregationEffect) -> Table:
    rows = [
        [
            describe_level(entry.level, entry.weights),
            entry.model.degree,
            [
                msg("{term} (p {p:p})", term=step.term, p=step.p_value)
                for step in entry.model.elimination.dropped
            ]
            or None,
        ]
        for entry in result.fits
    ]
    headers = [
        msg("Model"),
        msg("Degree of the trend in the full model"),
        msg("Dropped terms, in order"),
    ]
    return Table(headers, rows)


def _variables(result: AggregationEffect, titles: list[Message], size_field: str) -> Table:
    grouping = result.grouping

    def rule(name: str) -> Text:
        if name in grouping.summed:
            return msg("sum of the units")
        if size_field and name not in grouping.unweighted:
            return msg("mean weighted by {field}", field=size_field)
        return msg("mean of the units")

    rows = [
        [name, rule(name), *(round(entry.moran[name], 3) for entry in result.fits)]
        for name in result.fits[0].moran
    ]
    caption = msg(
        "Moran's I of each variable. Aggregation tends to overstate a slope when the dependent "
        "variable is more autocorrelated than the explanatory one."
    )
    return Table([msg("Field"), msg("Merged as"), *titles], rows, caption)
