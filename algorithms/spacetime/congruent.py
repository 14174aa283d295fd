"""Congruent space-time regression."""

from __future__ import annotations

from typing import Any

from ...core.messages import msg
from .. import parameters as p
from ..base import Algorithm, Help
from . import model_parameters as m
from .parameters import long_table, panel_options


class Congruent(Algorithm):
    ID = "congruent"
    TITLE = msg("Congruent space-time regression")
    TAGS = ("Szulc", "spurious regression", "dynamic", "STAR", "time series")
    HELP = Help(
        when=msg(
            "Use it to learn whether variables really move together, or only seem to because each "
            "has a trend, seasons and a memory of its own past."
        ),
        adds=msg(
            "A report on all six stages, with the result beside two simpler regressions; the "
            "coefficients; and a copy of the table with fitted values and residuals."
        ),
        reading=msg(
            "The slope of an explanatory variable is the change that goes with one more unit of "
            "it in the same period, given the past. If the naive regression finds a link and this "
            "model does not, shared trends or persistence can account for it."
        ),
    )

    def declare(self) -> list[Any]:
        return [
            *long_table(),
            p.field("DEPENDENT", msg("Dependent variable")),
            p.field("EXPLANATORY", msg("Explanatory variables"), multiple=True),
            m.season_length(),
            *m.max_orders(),
            *panel_options(standardise=False),
            m.max_degree(),
            *m.test_options(),
            p.layer_output(msg("Congruent model")),
            p.table_output("COEFFICIENTS", msg("Coefficients")),
            p.table_output("STAGES", msg("Coefficients of every stage")),
            p.report(),
            m.degree_used(),
            p.number_output("CHECK_P", msg("p-value of the residual check")),
        ]
