"""Local Geary's c."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...core.messages import msg
from .. import parameters as p
from ..base import Algorithm, Help
from . import inference

if TYPE_CHECKING:
    from ..run import Run


class LocalGearyClusters(Algorithm):
    ID = "localgeary"
    TITLE = msg("Local Geary clusters")
    TAGS = ("LISA", "Geary", "cluster", "similarity")
    HELP = Help(
        when=msg(
            "Use it to find features whose values are unusually close to their neighbours', or "
            "unusually far from them. Unlike local Moran's I, it also finds uniform areas of "
            "middling values."
        ),
        adds=msg(
            "A copy of the layer with the cluster class (lc_class), local Geary's c (lc_c), its "
            "z-score and p-values, and a report. The layer's Styles menu also has a significance "
            "map."
        ),
        reading=msg(
            "A small c means that the neighbours are like the feature: red where all are high, "
            "blue where all are low, and orange near the mean. Purple marks a sharp contrast "
            "with the neighbours."
        ),
    )

    def declare(self) -> list[Any]:
        return [
            p.source(),
            p.field("FIELD", msg("Field to analyse")),
            *p.weights_options(),
            *inference.inference_parameters(),
            p.layer_output(msg("Local Geary clusters")),
            p.report(),
            *inference.significance_outputs(),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        from ...core.autocorrelation.classes import GEARY_CLASSES
        from ...core.autocorrelation.local_geary import local_geary
        from ...api.maps import clusters as styles
        from ...api.columns import Column
        from ...api.maps.styles import Look
        from ...reports.autocorrelation.clusters import geary_report

        field, options = run.text("FIELD"), inference.read_inference(run)
        sample = run.weighted(run.sample([field]), islands="drop")
        values = sample[field]
        result = local_geary(
            values, sample.weights, sample.standardise, options, run.progress, name=field
        )
        run.journal.tell(result.warnings)

        test = result.significance
        columns = [
            Column("lc_c", result.statistic, msg("Local Geary's c")),
            Column("lc_z", result.z, msg("z-score")),
            *inference.significance_columns("lc", test),
        ]
        maps = [
            styles.class_style(msg("Clusters"), "lc_class", GEARY_CLASSES),
            styles.significance_style("lc", options),
        ]
        title = msg("Local Geary clusters of {field}", field=field)
        properties = styles.cluster_properties("geary", field, test)
        run.write_layer(sample, columns, Look(title, maps, properties=properties))
        run.write_report(lambda: geary_report(result, values, sample.names, field))
        return inference.significance_numbers(test)
