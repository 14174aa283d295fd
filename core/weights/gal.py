"""GeoDa's `.gal` neighbour lists."""

from __future__ import annotations

from pathlib import Path

import numpy as np
from scipy import sparse

from .matrix import Weights
from .recipe import Recipe


def read_gal(path: Path) -> Weights:
    header, *lines = path.read_text(encoding="utf-8-sig").splitlines()
    ids = [line.split()[0] for line in lines[::2]]
    position = {name: row for row, name in enumerate(ids)}
    links = [(row, position[name]) for row, line in enumerate(lines[1::2]) for name in line.split()]
    matrix = sparse.csr_matrix(([1.0] * len(links), tuple(zip(*links))), shape=(len(ids),) * 2)
    id_field = header.split()[-1] if len(header.split()) >= 4 else ""
    return Weights(matrix, np.array(ids), Recipe("file", {"name": path.name}), id_field)
