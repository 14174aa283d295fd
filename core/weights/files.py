"""Weights files of any format, chosen by the file's extension."""

from __future__ import annotations

from pathlib import Path

from ..messages import InputError, msg
from .gal import read_gal
from .matrix import Weights
from .npz import read_npz

_READERS = {".npz": read_npz, ".gal": read_gal}


def read_weights(path: str | Path) -> Weights:
    path = Path(path)
    if path.suffix.lower() not in _READERS:
        raise InputError(
            msg(
                "“{file}” is not a weights file. Choose a file of one of these types: {types}.",
                file=path.name,
                types=list(_READERS),
            )
        )
    if not path.is_file():
        raise InputError(
            msg("The weights file “{file}” does not exist. Check its path.", file=str(path))
        )
    return _READERS[path.suffix.lower()](path)
