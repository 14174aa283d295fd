"""The plugin's own weights file; docs/methods/weights-format.md describes it."""

from __future__ import annotations

import json
import math
import struct
import tokenize
import zipfile
import zlib
from dataclasses import asdict
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
from scipy import sparse

from ..arrays import Sparse
from ..limits import MAX_FEATURES, MAX_LINKS
from ..messages import InputError, msg
from ._exchange import damaged
from .matrix import Weights
from .recipe import Recipe

FORMAT_VERSION = 1
_MAX_ARRAY_BYTES = 4 * 2**30
_MAX_HEADER_BYTES = 2**16
_MAX_ID_BYTES = 4 * 1000
_MAX_RECIPE_BYTES = 2**22
_MAX_RECIPE_DEPTH = 50
# What zipfile, zlib, json and numpy's header parser raise on damaged input.
_DAMAGE = (
    *(zipfile.BadZipFile, zlib.error, EOFError, struct.error, tokenize.TokenError, SyntaxError),
    *(LookupError, ValueError, TypeError, RuntimeError, OverflowError, OSError),
)


def write_npz(weights: Weights, path: Path) -> None:
    if weights.ids is not None and weights.ids.itemsize > _MAX_ID_BYTES:
        raise InputError(
            msg(
                "“{field}” holds texts that are too long for ids. Choose another field.",
                field=weights.id_field,
            )
        )
    arrays = {
        "format": np.array(b"csr"),
        "shape": np.array(weights.matrix.shape),
        "data": weights.matrix.data,
        "indices": weights.matrix.indices,
        "indptr": weights.matrix.indptr,
        "format_version": np.array(FORMAT_VERSION),
        "recipe": np.array(json.dumps(asdict(weights.recipe), default=lambda value: value.item())),
        "id_field": np.array(weights.id_field),
        "ids": weights.ids,
        "footprints": weights.footprints,
    }
    # The lightest compression: numpy's default is several times slower, for little gain.
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for name, array in arrays.items():
            if array is not None:
                with archive.open(f"{name}.npy", "w", force_zip64=True) as member:
                    np.lib.format.write_array(member, array, allow_pickle=False)


def read_npz(path: Path) -> Weights:
    """Also reads a bare matrix from `scipy.sparse.save_npz`."""
    with path.open("rb") as file:
        try:
            with zipfile.ZipFile(file) as archive:
                return _read(archive, path)
        except InputError:
            raise
        except _DAMAGE as error:
            raise damaged(path) from error


def _read(archive: zipfile.ZipFile, path: Path) -> Weights:
    def optional(name: str, most: int, default: Any = None) -> Any:
        return _array(archive, name, most) if f"{name}.npy" in archive.namelist() else default

    version = int(optional("format_version", 8, FORMAT_VERSION))
    if version > FORMAT_VERSION:
        raise InputError(
            msg(
                "The weights file “{file}” has a newer format ({version}) than this plugin reads "
                "({known}). Update the plugin.",
                file=path.name,
                version=version,
                known=FORMAT_VERSION,
            )
        )
    matrix = _matrix(archive)
    rows = matrix.shape[0]
    ids = optional("ids", min(_MAX_ID_BYTES * rows, _MAX_ARRAY_BYTES))
    footprints = optional("footprints", 48 * rows)
    if ids is not None and (ids.shape != (rows,) or not pd.Index(ids.astype(str)).is_unique):
        raise ValueError("ids are not unique")
    if footprints is not None and (
        footprints.shape != (rows, 6) or not np.isfinite(footprints).all()
    ):
        raise ValueError("footprints are not finite")
    stored = optional("recipe", _MAX_RECIPE_BYTES)
    recipe = (
        Recipe("file", {"name": path.name}) if stored is None else _recipe(json.loads(str(stored)))
    )
    return Weights(
        matrix, ids, recipe, str(optional("id_field", _MAX_RECIPE_BYTES, "")), footprints
    )


def _matrix(archive: zipfile.ZipFile) -> Sparse:
    rows, columns = _array(archive, "shape", 16).tolist()
    if not 0 < rows == columns <= MAX_FEATURES:
        raise ValueError("impossible size")
    data = _array(archive, "data", 8 * MAX_LINKS)
    if data.dtype.kind not in "biuf" or data.size > MAX_LINKS:
        raise TypeError("weights are real numbers, and not too many")
    layout = _array(archive, "format", 64).astype(str).item()
    if layout == "coo":
        ends = tuple(_array(archive, name, 8 * len(data)) for name in ("row", "col"))
        return sparse.coo_matrix((data, ends), shape=(rows, rows))
    indices, starts = (
        _array(archive, "indices", 8 * len(data)),
        _array(archive, "indptr", 8 * rows + 8),
    )
    if {indices.dtype.kind, starts.dtype.kind} != {"i"} or (np.diff(starts) < 0).any():
        raise ValueError("row pointers run backwards")
    kind = {"csr": sparse.csr_matrix, "csc": sparse.csc_matrix}[layout]
    matrix = kind((data, indices, starts), shape=(rows, rows))
    matrix.check_format(full_check=True)
    return matrix


def _array(archive: zipfile.ZipFile, name: str, most_bytes: int) -> np.ndarray:
    """One member, whose claimed size is checked before numpy allocates it."""
    info = archive.getinfo(f"{name}.npy")
    if info.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        raise ValueError("numpy writes no other compression")
    if info.file_size > most_bytes + _MAX_HEADER_BYTES:
        raise ValueError("the array is larger than the matrix allows")
    # Deflate shrinks data 1032 times at most, whatever the archive's directory claims.
    held = min(info.file_size, 1032 * Path(str(archive.filename)).stat().st_size)
    with archive.open(info) as member:
        first_version = np.lib.format.read_magic(member) == (1, 0)
        read_header = (
            np.lib.format.read_array_header_1_0
            if first_version
            else np.lib.format.read_array_header_2_0
        )
        shape, _, dtype = read_header(member)
    if math.prod(shape) * max(dtype.itemsize, 1) > min(held, most_bytes):
        raise ValueError("the array claims more than the file holds")
    with archive.open(info) as member:
        return np.lib.format.read_array(member, allow_pickle=False)


def _recipe(stored: Any, depth: int = 0) -> Recipe:
    if depth > _MAX_RECIPE_DEPTH or not isinstance(stored, dict):
        raise ValueError("the recipe is no object, or is nested too deeply")
    return Recipe(
        str(stored.get("method", "unknown")),
        dict(stored.get("settings", {})),
        tuple(map(str, stored.get("fields", ()))),
        bool(stored.get("grows_with_distance", False)),
        tuple(_recipe(parent, depth + 1) for parent in stored.get("parents", ())),
    )
