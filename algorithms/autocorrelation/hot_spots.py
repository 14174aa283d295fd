"""Hot spots by Getis and Ord's statistics."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...core.messages import msg
from .. import parameters as p
from ..base import Algorithm, Help
from . import inference

if TYPE_CHECKING:
    from ..run import Run


class HotSpotAnalysis(Algorithm):
    ID = "hotspots"
    TITLE = msg("Hot spots (Getis–Ord Gi*)")
    TAGS = ("hot spot", "cold spot", "Getis", "Ord", "Gi*", "cluster")
    HELP = Help(
        when=msg(
            "Use it to find areas where values are unusually high or low. Analyse a rate or a "
            "density: raw counts mostly show where people live."
        ),
        adds=msg(
            "A copy of the layer with the class (gi_class), the confidence level (gi_bin), the "
            "z-score and p-values, and a report. The layer's Styles menu also has maps of "
            "confidence levels and significance."
        ),
        reading=msg(
            "Red is a hot spot: values around the feature are higher than chance would give. Blue "
            "is a cold spot. The default correction is strict, so what it shows is very unlikely "
            "to be chance; the report says what the others would show."
        ),
    )

    def declare(self) -> list[Any]:
        statistics = (msg("Gi* (the feature and its neighbours)"), msg("Gi (the neighbours only)"))
        return [
            p.source(),
            p.field("FIELD", msg("Field to analyse")),
            *p.weights_options(),
            *inference.inference_parameters(),
            p.advanced(p.choice("STATISTIC", msg("Getis–Ord statistic"), statistics)),
            p.layer_output(msg("Hot spots")),
            p.report(),
            *inference.significance_outputs(),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        from ...core.autocorrelation.classes import HOT_SPOT_CLASSES
        from ...core.autocorrelation.hot_spots import hot_spots
        from ...api.maps import clusters as styles
        from ...api.columns import Column
        from ...api.maps.styles import Look
        from ...reports.autocorrelation.clusters import hot_spot_report

        field, options = run.text("FIELD"), inference.read_inference(run)
        star = run.choice("STATISTIC") == 0
        sample = run.weighted(run.sample([field]), islands="drop")
        values = sample[field]
        result = hot_spots(
            values, sample.weights, sample.standardise, options, run.progress, name=field, star=star
        )
        run.journal.tell(result.warnings)

        test = result.significance
        columns = [
            Column("gi_z", result.z, msg("z-score")),
            *inference.significance_columns("gi", test),
            Column("gi_bin", result.bins, msg("Confidence level (−3 to 3)")),
        ]
        maps = [
            styles.class_style(msg("Hot spots"), "gi_class", HOT_SPOT_CLASSES),
            styles.bin_style("gi_bin"),
            styles.significance_style("gi", options),
        ]
        title = msg("Hot spots of {field}", field=field)
        properties = styles.cluster_properties("getis_ord", field, test)
        run.write_layer(sample, columns, Look(title, maps, properties=properties))
        run.write_report(lambda: hot_spot_report(result, values, sample.names, field, star))
        return inference.significance_numbers(test)
