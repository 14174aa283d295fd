"""The parameters and outputs that the weights tools share."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFileDestination,
)

from ...core.messages import Message, msg
from ...i18n import tr
from .. import parameters as p

BUILDER_OUTPUTS: Message = msg(
    "A weights file to choose in the other tools, a report with a map of the links, and on request "
    "the links as a line layer. The .npz type remembers the features and the recipe; .gal, .gwt, "
    ".kwt and .swm are for GeoDa, R and ArcGIS."
)


def neighbour_count() -> Any:
    return p.integer("K", msg("Number of neighbours"), 8, 1)


def tolerance() -> Any:
    return p.explained(
        p.number("TOLERANCE", msg("Snapping tolerance, in metres"), 0, 0, 1e9),
        msg("Gaps up to this width are closed. The log suggests a value when it finds thin gaps."),
    )


def exponent() -> Any:
    return p.explained(
        p.number("EXPONENT", msg("Decay exponent θ (0 chooses it)"), 0, 0, 1e6),
        msg(
            "Larger values make the weight fall faster. 0 stands for 1 in 1/d^θ, and for one over "
            "the mean length of a link in exp(−θd)."
        ),
    )


def links() -> Any:
    kind = QgsProcessing.SourceType.TypeVectorLine
    label = tr(msg("Links between neighbours"))
    return QgsProcessingParameterFeatureSink("LINKS", label, kind, None, True, False)


def counts() -> list[Any]:
    return [
        p.number_output("N_LINKS", msg("Number of links")),
        p.number_output("N_ISLANDS", msg("Number of islands")),
    ]


def builder_outputs() -> list[Any]:
    """What ends every builder's dialog."""
    types = (
        f"{tr(msg('Spatial weights'))} (*.npz);;GeoDa GAL (*.gal);;GeoDa GWT (*.gwt);;"
        "GeoDa KWT (*.kwt);;ArcGIS SWM (*.swm);;Stata (*.txt);;MatrixMarket (*.mtx);;"
        "MATLAB (*.mat);;GeoBUGS (*.bugs)"
    )
    return [
        p.flag("ATTACH_ISLANDS", msg("Attach islands to their nearest feature")),
        QgsProcessingParameterFileDestination("OUTPUT", tr(msg("Spatial weights file")), types),
        links(),
        p.report(),
        *counts(),
    ]
