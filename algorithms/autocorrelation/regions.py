"""Regions."""

from __future__ import annotations

from typing import Any

from ...core.messages import msg
from .. import parameters as p
from ..base import Algorithm, Help


class Regions(Algorithm):
    ID = "regions"
    TITLE = msg("Regions of similar neighbours")
    TAGS = ("regionalisation", "regionalization", "zones", "Ward", "clustering", "regimes")
    HELP = Help(
        when=msg(
            "Use it to divide a map into connected regions whose features are alike in one field "
            "or several."
        ),
        adds=msg(
            "A copy of the layer with each feature's region (region), which a model can take as "
            "its regimes or groups, and a report."
        ),
        reading=msg(
            "Every field counts equally. Region 1 is the largest, and the report gives each "
            "region's means. An extreme value can become a region by itself; logarithms help."
        ),
    )

    def declare(self) -> list[Any]:
        return [
            p.source(),
            p.field("FIELDS", msg("Fields to be alike in"), multiple=True),
            p.integer("COUNT", msg("Number of regions (0 chooses it)"), 0, 0, 1000),
            p.weights(),
            p.advanced(p.id_field()),
            p.layer_output(msg("Regions")),
            p.report(),
            p.number_output("N_REGIONS", msg("Number of regions")),
        ]
