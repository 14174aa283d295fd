"""Join counts."""

from __future__ import annotations

from typing import Any

from ...core.messages import msg
from .. import parameters as p
from ..base import Algorithm, Help
from . import inference


class JoinCounts(Algorithm):
    ID = "joincounts"
    TITLE = msg("Join counts (categories)")
    TAGS = ("join count", "binary", "category", "cluster", "BB")
    HELP = Help(
        when=msg(
            "Use it for a yes/no field or a category, such as the winning party, to see whether "
            "and where its features lie together."
        ),
        adds=msg(
            "A copy of the layer with the number of neighbours in the category (jc_count), its "
            "p-values and class (jc_class), a table of the whole map's counts, and a report."
        ),
        reading=msg(
            "More pairs within the category (BB) than expected mean that it clusters. On the map, "
            "red features have unusually many neighbours of their own kind. A common category can "
            "pass the local test only under weights with many neighbours."
        ),
    )

    def declare(self) -> list[Any]:
        return [
            p.source(),
            p.field("FIELD", msg("Field to analyse")),
            p.text("CATEGORY", msg("Category (empty for a field of 0 and 1)")),
            p.weights(),
            p.advanced(p.id_field()),
            *inference.inference_parameters(source=False),
            inference.alternative(msg("Among its own kind"), msg("Apart from its own kind")),
            p.layer_output(msg("Join counts (categories)")),
            p.table_output("STATISTICS", msg("Pairs of neighbours")),
            p.report(),
            *inference.significance_outputs(),
        ]
