"""The libraries that only some tools use. They are slow to import, and may be absent."""

from __future__ import annotations

import importlib
import importlib.util
import re
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from types import ModuleType, SimpleNamespace
from typing import Any

from .messages import InputError, msg

OPTIONAL = {"libpysal": "4.7", "esda": "2.3.6", "scikit-learn": "1.0"}
"""Each with its lowest version, as in requirements.txt."""


def module_of(library: str) -> str:
    return "sklearn" if library == "scikit-learn" else library.replace("-", "_")


def release(version: str) -> tuple[int, ...]:
    return tuple(int(part) for part in re.findall(r"\d+", version)[:3])


def optional(module: str, lowest: str = "") -> Any:
    """A module such as `esda.lee`, or a refusal that says what to install.

    Call it inside the function that needs it, so that the other tools run without. `lowest` is
    for a module that came later than the library's version in `OPTIONAL`.
    """
    top = module.partition(".")[0]
    name = next(library for library in OPTIONAL if module_of(library) == top)
    if importlib.util.find_spec(top) is None:
        raise InputError(
            msg(
                "This tool needs the Python library {name}. In QGIS, add it with Plugins › Spatial "
                "Econometrics › Install libraries; elsewhere, with “pip install {name}”.",
                name=name,
            )
        )
    keep_libpysal_offline()
    found, lowest = _imported(top).__version__, lowest or OPTIONAL[name]
    if release(found) < release(lowest):
        raise InputError(
            msg(
                "This tool needs the Python library {name} {lowest} or later, and finds {found}. "
                "Update it the way it was installed, or update QGIS.",
                name=name,
                lowest=lowest,
                found=found,
            )
        )
    return _imported(module)


def keep_libpysal_offline() -> None:
    """On import, libpysal 4.7 reads a list of example data from the web, with no time limit.

    Behind a firewall that hangs, and it fails if the page changes. It gets an empty list instead.
    """
    spec = None if "libpysal" in sys.modules else importlib.util.find_spec("libpysal")
    source = Path(spec.origin or "").parent / "examples" / "remotes.py" if spec else None
    text = source.read_bytes() if source and source.is_file() else b""
    if b"self._datasets = poll_remotes()" in text:
        remotes = sys.modules["libpysal.examples.remotes"] = ModuleType("libpysal.examples.remotes")
        vars(remotes)["datasets"] = SimpleNamespace(datasets={})


def _imported(module: str) -> Any:
    # PySAL imports pyproj, which needs a thread of its own for the reason that `coordinates` gives.
    with ThreadPoolExecutor(1) as thread:
        try:
            return thread.submit(importlib.import_module, module).result()
        except ImportError as error:
            raise InputError(
                msg(
                    "A Python library is installed but does not load ({reason}). Update or "
                    "reinstall it, and restart QGIS.",
                    reason=str(error),
                )
            ) from error
