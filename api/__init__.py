"""Every tool as a function on DataFrames and GeoDataFrames, such as `api.local_moran`.

A function's keywords are its tool's parameters in lower case, and it returns a `Result`. Each
lives in a file of its name, and is imported at its first use.
"""

from __future__ import annotations

import importlib
from pathlib import Path
from typing import Any

from ..core.messages import InputError

_TOPICS = ("weights", "autocorrelation", "regressions", "spacetime", "smallarea", "data")
_MODULES = {
    **{
        path.stem: f".{topic}.{path.stem}"
        for topic in _TOPICS
        for path in sorted(Path(__file__).with_name(topic).glob("[a-z]*.py"))
    },
    "Result": ".result",
    "AnalysisWarning": "._tool",
}
__all__ = ["InputError"]
__all__.extend(_MODULES)


def __getattr__(name: str) -> Any:
    if name not in _MODULES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(importlib.import_module(_MODULES[name], __name__), name)


def __dir__() -> list[str]:
    return __all__
