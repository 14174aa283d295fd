"""The Python that QGIS runs on: its program, its pip and its libraries."""

from __future__ import annotations

import importlib
import importlib.metadata
import importlib.util
import os
import re
import sys
import sysconfig
from pathlib import Path
from urllib.parse import quote

from qgis.core import QgsNetworkAccessManager
from qgis.PyQt.QtNetwork import QNetworkProxy

from ...algorithms.libraries import is_present, requirements
from ...core.libraries import module_of

_VALID_VERSION = re.compile(r"\d+(\.\d+)*((a|b|rc)\d+)?(\.post\d+)?(\.dev\d+)?(\+[\w.]+)?")


def python_program() -> Path | None:
    """On Windows and macOS `sys.executable` is QGIS itself, so Python is looked for."""
    exact = f"python{sys.version_info.major}.{sys.version_info.minor}"
    beside = Path(sys.executable).parent
    folders = (Path(sys.prefix), Path(sys.prefix, "bin"), beside / "bin", beside)
    # The bare name comes first for macOS, where it is a wrapper that sets PYTHONHOME.
    names = ("python", exact, "python3") if sys.platform == "darwin" else (exact, "python.exe")
    candidates = (folder / name for folder in folders for name in names)
    return next((path for path in candidates if path.is_file()), None)


def bundled_pip() -> Path | None:
    """The wheel that `venv` takes pip from. It runs as it is, where pip is not installed."""
    folders = (
        sysconfig.get_config_var("WHEEL_PKG_DIR"),
        Path(sysconfig.get_path("stdlib"), "ensurepip", "_bundled"),
    )
    wheels = (wheel for folder in folders if folder for wheel in Path(folder).glob("pip-*.whl"))
    return next(wheels, None)


def pip_version() -> str | None:
    if importlib.util.find_spec("pip"):
        return str(importlib.import_module("pip").__version__)
    wheel = bundled_pip()
    return wheel.name.split("-")[1] if wheel else None


def canonical(name: str) -> str:
    return re.sub(r"[-_.]+", "-", name).lower()


def installed_versions() -> dict[str, str]:
    """Every library that QGIS can import, in the version that it would get."""
    versions: dict[str, str] = {}
    for library in importlib.metadata.distributions():
        if library.metadata["Name"]:
            versions.setdefault(canonical(library.metadata["Name"]), library.version)
    for name in filter(is_present, requirements().keys() - versions.keys()):
        versions[name] = importlib.import_module(module_of(name)).__version__  # No metadata.
    return versions


def absent_libraries() -> list[str]:
    return [name for name in requirements() if not is_present(name)]


def constraints(free: str = "") -> str:
    """A pip constraints file that holds every installed library but `free` at its version."""
    return "".join(
        f"{name}=={version}\n"
        for name, version in installed_versions().items()
        if name != free and _VALID_VERSION.fullmatch(version or "")
    )


def pip_environment(newer_pip: Path) -> dict[str, str]:
    """pip must see the libraries that QGIS sees, and go through QGIS's proxy."""
    paths = [newer_pip, *sys.path, bundled_pip()]
    environment = {
        **os.environ,
        "PYTHONPATH": os.pathsep.join(str(path) for path in paths if path),
        "PYTHONIOENCODING": "utf-8",
        "PYTHONUNBUFFERED": "1",
        "PIP_USER": "0",
    }
    proxy = QgsNetworkAccessManager.instance().fallbackProxy()
    web_proxies = (QNetworkProxy.ProxyType.HttpProxy, QNetworkProxy.ProxyType.HttpCachingProxy)
    if proxy.type() in web_proxies and proxy.hostName():
        login = f"{quote(proxy.user(), '')}:{quote(proxy.password(), '')}@" if proxy.user() else ""
        environment["PIP_PROXY"] = f"http://{login}{proxy.hostName()}:{proxy.port()}"
    return environment
