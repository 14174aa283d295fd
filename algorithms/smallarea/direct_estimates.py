"""Direct estimates."""

from __future__ import annotations

from typing import Any

from ...core.messages import msg
from .. import parameters as p
from ..base import Algorithm, Help
from . import parameters as shared


class DirectEstimates(Algorithm):
    ID = "directestimates"
    TITLE = msg("Direct estimates from a survey")
    TAGS = ("survey", "small area", "Horvitz-Thompson", "Hajek", "mean", "share", "SAE")
    UNCOPIED = ("INPUT",)
    HELP = Help(
        when=msg(
            "Use it to turn a survey of persons or households into a mean or a share for each "
            "area, and to see where the sample is too thin."
        ),
        adds=msg(
            "The area layer with the sample size (n_sample), the estimate (direct), its variance "
            "(direct_var), its relative error in per cent (direct_cv) and whether it is "
            "publishable (direct_pub), and a report. The area-level model takes this layer as it "
            "is."
        ),
        reading=msg(
            "The mean of a 0/1 field is a share. Hatched areas are too uncertain to publish, and "
            "grey ones have no sample. If the survey drew whole households, villages or schools, "
            "set the cluster field, or the errors will be too small."
        ),
    )

    def declare(self) -> list[Any]:
        size = p.field("SIZE_FIELD", msg("Population size of each area"), of="AREAS", optional=True)
        category = p.text("CATEGORY", msg("Estimate the share of rows with this value"))
        return [
            shared.sample(),
            p.field("FIELD", msg("Field to estimate")),
            p.explained(
                p.field("WEIGHT_FIELD", msg("Survey weight field"), optional=True),
                msg("How many members of the population each row stands for."),
            ),
            *shared.areas(),
            p.explained(
                size,
                msg(
                    "With it, the weighted total is divided by this size (Horvitz–Thompson); "
                    "without, by the sum of the weights (Hájek), which is usually more precise."
                ),
            ),
            shared.max_cv(),
            p.advanced(category),
            p.explained(
                p.field("STRATUM_FIELD", msg("Stratum field"), optional=True),
                msg("The groups, such as regions, within which the sample was drawn separately."),
            ),
            p.explained(
                p.field(
                    "CLUSTER_FIELD", msg("Cluster field (primary sampling unit)"), optional=True
                ),
                msg(
                    "The units that were drawn first, such as villages, schools or households. "
                    "Their ids need only differ within a stratum."
                ),
            ),
            p.layer_output(msg("Direct estimates")),
            p.report(),
            *shared.area_counts(),
        ]
