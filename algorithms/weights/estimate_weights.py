"""Weights that the data choose."""

from __future__ import annotations

from typing import Any

from ...core.messages import msg
from .. import parameters as p
from ..base import Algorithm, Help
from ..regression import _parameters as regression
from . import parameters as shared

_SAR = 2


class EstimateWeights(Algorithm):
    ID = "estimateweights"
    TITLE = msg("Estimate weights from the data")
    TAGS = ("weights", "convex combination", "shares", "decay", "exponent", "maximum likelihood")
    HELP = Help(
        when=msg(
            "Use it when several ideas of neighbourhood are plausible, such as geography, trade "
            "and likeness: it finds the mix that suits a regression best. Without candidates, it "
            "finds how fast the weight falls with distance."
        ),
        adds=msg(
            "A weights file, a report, and tables of the shares and of the model's coefficients. "
            "An .npz file remembers the field that it was fitted to."
        ),
        reading=msg(
            "A share says how much of the dependence runs through that candidate; read it with "
            "its interval. Later tests of the same field under these weights are too optimistic, "
            "so quote the standard errors of this report."
        ),
    )

    def declare(self) -> list[Any]:
        model = regression.model()
        model.setDefaultValue(_SAR)
        k = p.explained(
            p.integer("K", msg("Neighbours within which the weight falls (0 chooses)"), 0),
            msg("Only without candidates. 0 takes all pairs up to 1,000 features, and else 30."),
        )
        label = msg("Candidate weights files (none, to estimate a distance decay)")
        return [
            p.source(),
            *regression.variables(),
            p.files("CANDIDATES", label, optional=True),
            model,
            p.advanced(p.id_field()),
            p.advanced(k),
            *(each for each in shared.builder_outputs() if each.name() == "OUTPUT"),
            p.table_output("SHARES", msg("Shares of the candidates"), by_default=True),
            p.table_output("COEFFICIENTS", msg("Coefficients")),
            p.report(),
            p.number_output("EXPONENT", msg("Decay exponent θ")),
        ]
