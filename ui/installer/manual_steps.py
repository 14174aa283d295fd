"""How to install the libraries by hand on this system."""

from __future__ import annotations

import importlib.metadata
import sys
from pathlib import Path

from ...algorithms.libraries import lacks_own_shapely, own_shapely_folder
from ...core.messages import Message, msg
from .host import absent_libraries, python_program


def current_system() -> str:
    if sys.platform in ("win32", "darwin"):
        return sys.platform
    return "flatpak" if Path("/.flatpak-info").exists() else "linux"


def manual_steps(system: str) -> tuple[Message, str]:
    """An instruction, and the command that it refers to."""
    step = msg("Open a terminal, run this command, and restart QGIS:")
    python = f'"{python_program() or "python3"}"'
    if system == "win32":
        step = msg("Open “OSGeo4W Shell” from the Start menu, run this command, and restart QGIS:")
        python = "python"
    elif system == "flatpak":
        python = "flatpak run --devel --command=python3 org.qgis.qgis"  # Only the SDK has pip.
    elif system == "linux":
        step = msg(
            "Install pip with the system's package manager (python3-pip). Then open a terminal, "
            "run this command, and restart QGIS:"
        )
        # The variable lets pip write to the user's own folder on systems that follow PEP 668.
        python = f"PIP_BREAK_SYSTEM_PACKAGES=1 {python}"
    installs = []
    if lacks_own_shapely():
        installs.append(f'--no-deps --target "{own_shapely_folder()}" "shapely>=2"')
    if absent := absent_libraries():
        installs.append("--user " + " ".join(f'"{name}"' for name in [*absent, *_pins()]))
    return step, " && ".join(f"{python} -m pip install {each}" for each in installs)


def _pins() -> list[str]:
    """QGIS and its other plugins rely on these, which pip would otherwise be free to replace."""
    pins = []
    for name in ("numpy", "scipy", "shapely"):
        try:
            pins.append(f"{name}=={importlib.metadata.version(name)}")
        except importlib.metadata.PackageNotFoundError:
            continue
    return pins
