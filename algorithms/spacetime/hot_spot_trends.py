"""Hot spots over time."""

from __future__ import annotations

from typing import Any

from ...core.messages import msg
from .. import parameters as p
from ..autocorrelation import inference
from ..base import Algorithm, Help
from .parameters import long_table, panel_options


class HotSpotsOverTime(Algorithm):
    ID = "hotspottrends"
    TITLE = msg("Hot spots over time")
    TAGS = ("emerging hot spots", "Getis", "Ord", "Gi*", "animation", "temporal")
    HELP = Help(
        when=msg(
            "Use it to see where hot and cold spots last, appear or fade from period to period. "
            "Analyse a rate or a density: raw counts mostly show where people live."
        ),
        adds=msg(
            "A copy of the table with each period's hot spots, ready for the temporal controller; "
            "a map of the units with their pattern over time; and a report."
        ),
        reading=msg(
            "Each period is compared with its own mean, so a rise that all units share makes no "
            "hot spot. The report gives the rule for each pattern. To step through the periods, "
            "open View › Panels › Temporal Controller."
        ),
    )

    def declare(self) -> list[Any]:
        return [
            *long_table(),
            p.field("FIELD", msg("Field to analyse")),
            *panel_options(keep_gaps=True),
            *inference.inference_parameters(),
            inference.population(),
            p.layer_output(msg("Hot spots by period")),
            p.table_output("PATTERNS", msg("Patterns over time"), by_default=True),
            p.report(),
            p.number_output("N_PATTERNS", msg("Number of units with a pattern")),
        ]
