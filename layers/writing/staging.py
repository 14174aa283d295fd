"""Output files are written aside, and moved into place only when the whole run has succeeded."""

from __future__ import annotations

import errno
import os
import shutil
import tempfile
from collections.abc import Iterable
from pathlib import Path
from threading import Timer

from ...core.messages import InputError, msg

_SHAPEFILE_PARTS = (".dbf", ".shx", ".prj", ".qpj", ".cpg", ".qix", ".sbn", ".sbx")


def _companions(path: Path) -> list[Path]:
    """Files that belong to `path`, and would corrupt a new file of that name if they stayed."""
    if path.suffix.lower() == ".shp":
        return [path.with_suffix(suffix) for suffix in _SHAPEFILE_PARTS]
    return [path.with_name(path.name + suffix) for suffix in ("-wal", "-shm", "-journal")]


def same_file(first: Path, second: Path) -> bool:
    try:
        return first.samefile(second)
    except OSError:
        return os.path.normcase(first.resolve()) == os.path.normcase(second.resolve())


def cannot_write(path: Path | str, reason: object) -> InputError:
    return InputError(
        msg(
            "Could not write “{file}” ({reason}). Check that the folder can be written to, that "
            "the disk has room, and that no program has the file open.",
            file=str(path),
            reason=getattr(reason, "strerror", None) or reason,
        )
    )


def output_is_input(name: str) -> InputError:
    return InputError(
        msg(
            "The output “{file}” is also an input, and would be destroyed. Choose another name "
            "for the output.",
            file=name,
        )
    )


class Staging:
    """A hidden folder beside each output, so that the final move is a rename on one disk."""

    def __init__(self, inputs: Iterable[Path]) -> None:
        self._inputs = list(inputs)
        self._folders: dict[Path, Path] = {}

    def reserve(self, target: Path) -> None:
        """Fail now, before the work is done, if `target` cannot or must not be written."""
        if self._is_input(target):
            raise output_is_input(str(target))
        if any(same_file(target, other) for other in self._folders):
            raise InputError(
                msg(
                    "Two outputs are both set to “{file}”. Give each its own name.",
                    file=str(target),
                )
            )
        if target.is_dir() or (target.exists() and not os.access(target, os.W_OK)):
            raise cannot_write(
                target, os.strerror(errno.EISDIR if target.is_dir() else errno.EACCES)
            )
        try:
            target.parent.mkdir(parents=True, exist_ok=True)
            folder = Path(tempfile.mkdtemp(prefix=".unfinished-", dir=target.parent))
            self._folders[target] = folder
            (folder / "new").mkdir()
        except OSError as error:
            raise cannot_write(target, error) from error

    def path(self, target: Path) -> Path:
        """Where to write a reserved file. Files written beside it move with it."""
        return self._folders[target] / "new" / target.name

    def commit(self) -> None:
        """Move every output into place; if one fails, put the earlier files back."""
        done: list[tuple[Path, Path]] = []
        for target, folder in self._folders.items():
            try:
                for source, destination in self._moves(target, folder):
                    os.replace(source, destination)
                    done.append((source, destination))
            except OSError as error:
                for source, destination in reversed(done):
                    os.replace(destination, source)
                raise cannot_write(target, error) from error

    def discard(self) -> None:
        for folder in self._folders.values():
            shutil.rmtree(folder, ignore_errors=True)
            if folder.exists():  # Windows holds on to a file that is still being closed.
                later = Timer(120, shutil.rmtree, (folder, True))
                later.daemon = True
                later.start()

    def _moves(self, target: Path, folder: Path) -> list[tuple[Path, Path]]:
        # `roads.csv` made from `roads.shp` must not replace the input's `roads.qml` or `.prj`.
        moves = [
            (source, target.with_name(source.name))
            for source in (folder / "new").iterdir()
            if not self._is_input(target.with_name(source.name))
        ]
        if not moves:
            return []
        old = dict.fromkeys([*(destination for _, destination in moves), *_companions(target)])
        return [(path, folder / f"old-{path.name}") for path in old if path.exists()] + moves

    def _is_input(self, path: Path) -> bool:
        return path.exists() and any(
            same_file(path, part)
            for source in self._inputs
            for part in (source, source.with_suffix(".qml"), *_companions(source))
        )
