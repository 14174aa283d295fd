"""Putting fetched libraries in their place: all of them, or none."""

from __future__ import annotations

import shutil
from contextlib import suppress
from pathlib import Path


def move_into(source: Path, folder: Path) -> None:
    """No file is replaced, since Windows refuses that for a library that is in use."""
    added: list[Path] = []
    try:
        folder.mkdir(parents=True, exist_ok=True)
        _merge(source, folder, added)
    except OSError:
        for path in added:
            with suppress(OSError):
                shutil.rmtree(path) if path.is_dir() else path.unlink()
        raise


def _merge(source: Path, folder: Path, added: list[Path]) -> None:
    for entry in sorted(source.iterdir()):
        target = folder / entry.name
        if target.exists():
            if entry.is_dir():
                _merge(entry, target, added)
            continue
        added.append(target)
        try:
            entry.rename(target)
        except PermissionError:  # Windows moves no folder in which a virus scanner reads a file.
            shutil.copytree(entry, target) if entry.is_dir() else shutil.copyfile(entry, target)
