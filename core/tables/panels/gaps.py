"""The weights of a panel with gaps, where each period has its own."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from scipy import sparse

from ...arrays import Sparse
from ...journal import Journal
from ...messages import InputError, examples, msg, plural
from . import Panel


def matrix_of_cells(panel: Panel) -> Sparse:
    """A block for each period: the weights among the units present, scaled anew."""
    blocks = [panel.units.take(rows >= 0).matrix for rows in panel.rows if (rows >= 0).any()]
    return sparse.block_diag(blocks, format="csr")


def without_lone_cells(panel: Panel, journal: Journal) -> Panel:
    """Where all of a unit's neighbours are absent, its lag would pass for a sudden zero."""
    present, weights = panel.rows >= 0, panel.weights
    kept = present
    while (lone := kept & ~weights.islands & ((weights.matrix @ kept.T).T == 0)).any():
        kept = kept & ~lone
    if not kept.any():
        raise InputError(msg("No feature has a neighbour under these weights."))
    if (lost := present & ~kept).any():
        journal.warn(
            plural(
                "{n} row was left out, because none of the unit's neighbours has data in that "
                "period: {units}.",
                "{n} rows were left out, because none of the unit's neighbours has data in that "
                "period: {units}.",
                int(lost.sum()),
                units=examples(panel.names[lost.any(axis=0)]),
            )
        )
    return replace(panel, rows=np.where(kept, panel.rows, -1))
