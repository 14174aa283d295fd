"""Bare matrices, in the order of the layer's rows: MatrixMarket's `.mtx` and MATLAB's `.mat`.

libpysal calls the same scipy routines, but rounds the first to 7 digits and makes the second dense.
"""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from scipy import io, sparse

from ..limits import MAX_FEATURES, check_links
from ..messages import InputError, examples, msg
from . import _exchange as exchange
from .matrix import Weights
from .recipe import Recipe

LARGEST_FULL = 2000
"""Up to this many features, a format with a full form gets that, which more programs read."""


def read_mtx(path: Path) -> Weights:
    with path.open("rb") as file, _parsing(path):
        rows, columns, entries, form, *_ = io.mminfo(str(path))
        if entries > path.stat().st_size * (1 if form == "coordinate" else 2):
            raise exchange.damaged(path)
        _check_size(path, (rows, columns), entries)
        return from_matrix(path, io.mmread(file))


def write_mtx(weights: Weights, path: Path) -> None:
    with path.open("wb") as file:
        io.mmwrite(file, weights.matrix.tocoo(copy=True), precision=17, symmetry="general")


def read_mat(path: Path) -> Weights:
    """The file's only square matrix, or else the one called W."""
    with path.open("rb") as file, _parsing(path):
        if file.read(10) == b"MATLAB 7.3":
            raise InputError(
                msg(
                    "“{file}” is in MATLAB's format 7.3, which cannot be read here. Save it with "
                    "the option -v7.",
                    file=path.name,
                )
            )
        file.seek(0)
        listed = io.whosmat(file)
        square = {name: (size, kind) for name, size, kind in listed if _is_square(size)}
        names = ["W"] if "W" in square else list(square)
        if len(names) != 1:
            raise InputError(
                msg(
                    "“{file}” must hold one square matrix, or one called W. Its variables are: "
                    "{names}.",
                    file=path.name,
                    names=examples(name for name, *_ in listed),
                )
            )
        size, kind = square[names[0]]
        _check_size(path, size, 0 if kind in ("sparse", "logical") else size[0] ** 2)
        file.seek(0)
        return from_matrix(path, io.loadmat(file, variable_names=names)[names[0]])


def write_mat(weights: Weights, path: Path) -> None:
    # libpysal misreads a sparse variable.
    matrix = weights.matrix.toarray() if weights.n <= LARGEST_FULL else weights.matrix.tocsc()
    with path.open("wb") as file:
        io.savemat(file, {"W": matrix}, do_compression=True)


def from_matrix(path: Path, values: Any, ids: Any = None) -> Weights:
    if values.dtype.kind not in "biuf":
        raise exchange.damaged(path)
    if sparse.issparse(values) and values.format == "csc":
        values.check_format()
    matrix = sparse.csr_matrix(values, dtype=float)
    check_links(matrix.nnz)
    settings = {"name": path.name, **({"diagonal": True} if matrix.diagonal().any() else {})}
    return Weights(matrix, ids, Recipe("file", settings))


def _is_square(size: tuple[int, ...]) -> bool:
    return len(size) == 2 and size[0] == size[1] > 1


def _check_size(path: Path, size: tuple[int, ...], entries: int) -> None:
    if not _is_square(size) or size[0] > MAX_FEATURES:
        raise exchange.damaged(path)
    check_links(entries)


@contextmanager
def _parsing(path: Path) -> Iterator[None]:
    """scipy has no one exception for a damaged file."""
    try:
        yield
    except InputError:
        raise
    except Exception as error:
        raise exchange.damaged(path) from error
