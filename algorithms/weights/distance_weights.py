"""Distance weights."""

from __future__ import annotations

from typing import Any

from ...core.messages import msg
from .. import parameters as p
from ..base import Algorithm, Help
from . import parameters as shared


class DistanceWeights(Algorithm):
    ID = "distanceweights"
    TITLE = msg("Distance weights (nearest neighbours, band, decay)")
    TAGS = ("weights", "neighbours", "knn", "band", "kernel", "inverse", "gravity", "gwt")
    HELP = Help(
        when=msg(
            "Use it for points, for regions that do not all touch, or when influence should fade "
            "with distance. Nearest neighbours suit features of uneven density; a band suits a "
            "process with a known range."
        ),
        adds=shared.BUILDER_OUTPUTS,
        reading=msg(
            "Distances run between centroids, in metres on any coordinate system. Features that "
            "tie for the last place are all kept as neighbours. With a mass, such as population, "
            "larger neighbours count for more, as in a gravity model."
        ),
    )

    def declare(self) -> list[Any]:
        methods = (msg("Nearest neighbours"), msg("Distance band"), msg("All pairs"))
        decays = (
            msg("None: every neighbour counts the same"),
            msg("Power: 1/d^θ"),
            msg("Exponential: exp(−θd)"),
            msg("Gaussian kernel (bell-shaped)"),
            msg("Bisquare kernel (falls to zero)"),
        )
        distance = p.explained(
            p.number("DISTANCE", msg("Distance in metres (0 leaves no island)"), 0, 0, 1e15),
            msg(
                "The radius of the band, and the bandwidth of a kernel. With nearest neighbours "
                "it is not used: a kernel then reaches to each feature's last neighbour."
            ),
        )
        points = p.explained(
            p.source(
                "POINTS",
                msg("Points to measure from, such as capitals"),
                needs_geometry=True,
                optional=True,
            ),
            msg(
                "They replace the centroids. Each feature takes the point with its id, or else "
                "the one inside it."
            ),
        )
        return [
            p.source(needs_geometry=True),
            p.id_field(),
            p.choice("METHOD", msg("Who is a neighbour"), methods),
            shared.neighbour_count(),
            distance,
            p.choice("DECAY", msg("Distance decay"), decays),
            shared.exponent(),
            p.advanced(p.field("MASS_FIELD", msg("Mass of a neighbour"), optional=True)),
            p.advanced(points),
            p.advanced(
                p.field(
                    "POINTS_ID_FIELD", msg("Id field of the points"), of="POINTS", optional=True
                )
            ),
            *shared.builder_outputs(),
        ]
