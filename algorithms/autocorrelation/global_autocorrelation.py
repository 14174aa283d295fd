"""Global autocorrelation."""

from __future__ import annotations

from typing import Any

from ...core.messages import msg
from .. import parameters as p
from ..base import Algorithm, Help
from . import inference


class GlobalStatistics(Algorithm):
    ID = "globalautocorrelation"
    TITLE = msg("Global autocorrelation (Moran's I)")
    TAGS = ("Moran", "Geary", "Getis", "Ord", "gamma", "scatterplot", "clustering")
    HELP = Help(
        when=msg(
            "Use it to test whether, over the whole map, neighbours have more similar values than "
            "chance would give them. It is the usual first step."
        ),
        adds=msg(
            "A report with Moran's I, Geary's C, Getis–Ord G, gamma and the Moran scatterplot. On "
            "request, the statistics as a table, and a map of the scatterplot's quadrants."
        ),
        reading=msg(
            "Moran's I is near zero for a random map, positive when neighbours are alike, and "
            "negative when they differ. A small p-value says that the pattern is unlikely to be "
            "chance. The quadrant map is not a test: use “Local Moran clusters (LISA)” to find "
            "where the clusters are."
        ),
    )

    def declare(self) -> list[Any]:
        permutations = p.integer("PERMUTATIONS", msg("Permutations (0 is automatic)"), 0)
        return [
            p.source(),
            p.field("FIELD", msg("Field to analyse")),
            *p.weights_options(),
            p.advanced(p.alpha()),
            p.advanced(permutations),
            p.seed(),
            inference.population(),
            p.table_output("STATISTICS", msg("Global statistics")),
            p.layer_output(msg("Moran quadrants (untested)"), optional=True),
            p.report(),
            p.number_output("MORAN_I", msg("Moran's I")),
            p.number_output("MORAN_P", msg("p-value of Moran's I (normal approximation)")),
            p.number_output("MORAN_P_PERM", msg("p-value of Moran's I (permutation)")),
        ]
