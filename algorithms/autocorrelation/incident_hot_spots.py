"""Hot spots of incidents."""

from __future__ import annotations

from typing import Any

from ...core.messages import msg
from .. import parameters as p
from ..base import Algorithm, Help
from . import inference


class IncidentHotSpots(Algorithm):
    ID = "incidenthotspots"
    TITLE = msg("Hot spots of incidents (points)")
    TAGS = ("hot spot", "points", "crime", "crashes", "cases", "hexagons", "optimized", "density")
    HELP = Help(
        when=msg(
            "Use it when each point is one crime, crash or case, and you ask where they "
            "concentrate. It needs only the points: it chooses hexagons and a study area, or "
            "counts in your polygons."
        ),
        adds=msg(
            "A layer of cells with the count, the rate and the class (gi_class), and a report that "
            "says what was chosen. With a date field, also the counts by period: give them to “Hot "
            "spots over time” with cell_id, period and count, and exposure as the population."
        ),
        reading=msg(
            "Red cells and their neighbours have more incidents for their area than the rest of "
            "the map would lead you to expect. That is often just where people are: with a "
            "population, the map shows where the risk is high."
        ),
    )

    def declare(self) -> list[Any]:
        def layer(name: str, label: Any) -> Any:
            return p.source(name, label, needs_geometry=True, optional=True)

        areas = p.explained(
            layer("AREAS", msg("Polygons to count in, or points with a population")),
            msg("Without polygons, the incidents are counted in hexagons."),
        )
        periods = (msg("Month"), msg("Quarter"), msg("Year"), msg("Week"), msg("Day"))
        alpha, correction, *_, seed = inference.inference_parameters()
        return [
            p.source("INPUT", msg("Incidents (points)"), needs_geometry=True),
            areas,
            p.field(
                "POPULATION_FIELD", msg("Population field (for rates)"), of="AREAS", optional=True
            ),
            layer("BOUNDARY", msg("Boundary of the study area")),
            p.number("CELL_SIZE", msg("Width of a hexagon (metres; 0 chooses it)"), 0, 0, 1e9),
            p.field("TIME_FIELD", msg("Date field, for counts by period"), optional=True),
            p.choice("PERIOD", msg("Period"), periods),
            p.advanced(alpha),
            p.advanced(correction),
            seed,
            p.layer_output(msg("Hot spots")),
            _by_default(p.layer_output(msg("Incidents by period"), "COUNTS", optional=True)),
            p.report(),
            p.number_output("N_SIGNIFICANT", msg("Number of significant features")),
            p.number_output("N_OUTSIDE", msg("Points outside the study area")),
            p.number_output("CELL_SIZE_USED", msg("Width of a hexagon")),
        ]


def _by_default(definition: Any) -> Any:
    """It is only written when there is a date field."""
    definition.setCreateByDefault(True)
    return definition
