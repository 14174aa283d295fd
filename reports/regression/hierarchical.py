"""The report on a hierarchical model."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from ...core.messages import Message, examples, msg
from ...core.regression.hierarchical import FEW_LINKED_GROUPS, HierarchicalFit
from ...core.tables.design import Design
from ..blocks import Block, Heading, Paragraph, Plot, Report, Table, Text
from ..plots import BLUE, GREY, INK, RED, label, new_figure
from .model_plots import coefficient_plot, impact_plot
from .model_tables import (
    LEVEL,
    coefficient_table,
    diagnostic_table,
    impact_finding,
    impact_table,
    two_decimals,
)

_MOST_NAMED = 30
_MOST_DRAWN = 400
_TESTS: dict[str, tuple[Text, Text]] = {
    "lr_groups": (msg("Likelihood ratio test of group effects"), msg("The groups do not differ")),
    "lr_rho": (msg("Likelihood ratio test of dependence among features"), "ρ = 0"),
    "lr_lambda": (msg("Likelihood ratio test of dependence among groups"), "λ = 0"),
}


def hierarchical_report(fit: HierarchicalFit, dependent: str, design: Design) -> Report:
    finding = [_group_finding(fit, dependent), *_dependence_findings(fit)]
    has_rho = not math.isnan(fit.rho)
    if design.terms:
        finding.append(
            msg("For the size of an effect, with its spillover, quote the impacts below.")
            if has_rho
            else impact_finding(fit.impacts, dependent)
        )
    blocks: list[Block] = [Heading(msg("Group effects"))]
    blocks += [_effect_plot(fit)] if fit.group_variance else []
    blocks.append(_variance_table(fit))
    spreads = dict(zip(design.terms, design.columns.std(axis=0)))
    if has_rho and design.terms:
        blocks += [Heading(msg("Impacts")), Paragraph(impact_finding(fit.impacts, dependent))]
        blocks += [*impact_plot(fit.impacts, spreads, dependent), impact_table(fit.impacts)]
    blocks.append(Heading(msg("Coefficients")))
    blocks += [] if has_rho else coefficient_plot(fit.coefficients, spreads, dependent)
    method = msg(
        "Restricted maximum likelihood (REML), with Satterthwaite's degrees of freedom. For ρ and "
        "λ, the likelihood ratio tests below are the more reliable."
    )
    if fit.model == "HLM":
        method = msg(
            "Restricted maximum likelihood (REML), with Satterthwaite's degrees of freedom."
        )
    caution = msg(
        "The model assumes that the group effects are unrelated to the explanatory variables; if "
        "they are related, add each variable's group mean (in the field calculator, "
        'mean("variable", "group")). It describes association, not cause.'
    )
    blocks += [coefficient_table(fit.coefficients, method), Paragraph(caution)]
    blocks += [Heading(msg("Diagnostic tests")), diagnostic_table(fit.tests, _TESTS)]
    title = msg("Hierarchical model of {field} ({model})", field=dependent, model=fit.model)
    return Report(title, finding, blocks)


def _group_finding(fit: HierarchicalFit, dependent: str) -> Message:
    values = {
        "groups": fit.groups.field,
        "field": dependent,
        "share": fit.group_share,
        "p": fit.tests[0].p_value,
    }
    if fit.tests[0].p_value < LEVEL:
        return msg(
            "The groups of “{groups}” differ (p {p:p}): they hold {share:.0%} of the variation in "
            "“{field}” that the rest of the model leaves unexplained.",
            **values,
        )
    return msg(
        "The groups of “{groups}” do not differ clearly (p {p:p}): they hold {share:.0%} of the "
        "variation in “{field}” that the rest of the model leaves unexplained.",
        **values,
    )


def _dependence_findings(fit: HierarchicalFit) -> list[Message]:
    """One sentence for ρ and λ together, or none."""
    p_values = {test.name: test.p_value for test in fit.tests}
    clauses = []
    if not math.isnan(fit.rho):
        values: dict[str, Any] = {"value": fit.rho, "p": p_values["lr_rho"]}
        clauses.append(
            msg("clear among features (ρ = {value:.2f}, p {p:p})", **values)
            if values["p"] < LEVEL
            else msg("not clear among features (ρ = {value:.2f}, p {p:p})", **values)
        )
    if not math.isnan(fit.lambda_):
        values = {"value": fit.lambda_, "p": p_values["lr_lambda"]}
        clause = (
            msg("clear among groups (λ = {value:.2f}, p {p:p})", **values)
            if values["p"] < LEVEL
            else msg("not clear among groups (λ = {value:.2f}, p {p:p})", **values)
        )
        if len(fit.groups.labels) < FEW_LINKED_GROUPS:
            clause = msg(
                "{clause}, but the groups are too few to rely on λ, and the intervals of impacts "
                "and group effects are somewhat too narrow",
                clause=clause,
            )
        clauses.append(clause)
    if len(clauses) == 2:
        clauses = [msg("{first} and {second}", first=clauses[0], second=clauses[1])]
    return [msg("Dependence on neighbours is {verdict}.", verdict=clause) for clause in clauses]


def _variance_table(fit: HierarchicalFit) -> Table:
    sizes = fit.groups.sizes
    rows: list[list[Any]] = [
        [msg("Observations"), len(fit.residuals)],
        [msg("Number of groups"), len(sizes)],
        [msg("Features in the smallest group"), int(sizes.min())],
        [msg("Features in the largest group"), int(sizes.max())],
        [msg("Variance within groups"), fit.unit_variance],
        [msg("Variance between groups"), fit.group_variance],
        [msg("Groups' share of the unexplained variance (ICC)"), fit.group_share],
        [msg("Restricted log-likelihood"), two_decimals(fit.log_likelihood)],
    ]
    caption = msg(
        "With λ, the variance between groups is that of each group's own part, and the share also "
        "counts what groups pass on to each other."
    )
    return Table([msg("Measure"), msg("Value")], rows, "" if math.isnan(fit.lambda_) else caption)


def _effect_plot(fit: HierarchicalFit) -> Plot:
    count = len(fit.effects.terms)
    ranks = np.linspace(0, count - 1, min(count, _MOST_DRAWN)).round().astype(int)
    order = np.argsort(fit.effects.estimates)[ranks]
    low, high = fit.effects.intervals()[order].T
    colours = np.select([low > 0, high < 0], [RED, BLUE], GREY).tolist()
    named = count <= _MOST_NAMED
    figure, axes = new_figure(size=(7.0, 1.0 + 0.2 * count if named else 4.5))
    axes.axvline(0, color=INK, linewidth=0.6)
    axes.hlines(ranks + 1, low, high, color=colours, linewidth=1.4 if named else 0.8)
    axes.scatter(fit.effects.estimates[order], ranks + 1, c=colours, s=22 if named else 6)
    axes.set_xlabel(label(msg("Difference from the average group")))
    if named:
        axes.set_yticks(ranks + 1)
        axes.set_yticklabels([label(name) for name in examples(fit.groups.labels[order], count)])
    else:
        axes.set_ylabel(label(msg("Groups, from the lowest effect to the highest")))
    caption = msg(
        "Group effects with 95% intervals. Red groups lie clearly above the average group, and "
        "blue ones below it. The intervals are not corrected for the number of groups."
    )
    return Plot(figure, caption)
