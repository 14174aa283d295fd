"""Tables and sentences about estimates, impacts and tests, whichever model they come from."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from ...core.messages import Message, msg
from ...core.regression.impacts import Impacts
from ...core.regression.inference import Estimates, Test
from ...core.regression.wording import TEST_TITLES
from ..blocks import PValue, Table, Text
from .model_sentences import LEVEL as LEVEL
from .model_sentences import impact_finding as impact_finding
from .model_sentences import impact_sentences as impact_sentences

_OWN_TERMS: dict[str, Text] = {"intercept": msg("Intercept"), "rho": "ρ", "lambda": "λ"}
_KINDS = {
    "direct": msg("Direct impact"),
    "indirect": msg("Indirect impact"),
    "total": msg("Total impact"),
}


def term_title(term: str) -> Text:
    return _OWN_TERMS.get(term, term)


def coefficient_table(estimates: Estimates, caption: Text = "") -> Table:
    statistic = "z" if np.isinf(estimates.degrees_of_freedom).all() else "t"
    headers: list[Text] = [
        msg("Term"),
        msg("Estimate"),
        msg("Standard error"),
        statistic,
        msg("p-value"),
    ]
    columns = (estimates.estimates, estimates.std_errors, estimates.statistics)
    rows = [
        [term_title(term), *numbers, _p(p_value)]
        for term, p_value, *numbers in zip(estimates.terms, estimates.p_values, *columns)
    ]
    return Table(headers, rows, caption, np.flatnonzero(estimates.p_values < LEVEL).tolist())


def impact_table(impacts: Impacts) -> Table:
    kinds = [(title, getattr(impacts, kind)) for kind, title in _KINDS.items()]
    by_kind = [
        [
            [title, value, error, msg("{low} to {high}", low=low, high=high), _p(p_value)]
            for value, error, (low, high), p_value in zip(
                kind.estimates, kind.std_errors, kind.intervals(), kind.p_values
            )
        ]
        for title, kind in kinds
    ]
    rows = [
        ["" if place else term, *cells]
        for term, *three in zip(impacts.terms, *by_kind)
        for place, cells in enumerate(three)
    ]
    headers: list[Text] = [
        msg("Term"),
        "",
        msg("Estimate"),
        msg("Standard error"),
        msg("95% interval"),
        msg("p-value"),
    ]
    caption = msg(
        "Averages for one more unit of a variable in one feature. The direct impact is on that "
        "feature, with what comes back through its neighbours. The indirect impact, or spillover, "
        "is summed over all other features."
    )
    if _is_curved(impacts):
        caption = msg("{caption} A variable with a square is taken at its mean.", caption=caption)
    return Table(headers, rows, caption)


def diagnostic_table(
    tests: Sequence[Test], titles: Mapping[str, tuple[Text, Text]] | None = None
) -> Table:
    """`titles` adds the title and the null hypothesis of tests that `TEST_TITLES` lacks."""
    known = {**TEST_TITLES, **(titles or {})}
    rows = []
    for test in tests:
        title, null = known.get(test.name, (test.name, ""))
        if test.term:
            title = msg("{test}: {term}", test=title, term=term_title(test.term))
        rows.append([title, null, test.statistic, test.df, _p(test.p_value)])
    headers = [
        msg("Test"),
        msg("Null hypothesis"),
        msg("Statistic"),
        msg("Degrees of freedom"),
        msg("p-value"),
    ]
    caption = msg("In the rows in bold, p is below 0.05: the data speak against the hypothesis.")
    return Table(headers, rows, caption, [row for row, t in enumerate(tests) if t.p_value < LEVEL])


def paper_table(fits: Mapping[Any, Any], impacts: Mapping[Any, Impacts], note: Text = "") -> Table:
    """Fits of a cross-section or a panel side by side, as journals print them.

    The keys head the columns. Impacts are left out if no model has a spillover, since they then
    repeat the coefficients.
    """
    rows = _estimate_rows(list(fits.values()))
    effects = [impacts.get(key) for key in fits]
    strong = []
    caption = msg("Standard errors in brackets. * p < 0.05, ** p < 0.01, *** p < 0.001.")
    if any(each.indirect.std_errors.any() or _is_curved(each) for each in impacts.values()):
        for kind, heading in _KINDS.items():
            strong.append(len(rows))
            rows.append([heading, *[""] * len(fits)])
            rows += _estimate_rows([getattr(each, kind, None) for each in effects])
    if any(map(_is_curved, impacts.values())):
        caption = msg("{caption} A variable with a square is taken at its mean.", caption=caption)
    rows.append([msg("Observations"), *(fit.residuals.size for fit in fits.values())])
    for title, name, form in (
        (msg("Log-likelihood"), "log_likelihood", two_decimals),
        ("AIC", "aic", two_decimals),
        (msg("R² or pseudo-R²"), "pseudo_r2", float),
    ):
        values = [getattr(fit, name) for fit in fits.values()]
        if np.isfinite(values).any():
            rows.append([title, *map(form, values)])
    if note:
        caption = msg("{first} {second}", first=note, second=caption)
    return Table(["", *fits], rows, caption, strong, paper=True)


def _estimate_rows(columns: Sequence[Estimates | None]) -> list[list[Any]]:
    """Two rows for each term: its estimates, and their standard errors."""
    widest = sorted((column.terms for column in columns if column), key=len, reverse=True)
    terms = dict.fromkeys(term for some in widest for term in some)
    rows: list[list[Any]] = []
    for term in sorted(terms, key=lambda term: (term == "lambda", term == "rho")):
        values, errors = zip(*(_starred(column, term) for column in columns))
        rows += [[term_title(term), *values], ["", *errors]]
    return rows


def _is_curved(impacts: Impacts) -> bool:
    return any(reading.form.square for reading in impacts.readings)


def two_decimals(value: float) -> Message:
    """For likelihoods and criteria, where differences matter however large the value is."""
    return msg("{value:.2f}", value=value)


def _starred(estimates: Estimates | None, term: str) -> tuple[Text, Text]:
    """Empty where the model lacks the term, or fixes it at zero."""
    if not estimates or term not in estimates.terms or estimates.std_error(term) == 0:
        return "", ""
    stars = "*" * sum(estimates.p_value(term) < level for level in (0.05, 0.01, 0.001))
    return (
        msg("{value}{stars}", value=estimates[term], stars=stars),
        msg("({value})", value=estimates.std_error(term)),
    )


def _p(value: float) -> PValue | None:
    return None if math.isnan(value) else PValue(float(value))
