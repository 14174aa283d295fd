"""Which of the libraries that the algorithms need are missing. Nothing is imported to tell."""

from __future__ import annotations

import importlib.metadata
import importlib.util
import re
import sys
from pathlib import Path

from qgis.core import QgsApplication

from ..core.messages import InputError, msg
from .about import ROOT


def library_folder() -> Path:
    """Where the installer puts libraries. Compiled ones work with one Python version only."""
    python = f"python{sys.version_info.major}.{sys.version_info.minor}"
    return Path(QgsApplication.qgisSettingsDirPath(), "spatial_econometrics", python)


def use_library_folder() -> None:
    """Search the folder last, so that it never shadows a library of the host."""
    if library_folder().is_dir() and str(library_folder()) not in sys.path:
        sys.path.append(str(library_folder()))
    importlib.invalidate_caches()


def forget_library_folder() -> None:
    if str(library_folder()) in sys.path:
        sys.path.remove(str(library_folder()))


def release(version: str) -> tuple[int, ...]:
    return tuple(int(part) for part in re.findall(r"\d+", version)[:2])


def requirements() -> dict[str, str]:
    """Each library with its lowest version."""
    text = (ROOT / "requirements.txt").read_text(encoding="utf-8")
    return dict(re.findall(r"^(\w+)>=([\d.]+)", text, re.MULTILINE))


def missing_libraries() -> list[str]:
    return [name for name in requirements() if importlib.util.find_spec(name) is None]


def outdated_libraries() -> list[str]:
    """Installed libraries that are too old, each as `name>=version`."""
    outdated = []
    for name, lowest in requirements().items():
        try:
            if release(importlib.metadata.version(name)) < release(lowest):
                outdated.append(f"{name}>={lowest}")
        except importlib.metadata.PackageNotFoundError:
            continue
    return outdated


def check_libraries() -> None:
    if missing := missing_libraries():
        raise InputError(
            msg(
                "These Python libraries are missing: {names}. Install them with Plugins › Spatial "
                "Econometrics › Install libraries, and run the tool again.",
                names=missing,
            )
        )
    if outdated := outdated_libraries():
        raise InputError(
            msg(
                "This QGIS has Python libraries that are too old. The plugin needs {names}. "
                "Update QGIS, or update them the way they were installed.",
                names=outdated,
            )
        )
