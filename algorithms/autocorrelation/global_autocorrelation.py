"""Global autocorrelation."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...core.messages import msg
from .. import parameters as p
from ..base import Algorithm, Help

if TYPE_CHECKING:
    from ..run import Run

_COLUMNS = ("value", "expected", "variance", "var_normal", "z", "p_value", "p_perm")


class GlobalStatistics(Algorithm):
    ID = "globalautocorrelation"
    TITLE = msg("Global autocorrelation (Moran's I)")
    TAGS = ("Moran", "Geary", "Getis", "Ord", "gamma", "scatterplot", "clustering")
    HELP = Help(
        when=msg(
            "Use it to test whether, over the whole map, neighbours have more similar values than "
            "chance would give them. It is the usual first step."
        ),
        adds=msg(
            "A report with Moran's I, Geary's C, Getis–Ord G, gamma and the Moran scatterplot. On "
            "request, the statistics as a table, and a map of the scatterplot's quadrants."
        ),
        reading=msg(
            "Moran's I is near zero for a random map, positive when neighbours are alike, and "
            "negative when they differ. A small p-value says that the pattern is unlikely to be "
            "chance. The quadrant map is not a test: use “Local Moran clusters (LISA)” to find "
            "where the clusters are."
        ),
    )

    def declare(self) -> list[Any]:
        names = p.field("LABEL_FIELD", msg("Field that names the outliers"), optional=True)
        permutations = p.integer("PERMUTATIONS", msg("Permutations (0 is automatic)"), 0)
        return [
            p.source(),
            p.field("FIELD", msg("Field to analyse")),
            *p.weights_options(),
            names,
            p.advanced(p.alpha()),
            p.advanced(permutations),
            p.seed(),
            p.table_output("STATISTICS", msg("Global statistics")),
            p.layer_output(msg("Moran quadrants (untested)"), optional=True),
            p.report(),
            p.number_output("MORAN_I", msg("Moran's I")),
            p.number_output("MORAN_P", msg("p-value of Moran's I (normal approximation)")),
            p.number_output("MORAN_P_PERM", msg("p-value of Moran's I (permutation)")),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        from ...core.autocorrelation.global_statistics import global_autocorrelation
        from ...core.autocorrelation.local_moran import moran_axes, moran_quadrants
        from ...api.maps.clusters import quadrant_style
        from ...api.columns import Column
        from ...api.maps.styles import Look
        from ...reports.autocorrelation.global_statistics import global_report

        field, label_field = run.text("FIELD"), run.text("LABEL_FIELD")
        sample = run.weighted(run.sample([field]), islands="drop")
        names = sample.names
        if label_field:
            labels = sample.table.labels(label_field)[sample.rows]
            names = names.copy()
            names[labels.astype(bool)] = labels[labels.astype(bool)]
        result = global_autocorrelation(
            sample[field],
            sample.weights,
            sample.standardise,
            name=field,
            alpha=run.number("ALPHA"),
            permutations=run.integer("PERMUTATIONS"),
            seed=run.integer("SEED"),
            progress=run.progress,
        )
        run.journal.tell(result.warnings, result.notes)

        numbers = {key: [getattr(test, key) for test in result.tests.values()] for key in _COLUMNS}
        run.write_table("STATISTICS", {"statistic": list(result.tests), **numbers})
        scores, lag = moran_axes(sample[field], sample.matrix)
        columns = [
            Column("li_quad", moran_quadrants(scores, lag), msg("Moran quadrant"), is_class=True),
            Column("li_std", scores, msg("Standardised value")),
            Column("li_lag", lag, msg("Lag of the standardised value")),
        ]
        title = msg("Moran quadrants of {field}", field=field)
        run.write_layer(sample, columns, Look(title, [quadrant_style("li_quad")]))
        run.write_report(lambda: global_report(result, field, sample[field], scores, lag, names))
        moran = result.moran
        return {"MORAN_I": moran.value, "MORAN_P": moran.p_value, "MORAN_P_PERM": moran.p_perm}
