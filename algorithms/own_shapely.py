"""A shapely 2 for this plugin alone, on hosts whose other plugins rely on their shapely 1.

Python has one module of a name. So ours is kept under another name, and the plugin's modules get
an `__import__` that answers `import shapely` with it. Its compiled parts look themselves up as
“shapely”, so it borrows that name for the moment in which it loads.
"""

from __future__ import annotations

import builtins
import importlib.util
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from importlib.machinery import ModuleSpec, PathFinder, SourceFileLoader
from pathlib import Path
from threading import RLock
from types import ModuleType
from typing import Any

_PLUGIN = __name__.rsplit(".", 2)[0]
_ALIAS = "_spatialecon_"
_LOADING = RLock()


@contextmanager
def own_symbols() -> Iterator[None]:
    """Make the GEOS and PROJ inside Linux wheels use their own symbols.

    They would otherwise bind to QGIS's copies, of other versions, and the mixture crashes.
    """
    importlib.import_module("numpy")  # First, so that it loads in the usual way.
    if not hasattr(os, "RTLD_DEEPBIND"):
        yield
        return
    with _LOADING:
        usual = sys.getdlopenflags()
        sys.setdlopenflags(usual | os.RTLD_DEEPBIND)
        try:
            yield
        finally:
            sys.setdlopenflags(usual)


def host_has_shapely_1() -> bool:
    """By a file that only version 1 has, since some builds ship no record of versions."""
    spec = importlib.util.find_spec("shapely")
    return spec is not None and Path(spec.origin or "shapely").with_name("impl.py").is_file()


def _is_shapely(name: str) -> bool:
    return name.partition(".")[0] == "shapely"


def _take(prefix: str) -> dict[str, ModuleType]:
    names = [name for name in list(sys.modules) if name.partition(".")[0] == f"{prefix}shapely"]
    return {name[len(prefix) :]: sys.modules.pop(name) for name in names}


class _Loader(SourceFileLoader):
    names: dict[str, Any]

    def exec_module(self, module: ModuleType) -> None:
        vars(module)["__builtins__"] = self.names
        super().exec_module(module)


class OwnShapely:
    """While it is first in `sys.meta_path`, the plugin imports shapely from `folder`."""

    def __init__(self, folder: Path) -> None:
        self._folder, self._borrowing = folder, False
        self._builtins = {**vars(builtins), "__import__": self._import}

    def load(self) -> None:
        self._import("shapely")

    def find_spec(self, name: str, path: Any = None, target: Any = None) -> ModuleSpec | None:
        if self._borrowing and _is_shapely(name):
            spec = PathFinder.find_spec(name, path or [str(self._folder)])
            if spec is None:
                raise ModuleNotFoundError(f"No module named {name!r} in {self._folder}", name=name)
        elif name.startswith(f"{_PLUGIN}."):
            spec = PathFinder.find_spec(name, path)
        else:
            return None
        if spec is not None and isinstance(spec.loader, SourceFileLoader):
            spec.loader = loader = _Loader(name, spec.loader.path)
            loader.names = self._builtins
        return spec

    def _import(
        self, name: str, globals: Any = None, locals: Any = None, fromlist: Any = (), level: int = 0
    ) -> Any:
        asked = name, globals, locals, fromlist, level
        if level:
            name = importlib.util.resolve_name("." * level + name, globals["__package__"])
        if not _is_shapely(name):
            return builtins.__import__(*asked)
        with _LOADING:
            if self._borrowing:
                return builtins.__import__(*asked)
            loaded = sys.modules.get(_ALIAS + name)
            if loaded is not None and all(hasattr(loaded, part) for part in fromlist or ()):
                return loaded if fromlist else sys.modules[f"{_ALIAS}shapely"]
            with own_symbols(), self._under_its_name():
                return builtins.__import__(*asked)

    @contextmanager
    def _under_its_name(self) -> Iterator[None]:
        hosts = _take("")
        sys.modules.update(_take(_ALIAS))
        self._borrowing = True
        try:
            yield
        finally:
            self._borrowing = False
            sys.modules.update({_ALIAS + name: module for name, module in _take("").items()})
            sys.modules.update(hosts)
