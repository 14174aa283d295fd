"""Local Moran's I."""

from __future__ import annotations

from typing import Any

from ...core.messages import msg
from .. import parameters as p
from ..base import Algorithm, Help
from . import inference


class LocalMoranClusters(Algorithm):
    ID = "localmoran"
    TITLE = msg("Local Moran clusters (LISA)")
    TAGS = ("LISA", "Anselin", "cluster", "outlier", "bivariate", "empirical Bayes", "rates")
    HELP = Help(
        when=msg(
            "Use it to find where high or low values cluster, and which features are the opposite "
            "of their neighbours. A second field compares each feature with another variable "
            "around it. A population field turns counts into rates, and allows for their "
            "unreliability in small places."
        ),
        adds=msg(
            "A copy of the layer with the cluster class (li_class), local Moran's I (li_i), its "
            "z-score and p-values, and a report. The layer's Styles menu also has a significance "
            "map."
        ),
        reading=msg(
            "Red is a high value among high neighbours, and blue a low one among low neighbours. "
            "Pale red and pale blue are spatial outliers. A pattern on white is weaker evidence. "
            "Each feature is tested against a map with no pattern at all, so a broad trend gives "
            "clusters too; the report says when it does."
        ),
    )

    def declare(self) -> list[Any]:
        second = p.field("SECOND_FIELD", msg("Neighbours' field (bivariate)"), optional=True)
        return [
            p.source(),
            p.field("FIELD", msg("Field to analyse")),
            *p.weights_options(),
            *inference.inference_parameters(total_randomisation=True),
            p.advanced(second),
            inference.population(),
            inference.alternative(
                msg("Clusters only (upper tail)"), msg("Outliers only (lower tail)")
            ),
            p.layer_output(msg("Local Moran clusters")),
            p.report(),
            *inference.significance_outputs(),
        ]
