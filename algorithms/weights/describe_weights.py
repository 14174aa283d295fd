"""Describing weights."""

from __future__ import annotations

from typing import Any

from ...core.messages import msg
from .. import parameters as p
from ..base import Algorithm, Help
from . import parameters as shared


class DescribeWeights(Algorithm):
    ID = "describeweights"
    TITLE = msg("Describe and map weights")
    TAGS = ("weights", "neighbours", "islands", "components", "connectivity", "graph", "links")
    HELP = Help(
        when=msg(
            "Use it to check weights before you rely on them, above all a file from another "
            "program. Give a layer, a weights file, or both."
        ),
        adds=msg(
            "A report, a copy of the layer with each feature's number of neighbours (n_neigh), sum "
            "of weights (w_sum) and component, and on request the links as a line layer."
        ),
        reading=msg(
            "Look for islands, for separate groups, and for links that should not be there. A "
            "component is a group of features that links join, directly or through others. Long "
            "lines all over the map mean that the file's ids do not fit the layer."
        ),
    )

    def declare(self) -> list[Any]:
        copy = p.layer_output(msg("Number of neighbours"), optional=True)
        copy.setCreateByDefault(True)
        return [
            p.source(optional=True),
            p.weights(),
            p.advanced(p.id_field()),
            copy,
            shared.links(),
            p.report(),
            *shared.counts(),
            p.number_output("N_COMPONENTS", msg("Number of components")),
            p.number_output("N_ONE_WAY", msg("Links without a link back")),
            p.number_output("SYMMETRIC", msg("Symmetric as stored (1 or 0)")),
        ]
