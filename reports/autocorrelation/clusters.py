"""The reports on local Moran's I, hot spots and local Geary's c."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...core.arrays import Floats
from ...core.autocorrelation.classes import (
    GEARY_CLASSES,
    HOT_SPOT_CLASSES,
    MORAN_CLASSES,
    ClusterClass,
)
from ...core.autocorrelation.corrections import Correction
from ...core.autocorrelation.hot_spots import HotSpots
from ...core.autocorrelation.local_geary import LocalGeary
from ...core.autocorrelation.local_moran import LocalMoran
from ...core.autocorrelation.significance import Significance
from ...core.messages import Message, msg
from ..blocks import Block, Heading, Paragraph, PValue, Report, Table
from .scatterplot import moran_scatterplot
from .significance import describe_test, only_by_fdr, significance_blocks, verdict, why_empty
from .subject import Subject, caveat, null_blocks

_STRONGEST = 10
_LONGEST_FINDING = 3


def moran_report(result: LocalMoran, subject: Subject) -> Report:
    test, second = result.significance, subject.second
    counts = _counts(test, MORAN_CLASSES)
    values = {"field": subject.field, "tested": len(test.p), "test": describe_test(test), **counts}
    outliers, notes = counts["HL"] + counts["LH"], []
    if second:
        summary = msg(
            "Of {tested} features, where “{field}” is high, the neighbours' “{second}” is "
            "unusually high in {HH} and unusually low in {HL}; where it is low, in {LH} and {LL} "
            "({test}).",
            second=second,
            **values,
        )
        notes.append(
            msg(
                "This includes any correlation of the two fields within a feature, and does not "
                "show a cause."
            )
        )
    elif outliers:
        summary = msg(
            "Of {tested} features, clusters of high “{field}” take in {HH}, clusters of low values "
            "{LL}, and outliers that are the opposite of their neighbours {outliers} ({test}).",
            outliers=outliers,
            **values,
        )
    else:
        summary = msg(
            "Of {tested} features, clusters of high “{field}” take in {HH}, and clusters of low "
            "values {LL} ({test}).",
            **values,
        )
    title = msg("Local Moran clusters (LISA)")
    tails = msg("clusters"), msg("spatial outliers")
    return _report(title, result, MORAN_CLASSES, tails, subject, summary, notes)


def hot_spot_report(result: HotSpots, subject: Subject, star: bool) -> Report:
    test = result.significance
    summary = msg(
        "Of {tested} features, hot spots of “{field}” take in {HOT}, and cold spots {COLD} "
        "({test}).",
        field=subject.field,
        tested=len(test.p),
        test=describe_test(test),
        **_counts(test, HOT_SPOT_CLASSES),
    )
    title = msg("Hot spots (Getis–Ord Gi*)") if star else msg("Hot spots (Getis–Ord Gi)")
    tails = msg("hot spots"), msg("cold spots")
    return _report(title, result, HOT_SPOT_CLASSES, tails, subject, summary)


def geary_report(result: LocalGeary, subject: Subject) -> Report:
    test = result.significance
    unlike = _counts(test, GEARY_CLASSES)["NEG"]
    summary = msg(
        "Of {tested} features, “{field}” is unusually close to the neighbours' values in {alike}, "
        "and unusually far from them in {unlike} ({test}).",
        field=subject.field,
        tested=len(test.p),
        alike=test.n_significant - unlike,
        unlike=unlike,
        test=describe_test(test),
    )
    tails = msg("features unlike their neighbours"), msg("features like their neighbours")
    return _report(msg("Local Geary clusters"), result, GEARY_CLASSES, tails, subject, summary)


def _report(
    title: Message,
    result: LocalMoran | HotSpots | LocalGeary,
    classes: Sequence[ClusterClass],
    tails: tuple[Message, Message],
    subject: Subject,
    summary: Message,
    notes: Sequence[Message] = (),
) -> Report:
    """`tails` name what the upper and the lower tail find. `notes` qualify the `summary`."""
    test = result.significance
    weaker = only_by_fdr(test)
    found = bool(test.n_significant or weaker)
    finding = [summary if test.n_significant else verdict(test), *weaker]
    if not test.n_significant and (not weaker or test.smallest_p > test.threshold):
        finding.append(why_empty(test))
    finding += [*(notes if found else []), *caveat(subject, found)]
    plot = moran_scatterplot(
        result.scores,
        result.lag,
        subject.field,
        lag_field=subject.second,
        codes=test.classes,
        classes=classes,
        names=subject.names,
    )
    blocks = [
        *map(Paragraph, finding[_LONGEST_FINDING:]),
        *_tables(test, classes, result.z, subject),
        plot,
        *null_blocks(subject),
        *significance_blocks(test, tails),
    ]
    title = msg("{tool}: {field}", tool=title, field=subject.field)
    return Report(title, finding[:_LONGEST_FINDING], blocks)


def _counts(test: Significance, classes: Sequence[ClusterClass]) -> dict[str, int]:
    codes = test.classes
    return {entry.code: int((codes == entry.code).sum()) for entry in classes}


def _tables(
    test: Significance, classes: Sequence[ClusterClass], z: Floats, subject: Subject
) -> list[Block]:
    marked = test.significant | test.passing(Correction.FDR)
    if not marked.any():
        return []
    field, values, codes = subject.field, subject.values, test.classes
    labels = {entry.code: entry.label for entry in classes}
    members = {code: values[codes == code] for code in labels}
    weaker = test.types[marked & ~test.significant]
    by_class = Table(
        [
            msg("Cluster class"),
            msg("Number of significant features"),
            msg("Mean of {field}", field=field),
            msg("Only by false discovery rate"),
        ],
        [
            [labels[code], len(v), v.mean() if len(v) else None, int((weaker == code).sum())]
            for code, v in members.items()
        ],
        verdict(test),
    )
    rows = np.flatnonzero(marked)
    rows = rows[np.lexsort((-np.abs(z[rows]), test.p[rows]))[:_STRONGEST]]

    def kind(row: int) -> Message:
        label = labels[test.types[row]]
        is_weak = codes[row] == "NS"
        return msg("{kind}, only by false discovery rate", kind=label) if is_weak else label

    strongest = Table(
        [msg("Feature"), msg("Cluster class"), field, msg("z-score"), msg("Corrected p-value")],
        [[subject.names[i], kind(i), values[i], z[i], PValue(test.adjusted[i])] for i in rows],
        msg(
            "The features with the strongest evidence. Each test is about a feature's neighbours, "
            "so a cluster reaches beyond the marked features."
        ),
    )
    return [Heading(msg("What was found")), by_class, strongest]
