"""The parameters that the small-area algorithms share."""

from __future__ import annotations

from typing import Any

from ...core.messages import msg
from .. import parameters as p


def sample() -> Any:
    return p.source("INPUT", msg("Survey sample (a row per person or household)"))


def areas() -> list[Any]:
    """What ties the sample to the area layer."""
    return [
        p.field("AREA_FIELD", msg("Area id in the sample")),
        p.source("AREAS", msg("Area layer")),
        p.field("AREAS_ID_FIELD", msg("Area id in the area layer"), of="AREAS"),
    ]


def max_cv() -> Any:
    return p.explained(
        p.number("MAX_CV", msg("Largest relative error to publish (%)"), 20, 0.01, 1000),
        msg(
            "The relative error is the standard error divided by the estimate. Areas above this "
            "limit are flagged, and hatched on the map."
        ),
    )


def correlation() -> Any:
    options = (
        msg("Independent"),
        msg("Correlated between neighbours (SAR)"),
        msg("Correlated, fading with distance"),
    )
    return p.explained(
        p.choice("CORRELATION", msg("Area effects"), options),
        msg(
            "An area's effect is what the explanatory variables leave unexplained. With correlated "
            "effects, an area also borrows strength from the samples of areas near it."
        ),
    )


def model_options(area_layer: str) -> list[Any]:
    """The advanced parameters of both models. `area_layer` names the layer of areas."""
    weights_id = p.id_field()
    weights_id.setParentLayerParameterName(area_layer)
    select = p.flag("SELECT", msg("Drop explanatory variables that are not significant"))
    forced = p.field(
        "FORCED", msg("Explanatory variables to keep always"), multiple=True, optional=True
    )
    return [
        *map(p.advanced, (p.weights(), weights_id)),
        p.standardise(),
        *map(p.advanced, (select, p.alpha(), forced)),
    ]


def area_counts() -> list[Any]:
    return [
        p.number_output("N_UNSAMPLED", msg("Areas without a sample")),
        p.number_output("N_UNPUBLISHABLE", msg("Areas that are not publishable")),
    ]


def model_outputs() -> list[Any]:
    return [
        p.layer_output(msg("Small-area estimates")),
        p.table_output("COEFFICIENTS", msg("Coefficients")),
        p.report(),
        p.number_output("AREA_VARIANCE", msg("Variance of the area effects")),
        p.number_output("RHO", msg("Spatial parameter ρ of the area effects")),
        p.number_output("DECAY_RANGE", msg("Range α of the area effects (km)")),
        *area_counts(),
    ]
