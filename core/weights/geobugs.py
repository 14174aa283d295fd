"""GeoBUGS's adjacency list: `list(num = c(…), adj = c(…), weights = c(…))`, with rows from 1.

libpysal's writer drops the weights, and its reader takes `.5` at the start of a vector for 5.
"""

from __future__ import annotations

import re
from pathlib import Path

import numpy as np
from scipy import sparse

from ..arrays import Floats
from ..limits import check_links
from . import _exchange as exchange
from .matrices import from_matrix
from .matrix import Weights

_LARGEST_FILE = 2**30
_PER_LINE = 20


def is_geobugs(path: Path) -> bool:
    with path.open("rb") as file:
        return re.search(rb"\blist\s*\(", file.read(2**16)) is not None


def read_geobugs(path: Path) -> Weights:
    if path.stat().st_size > _LARGEST_FILE:
        raise exchange.damaged(path)
    text = re.sub("#.*", "", path.read_text(encoding="ascii", errors="replace"))
    try:
        counts, others = _vector(text, "num"), _vector(text, "adj")
        values = _vector(text, "weights") if "weights" in text else np.ones(len(others))
    except ValueError as error:
        raise exchange.damaged(path) from error
    check_links(len(others))
    size = len(counts)
    if not (
        size > 1
        and text.count("(") == text.count(")")
        and np.isin(counts, np.arange(size + 1)).all()
        and np.isin(others, np.arange(1, size + 1)).all()
        and counts.sum() == len(others) == len(values)
    ):
        raise exchange.damaged(path)
    starts = np.r_[0, np.cumsum(counts)].astype(int)
    matrix = sparse.csr_matrix((values, others.astype(int) - 1, starts), shape=(size, size))
    return from_matrix(path, matrix)


def write_geobugs(weights: Weights, path: Path) -> None:
    matrix = weights.matrix
    vectors = {"num": weights.neighbour_counts, "adj": matrix.indices + 1, "weights": matrix.data}
    with path.open("w", encoding="ascii", newline="\n") as file:
        file.write("list(")
        for name, vector in vectors.items():
            # BUGS reads an exponent only as 1.0E-5.
            words = [re.sub(r"^(\d)E", r"\1.0E", repr(v).upper()) for v in vector.tolist()]
            rows = (", ".join(words[at : at + _PER_LINE]) for at in range(0, len(words), _PER_LINE))
            body = ",\n".join(rows)
            file.write(f"{name} = c(\n{body}),\n")
        file.write(f"sumNumNeigh = {matrix.nnz})\n")


def _vector(text: str, name: str) -> Floats:
    """R's `dput` marks integers with an L."""
    found = re.search(rf"(?<![\w.]){name}\s*=\s*c\s*\(([^()]*)\)", text)
    if found is None:
        raise ValueError(f"no vector {name}")
    return np.array(found[1].replace("L", "").replace(",", " ").split(), dtype=float)
