"""The report on a quasi-congruent model."""

from __future__ import annotations

from ...core.messages import Message, msg
from ...core.regression.analysis import Analysis
from ...core.regression.quasi_congruent import QuasiCongruent, Structure
from ..blocks import Block, Heading, Paragraph, PValue, Report, Table, Text
from ..plots import BLUE, GREY, INK
from .elimination import dropped_terms
from .model import check_blocks, impact_blocks
from .model_tables import coefficient_table, paper_table
from .slope_plot import slope_plot

_MAX_SENTENCES = 3


def quasi_congruent_report(result: QuasiCongruent, analysis: Analysis) -> Report:
    """`analysis` is that of the reduced model."""
    fits = [
        (msg("Ordinary regression"), result.naive, GREY),
        (msg("Full model"), result.full, INK),
        (msg("Final model"), result.reduced, BLUE),
    ]
    terms = result.naive.regressors.terms
    blocks: list[Block] = [
        *([slope_plot(fits, terms)] if terms else []),
        Heading(msg("Stage 1: each variable alone")),
        _structures(result),
        Heading(msg("Stage 2: the full model")),
        coefficient_table(
            result.full,
            msg(
                "The highest of those trends, the neighbours' outcome (ρ), and each variable with "
                "its spatial lag (W_). In the trend terms, x is the distance east and y north, "
                "both standardised."
            ),
        ),
        Heading(msg("Stage 3: elimination")),
        dropped_terms(result.elimination.dropped, {"rho": "ρ"}),
        Heading(msg("Stage 4: the final model")),
        coefficient_table(result.reduced),
        Paragraph(
            msg(
                "The terms were chosen on these same data, so the final p-values are too small "
                "and the intervals too narrow. For a test or an interval, quote the full model."
            )
        ),
        *impact_blocks(analysis),
        *check_blocks(analysis),
        Heading(msg("Table for a paper")),
        paper_table({title: fit for title, fit, _ in fits}),
    ]
    title = msg("Quasi-congruent model of {field}", field=result.full.dependent)
    return Report(title, _finding(result), blocks)


def _finding(result: QuasiCongruent) -> list[Message]:
    final, naive = result.reduced, result.naive
    kept = [term for term in naive.regressors.terms if term in final.terms]
    kept.sort(key=final.p_value)
    finding = [
        msg(
            "Once trends and neighbours are allowed for, the slope of “{field}” on “{term}” is "
            "{slope:.3g} (p {p:p}), where an ordinary regression gives {naive:.3g}.",
            field=final.dependent,
            term=term,
            slope=final[term],
            p=final.p_value(term),
            naive=naive[term],
        )
        for term in kept[:_MAX_SENTENCES]
    ]
    lagged = [term for term in final.regressors.variables if term not in kept]
    if lagged:
        finding.append(
            msg(
                "“{field}” is related to these only through their neighbours' values: {terms}.",
                field=final.dependent,
                terms=lagged,
            )
        )
    if gone := [term for term in naive.regressors.terms if term not in (*kept, *lagged)]:
        finding.append(
            msg(
                "With trends and neighbours in the model, these show no clear link with “{field}”: "
                "{terms}.",
                field=final.dependent,
                terms=gone,
            )
        )
    if final.regressors.variables and (final.model.has_rho or final.model.has_theta):
        finding.append(
            msg("For the size of an effect, with its spillover, quote the impacts below.")
        )
    return finding


def _structures(result: QuasiCongruent) -> Table:
    degrees = sorted({degree for entry in result.structures for degree in entry.p_values})[::-1]

    def row(entry: Structure) -> list[object]:
        tests = [PValue(entry.p_values[d]) if d in entry.p_values else None for d in degrees]
        fit = entry.fit
        dependence = (None, None) if fit is None else (fit.rho, PValue(fit.p_value("rho")))
        return [entry.variable, *tests, entry.degree, *dependence]

    headers: list[Text] = [
        msg("Field"),
        *(msg("p for degree {degree}", degree=degree) for degree in degrees),
        msg("Degree chosen"),
        "ρ",
        msg("p-value"),
    ]
    caption = msg(
        "Each variable as a polynomial trend plus SAR. From the highest degree down, the first "
        "whose terms are jointly significant at α = {alpha} is chosen.",
        alpha=result.alpha,
    )
    return Table(headers, [row(entry) for entry in result.structures], caption)
