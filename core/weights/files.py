"""Weights files of any format, chosen by the file's extension."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

from ..messages import InputError, Message, msg
from ..tables.diagnosis import cannot_read
from .gal import read_gal, write_gal
from .geobugs import is_geobugs, read_geobugs, write_geobugs
from .gwt import needs_own_line, read_gwt, write_gwt
from .matrices import LARGEST_FULL, read_mat, read_mtx, write_mat, write_mtx
from .matrix import Weights
from .npz import read_npz, write_npz
from .stata import read_stata, write_stata
from .swm import read_swm, write_swm


class _Format(NamedTuple):
    read: Callable[[Path], Weights]
    write: Callable[[Weights, Path], None]
    has_ids: bool = True


def _read_text(path: Path) -> Weights:
    """Neither Stata nor GeoBUGS has an extension of its own."""
    return read_geobugs(path) if is_geobugs(path) else read_stata(path)


_FORMATS = {
    ".npz": _Format(read_npz, write_npz),
    ".gal": _Format(read_gal, write_gal),
    ".gwt": _Format(read_gwt, write_gwt),
    ".kwt": _Format(read_gwt, write_gwt),
    ".swm": _Format(read_swm, write_swm),
    ".txt": _Format(_read_text, write_stata),
    ".mtx": _Format(read_mtx, write_mtx, has_ids=False),
    ".mat": _Format(read_mat, write_mat, has_ids=False),
    ".bugs": _Format(read_geobugs, write_geobugs, has_ids=False),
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
        raise cannot_read(path, error) from error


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
    if suffix == ".txt" and weights.n > LARGEST_FULL and (weights.matrix.data != 1).any():
        losses.append(
            msg(
                "Past {limit} features, a file for Stata only lists neighbours, so the values of "
                "the weights were lost. Save as .npz or .gwt to keep them.",
                limit=LARGEST_FULL,
            )
        )
    if suffix == ".bugs" and (weights.matrix != weights.matrix.T).nnz:
        losses.append(
            msg(
                "These weights are not symmetric, and GeoBUGS's CAR models need that. Make them "
                "symmetric with “Combine or convert weights”."
            )
        )
    if not _FORMATS[suffix].has_ids:
        losses.append(
            msg(
                "A {suffix} file has no ids, so it follows the features in their present order. It "
                "will be wrong once the layer is sorted or edited.",
                suffix=suffix,
            )
        )
    elif weights.ids is None:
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
