"""Spatial lag."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...core.messages import msg
from .. import parameters as p
from ..base import Algorithm, Help

if TYPE_CHECKING:
    from ..running.run import Run


class SpatialLag(Algorithm):
    ID = "spatiallag"
    TITLE = msg("Spatial lag (neighbours' average)")
    TAGS = ("lag", "neighbours", "smoothing", "WX")
    HELP = Help(
        when=msg(
            "Use it to compare each feature with its surroundings, to smooth a noisy map, or to "
            "prepare a variable for another model."
        ),
        adds=msg(
            "A copy of the layer with a field W_<field> for each chosen field, mapped for the "
            "first one, and a report."
        ),
        reading=msg(
            "When rows sum to one, the lag is the weighted average of the neighbours' values; "
            "otherwise it is their weighted sum. Order 2 means the neighbours' neighbours. A "
            "feature without neighbours gets no value."
        ),
    )

    def declare(self) -> list[Any]:
        return [
            p.source(),
            p.field("FIELDS", msg("Fields to analyse"), multiple=True),
            *p.weights_options(),
            p.integer("ORDER", msg("Neighbour order"), 1, 1, 100),
            p.layer_output(msg("Spatial lag")),
            p.report(),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        from ...core.autocorrelation.lag import spatial_lags
        from ...layers.columns import Column
        from ...layers.styles import Look, sequential
        from ...reports.autocorrelation.spatial_lag import lag_report

        fields = run.fields("FIELDS")
        sample = run.weighted(run.sample(fields), islands="silent", studied=())
        result = spatial_lags(
            sample.values, sample.weights, run.integer("ORDER"), sample.standardise, run.progress
        )
        run.journal.tell(result.warnings)

        titles = {name: msg("Spatial lag of {field}", field=name) for name in fields}
        columns = [Column(f"W_{name}", result.lags[name]) for name in fields]
        styles = [sequential(titles[name], f"W_{name}", result.lags[name]) for name in fields]
        run.write_layer(sample, columns, Look(titles[fields[0]], styles))
        run.write_report(lambda: lag_report(sample.values, result))
        return {}
