"""ArcGIS's binary `.swm` files.

After a text header come n and a flag for row standardisation. Each feature then has its id and
its count and, unless that is zero, its neighbours, their weights, and the row's raw sum.
"""

from __future__ import annotations

import struct
from array import array
from pathlib import Path

import numpy as np
import pandas as pd
from scipy import sparse

from ..limits import MAX_FEATURES, check_links
from ..messages import InputError, examples, msg
from ..tables.ids import loose_id
from . import _exchange as exchange
from .matrix import Weights
from .recipe import Recipe

_PAIR, _DOUBLE = struct.Struct("<2i"), struct.Struct("<d")
_LONGEST_HEADER = 2**16
_LARGEST_FILE = 2**31


def read_swm(path: Path) -> Weights:
    if path.stat().st_size > _LARGEST_FILE:
        raise exchange.damaged(path)
    with path.open("rb") as file:
        items = file.readline(_LONGEST_HEADER).decode(errors="replace").strip().split(";")
        body = file.read()
    header = {"UNIQUEID": items[0]}
    if items[0].upper().startswith("VERSION@"):
        header = {key.upper(): value for key, _, value in (item.partition("@") for item in items)}
    fixed = header.get("FIXEDWEIGHTS", "").upper() == "TRUE"
    # PySAL also writes a sum for an island, which ArcGIS does not.
    for island_bytes in (0, _DOUBLE.size):
        try:
            ids, matrix = _records(body, fixed, island_bytes)
        except (struct.error, ValueError) as error:
            if isinstance(error, InputError):
                raise
            continue
        settings = {"name": path.name, **({"diagonal": True} if matrix.diagonal().any() else {})}
        field = exchange.known_field(header.get("UNIQUEID", ""))
        return Weights(matrix, ids.astype(str), Recipe("file", settings), field)
    raise exchange.damaged(path)


def write_swm(weights: Weights, path: Path) -> None:
    ids, matrix = _whole_ids(weights), weights.matrix
    starts = matrix.indptr.tolist()
    with path.open("wb") as file:
        file.write(f"{exchange.written_field(weights)};Unknown\n".encode())
        file.write(_PAIR.pack(weights.n, 0))
        for name, start, end in zip(ids.tolist(), starts, starts[1:]):
            file.write(_PAIR.pack(name, end - start))
            if end > start:
                values = matrix.data[start:end].astype("<f8")
                file.write(ids[matrix.indices[start:end]].tobytes() + values.tobytes())
                file.write(_DOUBLE.pack(values.sum()))


def _records(body: bytes, fixed: bool, island_bytes: int) -> tuple[np.ndarray, sparse.csr_matrix]:
    size, standardised = _PAIR.unpack_from(body)
    if not 0 < size <= min(MAX_FEATURES, len(body) // _PAIR.size):
        raise ValueError("impossible size")
    ids, counts, sums = array("i"), array("q"), array("d")
    neighbours, values, at = bytearray(), bytearray(), _PAIR.size
    for _ in range(size):
        name, count = _PAIR.unpack_from(body, at)
        at += _PAIR.size
        middle = at + 4 * count
        end = middle + 8 * (1 if fixed else count)
        if count < 0:
            raise ValueError("negative count")
        ids.append(name)
        counts.append(count)
        sums.append(_DOUBLE.unpack_from(body, end)[0] if count else 0)
        if count:
            check_links(len(neighbours) // 4 + count)
            neighbours += body[at:middle]
            values += body[middle:end] * (count if fixed else 1)
        at = end + _DOUBLE.size if count else at + island_bytes
    index = pd.Index(np.asarray(ids))
    if at != len(body) or not index.is_unique:
        raise ValueError("left-over bytes or repeated ids")
    columns = index.get_indexer(np.frombuffer(neighbours, "<i4"))
    data = np.frombuffer(values, "<f8")
    with np.errstate(all="ignore"):
        data = data * np.repeat(sums, counts) if standardised else data
    if (columns < 0).any() or not (np.isfinite(data) & (data >= 0)).all():
        raise ValueError("unknown neighbours or impossible weights")
    starts = np.r_[0, np.cumsum(counts)]
    return np.asarray(ids), sparse.csr_matrix((data, columns, starts), shape=(size, size))


def _whole_ids(weights: Weights) -> np.ndarray:
    if weights.ids is None:
        return np.arange(1, weights.n + 1, dtype="<i4")
    numbers = pd.to_numeric(pd.Series([loose_id(name) for name in weights.ids]), errors="coerce")
    same = [f"{number:.0f}" == loose_id(name) for number, name in zip(numbers, weights.ids)]
    unfit = ~(np.array(same) & (numbers.abs() < 2**31) & ~numbers.duplicated()).to_numpy()
    if unfit.any():
        raise InputError(
            msg(
                "A .swm file takes only distinct whole numbers as ids, up to about two billion, "
                "and not {ids}. Choose another id field or another file type.",
                ids=examples(weights.ids[unfit]),
            )
        )
    return numbers.to_numpy().astype("<i4")
