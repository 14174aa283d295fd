"""A colour for each region."""

from __future__ import annotations

import numpy as np
from scipy import sparse

from ...core.arrays import Ints, Sparse
from ...core.messages import msg
from .conditions import Where
from .styles import Rule, Style, no_data

_COLOURS = (
    *("#4477aa", "#ee6677", "#228833", "#ccbb44", "#66ccee", "#aa3377"),
    *("#ee7733", "#44aa99", "#332288", "#ffaabb", "#bbcc33", "#8c510a"),
)


def region_style(field: str, labels: Ints, matrix: Sparse) -> Style:
    """The colours go round, skipping those of a region's neighbours. `labels` run from 1."""
    links, count = matrix.tocoo(), int(labels.max())
    ends = labels[links.row] - 1, labels[links.col] - 1
    touching = sparse.csr_matrix((links.data, ends), shape=(count, count))
    touching = (touching + touching.T).tolil().rows
    picks, rules = np.full(count, -1), []
    for index in range(count):
        turn = [(index + step) % len(_COLOURS) for step in range(len(_COLOURS))]
        taken = set(picks[touching[index]].tolist())
        picks[index] = next((pick for pick in turn if pick not in taken), turn[0])
        rules.append(Rule(Where(field, "=", index + 1), str(index + 1), _COLOURS[picks[index]]))
    return Style(msg("Regions"), rules=(*rules, no_data(field)))
