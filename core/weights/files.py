"""Weights files of any format, chosen by the file's extension."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

from ..messages import InputError, Message, msg
from .gal import read_gal, write_gal
from .gwt import needs_own_line, read_gwt, write_gwt
from .matrix import Weights
from .npz import read_npz, write_npz
from .swm import read_swm, write_swm


class _Format(NamedTuple):
    read: Callable[[Path], Weights]
    write: Callable[[Weights, Path], None]


_FORMATS = {
    ".npz": _Format(read_npz, write_npz),
    ".gal": _Format(read_gal, write_gal),
    ".gwt": _Format(read_gwt, write_gwt),
    ".kwt": _Format(read_gwt, write_gwt),
    ".swm": _Format(read_swm, write_swm),
}


def check_format(path: str | Path) -> None:
    if Path(path).suffix.lower() not in _FORMATS:
        raise InputError(
            msg(
                "“{file}” is not a weights file. Choose a file of one of these types: {types}.",
                file=Path(path).name,
                types=list(_FORMATS),
            )
        )


def read_weights(path: str | Path) -> Weights:
    path = Path(path)
    check_format(path)
    if not path.is_file():
        raise InputError(
            msg("The weights file “{file}” does not exist. Check its path.", file=str(path))
        )
    try:
        return _FORMATS[path.suffix.lower()].read(path)
    except OSError as error:
        raise InputError(
            msg(
                "Could not read “{file}” ({reason}). Check that you may open it.",
                file=str(path),
                reason=error.strerror or str(error),
            )
        ) from error


def write_weights(weights: Weights, path: str | Path) -> tuple[Message, ...]:
    """Returns a warning for each thing that the format loses."""
    path = Path(path)
    check_format(path)
    _FORMATS[path.suffix.lower()].write(weights, path)
    return _losses(weights, path.suffix.lower())


def _losses(weights: Weights, suffix: str) -> tuple[Message, ...]:
    if suffix == ".npz":
        return ()
    losses = []
    if suffix == ".gal" and (weights.matrix.data != 1).any():
        losses.append(
            msg(
                "A .gal file only lists neighbours, so the values of the weights were lost and "
                "every link counts as 1. Save as .npz or .gwt to keep them."
            )
        )
    if weights.ids is None:
        losses.append(
            msg(
                "There is no id field, so the file numbers the features from 1 in their present "
                "order. It will be wrong once the layer is sorted or edited. Set the id field, or "
                "save as .npz."
            )
        )
    if suffix == ".gwt" and needs_own_line(weights).any():
        losses.append(
            msg(
                "A .gwt file cannot list islands, so each is linked to itself with the weight 0. "
                "Other programs may count that as a neighbour."
            )
        )
    if any(step.fields or step.grows_with_distance for step in weights.recipe.walk()):
        losses.append(
            msg(
                "Only .npz files remember which fields the weights were built from. With this "
                "file, later steps cannot warn when the weights distort a result."
            )
        )
    return tuple(losses)
