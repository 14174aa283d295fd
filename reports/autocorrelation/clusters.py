"""The reports on local Moran's I, hot spots and local Geary's c."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...core.arrays import Floats, Texts
from ...core.autocorrelation.classes import (
    GEARY_CLASSES,
    HOT_SPOT_CLASSES,
    MORAN_CLASSES,
    ClusterClass,
)
from ...core.autocorrelation.hot_spots import HotSpots
from ...core.autocorrelation.local_geary import LocalGeary
from ...core.autocorrelation.local_moran import LocalMoran
from ...core.autocorrelation.significance import Significance
from ...core.messages import Message, msg
from ..blocks import Block, Heading, Plot, PValue, Report, Table, Text
from .scatterplot import moran_scatterplot
from .significance import significance_blocks, verdict, why_empty

_STRONGEST = 10


def moran_report(
    result: LocalMoran, values: Floats, names: Texts, field: Text, second: str = ""
) -> Report:
    test = result.significance
    counts = _counts(test, MORAN_CLASSES)
    if second:
        summary = msg(
            "Where “{field}” is high, the neighbours' “{second}” is unusually high in {HH} and "
            "unusually low in {HL} of them; where it is low, in {LH} and {LL}. This includes any "
            "correlation of the two fields within a feature, and does not show a cause.",
            field=field,
            second=second,
            **counts,
        )
    else:
        summary = msg(
            "Clusters of high “{field}” take in {HH} of them, and clusters of low values {LL}. "
            "Spatial outliers, which are the opposite of their neighbours: {outliers}.",
            field=field,
            outliers=counts["HL"] + counts["LH"],
            **counts,
        )
    plot = moran_scatterplot(
        result.scores, result.lag, field, lag_field=second, codes=test.classes, names=names
    )
    tables = _tables(test, MORAN_CLASSES, values, result.z, names, field)
    return _report(msg("Local Moran clusters (LISA)"), test, summary, plot, tables)


def hot_spot_report(
    result: HotSpots, values: Floats, names: Texts, field: str, star: bool
) -> Report:
    test = result.significance
    summary = msg(
        "Hot spots, where “{field}” is unusually high, take in {HOT} of them, and cold spots "
        "{COLD}.",
        field=field,
        **_counts(test, HOT_SPOT_CLASSES),
    )
    plot = moran_scatterplot(
        result.scores, result.lag, field, codes=test.classes, classes=HOT_SPOT_CLASSES, names=names
    )
    tables = _tables(test, HOT_SPOT_CLASSES, values, result.z, names, field)
    title = msg("Hot spots (Getis–Ord Gi*)") if star else msg("Hot spots (Getis–Ord Gi)")
    return _report(title, test, summary, plot, tables)


def geary_report(result: LocalGeary, values: Floats, names: Texts, field: str) -> Report:
    test = result.significance
    counts = _counts(test, GEARY_CLASSES)
    summary = msg(
        "In {alike} of them “{field}” is unusually close to the neighbours' values, and in {NEG} "
        "unusually far from them.",
        field=field,
        alike=test.n_significant - counts["NEG"],
        NEG=counts["NEG"],
    )
    plot = moran_scatterplot(
        result.scores, result.lag, field, codes=test.classes, classes=GEARY_CLASSES, names=names
    )
    tables = _tables(test, GEARY_CLASSES, values, result.z, names, field)
    return _report(msg("Local Geary clusters"), test, summary, plot, tables)


def _report(
    title: Message, test: Significance, summary: Message, plot: Plot, tables: Sequence[Block]
) -> Report:
    finding = [verdict(test), summary if test.n_significant else why_empty(test)]
    return Report(title, finding, [plot, *tables, *significance_blocks(test)])


def _counts(test: Significance, classes: Sequence[ClusterClass]) -> dict[str, int]:
    codes = test.classes
    return {entry.code: int((codes == entry.code).sum()) for entry in classes}


def _tables(
    test: Significance,
    classes: Sequence[ClusterClass],
    values: Floats,
    z: Floats,
    names: Texts,
    field: Text,
) -> list[Block]:
    if not test.n_significant:
        return []
    codes = test.classes
    labels = {**{entry.code: entry.label for entry in classes}, "NS": msg("Not significant")}
    members = {code: values[codes == code] for code in labels}
    by_class = Table(
        [msg("Cluster class"), msg("Number of features"), msg("Mean of {field}", field=field)],
        [[labels[code], len(v), v.mean() if len(v) else None] for code, v in members.items()],
    )
    rows = np.flatnonzero(test.significant)
    rows = rows[np.lexsort((-np.abs(z[rows]), test.p[rows]))[:_STRONGEST]]
    strongest = Table(
        [msg("Feature id"), msg("Cluster class"), field, msg("z-score"), msg("Corrected p-value")],
        [[names[i], labels[codes[i]], values[i], z[i], PValue(test.adjusted[i])] for i in rows],
        msg(
            "The features with the strongest evidence. Each test is about a feature's neighbours, "
            "so a cluster reaches beyond the marked features."
        ),
    )
    return [Heading(msg("What was found")), by_class, strongest]
