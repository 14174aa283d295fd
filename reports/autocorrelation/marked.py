"""What the reports on join counts, Lee's L and LOSH share."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...core.arrays import Texts
from ...core.autocorrelation.classes import ClusterClass
from ...core.autocorrelation.significance import Significance
from ...core.messages import Message, msg
from ..blocks import Block, Paragraph, PValue, Table, Text
from .significance import significance_blocks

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


def larger_p_blocks(
    test: Significance, tails: tuple[Message, Message], method: Message | None = None
) -> list[Block]:
    """For the larger of two p-values: chance marks fewer than α, and PySAL's are not half of it."""
    blocks = significance_blocks(test, tails, method)
    caption = msg("The verdicts use the row in bold.")
    blocks = [replace(b, caption=caption) if isinstance(b, Table) else b for b in blocks]
    return [b for b in blocks if test.options.sides == 1 or not isinstance(b, Paragraph)]
