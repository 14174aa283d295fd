"""Hot spots over time."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...core.messages import msg
from .. import parameters as p
from ..autocorrelation import inference
from ..base import Algorithm, Help
from .parameters import long_table, panel_options

if TYPE_CHECKING:
    from ...core.spacetime.hot_spot_trends import HotSpotTrends
    from ..running.panel import Panel
    from ..run import Run


class HotSpotsOverTime(Algorithm):
    ID = "hotspottrends"
    TITLE = msg("Hot spots over time")
    TAGS = ("emerging hot spots", "Getis", "Ord", "Gi*", "animation", "temporal")
    HELP = Help(
        when=msg(
            "Use it to see where hot and cold spots last, appear or fade from period to period. "
            "Analyse a rate or a density: raw counts mostly show where people live."
        ),
        adds=msg(
            "A copy of the table with each period's hot spots, ready for the temporal controller; "
            "a map of the units with their pattern over time; and a report."
        ),
        reading=msg(
            "Each period is compared with its own mean, so a rise that all units share makes no "
            "hot spot. The report gives the rule for each pattern. To step through the periods, "
            "open View › Panels › Temporal Controller."
        ),
    )

    def declare(self) -> list[Any]:
        return [
            *long_table(),
            p.field("FIELD", msg("Field to analyse")),
            *panel_options(keep_gaps=True),
            *inference.inference_parameters(),
            p.layer_output(msg("Hot spots by period")),
            p.table_output("PATTERNS", msg("Patterns over time"), by_default=True),
            p.report(),
            p.number_output("N_PATTERNS", msg("Number of units with a pattern")),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        from ...core.spacetime.hot_spot_trends import FEWEST_PERIODS, hot_spot_trends
        from ...reports.spacetime.hot_spot_trends import hot_spot_trends_report
        from ..running.panel import read_panel

        field, options = run.text("FIELD"), inference.read_inference(run)
        panel = read_panel(
            run, [field], islands="drop", keep_gaps=True, fewest_periods=FEWEST_PERIODS
        )
        scaling = panel.units.standardise
        result = hot_spot_trends(
            panel[field], panel.weights, panel.periods, scaling, options, run.progress, name=field
        )
        run.journal.tell(result.warnings, result.notes)

        _write_periods(run, panel, result)
        _write_patterns(run, panel, result)
        run.write_report(lambda: hot_spot_trends_report(result, panel.periods, panel.ids))
        return {"N_PATTERNS": int(result.has_pattern.sum())}


def _write_periods(run: Run, panel: Panel, result: HotSpotTrends) -> None:
    import numpy as np

    from ...core.autocorrelation.classes import HOT_SPOT_CLASSES
    from ...api.maps.clusters import bin_style, class_style
    from ...api.columns import Column
    from ...api.maps.styles import Look
    from ..running.panel_outputs import write_long

    spots = result.spots
    bins = np.where(np.isnan(spots.z), np.array(None), spots.bins)
    columns = [
        Column("gi_z", spots.z, msg("z-score")),
        Column("gi_p", spots.p, msg("p-value (two-sided)")),
        Column("gi_padj", spots.adjusted, msg("Corrected p-value")),
        Column("gi_class", spots.classes, msg("Cluster class"), is_class=True),
        Column("gi_bin", bins, msg("Confidence level (−3 to 3)")),
    ]
    styles = [class_style(msg("Hot spots"), "gi_class", HOT_SPOT_CLASSES), bin_style("gi_bin")]
    title = msg("Hot spots of {field} by period", field=result.name)
    write_long(run, panel, columns, Look(title, styles))


def _write_patterns(run: Run, panel: Panel, result: HotSpotTrends) -> None:
    from ...core.spacetime.hot_spot_patterns import PATTERNS
    from ...api.columns import Column
    from ...api.maps.styles import NOT_SIGNIFICANT, Category, Look, classes, diverging
    from ..running.panel_outputs import write_units

    slope = Column("z_slope", result.slopes, msg("Change in the z-score per period"))
    columns = [
        Column("pattern", result.patterns, msg("Pattern over time"), is_class=True),
        Column("n_hot", result.periods_as("HOT"), msg("Periods as a hot spot")),
        Column("n_cold", result.periods_as("COLD"), msg("Periods as a cold spot")),
        Column("n_tested", result.periods_tested, msg("Periods tested")),
        slope,
        Column("slope_padj", result.slope_p, msg("Corrected p-value of the change")),
    ]
    # Sixteen entries would bury the few that occur.
    entries = [Category(*entry) for entry in PATTERNS if entry.code in result.patterns]
    entries.append(Category("NS", msg("No pattern"), NOT_SIGNIFICANT))
    styles = [
        classes(msg("Patterns over time"), "pattern", entries),
        diverging(slope.alias, slope.name, result.slopes),
    ]
    title = msg("Hot spot patterns of {field}", field=result.name)
    write_units(run, panel, columns, Look(title, styles), "PATTERNS")
