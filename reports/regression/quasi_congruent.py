"""The report on a quasi-congruent model."""

from __future__ import annotations

from dataclasses import replace

from ...core.messages import Message, examples, msg
from ...core.regression.analysis import Analysis
from ...core.regression.quasi_congruent import QuasiCongruent, Structure
from ..blocks import Block, Heading, Paragraph, PValue, Report, Table, Text
from ..plots import BLUE, GREY, INK
from .elimination import dropped_terms
from .model import check_blocks, impact_blocks
from .model_tables import LEVEL, coefficient_table, paper_table
from .slope_plot import slope_plot


def quasi_congruent_report(result: QuasiCongruent, analysis: Analysis) -> Report:
    """`analysis` holds the final model, and the impacts of the full one."""
    fits = [
        (msg("Ordinary regression"), result.naive, GREY),
        (msg("Full model"), result.full, INK),
        (msg("Final model"), result.final, BLUE),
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
        coefficient_table(result.final),
        Paragraph(
            msg(
                "The terms were chosen on these same data, and the standard errors are widened to "
                "allow for that, so a term that stayed may not be significant. The impacts are "
                "those of the full model."
            )
        ),
        *([Paragraph(_rough_rho())] if "rho" in result.final.terms else []),
        *impact_blocks(replace(analysis, fit=result.full)),
        *check_blocks(analysis),
        Heading(msg("Table for a paper")),
        paper_table({title: fit for title, fit, _ in fits}, {fits[1][0]: analysis.impacts}),
    ]
    title = msg("Quasi-congruent model of {field}", field=result.full.dependent)
    return Report(title, _finding(result), blocks)


def _finding(result: QuasiCongruent) -> list[Message]:
    final, naive, field = result.final, result.naive, result.final.dependent
    clear = [term for term in final.terms if final.p_value(term) < LEVEL]
    own = sorted((term for term in naive.regressors.terms if term in clear), key=final.p_value)
    lagged = {final.regressors.lag_of.get(term) for term in clear}
    others = [term for term in naive.regressors.terms if term not in own]
    finding = []
    if own:
        low, high = final.intervals()[final.terms.index(own[0])]
        finding.append(
            msg(
                "Once trends and neighbours are allowed for, the slope of “{field}” on “{term}” is "
                "{slope:.3g} (95% interval {low:.3g} to {high:.3g}), where an ordinary regression "
                "gives {naive:.3g}.",
                field=field,
                term=own[0],
                slope=final[own[0]],
                low=low,
                high=high,
                naive=naive[own[0]],
            )
        )
    if linked := [*own[1:], *(f"W_{term}" for term in others if term in lagged)]:
        finding.append(
            msg(
                "There is a clear link with these, where W_ marks the neighbours' values: {terms}.",
                terms=examples(linked),
            )
            if len(linked) > len(own[1:])
            else msg("There is also a clear link with: {terms}.", terms=examples(linked))
        )
    if gone := [term for term in others if term not in lagged]:
        finding.append(
            msg(
                "With trends and neighbours in the model, these show no clear link with “{field}”: "
                "{terms}.",
                field=field,
                terms=examples(gone),
            )
        )
    if len(gone) < len(naive.regressors.terms):
        finding.append(
            msg("For the size of an effect, with its spillover, quote the impacts below.")
        )
    if "rho" in final.terms:
        finding.append(_rough_rho())
    return finding[:3]


def _rough_rho() -> Message:
    return msg("The 95% interval of ρ is a little too narrow: read it as a 90% interval.")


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
