"""The libraries that the algorithms need: which are missing, and loading them safely."""

from __future__ import annotations

import importlib.metadata
import importlib.util
import os
import re
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from threading import Lock

from qgis.core import QgsApplication

from ..core.messages import InputError, msg
from .about import ROOT

_IMPORT_FLAGS = Lock()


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


def _isolate_bundled_libraries() -> None:
    """Make the GEOS and PROJ inside Linux wheels use their own symbols.

    They would otherwise bind to QGIS's copies, of other versions, and the mixture crashes.
    """
    for name in ("shapely", "pyproj"):
        spec = None if name in sys.modules else importlib.util.find_spec(name)
        is_wheel = spec and Path(spec.origin or "").parent.with_suffix(".libs").is_dir()
        if is_wheel and hasattr(os, "RTLD_DEEPBIND"):
            importlib.import_module("numpy")  # First, so that it loads in the usual way.
            # In a thread of its own, for the reason that `core.coordinates` gives.
            with _IMPORT_FLAGS, ThreadPoolExecutor(1) as thread:
                usual = sys.getdlopenflags()
                sys.setdlopenflags(usual | os.RTLD_DEEPBIND)
                try:
                    thread.submit(importlib.import_module, name).result()
                finally:
                    sys.setdlopenflags(usual)


def prepare_libraries() -> None:
    """Call before anything imports them."""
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
    _isolate_bundled_libraries()
