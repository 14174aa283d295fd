"""Which of the libraries that the algorithms need are missing. Nothing is imported to tell."""

from __future__ import annotations

import importlib.metadata
import importlib.util
import re

from ..core.messages import InputError, msg
from .about import ROOT


def _release(version: str) -> tuple[int, ...]:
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
            if _release(importlib.metadata.version(name)) < _release(lowest):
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
