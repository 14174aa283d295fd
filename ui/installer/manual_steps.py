"""How to install the libraries by hand on this system."""

from __future__ import annotations

import importlib.metadata
import sys
from pathlib import Path

from ...algorithms.libraries import missing_libraries, outdated_libraries
from ...core.messages import Message, msg
from .host import python_program


def current_system() -> str:
    if sys.platform in ("win32", "darwin"):
        return sys.platform
    return "flatpak" if Path("/.flatpak-info").exists() else "linux"


def manual_steps(system: str) -> tuple[Message, str]:
    """An instruction, and the command that it refers to."""
    wanted = [*missing_libraries(), *outdated_libraries(), *_pins()]
    install = "-m pip install --user " + " ".join(f'"{name}"' for name in wanted)
    if system == "win32":
        step = msg("Open “OSGeo4W Shell” from the Start menu, run this command, and restart QGIS:")
        return step, f"python {install}"
    if system == "flatpak":
        step = msg("Open a terminal, run this command, and restart QGIS:")
        return step, f"flatpak run --command=python3 org.qgis.qgis {install}"
    command = f'"{python_program() or "python3"}" {install}'
    if system == "darwin":
        return msg("Open a terminal, run this command, and restart QGIS:"), command
    step = msg(
        "Install pip with the system's package manager (python3-pip). Then open a terminal, run "
        "this command, and restart QGIS:"
    )
    # The variable lets pip write to the user's own folder on systems that follow PEP 668.
    return step, f"PIP_BREAK_SYSTEM_PACKAGES=1 {command}"


def _pins() -> list[str]:
    """QGIS is compiled against its numpy, which pip would otherwise be free to replace."""
    pins = []
    for name in ("numpy", "scipy"):
        try:
            pins.append(f"{name}=={importlib.metadata.version(name)}")
        except importlib.metadata.PackageNotFoundError:
            continue
    return pins
