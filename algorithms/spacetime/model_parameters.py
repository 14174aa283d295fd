"""The parameters of the trend, STAR and congruent models."""

from __future__ import annotations

from typing import Any

from ...core.messages import msg
from .. import parameters as p

BY_TESTS = -1
MAX_DEGREE = 6
MAX_SPACE_ORDER = 10
MAX_TIME_LAGS = 24
MAX_SEASON_LENGTH = 60


def trend_degree() -> Any:
    return p.explained(
        p.integer(
            "TREND_DEGREE",
            msg("Trend degree (−1: chosen by tests)"),
            BY_TESTS,
            BY_TESTS,
            MAX_DEGREE,
        ),
        msg("0 is a constant, 1 a steady slope in space and time, and 2 or more can bend."),
    )


def season_length() -> Any:
    return p.explained(
        p.integer("SEASON_LENGTH", msg("Season length (0: no seasons)"), 0, 0, MAX_SEASON_LENGTH),
        msg("The number of periods in a cycle: 12 for months, 4 for quarters, 7 for days."),
    )


def max_degree() -> Any:
    return p.advanced(p.integer("MAX_DEGREE", msg("Highest trend degree to try"), 3, 0, MAX_DEGREE))


def max_orders() -> list[Any]:
    return [
        p.integer("MAX_SPACE_ORDER", msg("Highest spatial order to try"), 2, 0, MAX_SPACE_ORDER),
        p.integer("MAX_TIME_LAGS", msg("Longest time lag to try"), 3, 1, MAX_TIME_LAGS),
    ]


def test_options() -> list[Any]:
    classical = p.explained(
        p.flag("CLASSICAL_TESTS", msg("Choose the model by classical tests")),
        msg(
            "The textbook procedure. It takes residuals to be independent, and so picks too many "
            "terms for most regional data."
        ),
    )
    return [p.advanced(p.alpha()), p.advanced(classical)]


def degree_used() -> Any:
    return p.number_output("DEGREE_USED", msg("Trend degree used"))
