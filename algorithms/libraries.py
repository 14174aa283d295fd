"""The libraries that the algorithms need: which are missing, and loading them safely."""

from __future__ import annotations

import importlib.metadata
import importlib.util
import re
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from pathlib import Path

from qgis.core import QgsApplication

from ..core.libraries import OPTIONAL, module_of, release
from ..core.messages import InputError, Message, msg
from .about import ROOT
from .own_shapely import OwnShapely, host_has_shapely_1, own_symbols


def library_folder() -> Path:
    """Where the installer puts libraries. Compiled ones work with one Python version only."""
    python = f"python{sys.version_info.major}.{sys.version_info.minor}"
    return Path(QgsApplication.qgisSettingsDirPath(), "spatial_econometrics", python)


def own_shapely_folder() -> Path:
    """Not on the search path: it holds a shapely 2 that other plugins must not see."""
    return library_folder() / "own-shapely"


def _own_shapely() -> OwnShapely | None:
    return next((finder for finder in sys.meta_path if isinstance(finder, OwnShapely)), None)


def use_library_folder() -> None:
    """Search the folder last, so that it never shadows a library of the host."""
    if library_folder().is_dir() and str(library_folder()) not in sys.path:
        sys.path.append(str(library_folder()))
    importlib.invalidate_caches()
    if _own_shapely() is None and host_has_shapely_1():
        sys.meta_path.insert(0, OwnShapely(own_shapely_folder()))


def forget_library_folder() -> None:
    if str(library_folder()) in sys.path:
        sys.path.remove(str(library_folder()))
    if finder := _own_shapely():
        sys.meta_path.remove(finder)


def requirements() -> dict[str, str]:
    """Each library with its lowest version."""
    text = (ROOT / "requirements.txt").read_text(encoding="utf-8")
    return dict(re.findall(r"^([\w-]+)>=([\d.]+)", text, re.MULTILINE))


def is_present(name: str) -> bool:
    return importlib.util.find_spec(module_of(name)) is not None


def lacks_own_shapely() -> bool:
    return host_has_shapely_1() and not (own_shapely_folder() / "shapely").is_dir()


def missing_libraries() -> list[str]:
    """Of those that every tool needs."""
    missing = [name for name in requirements() if name not in OPTIONAL and not is_present(name)]
    return [*missing, "shapely 2"] if lacks_own_shapely() else missing


def too_old() -> Message | None:
    """What to do about the host's libraries that are too old, if any are."""
    outdated = []
    for name, lowest in requirements().items():
        if name in OPTIONAL or name == "shapely":
            continue
        with suppress(importlib.metadata.PackageNotFoundError):
            if release(importlib.metadata.version(name)) < release(lowest):
                outdated.append(f"{name}>={lowest}")
    advice = msg(
        "This QGIS has Python libraries that are too old. The plugin needs {names}. "
        "Update QGIS, or update them the way they were installed.",
        names=outdated,
    )
    return advice if outdated else None


def load_own_shapely() -> None:
    """Best called on the main thread: no other plugin then runs while it borrows the name."""
    if (finder := _own_shapely()) and not lacks_own_shapely():
        finder.load()


def _isolate_bundled_libraries() -> None:
    for name in ("shapely", "pyproj"):
        spec = None if name in sys.modules else importlib.util.find_spec(name)
        if spec and Path(spec.origin or "").parent.with_suffix(".libs").is_dir():
            # In a thread of its own, for the reason that `core.coordinates` gives.
            with own_symbols(), ThreadPoolExecutor(1) as thread:
                thread.submit(importlib.import_module, name).result()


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
    if advice := too_old():
        raise InputError(advice)
    load_own_shapely()
    _isolate_bundled_libraries()
