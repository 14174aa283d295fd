"""The marked features of a local test that has no Moran scatterplot."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...core.arrays import Texts
from ...core.autocorrelation.classes import ClusterClass
from ...core.autocorrelation.significance import Significance
from ...core.messages import msg
from ..blocks import Block, PValue, Table, Text

_STRONGEST = 10


def strongest(
    test: Significance,
    classes: Sequence[ClusterClass],
    names: Texts,
    columns: Sequence[tuple[Text, np.ndarray]],
) -> list[Block]:
    """The first of `columns` is the statistic, whose size settles ties."""
    rows = np.flatnonzero(test.significant)
    rows = rows[np.lexsort((-np.abs(columns[0][1][rows]), test.p[rows]))[:_STRONGEST]]
    labels = {entry.code: entry.label for entry in classes}
    table = Table(
        [msg("Feature"), msg("Cluster class"), *(c[0] for c in columns), msg("Corrected p-value")],
        [
            [names[i], labels[test.types[i]], *(c[1][i] for c in columns), PValue(test.adjusted[i])]
            for i in rows
        ],
        msg(
            "The features with the strongest evidence. Each test is about a feature's neighbours, "
            "so a cluster reaches beyond the marked features."
        ),
    )
    return [table] if len(rows) else []
