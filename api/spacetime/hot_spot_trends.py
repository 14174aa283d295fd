"""Hot spots over time."""

from __future__ import annotations

import numpy as np

from ...core.autocorrelation.classes import HOT_SPOT_CLASSES
from ...core.autocorrelation.corrections import Correction
from ...core.autocorrelation.significance import Inference, InferenceOptions
from ...core.journal import Journal
from ...core.messages import msg
from ...core.spacetime.hot_spot_patterns import PATTERNS
from ...core.spacetime.hot_spot_trends import FEWEST_PERIODS, HotSpotTrends
from ...core.spacetime.hot_spot_trends import hot_spot_trends as find_trends
from ...core.spacetime.panel import Gaps
from ...core.tables.dataset import Dataset
from ...core.tables.panels import LongTable, Panel, read_panel
from ...core.weights.matrix import Standardise, Weights
from ...reports.spacetime.hot_spot_trends import hot_spot_trends_report
from .._tool import DEFAULT_SEED, tool
from ..autocorrelation._clusters import PERMUTATIONS, ConditionalInference
from ..columns import Column
from ..maps.clusters import bin_style, class_style
from ..maps.styles import NOT_SIGNIFICANT, Category, Look, classes, diverging
from ..result import Output, Result
from ._choices import KeptGaps
from ._outputs import (
    long_layer,
    note_dates,
    unit_layer,
)


@tool(permutations=PERMUTATIONS)
def hot_spot_trends(
    journal: Journal,
    input: Dataset,
    id_field: str,
    time_field: str,
    field: str,
    *,
    units: Dataset | None = None,
    units_id_field: str = "",
    weights: Weights | None = None,
    gaps: KeptGaps = KeptGaps.KEEP,
    standardise: Standardise = Standardise.ROWS,
    alpha: float = 0.05,
    correction: Correction = Correction.BONFERRONI,
    inference: ConditionalInference = ConditionalInference.PERMUTATION,
    permutations: int = 0,
    seed: int = DEFAULT_SEED,
    population_field: str = "",
) -> Result:
    """Find each period's hot and cold spots, and where they last, appear or fade."""
    source = LongTable(input, id_field, time_field, units, units_id_field, weights, Gaps[gaps.name])
    panel = read_panel(
        source,
        journal,
        [field, population_field],
        islands="drop",
        fewest_periods=FEWEST_PERIODS,
        standardise=standardise,
    )
    options = InferenceOptions(alpha, correction, Inference(inference), permutations, seed)
    result = find_trends(
        panel[field],
        panel.weights,
        panel.periods,
        standardise,
        options,
        journal.progress,
        name=field,
        population=panel[population_field] if population_field else None,
        population_name=population_field,
    )
    journal.tell(result.warnings, result.notes)
    note_dates(panel.periods, journal)
    return Result(
        {"output": _spots(panel, result), "patterns": _patterns(panel, result)},
        lambda: hot_spot_trends_report(result, panel.periods, panel.names),
        {"n_patterns": int(result.has_pattern.sum())},
        details=result,
    )


def _spots(panel: Panel, result: HotSpotTrends) -> Output:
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
    return long_layer(panel, columns, Look(title, styles))


def _patterns(panel: Panel, result: HotSpotTrends) -> Output:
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
    return unit_layer(panel, columns, Look(title, styles))
