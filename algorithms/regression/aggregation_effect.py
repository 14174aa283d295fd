"""The aggregation effect."""

from __future__ import annotations

from typing import Any

from ...core.messages import msg
from .. import parameters as p
from ..base import Algorithm, Help
from ._congruence import search_options
from ._parameters import robust


class Aggregation(Algorithm):
    ID = "aggregationeffect"
    TITLE = msg("Aggregation effect")
    TAGS = ("MAUP", "modifiable areal unit", "scale", "ecological fallacy", "dissolve", "Szulc")
    HELP = Help(
        when=msg(
            "Use it to see whether a relation changes when small units are merged into larger "
            "ones, such as counties into regions. It fits the quasi-congruent model at both "
            "levels, under contiguity and under economic distance."
        ),
        adds=msg(
            "A layer of the merged groups with their values and residuals, a table of the four "
            "models' coefficients, and a report that sets them side by side."
        ),
        reading=msg(
            "If a slope differs between the levels, a result for one must not be quoted for the "
            "other. The spatial dependence ρ tends to fall with aggregation. Sum counts and "
            "amounts; average rates, best weighted by their base, such as the population."
        ),
    )

    def declare(self) -> list[Any]:
        def fields(name: str, label: Any) -> Any:
            return p.field(name, label, multiple=True, optional=True)

        economic = msg("Fields for the economic distance (the explanatory ones, if none is chosen)")
        pairs = (msg("Between neighbours only"), msg("Between all pairs"))
        return [
            p.source(needs_geometry=True),
            p.field("DEPENDENT", msg("Dependent variable")),
            p.field("EXPLANATORY", msg("Explanatory variables"), multiple=True),
            p.field("GROUP_FIELD", msg("Field that says which units to merge")),
            fields("SUM_FIELDS", msg("Variables to sum (the others are averaged)")),
            p.field("WEIGHT_FIELD", msg("Field that weights the means"), optional=True),
            p.advanced(fields("MEAN_FIELDS", msg("Variables to average without those weights"))),
            p.advanced(fields("ECONOMIC_FIELDS", economic)),
            p.advanced(p.choice("ECONOMIC_PAIRS", msg("Economic distance"), pairs)),
            p.advanced(
                p.number("DELTA", msg("Exponent of the economic distance (δ)"), 0.5, 0.01, 10)
            ),
            p.advanced(p.weights()),
            p.advanced(p.id_field()),
            *search_options(),
            p.layer_output(msg("Merged groups")),
            p.table_output("COMPARISON", msg("Coefficients at both levels")),
            p.report(),
            p.added(robust()),
        ]
