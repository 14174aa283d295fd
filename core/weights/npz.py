"""The plugin's own weights file; docs/weights-format.md describes it."""

from __future__ import annotations

import json
import math
import zipfile
import zlib
from dataclasses import asdict
from pathlib import Path
from typing import Any

import numpy as np
from scipy import sparse

from ..limits import MAX_FEATURES, MAX_LINKS
from ..messages import InputError, msg
from .matrix import Weights
from .recipe import Recipe

FORMAT_VERSION = 1
_MAX_ARRAY_BYTES = 4 * 2**30
_DAMAGE = (zipfile.BadZipFile, zlib.error, EOFError, KeyError, ValueError, TypeError, RuntimeError)


def write_npz(weights: Weights, path: Path) -> None:
    arrays = {
        "format": np.array(b"csr"),
        "shape": np.array(weights.matrix.shape),
        "data": weights.matrix.data,
        "indices": weights.matrix.indices,
        "indptr": weights.matrix.indptr,
        "format_version": np.array(FORMAT_VERSION),
        "recipe": np.array(json.dumps(asdict(weights.recipe))),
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
    try:
        with zipfile.ZipFile(path) as archive:
            return _read(archive, path)
    except InputError:
        raise
    except _DAMAGE as error:
        raise InputError(
            msg(
                "The weights file “{file}” is cut off or damaged, or is not a weights file. Copy "
                "or build it again.",
                file=path.name,
            )
        ) from error


def _read(archive: zipfile.ZipFile, path: Path) -> Weights:
    def optional(name: str, default: Any = None) -> Any:
        return _array(archive, name) if f"{name}.npy" in archive.namelist() else default

    version = int(optional("format_version", FORMAT_VERSION))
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
    rows, columns = _array(archive, "shape").tolist()
    data = _array(archive, "data")
    if not 0 < rows == columns <= MAX_FEATURES or len(data) > MAX_LINKS:
        raise ValueError("impossible size")
    if data.dtype.kind not in "biuf":
        raise TypeError("weights are real numbers")
    layout = _array(archive, "format").astype(str).item()
    if layout == "coo":
        matrix = sparse.coo_matrix(
            (data, (_array(archive, "row"), _array(archive, "col"))), shape=(rows, rows)
        )
    else:
        kind = {"csr": sparse.csr_matrix, "csc": sparse.csc_matrix}[layout]
        matrix = kind(
            (data, _array(archive, "indices"), _array(archive, "indptr")), shape=(rows, rows)
        )
        if (np.diff(matrix.indptr) < 0).any():
            raise ValueError("row pointers run backwards")
        matrix.check_format(full_check=True)
    ids, footprints = optional("ids"), optional("footprints")
    if ids is not None and (ids.ndim != 1 or len(np.unique(ids)) != rows):
        raise ValueError("ids are not unique")
    if footprints is not None and not np.isfinite(footprints.reshape(rows, 6)).all():
        raise ValueError("footprints are not finite")
    recipe = _recipe(json.loads(str(optional("recipe", "{}"))))
    return Weights(matrix, ids, recipe, str(optional("id_field", "")), footprints)


def _array(archive: zipfile.ZipFile, name: str) -> np.ndarray:
    """One member, whose claimed size is checked before numpy allocates it."""
    info = archive.getinfo(f"{name}.npy")
    with archive.open(info) as member:
        first_version = np.lib.format.read_magic(member) == (1, 0)
        read_header = (
            np.lib.format.read_array_header_1_0
            if first_version
            else np.lib.format.read_array_header_2_0
        )
        shape, _, dtype = read_header(member)
    if math.prod(shape) * max(dtype.itemsize, 1) > min(info.file_size, _MAX_ARRAY_BYTES):
        raise ValueError("the array claims more than the file holds")
    with archive.open(info) as member:
        return np.lib.format.read_array(member, allow_pickle=False)


def _recipe(stored: Any) -> Recipe:
    stored = dict(stored)
    return Recipe(
        str(stored.get("method", "unknown")),
        dict(stored.get("settings", {})),
        tuple(map(str, stored.get("fields", ()))),
        bool(stored.get("grows_with_distance", False)),
        tuple(map(_recipe, stored.get("parents", ()))),
    )
